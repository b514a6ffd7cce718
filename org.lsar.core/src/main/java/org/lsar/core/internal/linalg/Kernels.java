package org.lsar.core.internal.linalg;

import java.util.Arrays;
import java.util.function.IntPredicate;

/** The innermost loops. */
public final class Kernels {
  private Kernels() {}

  /** Σ a[aFrom + i] b[bFrom + i], in four chains so that the additions overlap. */
  public static double dot(double[] a, int aFrom, double[] b, int bFrom, int length) {
    double sum0 = 0;
    double sum1 = 0;
    double sum2 = 0;
    double sum3 = 0;
    int i = 0;
    for (; i < length - 3; i += 4) {
      sum0 += a[aFrom + i] * b[bFrom + i];
      sum1 += a[aFrom + i + 1] * b[bFrom + i + 1];
      sum2 += a[aFrom + i + 2] * b[bFrom + i + 2];
      sum3 += a[aFrom + i + 3] * b[bFrom + i + 3];
    }
    for (; i < length; i++) {
      sum0 += a[aFrom + i] * b[bFrom + i];
    }
    return (sum0 + sum1) + (sum2 + sum3);
  }

  /**
   * Sets {@code sums[at + k]} to Σ a[i] b[i − k] for k = 0..7, over i from {@code from} up to
   * {@code to}. Eight separate sums keep the processor's adders busy, and one index spares it the
   * addresses.
   */
  public static void eightLags(double[] a, double[] b, int from, int to, double[] sums, int at) {
    double sum0 = 0;
    double sum1 = 0;
    double sum2 = 0;
    double sum3 = 0;
    double sum4 = 0;
    double sum5 = 0;
    double sum6 = 0;
    double sum7 = 0;
    for (int i = from; i < to; i++) {
      double value = a[i];
      sum0 += value * b[i];
      sum1 += value * b[i - 1];
      sum2 += value * b[i - 2];
      sum3 += value * b[i - 3];
      sum4 += value * b[i - 4];
      sum5 += value * b[i - 5];
      sum6 += value * b[i - 6];
      sum7 += value * b[i - 7];
    }
    sums[at] = sum0;
    sums[at + 1] = sum1;
    sums[at + 2] = sum2;
    sums[at + 3] = sum3;
    sums[at + 4] = sum4;
    sums[at + 5] = sum5;
    sums[at + 6] = sum6;
    sums[at + 7] = sum7;
  }

  /** The plain sum, for hot code, where a stream is far slower. */
  public static double sum(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum;
  }

  /** The numbers from 0 up to a limit that pass a test. */
  public static int[] where(int limit, IntPredicate test) {
    int[] passed = new int[limit];
    int count = 0;
    for (int i = 0; i < limit; i++) {
      if (test.test(i)) {
        passed[count++] = i;
      }
    }
    return count == limit ? passed : Arrays.copyOf(passed, count);
  }

  /** Adds {@code factor} times the squares of x to y. */
  public static void addSquares(double[] y, double factor, double[] x) {
    for (int i = 0; i < y.length; i++) {
      y[i] += factor * x[i] * x[i];
    }
  }

  /** The values in reverse, followed by zeros up to {@code length}. */
  public static double[] reversed(double[] values, int length) {
    double[] reversed = new double[length];
    for (int i = 0; i < values.length; i++) {
      reversed[i] = values[values.length - 1 - i];
    }
    return reversed;
  }

  /** Multiplies y by x, entry by entry. */
  public static void multiply(double[] y, double[] x) {
    for (int i = 0; i < y.length; i++) {
      y[i] *= x[i];
    }
  }

  /**
   * Adds {@code factor} times x to y. The JIT vectorises a loop only if all its arrays share one
   * index, which is why there are no offsets.
   */
  public static void addScaled(double[] y, double factor, double[] x, int length) {
    for (int i = 0; i < length; i++) {
      y[i] += factor * x[i];
    }
  }
}
