package org.lsar.core.internal.auto;

import java.util.Arrays;
import org.lsar.core.sarima.likelihood.ClassicalDecomposition;
import org.lsar.core.sarima.likelihood.Sample;

/** What the zeros of a series that is never negative mean. */
final class Zeros {
  private static final double INTERMITTENT_SHARE = 0.2;
  private static final double STRONG_SEASON = 0.7;
  private static final int LEAST_RUN = 3;

  /** Zeros that chance would give less often than this have a cause. */
  private static final double UNLIKELY = 0.002;

  private Zeros() {}

  /**
   * The zeros before a product was launched. They outlast all later runs of zeros, or else there
   * are none.
   */
  static int leading(double[] values) {
    int first = 0;
    while (first < values.length && !(values[first] > 0)) {
      first++;
    }
    return first < values.length
            && isNeverNegative(values)
            && first > longestRun(values, first, values.length)
        ? first
        : 0;
  }

  /** The zeros since sales ended, if there are at least so many and chance cannot explain them. */
  static int sinceEnd(double[] values, int least) {
    int end = afterLastSale(values);
    int run = count(values, end, values.length);
    if (end == 0 || run < Math.max(least, LEAST_RUN) || !isNeverNegative(values)) {
      return 0;
    }
    int start = leading(Arrays.copyOf(values, end));
    // The chance of each further zero, as the rows so far teach it.
    double earlier = count(values, start, end) + 0.5;
    double chance = 1;
    for (int i = 0; i < run; i++) {
      chance *= (earlier + i) / (end - start + 1 + i);
    }
    return run > 2 * longestRun(values, start, end) && chance < UNLIKELY ? run : 0;
  }

  /** The places in the season at which the series is always 0, as on a shop's closed days. */
  static boolean[] closedPlaces(double[] values, int period) {
    boolean[] closed = new boolean[period];
    int zeros = count(values, 0, values.length);
    if (zeros == 0 || !isNeverNegative(values)) {
      return closed;
    }
    int others = Statistics.present(values);
    int fewest = Integer.MAX_VALUE;
    for (int place = 0; place < period; place++) {
      double[] own = Statistics.atPlace(values, place, period);
      int present = Statistics.present(own);
      closed[place] = present >= 2 && count(own, 0, own.length) == present;
      if (closed[place]) {
        zeros -= present;
        others -= present;
        fewest = Math.min(fewest, present);
      }
    }
    boolean caused =
        others > 0 && (zeros == 0 || Math.pow((double) zeros / others, fewest) < 5 * UNLIKELY);
    return caused ? closed : new boolean[period];
  }

  /**
   * Whether the series is often 0, and not just in one closure or in the low part of a strong
   * season.
   */
  static boolean isIntermittent(double[] values, int period) {
    int closure = longestRun(values, 0, afterLastSale(values));
    int zeros = count(values, 0, values.length) - closure;
    return zeros >= Math.max(2, INTERMITTENT_SHARE * (Statistics.present(values) - closure))
        && isNeverNegative(values)
        && ClassicalDecomposition.seasonalStrength(
                Sample.of(values).filled(period).values(), period)
            < STRONG_SEASON;
  }

  static boolean isNeverNegative(double[] values) {
    return Scale.suiting(values).size() > 1;
  }

  static int count(double[] values, int from, int to) {
    int zeros = 0;
    for (int row = from; row < to; row++) {
      zeros += values[row] == 0 ? 1 : 0;
    }
    return zeros;
  }

  private static int longestRun(double[] values, int from, int to) {
    int longest = 0;
    int run = 0;
    for (int row = from; row < to; row++) {
      run = values[row] > 0 ? 0 : values[row] == 0 ? run + 1 : run;
      longest = Math.max(longest, run);
    }
    return longest;
  }

  private static int afterLastSale(double[] values) {
    int end = values.length;
    while (end > 0 && !(values[end - 1] > 0)) {
      end--;
    }
    return end;
  }
}
