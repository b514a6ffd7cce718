package org.lsar.knime.nodes.shared.execute;

import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.knime.core.node.BufferedDataTable;
import org.knime.node.RequirePorts.DynamicPortsAdder;
import org.knime.node.RequirePorts.PortsAdder;
import org.lsar.core.job.EventTable;
import org.lsar.core.job.ForecastJob;
import org.lsar.core.table.InputSpec;
import org.lsar.core.table.Output;
import org.lsar.knime.nodes.shared.dialog.Level;
import org.lsar.knime.nodes.shared.dialog.PlanningParameters;

/** The forecast that the settings and the ports of the Forecaster and of Auto Forecast ask for. */
public final class ForecastJobs {
  private static final int EVENTS_PORT = 2;

  private ForecastJobs() {}

  /** A node's own ports, and then those of the events, the totals and the history. */
  public static Consumer<DynamicPortsAdder> ports(UnaryOperator<PortsAdder> own, String events) {
    return ports -> {
      own.apply(OptionalOutputs.fixed(ports))
          .addInputPort(
              "Events",
              events
                  + " Each row has a date and a name, and perhaps an end date. With group columns, it concerns only those groups.",
              BufferedDataTable.TYPE_OPTIONAL);
      OptionalOutputs.Port.TOTALS.offer(
          ports,
          "Sums of the forecasts, with their intervals. Add this port with the plus on the node's right side. It is empty until you choose \"Sum by\" or \"Totals over the groups\" in the advanced settings.");
      OptionalOutputs.Port.HISTORY.offer(
          ports,
          "The past and the future rows together, for a Line Plot or a report. A model of Auto Forecast also gives the parts that add up to each forecast. Add this port with the plus on the node's right side. It needs no setting.");
    };
  }

  /**
   * A horizon of 0 is automatic. The level is as a dialog holds it.
   *
   * @param suited whether an automatic horizon is that of each stored model
   */
  public static ForecastJob of(
      int horizon, boolean suited, double level, PlanningParameters settings, Inputs inputs) {
    double fraction = Level.fraction(level);
    ForecastJob job =
        horizon == 0
            ? (suited
                ? ForecastJob.withSuitedHorizon(fraction)
                : ForecastJob.withDefaultHorizon(fraction))
            : new ForecastJob(horizon, fraction);
    if (settings.hasTotals() && !inputs.hasOutput(Output.TOTALS)) {
      inputs.warn(
          "The totals need an output. Add the port \"Totals\" with the plus on the node's right side.");
    }
    return job.withPlanning(settings.planning(inputs.hasOutput(Output.HISTORY)));
  }

  /** Adds any events for series with these columns, while the node executes. */
  public static ForecastJob withEvents(ForecastJob job, Inputs inputs, InputSpec series) {
    return inputs.hasTable(EVENTS_PORT)
        ? job.withEvents(EventTable.read(inputs.table(EVENTS_PORT), series))
        : job;
  }
}
