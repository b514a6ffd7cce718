package org.lsar.knime.harness;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Compiles a folder of sources with the running JDK. */
final class Javac {
  private Javac() {}

  /** Warnings about our sources are errors; those about the libraries' class files are off. */
  static void compile(Path sources, List<Path> classPath, Path classes) throws IOException {
    List<String> arguments =
        new ArrayList<>(List.of("--release", "17", "-encoding", "UTF-8", "-g", "-proc:none"));
    arguments.addAll(List.of("-Xlint:all,-path,-classfile", "-Werror"));
    arguments.addAll(List.of("-sourcepath", sources.toString(), "-cp", join(classPath)));
    arguments.addAll(List.of("-d", Files.createDirectories(classes).toString()));
    try (Stream<Path> files = Files.walk(sources)) {
      files.map(Path::toString).filter(name -> name.endsWith(".java")).forEach(arguments::add);
    }
    StringWriter messages = new StringWriter();
    PrintWriter out = new PrintWriter(messages);
    ToolProvider javac = ToolProvider.findFirst("javac").orElseThrow();
    if (javac.run(out, out, arguments.toArray(String[]::new)) != 0) {
      throw new IOException(sources + " does not compile:\n" + messages);
    }
  }

  static String join(List<Path> paths) {
    return paths.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
  }
}
