package org.knime.core.data.container;

import org.knime.core.data.DataTableSpec;

public final class ColumnRearranger {
  public ColumnRearranger(DataTableSpec original) {}

  public native void append(CellFactory factory);

  public native DataTableSpec createSpec();
}
