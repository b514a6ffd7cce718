package org.lsar.knime.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;

/** Saves an executed workflow with every node. A new format version gets a new file. */
public final class Fixture implements Callable<Void> {
  static final Path FOLDER = Project.ROOT.resolve("org.lsar.knime.tests/fixtures");

  private static final String NAME = "format-3";

  @Override
  public Void call() throws Exception {
    Path file = FOLDER.resolve(NAME + ".knwf");
    if (Files.exists(file)) {
      throw new IOException(
          file + " exists. Users' workflows look like it, so it must not change.");
    }
    try (Workflow workflow = Canvas.create(NAME, "<p>Every node, executed and saved.</p>")) {
      Node.Output data = Templates.sensors(workflow, 2, 100);
      List<Node> nodes = new ArrayList<>();
      for (Kind kind : Kind.values()) {
        if (kind == Kind.ANOMALY) {
          Node pumps = BaseNodes.embeddedCsvReader(workflow, PumpData.write());
          nodes.addAll(List.of(pumps, workflow.add(kind, pumps.output(0))));
        } else if (!kind.takesModel()) {
          nodes.add(add(kind, data));
        }
      }
      for (Kind learner : Kind.MODEL_LEARNERS) {
        nodes.add(workflow.add(Kind.FORECASTER, learner.model(workflow.nodes(learner).get(0))));
      }
      Node.Output model = workflow.nodes(Kind.ARMA).get(0).output(0);
      nodes.add(workflow.add(Kind.PREDICTOR, model, data));
      nodes.add(workflow.add(Kind.DIAGNOSTICS, model, data));
      // A backtest fits again, and only an exact fit gives the same digits in every release.
      nodes.add(workflow.add(Kind.BACKTEST, workflow.nodes(Kind.AR).get(0).output(0), data));
      nodes.addAll(withSeveralColumns(workflow, data));
      nodes.addAll(withPlanning(workflow));
      nodes.add(
          workflow.add(
              Kind.REGRESSION_PREDICTOR, workflow.nodes(Kind.REGRESSION).get(0).output(0), data));

      for (int i = 0; i < nodes.size(); i++) {
        Canvas.place(2 + i / 5, i % 5, "", nodes.get(i));
      }
      workflow.executeAll();
      Archive.publish(workflow, file);
    }
    return null;
  }

  /** The models with several keys, several values, and regressors. */
  private static List<Node> withSeveralColumns(Workflow workflow, Node.Output sensors)
      throws Exception {
    Node sales = BaseNodes.embeddedCsvReader(workflow, Project.example("store_sales.csv"));
    Node keyed =
        workflow
            .add(Kind.AR, sales.output(0))
            .set("groupColumn", "store", "moreGroupColumns", new String[] {"item"}, "season", 12);
    Node wide =
        add(Kind.AR, sensors)
            .set("moreColumns/manualFilter/manuallySelected", new String[] {"Humidity"});
    Node explained = add(Kind.SARIMA, sensors).set("regressors", new String[] {"Humidity"});
    return List.of(
        sales,
        keyed,
        wide,
        explained,
        workflow.add(Kind.FORECASTER, keyed.output(0)),
        workflow.add(Kind.FORECASTER, wide.output(0)),
        workflow.add(Kind.PREDICTOR, explained.output(0), sensors));
  }

  /** The settings and the ports for planners. */
  private static List<Node> withPlanning(Workflow workflow) throws Exception {
    Node sales = BaseNodes.embeddedCsvReader(workflow, ShopData.writeSales());
    Node events = BaseNodes.embeddedCsvReader(workflow, ShopData.writeEvents());
    Node recent = BaseNodes.splitInTime(sales.output(0), 80);
    Object[] roles = {
      "column", "Sales", "timeColumn", "Date", "groupColumns", new String[] {"Store", "Item"}
    };
    Object[] planning = {
      "horizon",
      31,
      "planning/quantiles",
      "0.1, 0.9",
      "planning/sumBy",
      "MONTH",
      "planning/groupTotals",
      true,
      "planning/forecastRegressors",
      true
    };
    Node auto = workflow.add(Kind.AUTO, recent.output(1)).addOutput("Totals").addOutput("History");
    auto.connect(2, events.output(0)).set(roles).set(planning).set("upperLimit", "1000");
    Node exact = workflow.add(Kind.AR, recent.output(1)).set(roles).set("season", 7);
    Node later = workflow.add(Kind.FORECASTER, exact.output(0)).addOutput("History");
    return List.of(sales, events, recent, auto, exact, later.set("planning/quantiles", "0.95"));
  }

  private static Node add(Kind kind, Node.Output data) throws Exception {
    Workflow workflow = data.node().workflow();
    if (kind == Kind.SIMULATOR) {
      return workflow.add(kind).set("rows", 100);
    }
    Node node = workflow.add(kind, data);
    if (kind == Kind.REGRESSION) {
      return node.set("target", "Temperature");
    }
    node.set("groupColumns", new String[] {"Sensor"}, "timeColumn", "Time");
    return kind == Kind.AMVAR ? node : node.set("column", "Temperature");
  }
}
