package org.lsar.core.pacf;

import java.util.Arrays;
import org.lsar.core.Monitor;
import org.lsar.core.engine.LaggedProducts;
import org.lsar.core.prepare.Prepared;
import org.lsar.core.prepare.Views;
import org.lsar.core.series.Values;

/** The autocorrelation function, with the divisor n at every lag. */
final class Acf {
  private Acf() {}

  /** The autocorrelations from lag 0, by a pass of their own. */
  static double[] of(Prepared series, int maxLag, Monitor monitor) {
    if (!series.hasGaps()) {
      return normalised(LaggedProducts.of(series, maxLag, monitor));
    }
    // As R does, use every pair that is present, and correct for the pairs that are not.
    Values filled = Views.map(series, value -> Double.isNaN(value) ? 0 : value);
    Values present = Views.map(series, value -> Double.isNaN(value) ? 0 : 1);
    double[] products = LaggedProducts.of(filled, maxLag, monitor.part(0, 0.5));
    double[] pairs = LaggedProducts.of(present, maxLag, monitor.part(0.5, 1));
    Arrays.setAll(products, lag -> products[lag] / (Math.rint(pairs[lag]) + lag));
    return normalised(products);
  }

  static double[] normalised(double[] products) {
    double[] acf = new double[products.length];
    acf[0] = 1;
    for (int lag = 1; lag < acf.length && products[0] > 0; lag++) {
      acf[lag] = Math.max(-1, Math.min(1, products[lag] / products[0]));
    }
    return acf;
  }

  /** z √((1 + 2 Σ r²) / n), with the sum over the lags below each. */
  static double[] bartlettBands(double[] acf, double z, long n) {
    double[] bands = new double[acf.length];
    double sum = 1;
    for (int lag = 1; lag < acf.length; lag++) {
      bands[lag] = z * Math.sqrt(sum / n);
      sum += 2 * acf[lag] * acf[lag];
    }
    return bands;
  }
}
