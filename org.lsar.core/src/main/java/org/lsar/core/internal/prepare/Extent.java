package org.lsar.core.internal.prepare;

import org.lsar.core.Monitor;
import org.lsar.core.internal.runtime.Parallel;
import org.lsar.core.internal.runtime.Scratch;
import org.lsar.core.series.Values;

/**
 * The count, range, mean and sum of squared deviations of the values that are present, and their
 * changes over some lag, which the same pass gives for little more.
 */
public record Extent(
    long count, double min, double max, double mean, double squares, AbsoluteChanges changes) {
  private static final Extent EMPTY =
      new Extent(0, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, 0, 0, AbsoluteChanges.NONE);
  private static final Scratch BLOCKS = new Scratch();

  /** Reads a column once. */
  public static Extent of(Values values, int lag, Monitor monitor) {
    long first = Scan.firstPresent(values);
    if (first < 0) {
      return EMPTY;
    }
    // Summing distances from one of the values keeps a large offset out of the rounding.
    double origin = values.copy(first, 1)[0];
    Extent all = EMPTY;
    for (Extent part :
        Parallel.overRanges(
            monitor, values.size(), 4 * Scan.BLOCK, new Pass(values, lag, origin))) {
      all = all.combine(part);
    }
    return new Extent(all.count, all.min, all.max, origin + all.mean, all.squares, all.changes);
  }

  private record Pass(Values values, int lag, double origin) implements Parallel.RangeTask<Extent> {
    @Override
    public Extent apply(long from, long to) {
      Extent part = EMPTY;
      for (long start = from; start < to; start += Scan.BLOCK) {
        part = part.combine(ofRows(start, (int) Math.min(Scan.BLOCK, to - start)));
      }
      return part;
    }

    private Extent ofRows(long start, int count) {
      int alone = (int) Math.min(count, Math.max(0, lag - start));
      if (values instanceof ArrayValues inPlace) {
        return ofBlock(inPlace.array(), inPlace.start() + (int) start, count, alone, lag, origin);
      }
      int apart = Math.min(lag, count);
      double[] block = BLOCKS.get(apart + count);
      if (alone < apart) {
        values.read(start - lag + alone, block, alone, apart - alone);
      }
      values.read(start, block, apart, count);
      return ofBlock(block, apart, count, alone, apart, origin);
    }
  }

  /**
   * Each value but the first few, which are {@code alone}, is compared with one so far before it.
   */
  private static Extent ofBlock(
      double[] block, int from, int length, int alone, int apart, double origin) {
    int missing = 0;
    int unpaired = 0;
    double min = Double.POSITIVE_INFINITY;
    double max = Double.NEGATIVE_INFINITY;
    double sum = 0;
    double squares = 0;
    double changes = 0;
    for (int i = from; i < from + length; i++) {
      double value = block[i];
      double change = i < from + alone ? Double.NaN : Math.abs(value - block[i - apart]);
      if (change >= 0) {
        changes += change;
      } else {
        unpaired++;
        if (Double.isNaN(value)) {
          missing++;
          continue;
        }
      }
      double distance = value - origin;
      sum += distance;
      squares += distance * distance;
      if (value < min) {
        min = value;
      }
      if (value > max) {
        max = value;
      }
    }
    int count = length - missing;
    return count == 0
        ? EMPTY
        : new Extent(
            count,
            min,
            max,
            sum / count,
            squares - sum / count * sum,
            new AbsoluteChanges(changes, length - unpaired));
  }

  private Extent combine(Extent other) {
    if (other.count == 0) {
      return this;
    }
    long total = count + other.count;
    double shift = other.mean - mean;
    double share = (double) other.count / total;
    return new Extent(
        total,
        Math.min(min, other.min),
        Math.max(max, other.max),
        mean + shift * share,
        squares + other.squares + shift * shift * share * count,
        changes.plus(other.changes));
  }

  /** The value that lies farthest from the mean. */
  public double farthest() {
    return max - mean >= mean - min ? max : min;
  }
}
