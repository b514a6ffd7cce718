package org.lsar.core.auto;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.LongFunction;
import org.lsar.core.Monitor;
import org.lsar.core.internal.prepare.Regressors;
import org.lsar.core.internal.prepare.Scan;
import org.lsar.core.model.Forecast;
import org.lsar.core.model.Forecaster;
import org.lsar.core.model.NaiveError;
import org.lsar.core.series.Covariates;
import org.lsar.core.series.Series;
import org.lsar.core.series.Values;

/**
 * The last rows of a series, forecast by a fit that has not seen them and by the seasonal naive
 * forecast, which repeats the last season. The regressors of those rows count as known. Immutable.
 */
public final class HeldBack {
  private static final int LEAST_TRAINING = 3;
  private static final int MAX_ROWS = 10_000;
  private static final int LEAST_SHOWN = 24;

  /** The seasons in which the naive forecast looks for a value. */
  private static final int NAIVE_SEASONS = 4;

  private static final double LEVEL = 0.95;

  private final int lag;
  private final long firstRow;
  private final double[] before;
  private final double[] actual;
  private final Forecast forecast;
  private final double[] seasonalNaive;
  private final NaiveError unit;

  private HeldBack(Series series, long cut, int lag, Forecaster model, Monitor monitor) {
    this.lag = lag;
    firstRow = cut;
    int rows = (int) (series.values().size() - cut);
    int known = (int) Math.min(cut, Math.max(LEAST_SHOWN, 2L * rows + (long) NAIVE_SEASONS * lag));
    double[] past = series.values().copy(cut - known, known);
    before = Arrays.copyOfRange(past, Math.max(0, known - Math.max(LEAST_SHOWN, 2 * rows)), known);
    actual = Regressors.scored(series, cut, rows);
    forecast = model.forecast(rows, LEVEL, Regressors.bridged(series, cut, rows), monitor).get(0);
    seasonalNaive = new double[rows];
    for (int step = 0; step < rows; step++) {
      int row = known - lag + step % lag;
      while (row >= 0 && Double.isNaN(past[row])) {
        row -= lag;
      }
      seasonalNaive[step] = past[row < 0 ? known - 1 : row];
    }
    unit =
        NaiveError.of(
            series.slice(0, cut).withCovariates(Covariates.NONE.withPeriods(List.of((double) lag))),
            monitor);
  }

  /**
   * The check of a series that ends with a value; empty if too few rows would be left. It holds
   * back at most a third of the rows, and if it can it leaves two of each period.
   *
   * @param fit the model of so many of the first rows
   */
  static Optional<HeldBack> of(
      Series series,
      int horizon,
      List<Double> periods,
      LongFunction<Forecaster> fit,
      Monitor monitor) {
    Values values = series.values();
    long first = Scan.next(values, 0, Scan::isPresent);
    long length = values.size() - first;
    long rows = Math.min(Math.min(horizon, MAX_ROWS), length / 3);
    for (double period : periods) {
      long spare = length - 2 * Math.round(period);
      rows = spare >= LEAST_TRAINING ? Math.min(rows, spare) : rows;
    }
    if (!periods.isEmpty() && length - 2 * Math.round(periods.get(0)) < LEAST_TRAINING) {
      // A fit on fewer rows would not see the season, and the test would judge another method.
      return Optional.empty();
    }
    long cut = Scan.previous(values, values.size() - rows, Scan::isPresent) + 1;
    if (rows == 0 || cut - first < LEAST_TRAINING || values.size() - cut > 2 * MAX_ROWS) {
      return Optional.empty();
    }
    long lag =
        (periods.isEmpty() ? series.covariates().periods() : periods)
            .stream().mapToLong(Math::round).filter(period -> period < cut - first).min().orElse(1);
    return Optional.of(new HeldBack(series, cut, (int) lag, fit.apply(cut), monitor));
  }

  private static double meanError(double[] values, double[] forecasts) {
    double[] errors = new double[values.length];
    Arrays.setAll(errors, row -> Math.abs(values[row] - forecasts[row]));
    return Arrays.stream(errors).filter(Scan::isPresent).average().orElse(Double.NaN);
  }

  /** The rows that were held back. */
  public int rows() {
    return actual.length;
  }

  /** The index of the first of them in the series. */
  public long firstRow() {
    return firstRow;
  }

  /** The rows that the seasonal naive forecast looks back; 1 if there is no season. */
  public int lag() {
    return lag;
  }

  /** Some values just before them, to draw. */
  public double[] before() {
    return before.clone();
  }

  /** Their values; NaN where a row is not scored. */
  public double[] actual() {
    return actual.clone();
  }

  /** Their forecast, with 95% intervals. */
  public Forecast forecast() {
    return forecast;
  }

  /** Their seasonal naive forecast. */
  public double[] seasonalNaive() {
    return seasonalNaive.clone();
  }

  /** The mean absolute error of the forecast. */
  public double meanError() {
    return meanError(actual, forecast.mean());
  }

  /** The mean absolute error of the seasonal naive forecast. */
  public double seasonalNaiveMeanError() {
    return meanError(actual, seasonalNaive);
  }

  /**
   * The forecast's mean absolute error, over the mean absolute change across the {@link #lag} in
   * the rows before; NaN if those never changed.
   */
  public double mase() {
    return unit.scale(meanError());
  }

  /** The same for the seasonal naive forecast. */
  public double seasonalNaiveMase() {
    return unit.scale(seasonalNaiveMeanError());
  }
}
