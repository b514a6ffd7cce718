package org.lsar.knime.nodes.diagnostics;

import org.lsar.core.diagnostics.Diagnostics.Relation;
import org.lsar.core.job.DiagnosticsJob;
import org.lsar.core.table.Output;
import org.lsar.knime.nodes.shared.execute.Inputs;
import org.lsar.knime.nodes.shared.execute.JobNodeModel;
import org.lsar.knime.nodes.shared.execute.Plan;

/** Translates the settings of Residual Diagnostics into its job. */
final class DiagnosticsNodeModel extends JobNodeModel<DiagnosticsNodeParameters> {
  DiagnosticsNodeModel() {
    super(DiagnosticsNodeParameters.class, Output.SUMMARY, Output.CORRELATIONS, Output.APPENDED);
  }

  @Override
  protected Plan plan(DiagnosticsNodeParameters settings, Inputs inputs) {
    DiagnosticsJob recognising = new DiagnosticsJob(settings.lags);
    DiagnosticsJob job =
        switch (settings.data) {
          case AUTOMATIC -> recognising;
          case TRAINING -> recognising.withRelation(Relation.TRAINING);
          case HELD_OUT -> recognising.withRelation(Relation.HELD_OUT);
          case CONTINUATION -> recognising.withRelation(Relation.CONTINUATION);
        };
    return Plan.of(job, inputs);
  }
}
