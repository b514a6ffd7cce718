package org.lsar.cli.csv;

import org.lsar.core.job.rows.Spool;
import org.lsar.core.job.rows.SpooledColumn;

/** The line of each data row. Only the rows at which the count jumps are stored. */
final class LineNumbers implements AutoCloseable {
  private final Spool spool = new Spool(1 << 22);
  private final SpooledColumn jumps = spool.newColumn();
  private long rows;
  private long expected = -1;

  /** The stretch of rows that was last asked for; the jump that ends it follows {@code current}. */
  private long current = -1;

  private long currentRow;
  private long currentLine;
  private long nextRow;

  /** Adds so many rows on the lines from one on. */
  void add(long line, int count) {
    if (line != expected && count > 0) {
      jumps.add((double) rows);
      jumps.add((double) line);
    }
    expected = count > 0 ? line + count : expected;
    rows += count;
  }

  long rows() {
    return rows;
  }

  /** The line of a row from 0. Rows that are asked for in their order need no search. */
  synchronized long lineOf(long row) {
    if (current < 0 || row < currentRow || row >= nextRow) {
      current = current >= 0 && row == nextRow && row < rows ? current + 1 : search(row);
      currentRow = stored(2 * current);
      currentLine = stored(2 * current + 1);
      nextRow = 2 * current + 2 < jumps.size() ? stored(2 * current + 2) : Long.MAX_VALUE;
    }
    return currentLine + row - currentRow;
  }

  private long search(long row) {
    long low = 0;
    long high = jumps.size() / 2 - 1;
    while (low < high) {
      long middle = (low + high + 1) / 2;
      if (stored(2 * middle) <= row) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }

  private long stored(long index) {
    return (long) jumps.copy(index, 1)[0];
  }

  @Override
  public void close() {
    spool.close();
  }
}
