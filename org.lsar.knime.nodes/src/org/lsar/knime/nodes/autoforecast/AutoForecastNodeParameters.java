package org.lsar.knime.nodes.autoforecast;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsNonNegativeValidation;
import org.lsar.knime.nodes.shared.dialog.Bounds;
import org.lsar.knime.nodes.shared.dialog.Level;
import org.lsar.knime.nodes.shared.dialog.PlanningParameters;
import org.lsar.knime.nodes.shared.dialog.RegressorParameters;
import org.lsar.knime.nodes.shared.dialog.Sections;

/** The dialog of Auto Forecast. Field names are the settings keys. */
@LoadDefaultsForAbsentFields
final class AutoForecastNodeParameters extends RegressorParameters {
  @Widget(
      title = "Horizon (0 = automatic)",
      description =
          "The number of steps to forecast, such as 12 for a year of months. The automatic value is one season, or two short ones. With regressors it goes as far as their future is known.")
  @NumberInputWidget(
      minValidation = IsNonNegativeValidation.class,
      maxValidation = Bounds.UpToMillion.class)
  @Layout(Sections.Forecast.Reach.class)
  int horizon;

  @Widget(title = "Interval level", description = Level.HELP)
  @NumberInputWidget(
      minValidation = Bounds.LeastLevel.class,
      maxValidation = Bounds.GreatestLevel.class)
  @Layout(Sections.Forecast.Reach.class)
  double level = Level.USUAL;

  @Widget(
      title = "Periods (empty = automatic)",
      description =
          "The rows after which the series repeats, such as 12 for months, or 24, 168 for the day and the week in hours. Give them if the summary shows that a season was missed. 1 means no season.",
      advanced = true)
  @Layout(Sections.Forecast.More.class)
  String periods = "";

  @Widget(
      title = "Allow negative forecasts",
      description =
          "A series that was never negative gets no negative forecast or bound. Turn this on if it could fall below 0, as a temperature can.",
      advanced = true)
  @Layout(Sections.Forecast.More.class)
  boolean allowNegative;

  @Widget(
      title = "Upper limit (empty = none)",
      description =
          "A value that no forecast or bound exceeds, such as 100 for a share in percent, or the number of rooms.",
      advanced = true)
  @Layout(Sections.Forecast.More.class)
  String upperLimit = "";

  PlanningParameters planning = new PlanningParameters();
}
