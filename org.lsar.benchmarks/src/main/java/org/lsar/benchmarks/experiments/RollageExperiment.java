package org.lsar.benchmarks.experiments;

import java.io.PrintStream;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.lsar.core.Monitor;
import org.lsar.core.model.BandRule;
import org.lsar.core.rollage.Rollage;
import org.lsar.core.rollage.RollingAverages;
import org.lsar.core.series.Series;
import org.lsar.core.simulate.RandomCoefficients;
import org.lsar.core.simulate.Simulator;

/** Section 4.1 of the Rollage paper, and its variance formula against simulation. */
final class RollageExperiment implements Experiment {
  private static final int MAX_ORDER = 120;
  private static final int[] SPANS = {1, 2, 3, 5, 10, 20};

  @Override
  public void run(PrintStream out, boolean quick) {
    orders(out, quick ? 20_000 : 500_000, quick ? 1 : 20);
    variances(out, quick ? 100 : 5000);
  }

  private static void orders(PrintStream out, int length, int runs) {
    out.printf(
        "Series out of %d whose true order was found (n = %d, P = %d)%n%n",
        runs, length, MAX_ORDER);
    MarkdownTable table =
        new MarkdownTable(out, "Order", "Widened rule", "Paper's rule", "Step 5 as printed");
    int[] totals = new int[3];
    int series = 0;
    for (int order = 5; order <= 100; order += 5) {
      int[] found = new int[totals.length];
      for (int run = 0; run < runs; run++, series++) {
        Series values =
            Series.of(
                Simulator.ar(RandomCoefficients.ar(order, series))
                    .withSeed(series)
                    .generate(length));
        Rollage rollage = Rollage.withMaxOrder(MAX_ORDER);
        int byPaper = rollage.withRule(BandRule.PAPER).fit(values, Monitor.NONE).model().order();
        int[] chosen = {rollage.fit(values, Monitor.NONE).model().order(), byPaper, byPaper - 1};
        for (int rule = 0; rule < chosen.length; rule++) {
          found[rule] += chosen[rule] == order ? 1 : 0;
          totals[rule] += chosen[rule] == order ? 1 : 0;
        }
      }
      table.row(order, found[0], found[1], found[2]);
    }
    table.row("All", share(totals[0], series), share(totals[1], series), share(totals[2], series));
    table.end();
  }

  private static void variances(PrintStream out, int runs) {
    int order = 5;
    int length = 10_000;
    out.printf(
        "Rolling averages at the true order of an AR(%d), over %d series of n = %d%n%n",
        order, runs, length);
    Simulator simulator = Simulator.ar(0.5, -0.3, 0.2, 0.25, -0.2);
    Rollage rollage =
        Rollage.withMaxOrder(order + SPANS[SPANS.length - 1]).withRule(BandRule.PAPER);
    List<RollingAverages> fits =
        IntStream.range(0, runs)
            .mapToObj(
                run ->
                    rollage
                        .fit(Series.of(simulator.withSeed(run).generate(length)), Monitor.NONE)
                        .rollingAverages())
            .toList();
    MarkdownTable table =
        new MarkdownTable(
            out, "m", "σ² by the formula", "σ² simulated", "Ratio", "Inside the 95% band");
    for (int span : SPANS) {
      DoubleSummaryStatistics formula = new DoubleSummaryStatistics();
      DoubleSummaryStatistics simulated = new DoubleSummaryStatistics();
      int inside = 0;
      for (RollingAverages fit : fits) {
        double average = fit.averages(order)[span - 1];
        formula.accept(fit.variances(order)[span - 1]);
        simulated.accept(fit.rows() * average * average);
        inside += Math.abs(average) < fit.bands(order)[span - 1] ? 1 : 0;
      }
      table.row(
          order + span,
          formula.getAverage(),
          simulated.getAverage(),
          simulated.getAverage() / formula.getAverage(),
          share(inside, runs));
    }
    table.end();
  }

  private static String share(int count, int total) {
    return MarkdownTable.percent((double) count / total);
  }
}
