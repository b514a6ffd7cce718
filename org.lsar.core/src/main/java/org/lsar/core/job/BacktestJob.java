package org.lsar.core.job;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lsar.core.BadInputException;
import org.lsar.core.Monitor;
import org.lsar.core.amvar.Amvar;
import org.lsar.core.amvar.AmvarFit;
import org.lsar.core.auto.pipeline.AutoModel;
import org.lsar.core.backtest.Backtest;
import org.lsar.core.backtest.BacktestResult;
import org.lsar.core.chart.BacktestPanels;
import org.lsar.core.chart.Chart;
import org.lsar.core.internal.pattern.Periods;
import org.lsar.core.internal.runtime.Text;
import org.lsar.core.job.report.CommonColumns;
import org.lsar.core.job.report.GroupReport;
import org.lsar.core.job.report.TableLayout;
import org.lsar.core.job.rows.Group;
import org.lsar.core.job.rows.GroupedRows;
import org.lsar.core.model.Forecast;
import org.lsar.core.model.Forecaster;
import org.lsar.core.model.NaiveError;
import org.lsar.core.series.Covariates;
import org.lsar.core.series.Preparation;
import org.lsar.core.series.Series;
import org.lsar.core.store.GroupModel;
import org.lsar.core.store.Method;
import org.lsar.core.store.ModelKind;
import org.lsar.core.store.ModelSet;
import org.lsar.core.store.ModelSpec;
import org.lsar.core.table.Column;
import org.lsar.core.table.InputSpec;
import org.lsar.core.table.Output;
import org.lsar.core.table.TableRows;
import org.lsar.core.time.Time;

/**
 * Tries a learner on the past of each series. It gives {@link Output#SUMMARY}, {@link
 * Output#STEPS}, {@link Output#OVERALL}, and as {@link Output#FORECAST} each forecast beside its
 * actual value. A group's detail is its {@link Results}.
 */
public final class BacktestJob implements Job {
  /** The backtest of each column of a group. */
  public record Results(List<BacktestResult> columns) {}

  private static final Column STEP = Column.integer("Step");
  private static final int BYTES_PER_STEP = 720;

  private final Recipe recipe;
  private final EventTable events;
  private final Method method;
  private final Preparation preparation;
  private final int namedSeason;
  private final Backtest backtest;
  private final List<String> notes;

  /** Tests a learner. A season that its settings name serves where the times give none. */
  public BacktestJob(Recipe recipe, Backtest backtest) {
    this(recipe, backtest, List.of(), EventTable.NONE);
  }

  /** Sets the user's events, which count as known in advance. */
  public BacktestJob withEvents(EventTable table) {
    Requirements.usableEvents(method);
    return new BacktestJob(recipe, backtest, notes, table);
  }

  private BacktestJob(Recipe recipe, Backtest backtest, List<String> notes, EventTable events) {
    this.events = events;
    this.recipe = recipe;
    method = recipe.method();
    preparation = recipe.preparation();
    namedSeason = recipe.season().orElse(1);
    this.backtest = backtest.withQuantileLoss();
    this.notes = notes;
  }

  /**
   * Tests the learner that made some models. Their own coefficients are not used, since they may
   * have seen the rows that are held back.
   */
  public static ModelJob ofModels(Backtest backtest) {
    return ofModelsAtSuitedHorizon(horizon -> backtest);
  }

  /**
   * The same at the models' {@link GroupModel#suitedHorizon}. All series share one, which is the
   * median among the first models.
   *
   * @param atHorizon makes the backtest for a horizon, as {@code Backtest::withHorizon} does
   */
  public static ModelJob ofModelsAtSuitedHorizon(IntFunction<Backtest> atHorizon) {
    return new ModelJob() {
      @Override
      public Map<Output, List<Column>> columns(ModelSpec models, @Nullable InputSpec input) {
        Requirements.timeSeries(models);
        return new BacktestJob(Recipe.of(models.method()), atHorizon.apply(1))
            .columns(Requirements.newData(models, input));
      }

      @Override
      public Result run(ModelSet models, @Nullable Input input, Monitor monitor) {
        Requirements.timeSeries(models.spec());
        Input data = Requirements.newData(models, input);
        int[] horizons =
            models.models().stream()
                .limit(GroupedRows.SAMPLED_GROUPS)
                .mapToInt(GroupModel::suitedHorizon)
                .sorted()
                .toArray();
        Backtest backtest = atHorizon.apply(horizons[(horizons.length - 1) / 2]);
        Map<String, String> stored = models.spec().options();
        if (stored != null) {
          return new BacktestJob(new Recipe(stored), backtest)
              .run(data, group -> group.setEvents(storedEvents(models, group)), monitor);
        }
        Recipe usual =
            Recipe.of(models.spec().method())
                .with(models.models().get(0).forecaster().preparations().get(0));
        String note =
            "The model does not store its learner's settings, so the backtest chooses the order by the defaults. To test your settings, run the learner again.";
        return new BacktestJob(usual, backtest, List.of(note), EventTable.NONE).run(data, monitor);
      }
    };
  }

  /** The events that a group's model was given. Their dates were known in advance. */
  private static Map<String, List<LocalDate>> storedEvents(ModelSet models, Group group) {
    try {
      return models.spec().method() == Method.AUTO
              && models.modelFor(group.key()).forecaster() instanceof AutoModel model
          ? model.events()
          : Map.of();
    } catch (BadInputException groupHasNoModel) {
      return Map.of();
    }
  }

  private boolean isJoint() {
    return method.kind() == ModelKind.VECTOR;
  }

  @Override
  public Map<Output, List<Column>> columns(InputSpec input) {
    Map<Output, List<Column>> all = new LinkedHashMap<>(layout(input).columns());
    all.put(Output.OVERALL, overallColumns());
    return all;
  }

  private static List<Column> overallColumns() {
    return Stream.concat(Stream.of(STEP), BacktestScores.columns(List.of()).stream()).toList();
  }

  private TableLayout layout(InputSpec input) {
    Requirements.usableRegressors(method, input);
    TableLayout layout =
        new TableLayout(
            "Backtest of " + method.label() + " on " + CommonColumns.subject(input.values()),
            input);
    List<Column> subject = isJoint() ? List.of(TableLayout.COLUMN) : List.of();
    List<Column> trials = new ArrayList<>(subject);
    trials.addAll(List.of(Column.count("Known rows"), STEP));
    Stream.of("Actual", "Forecast", "Lower bound", "Upper bound")
        .map(Column::number)
        .forEach(trials::add);
    Column time = input.time();
    if (time != null) {
      trials.add(
          time.avoiding(
              Stream.concat(trials.stream(), Stream.of(TableLayout.COLUMN))
                  .map(Column::name)
                  .toList()));
    }
    return (isJoint() ? layout : layout.byColumn())
        .rankedBy("MASE")
        .weighing((double) BYTES_PER_STEP * backtest.horizon())
        .with(Output.SUMMARY, subject)
        .with(Output.SUMMARY, Column.integer("Origins"), Column.integer("Season"))
        .with(Output.SUMMARY, BacktestScores.columns(TableLayout.NOTES))
        .with(Output.STEPS, subject)
        .with(Output.STEPS, overallColumns())
        .with(Output.FORECAST, trials);
  }

  @Override
  public Result run(Input input, Monitor monitor) {
    return run(input, events::addTo, monitor);
  }

  private Result run(Input input, Consumer<Group> addEvents, Monitor monitor) {
    TableLayout layout = layout(input.spec());
    Backtest.Training training = training(input.spec());
    List<BacktestScores> sums =
        new ArrayList<>(Collections.nCopies(backtest.horizon(), BacktestScores.NONE));
    Result result =
        Batch.run(
            layout,
            input,
            (group, part) -> {
              addEvents.accept(group);
              return test(training, group, part);
            },
            group -> group.detail(Results.class).ifPresent(results -> add(results, sums)),
            monitor);
    return events.noting(result, input).withOverall(overall(layout.title(), result, sums));
  }

  /** Adds a group's scores to the sums at each step. */
  private static void add(Results results, List<BacktestScores> sums) {
    for (BacktestResult column : results.columns()) {
      List<BacktestScores> own = BacktestScores.byStep(column);
      for (int step = 0; step < sums.size(); step++) {
        sums.set(step, sums.get(step).plus(own.get(step)));
      }
    }
  }

  private Backtest.Training training(InputSpec input) {
    if (!isJoint()) {
      return Backtest.Training.of(recipe.learner());
    }
    Amvar learner = recipe.jointLearner();
    return (series, monitor) -> {
      AmvarFit fit = learner.fit(input.values(), series, monitor);
      return new Forecaster.Continued(fit.model(), fit.counts().trailingMissing(), fit.warnings());
    };
  }

  private GroupReport test(Backtest.Training training, Group group, Monitor monitor) {
    boolean isNamed = !backtest.hasSeason() && group.covariates().periods().isEmpty();
    Backtest own = isNamed ? backtest.withSeason(namedSeason) : backtest;
    List<BacktestResult> results = own.run(training, group.allSeries(preparation), monitor);
    int horizon = backtest.horizon();
    return new GroupReport()
        .warn(notes)
        .warn(isNamed ? recipe.seasonWarnings() : List.of())
        .warn(unnamedSeason(group, results.get(0), monitor.silent()))
        .warn(results.get(0).warnings())
        .detail(new Results(results))
        .table(
            Output.SUMMARY,
            () ->
                rows(
                    group,
                    1,
                    column -> {
                      BacktestResult result = results.get(column);
                      return row ->
                          TableRows.join(
                              TableRows.cells(result.origins().length, result.season()),
                              BacktestScores.total(BacktestScores.byStep(result))
                                  .cells(TableLayout.NOTES));
                    }))
        .table(
            Output.STEPS,
            () ->
                rows(
                    group,
                    horizon,
                    column -> {
                      List<BacktestScores> steps = BacktestScores.byStep(results.get(column));
                      return step ->
                          TableRows.join(
                              TableRows.cells(step + 1), steps.get(step).cells(List.of()));
                    }))
        .table(
            Output.FORECAST,
            () ->
                rows(
                    group,
                    horizon * results.get(0).origins().length,
                    column -> trials(group, column, results.get(column))))
        .drawing((chart, part) -> draw(group, results, chart, part));
  }

  /**
   * Without dates or a period, the seasonal naive forecast is the naive one, and too easy to beat.
   */
  private List<String> unnamedSeason(Group group, BacktestResult result, Monitor monitor) {
    if (result.season() > 1 || backtest.hasSeason() || !group.covariates().periods().isEmpty()) {
      return List.of();
    }
    Series series = Series.of(group.values(0));
    DoubleUnaryOperator errorAt =
        lag ->
            NaiveError.of(series.withCovariates(Covariates.NONE.withPeriods(List.of(lag))), monitor)
                .mean();
    // A faint season would make the rival no better.
    return Periods.find(series, monitor).stream()
        .limit(1)
        .filter(period -> errorAt.applyAsDouble(period) < 0.8 * errorAt.applyAsDouble(period / 2))
        .map(
            period ->
                Text.format(
                    "The values repeat about every %1$d rows, which the naive forecasts ignore. For a fair comparison, set \"Period\" (--period) to %1$d.",
                    Math.round(period)))
        .toList();
  }

  /** So many rows for each column. Those of a joint model start with the column's name. */
  private TableRows rows(
      Group group, int count, IntFunction<IntFunction<List<@Nullable Object>>> ofColumn) {
    List<String> names = group.spec().values();
    List<IntFunction<List<@Nullable Object>>> blocks =
        IntStream.range(0, names.size()).mapToObj(ofColumn).toList();
    return new TableRows(
        count * names.size(),
        row -> {
          List<@Nullable Object> cells = blocks.get(row / count).apply(row % count);
          return isJoint() ? TableRows.join(TableRows.cells(names.get(row / count)), cells) : cells;
        });
  }

  private IntFunction<List<@Nullable Object>> trials(
      Group group, int column, BacktestResult result) {
    long[] origins = result.origins();
    List<double[][]> numbers =
        IntStream.range(0, origins.length)
            .mapToObj(
                origin -> {
                  Forecast forecast = result.forecast(origin);
                  return new double[][] {
                    group.values(column).copy(origins[origin], forecast.horizon()),
                    forecast.mean(),
                    forecast.lower(),
                    forecast.upper()
                  };
                })
            .toList();
    return row -> {
      int origin = row / backtest.horizon();
      int step = row % backtest.horizon();
      List<@Nullable Object> cells = new ArrayList<>(List.of(origins[origin], step + 1));
      Arrays.stream(numbers.get(origin)).forEach(own -> cells.add(own[step]));
      if (group.spec().time() != null) {
        Time time = group.time(origins[origin] + step);
        cells.add(time == null ? null : time.cell());
      }
      return cells;
    };
  }

  private static void draw(
      Group group, List<BacktestResult> results, Chart chart, Monitor monitor) {
    chart.fact("Origins", results.get(0).origins().length);
    for (int column = 0; column < results.size(); column++) {
      String name = group.spec().values().get(column);
      BacktestResult result = results.get(column);
      chart.add(
          BacktestPanels.forecasts(name, group.axis(), group.values(column), result, monitor));
      BacktestScores.draw(
          results.size() == 1 ? "" : " (" + name + ")", BacktestScores.byStep(result), chart);
    }
  }

  private static Result.Overall overall(String title, Result result, List<BacktestScores> steps) {
    TableRows rows =
        new TableRows(
            steps.size() + 1,
            step ->
                step < steps.size()
                    ? TableRows.join(TableRows.cells(step + 1), steps.get(step).cells(List.of()))
                    : TableRows.join(
                        TableRows.cells((Object) null),
                        BacktestScores.total(steps).cells(List.of())));
    return new Result.Overall(
        TableRows.stack(overallColumns(), 1, block -> rows),
        () -> {
          Chart chart = new Chart(title).fact("Series", result.groups().size() - result.failures());
          BacktestScores.draw("", steps, chart);
          return chart;
        });
  }
}
