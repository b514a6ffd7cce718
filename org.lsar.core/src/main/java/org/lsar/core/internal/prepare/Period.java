package org.lsar.core.internal.prepare;

import org.lsar.core.Monitor;
import org.lsar.core.internal.runtime.Scratch;
import org.lsar.core.series.Values;

/** Recognises a series that repeats itself value for value. */
public final class Period {
  private static final int LONGEST = 1000;

  /** Two equal events among zeros would pass for two repeats. */
  private static final int LEAST_REPEATS = 3;

  private static final Scratch STARTS = new Scratch();

  private Period() {}

  /** The shortest period of at most 1,000 that the series runs through three times, or else 0. */
  public static int of(Values values, Monitor monitor) {
    int length = LEAST_REPEATS * (int) Math.min(LONGEST, values.size() / LEAST_REPEATS);
    double[] start = STARTS.get(length);
    values.read(0, start, 0, length);
    int period = shortest(start, length);
    if (period == 0) {
      return 0;
    }
    Values changes = Views.difference(values, period);
    for (long from = 0; from < changes.size(); from += Scan.BLOCK) {
      monitor.checkCancelled();
      Values block = changes.slice(from, Math.min(changes.size(), from + Scan.BLOCK));
      if (Scan.next(block, 0, change -> change != 0) >= 0) {
        return 0;
      }
    }
    return period;
  }

  /** The shortest period of the first values, or 0. Nearly every wrong one fails at once. */
  private static int shortest(double[] values, int length) {
    for (int period = 1; period <= length / LEAST_REPEATS; period++) {
      int row = period;
      while (row < length && values[row] == values[row - period]) {
        row++;
      }
      if (row == length) {
        return period;
      }
    }
    return 0;
  }
}
