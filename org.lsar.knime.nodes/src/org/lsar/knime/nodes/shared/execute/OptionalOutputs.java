package org.lsar.knime.nodes.shared.execute;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.port.PortType;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.NodeContext;
import org.knime.node.RequirePorts.DynamicPortsAdder;
import org.knime.node.RequirePorts.PortsAdder;
import org.lsar.core.table.Output;

/**
 * The output ports that a user adds to a node. A released node can gain no others, since KNIME
 * resets a saved node that has a port with no data.
 */
final class OptionalOutputs {
  /** Such a port. Saved workflows hold its name. */
  enum Port {
    TOTALS("Totals", Output.TOTALS),
    HISTORY("History", Output.HISTORY);

    private final String title;
    private final Output table;

    Port(String title, Output table) {
      this.title = title;
      this.table = table;
    }

    /** Offers the port after those that are declared so far. */
    void offer(DynamicPortsAdder ports, String description) {
      ports.addOutputPortGroup(
          title,
          group ->
              group
                  .name(title)
                  .description(description)
                  .optional()
                  .supportedTypes(BufferedDataTable.TYPE));
    }
  }

  private OptionalOutputs() {}

  /**
   * Declares the ports that are always there, under the identifiers that KNIME's own adder gives.
   */
  static PortsAdder fixed(DynamicPortsAdder ports) {
    return new PortsAdder() {
      @Override
      public PortsAdder addInputPort(String name, String description, PortType type) {
        ports.addInputPortGroup(
            name, group -> group.name(name).description(description).fixed(type));
        return this;
      }

      @Override
      public PortsAdder addOutputPort(String name, String description, PortType type) {
        ports.addOutputPortGroup(
            name, group -> group.name(name).description(description).fixed(type));
        return this;
      }

      @Override
      public PortsAdder addInputTable(String name, String description) {
        return addInputPort(name, description, BufferedDataTable.TYPE);
      }

      @Override
      public PortsAdder addOutputTable(String name, String description) {
        return addOutputPort(name, description, BufferedDataTable.TYPE);
      }
    };
  }

  /**
   * The tables of the current node's ports from one index up to another. KNIME tells a model only
   * the types of its ports, so their names come from the node.
   */
  static List<Output> between(int first, int end) {
    return IntStream.range(first, end).mapToObj(OptionalOutputs::at).toList();
  }

  private static Output at(int port) {
    NativeNodeContainer node = (NativeNodeContainer) NodeContext.getContext().getNodeContainer();
    // The node also counts its port of flow variables.
    String name = node.getNode().getOutportName(port + 1);
    return Stream.of(Port.values())
        .filter(each -> each.title.equals(name))
        .findFirst()
        .orElseThrow(() -> new IllegalStateException("No table belongs to the port " + name))
        .table;
  }
}
