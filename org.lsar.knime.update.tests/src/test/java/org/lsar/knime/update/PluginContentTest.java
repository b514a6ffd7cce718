package org.lsar.knime.update;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.BeforeClass;
import org.junit.Test;

/** What can be said of the packaged nodes without loading them, which takes KNIME. */
public class PluginContentTest {
  private static Map<String, byte[]> plugin;

  @BeforeClass
  public static void read() throws IOException {
    plugin = Site.unzip(Site.plugin("org.lsar.knime.nodes"));
  }

  @Test
  public void registersEveryFactoryOnce() {
    assertEquals(
        plugin.keySet().stream().filter(name -> name.endsWith("NodeFactory.class")).toList(),
        attributes("factory-class").stream().map(PluginContentTest::classFile).sorted().toList());
  }

  @Test
  public void holdsTheClassesOfItsPortTypes() {
    for (String name : attributes("(?:object|spec)(?:Class|Serializer)")) {
      assertTrue(name, plugin.containsKey(classFile(name)));
    }
  }

  @Test
  public void holdsEveryIcon() {
    assertTrue(plugin.keySet().containsAll(attributes("icon")));
    for (String factory : attributes("factory-class")) {
      assertTrue(
          factory, plugin.containsKey(classFile(factory).replaceFirst("[^/]*$", "icon.png")));
    }
  }

  @Test
  public void everyNodeIsInTheReference() throws IOException {
    String reference = Files.readString(Path.of("..", "docs", "reference", "nodes.md"));
    for (String factory : attributes("factory-class")) {
      assertTrue(factory, reference.contains(factory.replace("org.lsar.knime.nodes.", "")));
    }
  }

  @Test
  public void everySettingIsInTheReference() throws IOException {
    String reference = Files.readString(Path.of("..", "docs", "reference", "nodes.md"));
    Pattern field = Pattern.compile("(?m)^  \\w+(?:\\[])? (\\w+)(?: = .*)?;$");
    List<String> keys = new ArrayList<>();
    try (Stream<Path> files = Files.walk(Path.of("..", "org.lsar.knime.nodes", "src"))) {
      for (Path file : files.filter(path -> path.toString().endsWith("Parameters.java")).toList()) {
        field.matcher(Files.readString(file)).results().forEach(key -> keys.add(key.group(1)));
      }
    }
    assertTrue(keys.containsAll(List.of("column", "horizon", "log")));
    for (String key : keys) {
      assertTrue(key, reference.contains("`" + key + "`"));
    }
  }

  @Test
  public void nodesAreInCategoriesThatKnimeAccepts() {
    List<String> parents = attributes(" path");
    List<String> levels = attributes("level-id");
    List<String> categories = new ArrayList<>();
    for (int i = 0; i < levels.size(); i++) {
      assertTrue(parents.get(i), i == 0 || categories.contains(parents.get(i)));
      categories.add(parents.get(i) + "/" + levels.get(i));
    }
    assertEquals("/community", parents.get(0));
    assertEquals(Set.copyOf(categories), Set.copyOf(attributes("category-path")));
  }

  private static List<String> attributes(String name) {
    List<String> values =
        Pattern.compile(name + "=\"([^\"]+)\"")
            .matcher(new String(plugin.get("plugin.xml"), UTF_8))
            .results()
            .map(match -> match.group(1))
            .toList();
    assertFalse(name, values.isEmpty());
    return values;
  }

  private static String classFile(String className) {
    return className.replace('.', '/') + ".class";
  }
}
