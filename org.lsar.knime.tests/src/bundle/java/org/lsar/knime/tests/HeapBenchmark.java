package org.lsar.knime.tests;

import java.time.LocalDate;
import java.util.concurrent.Callable;

/**
 * Runs the nodes on 20M rows of two series in the heap that knime.ini sets, and fails if one does.
 * Earlier nodes stay executed, so KNIME's table cache is as full as in a long session.
 */
public final class HeapBenchmark implements Callable<Void> {
  private static final int ROWS = 20_000_000;

  @Override
  public Void call() throws Exception {
    try (Workflow workflow = Workflow.create()) {
      Node.Output data = workflow.source(Samples.twoSeries(ROWS));
      Node.Output training = workflow.source(Samples.twoSeries(10_000));
      System.out.printf("20M rows, heap of %d MB%n", Runtime.getRuntime().maxMemory() >> 20);
      for (Kind kind : Kind.values()) {
        // The detector holds a dozen numbers for each row, and would refuse so many.
        Node.Output rows =
            kind == Kind.ANOMALY ? workflow.source(Samples.twoSeries(ROWS / 2)) : data;
        Node node = kind.addTo(training, rows);
        if (kind == Kind.SIMULATOR) {
          node.set("rows", ROWS);
        }
        double seconds = LearnerBenchmark.seconds(node::execute);
        System.out.printf(
            "%-32s %6.1f s %s%n", node.container().getName(), seconds, node.message());
      }
      Node sales = workflow.add(Kind.AUTO, workflow.source(sales()));
      System.out.printf(
          "%-32s %6.1f s%n",
          "Auto Forecast, 1,000 stores found", LearnerBenchmark.seconds(sales::execute));
    }
    return null;
  }

  /** 2M daily rows, in which the node has to find the dates and the groups. */
  private static Rows sales() {
    int rows = ROWS / 10;
    double[] noise = Rows.autoregression(rows, 3);
    return Rows.of(rows)
        .withDays("date", row -> LocalDate.ofEpochDay(18_000 + row / 1000))
        .withTexts("store", row -> "S" + row % 1000)
        .withNumbers("sales", row -> 100 + 5 * (row / 1000 % 7) + noise[row]);
  }
}
