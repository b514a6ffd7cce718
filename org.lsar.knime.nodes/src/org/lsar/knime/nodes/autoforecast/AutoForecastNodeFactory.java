package org.lsar.knime.nodes.autoforecast;

import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.NodeFactory.NodeType;
import org.knime.node.DefaultNodeFactory;
import org.lsar.knime.nodes.shared.dialog.Help;
import org.lsar.knime.nodes.shared.execute.ForecastJobs;
import org.lsar.knime.nodes.shared.execute.ModelPorts;
import org.lsar.knime.nodes.shared.execute.Nodes;
import org.lsar.knime.nodes.shared.view.ChartView;

/** Name, help and ports of the node Auto Forecast. */
public final class AutoForecastNodeFactory extends DefaultNodeFactory {
  private static final String HELP =
      """
      <p>Start here. Connect a table of sales or readings and execute the node. It finds the dates, the
      groups such as store and item, the seasons and the holidays. It copes with spikes, gaps, stock-outs,
      shifts of the level, running totals and products that stopped selling, and averages a few models for each series.</p>
      <p>The summary says in plain words what it found and chose. It also says how the method did on the
      last rows, which were held back for that, beside simply repeating the last season. The view
      lists the worst series first. For a fuller check, connect the model to the Backtest.</p>
      <p>For planning, the advanced settings add quantiles, sums by week or month, and totals over the groups.
      The plus on the node's right side adds the outputs <i>Totals</i> and <i>History</i>, which has the parts of each
      forecast. Connect a table of events for days that
      the calendar does not explain.</p>
      <p>The table needs one row for each time and group. Bring single orders or uneven readings to one
      step with Resample first.</p>
      """;

  public AutoForecastNodeFactory() {
    super(
        Nodes.describe(
                "Auto Forecast",
                "Forecasts every series in a table, with no settings needed.",
                HELP)
            .dynamicPorts(
                ForecastJobs.ports(
                    ports ->
                        ModelPorts.withModelOutput(
                            ports
                                .addInputTable("Series", Help.SERIES_PORT)
                                .addInputPort(
                                    "Future regressors",
                                    "Optional: the regressors at the times to forecast, with the time column. Without the group columns, it serves all groups.",
                                    BufferedDataTable.TYPE_OPTIONAL)
                                .addOutputTable(
                                    "Forecast",
                                    "One row for each group and step, with its time, its forecast, its interval and its median. Forecasts are means, so they can be added up.")
                                .addOutputTable(
                                    "Summary",
                                    "One row for each group: what was found and chosen, and the error on held-back rows.")),
                    "Optional: past and future events, such as fairs or campaigns, whose effects the node learns by their names."))
            .model(new AutoForecastNodeModel()::declare)
            .addView(
                ChartView.showing("Each series with its forecast and its check, the worst first."))
            .nodeType(NodeType.Learner)
            .keywords(
                "forecast",
                "automatic",
                "sales",
                "demand",
                "safety stock",
                "quantile",
                "hierarchical",
                "seasonal",
                "auto arima",
                "ets",
                "prophet",
                "time series"));
  }
}
