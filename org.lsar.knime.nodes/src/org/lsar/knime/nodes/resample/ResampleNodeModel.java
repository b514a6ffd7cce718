package org.lsar.knime.nodes.resample;

import java.math.BigDecimal;
import org.lsar.core.job.ResampleJob;
import org.lsar.core.table.Output;
import org.lsar.knime.nodes.shared.execute.Inputs;
import org.lsar.knime.nodes.shared.execute.JobNodeModel;
import org.lsar.knime.nodes.shared.execute.Plan;

/** Translates the settings of Resample into its job. */
final class ResampleNodeModel extends JobNodeModel<ResampleNodeParameters> {
  ResampleNodeModel() {
    super(ResampleNodeParameters.class, Output.RESAMPLED, Output.SUMMARY);
  }

  @Override
  protected Plan plan(ResampleNodeParameters settings, Inputs inputs) {
    String step =
        switch (settings.unit) {
          case AUTO -> ResampleJob.AUTO_STEP;
          case NUMBERS ->
              BigDecimal.valueOf(settings.numericStep).stripTrailingZeros().toPlainString();
          default -> settings.step + settings.unit.symbol;
        };
    ResampleJob job =
        new ResampleJob(
            step,
            ResampleJob.Aggregate.valueOf(settings.aggregate.name()),
            ResampleJob.Fill.valueOf(settings.fill.name()));
    return settings.plan(settings.extend ? job.extended() : job, inputs);
  }
}
