package org.lsar.knime.nodes.forecaster;

import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.NodeFactory.NodeType;
import org.knime.node.DefaultNodeFactory;
import org.lsar.knime.nodes.shared.dialog.Help;
import org.lsar.knime.nodes.shared.execute.ForecastJobs;
import org.lsar.knime.nodes.shared.execute.ModelPorts;
import org.lsar.knime.nodes.shared.execute.Nodes;
import org.lsar.knime.nodes.shared.view.ChartView;

/** Name, help and ports of the node Forecaster. */
public final class ForecasterNodeFactory extends DefaultNodeFactory {
  private static final String HELP =
      """
      <p>Use it to continue a series with the model of any of the time series learners. The forecast
      starts after the training data or, if you connect a new history, after that. Logarithm and
      differences are undone, each group uses its own model, and a time column is continued.</p>
      <p>A model with regressors needs their future values. Connect a table that has them and no value
      column, or end the training data or the new history with rows that have them and no value.</p>
      <p>For planning, the advanced settings add quantiles, sums by week or month, and totals over the groups.
      The plus on the node's right side adds the outputs <i>Totals</i> and <i>History</i>.</p>
      <p>After a logarithm the forecast is the median. The column Median differs from Forecast only for
      a model of Auto Forecast. To learn how good such forecasts are, use the Backtest.</p>
      """
          + Help.MODELS_SOURCE;

  public ForecasterNodeFactory() {
    super(
        Nodes.describe(
                "Forecaster",
                "Forecasts the next values of a series, with prediction intervals.",
                HELP)
            .dynamicPorts(
                ForecastJobs.ports(
                    ports ->
                        ModelPorts.withModelInput(ports)
                            .addInputPort(
                                "New history",
                                "Optional: later data with the columns that the model was trained on. For a model with regressors it may hold just their future values, without the value column.",
                                BufferedDataTable.TYPE_OPTIONAL)
                            .addOutputTable(
                                "Forecast",
                                "One row for each step, with the forecast, its interval and the median.")
                            .addOutputTable("Summary", Help.SUMMARY_PORT),
                    "Optional: the coming dates of events that Auto Forecast has learnt. They replace the model's future dates of the same name."))
            .model(new ForecasterNodeModel()::declare)
            .addView(ChartView.showing("The end of the history and the fan chart of the forecast."))
            .nodeType(NodeType.Predictor)
            .keywords(
                "forecast",
                "prediction interval",
                "horizon",
                "quantile",
                "fan chart",
                "arima",
                "time series"));
  }
}
