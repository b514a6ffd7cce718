package org.lsar.core.internal.linalg;

import java.util.Optional;

/** The Durbin-Levinson recursion between AR coefficients, partial and plain autocorrelations. */
public final class Levinson {
  /** A partial autocorrelation this close to ±1 is a unit root that rounding has moved. */
  private static final double UNIT_ROOT_MARGIN = 1e-13;

  private Levinson() {}

  /** The coefficients of the next higher order, whose last is {@code partial}. */
  public static double[] extend(double[] coefficients, double partial) {
    int order = coefficients.length;
    double[] next = new double[order + 1];
    for (int i = 0; i < order; i++) {
      next[i] = coefficients[i] - partial * coefficients[order - 1 - i];
    }
    next[order] = partial;
    return next;
  }

  /** The partial autocorrelations of an AR model from lag 1, or empty if it is not stationary. */
  public static Optional<double[]> partials(double[] coefficients) {
    double[] work = coefficients.clone();
    for (int last = work.length - 1; last >= 0; last--) {
      double partial = work[last];
      if (!(Math.abs(partial) < 1 - UNIT_ROOT_MARGIN)) {
        return Optional.empty();
      }
      double factor = 1 / ((1 - partial) * (1 + partial));
      for (int i = 0, j = last - 1; i <= j; i++, j--) {
        double front = work[i];
        double back = work[j];
        work[i] = (front + partial * back) * factor;
        work[j] = (back + partial * front) * factor;
      }
    }
    return Optional.of(work);
  }

  /**
   * Whether {@link #partials} would find a model stationary, for one of hundreds of lags. The later
   * half of the coefficients is held in reverse, so that the JIT can vectorise the steps.
   */
  public static boolean isStationary(double[] coefficients) {
    double[] front = coefficients.clone();
    double[] back = Kernels.reversed(coefficients, coefficients.length);
    for (int last = coefficients.length - 1; last >= 0; last--) {
      double partial = back[0];
      if (!(Math.abs(partial) < 1 - UNIT_ROOT_MARGIN)) {
        return false;
      }
      int half = (last + 1) / 2;
      back[half] = front[last - half];
      System.arraycopy(back, 1, back, 0, half);
      stepDown(front, back, partial, half);
    }
    return true;
  }

  private static void stepDown(double[] front, double[] back, double partial, int count) {
    double factor = 1 / ((1 - partial) * (1 + partial));
    for (int i = 0; i < count; i++) {
      double own = front[i];
      double mirror = back[i];
      front[i] = (own + partial * mirror) * factor;
      back[i] = (mirror + partial * own) * factor;
    }
  }

  /** The Yule-Walker partial autocorrelations from lag 1, given autocorrelations from lag 0. */
  public static double[] yuleWalker(double[] acf) {
    double[] partials = new double[acf.length - 1];
    double[] coefficients = new double[0];
    double variance = acf[0];
    for (int lag = 1; lag < acf.length && variance > 0; lag++) {
      double unexplained = acf[lag];
      for (int i = 1; i < lag; i++) {
        unexplained -= coefficients[i - 1] * acf[lag - i];
      }
      double partial = unexplained / variance;
      partials[lag - 1] = partial;
      coefficients = extend(coefficients, partial);
      variance *= (1 - partial) * (1 + partial);
    }
    return partials;
  }
}
