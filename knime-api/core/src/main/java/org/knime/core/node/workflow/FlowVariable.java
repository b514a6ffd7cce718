package org.knime.core.node.workflow;

public final class FlowVariable {
  public FlowVariable(String name, int value) {}
}
