package org.lsar.core.job.rows;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lsar.core.series.Values;

/**
 * A column that takes no room while its values rise in equal steps, as row numbers and times mostly
 * do. It gives back exactly what it was given.
 */
final class SteppedColumn implements Values {
  /** A finished run is stored as its first row, its first value and its step. */
  private static final int WIDTH = 3;

  private static final int RUNS_PER_BLOCK = 64;

  private final Spool spool;
  private @Nullable SpooledColumn finished;

  /** The first row of each block of finished runs, by which a read finds its place. */
  private long[] blockRows = new long[1];

  private int blocks;
  private long size;
  private long openRow;
  private double openValue;
  private double openStep;

  /** The number of values in the open run, and the one that would continue it. */
  private double openLength;

  private double expected = Double.NaN;

  SteppedColumn(Spool spool) {
    this.spool = spool;
  }

  /** Whether all values are 0. */
  boolean isZero() {
    return finished == null && openValue == 0 && openStep == 0;
  }

  void add(double value) {
    if (value != expected) {
      turn(value);
    }
    size++;
    expected = openValue + ++openLength * openStep;
  }

  /** Adds a value so many times. */
  void addRepeated(double value, int count) {
    int rest = count;
    for (; rest > 0 && (value != expected || openStep != 0); rest--) {
      add(value);
    }
    size += rest;
    openLength += rest;
  }

  /** Adds the first values of an array. */
  void addAll(double[] values, int count) {
    for (int next = 0; next < count; ) {
      add(values[next++]);
      next = extend(values, next, count);
    }
  }

  /** Takes the values that continue the open run, and returns where they end. */
  private int extend(double[] values, int from, int to) {
    double length = openLength;
    int end = from;
    while (end < to && values[end] == openValue + length * openStep) {
      end++;
      length++;
    }
    size += end - from;
    openLength = length;
    expected = openValue + length * openStep;
    return end;
  }

  /**
   * The second value of a run sets its step, and any later one that is out of step starts a new
   * run.
   */
  private void turn(double value) {
    if (openLength == 1) {
      openStep = value - openValue;
      if (openValue + openStep == value) {
        return;
      }
    }
    if (openLength > 0) {
      finishRun();
    }
    openValue = value;
    openLength = 0;
  }

  private void finishRun() {
    if (finished == null) {
      finished = spool.newColumn();
    }
    if (finished.size() == (long) blocks * RUNS_PER_BLOCK * WIDTH) {
      blockRows = blocks < blockRows.length ? blockRows : Arrays.copyOf(blockRows, 2 * blocks);
      blockRows[blocks++] = openRow;
    }
    finished.add((double) openRow);
    finished.add(openValue);
    finished.add(openStep);
    openRow = size;
  }

  @Override
  public long size() {
    return size;
  }

  @Override
  public void read(long from, double[] into, int offset, int count) {
    Objects.checkFromIndexSize(from, count, size);
    long row = from;
    long end = from + count;
    if (finished != null && row < openRow) {
      long runs = finished.size() / WIDTH;
      int found = Arrays.binarySearch(blockRows, 0, blocks, from);
      long first = (long) RUNS_PER_BLOCK * (found >= 0 ? found : -found - 2);
      while (row < Math.min(end, openRow)) {
        int length = (int) Math.min(RUNS_PER_BLOCK, runs - first);
        // One more entry, if there is one, tells where the last of these runs ends.
        double[] block =
            finished.copy(first * WIDTH, length * WIDTH + (first + length < runs ? 1 : 0));
        for (int at = 0; at < length * WIDTH; at += WIDTH) {
          long stop = Math.min(end, at + WIDTH < block.length ? (long) block[at + WIDTH] : openRow);
          if (row < stop) {
            fill(
                block[at + 1],
                block[at + 2],
                row - (long) block[at],
                into,
                offset + (int) (row - from),
                (int) (stop - row));
            row = stop;
          }
        }
        first += length;
      }
    }
    fill(openValue, openStep, row - openRow, into, offset + (int) (row - from), (int) (end - row));
  }

  /** Writes so many values of a run, from a position in it on. */
  private static void fill(
      double first, double step, long start, double[] into, int offset, int count) {
    double position = (double) start;
    for (int i = offset; i < offset + count; i++) {
      into[i] = first + position++ * step;
    }
    if (start == 0 && count > 0) {
      // A run of one value may have a step that is no number.
      into[offset] = first;
    }
  }
}
