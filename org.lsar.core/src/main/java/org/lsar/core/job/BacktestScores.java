package org.lsar.core.job;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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

  private static final List<String> MEASURES = List.of("MASE", "sMAPE", "RMSE", "Coverage");

  /** The number of scored forecasts, and then each measure for each {@link Contestant}. */
  static final List<Column> COLUMNS =
      Stream.concat(
              Stream.of(Column.count("Forecasts")),
              Stream.of("", "Naive ", "Seasonal naive ")
                  .flatMap(
                      prefix ->
                          MEASURES.stream()
                              .map(
                                  measure ->
                                      Column.number(
                                          prefix.isEmpty()
                                              ? measure
                                              : prefix + measure.replace("Cov", "cov")))))
          .toList();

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

  /** The cells of {@link #COLUMNS}. */
  List<@Nullable Object> cells() {
    List<@Nullable Object> cells = new ArrayList<>(List.of(model.count()));
    for (Errors own : List.of(model, naive, seasonalNaive)) {
      cells.addAll(List.of(own.mase(), own.smape(), own.rmse(), own.coverage()));
    }
    return cells;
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
