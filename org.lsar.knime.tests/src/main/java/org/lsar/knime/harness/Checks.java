package org.lsar.knime.harness;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.hamcrest.Matcher;
import org.jspecify.annotations.Nullable;
import org.junit.runner.JUnitCore;

/**
 * The checks that need a KNIME installation: compiles the nodes against it, checks that the shipped
 * plug-in links there, and runs the workflow tests inside it.
 *
 * <p>Arguments: the installation, the project's root, the classes of the test bundle to run,
 * separated by commas, and the table backend. The project must have been packaged.
 */
public final class Checks {
  private static final String TESTS = "org.lsar.knime.tests";
  private static final String NODES = "org.lsar.knime.nodes";

  private final Installation installation;
  private final Path root;
  private final Path scratch;
  private final List<Path> shipped;
  private final List<Path> knime;

  private Checks(Installation installation, Path root) throws IOException {
    this.installation = installation;
    this.root = root;
    Path target = Files.createDirectories(root.resolve(TESTS).resolve("target"));
    scratch = Files.createTempDirectory(target, "knime-");
    shipped = list(root.resolve("org.lsar.knime.update/target/repository/plugins"));
    knime = installation.classPath(scratch.resolve("nested"));
  }

  public static void main(String[] arguments) throws Exception {
    Path root = Path.of(arguments[1]).toAbsolutePath().normalize();
    Checks checks = new Checks(Installation.at(Path.of(arguments[0])), root);
    checks.compileNodes();
    checks.checkLinks();
    checks.runInKnime(List.of(arguments[2].split(",", -1)), Backend.named(arguments[3]));
  }

  private void compileNodes() throws IOException {
    List<Path> classPath = new ArrayList<>(knime);
    classPath.add(shippedBundle("org.lsar.core"));
    classPath.add(location(Nullable.class));
    Javac.compile(root.resolve(NODES).resolve("src"), classPath, scratch.resolve("nodes"));
    System.out.println("The nodes compile against " + installation.home());
  }

  private void checkLinks() throws IOException {
    List<Path> declarations =
        list(root.resolve("knime-api")).stream()
            .map(module -> module.resolve("target/classes"))
            .filter(Files::isDirectory)
            .toList();
    if (declarations.isEmpty()) {
      throw new IOException("knime-api is not compiled. Build from the project's root.");
    }
    List<Path> classPath = new ArrayList<>(knime);
    classPath.add(shippedBundle("org.lsar.core"));
    LinkCheck.Result result = LinkCheck.run(shippedBundle(NODES), declarations, classPath);
    if (!result.problems().isEmpty()) {
      throw new IOException("The plug-in does not link:\n" + String.join("\n", result.problems()));
    }
    System.out.printf(
        "The plug-in links: %d KNIME types, %d members%n", result.types(), result.members());
  }

  private void runInKnime(List<String> classes, Backend backend)
      throws IOException, InterruptedException {
    List<Path> bundles = new ArrayList<>(shipped);
    bundles.add(buildTestBundle());
    // With assertions on, KNIME checks what nodes do, at a cost that benchmarks must not pay.
    boolean measures = classes.stream().anyMatch(name -> name.endsWith("Benchmark"));
    List<String> properties = new ArrayList<>(backend.vmArguments());
    properties.addAll(
        List.of(
            measures ? "-da" : "-ea",
            "-Dknime.home=" + installation.home(),
            "-Dlsar.root=" + root,
            "-Dlsar.scratch=" + scratch,
            "-Dlsar.bundles=" + Javac.join(shipped)));
    Process knimeProcess =
        new Launcher(installation, bundles)
            .command(scratch, properties, TESTS + ".run", classes)
            .redirectErrorStream(true)
            .start();
    knimeProcess.getInputStream().transferTo(System.out);
    if (knimeProcess.waitFor() != 0) {
      throw new IOException("The run in KNIME failed. Its logs are in " + scratch);
    }
  }

  /** The bundle carries JUnit and this package, since an installation need have neither. */
  private Path buildTestBundle() throws IOException {
    Path sources = root.resolve(TESTS).resolve("src/bundle");
    Path content = Files.createDirectories(scratch.resolve("bundle"));
    List<Path> classPath = new ArrayList<>();
    classPath.add(Files.copy(location(JUnitCore.class), content.resolve("junit.jar")));
    classPath.add(Files.copy(location(Matcher.class), content.resolve("hamcrest.jar")));
    classPath.add(content.resolve("harness.jar"));
    Path harness = location(Checks.class);
    if (Files.isDirectory(harness)) {
      jar("-cf", content.resolve("harness.jar"), "-C", harness, ".");
    } else {
      Files.copy(harness, content.resolve("harness.jar"));
    }
    classPath.addAll(knime);
    Javac.compile(sources.resolve("java"), classPath, content);
    Path bundle = scratch.resolve(TESTS + ".jar");
    Path manifest = sources.resolve("META-INF/MANIFEST.MF");
    jar("-cfm", bundle, manifest, "-C", content, ".", "-C", sources, "plugin.xml");
    return bundle;
  }

  private Path shippedBundle(String name) throws IOException {
    return shipped.stream()
        .filter(jar -> jar.getFileName().toString().startsWith(name + "_"))
        .findFirst()
        .orElseThrow(() -> new IOException("The update site lacks " + name));
  }

  private static void jar(Object... arguments) throws IOException {
    String[] words = Stream.of(arguments).map(Object::toString).toArray(String[]::new);
    if (ToolProvider.findFirst("jar").orElseThrow().run(System.out, System.err, words) != 0) {
      throw new IOException("Cannot pack " + words[1]);
    }
  }

  private static Path location(Class<?> type) throws IOException {
    try {
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IOException(e);
    }
  }

  private static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    }
  }
}
