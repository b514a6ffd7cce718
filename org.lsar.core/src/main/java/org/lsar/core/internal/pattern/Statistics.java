package org.lsar.core.internal.pattern;

import java.util.Arrays;
import org.lsar.core.internal.linalg.Medians;

/** Summaries of arrays. They pass over NaN, and are NaN if nothing is left. */
public final class Statistics {
  /** 1 / Φ⁻¹(3/4): the standard deviation of normal errors, over their median size. */
  private static final double NORMAL_SPREAD = 1.4826;

  private static final double GOLDEN_RATIO = (Math.sqrt(5) - 1) / 2;
  private static final int MAX_PASSES = 12;

  private Statistics() {}

  public static int present(double[] values) {
    int count = 0;
    for (double value : values) {
      count += Double.isNaN(value) ? 0 : 1;
    }
    return count;
  }

  /** The values that are present, in their order. */
  public static double[] withoutGaps(double[] values) {
    double[] present = new double[values.length];
    int count = 0;
    for (double value : values) {
      if (!Double.isNaN(value)) {
        present[count++] = value;
      }
    }
    return count == values.length ? present : Arrays.copyOf(present, count);
  }

  public static double mean(double[] values) {
    return mean(values, 0, values.length);
  }

  /** The mean of those rows {@code from} up to but not including {@code to} that exist. */
  public static double mean(double[] values, int from, int to) {
    double sum = 0;
    int count = 0;
    for (int row = Math.max(0, from); row < Math.min(values.length, to); row++) {
      if (!Double.isNaN(values[row])) {
        sum += values[row];
        count++;
      }
    }
    return sum / count;
  }

  /** The means of so many blocks of nearly equal length. */
  public static double[] blockMeans(double[] values, int blocks) {
    double[] means = new double[blocks];
    Arrays.setAll(
        means, i -> mean(values, i * values.length / blocks, (i + 1) * values.length / blocks));
    return means;
  }

  public static double meanAbsolute(double[] values) {
    double sum = 0;
    int count = 0;
    for (double value : values) {
      if (!Double.isNaN(value)) {
        sum += Math.abs(value);
        count++;
      }
    }
    return sum / count;
  }

  /** The standard deviation, with the count as its divisor. */
  public static double deviation(double[] values) {
    double mean = mean(values);
    double sum = 0;
    int count = 0;
    for (double value : values) {
      if (!Double.isNaN(value)) {
        sum += (value - mean) * (value - mean);
        count++;
      }
    }
    return Math.sqrt(sum / count);
  }

  /** The standard deviation of errors around 0, as their median size tells it. */
  public static double medianScale(double[] errors) {
    return NORMAL_SPREAD * Medians.of(absolute(errors));
  }

  /** The root mean square of errors, each of which counts as at most so many times the result. */
  public static double winsorisedScale(double[] errors, double clip) {
    double limit = Double.POSITIVE_INFINITY;
    double variance = Double.POSITIVE_INFINITY;
    for (int pass = 0; pass < MAX_PASSES; pass++) {
      double sum = 0;
      int count = 0;
      for (double error : errors) {
        if (!Double.isNaN(error)) {
          sum += error * error < limit ? error * error : limit;
          count++;
        }
      }
      double before = variance;
      variance = sum / Math.max(1, count);
      if (variance >= 0.95 * before) {
        break;
      }
      limit = clip * clip * variance;
    }
    return Math.sqrt(variance);
  }

  public static double[] absolute(double[] values) {
    double[] sizes = new double[values.length];
    for (int row = 0; row < values.length; row++) {
      sizes[row] = Math.abs(values[row]);
    }
    return sizes;
  }

  /** Each value less the one so many rows before it. */
  public static double[] changes(double[] values, int lag) {
    double[] changes = new double[Math.max(0, values.length - lag)];
    for (int row = 0; row < changes.length; row++) {
      changes[row] = values[row + lag] - values[row];
    }
    return changes;
  }

  /** The values less others. */
  public static double[] minus(double[] values, double[] others) {
    double[] rest = new double[values.length];
    for (int row = 0; row < rest.length; row++) {
      rest[row] = values[row] - others[row];
    }
    return rest;
  }

  /** The values less a straight line through 0. */
  public static double[] withoutSlope(double[] values, double slope) {
    double[] rest = new double[values.length];
    for (int row = 0; row < rest.length; row++) {
      rest[row] = values[row] - slope * row;
    }
    return rest;
  }

  /** The slope of the least-squares line; 0 for a single value. */
  public static double slope(double[] values) {
    double middle = 0;
    for (int row = 0; row < values.length; row++) {
      middle += Double.isNaN(values[row]) ? 0 : row;
    }
    middle /= present(values);
    double mean = mean(values);
    double products = 0;
    double squares = 0;
    for (int row = 0; row < values.length; row++) {
      if (!Double.isNaN(values[row])) {
        products += (row - middle) * (values[row] - mean);
        squares += (row - middle) * (row - middle);
      }
    }
    return squares > 0 ? products / squares : 0;
  }

  /** The index of the first of some ascending, distinct numbers that is at least this one. */
  public static int firstFrom(int[] ascending, int number) {
    int place = Arrays.binarySearch(ascending, number);
    return place < 0 ? -place - 1 : place;
  }

  /** A copy of at most so many of the last values. */
  public static double[] last(double[] values, int rows) {
    return Arrays.copyOfRange(values, Math.max(0, values.length - rows), values.length);
  }

  /** 0 at {@code from}, 1 at {@code to}, a straight line between and level beyond; 0 for NaN. */
  public static double ramp(double value, double from, double to) {
    double share = (value - from) / (to - from);
    return share > 0 ? Math.min(1, share) : 0;
  }

  /** A sequence that fills the range from 0 to 1 evenly and is in step with no period. */
  public static double scattered(long index) {
    double product = index * GOLDEN_RATIO;
    return product - Math.floor(product);
  }
}
