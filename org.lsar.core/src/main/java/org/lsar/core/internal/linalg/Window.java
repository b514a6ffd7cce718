package org.lsar.core.internal.linalg;

import java.util.Arrays;

/** The last few values of a stream, held side by side so that a weighted sum is one loop. */
public final class Window {
  private final int length;

  /** Each value stands twice, {@code length} apart. */
  private final double[] ring;

  private int newest;

  /** A window of zeros. */
  public Window(int length) {
    this.length = length;
    ring = new double[2 * length];
  }

  /** Adds a value and forgets the oldest. */
  public void add(double value) {
    if (length > 0) {
      newest = (newest == 0 ? length : newest) - 1;
      ring[newest] = value;
      ring[newest + length] = value;
    }
  }

  /** The value added {@code lag} steps ago, where 1 is the newest. */
  public double get(int lag) {
    return ring[newest + lag - 1];
  }

  /** The sum of the values, newest first, times the weights. */
  public double weigh(double[] weights) {
    return weights.length == 0 ? 0 : Kernels.dot(weights, 0, ring, newest, weights.length);
  }

  /** A copy of the values. */
  public double[] oldestFirst() {
    double[] values = new double[length];
    Arrays.setAll(values, i -> get(length - i));
    return values;
  }
}
