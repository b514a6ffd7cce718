package org.lsar.core.job;

import java.util.function.IntToDoubleFunction;
import org.lsar.core.internal.runtime.Memory;
import org.lsar.core.job.report.TableLayout;
import org.lsar.core.store.ModelSet;

/** Decides which results of a {@link Batch} stay in the heap: the first, up to so many bytes. */
final class ResultBudget {
  private final int count;
  private final IntToDoubleFunction extraBytes;
  private final double heapBytes;
  private final Memory.Hold hold;
  private double heldBytes;

  /** What a result takes of the heap: the usual, or more if its tables turn out to be long. */
  private double usualBytes = ModelSet.BYTES_PER_SERIES;

  /**
   * A budget for so many results, which is reserved for as long as their list lives.
   *
   * @param extraBytes the heap that a series' result takes beyond the usual
   */
  ResultBudget(GroupResults results, int count, IntToDoubleFunction extraBytes, long heapBytes) {
    this.count = count;
    this.extraBytes = extraBytes;
    this.heapBytes = (double) heapBytes;
    hold = Memory.hold(results);
  }

  /** The most series whose results of so many bytes each are in the heap at once. */
  static long heldAtOnce(long series, double bytes) {
    return Math.min(
        series, Batch.WINDOW + (long) (ModelSet.heapBytes() / (ModelSet.BYTES_PER_SERIES + bytes)));
  }

  /** The index up to which the series of a window stay in the heap. */
  int admit(int start, int end) {
    double before = heldBytes;
    int index = start;
    while (index < end && (Batch.isDrawn(index) || heldBytes < heapBytes)) {
      heldBytes += usualBytes + extraBytes.applyAsDouble(index++);
    }
    if (index > start && end < count) {
      hold.grow(
          "Keeping the results of " + index + " groups",
          Math.min(heapBytes, heldBytes) - Math.min(heapBytes, before),
          "Split the table into fewer groups at a time");
    }
    return index;
  }

  /** Reckons later results to be at least as large as this one is when packed. */
  void measure(TableLayout layout, GroupResult sample) {
    byte[] packed = PackedResult.pack(layout, sample);
    usualBytes = Math.max(usualBytes, packed == null ? 0 : packed.length);
  }
}
