package org.lsar.knime.tests;

import java.util.Arrays;
import java.util.concurrent.Callable;
import org.knime.core.data.DataRow;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.container.filter.TableFilter;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.node.BufferedDataTable;
import org.lsar.knime.harness.Backend;

/**
 * Times each learner node on 10M rows beside two bare iterations: over the whole table, and over
 * the one column that the node needs. They alternate, and each figure is the median of three runs
 * after one to warm up. The table has that column alone, and then four more.
 */
public final class LearnerBenchmark implements Callable<Void> {
  private static final int ROWS = 10_000_000;
  private static final int RUNS = 3;

  @Override
  public Void call() throws Exception {
    measure(1);
    measure(5);
    return null;
  }

  private static void measure(int columns) throws Exception {
    try (Workflow workflow = Workflow.create()) {
      Node.Output data = workflow.source(rows(columns));
      BufferedDataTable table = data.node().data(0);
      System.out.printf("%n10M rows, %d columns, %s backend%n", columns, Backend.chosen());
      System.out.printf(
          "%-24s %8s %12s %12s %6s%n", "", "node s", "all cells s", "column s", "ratio");
      for (Kind kind : Kind.MODEL_LEARNERS.stream().filter(each -> each != Kind.AMVAR).toList()) {
        Node node = workflow.add(kind, data).set("column", "x");
        double[] learning = new double[RUNS + 1];
        double[] whole = new double[RUNS + 1];
        double[] needed = new double[RUNS + 1];
        for (int run = 0; run <= RUNS; run++) {
          whole[run] = seconds(() -> sum(table));
          needed[run] = seconds(() -> sum(table.filter(TableFilter.materializeCols(0))));
          learning[run] = seconds(node::execute);
          node.reset();
        }
        System.out.printf(
            "%-24s %8.2f %12.2f %12.2f %6.2f%n",
            node.container().getName(),
            warmMedian(learning),
            warmMedian(whole),
            warmMedian(needed),
            warmMedian(learning) / warmMedian(needed));
      }
    }
  }

  private static Rows rows(int columns) {
    Rows rows = Samples.oneSeries(ROWS);
    for (int column = 1; column < columns; column++) {
      rows = rows.with("other " + column, DoubleCell.TYPE, row -> new DoubleCell(Math.sin(row)));
    }
    return rows;
  }

  static double seconds(Callable<?> work) throws Exception {
    long start = System.nanoTime();
    work.call();
    return (System.nanoTime() - start) / 1e9;
  }

  private static double sum(Iterable<DataRow> table) {
    double sum = 0;
    for (DataRow row : table) {
      sum += ((DoubleValue) row.getCell(0)).getDoubleValue();
    }
    return sum;
  }

  private static double warmMedian(double[] seconds) {
    return Arrays.stream(seconds).skip(1).sorted().toArray()[RUNS / 2];
  }
}
