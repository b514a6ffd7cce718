package org.lsar.core.engine;

import java.util.Arrays;

/** A vector of {@link WideSum}s in two flat arrays. */
final class WideVector {
  final double[] high;
  final double[] low;

  WideVector(int length) {
    this(new double[length]);
  }

  /** Takes over the array. */
  WideVector(double[] values) {
    high = values;
    low = new double[values.length];
  }

  WideSum load(int index, WideSum into) {
    return into.set(high[index], low[index]);
  }

  void store(int index, WideSum value) {
    high[index] = value.high();
    low[index] = value.low();
  }

  /** Adds the leading entries of a vector that is at least as long. */
  void add(WideVector other) {
    WideSum sum = new WideSum();
    for (int i = 0; i < high.length; i++) {
      load(i, sum).add(other.high[i], other.low[i]);
      store(i, sum);
    }
  }

  /** Adds {@code factor} times x. */
  void addScaled(double factor, double[] x) {
    WideSum sum = new WideSum();
    for (int i = 0; i < high.length; i++) {
      load(i, sum).addProduct(factor, x[i]);
      store(i, sum);
    }
  }

  /** The lower triangle of a square matrix of zeros. */
  static WideVector[] triangle(int size) {
    WideVector[] rows = new WideVector[size];
    Arrays.setAll(rows, row -> new WideVector(row + 1));
    return rows;
  }
}
