package org.lsar.core.amvar;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.lsar.core.Monitor;
import org.lsar.core.engine.Kernels;

/**
 * What follows from a model's impulse responses: forecast errors, and whether they stay bounded.
 */
final class Responses {
  /** Responses decay into subnormal numbers, on which processors are very slow. */
  private static final double DECAYED = 1e-100;

  /** A trend of the highest degree that differences allow grows by less as its length doubles. */
  private static final double EXPLOSIVE_GROWTH = 100;

  private Responses() {}

  /** The standard errors of the forecasts, by column and step: the diagonal of Σ Ψ Σ Ψ′. */
  static double[][] standardErrors(AmvarModel model, int horizon, Monitor monitor) {
    List<double[]> shocks = model.shocks();
    double[] units = units(model);
    double[][] errors = new double[units.length][horizon];
    for (int index = 0; index < shocks.size(); index++) {
      addSquares(model, shocks.get(index), units, errors, monitor);
      monitor.progress((index + 1.0) / shocks.size());
    }
    for (int i = 0; i < units.length; i++) {
      double sum = 0;
      for (int step = 0; step < horizon; step++) {
        sum += errors[i][step];
        errors[i][step] = units[i] * Math.sqrt(sum);
      }
    }
    return errors;
  }

  /** Whether the response to a mixture of all shocks grows faster than any trend. */
  static boolean explode(AmvarModel model, Monitor monitor) {
    double[] units = units(model);
    double[] mixture = new double[units.length];
    SplittableRandom random = new SplittableRandom(1);
    for (double[] shock : model.shocks()) {
      Kernels.addScaled(mixture, 1 + random.nextDouble(), shock, mixture.length);
    }
    int half = 500 + 5 * model.memory();
    double[][] squares = new double[units.length][2 * half];
    addSquares(model, mixture, units, squares, monitor);
    double early = 0;
    double late = 0;
    for (double[] column : squares) {
      early += Arrays.stream(column, 0, half).sum();
      late += Arrays.stream(column, half, 2 * half).sum();
    }
    return !Double.isFinite(late) || late > EXPLOSIVE_GROWTH * EXPLOSIVE_GROWTH * early;
  }

  /** Squares are taken in units of each column's error, so that they cannot overflow early. */
  private static double[] units(AmvarModel model) {
    double[][] covariance = model.covariance();
    double[] units = new double[covariance.length];
    Arrays.setAll(units, i -> covariance[i][i] > 0 ? Math.sqrt(covariance[i][i]) : 1);
    return units;
  }

  private static void addSquares(
      AmvarModel model, double[] shock, double[] units, double[][] squares, Monitor monitor) {
    JointRecursion recursion = JointRecursion.atRest(model);
    double[] response = new double[shock.length];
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
      }
      recursion.accept(response);
    }
  }
}
