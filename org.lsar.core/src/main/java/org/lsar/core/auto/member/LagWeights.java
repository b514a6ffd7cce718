package org.lsar.core.auto.member;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.lsar.core.Monitor;
import org.lsar.core.internal.linalg.Kernels;

/**
 * The coefficients of an autoregression, ready to weigh the past. Its far lags are mostly means
 * over stretches, so each stretch of equal coefficients costs one difference of running sums.
 */
final class LagWeights {
  /** Coefficients that differ by less than this differ by rounding. */
  private static final double EQUAL = 1e-14;

  /** A stretch takes about as long as so many single lags. */
  private static final int STRETCH_COST = 3;

  /** So many steps can be forecast without a copy of the past. */
  private static final int ROOM = 64;

  private final double[] coefficients;

  /**
   * The index of the first coefficient of each stretch, and the end of the last. Those before the
   * first are weighed one by one.
   */
  private final int[] edges;

  /** For coefficients from lag 1. */
  LagWeights(double[] coefficients) {
    this.coefficients = coefficients;
    int[] all =
        Kernels.where(
            coefficients.length + 1,
            i ->
                i == 0
                    || i == coefficients.length
                    || Math.abs(coefficients[i] - coefficients[i - 1]) > EQUAL);
    int best = 0;
    for (int i = 1; i < all.length; i++) {
      best = all[i] - STRETCH_COST * i < all[best] - STRETCH_COST * best ? i : best;
    }

    edges = Arrays.copyOfRange(all, best, all.length);
  }

  /** The values that are weighed. Not thread-safe. */
  final class Past {
    /** From the newest to the oldest, with room in front. */
    private final double[] values = new double[2 * coefficients.length + 2 * ROOM];

    /** The sum from each place to the oldest value, each less a base that keeps the sums small. */
    private final double[] sums = new double[values.length + 1];

    private double base;
    private int newest;

    /** Starts with a value for each lag from 1. */
    Past(IntToDoubleFunction atLag) {
      for (int i = 0; i < coefficients.length; i++) {
        values[i] = atLag.applyAsDouble(i + 1);
      }
      makeRoom();
    }

    private void makeRoom() {
      int start = values.length - coefficients.length;
      System.arraycopy(values, newest, values, start, coefficients.length);
      newest = start;
      base = values[start];
      for (int i = values.length - 1; i >= start; i--) {
        sums[i] = sums[i + 1] + (values[i] - base);
      }
    }

    void add(double value) {
      if (newest == ROOM) {
        makeRoom();
      }
      put(value);
    }

    private void put(double value) {
      values[--newest] = value;
      sums[newest] = sums[newest + 1] + (value - base);
    }

    double weighed() {
      double sum = Kernels.dot(coefficients, 0, values, newest, edges[0]);
      for (int i = 1; i < edges.length; i++) {
        int from = edges[i - 1];
        int to = edges[i];
        sum += coefficients[from] * (sums[newest + from] - sums[newest + to] + (to - from) * base);
      }
      return sum;
    }

    /**
     * The next values, each of which is the weighed past plus a number. The past stays as it is.
     */
    double[] extend(int horizon, IntToDoubleFunction added, Monitor monitor) {
      int start = newest;
      Past own = horizon <= ROOM ? this : new Past(lag -> values[start + lag - 1]);
      double[] path = new double[horizon];
      for (int step = 0; step < horizon; step++) {
        path[step] = own.weighed() + added.applyAsDouble(step);
        if (horizon <= ROOM) {
          put(path[step]);
        } else {
          monitor.checkCancelled();
          own.add(path[step]);
        }
      }
      newest = start;
      return path;
    }
  }
}
