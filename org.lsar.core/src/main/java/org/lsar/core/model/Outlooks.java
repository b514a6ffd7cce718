package org.lsar.core.model;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.lsar.core.Monitor;
import org.lsar.core.internal.filter.GaussianSteps;
import org.lsar.core.internal.linalg.Kernels;
import org.lsar.core.internal.runtime.Limits;
import org.lsar.core.internal.runtime.Normal;
import org.lsar.core.series.Covariates;

/** Makes outlooks from the bounds of a model, with Gaussian scores between them. */
final class Outlooks {
  /** Bounds of any shape are read at scores so far apart, up to {@link #KNOTS} on each side. */
  private static final double KNOT_STEP = 0.5;

  private static final int KNOTS = 8;

  private record Mapped(
      Forecast forecast,
      DoubleFunction<double[]> atShare,
      Function<RandomGenerator, double[]> paths)
      implements Outlook {
    @Override
    public double[] mean() {
      return forecast.mean();
    }

    @Override
    public double[] quantiles(double share) {
      return atShare.apply(Limits.requireFraction("quantile", share));
    }

    @Override
    public double[] path(RandomGenerator random) {
      return paths.apply(random);
    }
  }

  private Outlooks() {}

  /**
   * The outlooks of a model that has no way of its own to give them. The quantiles are its bounds,
   * and the steps err together as its predictions answer to a surprise.
   */
  static List<Outlook> of(Forecaster model, int horizon, Covariates future, Monitor monitor) {
    return IntStream.range(0, model.preparations().size())
        .mapToObj(series -> of(model, series, horizon, future, monitor.silent()))
        .toList();
  }

  private static Outlook of(
      Forecaster model, int series, int horizon, Covariates future, Monitor monitor) {
    DoubleFunction<Forecast> at =
        level -> model.forecast(horizon, level, future, monitor).get(series);
    Forecast usual = at.apply(Normal.covered(1));
    double[][] knots = new double[2 * KNOTS + 1][];
    knots[KNOTS] = usual.median();
    for (int knot = 1; knot <= KNOTS; knot++) {
      Forecast bounds = at.apply(Normal.covered(knot * KNOT_STEP));
      knots[KNOTS - knot] = bounds.lower();
      knots[KNOTS + knot] = bounds.upper();
    }
    double[] response = response(model, series, usual, future, monitor);
    return new Mapped(
        usual,
        share ->
            share == 0.5
                ? usual.median()
                : share < 0.5
                    ? at.apply(GaussianSteps.central(share)).lower()
                    : at.apply(GaussianSteps.central(share)).upper(),
        random -> {
          monitor.checkCancelled();
          double[] shocks = new double[horizon];
          double[] path = new double[horizon];
          double variance = 0;
          for (int step = 0; step < horizon; step++) {
            int newest = horizon - 1 - step;
            shocks[newest] = random.nextGaussian();
            variance += response[step] * response[step];
            double score = Kernels.dot(response, 0, shocks, newest, step + 1) / Math.sqrt(variance);
            double place = Math.max(0, Math.min(2 * KNOTS, KNOTS + score / KNOT_STEP));
            int knot = Math.min(2 * KNOTS - 1, (int) place);
            path[step] =
                knots[knot][step] + (place - knot) * (knots[knot + 1][step] - knots[knot][step]);
          }
          return path;
        });
  }

  /** The share of a surprise that is left in the prediction so many steps later, from 0. */
  private static double[] response(
      Forecaster model, int series, Forecast usual, Covariates future, Monitor monitor) {
    double[] median = usual.median();
    double[] upper = usual.upper();
    // A step that is certain, such as a closed day, teaches the model nothing.
    int first =
        IntStream.range(0, upper.length).filter(i -> upper[i] > median[i]).findFirst().orElse(0);
    RowPredictor calm = model.rowPredictor(true);
    RowPredictor surprised = model.rowPredictor(true);
    int width = model.preparations().size();
    double[] row = new double[width + future.regressors().size()];
    double[] response = new double[upper.length];
    for (int step = 0; step < upper.length; step++) {
      monitor.checkCancelled();
      Arrays.fill(row, Double.NaN);
      for (int i = width; i < row.length; i++) {
        future.regressors().get(i - width).read(step, row, i, 1);
      }
      row[series] = step == first ? median[step] : Double.NaN;
      calm.next(row, future.time(step));
      row[series] = step == first ? upper[step] : Double.NaN;
      surprised.next(row, future.time(step));
      double share =
          (surprised.prediction(series) - calm.prediction(series)) / (upper[first] - median[first]);
      if (step > first && Double.isFinite(share)) {
        response[step - first] = share;
      }
    }
    response[0] = 1;
    return response;
  }
}
