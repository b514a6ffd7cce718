package org.lsar.core.job.rows;

import org.lsar.core.series.Values;

/** Reads a column from start to end, a value at a time. */
public final class ColumnReader {
  private static final int BLOCK = 4096;

  private final Values values;
  private final double[] block;
  private long nextRow;
  private int position;

  public ColumnReader(Values values) {
    this.values = values;
    block = new double[(int) Math.min(BLOCK, values.size())];
    position = block.length;
  }

  public double next() {
    if (position == block.length) {
      int count = (int) Math.min(block.length, values.size() - nextRow);
      values.read(nextRow, block, 0, count);
      nextRow += count;
      position = 0;
    }
    return block[position++];
  }
}
