package org.lsar.knime.nodes.anomaly;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveIntegerValidation;
import org.lsar.knime.nodes.shared.dialog.Bounds;
import org.lsar.knime.nodes.shared.dialog.Sections;
import org.lsar.knime.nodes.shared.dialog.ValueParameters;

/** The dialog of the Anomaly Detector. Field names are the settings keys. */
@LoadDefaultsForAbsentFields
final class AnomalyDetectorNodeParameters extends ValueParameters {
  @Widget(
      title = "From the past only",
      description =
          "Judges each row by earlier rows alone, and gives one alarm for each incident. New rows never change an alarm. Turn it on for a scheduled workflow.")
  @Layout(Sections.Outcome.class)
  boolean pastOnly;

  @Widget(
      title = "False events per series",
      description =
          "The number of events to expect in a series that has no anomaly. 0.02 is one in fifty such series. Raise it to see weaker events, and lower it if you have very many series.")
  @NumberInputWidget(minValidation = Bounds.Positive.class, maxValidation = Bounds.UpTo100.class)
  @Layout(Sections.Outcome.class)
  double falseEvents = 0.02;

  @Widget(
      title = "Latest rows",
      description =
          "The flow variable <tt>latestAlarms</tt> counts the events that start in so many last rows of their series. Give the rows that a series gains between two runs, such as 24 for hourly readings and a daily run.",
      advanced = true)
  @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
  @Layout(Sections.Outcome.class)
  int latestRows = 1;
}
