package org.lsar.core.job;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lsar.core.backtest.BacktestResult;
import org.lsar.core.backtest.Contestant;
import org.lsar.core.backtest.Errors;
import org.lsar.core.chart.BacktestPanels;
import org.lsar.core.chart.Chart;
import org.lsar.core.internal.runtime.Text;
import org.lsar.core.table.Column;

/** The errors of each contestant in some forecasts of a backtest, as cells and in a chart. */
record BacktestScores(Errors model, Errors naive, Errors seasonalNaive) {
  static final BacktestScores NONE = new BacktestScores(Errors.NONE, Errors.NONE, Errors.NONE);

  /** A measure's names as the model's column and after a rival's name. */
  private record Measure(String title, String name, ToDoubleFunction<Errors> value) {}

  private static final List<Measure> PER_FORECAST =
      List.of(
          new Measure("MASE", "MASE", Errors::mase),
          new Measure("sMAPE", "sMAPE", Errors::smape),
          new Measure("RMSE", "RMSE", Errors::rmse),
          new Measure("Coverage", "coverage", Errors::coverage));

  private static final List<Measure> PER_VOLUME =
      List.of(
          new Measure("WAPE", "WAPE", Errors::wape),
          new Measure("Bias", "bias", Errors::bias),
          new Measure("Quantile loss", "quantile loss", Errors::quantileLoss));

  /**
   * The number of scored forecasts, the means over them for each {@link Contestant}, some other
   * columns, and the shares of the volume for each.
   */
  static List<Column> columns(List<Column> between) {
    List<Column> columns = new ArrayList<>(List.of(Column.count("Forecasts")));
    addColumns(PER_FORECAST, columns);
    columns.addAll(between);
    addColumns(PER_VOLUME, columns);
    return columns;
  }

  private static void addColumns(List<Measure> measures, List<Column> columns) {
    measures.forEach(measure -> columns.add(Column.number(measure.title())));
    for (String rival : List.of("Naive ", "Seasonal naive ")) {
      measures.forEach(measure -> columns.add(Column.number(rival + measure.name())));
    }
  }

  /** The scores at each step from 1. */
  static List<BacktestScores> byStep(BacktestResult result) {
    List<Errors> model = result.errorsByStep(Contestant.MODEL);
    List<Errors> naive = result.errorsByStep(Contestant.NAIVE);
    List<Errors> seasonal = result.errorsByStep(Contestant.SEASONAL_NAIVE);
    return IntStream.range(0, model.size())
        .mapToObj(step -> new BacktestScores(model.get(step), naive.get(step), seasonal.get(step)))
        .toList();
  }

  static BacktestScores total(List<BacktestScores> parts) {
    return parts.stream().reduce(NONE, BacktestScores::plus);
  }

  BacktestScores plus(BacktestScores other) {
    return new BacktestScores(
        model.plus(other.model), naive.plus(other.naive), seasonalNaive.plus(other.seasonalNaive));
  }

  /** The cells of {@link #columns}, with blanks for the other ones. */
  List<@Nullable Object> cells(List<Column> between) {
    List<@Nullable Object> cells = new ArrayList<>(List.of(model.count()));
    addCells(PER_FORECAST, cells);
    between.forEach(column -> cells.add(null));
    addCells(PER_VOLUME, cells);
    return cells;
  }

  private void addCells(List<Measure> measures, List<@Nullable Object> cells) {
    for (Errors own : List.of(model, naive, seasonalNaive)) {
      measures.forEach(measure -> cells.add(measure.value().applyAsDouble(own)));
    }
  }

  /** Draws the measures of all steps, their verdict, and the errors by step. */
  static void draw(String subject, List<BacktestScores> steps, Chart chart) {
    BacktestScores all = total(steps);
    chart
        .fact("MASE" + subject, all.model.mase())
        .fact("Naive MASE", all.naive.mase())
        .fact("Seasonal naive MASE", all.seasonalNaive.mase())
        .fact("sMAPE", Text.format("%.1f%%", all.model.smape()))
        .fact("RMSE", all.model.rmse())
        .fact("Within the interval", Text.format("%.1f%%", 100 * all.model.coverage()));
    PER_VOLUME.forEach(own -> chart.fact(own.title(), own.value().applyAsDouble(all.model)));
    // A constant past gives the MASE no scale.
    boolean scaled = !Double.isNaN(all.model.mase());
    ToDoubleFunction<Errors> measure = scaled ? Errors::mase : Errors::rmse;
    all.verdict(measure).ifPresent(chart::paragraph);
    chart.add(
        BacktestPanels.errorsByStep(
            (scaled ? "MASE" : "RMSE") + subject,
            steps.stream().map(BacktestScores::model).mapToDouble(measure).toArray(),
            steps.stream().map(BacktestScores::naive).mapToDouble(measure).toArray(),
            steps.stream().map(BacktestScores::seasonalNaive).mapToDouble(measure).toArray()));
  }

  private Optional<String> verdict(ToDoubleFunction<Errors> measure) {
    double plain = measure.applyAsDouble(naive);
    double seasonal = measure.applyAsDouble(seasonalNaive);
    double change = 100 * (measure.applyAsDouble(model) / Math.min(plain, seasonal) - 1);
    return Optional.of(
            Text.format(
                "The model's errors were %.0f%% %s than those of repeating %s, the better of the two naive forecasts.",
                Math.abs(change),
                change <= 0 ? "smaller" : "larger",
                seasonal < plain ? "the last season" : "the last value"))
        .filter(text -> Double.isFinite(change));
  }
}
