package org.lsar.benchmarks.experiments;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.lsar.core.Monitor;
import org.lsar.core.amar.Amar;
import org.lsar.core.amar.AmarFit;
import org.lsar.core.model.Model;
import org.lsar.core.model.Predictor;
import org.lsar.core.series.Series;
import org.lsar.core.simulate.Simulator;

/** Scores AMAR on simulated series with the four measures of the paper's tables. */
final class AmarScores {
  static final List<String> MEASURES =
      List.of("Error in q", "Hausdorff distance", "Squared error in β", "Excess MSPE");

  private static final int HELD_OUT = 100;

  private AmarScores() {}

  /** The mean of each measure over seeded runs of one of the paper's models. */
  static double[] means(Amar amar, UnaryOperator<Series> prepare, int model, int length, int runs) {
    int[] scales = AmarPaper.scales(model, length);
    Simulator truth = Simulator.multiscale(scales, AmarPaper.alpha(model));
    double[] means = new double[MEASURES.size()];
    for (int run = 0; run < runs; run++) {
      long seed = (run * 10L + model) * 10_000 + length;
      double[] values = truth.withSeed(seed).generate(length + HELD_OUT);
      AmarFit fit = amar.fit(prepare.apply(Series.of(Arrays.copyOf(values, length))), Monitor.NONE);
      means[0] += Math.abs(fit.scales().length - scales.length);
      means[1] += hausdorff(fit.scales(), scales);
      means[2] += squaredDistance(fit.model().ar(), truth.model().ar());
      means[3] += heldOutError(fit.model(), values) / heldOutError(truth.model(), values) - 1;
    }
    return Arrays.stream(means).map(sum -> sum / runs).toArray();
  }

  /** The Hausdorff distance, in which finding no scale counts as finding the scale 0. */
  static int hausdorff(int[] found, int[] truth) {
    return Math.max(farthest(found, truth), farthest(truth, found));
  }

  private static int farthest(int[] from, int[] to) {
    return Arrays.stream(from)
        .map(one -> Arrays.stream(to).map(other -> Math.abs(one - other)).min().orElse(one))
        .max()
        .orElse(0);
  }

  private static double squaredDistance(double[] one, double[] other) {
    double sum = 0;
    for (int i = 0; i < Math.max(one.length, other.length); i++) {
      sum += Math.pow((i < one.length ? one[i] : 0) - (i < other.length ? other[i] : 0), 2);
    }
    return sum;
  }

  private static double heldOutError(Model model, double[] values) {
    Predictor predictor = model.predictor();
    int start = values.length - HELD_OUT;
    double sum = 0;
    for (int t = start - model.memory(); t < values.length; t++) {
      double error = values[t] - predictor.next(values[t]);
      sum += t < start ? 0 : error * error;
    }
    return sum;
  }
}
