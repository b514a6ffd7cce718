package org.lsar.core.internal.prepare;

import org.lsar.core.series.Values;

/** A range of an array, which a pass may read in place. */
public record ArrayValues(double[] array, int start, long size) implements Values {
  @Override
  public void read(long from, double[] into, int offset, int count) {
    System.arraycopy(array, Math.toIntExact(start + from), into, offset, count);
  }
}
