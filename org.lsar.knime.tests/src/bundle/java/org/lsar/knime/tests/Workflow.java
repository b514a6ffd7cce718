package org.lsar.knime.tests;

import static org.junit.Assert.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.extension.NodeFactoryProvider;
import org.knime.core.node.workflow.FlowVariable;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.NodeID;
import org.knime.core.node.workflow.WorkflowCopyContent;
import org.knime.core.node.workflow.WorkflowCreationHelper;
import org.knime.core.node.workflow.WorkflowLoadHelper;
import org.knime.core.node.workflow.WorkflowManager;
import org.knime.core.node.workflow.WorkflowPersistor.LoadResultEntry.LoadResultEntryType;
import org.knime.core.node.workflow.WorkflowPersistor.WorkflowLoadResult;
import org.knime.core.node.workflow.contextv2.WorkflowContextV2;
import org.knime.core.util.FileUtil;

/** An open KNIME workflow. */
final class Workflow implements AutoCloseable {
  private final Path folder;
  private WorkflowManager manager;

  private Workflow(Path folder, WorkflowManager manager) {
    this.folder = folder;
    this.manager = manager;
  }

  static Workflow create() throws IOException {
    return create("Test");
  }

  static Workflow create(String name) throws IOException {
    Path folder = Files.createDirectory(Project.newFolder().resolve(name));
    Files.createFile(folder.resolve("workflow.knime"));
    WorkflowCreationHelper helper = new WorkflowCreationHelper(context(folder));
    return new Workflow(folder, WorkflowManager.ROOT.createAndAddProject(name, helper));
  }

  /** Opens a folder or a copy of a .knwf file, and fails on any error or warning while loading. */
  static Workflow open(Path folderOrArchive) throws Exception {
    Path folder = Files.isDirectory(folderOrArchive) ? folderOrArchive : unpack(folderOrArchive);
    return new Workflow(folder, load(folder));
  }

  WorkflowManager manager() {
    return manager;
  }

  Path folder() {
    return folder;
  }

  /** Adds a registered node and connects its inputs in order. */
  Node add(String factoryClass, Node.Output... inputs) throws Exception {
    NodeID id =
        manager.createAndAddNode(
            NodeFactoryProvider.getInstance()
                .getNodeFactory(factoryClass)
                .orElseThrow(() -> new AssertionError(factoryClass + " is not registered")));
    Node node = new Node(this, id.getIndex());
    for (int port = 0; port < inputs.length; port++) {
      node.connect(port, inputs[port]);
    }
    return node;
  }

  Node add(Kind kind, Node.Output... inputs) throws Exception {
    return add(kind.factoryClass(), inputs);
  }

  /** Adds an executed node that delivers the rows. */
  Node.Output source(Rows rows) throws Exception {
    return deliver(add(SourceFactory.class.getName()), rows);
  }

  /** Lets a source deliver other rows, which resets the nodes after it. */
  Node.Output deliver(Node node, Rows rows) throws Exception {
    ((SourceFactory.Model) node.container().getNodeModel()).deliver(rows);
    manager.resetAndConfigureNode(node.container().getID());
    return node.execute().output(0);
  }

  /** Copies and pastes a node with its incoming connections. */
  Node copy(Node node) {
    WorkflowCopyContent content =
        WorkflowCopyContent.builder()
            .setNodeIDs(node.container().getID())
            .setIncludeInOutConnections(true)
            .build();
    return new Node(
        this, manager.copyFromAndPasteHere(manager, content).getNodeIDs()[0].getIndex());
  }

  List<Node> nodes() {
    return manager.getNodeContainers().stream()
        .map(container -> new Node(this, container.getID().getIndex()))
        .toList();
  }

  List<Node> nodes(Kind kind) {
    return nodes().stream()
        .filter(node -> node.factoryClass().equals(kind.factoryClass()))
        .toList();
  }

  NativeNodeContainer container(int index) {
    return (NativeNodeContainer) manager.getNodeContainer(manager.getID().createChild(index));
  }

  void define(FlowVariable... variables) {
    manager.addWorkflowVariables(false, variables);
  }

  void executeAll() throws InterruptedException {
    manager.executeAllAndWaitUntilDone();
    for (Node node : nodes()) {
      node.execute();
    }
  }

  void save() throws Exception {
    manager.save(folder.toFile(), new ExecutionMonitor(), true);
  }

  /** Saves, closes and opens again. The handles of the nodes stay valid. */
  void reload() throws Exception {
    save();
    close();
    manager = load(folder);
  }

  @Override
  public void close() {
    WorkflowManager.ROOT.removeProject(manager.getID());
  }

  private static WorkflowManager load(Path folder) throws Exception {
    WorkflowLoadResult result =
        WorkflowManager.loadProject(
            folder.toFile(), new ExecutionMonitor(), new WorkflowLoadHelper(context(folder)));
    String problems = result.getFilteredError("", LoadResultEntryType.Warning);
    assertEquals(problems, LoadResultEntryType.Ok, result.getType());
    return result.getWorkflowManager();
  }

  static Path unpack(Path archive) throws IOException {
    Path parent = Project.newFolder();
    FileUtil.unzip(archive.toFile(), parent.toFile());
    try (Stream<Path> folders = Files.list(parent)) {
      return folders.findFirst().orElseThrow();
    }
  }

  private static WorkflowContextV2 context(Path folder) {
    return WorkflowContextV2.builder()
        .withAnalyticsPlatformExecutor(
            executor ->
                executor
                    .withCurrentUserAsUserId()
                    .withLocalWorkflowPath(folder)
                    .withMountpoint("LOCAL", folder.getParent()))
        .withLocalLocation()
        .build();
  }
}
