package org.lsar.core.job;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lsar.core.BadInputException;
import org.lsar.core.Monitor;
import org.lsar.core.internal.estimate.OneStep;
import org.lsar.core.internal.prepare.Scan;
import org.lsar.core.internal.runtime.Limits;
import org.lsar.core.internal.runtime.Text;
import org.lsar.core.job.report.CommonColumns;
import org.lsar.core.job.report.GroupReport;
import org.lsar.core.job.report.TableLayout;
import org.lsar.core.job.rows.FutureRows;
import org.lsar.core.job.rows.Group;
import org.lsar.core.model.Forecast;
import org.lsar.core.model.Forecaster;
import org.lsar.core.model.Forecaster.Continued;
import org.lsar.core.model.Outlook;
import org.lsar.core.series.Covariates;
import org.lsar.core.series.Values;
import org.lsar.core.store.Failure;
import org.lsar.core.store.GroupModel;
import org.lsar.core.store.ModelSet;
import org.lsar.core.store.ModelSpec;
import org.lsar.core.store.SeriesEnd;
import org.lsar.core.table.Column;
import org.lsar.core.table.GroupKey;
import org.lsar.core.table.InputSpec;
import org.lsar.core.table.Output;
import org.lsar.core.table.TableRows;
import org.lsar.core.table.TimeColumn;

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

  /** A model that stands at the end of a group's history, and what is known of the steps ahead. */
  record Prospect(
      Forecaster model,
      long trailingMissing,
      Supplier<Past> past,
      int horizon,
      Covariates future,
      Adjustment adjustment) {
    /** Those of all steps, the skipped ones included. */
    List<Forecast> forecasts(double level, Monitor monitor) {
      return model.forecast(horizon, level, future, monitor).stream()
          .map(adjustment::moved)
          .toList();
    }

    /** Those of the steps that are shown. */
    List<Outlook> outlooks(Monitor monitor) {
      return model.outlooks(horizon, future, monitor).stream().map(adjustment::shown).toList();
    }
  }

  private static final int USUAL_HORIZON = 24;
  private static final int DOUBLES_PER_STEP = 5;

  private final int horizon;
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
    this(horizon, level, future, Planning.NONE, EventTable.NONE, Map.of());
  }

  private ForecastJob(
      int horizon,
      double level,
      @Nullable Input future,
      Planning planning,
      EventTable events,
      Map<GroupKey, Adjustment> adjustments) {
    this.adjustments = adjustments;
    this.planning = planning;
    this.events = events;
    this.horizon = horizon;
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
   * Takes the regressors' future from a second table, whose columns of values are the regressors in
   * the model's order. It has the model's group columns, or none if it serves all groups.
   */
  public ForecastJob withFuture(Input table) {
    return new ForecastJob(horizon, level, table, planning, events, adjustments);
  }

  /** Adds quantiles, totals or the table of the history. */
  public ForecastJob withPlanning(Planning wanted) {
    return new ForecastJob(horizon, level, future, wanted, events, adjustments);
  }

  /** Sets the user's events, which a fit learns and a stored model takes further dates from. */
  public ForecastJob withEvents(EventTable table) {
    return new ForecastJob(horizon, level, future, planning, table, adjustments);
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

  ForecastJob withHorizon(int steps) {
    return new ForecastJob(steps, level, future, planning, events, adjustments);
  }

  /** This job at another level, with nothing but the forecasts and their bounds. */
  ForecastJob bare(double coverage) {
    Planning least = new Planning(List.of(), null, false, false, planning.forecastRegressors());
    return new ForecastJob(horizon, coverage, future, least, events, adjustments);
  }

  ForecastJob withAdjustments(Map<GroupKey, Adjustment> ofSeries) {
    return new ForecastJob(horizon, level, future, planning, events, new HashMap<>(ofSeries));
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
    FutureRows ahead = futureRows(spec, monitor);
    int steps = firstHorizon(models, ahead, monitor);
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
          (model, group, part) -> afterHistory(spec, model, group, ahead, part),
          monitor);
    }
    IntFunction<GroupKey> keys =
        index ->
            index < fitted ? models.keys().get(index) : models.failures().get(index - fitted).key();
    return Batch.run(
        layout,
        fitted + models.failures().size(),
        keys,
        (index, part) -> afterTraining(spec, models.modelFor(keys.apply(index)), ahead, part),
        monitor);
  }

  /** The horizon of the first series, by which the memory of all is reckoned. */
  private int firstHorizon(ModelSet models, @Nullable FutureRows ahead, Monitor monitor) {
    if (horizon > 0 || models.spec().input().regressors().isEmpty()) {
      return steps(models.spec(), null);
    }
    GroupModel first = models.models().get(0);
    try {
      return steps(
          models.spec(),
          extend(first.end(), first.key(), blankIsZero(models.spec(), first), ahead, monitor));
    } catch (BadInputException ofThatSeries) {
      return USUAL_HORIZON;
    }
  }

  private int steps(ModelSpec spec, @Nullable SeriesEnd end) {
    if (horizon > 0) {
      return horizon;
    }
    return end != null && followsRegressors(spec, end)
        ? Math.max(1, end.stepsAhead())
        : USUAL_HORIZON;
  }

  /** Whether the default horizon is as long as the regressors' known future. */
  private boolean followsRegressors(ModelSpec spec, SeriesEnd end) {
    return !spec.input().regressors().isEmpty()
        && (end.stepsAhead() > 0 || !planning.forecastRegressors());
  }

  /** Forecasts after the rows that a model has just been fitted on, and which suit a horizon. */
  GroupReport afterFit(
      ModelSpec spec,
      GroupModel model,
      Supplier<Past> past,
      int suitedHorizon,
      @Nullable FutureRows ahead,
      Monitor monitor) {
    SeriesEnd end = extend(model.end(), model.key(), blankIsZero(spec, model), ahead, monitor);
    boolean settled = horizon > 0 || (end != null && followsRegressors(spec, end));
    return (settled ? this : withHorizon(suitedHorizon))
        .forecast(spec, model.key(), asStored(model), end, past, monitor);
  }

  private static Continued asStored(GroupModel model) {
    return new Continued(model.forecaster(), model.trailingMissing(), List.of());
  }

  private GroupReport afterTraining(
      ModelSpec all, GroupModel model, @Nullable FutureRows ahead, Monitor monitor) {
    String column = model.key().column();
    ModelSpec spec =
        column == null ? all : new ModelSpec(all.method(), all.input().withValues(List.of(column)));
    SeriesEnd end = extend(model.end(), model.key(), blankIsZero(spec, model), ahead, monitor);
    return forecast(spec, model.key(), asStored(model), end, () -> Past.stored(model), monitor);
  }

  private GroupReport afterHistory(
      ModelSpec models,
      GroupModel model,
      Group group,
      @Nullable FutureRows ahead,
      Monitor monitor) {
    SeriesEnd trained = model.end();
    List<Values> regressors = group.covariates().regressors();
    if (trained != null
        && !regressors.isEmpty()
        && Scan.next(group.values(0), 0, Scan::isPresent) < 0) {
      // Rows with no value at all are no history, but the future of the training data.
      SeriesEnd extended =
          FutureRows.extend(trained, group, regressors, blankIsZero(models, model));
      return afterTraining(
          models, new GroupModel(model.model(), extended, model.key()), ahead, monitor);
    }
    List<String> aboutTime = group.matchTime(model);
    group.setEvents(events.of(group.key()));
    Forecaster fitted = model.forecaster();
    long steps = group.stepsAfter(model).orElse(0);
    Overlap overlap = steps == 0 ? Overlap.of(model, group) : null;
    Continued history =
        overlap != null
            ? overlap.continued(monitor.part(0, 0.8))
            : fitted.continued(
                group.allSeries(fitted.preparations().get(0)), steps, monitor.part(0, 0.8));
    SeriesEnd end = group.end(history.trailingMissing(), fitted);
    ModelSpec spec = new ModelSpec(models.method(), group.spec());
    SeriesEnd extended = extend(end, group.key(), blankIsZero(models, model), ahead, monitor);
    long shared = overlap != null ? overlap.shared() : steps == 1 ? 0 : -1;
    Supplier<Past> past = () -> Past.of(group, end.row(), model, steps, shared);
    GroupReport report =
        forecast(spec, group.key(), history, extended, past, monitor.part(0.8, 1)).warn(aboutTime);
    boolean fresh = steps == 0 && overlap == null && !group.startsWithTrainingDataOf(model);
    if (fresh && OneStep.remembersStart(fitted, end.row())) {
      report.warn(
          List.of(
              "The history is too short for the MA part, whose past errors start at 0, so the"
                  + " first forecasts may be off by more than their intervals say. Supply a longer"
                  + " history, or one whose times directly follow the training data."));
    }
    return report;
  }

  private static IntPredicate blankIsZero(ModelSpec spec, GroupModel model) {
    return regressor ->
        model.forecaster().readsBlankAsZero(spec.input().regressors().get(regressor));
  }

  private static @Nullable SeriesEnd extend(
      @Nullable SeriesEnd end,
      GroupKey key,
      IntPredicate blankIsZero,
      @Nullable FutureRows ahead,
      Monitor monitor) {
    return end == null || ahead == null
        ? end
        : ahead.extend(end, key, blankIsZero, monitor.silent());
  }

  /**
   * A time beyond the calendar must fail now, and not while the table is read, unless nobody asked
   * for it.
   */
  private static @Nullable SeriesEnd datable(@Nullable SeriesEnd end, int steps, ModelSpec spec) {
    TimeColumn time = spec.input().timeColumn();
    if (end == null || end.clock() == null) {
      return end;
    }
    try {
      end.clock().after(steps);
      return end;
    } catch (BadInputException e) {
      if (time == null || !time.found()) {
        throw e;
      }
      return new SeriesEnd(end.row(), end.recent(), null, end.ahead());
    }
  }

  private GroupReport forecast(
      ModelSpec spec,
      GroupKey key,
      Continued history,
      @Nullable SeriesEnd ownEnd,
      Supplier<Past> past,
      Monitor monitor) {
    Adjustment adjustment = adjustments.getOrDefault(key, Adjustment.NONE);
    SeriesEnd end = adjustment.dated(ownEnd);
    Forecaster model = history.model();
    List<String> regressors = spec.input().regressors();
    int steps = adjustment.horizon() > 0 ? adjustment.horizon() : steps(spec, end);
    KnownAhead known = new KnownAhead(model, end, steps);
    known.addEvents(events.of(key));
    for (int each = 0; end != null && each < regressors.size(); each++) {
      known.addRegressor(
          regressors.get(each),
          end.ahead()[each],
          spec.input().categories().contains(regressors.get(each)) ? end::label : null,
          planning.forecastRegressors() ? past : null,
          monitor.silent());
    }
    Prospect prospect =
        new Prospect(model, history.trailingMissing(), past, steps, known.covariates(), adjustment);
    Forecasts forecasts =
        new Forecasts(prospect.forecasts(level, monitor), datable(end, steps, spec));
    ForecastTable table = new ForecastTable(spec, model, forecasts);
    GroupReport report =
        new GroupReport()
            .warn(history.warnings())
            .warn(known.warnings())
            .warn(model.warnings(steps, prospect.future()))
            .warn(adjustment.warnings())
            .detail(adjustment.shown(forecasts))
            .detail(prospect)
            .summary(TableRows.cells(steps - adjustment.skipped()))
            .drawing(
                (chart, part) -> {
                  table.draw(chart.fact("Method", spec.method().label()), row -> false, part);
                  new HistoryTable(spec, past.get(), prospect, forecasts).draw(chart, part);
                });
    long missing = history.trailingMissing();
    if (history.warnings().isEmpty()
        && missing > 0
        && regressors.isEmpty()
        && adjustment.skipped() == 0) {
      report.warn(
          List.of(
              "The series ends with "
                  + Text.count(missing, "missing value")
                  + ", so forecasts start after the last known value."));
    }
    addTables(report, table, prospect, past, monitor.silent());
    return report;
  }

  private void addTables(
      GroupReport report,
      ForecastTable table,
      Prospect prospect,
      Supplier<Past> past,
      Monitor monitor) {
    List<Outlook> outlooks =
        planning.quantiles().isEmpty() && planning.sumBy() == null
            ? List.of()
            : prospect.outlooks(monitor);
    List<List<double[]>> quantiles =
        outlooks.isEmpty()
            ? Collections.nCopies(table.forecasts().columns().size(), List.of())
            : outlooks.stream()
                .map(each -> planning.quantiles().stream().map(each::quantiles).toList())
                .toList();
    Adjustment adjustment = prospect.adjustment();
    Forecasts shown = adjustment.shown(table.forecasts());
    report.table(
        Output.FORECAST,
        () -> new ForecastTable(table.spec(), table.model(), shown).rows(quantiles));
    TotalsTable totals = new TotalsTable(table.spec(), shown, planning);
    if (adjustment.summed() && planning.sumBy() != null) {
      totals.addSums(report, planning.sumBy(), outlooks, adjustment.shown(past.get()));
    } else if (adjustment.summed() && planning.groupTotals()) {
      totals.addSteps(report, quantiles);
    }
    if (planning.history()) {
      new HistoryTable(table.spec(), past.get(), prospect, table.forecasts())
          .addTo(report, monitor);
    }
  }
}
