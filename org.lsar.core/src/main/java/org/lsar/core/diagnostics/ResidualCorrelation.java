package org.lsar.core.diagnostics;

import java.util.Arrays;
import org.lsar.core.Monitor;
import org.lsar.core.engine.LaggedProducts;
import org.lsar.core.prepare.Views;
import org.lsar.core.series.Values;

/** The autocorrelations of residuals. A missing residual keeps its place and joins no pair. */
final class ResidualCorrelation {
  private final double[] acf;
  private final double[] pairs;
  private final long count;

  /**
   * Residuals that are only rounding, or all equal, pass a {@code spread} of 0 and get an ACF of 0.
   */
  ResidualCorrelation(
      double[] residuals, long count, double mean, double spread, int lags, Monitor monitor) {
    this.count = count;
    Values values = Values.of(residuals);
    acf = new double[lags + 1];
    acf[0] = 1;
    if (spread > 0) {
      double[] products =
          LaggedProducts.of(
              Views.map(values, value -> Double.isNaN(value) ? 0 : (value - mean) / spread),
              lags,
              monitor.part(0, 0.5));
      Arrays.setAll(acf, lag -> products[lag] / products[0]);
    }
    if (isUnbroken(residuals, count)) {
      pairs = new double[lags + 1];
      Arrays.setAll(pairs, lag -> count - lag);
    } else {
      pairs =
          LaggedProducts.of(
              Views.map(values, value -> Double.isNaN(value) ? 0 : 1), lags, monitor.part(0.5, 1));
    }
  }

  private static boolean isUnbroken(double[] residuals, long count) {
    int end = 0;
    while (Double.isNaN(residuals[end])) {
      end++;
    }
    int start = end;
    while (end < residuals.length && !Double.isNaN(residuals[end])) {
      end++;
    }
    return end - start == count;
  }

  double[] acf() {
    return acf.clone();
  }

  /** The Ljung-Box statistic of the lags 1..{@code lags}. */
  double statistic(int lags) {
    double sum = 0;
    for (int lag = 1; lag <= lags; lag++) {
      sum += pairs[lag] < 0.5 ? 0 : acf[lag] * acf[lag] / pairs[lag];
    }
    return count * (count + 2.0) * sum;
  }
}
