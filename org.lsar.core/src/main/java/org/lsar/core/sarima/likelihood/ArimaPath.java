package org.lsar.core.sarima.likelihood;

import java.io.IOException;
import java.util.random.RandomGenerator;
import org.lsar.core.Monitor;
import org.lsar.core.internal.filter.ArimaFilter;
import org.lsar.core.internal.filter.ArimaProcess;
import org.lsar.core.internal.filter.StoredNumbers;
import org.lsar.core.internal.json.JsonFields;
import org.lsar.core.internal.json.JsonOut;

/**
 * Follows a series that is an ARIMA process plus a level or a straight line. A line's slope is an
 * estimate, so the line runs through the filter as a second column, which tells how much of its
 * error reaches each forecast. Not thread-safe.
 */
public final class ArimaPath {
  private final ArimaFilter filter;
  private final double mean;
  private final double driftVariance;
  private final double sigma2;
  private final double[] row;
  private long rows;

  private ArimaPath(
      ArimaFilter filter, double mean, double driftVariance, double sigma2, long rows) {
    this.filter = filter;
    this.mean = mean;
    this.driftVariance = driftVariance;
    this.sigma2 = sigma2;
    this.rows = rows;
    row = new double[columns(driftVariance)];
  }

  /**
   * A path that has seen no row.
   *
   * @param mean the mean after the differences, of which there is at most one unless it is 0
   * @param driftVariance the variance of its estimate if it is a drift, and else 0
   */
  private static ArimaPath of(
      ArimaProcess process, double mean, double driftVariance, double sigma2) {
    return new ArimaPath(
        new ArimaFilter(process, columns(driftVariance)), mean, driftVariance, sigma2, 0);
  }

  /** The path of an estimate's errors, before any row. */
  public static ArimaPath of(SarimaEstimate estimate) {
    return of(estimate.terms().process().orElseThrow(), estimate.orders(), estimate.value());
  }

  /** The same for any process with the differences and the constant of these orders. */
  public static ArimaPath of(ArimaProcess process, SarimaOrders orders, Likelihood.Value value) {
    return of(
        process,
        orders.constant() ? value.regression()[0] : 0,
        orders.hasDrift() ? value.regressionVariances()[0] : 0,
        value.sigma2());
  }

  private static int columns(double driftVariance) {
    return driftVariance > 0 ? 2 : 1;
  }

  /** The same model, before any row. */
  public ArimaPath fresh() {
    return of(filter.process(), mean, driftVariance, sigma2);
  }

  /** The model with another mean after its differences, before any row. */
  public ArimaPath withMean(double other) {
    return of(filter.process(), other, driftVariance, sigma2);
  }

  /** The model with another σ², after the same rows. The variance of its drift changes in step. */
  public ArimaPath withSigma2(double other) {
    double drift =
        driftVariance > 0 ? Math.max(Double.MIN_NORMAL, driftVariance / sigma2 * other) : 0;
    return new ArimaPath(filter.copy(), mean, drift, other, rows);
  }

  /** The same model, after the same rows. */
  public ArimaPath copy() {
    return new ArimaPath(filter.copy(), mean, driftVariance, sigma2, rows);
  }

  public ArimaProcess process() {
    return filter.process();
  }

  public double mean() {
    return mean;
  }

  public double sigma2() {
    return sigma2;
  }

  /** The level or line whose differences are 1, so many rows after the next. */
  private double term(int ahead) {
    int lost = filter.process().lostRows();
    return lost == 0 ? 1 : (double) (rows + ahead) / lost;
  }

  /** Takes the next value; NaN if it is missing. The path starts with its first value. */
  public void accept(double value) {
    if (!Double.isNaN(value)) {
      double term = term(0);
      row[row.length - 1] = term;
      row[0] = value - mean * term;
      filter.observe(row);
      rows++;
    } else if (rows > 0) {
      filter.skip();
      rows++;
    }
  }

  /** The prediction of the next value; NaN if the rows so far do not determine it. */
  public double prediction() {
    return filter.canPredict() ? filter.prediction(0) + mean * term(0) : Double.NaN;
  }

  /** The standard error of that prediction, for a known drift. */
  public double standardError() {
    return Math.sqrt(sigma2 * filter.variance());
  }

  /** The forecasts, which mean nothing where their {@link #standardErrors} are NaN. */
  public double[] forecasts(int horizon) {
    double[] forecasts = filter.forecasts(0, horizon);
    for (int step = 0; step < horizon; step++) {
      forecasts[step] += mean * term(step);
    }
    return forecasts;
  }

  /** The standard errors of the forecasts; NaN where the rows so far determine none. */
  public double[] standardErrors(int horizon, Monitor monitor) {
    double[] errors = filter.variances(horizon, monitor);
    double[] line = filter.forecasts(row.length - 1, horizon);
    for (int step = 0; step < horizon; step++) {
      double exposure = driftVariance > 0 ? term(step) - line[step] : 0;
      errors[step] = Math.sqrt(sigma2 * errors[step] + driftVariance * exposure * exposure);
    }
    return errors;
  }

  /** Draws the errors of the {@link #forecasts}, with that of the drift. */
  public double[] errors(int horizon, RandomGenerator random) {
    double[] errors = forecasts(horizon);
    double[] line = filter.forecasts(row.length - 1, horizon);
    double drift = Math.sqrt(driftVariance) * random.nextGaussian();
    ArimaPath future = copy();
    for (int step = 0; step < horizon; step++) {
      double value = future.prediction() + future.standardError() * random.nextGaussian();
      future.accept(value);
      errors[step] = value - errors[step] + drift * (term(step) - line[step]);
    }
    return errors;
  }

  /** Writes all but the process. */
  public void write(JsonOut out) throws IOException {
    out.put("mean", mean);
    out.put("driftVariance", driftVariance);
    out.put("sigma2", sigma2);
    out.object("filter", () -> filter.write(out));
  }

  /** Reads what {@link #write} wrote. */
  public static ArimaPath read(JsonFields fields, ArimaProcess process) {
    double driftVariance = StoredNumbers.variance(fields, "driftVariance");
    JsonFields filter = fields.object("filter");
    return new ArimaPath(
        ArimaFilter.read(filter, process, columns(driftVariance)),
        StoredNumbers.number(fields, "mean"),
        driftVariance,
        StoredNumbers.variance(fields, "sigma2"),
        filter.count("rows"));
  }
}
