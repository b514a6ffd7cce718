package org.lsar.core.job;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lsar.core.Monitor;
import org.lsar.core.internal.estimate.Explained;
import org.lsar.core.internal.estimate.OneStep;
import org.lsar.core.internal.estimate.Parts;
import org.lsar.core.internal.prepare.Views;
import org.lsar.core.job.ForecastJob.Forecasts;
import org.lsar.core.job.rows.Group;
import org.lsar.core.job.rows.SpooledColumn;
import org.lsar.core.model.Forecast;
import org.lsar.core.sarima.likelihood.SarimaModel;
import org.lsar.core.series.Series;
import org.lsar.core.series.Values;
import org.lsar.core.store.ModelSpec;

/**
 * The forecasts of one series' past rows and steps ahead, and their parts.
 *
 * @param columns the forecast, its bounds, each {@link Parts.Kind} and each regressor's effect
 * @param setAside why the fit left the row with an index out; else null
 */
record RowParts(List<Values> columns, LongFunction<@Nullable String> setAside) {
  /** Gives those of each of the model's series. Work that grows with the history is done now. */
  static Supplier<List<RowParts>> of(
      ModelSpec spec, Past past, Prospect prospect, Forecasts forecasts, Monitor monitor) {
    List<String> regressors = spec.input().regressors();
    boolean predictable = past.size() > 0 && (past.group() != null || regressors.isEmpty());
    if (prospect.model() instanceof Explained model) {
      double level = forecasts.columns().get(0).level();
      return () -> List.of(explained(model, regressors, past, predictable, prospect, level));
    }
    List<Values> predictions =
        predictable
            ? predictions(past, monitor)
            : past.series().stream().map(each -> Views.missing(past.size())).toList();
    return () ->
        IntStream.range(0, predictions.size())
            .mapToObj(i -> plain(predictions.get(i), forecasts.columns().get(i), past, prospect))
            .toList();
  }

  private static RowParts explained(
      Explained model,
      List<String> regressors,
      Past past,
      boolean predictable,
      Prospect prospect,
      double level) {
    Series rows = Past.joined(past.earlier(), past.series()).get(0);
    Parts before = predictable ? model.past(rows, level, Monitor.NONE.withThreads(1)) : null;
    Parts own =
        model.ahead(prospect.horizon(), level, prospect.future(), Monitor.NONE.withThreads(1));
    Parts ahead = prospect.adjustment().moved(own, level);
    long earlier = rows.values().size() - past.size();
    List<Function<Parts, double @Nullable []>> getters =
        new ArrayList<>(List.of(Parts::forecast, Parts::lower, Parts::upper));
    Arrays.stream(Parts.Kind.values()).forEach(kind -> getters.add(all -> all.parts().get(kind)));
    regressors.forEach(name -> getters.add(all -> all.regressors().get(name)));
    List<Values> columns = new ArrayList<>();
    for (Function<Parts, double @Nullable []> getter : getters) {
      Values known =
          before == null
              ? Views.missing(0)
              : Views.joined(Views.missing(before.first()), column(before, getter));
      Values padded = Views.joined(known, Views.missing(rows.values().size() - known.size()));
      columns.add(Views.joined(padded.slice(earlier, padded.size()), column(ahead, getter)));
    }
    return new RowParts(
        columns,
        row -> {
          long index = before == null ? -1 : row + earlier - before.first();
          return before == null || index < 0 || index >= before.forecast().length
              ? null
              : before.setAside().apply((int) index);
        });
  }

  private static Values column(Parts parts, Function<Parts, double @Nullable []> getter) {
    double[] own = getter.apply(parts);
    return own == null ? zeros(Values.of(parts.forecast())) : Values.of(own);
  }

  /** 0 in each row that has a forecast. */
  private static Values zeros(Values forecast) {
    return Views.map(forecast, value -> Double.isNaN(value) ? value : 0);
  }

  /** The one-step predictions. Those of a table go to disk if need be. */
  private static List<Values> predictions(Past past, Monitor monitor) {
    List<Series> rows =
        past.steps() > 0 ? past.series() : Past.joined(past.earlier(), past.series());
    long size = rows.get(0).values().size();
    Group group = past.group();
    List<? extends Values> columns;
    OneStep.Listener listener;
    if (group == null) {
      double[][] arrays = new double[rows.size()][(int) size];
      columns = Arrays.stream(arrays).map(Values::of).toList();
      listener = (row, series, value, prediction, error) -> arrays[series][(int) row] = prediction;
    } else {
      List<SpooledColumn> spooled = rows.stream().map(each -> group.newColumn()).toList();
      columns = spooled;
      listener = (row, series, value, prediction, error) -> spooled.get(series).add(prediction);
    }
    OneStep.run(past.start(), rows, past.steps(), monitor, listener);
    return columns.stream().map(each -> each.slice(size - past.size(), size)).toList();
  }

  /** All is level, but for the regressors of a seasonal ARIMA model. The past has no bounds. */
  private static RowParts plain(Values predicted, Forecast ahead, Past past, Prospect prospect) {
    Values forecast = Views.joined(predicted, Values.of(ahead.mean()));
    Values none = Views.missing(past.size());
    List<Values> regressors = prospect.future().regressors();
    List<Values> effects = new ArrayList<>();
    for (int i = 0; i < regressors.size(); i++) {
      Values before =
          past.group() == null
              ? none
              : past.series().get(0).covariates().regressors().get(i).slice(0, past.size());
      double slope = prospect.model() instanceof SarimaModel model ? model.slopes()[i] : 0;
      Values cells = Views.joined(before, regressors.get(i).slice(0, ahead.horizon()));
      effects.add(Views.map(cells, cell -> slope == 0 ? 0 : slope * cell));
    }
    Values sum = effects.stream().reduce(zeros(forecast), (a, b) -> Views.zip(a, b, Double::sum));
    // On logs, what the effects change together is shared out in proportion.
    Values unit =
        prospect.model().preparations().get(0).log()
            ? Views.zip(forecast, sum, (all, by) -> by == 0 ? all : -all * Math.expm1(-by) / by)
            : Views.map(zeros(forecast), zero -> zero + 1);
    List<Values> columns = new ArrayList<>();
    columns.add(forecast);
    columns.add(Views.joined(none, Values.of(ahead.lower())));
    columns.add(Views.joined(none, Values.of(ahead.upper())));
    for (Parts.Kind kind : Parts.Kind.values()) {
      columns.add(
          kind == Parts.Kind.LEVEL
              ? Views.difference(forecast, Views.zip(sum, unit, (a, b) -> a * b))
              : zeros(forecast));
    }
    effects.forEach(effect -> columns.add(Views.zip(effect, unit, (a, b) -> a * b)));
    return new RowParts(columns, row -> null);
  }
}
