package org.lsar.core.job;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lsar.core.BadInputException;
import org.lsar.core.Monitor;
import org.lsar.core.auto.AutoFit;
import org.lsar.core.auto.AutoForecast;
import org.lsar.core.auto.pipeline.AutoModel;
import org.lsar.core.internal.prepare.Views;
import org.lsar.core.internal.runtime.Normal;
import org.lsar.core.internal.runtime.Text;
import org.lsar.core.model.Forecast;
import org.lsar.core.model.Forecaster;
import org.lsar.core.series.Covariates;
import org.lsar.core.series.Series;
import org.lsar.core.series.Values;
import org.lsar.core.store.SeriesEnd;

/** Gathers what is known of one series' steps ahead: times, events and regressors. */
final class KnownAhead {
  /** The interval of a regressor's forecast whose width gives its standard error. */
  private static final double LEVEL = 0.95;

  private final Forecaster model;
  private final SeriesEnd.@Nullable Clock clock;
  private final int steps;
  private final List<String> warnings = new ArrayList<>();
  private Covariates known;

  KnownAhead(Forecaster model, @Nullable SeriesEnd end, int steps) {
    this.model = model;
    this.steps = steps;
    clock = end == null ? null : end.clock();
    known = clock == null ? Covariates.NONE : clock.future();
  }

  Covariates covariates() {
    return known;
  }

  List<String> warnings() {
    return warnings;
  }

  /** Refuses events that the forecast could not heed. */
  void addEvents(Map<String, List<LocalDate>> dates) {
    if (dates.isEmpty()) {
      return;
    }
    if (!(model instanceof AutoModel)) {
      throw new BadInputException(
          "This model cannot use events. Fit one with Auto Forecast (--method auto) and the"
              + " events, or leave the events out.");
    }
    if (known.time(0) == null) {
      throw new BadInputException(EventTable.NO_DATES);
    }
    known = known.withEvents(dates);
  }

  /**
   * Adds a regressor, or refuses it and names its first absent value.
   *
   * @param labels the text of each code, if the values are categories
   * @param past gives the history from which absent values are forecast; null if they may not be
   */
  void addRegressor(
      String name,
      double[] values,
      @Nullable DoubleFunction<String> labels,
      @Nullable Supplier<Past> past,
      Monitor monitor) {
    int absent = IntStream.range(0, steps).filter(i -> !has(values, i)).findFirst().orElse(-1);
    if (absent < 0) {
      known =
          labels == null
              ? known.with(name, Values.of(values))
              : known.withCategories(name, Values.of(values), labels);
      return;
    }
    Past history = past == null || labels != null ? null : past.get();
    if (history == null || history.group() == null) {
      throw new BadInputException(
          Text.format(
              "The regressor \"%s\" has no value for %sstep %d of the forecast. Add rows that have the regressors and no value to the end of the table, supply them in a second table (--future), or %s. %s",
              name,
              clock == null ? "" : clock.after(absent + 1L) + ", ",
              absent + 1,
              absent == 0 ? "leave the regressor out" : "lower the horizon to " + absent,
              labels != null
                  ? "Its values are categories, which cannot be forecast (--forecast-regressors)."
                  : history == null
                      ? "It can also be forecast from its own history, by \"Forecast regressors that lack a future\" (--forecast-regressors)."
                      : "To forecast it, supply a history too: the model does not store its past."));
    }
    try {
      addEstimates(name, values, absent, history, monitor);
    } catch (BadInputException e) {
      throw new BadInputException(
          Text.format(
              "The regressor \"%s\" cannot be forecast, so supply its future values. %s",
              name, String.valueOf(e.getMessage())),
          e);
    }
  }

  private static boolean has(double[] values, int step) {
    return step < values.length && Double.isFinite(values[step]);
  }

  /** Forecasts a regressor from its history and its known values up to the first absent one. */
  private void addEstimates(String name, double[] values, int absent, Past past, Monitor monitor) {
    Covariates given = past.series().get(0).covariates();
    Values before = given.regressors().get(given.names().indexOf(name)).slice(0, past.size());
    if (model.readsBlankAsZero(name)) {
      before = Views.map(before, cell -> Double.isNaN(cell) ? 0 : cell);
    }
    Values own = Views.joined(before, Values.of(values).slice(0, absent));
    Covariates calendar =
        given.time(0) == null
            ? Covariates.NONE
            : Covariates.NONE
                .withPeriods(given.periods())
                .withTimes(row -> Objects.requireNonNull(given.time(row)));
    AutoFit fit =
        AutoForecast.withDefaults()
            .withHorizon(steps - absent)
            .fit(Series.of(own).withCovariates(calendar), monitor);
    int blank = Math.toIntExact(fit.counts().trailingMissing());
    Forecast forecast =
        fit.forecaster()
            .forecast(blank + steps - absent, LEVEL, calendar.from(own.size() - blank), monitor)
            .get(0);
    double[] mean = forecast.mean();
    double[] lower = forecast.lower();
    double[] upper = forecast.upper();
    double[] means = Arrays.copyOf(values, steps);
    double[] errors = new double[steps];
    int[] lacking = IntStream.range(absent, steps).filter(step -> !has(values, step)).toArray();
    for (int step : lacking) {
      int row = blank + step - absent;
      means[step] = mean[row];
      errors[step] = (upper[row] - lower[row]) / (2 * Normal.twoSided(LEVEL));
    }
    known = known.withEstimates(name, Values.of(means), Values.of(errors));
    warnings.add(
        Text.format(
            "The regressor \"%s\" lacks future values, so those were forecast from its own history. %s",
            name,
            model instanceof AutoModel
                ? "The bounds allow for the error of that forecast."
                : "This model takes that forecast as certain, so its bounds are too narrow. Supply"
                    + " the values, or fit the model with Auto Forecast."));
    fit.warnings().forEach(each -> warnings.add("Of the regressor \"" + name + "\": " + each));
  }
}
