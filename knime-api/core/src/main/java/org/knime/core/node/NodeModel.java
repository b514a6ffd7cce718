package org.knime.core.node;

import java.util.Map;
import org.knime.core.node.workflow.FlowVariable;
import org.knime.core.node.workflow.VariableType;

public abstract class NodeModel {
  public final native Map<String, FlowVariable> getAvailableInputFlowVariables(
      VariableType<?>[] types);
}
