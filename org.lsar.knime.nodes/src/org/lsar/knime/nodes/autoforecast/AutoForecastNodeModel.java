package org.lsar.knime.nodes.autoforecast;

import java.util.Objects;
import org.lsar.core.job.AutoForecastJob;
import org.lsar.core.job.ForecastJob;
import org.lsar.core.job.LearnerOption;
import org.lsar.core.job.Recipe;
import org.lsar.core.store.Method;
import org.lsar.core.table.InputSpec;
import org.lsar.core.table.Output;
import org.lsar.knime.nodes.shared.dialog.NumberList;
import org.lsar.knime.nodes.shared.execute.ForecastJobs;
import org.lsar.knime.nodes.shared.execute.Inputs;
import org.lsar.knime.nodes.shared.execute.JobNodeModel;
import org.lsar.knime.nodes.shared.execute.Plan;
import org.lsar.knime.nodes.shared.table.ModelColumns;

/** Translates the settings of Auto Forecast into its job. */
final class AutoForecastNodeModel extends JobNodeModel<AutoForecastNodeParameters> {
  AutoForecastNodeModel() {
    super(AutoForecastNodeParameters.class, 2, Output.FORECAST, Output.SUMMARY);
  }

  @Override
  protected boolean fills(AutoForecastNodeParameters settings, Output table) {
    return table != Output.TOTALS || settings.planning.hasTotals();
  }

  @Override
  protected Plan plan(AutoForecastNodeParameters settings, Inputs inputs) {
    String periods = NumberList.positives("periods", settings.periods);
    String limit = NumberList.single("upper limit", settings.upperLimit);
    Recipe recipe =
        Recipe.of(Method.AUTO)
            .withIf(!periods.isEmpty(), LearnerOption.PERIOD, periods)
            .withIf(settings.allowNegative, LearnerOption.ALLOW_NEGATIVE, "")
            .withIf(!limit.isEmpty(), LearnerOption.MAX, limit);
    ForecastJob forecast =
        ForecastJobs.of(settings.horizon, false, settings.level, settings.planning, inputs);
    Plan plan = settings.plan(new AutoForecastJob(recipe, forecast), inputs);
    InputSpec series = Objects.requireNonNull(plan.data()).reading().spec();
    return plan.runBy(
        inputs.hasTable(1)
            ? ModelColumns.future(
                series, inputs.table(1), settings.planning.forecastsRegressors(), inputs::warn)
            : null,
        (rows, future, monitor) -> {
          ForecastJob dated = ForecastJobs.withEvents(forecast, inputs, series);
          return new AutoForecastJob(recipe, future == null ? dated : dated.withFuture(future))
              .run(Objects.requireNonNull(rows), monitor);
        });
  }
}
