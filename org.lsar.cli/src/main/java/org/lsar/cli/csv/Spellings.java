package org.lsar.cli.csv;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Numbers the different spellings that some cells of a row have, so that each is decoded only once.
 * Groups and their dates mostly repeat the row above or come in the same order again, which spares
 * the search.
 */
final class Spellings {
  /** The bytes beyond the end of a row that {@link Expected#match} may read. */
  static final int SLACK = Long.BYTES - 1;

  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long MIXER = 0x9E3779B97F4A7C15L;

  private final int[] columns;
  private final Expected[] expected;

  /** The cells of all spellings as the file has them, with their quotation marks. */
  private byte[] bytes = new byte[256];

  /** Where each of those cells starts, and after them where the next would. */
  private int[] starts = new int[16];

  /** A hash table with open addressing, of each spelling's number plus 1. */
  private int[] table = new int[64];

  private int count;
  private int last;
  private int lastStep;
  private int firstExpected;

  /** Whether a spelling has a line break or a stray quotation mark, which need the full reader. */
  private boolean odd;

  Spellings(List<CsvColumn> columns) {
    this.columns = columns.stream().mapToInt(CsvColumn::index).sorted().toArray();
    expected = new Expected[this.columns.length];
    Arrays.setAll(expected, place -> new Expected());
  }

  /** The cells that the next rows are expected to have in one column. */
  static final class Expected {
    private byte[] bytes = new byte[0];
    private int[] starts = new int[0];
    private int first;
    private int stride;

    /** Returns where a row's cell ends if it stands at {@code start}, or else -1. */
    int match(int row, byte[] text, int start) {
      int cell = first + row * stride;
      int from = starts[cell];
      int length = starts[cell + 1] - from;
      long difference = word(bytes, from) ^ word(text, start);
      int done = 0;
      while (length - done > Long.BYTES && difference == 0) {
        done += Long.BYTES;
        difference = word(bytes, from + done) ^ word(text, start + done);
      }
      return Long.numberOfTrailingZeros(difference) >= Byte.SIZE * (length - done)
          ? start + length
          : -1;
    }

    private static long word(byte[] bytes, int at) {
      return (long) WORDS.get(bytes, at);
    }
  }

  /** The cells of a column of the file; null if it is none of these. */
  @Nullable Expected expectedIn(int column) {
    int place = Arrays.binarySearch(columns, column);
    return place < 0 ? null : expected[place];
  }

  /** Expects the next rows to follow the habit, and returns for how many that gives a spelling. */
  int expect() {
    firstExpected = last + lastStep;
    for (int place = 0; place < expected.length; place++) {
      expected[place].bytes = bytes;
      expected[place].starts = starts;
      expected[place].first = firstExpected * columns.length + place;
      expected[place].stride = lastStep * columns.length;
    }
    return odd || count == 0 ? 0 : lastStep == 0 ? Integer.MAX_VALUE : count - firstExpected;
  }

  /** The spelling of one of those rows, from 0. */
  int expected(int row) {
    return firstExpected + row * lastStep;
  }

  /** Says that so many rows followed the habit. */
  void confirm(int rows) {
    last += rows * lastStep;
  }

  /** The number of the row's spelling, from 0. A new one gets the next number. */
  int number(Records row) {
    int guess = last + lastStep;
    if (guess >= count || !matches(guess, row)) {
      guess = find(row);
      // One jump, as at the start of the next group, does not end the habit.
      lastStep = guess == last ? 0 : guess == last + 1 ? 1 : lastStep;
    }
    last = guess;
    return guess;
  }

  private boolean matches(int number, Records row) {
    int cell = number * columns.length;
    for (int column : columns) {
      if (!Arrays.equals(
          bytes,
          starts[cell],
          starts[++cell],
          row.bytes(),
          row.rawStart(column),
          row.rawEnd(column))) {
        return false;
      }
    }
    return true;
  }

  /** Appends the spelling for its hash, and keeps it if it is new. */
  private int find(Records row) {
    int cell = count * columns.length;
    if (cell + columns.length >= starts.length) {
      starts = Arrays.copyOf(starts, 2 * (cell + columns.length));
    }
    for (int column : columns) {
      int from = row.rawStart(column);
      int length = row.rawEnd(column) - from;
      int end = starts[cell] + length;
      bytes = end + SLACK < bytes.length ? bytes : Arrays.copyOf(bytes, 2 * end);
      System.arraycopy(row.bytes(), from, bytes, starts[cell], length);
      starts[++cell] = end;
    }
    int slot = slot(count);
    for (; table[slot] != 0; slot = (slot + 1) & (table.length - 1)) {
      if (matches(table[slot] - 1, row)) {
        return table[slot] - 1;
      }
    }
    for (int column : columns) {
      odd |= row.isOdd(column);
    }
    table[slot] = ++count;
    if (2 * count > table.length) {
      grow();
    }
    return count - 1;
  }

  private int slot(int number) {
    long hash = 0;
    for (int at = starts[number * columns.length];
        at < starts[(number + 1) * columns.length];
        at++) {
      hash = (hash + bytes[at]) * MIXER;
    }
    return (int) (hash >>> Long.numberOfLeadingZeros(table.length - 1L));
  }

  private void grow() {
    table = new int[2 * table.length];
    for (int number = 0; number < count; number++) {
      int slot = slot(number);
      while (table[slot] != 0) {
        slot = (slot + 1) & (table.length - 1);
      }
      table[slot] = number + 1;
    }
  }
}
