package org.lsar.knime.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.knime.core.node.KNIMEConstants;
import org.lsar.knime.harness.Backend;

/** Exports a workflow as a .knwf file that does not name the user who made it. */
final class Archive {
  private static final String AUTHOR = "LSAR for KNIME";
  private static final Set<String> LEFT_OUT = Set.of(".knimeLock", "knime.log", "workflowset.meta");

  /** KNIME refuses a workflow from a later build than its own, so the files name the oldest. */
  private static final String OLDEST_KNIME = "5.8.0";

  private Archive() {}

  /** Writes a file of the project, which must open in every KNIME that the nodes support. */
  static void publish(Workflow workflow, Path file) throws Exception {
    assertEquals("A saved workflow keeps its backend", Backend.ROW, Backend.chosen());
    assertTrue("Use KNIME 5.8", KNIMEConstants.VERSION.startsWith("5.8."));
    write(workflow, file);
  }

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
    return switch (file.getFileName().toString()) {
      case "workflow.knime" ->
          bytes(
              withEntry(
                  withEntry(Files.readString(file), "\\w+-by", AUTHOR),
                  "created_by",
                  OLDEST_KNIME));
      case "settings.xml" -> bytes(withFeature(Files.readString(file)));
      case ".savedWithData" -> new byte[0];
      default -> Files.readAllBytes(file);
    };
  }

  /**
   * KNIME names this feature to a user who lacks the nodes. It only knows the feature of a bundle
   * that it has installed itself.
   */
  private static String withFeature(String settings) {
    if (!settings.contains("value=\"org.lsar.knime.nodes\"")) {
      return settings;
    }
    String named = withEntry(settings, "node-feature-(name|vendor)", AUTHOR);
    return withEntry(named, "node-feature-symbolic-name", "org.lsar.knime.feature.feature.group");
  }

  private static String withEntry(String xml, String key, String value) {
    return xml.replaceAll(
        "(key=\"" + key + "\" type=\"xstring\")[^>]*/>", "$1 value=\"" + value + "\"/>");
  }

  private static byte[] bytes(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }
}
