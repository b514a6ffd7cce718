package org.lsar.knime.nodes.shared.dialog;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsNonNegativeValidation;
import org.lsar.core.series.MissingPolicy;
import org.lsar.core.series.Preparation;

/** The settings of the nodes that prepare a series as the user says: gaps and transformation. */
public abstract class SeriesParameters extends RegularParameters {
  enum Missing {
    @Label(
        value = "Automatic",
        description =
            "Fill the gaps from the series' own pattern, with a warning. Long gaps are left out of the fit.")
    AUTO,
    @Label(value = "Interpolate", description = "Fill each gap with a straight line.")
    INTERPOLATE,
    @Label(value = "Drop", description = "Close each gap, so that its neighbours become adjacent.")
    DROP,
    @Label(value = "Split", description = "Use the unbroken stretches and invent nothing.")
    SPLIT,
    @Label(value = "Fail", description = "Stop at any missing value.")
    FAIL
  }

  @Widget(
      title = "Differences",
      description =
          "Models the changes from row to row in place of the values. Set it to 1 if the series has a trend or wanders. Forecasts undo it.")
  @NumberInputWidget(
      minValidation = IsNonNegativeValidation.class,
      maxValidation = Bounds.UpTo3.class)
  @Layout(Sections.Preparing.Differences.class)
  int differences;

  @Widget(
      title = "Seasonal difference",
      description =
          "Models the change since one season before. Give the rows in a season, such as 12 for months or 24 for hours, or 0 for none. Forecasts undo it.")
  @NumberInputWidget(
      minValidation = IsNonNegativeValidation.class,
      maxValidation = Bounds.UpToMillion.class)
  @Layout(Sections.Preparing.Differences.class)
  int season;

  @Widget(title = "Take the logarithm", description = Help.LOG)
  @Layout(Sections.Preparing.More.class)
  boolean log;

  @Widget(
      title = "Missing values",
      description =
          "What to do about gaps. All choices but Fail first trim missing values from both ends.",
      advanced = true)
  @Layout(Sections.Preparing.More.class)
  Missing missing = Missing.AUTO;

  @Widget(title = "Remove the mean", description = Help.REMOVE_MEAN, advanced = true)
  @Layout(Sections.Preparing.More.class)
  boolean removeMean = true;

  @Widget(
      title = "Keep the drift after two differences",
      description =
          "After two differences in all, a mean is a trend that bends ever more steeply, so it is left out. Turn this on only if the growth really speeds up. It has no effect unless the mean is removed.",
      advanced = true)
  @Layout(Sections.Preparing.More.class)
  boolean drift;

  public final Preparation preparation() {
    Preparation plain =
        new Preparation(
            MissingPolicy.valueOf(missing.name()), log, differences, season, removeMean);
    return drift && removeMean ? plain.withDrift() : plain;
  }
}
