package org.lsar.knime.nodes.shared.execute;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;
import org.lsar.core.BadInputException;
import org.lsar.core.Monitor;
import org.lsar.core.job.NodeWording;
import org.lsar.core.store.ModelSet;
import org.lsar.core.store.ModelSpec;
import org.lsar.core.table.Output;
import org.lsar.knime.nodes.port.ModelPortObject;
import org.lsar.knime.nodes.port.ModelPortObjectSpec;
import org.lsar.knime.nodes.shared.table.KnimeTable;

/**
 * What a node's input ports hold, which tables it has ports for, and the warnings that planning
 * with them gives.
 */
public final class Inputs {
  private final PortObjectSpec[] specs;
  private final PortObject @Nullable [] objects;
  private final List<Output> outputs;
  private final Monitor monitor;
  private final Set<String> warnings = new LinkedHashSet<>();

  /** At configure time. */
  Inputs(PortObjectSpec[] specs, List<Output> outputs) {
    this.outputs = outputs;
    this.specs = specs;
    objects = null;
    monitor = Monitor.NONE;
  }

  /** At execution. */
  Inputs(PortObject[] objects, List<Output> outputs, Monitor monitor) {
    this.outputs = outputs;
    specs =
        Arrays.stream(objects)
            .map(port -> port == null ? null : port.getSpec())
            .toArray(PortObjectSpec[]::new);
    this.objects = objects;
    this.monitor = monitor;
  }

  /** Whether a port has a table. An optional one may not. */
  public boolean hasTable(int port) {
    return specs[port] instanceof DataTableSpec;
  }

  boolean hasOutput(Output table) {
    return outputs.contains(table);
  }

  boolean hasAnyTable() {
    return IntStream.range(0, specs.length).anyMatch(this::hasTable);
  }

  public KnimeTable table(int port) {
    return objects == null
        ? new KnimeTable((DataTableSpec) specs[port])
        : new KnimeTable((BufferedDataTable) objects[port], monitor);
  }

  /** What is known of the models at the first port. */
  public ModelSpec model() {
    if (!(specs[0] instanceof ModelPortObjectSpec port)) {
      throw new BadInputException("The model is not known yet. Execute the node that supplies it.");
    }
    return port.modelSpec();
  }

  /** The models at the first port, while the node executes. */
  public ModelSet models() {
    return ((ModelPortObject) Objects.requireNonNull(objects)[0]).models();
  }

  public void warn(String warning) {
    warnings.add(NodeWording.of(warning));
  }

  /** A node has one message, so each warning gets a line of it. */
  void showWarnings(Consumer<String> message) {
    if (!warnings.isEmpty()) {
      message.accept(String.join("\n", warnings));
    }
  }
}
