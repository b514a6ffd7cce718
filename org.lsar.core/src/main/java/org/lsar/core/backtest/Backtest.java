package org.lsar.core.backtest;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.LongStream;
import org.lsar.core.BadInputException;
import org.lsar.core.Monitor;
import org.lsar.core.internal.prepare.AbsoluteChanges;
import org.lsar.core.internal.prepare.Regressors;
import org.lsar.core.internal.prepare.Scan;
import org.lsar.core.internal.runtime.Limits;
import org.lsar.core.internal.runtime.Text;
import org.lsar.core.model.Fitted;
import org.lsar.core.model.Fitter;
import org.lsar.core.model.Forecaster;
import org.lsar.core.series.Series;

/**
 * Forecasts the end of a series from several earlier origins, and scores the forecasts beside naive
 * ones. The learner sees only the values before each origin. Regressors are taken as known in
 * advance. Immutable.
 */
public final class Backtest {
  /** Fits a model to the first rows of one series, or of several jointly. */
  @FunctionalInterface
  public interface Training {
    /** The model, set to forecast after the last value of these rows. */
    Forecaster.Continued fit(List<Series> series, Monitor monitor);

    /** The training of a learner of one series. */
    static Training of(Fitter<?> learner) {
      return (series, monitor) -> {
        Fitted fit = learner.fit(series.get(0), monitor);
        return new Forecaster.Continued(
            fit.forecaster(), fit.counts().trailingMissing(), fit.warnings());
      };
    }
  }

  /** The most origins that can be asked for. */
  public static final int MAX_ORIGINS = 100_000;

  private static final int USUAL_ORIGINS = 5;
  private static final int DOUBLES_PER_STEP = 17;

  private final int horizon;
  private final OptionalInt origins;
  private final OptionalInt step;
  private final OptionalInt season;
  private final double level;
  private final boolean refits;
  private final boolean quantiles;

  private Backtest(
      int horizon,
      OptionalInt origins,
      OptionalInt step,
      OptionalInt season,
      double level,
      boolean refits,
      boolean quantiles) {
    this.horizon = horizon;
    this.origins = origins;
    this.step = step;
    this.season = season;
    this.level = level;
    this.refits = refits;
    this.quantiles = quantiles;
  }

  /**
   * Forecasts so many steps from up to five origins, with a new fit at each and 95% intervals. The
   * last forecast ends with the series. The origins lie a horizon apart, or closer so that half of
   * the series, and two seasons, precede the first.
   */
  public static Backtest withHorizon(int horizon) {
    OptionalInt unset = OptionalInt.empty();
    return new Backtest(
        Limits.requireRange("horizon", horizon, 1, Limits.MAX_HORIZON),
        unset,
        unset,
        unset,
        0.95,
        true,
        false);
  }

  /** Sets the number of origins. */
  public Backtest withOrigins(int count) {
    return new Backtest(
        horizon,
        OptionalInt.of(Limits.requireRange("number of origins", count, 1, MAX_ORIGINS)),
        step,
        season,
        level,
        refits,
        quantiles);
  }

  /** Sets the rows from one origin to the next. */
  public Backtest withStep(int rows) {
    return new Backtest(
        horizon,
        origins,
        OptionalInt.of(Limits.requireRange("distance of the origins", rows, 1, Integer.MAX_VALUE)),
        season,
        level,
        refits,
        quantiles);
  }

  /** Sets the season of the seasonal naive forecast and the MASE, in place of that of the times. */
  public Backtest withSeason(int rows) {
    return new Backtest(
        horizon,
        origins,
        step,
        OptionalInt.of(Limits.requireRange("season", rows, 1, Limits.MAX_SEASON)),
        level,
        refits,
        quantiles);
  }

  /** The number of steps that each origin forecasts. */
  public int horizon() {
    return horizon;
  }

  /** Whether a season was set. */
  public boolean hasSeason() {
    return season.isPresent();
  }

  /** Sets the coverage of the intervals. */
  public Backtest withLevel(double coverage) {
    return new Backtest(
        horizon,
        origins,
        step,
        season,
        Limits.requireFraction("confidence level", coverage),
        refits,
        quantiles);
  }

  /** Fits once, at the first origin, and keeps those coefficients as later rows arrive. */
  public Backtest withFixedCoefficients() {
    return new Backtest(horizon, origins, step, season, level, false, quantiles);
  }

  /** Also gives {@link Errors#quantileLoss}, for which each forecast's deciles are computed. */
  public Backtest withQuantileLoss() {
    return new Backtest(horizon, origins, step, season, level, refits, true);
  }

  /** Tests a learner of one series. */
  public BacktestResult run(Fitter<?> learner, Series series, Monitor monitor) {
    return run(Training.of(learner), List.of(series), monitor).get(0);
  }

  /**
   * Tests any learner, and gives a result for each series. An origin at which the learner fails is
   * left out for all contestants, with a warning.
   *
   * @throws BadInputException if it fails at every origin, or the series is too short
   */
  public List<BacktestResult> run(Training training, List<Series> series, Monitor monitor) {
    long size =
        series.stream()
            .mapToLong(one -> Scan.previous(one.values(), one.values().size(), Scan::isPresent) + 1)
            .max()
            .orElse(0);
    int lag =
        season.orElseGet(
            () -> AbsoluteChanges.lag(series.get(0).covariates().periods(), size - horizon));
    long[] rows = placeOrigins(size, lag);
    Limits.requireMemory(
        Text.format("A backtest of %d steps from %s", horizon, Text.count(rows.length, "origin")),
        (double) rows.length * horizon * series.size() * DOUBLES_PER_STEP * Double.BYTES,
        "Use fewer origins");
    Trials trials = new Trials(training, series, horizon, level, quantiles);
    List<Trials.Outcome> outcomes = trials.run(rows, refits, monitor.part(0, 0.95));
    List<String> warnings = warnings(outcomes);
    List<BacktestResult> results = new ArrayList<>();
    for (Series one : series) {
      results.add(
          new BacktestResult(score(one, results.size(), outcomes, lag, monitor), lag, warnings));
    }
    monitor.progress(1);
    return results;
  }

  private long[] placeOrigins(long size, int lag) {
    long last = size - horizon;
    if (last < 2) {
      throw new BadInputException(
          Text.format(
              "A backtest holds back the last %s, but the series has only %d. Shorten the horizon, or supply a longer series.",
              Text.count(horizon, "row"), size));
    }
    long room = Math.max(0, last - Math.max(size / 2, 2L * lag));
    int wanted = origins.orElse(USUAL_ORIGINS);
    long distance =
        step.isPresent()
            ? step.getAsInt()
            : Math.max(1, Math.min(horizon, room / Math.max(1, wanted - 1)));
    long count = Math.min(wanted, 1 + (origins.isPresent() ? last - 2 : room) / distance);
    return LongStream.range(0, count).map(i -> last - (count - 1 - i) * distance).toArray();
  }

  private List<String> warnings(List<Trials.Outcome> outcomes) {
    List<Trials.Outcome> failed =
        outcomes.stream().filter(outcome -> outcome.forecasts().isEmpty()).toList();
    Trials.Outcome last = outcomes.get(outcomes.size() - 1);
    if (failed.size() == outcomes.size()) {
      throw new BadInputException(
          Text.format(
              "The learner fails on the %s before the held-back ones. %s",
              Text.count(last.rows(), "row"), last.messages().get(0)));
    }
    List<String> warnings = new ArrayList<>();
    if (outcomes.size() < origins.orElse(0)) {
      warnings.add(
          Text.format(
              "The series has room for only %d of the %d origins.",
              outcomes.size(), origins.getAsInt()));
    }
    if (!failed.isEmpty()) {
      warnings.add(
          Text.format(
              "Left out %d of %d origins, at which the learner failed. %s",
              failed.size(), outcomes.size(), failed.get(0).messages().get(0)));
    }
    // Earlier fits would say the same again, with other counts.
    outcomes.stream()
        .filter(outcome -> !outcome.forecasts().isEmpty())
        .reduce((earlier, later) -> later)
        .ifPresent(outcome -> warnings.addAll(outcome.messages()));
    return warnings;
  }

  private List<Origin> score(
      Series series, int column, List<Trials.Outcome> outcomes, int lag, Monitor monitor) {
    NaiveForecaster naive = new NaiveForecaster(1);
    NaiveForecaster seasonal = new NaiveForecaster(lag);
    List<Origin> scored = new ArrayList<>();
    long seen = 0;
    for (Trials.Outcome outcome : outcomes) {
      Scan.forEach(
          series.values().slice(seen, outcome.rows()),
          0,
          monitor.silent(),
          value -> {
            naive.accept(value);
            seasonal.accept(value);
          });
      seen = outcome.rows();
      if (!outcome.forecasts().isEmpty()) {
        Series known = Regressors.withBlanksAsZero(series, outcome.zeroed());
        double[] values = Regressors.scored(known, seen, horizon);
        Map<Contestant, Origin.Entry> forecasts =
            Map.of(
                Contestant.MODEL, outcome.forecasts().get(column),
                Contestant.NAIVE, entry(naive, values),
                Contestant.SEASONAL_NAIVE, entry(seasonal, values));
        scored.add(new Origin(seen, values, forecasts, seasonal.meanError()));
      }
    }
    return scored;
  }

  private Origin.Entry entry(NaiveForecaster rule, double[] values) {
    return new Origin.Entry(
        rule.forecast(horizon, level),
        quantiles
            ? QuantileLoss.of(values, share -> rule.quantiles(horizon, share))
            : QuantileLoss.unknown(horizon));
  }
}
