package org.lsar.core.internal.estimate;

import org.lsar.core.internal.lag.OrderLimit;

/**
 * Keeps AIC and BIC comparable between orders. An order p predicts no value before row p + 1, so a
 * spike in the first rows would count against the low orders alone. The order path leaves those
 * rows out for all orders; the criteria of a single model leave out their spikes.
 */
public final class EarlySpikes {
  /** The most rows that {@link #rows} gives. */
  public static final int MAX_ROWS = OrderLimit.usual(Long.MAX_VALUE);

  /** In standard deviations of the later residuals. */
  private static final double SPIKE = 5;

  private EarlySpikes() {}

  /** How many of so many differenced values are early: those that a default search leaves out. */
  public static int rows(long values) {
    return (int) Math.min(OrderLimit.usual(Math.max(1, values)), values / 4);
  }

  /**
   * The share of σ² that is left without the spikes among the early residuals.
   *
   * @param early the residuals of the first {@link #rows}; NaN where there is none
   * @param sigma the root mean square of all {@code count} residuals
   */
  public static double shareLeft(double[] early, double sigma, long count) {
    double perVariance = 1 / (sigma * sigma);
    double later = (double) count;
    long laterCount = count;
    for (double residual : early) {
      if (!Double.isNaN(residual)) {
        later -= residual * residual * perVariance;
        laterCount--;
      }
    }
    if (!(later > 0 && laterCount > 0)) {
      return 1;
    }
    double spike = SPIKE * SPIKE * later / laterCount;
    double left = (double) count;
    long leftCount = count;
    for (double residual : early) {
      double square = residual * residual * perVariance;
      if (square > spike) {
        left -= square;
        leftCount--;
      }
    }
    return left / leftCount;
  }
}
