package org.lsar.core.job;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lsar.core.Monitor;
import org.lsar.core.internal.runtime.Stage;
import org.lsar.core.job.report.AutoReport;
import org.lsar.core.job.report.CommonColumns;
import org.lsar.core.job.report.FitReport;
import org.lsar.core.job.report.GroupReport;
import org.lsar.core.job.report.TableLayout;
import org.lsar.core.job.rows.Group;
import org.lsar.core.model.Fitted;
import org.lsar.core.model.Fitter;
import org.lsar.core.series.Preparation;
import org.lsar.core.series.Series;
import org.lsar.core.store.GroupModel;
import org.lsar.core.store.Method;
import org.lsar.core.store.ModelSpec;
import org.lsar.core.store.SeriesEnd;
import org.lsar.core.store.StoredForecaster;
import org.lsar.core.table.Column;
import org.lsar.core.table.InputSpec;
import org.lsar.core.table.Output;

/**
 * Fits a model to each column of values, for each group. It gives {@link Output#SUMMARY} and the
 * learner's own tables: {@link Output#COEFFICIENTS}, and {@link Output#ORDER_PATH} or for AMAR
 * {@link Output#SCALES}. A group's details are its {@code Estimate} and, for LSAR and AMAR, its
 * fit.
 */
public final class LearnerJob implements FittingJob {
  private final Fitter<?> learner;
  private final Registration<?> registration;
  private final Method method;
  private final Preparation preparation;
  private final @Nullable Recipe recipe;
  private final EventTable events;

  /** A job for a learner that {@link Registration} lists. Its models do not know its settings. */
  public LearnerJob(Fitter<?> learner, Preparation preparation) {
    this(learner, preparation, null);
  }

  LearnerJob(Fitter<?> learner, Preparation preparation, @Nullable Recipe recipe) {
    this(learner, preparation, recipe, EventTable.NONE);
  }

  private LearnerJob(
      Fitter<?> learner, Preparation preparation, @Nullable Recipe recipe, EventTable events) {
    this.events = events;
    this.learner = learner;
    this.preparation = preparation;
    this.recipe = recipe;
    registration = Registration.of(learner);
    method = registration.method();
  }

  /** Sets the user's events, which only Auto Forecast can learn. */
  public LearnerJob withEvents(EventTable table) {
    Requirements.usableEvents(method);
    return new LearnerJob(learner, preparation, recipe, table);
  }

  @Override
  public ModelSpec modelSpec(InputSpec input) {
    return new ModelSpec(method, input, recipe == null ? null : recipe.options());
  }

  @Override
  public Map<Output, List<Column>> columns(InputSpec input) {
    return layout(input).columns();
  }

  private TableLayout layout(InputSpec input) {
    return layout(method.label() + " model of " + CommonColumns.subject(input.values()), input);
  }

  TableLayout layout(String title, InputSpec input) {
    Requirements.usableRegressors(method, input);
    TableLayout layout = new TableLayout(title, input).byColumn();
    registration.report().describe(layout.with(Output.SUMMARY, Column.text("Method")));
    return layout;
  }

  @Override
  public Result run(Input input, Monitor monitor) {
    Batch.Work<Group> work =
        (group, part) -> {
          events.addTo(group);
          return fit(group, part);
        };
    Result result = Batch.fit(layout(input.spec()), modelSpec(input.spec()), input, work, monitor);
    return events.noting(result, input);
  }

  GroupReport fit(Group group, Monitor monitor) {
    return fit(registration, group, monitor);
  }

  private <F extends Fitted> GroupReport fit(Registration<F> typed, Group group, Monitor monitor) {
    FitReport<F> own = typed.report();
    Series series = group.series(0, preparation);
    F fit =
        new Stage<F>() {
          @Override
          protected F work() {
            return typed.learner().cast(learner).fit(series, monitor);
          }
        }.run();
    SeriesEnd end = group.end(fit.counts().trailingMissing(), fit.forecaster());
    GroupReport report =
        new GroupReport()
            .warn(group.earlyEndWarnings(monitor.silent()))
            .warn(fit.warnings())
            .detail(new GroupModel(StoredForecaster.of(method, fit), end, group.key()))
            .drawing(
                (chart, part) ->
                    own.draw(fit, group.spec().values().get(0), group.axis(), chart, part));
    if (!group.unusedTimeWarnings().isEmpty()) {
      report.detail(new AutoReport.Caveat(String.join(" ", group.unusedTimeWarnings())));
    }
    return report.summary(method.label(), own.report(fit, report));
  }
}
