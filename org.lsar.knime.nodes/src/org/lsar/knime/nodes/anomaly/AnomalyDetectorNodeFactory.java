package org.lsar.knime.nodes.anomaly;

import org.knime.core.node.NodeFactory.NodeType;
import org.knime.node.DefaultNodeFactory;
import org.lsar.knime.nodes.shared.dialog.Help;
import org.lsar.knime.nodes.shared.execute.Nodes;
import org.lsar.knime.nodes.shared.view.ChartView;

/** Name, help and ports of the node Anomaly Detector. */
public final class AnomalyDetectorNodeFactory extends DefaultNodeFactory {
  private static final String HELP =
      """
      <p>Connect a table of sales or readings and execute the node. It finds the dates and the groups, and
      lists what is unusual in each series: a spike, a dip, a shift, an unusual shape, more noise or a stuck
      value. There is no period, window or threshold to choose. With dates, a weekly or yearly pattern, a trend
      and a recurring holiday are no anomalies.</p>
      <p>The severity has one scale for all series, so the first events are the ones to look at, however many
      series there are. In the view, click an event to see its rows beside what was expected.</p>
      <p>For a scheduled workflow, turn on <i>From the past only</i>. The flow variable <tt>latestAlarms</tt>
      counts the events that start in the latest rows, and the column <i>Latest</i> marks them.</p>
      """;

  public AnomalyDetectorNodeFactory() {
    super(
        Nodes.describe(
                "Anomaly Detector",
                "Finds the spikes, dips, shifts and other unusual stretches of every series in a table.",
                HELP)
            .ports(
                ports ->
                    ports
                        .addInputTable("Series", Help.SERIES_PORT)
                        .addOutputTable(
                            "Events",
                            "One row for each event, strongest first, with its kind, severity, start, end and peak.")
                        .addOutputTable(
                            "Rows",
                            "The input with a score, a flag, the expected value and a cleaned value.")
                        .addOutputTable("Summary", Help.SUMMARY_PORT))
            .model(new AnomalyDetectorNodeModel()::declare)
            .addView(ChartView.showing("The events, each with its rows beside what was expected."))
            .nodeType(NodeType.Manipulator)
            .keywords(
                "anomaly",
                "outlier",
                "spike",
                "level shift",
                "change point",
                "alarm",
                "monitoring",
                "clean",
                "time series"));
  }
}
