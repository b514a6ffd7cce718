package org.lsar.core.internal.pattern;

import java.util.Arrays;
import org.lsar.core.internal.linalg.Medians;

/**
 * Judges a season that has not come round twice. Any curve fits one cycle, so the first cycle must
 * predict the rows of the second, and what has been seen only once must not be a break or a trend.
 * The limits come from simulated waves, humps, crises, S curves and random walks.
 */
final class FirstRepeat {

  private FirstRepeat() {}

  /**
   * The trust that the repeat gives a period, from 0 to 1. It fades after two cycles, when the
   * {@link SeasonTest} has the power to judge.
   *
   * @param block the rows whose median is taken as one value
   */
  static double trust(double[] rows, double period, int block) {
    double cycles = rows.length / period;
    double due = Math.min(Statistics.ramp(cycles, 1.2, 1.4), Statistics.ramp(cycles, 2.5, 2));
    if (due == 0) {
      return 0;
    }

    int lag = (int) Math.round(period / block);
    double[] values = blockMedians(rows, period / lag);
    double[] growth = Statistics.changes(values, lag);
    double pairs = Statistics.ramp(Statistics.present(growth), 3, 7);
    if (pairs == 0) {
      return 0;
    }

    double miss = Statistics.deviation(growth);
    double[] pattern = Statistics.withoutSlope(values, Statistics.mean(growth) / lag);
    double shared =
        Math.min(
            Statistics.deviation(Arrays.copyOf(pattern, growth.length)),
            Statistics.deviation(Arrays.copyOf(values, growth.length)));
    double[] sorted = Medians.sorted(pattern);
    double swing = sorted[sorted.length - 1] - sorted[0];
    boolean smooth =
        Math.abs(Statistics.mean(growth)) < swing / 2
            && largestJump(rows, (block + 1) / 2) < swing / 2;
    double predicted = Statistics.ramp(miss / Statistics.deviation(pattern), 0.6, 0.4);
    double repeated = smooth ? 1 : Statistics.ramp(miss / shared, 0.7, 0.5);
    return due * pairs * predicted * repeated;
  }

  /** The blocks end with the last row. */
  private static double[] blockMedians(double[] rows, double width) {
    double[] medians = new double[(int) (rows.length / width)];
    for (int i = 0; i < medians.length; i++) {
      double end = rows.length - (medians.length - 1 - i) * width;
      medians[i] = Medians.of(rows, (int) Math.round(end - width), (int) Math.round(end));
    }
    return medians;
  }

  private static double largestJump(double[] rows, int width) {
    double largest = 0;
    for (int row = width; row + width <= rows.length; row += (width + 3) / 4) {
      double jump =
          Math.abs(Medians.of(rows, row, row + width) - Medians.of(rows, row - width, row));
      largest = jump > largest ? jump : largest;
    }
    return largest;
  }
}
