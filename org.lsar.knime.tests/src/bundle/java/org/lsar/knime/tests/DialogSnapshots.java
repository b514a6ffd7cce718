package org.lsar.knime.tests;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.knime.core.data.def.IntCell;
import org.knime.core.data.time.localdate.LocalDateCellFactory;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.webui.node.dialog.NodeDialogManager;

/**
 * Writes what KNIME sends to the dialog of each registered node into {@code checks/dialogs/stored}.
 */
public final class DialogSnapshots implements Callable<Void> {
  static final Path FOLDER = Project.ROOT.resolve("checks/dialogs/stored");

  private static final int DAYS = 140;

  @Override
  public Void call() throws Exception {
    try (Workflow workflow = Workflow.create()) {
      Map<String, String> snapshots = take(workflow);
      Files.createDirectories(FOLDER);
      for (String name : storedFiles()) {
        Files.delete(FOLDER.resolve(name));
      }
      for (Map.Entry<String, String> snapshot : snapshots.entrySet()) {
        Files.writeString(FOLDER.resolve(snapshot.getKey()), snapshot.getValue());
      }
    }
    return null;
  }

  static List<String> storedFiles() throws IOException {
    try (Stream<Path> files = Files.list(FOLDER)) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith(".json"))
          .sorted()
          .toList();
    }
  }

  /** The text that each file should hold, by file name. Every input of every node is connected. */
  static Map<String, String> take(Workflow workflow) throws Exception {
    Node.Output table = workflow.source(sales());
    Map<String, String> snapshots = new TreeMap<>();
    for (String factory : factories()) {
      Node node = workflow.add(factory);
      for (int port = 0; port < inputs(node).size(); port++) {
        Class<?> type = inputs(node).get(port);
        node.connect(port, type == BufferedDataTable.class ? table : model(type, table));
      }
      String name = factory.replaceAll(".*\\.|NodeFactory$", "");
      snapshots.put(name + ".json", snapshot(node));
    }
    return snapshots;
  }

  private static String snapshot(Node node) throws IOException {
    ObjectMapper json = new ObjectMapper();
    ObjectNode snapshot = json.createObjectNode().put("name", node.container().getName());
    if (NodeDialogManager.hasNodeDialog(node.container())) {
      snapshot.set("dialog", node.dialogData());
      snapshot.set("replies", DialogReplies.record(node));
    }
    return snapshot.toPrettyString().replace("\r", "") + "\n";
  }

  /** Daily sales of two items in two stores. */
  private static Rows sales() {
    LocalDate start = LocalDate.of(2024, 1, 1);
    double[] weather = Rows.autoregression(DAYS, 1);
    double[] noise = Rows.autoregression(4 * DAYS, 2);
    return Rows.of(4 * DAYS)
        .with(
            "Date",
            LocalDateCellFactory.TYPE,
            row -> LocalDateCellFactory.create(start.plusDays(row % DAYS)))
        .withTexts("Store", row -> row < 2 * DAYS ? "North" : "South")
        .withTexts("Item", row -> row / DAYS % 2 == 0 ? "Bread" : "Milk")
        .with("Promotion", IntCell.TYPE, row -> new IntCell(row % 11 == 0 ? 1 : 0))
        .withNumbers("Price", row -> 2 + row % 13 * 0.05)
        .withNumbers("Temperature", row -> 12 + 3 * weather[row % DAYS])
        .withNumbers("Sales", row -> 100 + 5 * (row % 7) + 4 * noise[row]);
  }

  private static List<String> factories() {
    return Stream.of(
            Platform.getExtensionRegistry()
                .getConfigurationElementsFor("org.knime.workbench.repository.nodes"))
        .filter(node -> node.getContributor().getName().equals("org.lsar.knime.nodes"))
        .map(node -> node.getAttribute("factory-class"))
        .sorted()
        .toList();
  }

  private static List<Class<?>> inputs(Node node) {
    return Stream.iterate(1, port -> port < node.container().getNrInPorts(), port -> port + 1)
        .<Class<?>>map(port -> node.container().getInPort(port).getPortType().getPortObjectClass())
        .toList();
  }

  /** The output of the first node, by class name, that learns such a model with its defaults. */
  private static Node.Output model(Class<?> type, Node.Output table) throws Exception {
    for (String factory : factories()) {
      Node node = table.node().workflow().add(factory);
      if (inputs(node).indexOf(BufferedDataTable.class) != 0) {
        continue;
      }
      for (int port = 0; port < node.outputCount(); port++) {
        if (node.output(port).get().getPortType().getPortObjectClass() == type) {
          node.connect(0, table).start();
          node.await();
          if (node.isExecuted()) {
            return node.output(port);
          }
          break;
        }
      }
    }
    throw new AssertionError("No node learns a " + type.getSimpleName() + " with its defaults.");
  }
}
