package org.lsar.core.anomaly;

import java.util.Arrays;
import org.lsar.core.Monitor;
import org.lsar.core.internal.lag.Convolution;
import org.lsar.core.internal.linalg.Kernels;
import org.lsar.core.internal.linalg.NestedFits;
import org.lsar.core.internal.pattern.Statistics;
import org.lsar.core.internal.prepare.GapSolver;

/** Tells a row from its neighbours. Every array that it is given holds at least 2 p values. */
final class Autoregression {
  /** From 32 on, {@link Convolution} takes an FFT, whose rounding depends on later rows. */
  static final int MAX_ORDER = 31;

  private static final double BLUR = 1e-3;

  /** The fit leaves out rows that miss by so many standard deviations. */
  private static final double OUTLYING = 4;

  private final double centre;
  private final double[] coefficients;

  /** The weights of a one-step error, newest value first. */
  private final double[] filter;

  /** The running sums of their squares. */
  private final double[] energies;

  private Autoregression(LagFit fit) {
    NestedFits fits = fit.fits();
    int order = 0;
    double penalty = Math.log((double) fits.rows()) / (double) fits.rows();
    for (int p = 1; p <= fits.maxOrder(); p++) {
      order = Math.log(fits.rss(order) / fits.rss(p)) > penalty * (p - order) ? p : order;
    }
    centre = fit.centre();
    coefficients = fits.coefficients(order);
    filter = Kernels.reversed(Convolution.residualWeights(coefficients), order + 1);
    energies = new double[order + 1];
    Arrays.setAll(energies, k -> Kernels.dot(filter, 0, filter, 0, k + 1));
  }

  /** Fits complete values, with the order that has the least BIC. */
  static Autoregression of(double[] values, Monitor monitor) {
    return new Autoregression(
        LagFit.of(
            values,
            Math.max(1, Math.min(MAX_ORDER, values.length / 8)),
            BLUR,
            (fit, sample) -> {
              double[] misses = new Autoregression(fit).misses(sample, monitor);
              double limit = OUTLYING * Statistics.medianScale(Samples.scattered(misses));
              Arrays.setAll(
                  misses, row -> Math.abs(misses[row]) > limit ? Math.abs(misses[row]) : 0);
              return misses;
            },
            monitor));
  }

  int order() {
    return coefficients.length;
  }

  /** What the rows before one, of which there are at least p, lead one to expect. */
  double predict(double[] values, int row) {
    double sum = centre;
    for (int lag = 1; lag <= order(); lag++) {
      sum += coefficients[lag - 1] * (values[row - lag] - centre);
    }
    return sum;
  }

  /** The one-step errors; 0 for the first p rows. */
  double[] errors(double[] values, Monitor monitor) {
    double[] errors = Convolution.residuals(values, coefficients, monitor.silent());
    double constant = centre * Arrays.stream(filter).sum();
    for (int row = 0; row < errors.length; row++) {
      errors[row] = row < order() ? 0 : errors[row] - constant;
    }
    return errors;
  }

  /** How far each row lies from what both sides suggest, scaled to vary as the errors do. */
  double[] misses(double[] values, Monitor monitor) {
    int order = order();
    double[] misses = laterMisses(values, monitor);
    // An autoregression is the same backwards, which serves the rows that have no error.
    double[] head = Kernels.reversed(Arrays.copyOf(values, 2 * order), 2 * order);
    double[] backwards = laterMisses(head, monitor);
    for (int row = 0; row < order; row++) {
      misses[row] = backwards[2 * order - 1 - row];
    }
    return misses;
  }

  private double[] laterMisses(double[] values, Monitor monitor) {
    int order = order();
    double[] errors = errors(values, monitor);
    double[] sums =
        Convolution.residuals(
            Kernels.reversed(Arrays.copyOf(errors, errors.length + order), errors.length + order),
            coefficients,
            monitor.silent());
    for (int row = 0; row < errors.length; row++) {
      errors[row] = sums[sums.length - 1 - row] / norm(row, errors.length);
    }
    return errors;
  }

  private double norm(int row, int rows) {
    return Math.sqrt(energies[Math.min(order(), row < order() ? row : rows - 1 - row)]);
  }

  /** What both sides suggest for each row. */
  double[] interpolated(double[] values, Monitor monitor) {
    double[] misses = misses(values, monitor);
    Arrays.setAll(misses, row -> values[row] - misses[row] / norm(row, values.length));
    return misses;
  }

  /** A copy of a stretch that has a value, with expectations in its gaps. */
  double[] filled(double[] stretch) {
    // The solver needs a value at each end. One that lies this far out has almost no pull.
    int room = Double.isNaN(stretch[0] + stretch[stretch.length - 1]) ? 16 * (order() + 4) : 0;
    double[] centred = new double[stretch.length + 2 * room];
    Arrays.fill(centred, Double.NaN);
    for (int row = 0; row < stretch.length; row++) {
      centred[room + row] = stretch[row] - centre;
    }
    double[] ends = Arrays.stream(centred).filter(value -> !Double.isNaN(value)).toArray();
    centred[0] = ends[0];
    centred[centred.length - 1] = ends[ends.length - 1];
    double[] solved = GapSolver.expected(filter, centred);
    double[] filled = new double[stretch.length];
    Arrays.setAll(
        filled, row -> Double.isNaN(stretch[row]) ? solved[room + row] + centre : stretch[row]);
    return filled;
  }
}
