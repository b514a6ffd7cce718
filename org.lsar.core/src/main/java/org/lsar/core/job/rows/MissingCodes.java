package org.lsar.core.job.rows;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.lsar.core.internal.runtime.Text;

/** Watches a column for a usual code of a missing value that lies far from its other values. */
final class MissingCodes {
  private static final Set<Double> HIGH =
      Set.of(99.0, 99.9, 99.99, 999.0, 999.9, 999.99, 9999.0, 9999.9, 9999.99, 99999.0, 999999.0);
  private static final Set<Double> LOW = Set.of(-1.0, -9.0, -200.0);

  /** Values that are otherwise never negative reach at least so high before -1 stands out. */
  private static final double LEAST_HEIGHT = 5;

  private double lowest = Double.POSITIVE_INFINITY;
  private double secondLowest = Double.POSITIVE_INFINITY;
  private double highest = Double.NEGATIVE_INFINITY;
  private double secondHighest = Double.NEGATIVE_INFINITY;

  void accept(double[] values, int count) {
    for (int row = 0; row < count; row++) {
      accept(values[row]);
    }
  }

  void accept(double value) {
    if (value < secondLowest && value != lowest) {
      secondLowest = Math.max(value, lowest);
      lowest = Math.min(value, lowest);
    }
    if (value > secondHighest && value != highest) {
      secondHighest = Math.min(value, highest);
      highest = Math.max(value, highest);
    }
  }

  List<String> warnings(String column) {
    List<String> warnings = new ArrayList<>();
    double spread = secondHighest - secondLowest;
    if (HIGH.contains(-lowest) || LOW.contains(lowest)) {
      boolean far =
          lowest <= -99
              ? secondLowest > lowest / 2 && Double.isFinite(secondLowest)
              : secondLowest >= 0
                  && spread > 0
                  && (highest >= LEAST_HEIGHT || secondLowest - lowest > highest - secondLowest);
      if (far) {
        warnings.add(warning(column, lowest, "below"));
      }
    }
    if (HIGH.contains(highest)
        && Double.isFinite(secondHighest)
        && highest - secondHighest > Math.max(spread, highest / 4)) {
      warnings.add(warning(column, highest, "above"));
    }
    return warnings;
  }

  private static String warning(String column, double value, String side) {
    String code = value == Math.rint(value) ? Long.toString((long) value) : Double.toString(value);
    return Text.format(
        "The column \"%s\" holds %s, far %s its other values. If that marks a missing value, make it one as the table is read, on the command line with --na=%s.",
        column, code, side, code);
  }
}
