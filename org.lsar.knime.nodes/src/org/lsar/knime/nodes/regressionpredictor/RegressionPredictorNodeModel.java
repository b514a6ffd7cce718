package org.lsar.knime.nodes.regressionpredictor;

import org.knime.node.parameters.NodeParameters;
import org.lsar.core.job.RegressionPredictorJob;
import org.lsar.core.table.Output;
import org.lsar.knime.nodes.shared.execute.Inputs;
import org.lsar.knime.nodes.shared.execute.JobNodeModel;
import org.lsar.knime.nodes.shared.execute.Plan;

/** The job of the Leveraged Regression Predictor, which has no settings. */
final class RegressionPredictorNodeModel extends JobNodeModel<NodeParameters> {
  RegressionPredictorNodeModel() {
    super(null, Output.APPENDED, Output.SUMMARY);
  }

  @Override
  protected Plan plan(NodeParameters none, Inputs inputs) {
    return Plan.of(new RegressionPredictorJob(), inputs);
  }
}
