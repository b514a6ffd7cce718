package org.lsar.knime.nodes.shared.execute;

import java.util.Set;
import org.knime.core.node.Node;
import org.knime.core.node.NodeModel;
import org.knime.core.node.workflow.FlowVariable;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.NodeContext;
import org.knime.core.node.workflow.VariableType;

/**
 * The flow variables of the current node. KNIME's way to declare a node offers none, so they go
 * through the node itself.
 */
public final class FlowVariables {
  private FlowVariables() {}

  static void push(String name, int value) {
    Node.invokePushFlowVariable(model(), new FlowVariable(name, value));
  }

  /** Whether a Group Loop goes by this column. It then has a variable of the column's name. */
  public static boolean loopsOver(String column) {
    VariableType<?>[] types = {
      VariableType.StringType.INSTANCE,
      VariableType.IntType.INSTANCE,
      VariableType.DoubleType.INSTANCE
    };
    Set<String> names = model().getAvailableInputFlowVariables(types).keySet();
    return names.contains("groupIdentifier") && names.contains(column);
  }

  private static NodeModel model() {
    return ((NativeNodeContainer) NodeContext.getContext().getNodeContainer()).getNodeModel();
  }
}
