package org.lsar.core.auto;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lsar.core.Monitor;
import org.lsar.core.auto.finding.Finding;
import org.lsar.core.auto.finding.Wording;
import org.lsar.core.backtest.Backtest;
import org.lsar.core.backtest.BacktestResult;
import org.lsar.core.backtest.Contestant;
import org.lsar.core.internal.pattern.Statistics;
import org.lsar.core.internal.prepare.Regressors;
import org.lsar.core.internal.prepare.Scan;
import org.lsar.core.internal.runtime.Limits;
import org.lsar.core.internal.runtime.Text;
import org.lsar.core.model.Forecast;
import org.lsar.core.series.Series;
import org.lsar.core.series.Values;

/**
 * A {@link Backtest} from one origin: the last rows of a series, forecast by a fit that has not
 * seen them and by the naive forecast with the season that has served best. The regressors of those
 * rows count as known. If the rows are a small share, so does which seasons and holidays exist.
 * Immutable.
 */
public final class HeldBack {
  private static final int LEAST_TRAINING = 3;
  private static final int MAX_ROWS = 10_000;
  private static final int LEAST_SHOWN = 24;

  /** The naive seasons are compared on so many rows, or on three of the longest. */
  private static final int COMPARED_ROWS = 2000;

  private final BacktestResult result;
  private final double[] before;
  private final double[] actual;

  private HeldBack(Series series, BacktestResult result) {
    this.result = result;
    long cut = firstRow();
    actual = Regressors.scored(series, cut, forecast().horizon());
    int shown = (int) Math.min(cut, Math.max(LEAST_SHOWN, 2L * actual.length));
    before = series.values().copy(cut - shown, shown);
  }

  /**
   * The check of a series that ends with a value; empty if too few rows would be left. It holds
   * back at most a third of the rows, and if it can it leaves two of each period.
   */
  static Optional<HeldBack> of(
      Series series,
      int horizon,
      List<Double> periods,
      Backtest.Training training,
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
    int steps = (int) (values.size() - cut);
    List<Double> seasons =
        Stream.concat(periods.stream(), series.covariates().periods().stream()).toList();
    Backtest test =
        Backtest.withHorizon(steps)
            .withOrigins(1)
            .withSeason(bestLag(values.slice(first, cut), seasons, steps));
    return Optional.of(new HeldBack(series, test.run(training, List.of(series), monitor).get(0)));
  }

  /**
   * Of 1 and the periods, the lag whose repetition had the least absolute error at this horizon.
   */
  private static int bestLag(Values past, List<Double> periods, int horizon) {
    // A year of days is repeated after 52 weeks, so that the weekdays match.
    double week =
        periods.stream().filter(period -> period % 7 == 0 || period == 5).findFirst().orElse(1.0);
    int[] lags =
        IntStream.concat(
                IntStream.of(1),
                periods.stream()
                    .mapToInt(
                        period ->
                            (int)
                                (period > 50 * week
                                    ? week * Math.round(period / week)
                                    : Math.round(period))))
            .filter(lag -> lag == 1 || (2L * lag <= past.size() && lag <= Limits.MAX_SEASON))
            .toArray();
    int count =
        (int)
            Math.min(
                past.size(), Math.max(COMPARED_ROWS, 3L * Arrays.stream(lags).max().orElseThrow()));
    double[] values = past.copy(past.size() - count, count);
    IntToDoubleFunction error =
        lag -> {
          double[] errors = new double[Math.min(values.length / 2, COMPARED_ROWS)];
          for (int i = 0; i < errors.length; i++) {
            int row = values.length - 1 - i;
            int back =
                lag
                    * (1
                        + (int) (Statistics.scattered(i) * Math.min(horizon, values.length / 2))
                            / lag);
            errors[i] = back <= row ? values[row] - values[row - back] : Double.NaN;
          }
          return Statistics.meanAbsolute(errors);
        };
    return Arrays.stream(lags)
        .boxed()
        .min(Comparator.comparingDouble(error::applyAsDouble))
        .orElseThrow();
  }

  /** The verdict; empty if no row could be scored. */
  Optional<Finding> finding(Wording words) {
    // Errors that are mere rounding count as none.
    double rounding = 1e-9 * Statistics.meanAbsolute(actual);
    double ours = meanError() > rounding ? meanError() : 0;
    double naive = seasonalNaiveMeanError() > rounding ? seasonalNaiveMeanError() : 0;
    String verdict =
        ours < 0.95 * naive
            ? "better than"
            : ours > 1.05 * naive ? "worse than" : "about as good as";
    String rival =
        Text.format(
            "%s repeating the last %s (%s)",
            verdict, lag() == 1 ? "value" : words.cycle(lag()), Wording.number(naive));
    return Double.isNaN(meanError())
        ? Optional.empty()
        : Optional.of(
            new Finding(Finding.Kind.TESTED, firstRow(), firstRow() + rows(), ours, rival));
  }

  /** The rows that were held back. */
  public int rows() {
    return actual.length;
  }

  /** The index of the first of them in the series. */
  public long firstRow() {
    return result.origins()[0];
  }

  /** The rows that the seasonal naive forecast looks back; 1 if there is no season. */
  public int lag() {
    return result.season();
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
    return result.forecast(0);
  }

  /** Their seasonal naive forecast. */
  public double[] seasonalNaive() {
    return result.forecast(0, Contestant.SEASONAL_NAIVE).mean();
  }

  /** The mean absolute error of the forecast's median. */
  public double meanError() {
    return result.errors(Contestant.MODEL).mae();
  }

  /** The mean absolute error of the seasonal naive forecast. */
  public double seasonalNaiveMeanError() {
    return result.errors(Contestant.SEASONAL_NAIVE).mae();
  }

  /**
   * The forecast's mean absolute error, over the mean absolute change across the {@link #lag} in
   * the rows before; NaN if those never changed.
   */
  public double mase() {
    return result.errors(Contestant.MODEL).mase();
  }

  /** The same for the seasonal naive forecast. */
  public double seasonalNaiveMase() {
    return result.errors(Contestant.SEASONAL_NAIVE).mase();
  }
}
