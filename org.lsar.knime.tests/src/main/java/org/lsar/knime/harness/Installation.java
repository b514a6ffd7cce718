package org.lsar.knime.harness;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/** A KNIME Analytics Platform on disk, which is only ever read. */
public final class Installation {
  private final Path home;

  private Installation(Path home) {
    this.home = home;
  }

  /** Opens the folder that holds {@code plugins}, or the macOS application around it. */
  public static Installation at(Path folder) throws IOException {
    for (Path home : List.of(folder, folder.resolve("Contents/Eclipse"))) {
      if (Files.isDirectory(home.resolve("plugins"))) {
        return new Installation(home.toAbsolutePath().normalize());
      }
    }
    throw new IOException(folder + " has no plugins folder. Set knime.home to a KNIME folder.");
  }

  Path home() {
    return home;
  }

  /** All jars and class folders of the plug-ins. Jars nested in jars are copied to scratch. */
  List<Path> classPath(Path scratch) throws IOException {
    List<Path> entries = new ArrayList<>();
    for (Path plugin : plugins()) {
      entries.add(plugin);
      if (Files.isDirectory(plugin)) {
        try (Stream<Path> files = Files.walk(plugin, 2)) {
          files.filter(Installation::isJar).sorted().forEach(entries::add);
        }
      } else if (plugin.getFileName().toString().startsWith("org.knime.")) {
        entries.addAll(unpackNestedJars(plugin, scratch.resolve(plugin.getFileName())));
      }
    }
    return entries;
  }

  Path launcherJar() throws IOException {
    return plugins().stream()
        .filter(p -> p.getFileName().toString().startsWith("org.eclipse.equinox.launcher_"))
        .findFirst()
        .orElseThrow(() -> new IOException(home + " has no Equinox launcher."));
  }

  /** The Java that knime.ini names, or else the one now running. */
  Path java() throws IOException {
    List<String> lines = launcherOptions();
    int option = lines.indexOf("-vm");
    if (option >= 0) {
      Path named = home.resolve(lines.get(option + 1));
      for (Path java : List.of(named.resolve("java"), named.resolve("java.exe"))) {
        if (Files.isExecutable(java)) {
          return java;
        }
      }
    }
    return Path.of(System.getProperty("java.home"), "bin", "java");
  }

  List<String> vmArguments() throws IOException {
    List<String> lines = launcherOptions();
    return lines.contains("-vmargs")
        ? lines.subList(lines.indexOf("-vmargs") + 1, lines.size())
        : List.of();
  }

  private List<String> launcherOptions() throws IOException {
    return Files.readAllLines(home.resolve("knime.ini")).stream()
        .map(String::strip)
        .filter(line -> !line.isEmpty() && !line.startsWith("#"))
        .toList();
  }

  /** KNIME's own plug-ins come first, so that no other plug-in's copy of a class shadows them. */
  private List<Path> plugins() throws IOException {
    try (Stream<Path> files = Files.list(home.resolve("plugins"))) {
      return files
          .filter(p -> Files.isDirectory(p) || isJar(p))
          .filter(p -> !p.getFileName().toString().startsWith("org.lsar."))
          .sorted(
              Comparator.comparing((Path p) -> !p.getFileName().toString().startsWith("org.knime."))
                  .thenComparing(Path::getFileName))
          .toList();
    }
  }

  private static boolean isJar(Path file) {
    return file.toString().endsWith(".jar") && Files.isRegularFile(file);
  }

  private static List<Path> unpackNestedJars(Path plugin, Path folder) throws IOException {
    List<Path> nested = new ArrayList<>();
    try (JarFile jar = new JarFile(plugin.toFile(), false)) {
      for (JarEntry entry : Collections.list(jar.entries())) {
        if (entry.getName().endsWith(".jar")) {
          Path copy = Files.createDirectories(folder).resolve(nested.size() + ".jar");
          try (InputStream in = jar.getInputStream(entry)) {
            Files.copy(in, copy, StandardCopyOption.REPLACE_EXISTING);
          }
          nested.add(copy);
        }
      }
    }
    return nested;
  }
}
