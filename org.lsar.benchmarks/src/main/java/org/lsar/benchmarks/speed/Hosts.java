package org.lsar.benchmarks.speed;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.lsar.benchmarks.process.Child;
import org.lsar.core.BadInputException;

/** Finds R and Python, and knows how to start a job in each host. */
final class Hosts {
  static final int HEAP_MEGABYTES = 2048;
  private static final String HORIZON = "24";
  private static final Path LAUNCHER = Path.of(".", "lsar");

  private final Map<Host, Child> scripts = new EnumMap<>(Host.class);
  private final Map<Host, String> versions = new EnumMap<>(Host.class);

  /** Copies the peers' scripts into the folder. */
  Hosts(Path folder) throws IOException {
    find(Host.PYTHON, folder.resolve("peers.py"), "python3", "/usr/bin/python3");
    find(Host.R, folder.resolve("peers.R"), "Rscript");
  }

  private void find(Host host, Path script, String... interpreters) throws IOException {
    try (InputStream source = Hosts.class.getResourceAsStream(script.getFileName().toString())) {
      Files.copy(source, script);
    }
    for (String interpreter : interpreters) {
      Child child = Child.of(interpreter, script.toString());
      Optional<String> version = child.with("version").tryOutput();
      if (version.isPresent()) {
        scripts.put(host, child.withVariable("OPENBLAS_NUM_THREADS", "2"));
        versions.put(host, version.get());
        return;
      }
    }
  }

  boolean has(Host host) {
    return host == Host.OURS || host == Host.JAVA_PEER || scripts.containsKey(host);
  }

  /** The versions of the peers that were found. */
  Collection<String> versions() {
    return versions.values();
  }

  /** The command that takes {@code JOB ORDER INPUT ANSWER SECONDS}. */
  Child worker(Host host, int threads) {
    return scripts.getOrDefault(host, Child.java(HEAP_MEGABYTES, Worker.class).with(host, threads));
  }

  /** The built command line. If it is not in this folder, says that a part is skipped. */
  static Optional<Child> readyLauncher(String part, PrintStream out) {
    if (!Files.isExecutable(LAUNCHER)) {
      out.println(part + " was skipped: start it in the folder that holds ./lsar.\n");
      return Optional.empty();
    }
    Child launcher = Child.of(LAUNCHER.toString());
    // Its first use may build it.
    launcher.with("--version").runSilently();
    return Optional.of(launcher);
  }

  /** The command that fits a CSV file and prints JSON with the key {@code forecast.mean}. */
  Child forecaster(Host host, int threads, Path csv, int order) {
    if (host != Host.OURS) {
      return worker(host, threads).with(Entrant.FORECAST, order, csv, HORIZON);
    }
    if (!Files.exists(LAUNCHER)) {
      throw new BadInputException("There is no ./lsar here. Run this in the project's folder.");
    }
    return Child.of(LAUNCHER.toString(), "fit", csv.toString(), "--horizon", HORIZON, "--json")
        .with("--max-order", order)
        .withVariable("JAVA_OPTS", "-XX:ActiveProcessorCount=" + threads);
  }
}
