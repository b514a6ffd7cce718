package org.knime.core.data;

import java.util.stream.Stream;
import org.knime.core.node.port.PortObjectSpec;

public final class DataTableSpec implements PortObjectSpec {
  public DataTableSpec(DataColumnSpec... columns) {}

  public native Stream<DataColumnSpec> stream();

  public native int findColumnIndex(String name);

  public native DataColumnSpec getColumnSpec(int index);
}
