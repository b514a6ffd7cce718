package org.lsar.knime.nodes.amvar;

import java.util.List;
import org.lsar.core.job.FittingJob;
import org.lsar.core.store.Method;
import org.lsar.core.table.Output;
import org.lsar.knime.nodes.shared.execute.Inputs;
import org.lsar.knime.nodes.shared.execute.JobNodeModel;
import org.lsar.knime.nodes.shared.execute.Plan;
import org.lsar.knime.nodes.shared.table.KnimeTable;

/** Translates the settings of the AMVAR Learner into its job. */
final class AmvarLearnerNodeModel extends JobNodeModel<AmvarLearnerNodeParameters> {
  AmvarLearnerNodeModel() {
    super(AmvarLearnerNodeParameters.class, 0, Output.SCALES, Output.SUMMARY);
  }

  @Override
  protected Plan plan(AmvarLearnerNodeParameters settings, Inputs inputs) {
    KnimeTable table = inputs.table(0);
    return Plan.of(
        FittingJob.of(settings.recipe(Method.AMVAR)),
        settings.series(table, table.selected(settings.columns, settings.taken()), List.of()));
  }
}
