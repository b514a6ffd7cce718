package org.lsar.core.internal.pattern;

import java.util.function.ObjIntConsumer;

/**
 * A simple predictor of the next value: a smoothed level, plus a share of the last value's distance
 * from it. It spans white noise, a random walk and most that lies between, so its errors are nearly
 * independent, as tests and regressions need. Not thread-safe.
 */
public final class LevelFilter {
  private static final double[] RATES = {0.005, 0.02, 0.06, 0.15, 0.4};

  private final double rate;
  private final double carry;
  private double level;
  private double distance;
  private int count;

  /**
   * A filter that has seen nothing.
   *
   * @param rate the share of each distance by which the level moves
   * @param carry the share of the last distance that is expected again
   */
  public LevelFilter(double rate, double carry) {
    this.rate = rate;
    this.carry = carry;
  }

  /** The filter with the least absolute errors on a series. */
  public static LevelFilter fit(double[] values, double maxCarry) {
    LevelFilter best = new LevelFilter(RATES[0], 0);
    double least = Double.POSITIVE_INFINITY;
    double[] present = Statistics.withoutGaps(values);
    double[] distances = new double[present.length];
    boolean[] joined = joined(values, present.length);
    for (double rate : RATES) {
      double products = 0;
      double squares = Double.MIN_NORMAL;
      double level = present.length == 0 ? 0 : present[0];
      double last = 0;
      for (int t = 1; t < present.length; t++) {
        double distance = present[t] - level;
        level += share(rate, t + 1) * distance;
        distances[t] = distance;
        if (joined[t]) {
          products += distance * last;
          squares += last * last;
        }
        last = distance;
      }
      double carry = Math.max(0, Math.min(maxCarry, products / squares / (1 - rate)));
      // A filter's distance is what is left of its last error once the level has moved.
      double sum = 0;
      for (int t = 1; t < present.length; t++) {
        sum += Math.abs(distances[t] - carry * ((1 - share(rate, t)) * distances[t - 1]));
      }
      if (sum < least) {
        least = sum;
        best = new LevelFilter(rate, carry);
      }
    }
    return best;
  }

  /** For each value that is present, whether the row before it is. */
  private static boolean[] joined(double[] values, int present) {
    boolean[] joined = new boolean[present];
    for (int t = 0, i = 0; i < present; t++) {
      if (!Double.isNaN(values[t])) {
        joined[i++] = t > 0 && !Double.isNaN(values[t - 1]);
      }
    }
    return joined;
  }

  /** The weight of a value in the level, which starts as the mean of the first ones. */
  private static double share(double rate, int count) {
    return rate * count < 1 ? 1.0 / count : rate;
  }

  /** The same filter, before any value. */
  public LevelFilter fresh() {
    return new LevelFilter(rate, carry);
  }

  /** The next value; NaN before the first. */
  public double expected() {
    return count == 0 ? Double.NaN : level + carry * distance;
  }

  /** Takes a value, or passes over NaN. */
  public void accept(double value) {
    if (!Double.isNaN(value)) {
      count++;
      level += share(rate, count) * (value - level);
      distance = value - level;
    }
  }

  /**
   * Hands over the one-step errors of some columns of complete rows, from a fresh start. Each row
   * from the second on comes in the same array, with its index.
   */
  public void forEachRow(double[][] rows, int[] columns, ObjIntConsumer<double[]> taker) {
    double[][] latest = new double[2][columns.length];
    double[] last = picked(rows[0], columns, latest[0]);
    double[] levels = last.clone();
    double[] errors = new double[columns.length];
    for (int t = 1; t < rows.length; t++) {
      double[] row = picked(rows[t], columns, latest[t % 2]);
      advance(last, row, levels, errors, share(rate, t + 1));
      taker.accept(errors, t);
      last = row;
    }
  }

  private static double[] picked(double[] row, int[] columns, double[] into) {
    if (columns.length == row.length) {
      return row;
    }
    for (int i = 0; i < columns.length; i++) {
      into[i] = row[columns[i]];
    }
    return into;
  }

  private void advance(
      double[] last, double[] row, double[] levels, double[] errors, double share) {
    for (int i = 0; i < levels.length; i++) {
      errors[i] = row[i] - levels[i] - carry * (last[i] - levels[i]);
      levels[i] += share * (row[i] - levels[i]);
    }
  }

  /** The one-step errors from a fresh start; NaN for the first value and for missing ones. */
  public double[] errors(double[] values) {
    double[] errors = new double[values.length];
    double mean = 0;
    double last = Double.NaN;
    for (int t = 0, seen = 0; t < values.length; t++) {
      errors[t] = values[t] - (mean + carry * (last - mean));
      if (!Double.isNaN(values[t])) {
        last = values[t];
        mean += share(rate, ++seen) * (last - mean);
      }
    }
    return errors;
  }
}
