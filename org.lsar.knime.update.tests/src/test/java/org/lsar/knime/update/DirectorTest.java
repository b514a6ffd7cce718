package org.lsar.knime.update;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** Installs the feature from the zip with p2's own director, as KNIME's installer does. */
public class DirectorTest {
  private static final String STARTED = "(org.apache.felix.scr|org.eclipse.core.runtime)_.*";

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private record Outcome(int exitCode, String log) {}

  @Test
  public void installsBesideKnime58() throws Exception {
    Outcome outcome = installBeside("5.8.0");
    assertEquals(outcome.log(), 0, outcome.exitCode());
    for (String plugin : List.of("org.lsar.core", "org.lsar.knime.nodes")) {
      Path installed = find(path("installation").resolve("plugins"), plugin + "_*.jar");
      assertArrayEquals(Site.plugin(plugin), Files.readAllBytes(installed));
    }
  }

  @Test
  public void refusesAnOlderKnime() throws Exception {
    Outcome outcome = installBeside("5.7.0");
    assertNotEquals(0, outcome.exitCode());
    assertTrue(outcome.log(), outcome.log().contains("[5.8.0,6.0.0)' but it could not be found"));
  }

  private Outcome installBeside(String knimeVersion) throws IOException, InterruptedException {
    Path plugins = Path.of(System.getProperty("director"), "plugins");
    Process director =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Declipse.p2.data.area=" + path("p2"),
                "-jar",
                find(plugins, "org.eclipse.equinox.launcher_*.jar").toString(),
                "-configuration",
                configuration(plugins).toString(),
                "-consoleLog",
                "-application",
                "org.eclipse.equinox.p2.director",
                "-metadataRepository",
                site() + "," + knimeUnits(knimeVersion).toUri(),
                "-artifactRepository",
                site(),
                "-installIU",
                "org.lsar.knime.feature.feature.group",
                "-destination",
                path("installation").toString(),
                "-profile",
                "test")
            .redirectErrorStream(true)
            .redirectOutput(path("log").toFile())
            .start();
    return new Outcome(director.waitFor(), Files.readString(path("log")));
  }

  /** Installs all of the director's plug-ins into the framework that lies among them. */
  private Path configuration(Path plugins) throws IOException {
    Path configuration = Files.createDirectory(path("configuration"));
    try (Stream<Path> files = Files.list(plugins)) {
      String bundles =
          files
              .map(file -> file.getFileName().toString())
              .filter(name -> !name.startsWith("org.eclipse.osgi_"))
              .map(name -> name.matches(STARTED) ? name + "@start" : name)
              .collect(Collectors.joining(","));
      Files.writeString(configuration.resolve("config.ini"), "osgi.bundles=" + bundles);
    }
    return configuration;
  }

  private static String site() {
    return "jar:" + Site.ZIP.toUri() + "!/";
  }

  /** A repository that only says that KNIME's plug-ins and Java 17 are there. */
  private Path knimeUnits(String version) throws IOException {
    String provided =
        Stream.of("org.knime.core", "org.knime.core.ui", "org.knime.time")
            .map(
                """
                <provided namespace='org.eclipse.equinox.p2.iu' name='%1$s' version='VERSION'/>
                <provided namespace='osgi.bundle' name='%1$s' version='VERSION'/>
                """
                    ::formatted)
            .collect(Collectors.joining());
    String content =
        """
        <?xml version='1.0' encoding='UTF-8'?>
        <?metadataRepository version='1.2.0'?>
        <repository name='host' version='1'
            type='org.eclipse.equinox.internal.p2.metadata.repository.LocalMetadataRepository'>
          <units><unit id='host' version='VERSION'><provides>
            <provided namespace='osgi.ee' name='JavaSE' version='17.0.0'/>
            %s
          </provides></unit></units>
        </repository>
        """;
    Path repository = Files.createDirectory(path("host"));
    Files.writeString(
        repository.resolve("content.xml"), content.formatted(provided).replace("VERSION", version));
    return repository;
  }

  private Path path(String name) {
    return folder.getRoot().toPath().resolve(name);
  }

  private static Path find(Path directory, String glob) throws IOException {
    try (DirectoryStream<Path> matches = Files.newDirectoryStream(directory, glob)) {
      return matches.iterator().next();
    }
  }
}
