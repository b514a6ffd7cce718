package org.lsar.knime.nodes.forecaster;

import java.util.Objects;
import org.lsar.core.job.ForecastJob;
import org.lsar.core.series.MissingPolicy;
import org.lsar.core.store.ModelSet;
import org.lsar.core.table.InputSpec;
import org.lsar.core.table.Output;
import org.lsar.knime.nodes.shared.execute.ForecastJobs;
import org.lsar.knime.nodes.shared.execute.Inputs;
import org.lsar.knime.nodes.shared.execute.JobNodeModel;
import org.lsar.knime.nodes.shared.execute.Plan;
import org.lsar.knime.nodes.shared.table.ModelColumns;

/** Translates the settings of the Forecaster into its job. */
final class ForecasterNodeModel extends JobNodeModel<ForecasterNodeParameters> {
  ForecasterNodeModel() {
    super(ForecasterNodeParameters.class, Output.FORECAST, Output.SUMMARY);
  }

  @Override
  protected boolean fills(ForecasterNodeParameters settings, Output table) {
    return table != Output.TOTALS || settings.planning.hasTotals();
  }

  @Override
  protected Plan plan(ForecasterNodeParameters settings, Inputs inputs) {
    ForecastJob job =
        ForecastJobs.of(
            settings.horizon, settings.suitedHorizon, settings.level, settings.planning, inputs);
    InputSpec trained = inputs.model().input();
    if (inputs.hasTable(1) && ModelColumns.isFuture(trained, inputs.table(1))) {
      return Plan.of(job, inputs, null)
          .runBy(
              ModelColumns.future(
                  trained, inputs.table(1), settings.planning.forecastsRegressors(), inputs::warn),
              (none, future, monitor) ->
                  ForecastJobs.withEvents(job, inputs, trained)
                      .withFuture(Objects.requireNonNull(future))
                      .run(inputs.models(), null, monitor));
    }
    return Plan.of(job, inputs)
        .runBy(
            null,
            (history, none, monitor) ->
                ForecastJobs.withEvents(job, inputs, trained)
                    .run(models(settings, inputs), history, monitor));
  }

  private static ModelSet models(ForecasterNodeParameters settings, Inputs inputs) {
    return settings.missing == ForecasterNodeParameters.Missing.AS_TRAINED
        ? inputs.models()
        : inputs.models().withMissing(MissingPolicy.valueOf(settings.missing.name()));
  }
}
