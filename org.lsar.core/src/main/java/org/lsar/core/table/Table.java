package org.lsar.core.table;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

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

  /** Makes a cell of a new table from the current row of another. */
  @FunctionalInterface
  public interface Cells {
    @Nullable Object of(Cursor row, int column);
  }

  /** The same rows with other columns. Each walk asks for its own {@code cells}. */
  public Table mapped(List<Column> others, Supplier<Cells> cells) {
    return new Table(
        others,
        () -> {
          Cursor rows = rows();
          Cells own = cells.get();
          return new Cursor() {
            @Override
            public boolean next() {
              return rows.next();
            }

            @Override
            public @Nullable Object get(int column) {
              return own.of(rows, column);
            }
          };
        });
  }

  /** Starts a walk over the rows. */
  public Cursor rows() {
    return cursors.get();
  }
}
