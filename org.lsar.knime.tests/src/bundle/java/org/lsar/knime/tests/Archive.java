package org.lsar.knime.tests;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Exports a workflow as a .knwf file that does not name the user who made it. */
final class Archive {
  private static final Set<String> LEFT_OUT = Set.of(".knimeLock", "knime.log", "workflowset.meta");

  private Archive() {}

  static void write(Workflow workflow, Path file) throws Exception {
    workflow.save();
    Path folder = workflow.folder();
    Files.createDirectories(file.getParent());
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file));
        Stream<Path> all = Files.walk(folder)) {
      for (Path entry : all.filter(Files::isRegularFile).sorted().toList()) {
        String name = folder.getParent().relativize(entry).toString().replace('\\', '/');
        if (!LEFT_OUT.contains(entry.getFileName().toString()) && !name.contains("/.artifacts/")) {
          zip.putNextEntry(new ZipEntry(name));
          zip.write(content(entry));
        }
      }
    }
  }

  private static byte[] content(Path file) throws IOException {
    if (!file.endsWith("workflow.knime")) {
      return Files.readAllBytes(file);
    }
    return Files.readString(file)
        .replaceAll("(-by\" type=\"xstring\" value=\")[^\"]*", "$1LSAR for KNIME")
        .getBytes(StandardCharsets.UTF_8);
  }
}
