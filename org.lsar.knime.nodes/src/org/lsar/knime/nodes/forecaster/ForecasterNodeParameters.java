package org.lsar.knime.nodes.forecaster;

import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.migration.Migration;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsNonNegativeValidation;
import org.lsar.knime.nodes.shared.dialog.Bounds;
import org.lsar.knime.nodes.shared.dialog.Level;
import org.lsar.knime.nodes.shared.dialog.PlanningParameters;
import org.lsar.knime.nodes.shared.dialog.Saved;

/** The dialog of the Forecaster. Field names are the settings keys. */
@LoadDefaultsForAbsentFields
final class ForecasterNodeParameters implements NodeParameters {
  enum Missing {
    @Label("As in the learner")
    AS_TRAINED,
    @Label("Automatic")
    AUTO,
    @Label("Interpolate")
    INTERPOLATE,
    @Label("Drop")
    DROP,
    @Label("Split")
    SPLIT,
    @Label("Fail")
    FAIL
  }

  @Widget(
      title = "Horizon (0 = automatic)",
      description =
          "The number of steps to forecast. The automatic value is that of Auto Forecast: one season, or two short ones. With regressors it goes as far as their future is known.")
  @NumberInputWidget(
      minValidation = IsNonNegativeValidation.class,
      maxValidation = Bounds.UpToMillion.class)
  int horizon;

  @Widget(title = "Interval level", description = Level.HELP)
  @NumberInputWidget(
      minValidation = Bounds.LeastLevel.class,
      maxValidation = Bounds.GreatestLevel.class)
  double level = Level.USUAL;

  @Widget(
      title = "Missing values in the new history",
      description =
          "What to do about gaps in the optional table. The choices are those of the learners.",
      advanced = true)
  Missing missing = Missing.AS_TRAINED;

  @Widget(
      title = "Automatic horizon as in Auto Forecast",
      description = "Otherwise the automatic horizon is 24 steps, whatever the seasons.",
      advanced = true)
  @Migration(Saved.Off.class)
  boolean suitedHorizon = true;

  PlanningParameters planning = new PlanningParameters();
}
