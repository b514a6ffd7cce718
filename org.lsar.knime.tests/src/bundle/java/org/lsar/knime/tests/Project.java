package org.lsar.knime.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.lsar.knime.harness.Backend;
import org.lsar.knime.harness.Installation;
import org.lsar.knime.harness.Launcher;

/** The project's files, and the processes that tests compare with. */
final class Project {
  static final Path ROOT = Path.of(System.getProperty("lsar.root"));

  /** How a process ended, and all that it printed. */
  record Exit(int code, String output) {
    Exit assertCode(int expected) {
      assertEquals(output, expected, code);
      return this;
    }
  }

  private Project() {}

  static Path newFolder() throws IOException {
    return Files.createTempDirectory(Path.of(System.getProperty("lsar.scratch")), "test-");
  }

  static Path example(String name) {
    return ROOT.resolve("examples").resolve(name);
  }

  /** A table that the command line's tests also read. */
  static Path ordinaryTable(String name) {
    return ROOT.resolve("org.lsar.cli/src/test/resources/org/lsar/cli/cases/" + name + ".csv");
  }

  /** Runs the command line with {@code --json}. */
  static JsonNode commandLine(String... arguments) throws Exception {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-jar", ROOT.resolve("org.lsar.cli/target/lsar.jar").toString()));
    command.addAll(List.of(arguments));
    command.add("--json");
    Exit exit = run(new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT));
    return new ObjectMapper().readTree(exit.assertCode(0).output());
  }

  /** Runs KNIME's batch application in a new process that has only the shipped bundles added. */
  static Exit batch(Path workflow, String... options) throws Exception {
    String source = (Files.isDirectory(workflow) ? "-workflowDir=" : "-workflowFile=") + workflow;
    List<String> arguments = new ArrayList<>(List.of(source, "-reset", "-failonloaderror"));
    arguments.addAll(List.of(options));
    Installation installation = Installation.at(Path.of(System.getProperty("knime.home")));
    List<Path> bundles =
        Stream.of(System.getProperty("lsar.bundles").split(File.pathSeparator, -1))
            .map(Path::of)
            .toList();
    String application = "org.knime.product.KNIME_BATCH_APPLICATION";
    return run(
        new Launcher(installation, bundles)
            .command(newFolder(), Backend.chosen().vmArguments(), application, arguments)
            .redirectErrorStream(true));
  }

  private static Exit run(ProcessBuilder command) throws Exception {
    Path output = newFolder().resolve("output.txt");
    Process process = command.redirectOutput(output.toFile()).start();
    try {
      assertTrue("Still running; see " + output, process.waitFor(10, TimeUnit.MINUTES));
      return new Exit(process.exitValue(), Files.readString(output));
    } finally {
      process.destroyForcibly();
    }
  }
}
