package org.lsar.core.auto.member;

import java.util.Arrays;
import java.util.function.Function;
import org.lsar.core.Monitor;
import org.lsar.core.internal.filter.ArimaProcess;
import org.lsar.core.internal.filter.Polynomials;
import org.lsar.core.sarima.likelihood.ArimaPath;
import org.lsar.core.sarima.likelihood.Bfgs;
import org.lsar.core.sarima.likelihood.Likelihood;
import org.lsar.core.sarima.likelihood.Sample;
import org.lsar.core.sarima.likelihood.SarimaOrders;

/**
 * ARIMA models with a few parameters, each within a range that forecasts sensibly. Exponential
 * smoothing is among them, in its ARIMA form. The fit maximises the exact likelihood times a prior,
 * which holds the parameters of a short series near usual values.
 */
final class ArimaFamily {
  private static final double[] ONE = {1};

  /** Beyond this work for each likelihood, the parameters come from a series with filled gaps. */
  private static final double GAP_WORK = 2e5;

  /** The gain in log-likelihood below which a fit is good enough for an average of members. */
  private static final double TOLERANCE = 0.2;

  /** The optimiser sees an angle, whose sine runs from the low end to the high one. */
  private record Range(double low, double usual, double high) {
    double at(double angle) {
      return low + (high - low) * (1 + Math.sin(angle)) / 2;
    }

    double usualAngle() {
      return Math.asin(2 * (usual - low) / (high - low) - 1);
    }
  }

  private final SarimaOrders orders;
  private final double precision;
  private final Function<double[], double[]> ar;
  private final Function<double[], double[]> ma;
  private final Range[] ranges;

  private ArimaFamily(
      SarimaOrders orders,
      double precision,
      Function<double[], double[]> ar,
      Function<double[], double[]> ma,
      Range... ranges) {
    this.orders = orders;
    this.precision = precision;
    this.ar = ar;
    this.ma = ma;
    this.ranges = ranges;
  }

  private static SarimaOrders changes(boolean drift) {
    return SarimaOrders.differenced(1, 0, 1, drift);
  }

  private static double[] linear(double coefficient) {
    return new double[] {1, coefficient};
  }

  /** The last value, or that of a season before. */
  static ArimaFamily naive(int period) {
    return new ArimaFamily(
        SarimaOrders.differenced(0, 1, period, period > 1), 0, p -> ONE, p -> ONE);
  }

  /** Simple exponential smoothing, whose newest value has a weight within a range. */
  static ArimaFamily smoothing(double least, double usual, double most, boolean drift) {
    return new ArimaFamily(
        changes(drift), 2, p -> ONE, p -> linear(p[0] - 1), new Range(least, usual, most));
  }

  /** Holt's smoothing of a level and a slope, with the slope dying away: ARIMA(1,1,2). */
  static ArimaFamily dampedTrend() {
    return new ArimaFamily(
        changes(false),
        1.5,
        p -> linear(-p[2]),
        p -> new double[] {1, p[0] + p[2] * p[0] * p[1] - 1 - p[2], (1 - p[0]) * p[2]},
        new Range(0.02, 0.5, 1),
        new Range(0.001, 0.18, 1),
        new Range(0.8, 0.9, 0.98));
  }

  /** Holt's smoothing of a level and a slope that lasts: ARIMA(0,2,2). */
  static ArimaFamily localTrend() {
    return new ArimaFamily(
        SarimaOrders.differenced(2, 0, 1, false),
        2,
        p -> ONE,
        p -> new double[] {1, p[0] + p[0] * p[1] - 2, 1 - p[0]},
        new Range(0.02, 0.5, 1),
        new Range(0.001, 0.11, 1));
  }

  /** A steady trend, from which the series strays for a while or for good: ARIMA(1,1,1). */
  static ArimaFamily steadyTrend() {
    return new ArimaFamily(
        changes(true),
        2,
        p -> linear(-p[0]),
        p -> linear(p[1]),
        new Range(-0.2, 0.35, 0.9),
        new Range(-1, -0.35, 0.3));
  }

  /** ARIMA(2,d,1) with a mean or a drift. The AR part is given by its partial autocorrelations. */
  static ArimaFamily cyclic(int differences) {
    return new ArimaFamily(
        SarimaOrders.differenced(differences, 0, 1, true),
        2,
        p -> new double[] {1, -p[0] * (1 - p[1]), -p[1]},
        p -> linear(p[2]),
        new Range(-0.9, differences == 0 ? 0.5 : 0, 0.98),
        new Range(-0.9, 0, 0.9),
        new Range(-0.9, -0.3, 0.9));
  }

  /** A steady trend and a slowly changing season: ARIMA(1,0,1)(0,1,1) with drift. */
  static ArimaFamily changingSeason(int period) {
    return new ArimaFamily(
        SarimaOrders.differenced(0, 1, period, true).withTerms(1, 1, 0, 1),
        5,
        p -> linear(-p[0]),
        p -> Polynomials.times(linear(p[1]), Polynomials.of(1, new double[] {p[2]}, period)),
        new Range(0, 0.8, 0.99),
        new Range(-0.9, -0.3, 0.3),
        new Range(-1, -0.7, 0));
  }

  /** The fitted model, before any row. */
  ArimaPath fit(double[] values, Monitor monitor) {
    Sample sample = Sample.of(values);
    Likelihood likelihood =
        new Likelihood(
            sample.gapWork(orders) > GAP_WORK ? sample.filled(orders.period()) : sample,
            orders,
            monitor);
    int rows = Math.max(1, likelihood.rows());
    double[] usual = Arrays.stream(ranges).mapToDouble(Range::usualAngle).toArray();
    double[] best =
        parameters(
            Bfgs.minimum(
                angles -> {
                  double[] trial = parameters(angles);
                  double distance = 0;
                  for (int i = 0; i < angles.length; i++) {
                    distance += (angles[i] - usual[i]) * (angles[i] - usual[i]);
                  }
                  return likelihood.at(ar.apply(trial), ma.apply(trial)).misfit()
                      + precision * distance / (2 * rows);
                },
                usual,
                TOLERANCE / rows));
    return ArimaPath.of(
        ArimaProcess.of(ar.apply(best), ma.apply(best), orders.differencePolynomial())
            .orElseThrow(),
        orders,
        likelihood.at(ar.apply(best), ma.apply(best)));
  }

  private double[] parameters(double[] angles) {
    double[] parameters = new double[angles.length];
    Arrays.setAll(parameters, i -> ranges[i].at(angles[i]));
    return parameters;
  }
}
