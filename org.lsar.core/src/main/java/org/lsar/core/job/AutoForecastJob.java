package org.lsar.core.job;

import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lsar.core.Monitor;
import org.lsar.core.auto.AutoFit;
import org.lsar.core.job.report.CommonColumns;
import org.lsar.core.job.report.GroupReport;
import org.lsar.core.job.report.TableLayout;
import org.lsar.core.job.rows.FutureRows;
import org.lsar.core.job.rows.Group;
import org.lsar.core.store.GroupModel;
import org.lsar.core.store.ModelSpec;
import org.lsar.core.store.SeriesEnd;
import org.lsar.core.table.Column;
import org.lsar.core.table.GroupKey;
import org.lsar.core.table.InputSpec;
import org.lsar.core.table.Output;

/**
 * Fits and forecasts each series in one pass. It gives the models, {@link Output#FORECAST} and
 * {@link Output#SUMMARY}. A group's details are its {@link AutoFit} and its {@link
 * ForecastJob.Forecasts}.
 */
public final class AutoForecastJob implements FittingJob {
  /** What a series' fit and forecast hold beyond the usual, and for each step. */
  private static final int BYTES_PER_FIT = 32_768;

  private static final int BYTES_PER_STEP = 64;

  private static final String SCORE = "Held-back MASE";

  private final ForecastJob forecast;
  private final LearnerJob learner;

  /**
   * A job for a recipe of {@link Method#AUTO}.
   *
   * @param forecast gives the horizon, the level and the future of any regressors
   */
  public AutoForecastJob(Recipe recipe, ForecastJob forecast) {
    Recipe whole = recipe.withIf(forecast.horizon() > 0, LearnerOption.HORIZON, forecast.horizon());
    this.forecast = forecast;
    learner = new LearnerJob(whole.learner(), whole.preparation(), whole);
  }

  private AutoForecastJob(LearnerJob learner, ForecastJob forecast) {
    this.learner = learner;
    this.forecast = forecast;
  }

  @Override
  public ModelSpec modelSpec(InputSpec input) {
    return learner.modelSpec(input);
  }

  @Override
  public Map<Output, List<Column>> columns(InputSpec input) {
    return layout(input).columns();
  }

  private TableLayout layout(InputSpec input) {
    ModelSpec spec = modelSpec(input);
    TableLayout fits =
        learner.layout("Forecast of " + CommonColumns.subject(input.values()), input);
    return forecast
        .withPlans(forecast.withForecasts(fits, spec, input), spec, input)
        .rankedBy(SCORE)
        .weighing(
            BYTES_PER_FIT + (BYTES_PER_STEP + forecast.plannedBytesPerStep()) * forecast.horizon());
  }

  @Override
  public Result run(Input input, Monitor monitor) {
    ModelSpec spec = modelSpec(input.spec());
    FutureRows ahead = forecast.futureRows(spec, monitor);
    if (forecast.planning().groupTotals()) {
      return withGroupTotals(input, ahead, monitor);
    }
    Result groups =
        Batch.fit(layout(input), spec, input, (group, part) -> run(group, ahead, part), monitor);
    return forecast.events().noting(groups, groups.models(), input);
  }

  private TableLayout layout(Input input) {
    TableLayout layout = layout(input.spec());
    return layout.weighing(
        layout.bytesPerSeries()
            + forecast.historyBytes(modelSpec(input.spec()), input, forecast.horizon()));
  }

  /** Fits once, and forecasts as often as the totals need. All groups get one default horizon. */
  private Result withGroupTotals(Input input, @Nullable FutureRows ahead, Monitor monitor) {
    ModelSpec spec = modelSpec(input.spec());
    GroupTotals totals = new GroupTotals(input.spec(), GroupTotals.keys(input), monitor);
    AtomicInteger suited = new AtomicInteger();
    Batch.Work<Group> fitting =
        (group, part) -> {
          GroupReport report = fit(group, part);
          suited.accumulateAndGet(report.find(AutoFit.class).orElseThrow().horizon(), Math::max);
          return report;
        };
    TableLayout layout = learner.layout("", input.spec()).rankedBy(SCORE).weighing(BYTES_PER_FIT);
    Result fits = Batch.fit(layout, spec, input, fitting, monitor.part(0, 0.6));
    Function<GroupKey, GroupResult> fitOf = fits.byKey();
    GroupTotals.Pass pass =
        (job, progress) -> {
          AutoForecastJob again = new AutoForecastJob(learner, job);
          Batch.Work<Group> work =
              (group, part) -> {
                GroupReport report = fitOf.apply(group.key()).resumed();
                GroupModel model = fits.models().modelFor(group.key());
                group.setEvents(job.events().of(group.key()));
                if (!group.isTrainingDataOf(model)) {
                  group.closeGaps();
                }
                return again.afterFit(group, report.detail(model), suited.get(), ahead, part);
              };
          return Batch.run(again.layout(input), input, work, progress);
        };
    Result all = totals.added(fits.models(), forecast, pass, monitor.part(0.6, 1));
    return forecast.events().noting(all.withModels(fits.models()), fits.models(), input);
  }

  private GroupReport fit(Group group, Monitor monitor) {
    forecast.events().addTo(group);
    return learner.fit(group, monitor);
  }

  private GroupReport run(Group group, @Nullable FutureRows ahead, Monitor monitor) {
    GroupReport report = fit(group, monitor.part(0, 0.95));
    int suited = report.find(AutoFit.class).orElseThrow().horizon();
    return afterFit(group, report, suited, ahead, monitor.part(0.95, 1));
  }

  /** Adds the forecast to the report of a fit. */
  private GroupReport afterFit(
      Group group,
      GroupReport report,
      int suitedHorizon,
      @Nullable FutureRows ahead,
      Monitor monitor) {
    GroupModel model = report.find(GroupModel.class).orElseThrow();
    ModelSpec spec = modelSpec(group.spec());
    Supplier<Past> past =
        () -> Past.of(group, group.size() - model.trailingMissing(), model, 0, -1);
    GroupReport steps =
        forecast.forSeries(ahead).afterFit(spec, model, past, suitedHorizon, monitor);
    Prospect prospect = steps.find(Prospect.class).orElseThrow();
    ForecastJob.Forecasts forecasts = steps.find(ForecastJob.Forecasts.class).orElseThrow();
    GroupReport.Drawing ofFit = report.drawing();
    return report
        .warn(steps.warnings())
        .detail(forecasts)
        .detail(prospect)
        .table(Output.FORECAST, () -> steps.rows(Output.FORECAST))
        .table(Output.TOTALS, () -> steps.rows(Output.TOTALS))
        .table(Output.HISTORY, () -> steps.rows(Output.HISTORY))
        .drawing(
            (chart, part) -> {
              AutoFit fit = report.find(AutoFit.class).orElseThrow();
              SeriesEnd end = prospect.adjustment().dated(group.end(model.trailingMissing(), true));
              ForecastJob.Forecasts drawn =
                  new ForecastJob.Forecasts(
                      prospect.forecasts(forecast.level(), part.silent()), end);
              new ForecastTable(spec, model.forecaster(), drawn).draw(chart, fit::isLeftOut, part);
              ofFit.draw(chart, part);
              new HistoryTable(spec, past.get(), prospect, drawn).draw(chart, part);
            });
  }
}
