package org.lsar.core.auto.rows;

import java.util.Arrays;
import org.lsar.core.internal.linalg.Kernels;
import org.lsar.core.internal.linalg.Medians;
import org.lsar.core.internal.pattern.Statistics;

/** Recognises a series that adds up sales, cases or a meter's units. */
public final class RunningTotal {
  /** A series that is as likely to fall as to rise does so this often in 1 of 4,096 cases. */
  private static final int LEAST_RISES = 12;

  /** A year of weeks, nearly. Yearly and quarterly levels often grow for some dozens of rows. */
  private static final int LONG_RISE = 47;

  private RunningTotal() {}

  /**
   * Whether the series never falls, but for rare small corrections, and either starts from about
   * nothing or has risen for too long to be a level that grows.
   */
  public static boolean isOne(double[] values) {
    double[] present = Statistics.withoutGaps(values);
    double[] changes = Statistics.changes(present, 1);
    int[] falls = Kernels.where(changes.length, i -> changes[i] < 0);
    if (falls.length > changes.length / 100) {
      return false;
    }
    double[] rises =
        Arrays.stream(Statistics.changes(values, 1)).filter(change -> change > 0).toArray();
    if (rises.length < LEAST_RISES || present[0] < 0 || falls.length > rises.length / 100) {
      return false;
    }
    double usual = Statistics.mean(rises);
    return Arrays.stream(falls).allMatch(i -> -changes[i] < 3 * usual)
        && (present[0] < 4 * Medians.of(rises, 0, 3) || rises.length >= LONG_RISE);
  }

  /** What each row adds; NaN for the first, after a gap, and for a correction. */
  public static double[] increases(double[] totals) {
    double[] increases = new double[totals.length];
    Arrays.setAll(increases, row -> row == 0 ? Double.NaN : increase(totals[row - 1], totals[row]));
    return increases;
  }

  public static double increase(double before, double total) {
    return total >= before ? total - before : Double.NaN;
  }
}
