package org.lsar.knime.nodes.amar;

import org.lsar.core.table.Output;
import org.lsar.knime.nodes.shared.execute.Inputs;
import org.lsar.knime.nodes.shared.execute.JobNodeModel;
import org.lsar.knime.nodes.shared.execute.Plan;

/** Translates the settings of the AMAR Learner into its job. */
final class AmarLearnerNodeModel extends JobNodeModel<AmarLearnerNodeParameters> {
  AmarLearnerNodeModel() {
    super(AmarLearnerNodeParameters.class, 0, Output.SCALES, Output.SUMMARY, Output.COEFFICIENTS);
  }

  @Override
  protected Plan plan(AmarLearnerNodeParameters settings, Inputs inputs) {
    return settings.plan(inputs);
  }
}
