package org.lsar.knime.nodes.autocorrelation;

import org.lsar.core.job.AutocorrelationJob;
import org.lsar.core.job.Job;
import org.lsar.core.pacf.Autocorrelation;
import org.lsar.core.pacf.PacfMethod;
import org.lsar.core.table.Output;
import org.lsar.knime.nodes.shared.dialog.Samples;
import org.lsar.knime.nodes.shared.execute.Inputs;
import org.lsar.knime.nodes.shared.execute.JobNodeModel;
import org.lsar.knime.nodes.shared.execute.Plan;

/** Translates the settings of Autocorrelation (ACF/PACF) into its job. */
final class AutocorrelationNodeModel extends JobNodeModel<AutocorrelationNodeParameters> {
  AutocorrelationNodeModel() {
    super(AutocorrelationNodeParameters.class, Output.CORRELATIONS, Output.SUMMARY);
  }

  @Override
  protected Plan plan(AutocorrelationNodeParameters settings, Inputs inputs) {
    Autocorrelation lags =
        settings.maxLag == 0
            ? Autocorrelation.withDefaultLags()
            : Autocorrelation.withMaxLag(settings.maxLag);
    Autocorrelation method =
        switch (settings.method) {
          case LEAST_SQUARES -> lags.withMethod(PacfMethod.LEAST_SQUARES);
          case YULE_WALKER -> lags.withMethod(PacfMethod.YULE_WALKER);
          case LSAR ->
              lags.withMethod(PacfMethod.LSAR)
                  .withSampling(Samples.of(settings.sampleSize, settings.seed));
        };
    Job job = new AutocorrelationJob(method.withRule(settings.band.rule()), settings.preparation());
    return settings.plan(job, inputs);
  }
}
