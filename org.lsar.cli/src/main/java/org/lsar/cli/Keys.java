package org.lsar.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.lsar.cli.print.Json;
import org.lsar.core.amar.AmarFit;
import org.lsar.core.amvar.AmvarFit;
import org.lsar.core.amvar.AmvarModel;
import org.lsar.core.auto.AutoFit;
import org.lsar.core.job.ForecastJob.Forecasts;
import org.lsar.core.job.GroupResult;
import org.lsar.core.job.Result;
import org.lsar.core.leverage.LeverageScores;
import org.lsar.core.model.Estimate;
import org.lsar.core.model.Forecast;
import org.lsar.core.model.Model;
import org.lsar.core.pacf.Correlogram;
import org.lsar.core.regression.Coefficient;
import org.lsar.core.regression.RegressionFit;
import org.lsar.core.sarima.SarimaFit;
import org.lsar.core.series.Values;
import org.lsar.core.table.Cursor;
import org.lsar.core.table.Output;
import org.lsar.core.table.Table;

/** The JSON members that a command writes for a series, or for each group. Scripts rely on them. */
@FunctionalInterface
interface Keys {
  void write(Json json, GroupResult group) throws IOException;

  /** Writes the members about all groups together. */
  default void writeOverall(Json json, Result result) throws IOException {}

  static void pacf(Json json, GroupResult group) throws IOException {
    Correlogram result = group.detail(Correlogram.class).orElseThrow();
    json.put("n", result.observations());
    json.put("order", result.partials().suggestedOrder());
    json.put("acf", result.acf());
    json.put("acf_band", result.acfBands());
    json.put("pacf", result.partials().values());
    json.put("pacf_band", result.partials().bands());
  }

  static void leverage(Json json, GroupResult group) throws IOException {
    json.put("n", first(group, "Observations"));
    Optional<LeverageScores> ofLags = group.detail(LeverageScores.class);
    if (ofLags.isPresent()) {
      json.put("order", ofLags.get().order());
      json.put("leverage", ofLags.get().scores());
    } else {
      values(json.name("leverage"), group.appended().get(0));
    }
    summary(json, group);
  }

  static void fit(Json json, GroupResult group) throws IOException {
    Estimate estimate = group.detail(Estimate.class).orElseThrow();
    json.put("n", estimate.counts().observations());
    model(json, estimate.model());
    json.put("standard_errors", estimate.standardErrors());
    Optional<AmarFit> multiscale = group.detail(AmarFit.class);
    if (multiscale.isPresent()) {
      json.put("scales", multiscale.get().scales());
      json.put("alpha", multiscale.get().alpha());
    }
    summary(json, group);
  }

  static void seasonalFit(Json json, GroupResult group) throws IOException {
    SarimaFit fit = group.detail(SarimaFit.class).orElseThrow();
    json.put("n", fit.counts().observations());
    json.put("model", fit.name());
    json.put("order", fit.ar().length);
    json.put("difference", fit.differences());
    json.put("ma_order", fit.ma().length);
    json.put("period", fit.period());
    json.put(
        "seasonal",
        new int[] {fit.seasonalAr().length, fit.seasonalDifferences(), fit.seasonalMa().length});
    json.put("ar", fit.ar());
    json.put("ma", fit.ma());
    json.put("seasonal_ar", fit.seasonalAr());
    json.put("seasonal_ma", fit.seasonalMa());
    json.put("mean", fit.mean());
    json.put("regressors", fit.regressors());
    json.put("sigma2", fit.sigma2());
    json.put("standard_errors", fit.standardErrors());
    json.put("log_likelihood", fit.logLikelihood());
    json.put("aicc", fit.aicc());
    summary(json, group);
  }

  static void automatic(Json json, GroupResult group) throws IOException {
    AutoFit fit = group.detail(AutoFit.class).orElseThrow();
    json.put("n", fit.counts().observations());
    json.put(
        "periods",
        fit.periods().stream()
            .<Number>map(period -> period % 1 == 0 ? (Number) period.longValue() : (Number) period)
            .toList());
    json.put("models", fit.members());
    json.put("left_out", fit.leftOut());
    summary(json, group);
    forecast(json, group);
  }

  static void vectorFit(Json json, GroupResult group) throws IOException {
    AmvarFit fit = group.detail(AmvarFit.class).orElseThrow();
    AmvarModel model = fit.model();
    int[] scales = model.scales();
    json.put("n", fit.counts().observations());
    json.put("columns", model.seriesNames());
    json.put("order", scales.length == 0 ? 0 : scales[scales.length - 1]);
    json.put("scales", scales);
    json.put("alpha", model.alpha());
    json.put("standard_errors", fit.standardErrors());
    json.put("mean", model.columns().stream().map(AmvarModel.Column::mean).toList());
    json.put("covariance", model.covariance());
  }

  static Keys regression(double level) {
    return (json, group) -> {
      RegressionFit fit = group.detail(RegressionFit.class).orElseThrow();
      List<String> features = fit.model().features();
      List<Coefficient> terms = fit.coefficients(level);
      List<Double> errors = terms.stream().map(Coefficient::standardError).toList();
      int intercepts = terms.size() - features.size();
      json.put("n", fit.observations());
      json.put("features", features);
      json.put("intercept", fit.model().intercept());
      json.put("coefficients", fit.model().coefficients());
      json.put("intercept_standard_error", intercepts > 0 ? errors.get(0) : null);
      json.put("standard_errors", errors.subList(intercepts, errors.size()));
      summary(json, group);
    };
  }

  /** For several columns, each array holds an array for each of them. */
  static void forecast(Json json, GroupResult group) throws IOException {
    Forecasts forecasts = group.detail(Forecasts.class).orElseThrow();
    List<Forecast> columns = forecasts.columns();
    json.name("forecast")
        .object(
            () -> {
              json.put("level", columns.get(0).level());
              if (forecasts.time(1) != null) {
                int horizon = columns.get(0).horizon();
                json.put(
                    "time", IntStream.rangeClosed(1, horizon).mapToObj(forecasts::time).toList());
              }
              json.put("mean", each(columns, Forecast::mean));
              json.put("median", each(columns, Forecast::median));
              json.put("lower", each(columns, Forecast::lower));
              json.put("upper", each(columns, Forecast::upper));
              quantiles(json, group.table(Output.FORECAST), columns.size(), forecasts.horizon());
            });
  }

  /** The quantiles by their shares. They follow the median in the table. */
  private static void quantiles(Json json, Table table, int series, int steps) throws IOException {
    int first = table.indexOf("Median") + 1;
    if (first == table.columns().size()) {
      return;
    }
    json.name("quantiles")
        .object(
            () -> {
              for (int column = first; column < table.columns().size(); column++) {
                double[][] values = new double[series][steps];
                Cursor row = table.rows();
                for (int index = 0; row.next(); index++) {
                  values[index / steps][index % steps] = row.number(column);
                }
                String share = table.columns().get(column).name().replace("Quantile ", "");
                json.put(share, series == 1 ? values[0] : values);
              }
            });
  }

  private static Object each(List<Forecast> columns, Function<Forecast, double[]> part) {
    return columns.size() == 1 ? part.apply(columns.get(0)) : columns.stream().map(part).toList();
  }

  static void prediction(Json json, GroupResult group) throws IOException {
    json.put("n", first(group, "Rows"));
    List<Values> columns = group.appended();
    List<String> names =
        columns.size() == 1 ? List.of("prediction") : List.of("prediction", "residual");
    for (int kind = 0; kind < names.size(); kind++) {
      List<Values> own = new ArrayList<>();
      for (int column = kind; column < columns.size(); column += names.size()) {
        own.add(columns.get(column));
      }
      json.name(names.get(kind));
      if (own.size() == 1) {
        values(json, own.get(0));
      } else {
        json.array(
            () -> {
              for (Values column : own) {
                values(json, column);
              }
            });
      }
    }
    summary(json, group);
  }

  /** The measures stand at the top for one column, and else in a list. */
  static void diagnosis(Json json, GroupResult group) throws IOException {
    json.put("n", group.appended().get(0).size());
    Table table = group.table(Output.SUMMARY);
    Cursor row = table.rows();
    if (group.appended().size() == 1 && row.next()) {
      json.members(table.columns(), row, false);
      return;
    }
    json.name("columns")
        .array(
            () -> {
              while (row.next()) {
                json.object(() -> json.members(table.columns(), row, true));
              }
            });
  }

  static void resampled(Json json, GroupResult group) throws IOException {
    Table table = group.table(Output.RESAMPLED);
    json.put("n", first(group, "Rows"));
    json.name("time").column(table, 0);
    json.name("values")
        .object(
            () -> {
              for (int column = 1; column < table.columns().size(); column++) {
                json.name(table.columns().get(column).name()).column(table, column);
              }
            });
    summary(json, group);
  }

  static Keys simulation(Model model, long rows) {
    return (json, group) -> {
      json.put("n", rows);
      model(json, model);
      json.name("values").column(group.table(Output.SERIES), 1);
    };
  }

  private static void model(Json json, Model model) throws IOException {
    json.put("order", model.order());
    json.put("ma_order", model.maOrder());
    json.put("ar", model.ar());
    json.put("ma", model.ma());
    json.put("mean", model.mean());
    json.put("sigma2", model.sigma2());
  }

  static void summary(Json json, GroupResult group) throws IOException {
    Table table = group.table(Output.SUMMARY);
    Cursor row = table.rows();
    if (row.next()) {
      json.name("summary").object(() -> json.members(table.columns(), row, true));
    }
  }

  static long first(GroupResult group, String count) {
    Table table = group.table(Output.SUMMARY);
    Cursor row = table.rows();
    return row.next() ? (long) row.number(table.indexOf(count)) : 0;
  }

  static void values(Json json, Values values) throws IOException {
    int step = 8192;
    json.array(
        () -> {
          for (long from = 0; from < values.size(); from += step) {
            for (double value : values.copy(from, (int) Math.min(step, values.size() - from))) {
              json.number(value);
            }
          }
        });
  }
}
