package org.lsar.knime.nodes.backtest;

import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsNonNegativeValidation;
import org.lsar.knime.nodes.shared.dialog.Bounds;
import org.lsar.knime.nodes.shared.dialog.Level;

/** The dialog of the Backtest. Field names are the settings keys. */
@LoadDefaultsForAbsentFields
final class BacktestNodeParameters implements NodeParameters {
  @Widget(
      title = "Horizon (0 = automatic)",
      description =
          "The number of steps that each trial forecasts. Use as many as you will forecast for real. The automatic value is that of Auto Forecast and the Forecaster.")
  @NumberInputWidget(
      minValidation = IsNonNegativeValidation.class,
      maxValidation = Bounds.UpToMillion.class)
  int horizon;

  @Widget(
      title = "Origins (0 = automatic)",
      description =
          "The number of trials. Each starts at an earlier point of the series, its origin. The automatic value is up to 5. More give steadier figures, and take longer.")
  @NumberInputWidget(
      minValidation = IsNonNegativeValidation.class,
      maxValidation = Bounds.UpTo100000.class)
  int origins;

  @Widget(title = "Interval level", description = Level.HELP)
  @NumberInputWidget(
      minValidation = Bounds.LeastLevel.class,
      maxValidation = Bounds.GreatestLevel.class)
  double level = Level.USUAL;

  @Widget(
      title = "Fit again at each origin",
      description =
          "Turn it off to fit once, at the first origin, and keep those coefficients. That is faster, and tests a model that you will seldom renew.")
  boolean refit = true;

  @Widget(
      title = "Rows between origins (0 = automatic)",
      description = "The automatic value is the horizon, or less if the series is short.",
      advanced = true)
  @NumberInputWidget(minValidation = IsNonNegativeValidation.class)
  int originStep;

  @Widget(
      title = "Period (0 = automatic)",
      description =
          "The rows in a season, for the seasonal naive forecast and the MASE. The automatic value comes from the times, or else from the learner's settings. 1 means no season.",
      advanced = true)
  @NumberInputWidget(
      minValidation = IsNonNegativeValidation.class,
      maxValidation = Bounds.UpToMillion.class)
  int period;
}
