package org.lsar.knime.nodes.predictor;

import org.lsar.core.job.PredictorJob;
import org.lsar.core.job.Result;
import org.lsar.core.table.Cursor;
import org.lsar.core.table.Output;
import org.lsar.core.table.Table;
import org.lsar.knime.nodes.shared.execute.Inputs;
import org.lsar.knime.nodes.shared.execute.JobNodeModel;
import org.lsar.knime.nodes.shared.execute.Plan;

/** Translates the settings of the Predictor into its job. */
final class PredictorNodeModel extends JobNodeModel<PredictorNodeParameters> {
  PredictorNodeModel() {
    super(PredictorNodeParameters.class, Output.APPENDED, Output.SUMMARY);
  }

  @Override
  protected Plan plan(PredictorNodeParameters settings, Inputs inputs) {
    return Plan.of(new PredictorJob(settings.start.option), inputs);
  }

  /** KNIME's Numeric Scorer fails on a missing prediction, and does not say where it came from. */
  @Override
  protected void advise(Result result, Inputs inputs) {
    Table summary = result.table(Output.SUMMARY);
    int rows = summary.indexOf("Rows");
    int predicted = summary.indexOf("Predicted rows");
    int continues = summary.indexOf("Continues training data");
    long missing = 0;
    boolean afresh = false;
    Cursor group = summary.rows();
    while (group.next()) {
      if (group.number(rows) > group.number(predicted)) {
        missing += (long) (group.number(rows) - group.number(predicted));
        afresh |= Boolean.FALSE.equals(group.get(continues));
      }
    }
    if (missing > 0) {
      inputs.warn(
          (missing == 1 ? "1 row has" : missing + " rows have")
              + " too little history for a prediction, and the Numeric Scorer refuses such rows. "
              + (afresh ? continuing(inputs) + " Or remove" : "Remove")
              + " them with a Row Filter.");
    }
  }

  private static String continuing(Inputs inputs) {
    String split =
        "Rows that directly follow the training data all get one. So in a Partitioner, set \"Sampling strategy\" to \"First rows\": a random sample tears a series apart.";
    return inputs.model().input().timeColumn() == null
        ? split
            + " Then choose a \"Time column\" in the learner, or set \"First rows\" to \"Continue\" here."
        : split;
  }
}
