package org.lsar.knime.nodes.shared.execute;

import java.util.List;
import org.knime.core.node.ExecutionContext;
import org.lsar.core.Monitor;
import org.lsar.core.table.Output;
import org.lsar.knime.nodes.shared.table.KnimeMonitor;

/** Shares a node's progress bar among its stages, and names the one that is running. */
final class Stages {
  private static final double READING = 10;
  private static final double COMPUTING = 6;
  private static final double DRAWING = 1;
  private static final double LONG_TABLE = 15;
  private static final double SHORT_TABLE = 0.5;

  private final ExecutionContext execution;
  private final double readingWeight;
  private final double total;

  Stages(ExecutionContext execution, boolean reads, List<Output> tables) {
    this.execution = execution;
    readingWeight = reads ? READING : 0;
    total = readingWeight + COMPUTING + DRAWING + tables.stream().mapToDouble(Stages::weight).sum();
  }

  Monitor reading() {
    return new KnimeMonitor(start("Reading the table", readingWeight));
  }

  Monitor computing() {
    return new KnimeMonitor(start("Computing", COMPUTING));
  }

  ExecutionContext writing(Output table) {
    return start("Writing the results", weight(table));
  }

  Monitor drawing() {
    return new KnimeMonitor(start("Preparing the view", DRAWING));
  }

  private ExecutionContext start(String message, double weight) {
    execution.setMessage(message);
    return execution.createSubExecutionContext(weight / total);
  }

  private static double weight(Output table) {
    return List.of(Output.APPENDED, Output.SERIES, Output.HISTORY).contains(table)
        ? LONG_TABLE
        : SHORT_TABLE;
  }
}
