package org.lsar.benchmarks.experiments;

import java.io.PrintStream;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.lsar.core.Monitor;
import org.lsar.core.leverage.Leverage;
import org.lsar.core.lsar.Lsar;
import org.lsar.core.lsar.Sampling;
import org.lsar.core.model.BandRule;
import org.lsar.core.series.Series;
import org.lsar.core.simulate.RandomCoefficients;
import org.lsar.core.simulate.Simulator;

/** Section 4.1 of the LSAR paper: how often the order is found, and how good the scores are. */
final class LsarExperiment implements Experiment {
  private static final int SAMPLE_SIZE = 2000;

  /** The search goes this far beyond the true order, so that a rule can overshoot. */
  private static final int EXTRA_LAGS = 50;

  @Override
  public void run(PrintStream out, boolean quick) {
    int n = quick ? 50_000 : 2_000_000;
    int seeds = quick ? 2 : 20;
    MarkdownTable table =
        new MarkdownTable(
            out,
            "Model",
            "Found, default rule",
            "Found, paper's rule",
            "Largest relative error: median",
            "least",
            "most");
    for (int order : quick ? new int[] {20} : new int[] {20, 100, 200}) {
      int found = 0;
      int foundByPaper = 0;
      double[] errors = new double[seeds];
      for (int seed = 0; seed < seeds; seed++) {
        Series series =
            Series.of(Simulator.ar(RandomCoefficients.ar(order, seed)).withSeed(seed).generate(n));
        Sampling sampling = Sampling.DEFAULT.withCount(SAMPLE_SIZE).withSeed(seed);
        Lsar lsar = Lsar.withMaxOrder(order + EXTRA_LAGS).withSampling(sampling);
        found += lsar.fit(series, Monitor.NONE).model().order() == order ? 1 : 0;
        foundByPaper +=
            lsar.withRule(BandRule.PAPER).fit(series, Monitor.NONE).model().order() == order
                ? 1
                : 0;
        errors[seed] = largestRelativeError(series, order, sampling);
      }
      Arrays.sort(errors);
      table.row(
          "AR(" + order + ")",
          found + " of " + seeds,
          foundByPaper + " of " + seeds,
          (errors[(seeds - 1) / 2] + errors[seeds / 2]) / 2,
          errors[0],
          errors[seeds - 1]);
    }
    table.end();
  }

  private static double largestRelativeError(Series series, int order, Sampling sampling) {
    Leverage leverage = Leverage.withOrder(order);
    double[] exact = leverage.compute(series, Monitor.NONE).scores();
    double[] approximate = leverage.approximate(sampling).compute(series, Monitor.NONE).scores();
    return IntStream.range(0, exact.length)
        .mapToDouble(row -> Math.abs(approximate[row] / exact[row] - 1))
        .max()
        .orElseThrow();
  }
}
