package org.lsar.knime.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.NodeSettingsWO;
import org.knime.core.node.config.base.AbstractConfigEntry;
import org.knime.core.node.context.ModifiableNodeCreationConfiguration;
import org.knime.core.node.context.ports.ModifiablePortsConfiguration;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.workflow.ConnectionContainer;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.NodeContext;
import org.knime.core.node.workflow.NodeOutPort;
import org.knime.core.node.workflow.WorkflowTableBackendSettings;
import org.knime.core.webui.node.DataServiceManager;
import org.knime.core.webui.node.NodeWrapper;
import org.knime.core.webui.node.dialog.NodeDialogManager;
import org.knime.core.webui.node.view.NodeViewManager;
import org.lsar.knime.harness.Backend;

/** A node of a workflow. Ports count from 0, without KNIME's flow variable ports. */
record Node(Workflow workflow, int index) {

  /** An output port. */
  record Output(Node node, int port) {
    NodeOutPort get() {
      return node.container().getOutPort(port + 1);
    }
  }

  NativeNodeContainer container() {
    return workflow.container(index);
  }

  String factoryClass() {
    return container().getNode().getFactory().getClass().getName();
  }

  Output output(int port) {
    return new Output(this, port);
  }

  /** The output that feeds this input. */
  Output input(int port) {
    ConnectionContainer connection =
        workflow.manager().getIncomingConnectionFor(container().getID(), port + 1);
    return new Node(workflow, connection.getSource().getIndex())
        .output(connection.getSourcePort() - 1);
  }

  int outputCount() {
    return container().getNrOutPorts() - 1;
  }

  Node connect(int port, Output from) {
    workflow
        .manager()
        .addConnection(
            from.node().container().getID(), from.port() + 1, container().getID(), port + 1);
    return this;
  }

  /** Adds an optional output, as the plus on the node's right side does. */
  Node addOutput(String name) {
    ModifiableNodeCreationConfiguration creation =
        container().getNode().getCopyOfCreationConfig().orElseThrow();
    ModifiablePortsConfiguration ports = creation.getPortConfig().orElseThrow();
    assertTrue(name, ports.isInteractive(name));
    ports.getExtendablePorts().get(name).addPort(BufferedDataTable.TYPE);
    workflow.manager().replaceNode(container().getID(), creation);
    return this;
  }

  NodeSettings settings() {
    return container().getNodeSettings();
  }

  /** The values that the node works with, flow variables applied, by their paths. */
  Map<String, AbstractConfigEntry> settingsInUse() {
    NodeSettings settings = new NodeSettings("model");
    NodeContext.pushContext(container());
    try {
      container().getNode().saveModelSettingsTo(settings);
    } finally {
      NodeContext.removeLastContext();
    }
    return Settings.leaves(settings);
  }

  Node load(NodeSettings all) throws InvalidSettingsException {
    workflow.manager().loadNodeSettings(container().getID(), all);
    return this;
  }

  /**
   * Changes existing settings, given as pairs of a path such as {@code series/column} and a value.
   */
  Node set(Object... pathsAndValues) throws InvalidSettingsException {
    NodeSettings all = settings();
    for (int i = 0; i < pathsAndValues.length; i += 2) {
      Settings.replace(all, "model/" + pathsAndValues[i], pathsAndValues[i + 1]);
    }
    return load(all);
  }

  /** Makes it a node that was saved before these settings existed. */
  Node without(String... keys) throws InvalidSettingsException {
    NodeSettings all = settings();
    NodeSettings model = all.getNodeSettings("model");
    assertTrue(model.keySet().containsAll(List.of(keys)));
    NodeSettingsWO older = all.addNodeSettings("model");
    for (String key : model.keySet()) {
      if (!List.of(keys).contains(key)) {
        ((NodeSettings) older).addEntry(model.getEntry(key));
      }
    }
    return load(all);
  }

  /** Lets a flow variable control a setting. */
  Node bind(String path, String variable) throws InvalidSettingsException {
    NodeSettings all = settings();
    Settings.bind(all, path, variable);
    return load(all);
  }

  void start() {
    workflow.manager().executeUpToHere(container().getID());
  }

  void await() throws InterruptedException {
    assertTrue("Still running", workflow.manager().waitWhileInExecution(10, TimeUnit.MINUTES));
  }

  /** Also checks that each table has the columns that were announced for it, if any were. */
  Node execute() throws InterruptedException {
    List<PortObjectSpec> announced = specs();
    start();
    await();
    assertTrue(messages(), isExecuted());
    assertEquals(Backend.chosen().className(), backend());
    for (int port = 0; port < outputCount(); port++) {
      if (announced.get(port) instanceof DataTableSpec spec
          && factoryClass().startsWith("org.lsar.knime.nodes")) {
        assertTrue(
            spec + " became " + data(port).getSpec(), spec.equalStructure(data(port).getSpec()));
      }
    }
    return this;
  }

  /** KNIME falls back on another backend if it lacks the one that was asked for. */
  private String backend() {
    NodeContext.pushContext(container());
    try {
      return WorkflowTableBackendSettings.getTableBackendForCurrentContext().getClass().getName();
    } finally {
      NodeContext.removeLastContext();
    }
  }

  /** The spec of each output; null where it is unknown. */
  List<PortObjectSpec> specs() {
    return IntStream.range(0, outputCount())
        .mapToObj(port -> output(port).get().getPortObjectSpec())
        .toList();
  }

  Node assertSays(String... phrases) {
    for (String phrase : phrases) {
      assertTrue(container().getName() + ": " + message(), message().contains(phrase));
    }
    return this;
  }

  /** Checks that the node does not execute, and says why in these words. */
  void assertRefuses(String... phrases) throws InterruptedException {
    refusal();
    assertSays(phrases);
  }

  /** The message with which the node refuses to configure or to execute. */
  String refusal() throws InterruptedException {
    start();
    await();
    assertFalse(container().getName() + " executed", isExecuted());
    return message();
  }

  Node cancel() throws InterruptedException {
    workflow.manager().cancelExecution(container());
    await();
    return this;
  }

  void reset() {
    workflow.manager().resetAndConfigureNode(container().getID());
  }

  boolean isExecuted() {
    return container().getNodeContainerState().isExecuted();
  }

  String message() {
    return container().getNodeMessage().getMessage();
  }

  BufferedDataTable data(int port) {
    return (BufferedDataTable) output(port).get().getPortObject();
  }

  Table table(int port) {
    return Table.of(data(port));
  }

  Table table(String portName) {
    return table(
        IntStream.range(0, outputCount())
            .filter(port -> output(port).get().getPortName().equals(portName))
            .findFirst()
            .orElseThrow(() -> new AssertionError("No port " + portName)));
  }

  List<Table> tables() {
    return IntStream.range(0, outputCount())
        .filter(port -> output(port).get().getPortObject() instanceof BufferedDataTable)
        .mapToObj(this::table)
        .toList();
  }

  /** What KNIME sends to the dialog's page: the settings, their schema and their layout. */
  JsonNode dialogData() throws IOException {
    return initialData(NodeDialogManager.getInstance().getDataServiceManager());
  }

  /** Sends the dialog's data back, as its OK button does. */
  void applyDialog(JsonNode data) {
    String request = "{\"data\":" + data + ",\"flowVariableSettings\":{}}";
    String reply =
        NodeDialogManager.getInstance()
            .getDataServiceManager()
            .callApplyDataService(NodeWrapper.of(container()), request);
    assertTrue(reply, reply.contains("\"isApplied\":true"));
  }

  JsonNode viewData() throws IOException, InvalidSettingsException {
    NodeViewManager.getInstance().updateNodeViewSettings(container());
    return initialData(NodeViewManager.getInstance().getDataServiceManager());
  }

  private JsonNode initialData(DataServiceManager<NodeWrapper> services) throws IOException {
    NodeWrapper node = NodeWrapper.of(container());
    String text = services.callInitialDataService(node);
    services.deactivateDataServices(node);
    JsonNode reply = new ObjectMapper().readTree(text);
    assertTrue(text, reply.has("result"));
    return reply.get("result");
  }

  private String messages() {
    StringBuilder text = new StringBuilder(container().getName() + " did not execute.");
    for (Node node : workflow.nodes()) {
      if (!node.message().isEmpty()) {
        text.append('\n').append(node.container().getName()).append(": ").append(node.message());
      }
    }
    return text.toString();
  }
}
