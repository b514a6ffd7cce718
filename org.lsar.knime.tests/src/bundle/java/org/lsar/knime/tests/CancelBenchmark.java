package org.lsar.knime.tests;

import java.util.concurrent.Callable;

/**
 * Cancels each node on 2M rows at five moments spread over its run, as the Cancel button does, and
 * prints the longest wait until it has stopped.
 */
public final class CancelBenchmark implements Callable<Void> {
  private static final int ROWS = 2_000_000;
  private static final double[] MOMENTS = {0.1, 0.3, 0.5, 0.7, 0.9};

  @Override
  public Void call() throws Exception {
    try (Workflow workflow = Workflow.create()) {
      Node.Output data = workflow.source(Samples.twoSeries(ROWS));
      System.out.printf("%-32s %6s %10s %15s%n", "2M rows", "run s", "cancelled", "longest wait s");
      for (Kind kind : Kind.values()) {
        Node node = kind.addTo(data);
        if (kind == Kind.SIMULATOR) {
          node.set("rows", ROWS);
        }
        workflow.manager().executePredecessorsAndWait(node.container().getID());
        measure(node);
      }
    }
    return null;
  }

  private static void measure(Node node) throws Exception {
    // A first run may read the table from disk, and later ones would end before the moments.
    node.execute().reset();
    double whole = LearnerBenchmark.seconds(node::execute);
    double longest = 0;
    int cancelled = 0;
    for (double moment : MOMENTS) {
      node.reset();
      node.start();
      Thread.sleep(Math.round(1000 * moment * whole));
      longest = Math.max(longest, LearnerBenchmark.seconds(node::cancel));
      cancelled += node.isExecuted() ? 0 : 1;
    }
    node.reset();
    System.out.printf(
        "%-32s %6.2f %10d %15.2f%n", node.container().getName(), whole, cancelled, longest);
  }
}
