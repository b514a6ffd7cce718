package org.lsar.core.auto.member;

import java.util.Arrays;
import org.lsar.core.internal.linalg.Medians;
import org.lsar.core.internal.pattern.Statistics;

/**
 * A steady rise or fall. One shift of the level, or a level that wanders, is none.
 *
 * @param slope the change for each row, shrunk to 0 by its uncertainty
 * @param span the last rows in which it was seen; a forecast lets it fade over as many
 */
record Trend(double slope, int span) {
  private static final int BLOCKS = 12;

  /** Three years of days. */
  private static final int USUAL_SPAN = 1096;

  /**
   * The square of the t ratio below which a slope counts as 0: the 3% point of t with 10 degrees of
   * freedom.
   */
  private static final double DOUBT = 6;

  /**
   * Takes the mean step between the levels of twelve blocks, with the two extreme steps clipped.
   */
  static Trend of(double[] values, double longestPeriod) {
    int span = (int) Math.min(values.length, Math.max(USUAL_SPAN, 3 * longestPeriod));
    double length = (double) span / BLOCKS;
    double[] levels = new double[BLOCKS];
    for (int block = 0; block < BLOCKS; block++) {
      double from = values.length - (BLOCKS - block) * length;
      for (int row = (int) Math.max(0, from); row < Math.min(values.length, from + length); row++) {
        levels[block] +=
            values[row] * (Math.min(row + 1, from + length) - Math.max(row, from)) / length;
      }
    }
    double[] steps = Medians.sorted(Statistics.changes(levels, 1));
    steps[0] = steps[1];
    steps[steps.length - 1] = steps[steps.length - 2];
    double mean = Statistics.mean(steps);
    double variance = Math.pow(Statistics.deviation(steps), 2) / (steps.length - 1);
    double kept = 1 - DOUBT * variance / (mean * mean);
    return new Trend(kept > 0 ? kept * mean / length : 0, span);
  }

  /** The share of the slope that a forecast keeps at a step. */
  double share(int step) {
    double spans = (double) step / span;
    return 1 / (1 + spans * spans);
  }

  /** The values with the trend taken out of the last {@code span} of them. */
  double[] removedFrom(double[] values) {
    double[] level = new double[values.length];
    Arrays.setAll(level, t -> values[t] - slope * Math.max(0, t - (values.length - span)));
    return level;
  }
}
