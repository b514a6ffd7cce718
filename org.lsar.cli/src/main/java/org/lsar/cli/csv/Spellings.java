package org.lsar.cli.csv;

import java.util.Arrays;
import java.util.List;

/**
 * Numbers the different spellings that some cells of a row have, so that each is decoded only once.
 * Groups and their dates mostly repeat the row above or come in the same order again, which spares
 * the search.
 */
final class Spellings {
  private static final long MIXER = 0x9E3779B97F4A7C15L;

  private final int[] columns;

  /** The cells of all spellings as the file has them, with their quotation marks. */
  private byte[] bytes = new byte[256];

  /** Where each of those cells starts, and after them where the next would. */
  private int[] starts = new int[16];

  /** A hash table with open addressing, of each spelling's number plus 1. */
  private int[] table = new int[64];

  private int count;
  private int last;
  private int lastStep;

  /** Whether a spelling has a line break or a stray quotation mark, which need the full reader. */
  private boolean odd;

  Spellings(List<CsvColumn> columns) {
    this.columns = columns.stream().mapToInt(CsvColumn::index).sorted().toArray();
  }

  /** The place of a column of the file among a spelling's cells; negative if it has none. */
  int place(int column) {
    return Arrays.binarySearch(columns, column);
  }

  /** The step from each row's spelling to the next one's that habit suggests: 0 or 1. */
  int step() {
    return lastStep;
  }

  /** The number of rows for which that habit leads to a spelling that {@link #match} can judge. */
  int expectedRows() {
    return odd || count == 0 ? 0 : lastStep == 0 ? Integer.MAX_VALUE : count - 1 - last;
  }

  /**
   * Moves the cursors of the next rows past one cell of the spellings that habit suggests, and
   * returns how many rows had it before one did not.
   */
  int match(int place, byte[] rows, int[] cursors, int count) {
    int stride = lastStep * columns.length;
    int cell = (last + lastStep) * columns.length + place;
    for (int row = 0; row < count; row++, cell += stride) {
      int length = starts[cell + 1] - starts[cell];
      if (!Words.equal(bytes, starts[cell], rows, cursors[row], length)) {
        return row;
      }
      cursors[row] += length;
    }
    return count;
  }

  /** Says that so many rows followed the habit. */
  void confirm(int rows) {
    last += rows * lastStep;
  }

  int last() {
    return last;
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
      bytes = end + Words.SLACK < bytes.length ? bytes : Arrays.copyOf(bytes, 2 * end);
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
