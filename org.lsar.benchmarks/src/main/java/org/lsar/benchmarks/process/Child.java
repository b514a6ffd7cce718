package org.lsar.benchmarks.process;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A command to run in a process of its own, whose error output goes to ours. */
public record Child(List<String> command, Map<String, String> environment) {
  /** A command with our own environment. */
  public static Child of(String... command) {
    return new Child(List.of(command), Map.of());
  }

  /** A main class of this module in a fresh JVM with KNIME's garbage collector. */
  public static Child java(int heapMegabytes, Class<?> main) {
    return of(
        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
        "-Xmx" + heapMegabytes + "m",
        "-XX:+UseG1GC",
        "-cp",
        System.getProperty("java.class.path"),
        main.getName());
  }

  /** This command with more arguments. */
  public Child with(Object... arguments) {
    return new Child(
        Stream.concat(command.stream(), Stream.of(arguments).map(Object::toString)).toList(),
        environment);
  }

  /** This command with one more environment variable. */
  public Child withVariable(String name, String value) {
    Map<String, String> variables = new HashMap<>(environment);
    variables.put(name, value);
    return new Child(command, variables);
  }

  /** Runs the command and returns its output, or nothing if it is absent or fails. */
  public Optional<String> tryOutput() {
    try {
      return Optional.of(run(Redirect.DISCARD));
    } catch (IOException absentOrFailed) {
      return Optional.empty();
    }
  }

  /** Runs the command and returns its output. It must succeed. */
  public String output() {
    try {
      return run(Redirect.INHERIT);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Runs the command and shows none of its output. It must succeed. */
  public void runSilently() {
    if (tryOutput().isEmpty()) {
      throw new IllegalStateException("This failed: " + String.join(" ", command));
    }
  }

  private String run(Redirect errors) throws IOException {
    ProcessBuilder builder = new ProcessBuilder(command).redirectError(errors);
    builder.environment().putAll(environment);
    Process process = builder.start();
    process.getOutputStream().close();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    int exitCode = process.onExit().join().exitValue();
    if (exitCode != 0) {
      throw new IOException("Exit code " + exitCode + " from: " + String.join(" ", command));
    }
    return output.strip();
  }
}
