package org.lsar.core.time;

import java.util.Arrays;

/**
 * Counts how often each size of step occurs, in constant memory. With more sizes than slots, a new
 * size replaces the rarest, so the count of a common size stays exact or nearly so.
 */
final class StepCounts {
  private static final int MAX_SLOTS = 8;

  private double[] sizes = new double[1];
  private long[] counts = new long[1];
  private long total;
  private double firstSize = Double.NaN;
  private double widestTolerance;
  private long firstRow;
  private long firstChangeRow;

  /**
   * Counts the step that ends at {@code row}.
   *
   * @param size NaN for a step that the unit cannot express
   * @param tolerance how much rounding may have changed the size
   */
  void add(long row, double size, double tolerance) {
    widestTolerance = Math.max(widestTolerance, tolerance);
    if (total++ == 0) {
      firstSize = size;
      firstRow = row;
      firstChangeRow = -1;
    } else if (firstChangeRow < 0 && !(Math.abs(size - firstSize) <= tolerance)) {
      firstChangeRow = row;
    }
    if (size > 0) {
      int slot = slotFor(size, tolerance);
      counts[slot]++;
    }
  }

  private int slotFor(double size, double tolerance) {
    int rarest = 0;
    for (int slot = 0; slot < sizes.length; slot++) {
      if (counts[slot] > 0 && Math.abs(sizes[slot] - size) <= tolerance) {
        return slot;
      }
      if (counts[slot] < counts[rarest]) {
        rarest = slot;
      }
    }
    if (counts[rarest] > 0 && sizes.length < MAX_SLOTS) {
      rarest = sizes.length;
      sizes = Arrays.copyOf(sizes, 2 * rarest);
      counts = Arrays.copyOf(counts, 2 * rarest);
    }
    sizes[rarest] = size;
    counts[rarest] = 0;
    return rarest;
  }

  /** The most common size, and among equally common ones the smallest. */
  double usualSize() {
    return sizes[usualSlot()];
  }

  long usualCount() {
    return counts[usualSlot()];
  }

  /** The row that ends the first step of another size than the usual. */
  long firstUnusualRow() {
    return Math.abs(firstSize - usualSize()) <= widestTolerance ? firstChangeRow : firstRow;
  }

  private int usualSlot() {
    int best = 0;
    for (int slot = 1; slot < sizes.length; slot++) {
      if (counts[slot] > counts[best]
          || (counts[slot] == counts[best] && sizes[slot] < sizes[best])) {
        best = slot;
      }
    }
    return best;
  }
}
