package org.lsar.knime.nodes.predictor;

import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.lsar.core.job.PredictorJob;

/** The dialog of the Predictor. Field names are the settings keys. */
@LoadDefaultsForAbsentFields
final class PredictorNodeParameters implements NodeParameters {
  enum Start {
    @Label(
        value = "Automatic",
        description =
            "Continue if the time column shows that the rows directly follow the training data. Otherwise start afresh.")
    AUTOMATIC(PredictorJob.Start.AUTOMATIC),
    @Label(
        value = "Start afresh",
        description = "The first rows serve as history and get no prediction.")
    FRESH(PredictorJob.Start.FRESH),
    @Label(
        value = "Continue",
        description = "The rows directly follow the training data, so every row gets a prediction.")
    CONTINUE(PredictorJob.Start.CONTINUE);

    final PredictorJob.Start option;

    Start(PredictorJob.Start option) {
      this.option = option;
    }
  }

  @Widget(
      title = "First rows",
      description = "What the first rows of the table are predicted from.")
  @ValueSwitchWidget
  Start start = Start.AUTOMATIC;
}
