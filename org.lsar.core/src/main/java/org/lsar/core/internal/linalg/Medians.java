package org.lsar.core.internal.linalg;

import java.util.Arrays;

/** Order statistics that pass over NaN. */
public final class Medians {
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
    double[] present = new double[Math.max(0, Math.min(values.length, to) - start)];
    int count = 0;
    for (int row = 0; row < present.length; row++) {
      present[count] = values[start + row];
      count += Double.isNaN(present[count]) ? 0 : 1;
    }
    if (count == 0) {
      return Double.NaN;
    }
    select(present, count, count / 2);
    double upper = present[count / 2];
    double lower = count % 2 == 1 ? upper : present[0];
    for (int i = 1; count % 2 == 0 && i < count / 2; i++) {
      lower = Math.max(lower, present[i]);
    }
    return (lower + upper) / 2;
  }

  /** Quickselect: moves the value of a rank to its place, with no larger one before it. */
  private static void select(double[] values, int count, int rank) {
    int low = 0;
    int high = count;
    while (high - low > 1) {
      double pivot = values[(low + high) >>> 1];
      int smaller = moveBelow(pivot, values, low, high);
      if (rank < smaller) {
        high = smaller;
      } else if (smaller > low) {
        low = smaller;
      } else {
        // The pivot is the least value, so its equals go first.
        low = moveBelow(Math.nextUp(pivot), values, low, high);
        if (rank < low || pivot == Double.POSITIVE_INFINITY) {
          return;
        }
      }
    }
  }

  /**
   * Moves the values of a range that lie below a bound to its start, and returns where they end.
   * Every value is swapped, since a branch on it would be mispredicted half of the time.
   */
  private static int moveBelow(double bound, double[] values, int from, int to) {
    int end = from;
    for (int i = from; i < to; i++) {
      double value = values[i];
      values[i] = values[end];
      values[end] = value;
      end += value < bound ? 1 : 0;
    }
    return end;
  }
}
