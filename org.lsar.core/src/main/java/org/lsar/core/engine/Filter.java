package org.lsar.core.engine;

import java.util.Arrays;
import org.lsar.core.Monitor;
import org.lsar.core.work.Parallel;

/** Moving weighted sums of a series, such as the residuals of an autoregression. */
public final class Filter {
  private static final int BLOCK = 1024;

  private Filter() {}

  /**
   * The residuals y[t] − Σ φ[i] y[t − 1 − i], as long as the series. They are NaN for the first p
   * values and wherever a lag is missing.
   */
  public static double[] residuals(double[] series, double[] coefficients, Monitor monitor) {
    int order = coefficients.length;
    double[] residuals = new double[series.length];
    Arrays.fill(residuals, 0, Math.min(order, series.length), Double.NaN);
    Parallel.mapRanges(
        monitor,
        Math.max(0, series.length - order),
        16 * BLOCK,
        () -> {
          double[] sums = new double[BLOCK];
          double[] lagged = new double[BLOCK];
          return (from, to) -> {
            for (int start = order + (int) from; start < order + to; start += BLOCK) {
              monitor.checkCancelled();
              int count = (int) Math.min(BLOCK, order + to - start);
              System.arraycopy(series, start, sums, 0, count);
              for (int lag = 1; lag <= order; lag++) {
                System.arraycopy(series, start - lag, lagged, 0, count);
                Kernels.addScaled(sums, -coefficients[lag - 1], lagged, count);
              }
              System.arraycopy(sums, 0, residuals, start, count);
            }
            return to;
          };
        });
    return residuals;
  }
}
