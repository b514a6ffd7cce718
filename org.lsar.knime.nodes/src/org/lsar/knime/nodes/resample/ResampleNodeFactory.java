package org.lsar.knime.nodes.resample;

import org.knime.core.node.NodeFactory.NodeType;
import org.knime.node.DefaultNodeFactory;
import org.lsar.knime.nodes.shared.execute.Nodes;
import org.lsar.knime.nodes.shared.view.ChartView;

/** Name, help and ports of the node Resample. */
public final class ResampleNodeFactory extends DefaultNodeFactory {
  private static final String HELP =
      """
      <p>A forecast needs one row for each step of time. Use this node to turn single orders into daily
      sums, uneven readings into hourly means, or days into months. The rows may come in any order,
      and times may repeat.</p>
      <p>It needs no setting. It keeps stores and items apart, chooses a step at which most have rows, adds up
      amounts and averages readings. It also adds the steps that have no row. The view and the summary say what was done.</p>
      """;

  public ResampleNodeFactory() {
    super(
        Nodes.describe(
                "Resample",
                "Brings events or uneven readings to one row for each step of time.",
                HELP)
            .ports(
                ports ->
                    ports
                        .addInputTable("Events", "Rows with a time and values, in any order.")
                        .addOutputTable(
                            "Series",
                            "One row for each group and step, with the time and the values.")
                        .addOutputTable(
                            "Summary",
                            "The number of rows, steps and empty steps of each group, and what the node chose."))
            .model(new ResampleNodeModel()::declare)
            .addView(ChartView.showing("The new series."))
            .nodeType(NodeType.Manipulator)
            .keywords(
                "resample",
                "aggregate",
                "granularity",
                "daily",
                "monthly",
                "fill gaps",
                "align",
                "time series"));
  }
}
