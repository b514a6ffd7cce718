package org.lsar.knime.nodes.backtest;

import org.knime.core.node.NodeFactory.NodeType;
import org.knime.node.DefaultNodeFactory;
import org.lsar.knime.nodes.shared.execute.ModelPorts;
import org.lsar.knime.nodes.shared.execute.Nodes;
import org.lsar.knime.nodes.shared.view.ChartView;

/** Name, help and ports of the node Backtest. */
public final class BacktestNodeFactory extends DefaultNodeFactory {
  private static final String HELP =
      """
      <p>Shows how far to trust a forecast. The node goes back to several earlier points of each series,
      fits the learner on the rows before, forecasts, and compares that with what happened. Connect
      the model and the same table that it was trained on. The model only tells which learner and
      settings to try, so no trial sees its own future. Regressors and events count as known in advance.</p>
      <p>Each error stands beside those of two simple rules. <i>Naive</i> repeats the last value, and
      <i>seasonal naive</i> the last season. A useful model beats both.</p>
      <ul>
      <li><b>MASE</b> is the mean error, divided by that of repeating the last season on the earlier
      rows. It compares series of any size. Lower is better.</li>
      <li><b>sMAPE</b> is the error in percent, and <b>RMSE</b> is in the series' own unit. MASE and
      sMAPE judge the forecast's median, and RMSE its mean.</li>
      <li><b>Coverage</b> is the share of the actual values inside the interval. It should be near the
      interval level.</li>
      <li><b>WAPE</b> is the sum of the errors as a share of the volume, so large series count more.
      <b>Quantile loss</b> does the same for the nine deciles, on which a safety stock depends.</li>
      <li><b>Bias</b> is the sum of the forecasts over that of the actual values. 1.05 means 5% too much.</li>
      </ul>
      """;

  public BacktestNodeFactory() {
    super(
        Nodes.describe("Backtest", "Tests how well a learner would have forecast the past.", HELP)
            .ports(
                ports ->
                    ModelPorts.withModelInput(ports)
                        .addInputTable(
                            "Series",
                            "The whole history, with the columns that the model was trained on.")
                        .addOutputTable(
                            "Summary",
                            "The errors of each group, beside those of the simple rules.")
                        .addOutputTable(
                            "Overall",
                            "The errors of all groups together, for each step. The last row covers all steps.")
                        .addOutputTable("Steps", "The errors for each group and step.")
                        .addOutputTable(
                            "Forecasts", "Each trial forecast beside the actual value."))
            .model(new BacktestNodeModel()::declare)
            .addView(
                ChartView.showing(
                    "The trial forecasts over each series, and the errors by step, the worst series first."))
            .nodeType(NodeType.Visualizer)
            .keywords(
                "backtest",
                "cross validation",
                "rolling origin",
                "accuracy",
                "mase",
                "smape",
                "wape",
                "bias",
                "scorer",
                "forecast",
                "time series"));
  }
}
