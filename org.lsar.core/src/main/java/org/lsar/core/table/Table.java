package org.lsar.core.table;

import java.util.List;
import java.util.function.Supplier;

/** A result table. Its rows are made as they are read, and may be read any number of times. */
public final class Table {
  private final List<Column> columns;
  private final Supplier<Cursor> cursors;

  /** A table whose rows come from a new cursor for each walk. */
  public Table(List<Column> columns, Supplier<Cursor> cursors) {
    this.columns = List.copyOf(columns);
    this.cursors = cursors;
  }

  /** The columns, whose names differ. */
  public List<Column> columns() {
    return columns;
  }

  /** The position of the column with this name, or -1. */
  public int indexOf(String name) {
    return columns.stream().map(Column::name).toList().indexOf(name);
  }

  /** Starts a walk over the rows. */
  public Cursor rows() {
    return cursors.get();
  }
}
