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
    Tally tally = new Tally(block, apart, origin);
    tally.add(from, from + alone, false);
    for (int start = from + alone, end; start < from + length; start = end) {
      end = Math.min(from + length, start + Tally.RUN);
      tally.add(tally.addFours(start, end), end, true);
    }
    return tally.count == 0
        ? EMPTY
        : new Extent(
            tally.count,
            tally.min,
            tally.max,
            tally.sum / tally.count,
            tally.squares - tally.sum / tally.count * tally.sum,
            new AbsoluteChanges(tally.changes, tally.pairs));
  }

  /** The sums over a block. Both ways to add values give the same bits. */
  private static final class Tally {
    /**
     * A loop of up to 50 turns is compiled once. A longer one is first compiled for entry in its
     * middle, which doubles the time that a new JVM spends on it.
     */
    static final int RUN = 4 * 48;

    private final double[] block;
    private final int apart;
    private final double origin;
    private int count;
    private int pairs;
    private double min = Double.POSITIVE_INFINITY;
    private double max = Double.NEGATIVE_INFINITY;
    private double sum;
    private double squares;
    private double changes;

    Tally(double[] block, int apart, double origin) {
      this.block = block;
      this.apart = apart;
      this.origin = origin;
    }

    void add(int from, int to, boolean paired) {
      for (int i = from; i < to; i++) {
        double value = block[i];
        double change = paired ? Math.abs(value - block[i - apart]) : Double.NaN;
        if (change >= 0) {
          changes += change;
          pairs++;
        }
        if (!Double.isNaN(value)) {
          count++;
          sum += value - origin;
          squares += (value - origin) * (value - origin);
          min = value < min ? value : min;
          max = value > max ? value : max;
        }
      }
    }

    /** Adds the values four at a time, or none if one is missing, and returns where it stopped. */
    int addFours(int from, int to) {
      double[] x = block;
      double least = min;
      double most = max;
      double newSum = sum;
      double newSquares = squares;
      double newChanges = changes;
      int end = to - (to - from) % 4;
      for (int i = from; i < end; i += 4) {
        double a = x[i];
        double b = x[i + 1];
        double c = x[i + 2];
        double d = x[i + 3];
        int back = i - apart;
        newChanges =
            newChanges
                + Math.abs(a - x[back])
                + Math.abs(b - x[back + 1])
                + Math.abs(c - x[back + 2])
                + Math.abs(d - x[back + 3]);
        least = a < least ? a : least;
        least = b < least ? b : least;
        least = c < least ? c : least;
        least = d < least ? d : least;
        most = a > most ? a : most;
        most = b > most ? b : most;
        most = c > most ? c : most;
        most = d > most ? d : most;
        a -= origin;
        b -= origin;
        c -= origin;
        d -= origin;
        newSum = newSum + a + b + c + d;
        newSquares = newSquares + a * a + b * b + c * c + d * d;
      }
      if (Double.isNaN(newChanges)) {
        return from;
      }
      count += end - from;
      pairs += end - from;
      min = least;
      max = most;
      sum = newSum;
      squares = newSquares;
      changes = newChanges;
      return end;
    }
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
