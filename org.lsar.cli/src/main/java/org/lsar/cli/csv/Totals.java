package org.lsar.cli.csv;

import java.util.HashSet;
import java.util.Set;
import org.lsar.core.table.TextCells;

/** Recognises a last row that sums up the others: by its label, or by its first value. */
final class Totals {
  private static final int LONGEST_LABEL = 12;

  private final Set<String> seen = new HashSet<>();
  private boolean labelled;
  private double sum;
  private double largest;
  private double latest;

  void accept(Records row, double value) {
    accept(value);
    labelled = mayBeLabel(row) && isNewLabel(Cells.key(row.text(0)));
  }

  /** Takes so many rows that have no label of a total. */
  void accept(double[] values, int count) {
    for (int row = 0; row < count; row++) {
      accept(values[row]);
    }
    labelled = false;
  }

  private void accept(double value) {
    if (!Double.isNaN(latest)) {
      sum += latest;
      largest = Math.abs(latest) > largest ? Math.abs(latest) : largest;
    }
    latest = value;
  }

  /** A test of two letters, which spares nearly all rows the making of a string. */
  private static boolean mayBeLabel(Records row) {
    int length = row.end(0) - row.start(0);
    if (length < 3 || length > LONGEST_LABEL || row.bytes()[row.start(0)] < 'A') {
      return false;
    }
    int first = row.bytes()[row.start(0)] | 0x20;
    int second = row.bytes()[row.start(0) + 1] | 0x20;
    return switch (first) {
      case 't' -> second == 'o';
      case 's' -> second == 'u';
      case 'a' -> second == 'v';
      case 'm' -> second == 'e';
      case 'g' -> second == 'e' || second == 'r';
      default -> false;
    };
  }

  /** A label that stands on several rows names a group. */
  private boolean isNewLabel(String key) {
    return TextCells.isTotal(key) && seen.add(key);
  }

  boolean isLatestLabelled() {
    return labelled;
  }

  /** Whether the latest value is the sum of the others, and too large to be one of them. */
  boolean isLatestSum() {
    return Math.abs(latest) > 3 * largest && Math.abs(latest - sum) <= 1e-9 * Math.abs(sum);
  }
}
