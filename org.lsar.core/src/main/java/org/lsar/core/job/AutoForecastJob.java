package org.lsar.core.job;

import java.util.List;
import java.util.Map;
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
        .rankedBy("Held-back MASE")
        .weighing(
            BYTES_PER_FIT + (BYTES_PER_STEP + forecast.plannedBytesPerStep()) * forecast.horizon());
  }

  @Override
  public Result run(Input input, Monitor monitor) {
    ModelSpec spec = modelSpec(input.spec());
    FutureRows ahead = forecast.futureRows(spec, monitor);
    boolean totals = forecast.planning().groupTotals();
    TableLayout layout = layout(input.spec());
    layout.weighing(
        layout.bytesPerSeries() + forecast.historyBytes(spec, input, forecast.horizon()));
    Result groups =
        Batch.fit(
            layout,
            spec,
            input,
            (group, part) -> run(group, ahead, part),
            totals ? monitor.part(0, 0.7) : monitor);
    groups = forecast.events().noting(groups, groups.models(), input);
    return totals
        ? GroupTotals.added(groups, groups.models(), input, forecast, monitor.part(0.7, 1))
        : groups;
  }

  private GroupReport run(Group group, @Nullable FutureRows ahead, Monitor monitor) {
    group.setEvents(forecast.events().of(group.key()));
    GroupReport report = learner.fit(group, monitor.part(0, 0.95));
    GroupModel model = report.find(GroupModel.class).orElseThrow();
    AutoFit fit = report.find(AutoFit.class).orElseThrow();
    ModelSpec spec = modelSpec(group.spec());
    Supplier<Past> past =
        () -> Past.of(group, group.size() - model.trailingMissing(), model, 0, -1);
    GroupReport steps =
        forecast.afterFit(spec, model, past, fit.horizon(), ahead, monitor.part(0.95, 1));
    ForecastJob.Prospect prospect = steps.find(ForecastJob.Prospect.class).orElseThrow();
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
              SeriesEnd end = group.end(model.trailingMissing(), true);
              ForecastJob.Forecasts drawn = new ForecastJob.Forecasts(forecasts.columns(), end);
              new ForecastTable(spec, model.forecaster(), drawn).draw(chart, fit::isLeftOut, part);
              ofFit.draw(chart, part);
              new HistoryTable(spec, past.get(), prospect, drawn).draw(chart, part);
            });
  }
}
