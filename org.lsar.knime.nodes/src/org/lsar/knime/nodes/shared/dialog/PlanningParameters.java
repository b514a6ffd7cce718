package org.lsar.knime.nodes.shared.dialog;

import java.util.Arrays;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.Label;
import org.lsar.core.job.Planning;

/** What Auto Forecast and the Forecaster give on request. Field names are the settings keys. */
@LoadDefaultsForAbsentFields
public final class PlanningParameters implements NodeParameters {
  enum SumBy {
    @Label("No sums")
    NONE,
    @Label("Week")
    WEEK,
    @Label("Month")
    MONTH,
    @Label("Quarter")
    QUARTER,
    @Label("Year")
    YEAR,
    @Label("Whole horizon")
    HORIZON
  }

  @Widget(
      title = "Quantiles (such as 0.1, 0.9)",
      description =
          "Each share between 0 and 1 adds a column to the forecast and the totals. The value stays at or below the quantile 0.9 nine times in ten. For a safety stock, sum over the lead time, and take the quantile less the forecast.")
  @Layout(Sections.Planning.Numbers.class)
  String quantiles = "";

  @Widget(
      title = "Sum by",
      description =
          "Fills the output <i>Totals</i> with the sum of each period, and with its own interval and quantiles. Those of single steps cannot be added up. Weeks start on Monday. Add that output with the plus on the node's right side, which also offers the output <i>History</i>.")
  @Layout(Sections.Planning.Numbers.class)
  SumBy sumBy = SumBy.NONE;

  @Widget(
      title = "Totals over the groups",
      description =
          "Fills the output <i>Totals</i> with every level of the group columns, such as each store, each item and all. The levels add up exactly, and each has its interval. The groups' own forecasts are adjusted to agree with those of the totals.")
  @Layout(Sections.Planning.More.class)
  boolean groupTotals;

  @Widget(
      title = "Forecast regressors that lack a future",
      description =
          "A regressor with no future values is forecast itself, and its uncertainty widens the bounds of Auto Forecast's models. That suits the weather. Give the values of what you decide yourself, such as a price.")
  @Layout(Sections.Planning.More.class)
  boolean forecastRegressors;

  /** The settings as the core takes them, with the table of the history or without. */
  public Planning planning(boolean history) {
    return new Planning(
        Arrays.stream(NumberList.decimals("quantiles", quantiles)).boxed().toList(),
        sumBy == SumBy.NONE ? null : Planning.SumBy.valueOf(sumBy.name()),
        groupTotals,
        history,
        forecastRegressors);
  }

  /** Whether a table of the future may lack regressors. */
  public boolean forecastsRegressors() {
    return forecastRegressors;
  }

  /** Whether there is a table of totals. */
  public boolean hasTotals() {
    return planning(false).hasTotals();
  }
}
