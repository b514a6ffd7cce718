package org.lsar.core.internal.lag;

import java.util.Arrays;
import java.util.BitSet;
import org.lsar.core.Monitor;
import org.lsar.core.internal.prepare.Prepared;
import org.lsar.core.series.Values;

/** Reads the blocks that the kernels work on. */
public final class Blocks {
  private Blocks() {}

  /** Reads a range that may reach past either end of the column, with zeros there. */
  static void readPadded(Values values, long from, double[] into, int count) {
    readPadded(values, from, into, count, 0);
  }

  /** The same with another value beyond the ends. */
  static void readPadded(Values values, long from, double[] into, int count, double padding) {
    int before = (int) Math.min(count, Math.max(0, -from));
    int inside = (int) Math.max(0, Math.min(count - before, values.size() - from - before));
    Arrays.fill(into, 0, before, padding);
    if (inside > 0) {
      values.read(from + before, into, before, inside);
    }
    Arrays.fill(into, before + inside, count, padding);
  }

  /** Fills the buffer from a row on, with zeros past the end and for missing values. */
  public static double[] readZeroFilled(Values values, long from, double[] buffer) {
    return readZeroFilled(values, from, buffer, buffer.length);
  }

  /** The same for the start of a buffer. */
  public static double[] readZeroFilled(Values values, long from, double[] buffer, int count) {
    readPadded(values, from, buffer, count);
    boolean complete = values instanceof Prepared prepared && !prepared.hasGaps();
    for (int i = 0; !complete && i < count; i++) {
      if (Double.isNaN(buffer[i])) {
        buffer[i] = 0;
      }
    }
    return buffer;
  }

  /** The windows of {@code overlap + 1} values that hold no missing one, by their first row. */
  public static BitSet completeWindows(Prepared series, int overlap, Monitor monitor) {
    BitSet complete = new BitSet();
    series.forEachStretch(
        monitor.silent(),
        (from, to) -> complete.set((int) from, (int) Math.max(from, to - overlap)));
    return complete;
  }
}
