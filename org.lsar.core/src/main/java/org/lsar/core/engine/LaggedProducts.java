package org.lsar.core.engine;

import java.util.Arrays;
import java.util.List;
import org.lsar.core.Monitor;
import org.lsar.core.series.Values;
import org.lsar.core.work.Parallel;

/** The sums Σ y[t] y[t − k] over all pairs of a column, for k = 0..P, in bounded memory. */
public final class LaggedProducts {
  private static final int BLOCK = 2048;
  private static final int GRAIN = 16 * BLOCK;

  private LaggedProducts() {}

  /** The sums for a column with no missing value, to about 1e-16 of the first of them. */
  public static double[] of(Values values, int maxLag, Monitor monitor) {
    return plain(values, maxLag, monitor).high;
  }

  static WideVector plain(Values values, int maxLag, Monitor monitor) {
    return direct(values, maxLag, false, monitor);
  }

  static WideVector wide(Values values, int maxLag, Monitor monitor) {
    return direct(values, maxLag, true, monitor);
  }

  private static WideVector direct(Values values, int maxLag, boolean wide, Monitor monitor) {
    return sum(
        maxLag,
        Parallel.mapRanges(
            monitor,
            values.size(),
            GRAIN,
            () -> {
              double[] block = new double[maxLag + (int) Math.min(BLOCK, values.size())];
              return (from, to) -> {
                WideVector sums = new WideVector(maxLag + 1);
                for (long start = from; start < to; start += BLOCK) {
                  monitor.checkCancelled();
                  int count = (int) Math.min(BLOCK, to - start);
                  readPadded(values, start - maxLag, block, maxLag + count);
                  addBlock(block, count, wide, sums);
                }
                return sums;
              };
            }));
  }

  /** The block holds P earlier values and then {@code count} new ones. */
  private static void addBlock(double[] block, int count, boolean wide, WideVector sums) {
    int maxLag = sums.high.length - 1;
    WideSum sum = new WideSum();
    for (int lag = 0; lag <= maxLag; lag++) {
      sums.load(lag, sum);
      if (wide) {
        sum.addDot(block, maxLag, block, maxLag - lag, count);
      } else {
        sum.add(Kernels.dot(block, maxLag, block, maxLag - lag, count), 0);
      }
      sums.store(lag, sum);
    }
  }

  private static WideVector sum(int maxLag, List<WideVector> parts) {
    WideVector total = new WideVector(maxLag + 1);
    parts.forEach(total::add);
    return total;
  }

  /** Reads a range that may reach past either end of the column, with zeros there. */
  static void readPadded(Values values, long from, double[] into, int count) {
    int before = (int) Math.min(count, Math.max(0, -from));
    int inside = (int) Math.max(0, Math.min(count - before, values.size() - from - before));
    Arrays.fill(into, 0, before, 0);
    if (inside > 0) {
      values.read(from + before, into, before, inside);
    }
    Arrays.fill(into, before + inside, count, 0);
  }
}
