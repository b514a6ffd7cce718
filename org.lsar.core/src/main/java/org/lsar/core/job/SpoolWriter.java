package org.lsar.core.job;

import org.lsar.core.series.Values;
import org.lsar.core.spool.Spool;
import org.lsar.core.spool.SpooledColumn;

/** Fills a column of a spool that other threads write to as well. */
final class SpoolWriter {
  private final Spool spool;
  private final SpooledColumn column;
  private final double[] block;
  private int count;

  SpoolWriter(Spool spool, long rows) {
    this.spool = spool;
    column = spool.newColumn();
    block = new double[(int) Math.min(Reader.BLOCK, rows)];
  }

  void add(double value) {
    block[count++] = value;
    if (count == block.length) {
      flush();
    }
  }

  Values finish() {
    flush();
    return column;
  }

  private void flush() {
    synchronized (spool) {
      for (int i = 0; i < count; i++) {
        column.add(block[i]);
      }
    }
    count = 0;
  }
}
