package org.lsar.compatibility.nodes;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.NodeModel;
import org.knime.core.node.port.PortType;
import org.knime.core.node.port.PortTypeRegistry;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.NodeContext;
import org.knime.node.DefaultNode;

/**
 * Answers the few calls that a node makes to KNIME while it declares its ports and announces its
 * columns. An object is no more than the arguments that it was made from.
 */
public final class Answers {
  static final String TABLE = BufferedDataTable.class.getName();

  private static final Map<Object, List<Object>> PARTS = new IdentityHashMap<>();

  private Answers() {}

  /** Called by the redirected declarations; {@code self} is null for a static member. */
  public static Object to(String member, Object self, Object[] arguments) {
    if (member.endsWith(".<init>")) {
      return made(self, arguments);
    }
    if (member.matches("\\w+Cell(Factory)?\\.TYPE")) {
      return made(new DataType(), member.replaceFirst("Cell.*", ""));
    }
    return switch (member) {
      case "DefaultNode.create" -> Calls.declaration();
      case "BufferedDataTable.TYPE" -> made(new PortType(), TABLE);
      case "BufferedDataTable.TYPE_OPTIONAL" -> made(new PortType(), TABLE + " optional");
      case "PortTypeRegistry.getInstance" -> new PortTypeRegistry();
      case "PortTypeRegistry.getPortType" ->
          made(new PortType(), ((Class<?>) arguments[0]).getName());
      case "NodeContext.getContext" -> new NodeContext();
      case "NodeContext.getNodeContainer" -> new NativeNodeContainer();
      case "NativeNodeContainer.getNodeModel" -> new NodeModel() {};
      case "NodeModel.getAvailableInputFlowVariables" -> Map.of();
      case "Node.invokePushFlowVariable" -> null;
      case "DataType.isCompatible" ->
          ((Class<?>) arguments[0]).getSimpleName().equals(part(self, 0) + "Value");
      case "DataColumnSpecCreator.createSpec" ->
          made(new DataColumnSpec(), part(self, 0), part(self, 1));
      case "DataColumnSpec.getName" -> part(self, 0);
      case "DataColumnSpec.getType" -> part(self, 1);
      case "DataTableSpec.stream" -> Stream.of((DataColumnSpec[]) part(self, 0));
      case "DataTableSpec.getColumnSpec" -> ((Object[]) part(self, 0))[(Integer) arguments[0]];
      case "DataTableSpec.findColumnIndex" ->
          names(((DataTableSpec) self).stream()).indexOf(arguments[0]);
      case "ColumnFilter.withIncludeUnknownColumns" -> made(self, "all");
      case "ColumnFilter.getMissingSelected" -> new String[0];
      case "ColumnFilter.filter" ->
          PARTS.get(self).isEmpty()
              ? new String[0]
              : names(((List<?>) arguments[0]).stream()).toArray(String[]::new);
      default -> {
        if (self instanceof DefaultNode) {
          yield self;
        }
        throw new UnsupportedOperationException("Add " + member + " to " + Answers.class.getName());
      }
    };
  }

  static <T> T made(T object, Object... parts) {
    PARTS.put(object, Stream.of(parts).toList());
    return object;
  }

  static Object part(Object object, int index) {
    return PARTS.get(object).get(index);
  }

  private static List<Object> names(Stream<?> columns) {
    return columns.map(column -> part(column, 0)).toList();
  }
}
