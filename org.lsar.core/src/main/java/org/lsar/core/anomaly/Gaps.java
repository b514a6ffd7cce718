package org.lsar.core.anomaly;

import java.util.Arrays;
import org.lsar.core.internal.pattern.Statistics;

/** The rows of a remainder that have no value. */
final class Gaps {
  /** Entry i counts those before row i. Without any it is empty. */
  private final int[] counts;

  Gaps(double[] values) {
    counts = new int[Statistics.present(values) == values.length ? 0 : values.length + 1];
    for (int row = 1; row < counts.length; row++) {
      counts[row] = counts[row - 1] + (Double.isNaN(values[row - 1]) ? 1 : 0);
    }
  }

  boolean exist() {
    return counts.length > 0;
  }

  /** Whether more than a third of some rows is missing. */
  boolean spoil(int from, int to) {
    return exist() && 3 * (counts[to] - counts[from]) > to - from;
  }

  /** Sets the score of each such window to NaN. */
  double[] mask(Channel channel, double[] scores) {
    for (int i = 0; exist() && i < scores.length; i++) {
      int from = i * channel.block();
      scores[i] = spoil(from, from + channel.span()) ? Double.NaN : scores[i];
    }
    return scores;
  }

  /** A copy in which each gap holds the value before it, or else 0. */
  static double[] carried(double[] values) {
    double[] filled = new double[values.length];
    Arrays.setAll(
        filled, row -> Double.isNaN(values[row]) ? filled[Math.max(0, row - 1)] : values[row]);
    return filled;
  }
}
