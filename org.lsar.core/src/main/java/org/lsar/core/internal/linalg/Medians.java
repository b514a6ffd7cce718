package org.lsar.core.internal.linalg;

import java.util.Arrays;
import org.lsar.core.internal.runtime.Scratch;

/** Order statistics that pass over NaN. */
public final class Medians {
  private static final Scratch VALUES = new Scratch();
  private static final Scratch OTHERS = new Scratch();

  private Medians() {}

  /** The values that are present, in ascending order. */
  public static double[] sorted(double[] values) {
    double[] copy = values.clone();
    Arrays.sort(copy);
    int count = copy.length;
    while (count > 0 && Double.isNaN(copy[count - 1])) {
      count--;
    }
    return Arrays.copyOf(copy, count);
  }

  /** The median; NaN if there is no value. */
  public static double of(double[] values) {
    return of(values, 0, values.length);
  }

  /** The median of those rows {@code from} up to but not including {@code to} that exist. */
  public static double of(double[] values, int from, int to) {
    int start = Math.max(0, from);
    int end = Math.min(values.length, to);
    double[] present = VALUES.get(Math.max(0, end - start));
    int count = 0;
    for (int row = start; row < end; row++) {
      present[count] = values[row];
      count += Double.isNaN(values[row]) ? 0 : 1;
    }
    return count == 0 ? Double.NaN : select(present, count);
  }

  /**
   * Quickselect on the first values of an array, which it overwrites. Each value is written to both
   * sides and counted on one, since a branch on it would be mispredicted half of the time.
   */
  private static double select(double[] all, int present) {
    double[] values = all;
    double[] others = OTHERS.get(present);
    int count = present;
    int rank = present / 2;
    // The largest value that was set aside as too small.
    double floor = Double.NEGATIVE_INFINITY;
    while (true) {
      double pivot = middle(values[count / 4], values[count / 2], values[count - 1 - count / 4]);
      int smaller = 0;
      int larger = 0;
      for (int i = 0; i < count; i++) {
        double value = values[i];
        values[smaller] = value;
        others[larger] = value;
        smaller += value < pivot ? 1 : 0;
        larger += value > pivot ? 1 : 0;
      }
      if (rank < smaller) {
        count = smaller;
      } else if (rank >= count - larger) {
        double[] spent = values;
        values = others;
        others = spent;
        rank -= count - larger;
        count = larger;
        floor = pivot;
      } else if (present % 2 == 1 || rank > smaller) {
        return pivot;
      } else {
        for (int i = 0; i < smaller; i++) {
          floor = Math.max(floor, values[i]);
        }
        return (floor + pivot) / 2;
      }
    }
  }

  private static double middle(double a, double b, double c) {
    return Math.max(Math.min(a, b), Math.min(Math.max(a, b), c));
  }
}
