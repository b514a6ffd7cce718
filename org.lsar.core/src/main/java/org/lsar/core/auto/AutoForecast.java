package org.lsar.core.auto;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import org.lsar.core.BadInputException;
import org.lsar.core.Monitor;
import org.lsar.core.auto.finding.Finding;
import org.lsar.core.auto.finding.Wording;
import org.lsar.core.auto.pipeline.Pipeline;
import org.lsar.core.internal.prepare.Levels;
import org.lsar.core.internal.prepare.Scan;
import org.lsar.core.internal.runtime.Limits;
import org.lsar.core.internal.runtime.Text;
import org.lsar.core.model.Estimate;
import org.lsar.core.model.Fitter;
import org.lsar.core.model.Forecaster;
import org.lsar.core.series.MissingPolicy;
import org.lsar.core.series.Preparation;
import org.lsar.core.series.Series;

/**
 * Forecasts a series with no settings. It finds the periods and the calendar, leaves out spikes,
 * stock-outs and past crises, follows shifts of the level, and averages a few models, with the
 * series' regressors and times if it has any. Every series with a value gets a forecast. A second
 * fit, which does not see the last rows, tells how well the method does on them.
 *
 * <p>It chooses its own transform and differences and passes over missing values, so of the series'
 * preparation only the policy {@code FAIL} has an effect. Immutable.
 */
public final class AutoForecast implements Fitter<AutoFit> {
  private static final int PLAIN_HORIZON = 10;
  private static final int SHORT_PERIOD = 12;

  private final Optional<List<Double>> periods;
  private final OptionalInt horizon;
  private final boolean negativeValues;
  private final double maximum;

  private AutoForecast(
      Optional<List<Double>> periods, OptionalInt horizon, boolean negativeValues, double maximum) {
    this.maximum = maximum;
    this.periods = periods;
    this.horizon = horizon;
    this.negativeValues = negativeValues;
  }

  /** Finds the periods, and forecasts nothing negative for a series that never was. */
  public static AutoForecast withDefaults() {
    return new AutoForecast(Optional.empty(), OptionalInt.empty(), false, Double.POSITIVE_INFINITY);
  }

  /** Sets the rows after which the series repeats, such as 24 and 168. A lone 1 means never. */
  public AutoForecast withPeriods(List<Double> rows) {
    for (double period : rows) {
      if (period != 1 && !(period >= 2 && period <= Limits.MAX_SEASON)) {
        throw new BadInputException(
            Text.format(
                "A period is %s. Choose 1 for no season, or a value from 2 to %d.",
                period, Limits.MAX_SEASON));
      }
    }
    List<Double> seasons = rows.stream().filter(period -> period > 1).sorted().distinct().toList();
    return new AutoForecast(Optional.of(seasons), horizon, negativeValues, maximum);
  }

  /**
   * Sets the steps that matter. So many rows are held back for the check; the model is the same.
   */
  public AutoForecast withHorizon(int steps) {
    return new AutoForecast(
        periods,
        OptionalInt.of(Limits.requireRange("horizon", steps, 1, Limits.MAX_HORIZON)),
        negativeValues,
        maximum);
  }

  /** Sets whether a series that was never negative may get negative forecasts and bounds. */
  public AutoForecast withNegativeValues(boolean allowed) {
    return new AutoForecast(periods, horizon, allowed, maximum);
  }

  /** Sets a value that no forecast or bound exceeds, such as 100 for a share in percent. */
  public AutoForecast withMaximum(double most) {
    if (Double.isNaN(most)) {
      throw new BadInputException("The upper limit is no number. Give one, or leave it out.");
    }
    return new AutoForecast(periods, horizon, negativeValues, most);
  }

  /** The shortest period, or two of it if it is below 12 rows; without a period, 10. */
  public static int defaultHorizon(List<Double> periods) {
    long shortest =
        periods.stream().filter(period -> period > 1).mapToLong(Math::round).min().orElse(0);
    return shortest == 0
        ? PLAIN_HORIZON
        : (int) Math.min(Limits.MAX_HORIZON, shortest < SHORT_PERIOD ? 2 * shortest : shortest);
  }

  @Override
  public AutoFit fit(Series given, Monitor monitor) {
    Preparation asked = given.preparation();
    boolean strict = asked.missing() == MissingPolicy.FAIL;
    Series series =
        given.with(
            Preparation.DEFAULT.withMissing(strict ? MissingPolicy.FAIL : MissingPolicy.SPLIT));
    Levels levels = Levels.of(series, monitor.part(0, 0.05));
    if (levels.count() == 0) {
      throw new BadInputException(
          "The series has no value, or no rows. Supply a table with data, or choose another column.");
    }
    long firstNegative = Scan.next(series.values(), 0, value -> value < 0);
    Predicate<Series> floored =
        rows -> !negativeValues && (firstNegative < 0 || firstNegative >= rows.values().size());
    Pipeline fit =
        new Pipeline(series, periods, floored.test(series), maximum, monitor.part(0.05, 0.55));
    List<Double> cycle = fit.periods().isEmpty() ? series.covariates().periods() : fit.periods();
    int steps = horizon.orElse(defaultHorizon(cycle));
    Optional<HeldBack> heldBack =
        HeldBack.of(
            series.slice(0, series.values().size() - levels.trailingMissing()),
            steps,
            fit.periods(),
            (rows, part) ->
                new Forecaster.Continued(
                    fit.ofFirst(rows.get(0), floored.test(rows.get(0)), part).model(),
                    0,
                    List.of()),
            monitor.part(0.55, 1));
    monitor.progress(1);
    return new AutoFit(
        fit,
        new Wording(series),
        steps,
        heldBack,
        new Estimate.Counts(
            levels.count(), levels.count(), fit.parameters(), levels.trailingMissing()),
        asked.log() || asked.lostRows() > 0
            ? List.of(Finding.of(Finding.Kind.IGNORED_PREPARATION, 0))
            : List.of());
  }
}
