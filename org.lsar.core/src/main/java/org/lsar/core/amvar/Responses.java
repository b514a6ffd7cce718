package org.lsar.core.amvar;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.lsar.core.Monitor;
import org.lsar.core.internal.linalg.Kernels;

/** The errors of a model's forecasts, from its impulse responses. */
final class Responses {
  /** Responses decay into subnormal numbers, on which processors are very slow. */
  private static final double DECAYED = 1e-100;

  private Responses() {}

  /**
   * The standard errors of the forecasts, by column and step: the diagonal of Σ Ψ Σ Ψ′. An
   * estimated drift adds that of (Σ Ψ) Σ (Σ Ψ)′ / n, since its error is the same shock at every
   * step.
   */
  static double[][] standardErrors(AmvarModel model, int horizon, Monitor monitor) {
    List<double[]> shocks = model.shocks();
    double[] units = units(model);
    double[][] errors = new double[units.length][horizon];
    double[][] ofDrift = new double[units.length][horizon];
    for (int index = 0; index < shocks.size(); index++) {
      addSquares(model, shocks.get(index), units, errors, ofDrift, monitor);
      monitor.progress((index + 1.0) / shocks.size());
    }
    for (int i = 0; i < units.length; i++) {
      double sum = 0;
      double driftVariance = model.driftVariance(i);
      double summedSquares = 0;
      for (int step = 0; step < horizon; step++) {
        sum += errors[i][step];
        summedSquares += driftVariance > 0 ? ofDrift[i][step] : 0;
        errors[i][step] = units[i] * Math.sqrt(sum + driftVariance * summedSquares);
      }
    }
    return errors;
  }

  /** Draws the errors of a column's forecasts, which have those standard errors. */
  static double[] draw(AmvarModel model, int column, int horizon, RandomGenerator random) {
    double[] drift = new double[model.columns().size()];
    addShock(model, Math.sqrt(model.driftVariance(column)), random, drift);
    JointRecursion recursion = JointRecursion.atRest(model);
    double[] row = new double[drift.length];
    double[] errors = new double[horizon];
    for (int step = 0; step < horizon; step++) {
      Arrays.setAll(row, i -> recursion.expected(i) + drift[i]);
      addShock(model, 1, random, row);
      recursion.accept(row);
      errors[step] = row[column];
    }
    return errors;
  }

  private static void addShock(AmvarModel model, double size, RandomGenerator random, double[] to) {
    for (double[] shock : model.shocks()) {
      Kernels.addScaled(to, size * random.nextGaussian(), shock, to.length);
    }
  }

  /** The size of each column's error, in which unit squares cannot overflow early. */
  static double[] units(AmvarModel model) {
    double[][] covariance = model.covariance();
    double[] units = new double[covariance.length];
    Arrays.setAll(units, i -> covariance[i][i] > 0 ? Math.sqrt(covariance[i][i]) : 1);
    return units;
  }

  /** Adds a shock's squared responses, and the growth of the square of their running sum. */
  private static void addSquares(
      AmvarModel model,
      double[] shock,
      double[] units,
      double[][] squares,
      double[][] growth,
      Monitor monitor) {
    JointRecursion recursion = JointRecursion.atRest(model);
    double[] response = new double[shock.length];
    double[] summed = new double[shock.length];
    int quiet = 0;
    for (int step = 0; step < squares[0].length && quiet <= model.memory(); step++) {
      monitor.checkCancelled();
      quiet++;
      for (int i = 0; i < response.length; i++) {
        double value = step == 0 ? shock[i] : recursion.expected(i);
        double relative = value / units[i];
        response[i] = Math.abs(relative) < DECAYED ? 0 : value;
        quiet = response[i] == 0 ? quiet : 0;
        squares[i][step] += relative * relative;
        growth[i][step] += relative * (2 * summed[i] + relative);
        summed[i] += relative;
      }
      recursion.accept(response);
    }
  }
}
