package org.lsar.knime.nodes.rollage;

import org.lsar.core.store.Method;
import org.lsar.core.table.Output;
import org.lsar.knime.nodes.shared.execute.Inputs;
import org.lsar.knime.nodes.shared.execute.JobNodeModel;
import org.lsar.knime.nodes.shared.execute.Plan;

/** Translates the settings of the Rollage Learner into its job. */
final class RollageLearnerNodeModel extends JobNodeModel<RollageLearnerNodeParameters> {
  RollageLearnerNodeModel() {
    super(
        RollageLearnerNodeParameters.class,
        0,
        Output.COEFFICIENTS,
        Output.SUMMARY,
        Output.ORDER_PATH);
  }

  @Override
  protected Plan plan(RollageLearnerNodeParameters settings, Inputs inputs) {
    return settings.plan(settings.searchByBand(Method.ROLLAGE), inputs);
  }
}
