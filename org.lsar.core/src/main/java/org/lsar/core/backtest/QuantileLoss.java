package org.lsar.core.backtest;

import java.util.Arrays;
import java.util.function.DoubleFunction;

/** Scores the whole distribution of a forecast. */
final class QuantileLoss {
  private static final int DECILES = 9;

  private QuantileLoss() {}

  /**
   * For each step, twice the pinball loss as a mean over the nine deciles. For a forecast of no
   * spread that is its absolute error.
   *
   * @param quantiles gives the quantile of each step for a share
   */
  static double[] of(double[] values, DoubleFunction<double[]> quantiles) {
    double[] losses = new double[values.length];
    for (int decile = 1; decile <= DECILES; decile++) {
      double share = decile / 10.0;
      double[] own = quantiles.apply(share);
      for (int step = 0; step < values.length; step++) {
        double miss = values[step] - own[step];
        losses[step] += 2.0 / DECILES * miss * (miss < 0 ? share - 1 : share);
      }
    }
    return losses;
  }

  /** Stands for losses that nobody asked for. */
  static double[] unknown(int steps) {
    double[] losses = new double[steps];
    Arrays.fill(losses, Double.NaN);
    return losses;
  }
}
