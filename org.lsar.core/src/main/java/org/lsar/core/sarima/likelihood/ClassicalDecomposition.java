package org.lsar.core.sarima.likelihood;

import java.util.Arrays;

/** The classical split of a series into a moving average, a seasonal pattern and a remainder. */
public final class ClassicalDecomposition {
  private ClassicalDecomposition() {}

  /**
   * The centred moving average over one period of a complete series that is longer than that. At
   * the ends, where no window fits, it goes on with the slope of the nearest period.
   */
  public static double[] trend(double[] values, int period) {
    int rows = values.length;
    int half = period / 2;
    double[] trend = new double[rows];
    double sum = 0;
    for (int row = 0; row < 2 * half; row++) {
      sum += values[row];
    }
    for (int row = half; row < rows - half; row++) {
      sum += values[row + half];
      double ends = period % 2 == 0 ? (values[row - half] + values[row + half]) / 2 : 0;
      trend[row] = (sum - ends) / period;
      sum -= values[row - half];
    }
    int last = rows - half - 1;
    int reach = Math.max(1, Math.min(period, last - half));
    double early = last > half ? (trend[half + reach] - trend[half]) / reach : 0;
    double late = last > half ? (trend[last] - trend[last - reach]) / reach : 0;
    for (int i = 1; i <= half; i++) {
      trend[half - i] = trend[half] - i * early;
      trend[last + i] = trend[last] + i * late;
    }
    return trend;
  }

  /** The mean distance from the trend at each place in the period; 0 where there is no value. */
  static double[] pattern(double[] values, double[] trend, int period) {
    double[] means = new double[period];
    int[] counts = new int[period];
    for (int row = 0; row < values.length; row++) {
      if (!Double.isNaN(values[row])) {
        means[row % period] += values[row] - trend[row];
        counts[row % period]++;
      }
    }
    Arrays.setAll(means, place -> means[place] / Math.max(1, counts[place]));
    return means;
  }

  /**
   * The share of the variance around the trend that a fixed pattern explains, adjusted for the
   * pattern's degrees of freedom. It is 0 with fewer than two periods.
   */
  public static double seasonalStrength(double[] values, int period) {
    if (period < 2 || values.length < 2 * period) {
      return 0;
    }
    double[] trend = trend(values, period);
    double[] pattern = pattern(values, trend, period);
    double total = 0;
    double left = 0;
    for (int row = 0; row < values.length; row++) {
      double distance = values[row] - trend[row];
      total += distance * distance;
      left += (distance - pattern[row % period]) * (distance - pattern[row % period]);
    }
    return total > 0 ? 1 - left / (values.length - period) / (total / (values.length - 1)) : 0;
  }
}
