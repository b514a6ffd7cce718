package org.lsar.core.auto.term;

import java.util.Arrays;
import org.lsar.core.internal.pattern.Statistics;

/**
 * Makes a regression one of the log of the mean, by iteratively reweighted least squares with a
 * negative binomial variance.
 */
final class LogLink {
  private LogLink() {}

  /**
   * The first response: the logs of values that are moved halfway to their mean. None may be
   * negative.
   */
  static double[] start(double[] values) {
    double[] logs = relative(values);
    Arrays.setAll(logs, i -> 2 * Math.log((logs[i] + 1) / 2));
    return logs;
  }

  /**
   * The working residuals of some fitted logs.
   *
   * @param weights receives theirs
   */
  static double[] residuals(double[] values, double[] fitted, double[] weights) {
    double[] factors = new double[values.length];
    Arrays.setAll(factors, i -> Math.exp(fitted[i]));
    double[] means = relative(factors);
    double[] residuals = relative(values);
    for (int i = 0; i < values.length; i++) {
      // A sale where next to none was expected must not throw the level filter far off.
      double slope = means[i] > 0.2 ? means[i] : 0.2;
      residuals[i] = (residuals[i] - means[i]) / slope;
      weights[i] = 2 * slope / (slope + 1);
    }
    return residuals;
  }

  /** The values over their mean. */
  private static double[] relative(double[] values) {
    double mean = Statistics.mean(values);
    double[] shares = new double[values.length];
    Arrays.setAll(shares, i -> mean > 0 ? values[i] / mean : 1);
    return shares;
  }
}
