package org.lsar.core.anomaly;

import java.util.Arrays;
import org.lsar.core.Monitor;
import org.lsar.core.internal.linalg.Kernels;
import org.lsar.core.internal.runtime.Parallel;

/**
 * The leverage of any window under a fit: its squared Mahalanobis distance from the fitted ones,
 * scaled to a mean of 1. The sums are direct, so no later value touches even a score's rounding.
 */
final class WindowLeverage {
  private static final int CHUNK = 256;

  private final double centre;
  private final double[][] filters;

  private WindowLeverage(LagFit fit) {
    centre = fit.centre();
    filters = new double[fit.fits().maxOrder()][];
    double factor = Math.sqrt((double) fit.fits().rows() / filters.length) / fit.unit();
    for (int i = 0; i < filters.length; i++) {
      double[] weights = fit.fits().whiteningWeights(i);
      filters[i] = new double[(i + 4) / 4 * 4];
      Kernels.addScaled(filters[i], factor, weights, weights.length);
    }
  }

  /** Fits the windows of so many values, a multiple of 4. */
  static WindowLeverage of(double[] values, int window, double blur, Monitor monitor) {
    return new WindowLeverage(
        LagFit.of(
            values,
            window,
            blur,
            (fit, sample) -> {
              double[] scores = new WindowLeverage(fit).scores(sample, monitor);
              double[] centred = new double[sample.length];
              System.arraycopy(scores, 0, centred, window / 2, scores.length);
              return centred;
            },
            monitor));
  }

  /** The score of the window that starts with each value. */
  double[] scores(double[] values, Monitor monitor) {
    int window = filters.length;
    double[] scores = new double[Math.max(0, values.length - window + 1)];
    Parallel.mapRanges(
        monitor.silent(),
        scores.length,
        64 * CHUNK,
        () -> {
          int size = Math.min(CHUNK, scores.length);
          double[][] lags = new double[window][size];
          double[] centred = new double[size + window - 1];
          double[] whitened = new double[size];
          double[] sums = new double[size];
          return (from, to) -> {
            for (int start = (int) from; start < to; start += size) {
              int count = Math.min(size, (int) to - start);
              for (int i = 0; i < count + window - 1; i++) {
                centred[i] = values[start + i] - centre;
              }
              for (int lag = 0; lag < window; lag++) {
                System.arraycopy(centred, window - 1 - lag, lags[lag], 0, count);
              }
              sumSquares(lags, whitened, sums);
              System.arraycopy(sums, 0, scores, start, count);
            }
            return to;
          };
        });
    return scores;
  }

  private void sumSquares(double[][] lags, double[] whitened, double[] sums) {
    Arrays.fill(sums, 0);
    for (double[] filter : filters) {
      Arrays.fill(whitened, 0);
      for (int lag = 0; lag < filter.length; lag += 4) {
        addFour(whitened, filter, lags, lag);
      }
      Kernels.addSquares(sums, 1, whitened);
    }
  }

  private static void addFour(double[] sums, double[] weights, double[][] lags, int first) {
    double a = weights[first];
    double b = weights[first + 1];
    double c = weights[first + 2];
    double d = weights[first + 3];
    double[] w = lags[first];
    double[] x = lags[first + 1];
    double[] y = lags[first + 2];
    double[] z = lags[first + 3];
    for (int i = 0; i < sums.length; i++) {
      sums[i] += (a * w[i] + b * x[i]) + (c * y[i] + d * z[i]);
    }
  }
}
