package org.lsar.core.job;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lsar.core.job.rows.ColumnReader;
import org.lsar.core.series.Values;
import org.lsar.core.table.Column;
import org.lsar.core.table.ColumnType;
import org.lsar.core.table.Cursor;

/** Walks along columns of numbers, in which NaN is a missing cell and a flag is 0 or 1. */
final class AppendedCursor implements Cursor {
  private final List<Column> columns;
  private final ColumnReader[] readers;
  private final double[] cells;
  private long left;

  AppendedCursor(List<Column> columns, List<Values> values) {
    this.columns = columns;
    readers = values.stream().map(ColumnReader::new).toArray(ColumnReader[]::new);
    cells = new double[columns.size()];
    left = values.get(0).size();
  }

  @Override
  public boolean next() {
    if (left == 0) {
      return false;
    }
    left--;
    for (int column = 0; column < cells.length; column++) {
      cells[column] = readers[column].next();
    }
    return true;
  }

  @Override
  public @Nullable Object get(int column) {
    double cell = cells[column];
    if (Double.isNaN(cell)) {
      return null;
    }
    return columns.get(column).type() == ColumnType.BOOLEAN ? (Object) (cell != 0) : (Object) cell;
  }

  @Override
  public double number(int column) {
    return cells[column];
  }
}
