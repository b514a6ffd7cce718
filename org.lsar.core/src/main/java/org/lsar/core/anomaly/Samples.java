package org.lsar.core.anomaly;

import java.util.Arrays;
import org.lsar.core.internal.linalg.Medians;
import org.lsar.core.internal.pattern.Statistics;

/** Summaries whose cost does not grow with the series, and the means of blocks. */
final class Samples {
  private static final int MAX_VALUES = 1 << 15;
  private static final int PIECES = 64;
  private static final int PIECE_ROWS = 2048;

  /** A walk's share is about 0.7, even without its line, and that of n independent rows 7 / n. */
  private static final double WANDERING = 0.2;

  private Samples() {}

  /** The values, or some ten thousands from all over them. */
  static double[] scattered(double[] values) {
    if (values.length <= MAX_VALUES) {
      return values;
    }
    double[] sample = new double[MAX_VALUES];
    double stride = (double) values.length / MAX_VALUES;
    Arrays.setAll(sample, i -> values[(int) ((i + Statistics.scattered(i)) * stride)]);
    return sample;
  }

  static double median(double[] values) {
    return Medians.of(scattered(values));
  }

  /** 1 or −1 if nearly all of some deviations lies on that side, and else 0. */
  static int side(double[] deviations) {
    double balance = Statistics.mean(deviations) / Statistics.meanAbsolute(deviations);
    return Math.abs(balance) > 0.85 ? (int) Math.signum(balance) : 0;
  }

  /** Whether the means of its eighths hold much of a series' variance, as in a random walk. */
  static boolean wanders(double[] values) {
    double between = Statistics.deviation(means(values, values.length / 8));
    return Math.pow(between / Statistics.deviation(values), 2) > WANDERING;
  }

  /** The place of the highest value. */
  static int highest(double[] values) {
    int top = 0;
    for (int i = 0; i < values.length; i++) {
      top = values[i] > values[top] || Double.isNaN(values[top]) ? i : top;
    }
    return top;
  }

  /** A copy of the values, or of evenly spread pieces of them with NaN between. */
  static double[] pieces(double[] values) {
    if (values.length <= PIECES * PIECE_ROWS) {
      return values.clone();
    }
    double[] sample = new double[PIECES * PIECE_ROWS];
    for (int piece = 0; piece < PIECES; piece++) {
      int from = (int) ((long) (values.length - PIECE_ROWS) * piece / (PIECES - 1));
      System.arraycopy(values, from, sample, piece * PIECE_ROWS, PIECE_ROWS);
      sample[piece * PIECE_ROWS] = Double.NaN;
    }
    return sample;
  }

  /** The mean of each whole block of so many rows. For blocks of 1 it is the array itself. */
  static double[] means(double[] values, int block) {
    if (block == 1) {
      return values;
    }
    double[] means = new double[values.length / block];
    for (int i = 0; i < means.length; i++) {
      double sum = 0;
      for (int row = i * block; row < (i + 1) * block; row++) {
        sum += values[row];
      }
      means[i] = sum / block;
    }
    return means;
  }

  /** The mean of each window of so many values. */
  static double[] runningMeans(double[] values, int window) {
    double[] means = new double[Math.max(0, values.length - window + 1)];
    for (int i = 0; i < means.length; i++) {
      double sum = 0;
      for (int k = 0; k < window; k++) {
        sum += values[i + k];
      }
      means[i] = sum / window;
    }
    return means;
  }
}
