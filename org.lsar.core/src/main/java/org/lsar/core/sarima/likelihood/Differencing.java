package org.lsar.core.sarima.likelihood;

import java.util.Arrays;
import org.lsar.core.Monitor;
import org.lsar.core.internal.filter.Polynomials;
import org.lsar.core.internal.linalg.Kernels;

/** Chooses differences by tests, since likelihoods of differently differenced series differ. */
public final class Differencing {
  private static final double STRONG_SEASON = 0.55;

  /** The 5% point of the KPSS statistic around a level. */
  private static final double KPSS_LIMIT = 0.463;

  private final double[] values;
  private final int period;

  public Differencing(Sample sample, int period, Monitor monitor) {
    values = sample.filled(period).unexplained(monitor);
    this.period = period;
  }

  /** D: 1 if a seasonal pattern explains most of the variation around the trend, and else 0. */
  public int seasonal() {
    return ClassicalDecomposition.seasonalStrength(values, period) > STRONG_SEASON ? 1 : 0;
  }

  /** d: the fewest after which the KPSS test accepts a steady level, with d + D at most 2. */
  public int ordinary(int seasonal) {
    int count = 0;
    while (count + seasonal < 2
        && wanders(Polynomials.apply(Polynomials.differences(count, seasonal, period), values))) {
      count++;
    }
    return count;
  }

  private boolean wanders(double[] series) {
    int rows = series.length;
    double mean = Arrays.stream(series).average().orElse(0);
    double[] centred = Arrays.stream(series).map(value -> value - mean).toArray();
    double variance = Kernels.dot(centred, 0, centred, 0, rows);
    if (variance <= 1e-26 * Kernels.dot(values, 0, values, 0, values.length)) {
      return false;
    }
    int lags = (int) (3 * Math.sqrt(rows) / 13);
    for (int lag = 1; lag <= lags; lag++) {
      variance += 2 * (1 - lag / (lags + 1.0)) * Kernels.dot(centred, 0, centred, lag, rows - lag);
    }
    double sum = 0;
    double squares = 0;
    for (double value : centred) {
      sum += value;
      squares += sum * sum;
    }
    return squares > KPSS_LIMIT * rows * variance;
  }
}
