package org.lsar.core.backtest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.lsar.core.BadInputException;
import org.lsar.core.Monitor;
import org.lsar.core.internal.prepare.Regressors;
import org.lsar.core.model.Forecast;
import org.lsar.core.model.Forecaster;
import org.lsar.core.model.Outlook;
import org.lsar.core.series.Covariates;
import org.lsar.core.series.Series;

/** Makes a learner's forecasts from the origins of a backtest. */
record Trials(
    Backtest.Training training, List<Series> series, int horizon, double level, boolean quantiles) {
  /**
   * What came of one origin.
   *
   * @param rows the rows that were known
   * @param forecasts one for each series; none if the learner failed
   * @param messages the warnings of the fit, or else why it failed
   * @param zeroed the regressors whose blank cells the model reads as 0
   */
  record Outcome(
      long rows, List<Origin.Entry> forecasts, List<String> messages, List<String> zeroed) {}

  /**
   * Fits anew at each origin, or else at the first that allows it and then only feeds the model
   * further rows. One fit runs at a time, so a backtest needs the memory of one.
   */
  List<Outcome> run(long[] origins, boolean refits, Monitor monitor) {
    List<Outcome> outcomes = new ArrayList<>();
    Forecaster.Continued latest = null;
    List<String> warnings = List.of();
    long seen = 0;
    for (long rows : origins) {
      double done = outcomes.size();
      Monitor part = monitor.part(done / origins.length, (done + 1) / origins.length);
      try {
        if (latest == null || refits) {
          latest = training.fit(slices(0, rows), part);
          warnings = latest.warnings();
        } else {
          latest = latest.model().continued(slices(seen, rows), latest.trailingMissing() + 1, part);
        }
        seen = rows;
        List<String> zeroed =
            series.get(0).covariates().names().stream()
                .filter(latest.model()::readsBlankAsZero)
                .toList();
        outcomes.add(
            new Outcome(rows, forecast(latest, rows, zeroed, part.silent()), warnings, zeroed));
      } catch (BadInputException e) {
        outcomes.add(
            new Outcome(rows, List.of(), List.of(String.valueOf(e.getMessage())), List.of()));
      }
    }
    return outcomes;
  }

  private List<Series> slices(long start, long end) {
    return series.stream().map(one -> one.slice(start, end)).toList();
  }

  /** A model forecasts from its last value, which missing rows may part from the origin. */
  private List<Origin.Entry> forecast(
      Forecaster.Continued state, long rows, List<String> zeroed, Monitor monitor) {
    int skipped = Math.toIntExact(state.trailingMissing());
    Series known = Regressors.withBlanksAsZero(series.get(0), zeroed);
    Covariates future = Regressors.bridged(known, rows - skipped, skipped + horizon);
    List<Forecast> whole = state.model().forecast(skipped + horizon, level, future, monitor);
    UnaryOperator<double[]> end = steps -> Arrays.copyOfRange(steps, skipped, steps.length);
    List<Outlook> outlooks =
        quantiles ? state.model().outlooks(skipped + horizon, future, monitor) : List.of();
    List<Origin.Entry> entries = new ArrayList<>();
    for (Forecast one : whole) {
      int column = entries.size();
      entries.add(
          new Origin.Entry(
              Forecast.between(
                      end.apply(one.lower()), end.apply(one.mean()), end.apply(one.upper()), level)
                  .withMedian(end.apply(one.median())),
              quantiles
                  ? QuantileLoss.of(
                      series.get(column).values().copy(rows, horizon),
                      share -> end.apply(outlooks.get(column).quantiles(share)))
                  : QuantileLoss.unknown(horizon)));
    }
    return entries;
  }
}
