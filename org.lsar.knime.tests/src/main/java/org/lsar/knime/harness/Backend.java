package org.lsar.knime.harness;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** KNIME's ways to store tables. */
public enum Backend {
  ROW("org.knime.core.data.container.BufferedTableBackend"),
  COLUMNAR("org.knime.core.data.columnar.ColumnarTableBackend");

  private static final String PROPERTY = "lsar.backend";

  private final String className;

  Backend(String className) {
    this.className = className;
  }

  static Backend named(String name) {
    return Stream.of(values())
        .filter(backend -> backend.toString().equals(name))
        .findFirst()
        .orElseThrow(
            () -> new IllegalArgumentException("knime.backend is row or columnar, not " + name));
  }

  /** The one that this process was started with. */
  public static Backend chosen() {
    return named(System.getProperty(PROPERTY));
  }

  /** KNIME's class. */
  public String className() {
    return className;
  }

  /** The JVM's arguments that make KNIME use it, also for workflows saved with the other. */
  public List<String> vmArguments() {
    return List.of(
        "-D" + PROPERTY + "=" + this,
        "-Dknime.tablebackend=" + className,
        "-Dknime.tablebackend.force=true");
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
