package org.lsar.core.auto.term;

import java.util.Arrays;
import org.lsar.core.internal.pattern.Statistics;

/**
 * Makes a regression one of the log of the mean, by iteratively reweighted least squares with a
 * negative binomial variance. It keeps the working response in the last column of the rows.
 */
final class LogLink {
  private final double[][] rows;
  private final int last;

  /** The values over their mean. */
  private final double[] values;

  /** Starts from the logs of values that are moved halfway to their mean. None may be negative. */
  LogLink(double[][] rows) {
    this.rows = rows;
    last = rows[0].length - 1;
    values = new double[rows.length];
    Arrays.setAll(values, i -> rows[i][last]);
    double mean = Statistics.mean(values);
    for (int i = 0; i < rows.length; i++) {
      values[i] = mean > 0 ? values[i] / mean : 1;
rows[i][last] = 2 * Math.log((values[i] + 1) / 2);
    }
  }

  /** Renews the response and the residuals of a fit, and returns the weights for the next. */
  double[] update(double[] residuals) {
    double[] means = new double[rows.length];
    for (int i = 0; i < rows.length; i++) {
      means[i] = Math.exp(rows[i][last] - residuals[i]);
    }
    double level = 1 / Statistics.mean(means);
    double[] weights = new double[rows.length];
    for (int i = 0; i < rows.length; i++) {
      double mean = level * means[i];
      // A sale where next to none was expected must not throw the level filter far off.
      double slope = Math.max(mean, 0.2);
      double residual = (values[i] - mean) / slope;
      rows[i][last] += residual - residuals[i];
      residuals[i] = residual;
      weights[i] = 2 * slope / (slope + 1);
    }
    return weights;
  }
}
