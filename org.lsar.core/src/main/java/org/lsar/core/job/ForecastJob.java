package org.lsar.core.job;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lsar.core.Monitor;
import org.lsar.core.internal.runtime.Limits;
import org.lsar.core.internal.runtime.Text;
import org.lsar.core.job.report.CommonColumns;
import org.lsar.core.job.report.TableLayout;
import org.lsar.core.job.rows.FutureRows;
import org.lsar.core.model.Forecast;
import org.lsar.core.store.Failure;
import org.lsar.core.store.ModelSet;
import org.lsar.core.store.ModelSpec;
import org.lsar.core.store.SeriesEnd;
import org.lsar.core.table.Column;
import org.lsar.core.table.GroupKey;
import org.lsar.core.table.InputSpec;
import org.lsar.core.table.Output;

/**
 * Forecasts after the training data or, given an input, after that new history. It gives {@link
 * Output#FORECAST} and {@link Output#SUMMARY}. A group's detail is its {@link Forecasts}.
 */
public final class ForecastJob implements ModelJob {
  /**
   * The forecasts of one group.
   *
   * @param columns a forecast for each column of the model
   * @param end the end of the history, whose clock dates the steps; null if it is unknown
   */
  public record Forecasts(List<Forecast> columns, @Nullable SeriesEnd end) {
    /** The number of steps. */
    public int horizon() {
      return columns.get(0).horizon();
    }

    /** The time of a step, counted from 1; null without a time column. */
    public @Nullable Object time(int step) {
      SeriesEnd.Clock clock = end == null ? null : end.clock();
      return clock == null ? null : clock.after(step);
    }
  }

  private static final int DOUBLES_PER_STEP = 5;

  private final int horizon;

  /** Whether the default horizon is that of each model. */
  private final boolean suited;

  private final double level;
  private final @Nullable Input future;
  private final Planning planning;
  private final EventTable events;
  private final Map<GroupKey, Adjustment> adjustments;

  /** Forecasts {@code horizon} steps, with intervals that cover a {@code level} such as 0.95. */
  public ForecastJob(int horizon, double level) {
    this(Limits.requireRange("horizon", horizon, 1, Limits.MAX_HORIZON), level, null);
  }

  private ForecastJob(int horizon, double level, @Nullable Input future) {
    this(horizon, false, level, future, Planning.NONE, EventTable.NONE, Map.of());
  }

  private ForecastJob(
      int horizon,
      boolean suited,
      double level,
      @Nullable Input future,
      Planning planning,
      EventTable events,
      Map<GroupKey, Adjustment> adjustments) {
    this.adjustments = adjustments;
    this.planning = planning;
    this.events = events;
    this.horizon = horizon;
    this.suited = suited;
    this.level = Limits.requireFraction("confidence level", level);
    this.future = future;
  }

  /**
   * Forecasts as far as the regressors' future is known. With no regressors that is 24 steps, or
   * for Auto Forecast as many as suit the season.
   */
  public static ForecastJob withDefaultHorizon(double level) {
    return new ForecastJob(0, level, null);
  }

  /**
   * Forecasts as far as the regressors' future is known, or with no regressors by each model's
   * {@link GroupModel#suitedHorizon}. So a model goes as far as it did in Auto Forecast.
   */
  public static ForecastJob withSuitedHorizon(double level) {
    return new ForecastJob(0, true, level, null, Planning.NONE, EventTable.NONE, Map.of());
  }

  /**
   * Takes the regressors' future from a second table, whose columns of values are the regressors in
   * the model's order. It has the model's group columns, or none if it serves all groups.
   */
  public ForecastJob withFuture(Input table) {
    return new ForecastJob(horizon, suited, level, table, planning, events, adjustments);
  }

  /** Adds quantiles, totals or the table of the history. */
  public ForecastJob withPlanning(Planning wanted) {
    return new ForecastJob(horizon, suited, level, future, wanted, events, adjustments);
  }

  /** Sets the user's events, which a fit learns and a stored model takes further dates from. */
  public ForecastJob withEvents(EventTable table) {
    return new ForecastJob(horizon, suited, level, future, planning, table, adjustments);
  }

  Planning planning() {
    return planning;
  }

  EventTable events() {
    return events;
  }

  double level() {
    return level;
  }

  /** This job at another level, with nothing but the forecasts and their bounds. */
  ForecastJob bare(double coverage) {
    Planning least = new Planning(List.of(), null, false, false, planning.forecastRegressors());
    return new ForecastJob(horizon, suited, coverage, future, least, events, adjustments);
  }

  ForecastJob withAdjustments(Map<GroupKey, Adjustment> ofSeries) {
    return new ForecastJob(
        horizon, suited, level, future, planning, events, new HashMap<>(ofSeries));
  }

  /** The horizon, or 0 for the default. */
  int horizon() {
    return horizon;
  }

  /** The table of the future, checked against the models; null if there is none. */
  @Nullable FutureRows futureRows(ModelSpec models, Monitor monitor) {
    if (future == null) {
      return null;
    }
    Requirements.future(models, future.spec());
    return new FutureRows(future.rows(), monitor.silent());
  }

  SeriesForecaster forSeries(@Nullable FutureRows ahead) {
    return new SeriesForecaster(horizon, suited, level, planning, events, adjustments, ahead);
  }

  @Override
  public Map<Output, List<Column>> columns(ModelSpec models, @Nullable InputSpec input) {
    return layout(models, input).columns();
  }

  private TableLayout layout(ModelSpec models, @Nullable InputSpec input) {
    Requirements.timeSeries(models);
    InputSpec history = input == null ? models.input() : Requirements.newData(models, input);
    TableLayout layout =
        new TableLayout("Forecast of " + CommonColumns.subject(history.values()), history);
    layout = withForecasts(models.isByColumn() ? layout.byColumn() : layout, models, history);
    return withPlans(layout.with(Output.SUMMARY, Column.integer("Steps")), models, history);
  }

  TableLayout withForecasts(TableLayout layout, ModelSpec models, InputSpec history) {
    return layout.with(Output.FORECAST, ForecastTable.columns(models, history, planning));
  }

  /** Adds the tables that the planning asks for. */
  TableLayout withPlans(TableLayout layout, ModelSpec models, InputSpec history) {
    if (planning.hasTotals()) {
      layout.with(Output.TOTALS, TotalsTable.columns(models, history, planning));
    }
    if (planning.history()) {
      layout.with(Output.HISTORY, HistoryTable.columns(models, history));
    }
    return layout;
  }

  /** What the planning adds to a series' result for each step, at most. */
  double plannedBytesPerStep() {
    int quantiles = planning.quantiles().size();
    return Double.BYTES * (quantiles + (planning.hasTotals() ? quantiles + 3.0 : 0));
  }

  /** What the table of the history takes for an average series, while it waits to be put away. */
  double historyBytes(ModelSpec spec, @Nullable Input input, int steps) {
    if (!planning.history()) {
      return 0;
    }
    double rows =
        input == null
            ? HistoryTable.DRAWN_ROWS
            : (double) input.size() / Math.max(1, input.rows().groups());
    return (rows + steps)
        * (spec.isByColumn() ? 1 : spec.input().values().size())
        * HistoryTable.BYTES_PER_ROW;
  }

  @Override
  public Result run(ModelSet models, @Nullable Input input, Monitor monitor) {
    if (!planning.groupTotals()) {
      return events.noting(eachGroup(models, input, monitor), models, input);
    }
    // Refuses a table that does not suit the models, before its keys are read.
    columns(models.spec(), input == null ? null : input.spec());
    Stream<GroupKey> keys =
        input != null
            ? GroupTotals.keys(input)
            : Stream.concat(models.keys().stream(), models.failures().stream().map(Failure::key));
    GroupTotals totals =
        new GroupTotals(input == null ? models.spec().input() : input.spec(), keys, monitor);
    return events.noting(
        totals.added(models, this, (job, part) -> job.eachGroup(models, input, part), monitor),
        models,
        input);
  }

  private Result eachGroup(ModelSet models, @Nullable Input input, Monitor monitor) {
    ModelSpec spec = models.spec();
    int fitted = models.keys().size();
    int columns = spec.input().values().size();
    long series =
        input == null ? fitted : (long) input.rows().groups() * (spec.isByColumn() ? columns : 1);
    TableLayout layout = layout(spec, input == null ? null : input.spec());
    SeriesForecaster each = forSeries(futureRows(spec, monitor));
    int steps = each.firstHorizon(models, monitor);
    double bytes =
        (spec.isByColumn() ? 1.0 : columns)
            * steps
            * (DOUBLES_PER_STEP * Double.BYTES + plannedBytesPerStep());
    layout.weighing(bytes + historyBytes(spec, input, steps));
    Limits.requireMemory(
        Text.format("A horizon of %d for %s", steps, Text.count(series, "group")),
        ResultBudget.heldAtOnce(series, bytes) * bytes,
        "Lower the horizon");
    if (input != null) {
      return Batch.run(
          layout,
          models,
          input,
          (model, group, part) -> each.afterHistory(spec, model, group, part),
          monitor);
    }
    IntFunction<GroupKey> keys =
        index ->
            index < fitted ? models.keys().get(index) : models.failures().get(index - fitted).key();
    return Batch.run(
        layout,
        fitted + models.failures().size(),
        keys,
        (index, part) -> each.afterTraining(spec, models.modelFor(keys.apply(index)), part),
        monitor);
  }
}
