package org.lsar.knime.harness;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipInputStream;
import org.junit.Test;

/** What can be checked of the templates and fixtures without KNIME. */
public class SavedWorkflowsTest {
  private static final Path TEMPLATES = Path.of("..", "workflows");
  private static final Path FIXTURES = Path.of("fixtures");
  private static final Path PLUGIN = Path.of("..", "org.lsar.knime.nodes", "plugin.xml");

  @Test
  public void theNewestFixtureHasEveryRegisteredNodeAndTheFirstNoOther() throws IOException {
    assertEquals(registered(), ourFactories(content(FIXTURES.resolve("format-3.knwf"))));
    assertTrue(registered().containsAll(ourFactories(content(FIXTURES.resolve("format-1.knwf")))));
  }

  @Test
  public void betweenThemTheTemplatesUseEveryNode() throws IOException {
    Set<String> used = new TreeSet<>();
    for (Path template : archives(TEMPLATES)) {
      used.addAll(ourFactories(content(template)));
    }
    assertEquals(registered(), used);
  }

  @Test
  public void templatesNameOnlyRegisteredNodesAndKnimesOwn() throws IOException {
    assertEquals(10, archives(TEMPLATES).size());
    for (Path template : archives(TEMPLATES)) {
      String content = content(template);
      assertTrue(template.toString(), registered().containsAll(ourFactories(content)));
      for (String bundle : values("node-bundle-symbolic-name", content)) {
        assertTrue(
            bundle, bundle.startsWith("org.knime.") || bundle.equals("org.lsar.knime.nodes"));
      }
    }
  }

  /** KNIME refuses a workflow from a later build than its own. */
  @Test
  public void templatesOpenInTheOldestKnimeAndOnItsDefaultBackend() throws IOException {
    for (Path template : archives(TEMPLATES)) {
      String content = content(template);
      assertEquals(Set.of("5.8.0"), values("created_by", content));
      assertFalse(content.contains("tableBackend"));
    }
  }

  @Test
  public void noneNamesTheFoldersOrTheUserOfItsMaker() throws IOException {
    for (Path folder : List.of(TEMPLATES, FIXTURES)) {
      for (Path archive : archives(folder)) {
        String content = content(archive);
        assertEquals(Set.of(), found("(org\\.lsar\\.knime\\.tests.*)", content));
        assertEquals(Set.of(), found("value=\"((?:file:|/\\w|[A-Z]:\\\\)[^\"]*)", content));
        assertEquals(Set.of(), found("(by user \\S+)", content));
        assertEquals(Set.of("LSAR for KNIME"), values("\\w+-by", content));
      }
    }
  }

  private static Set<String> registered() throws IOException {
    return found("factory-class=\"([^\"]+)", Files.readString(PLUGIN));
  }

  private static Set<String> ourFactories(String content) {
    Set<String> factories = values("factory", content);
    factories.removeIf(name -> name.startsWith("org.knime."));
    assertFalse(factories.isEmpty());
    return factories;
  }

  private static Set<String> values(String key, String content) {
    return found("key=\"" + key + "\" type=\"xstring\" value=\"([^\"]*)", content);
  }

  private static Set<String> found(String pattern, String text) {
    return Pattern.compile(pattern)
        .matcher(text)
        .results()
        .map(match -> match.group(1))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private static List<Path> archives(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().endsWith(".knwf")).toList();
    }
  }

  /** All files of an archive as one text, with those of the archives inside it. */
  private static String content(Path archive) throws IOException {
    return content(Files.readAllBytes(archive));
  }

  private static String content(byte[] file) throws IOException {
    StringBuilder text = new StringBuilder();
    try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(file))) {
      while (zip.getNextEntry() != null) {
        text.append(content(zip.readAllBytes())).append('\n');
      }
    }
    return text.isEmpty() ? new String(file, StandardCharsets.ISO_8859_1) : text.toString();
  }
}
