package org.lsar.core.table;

import org.jspecify.annotations.Nullable;

/** One walk over the rows of a table. It starts before the first row. Not thread-safe. */
public interface Cursor {
  /** Moves to the next row, and says whether there is one. */
  boolean next();

  /** A cell of the current row, of its type's {@link ColumnType#cellClass}; null if missing. */
  @Nullable Object get(int column);

  /** A cell of a numeric column, NaN if missing. Long tables give it with no allocation. */
  default double number(int column) {
    return get(column) instanceof Number number ? number.doubleValue() : Double.NaN;
  }
}
