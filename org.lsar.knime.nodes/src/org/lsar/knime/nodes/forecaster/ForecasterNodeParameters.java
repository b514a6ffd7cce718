package org.lsar.knime.nodes.forecaster;

import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveDoubleValidation;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveIntegerValidation;
import org.lsar.knime.nodes.shared.BelowOne;

/** The dialog of the Forecaster. Field names are the settings keys. */
@LoadDefaultsForAbsentFields
final class ForecasterNodeParameters implements NodeParameters {
  @Widget(title = "Horizon", description = "The number of steps to forecast.")
  @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
  int horizon = 24;

  @Widget(
      title = "Interval level",
      description = "The share of future values that the interval should cover, such as 0.95.")
  @NumberInputWidget(
      minValidation = IsPositiveDoubleValidation.class,
      maxValidation = BelowOne.class)
  double level = 0.95;
}
