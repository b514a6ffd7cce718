package org.lsar.core.job.rows;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lsar.core.Monitor;
import org.lsar.core.internal.prepare.Scan;
import org.lsar.core.internal.prepare.Views;
import org.lsar.core.series.Values;

/** Collects the columns that the groups' results add to a table, and returns them in its order. */
public final class AppendedColumns {
  /** Results for some rows of the table, with the index of each. */
  private record Part(Values origin, List<Values> columns) {}

  private final GroupedRows table;
  private final SteppedColumn origin;
  private final List<SpooledColumn> columns;
  private @Nullable Part whole;

  /** Room for so many columns. */
  public AppendedColumns(GroupedRows table, int width) {
    this.table = table;
    origin = new SteppedColumn(table.spool());
    columns = Stream.generate(table.spool()::newColumn).limit(width).toList();
  }

  /** Adds the columns of a group, whose rows have these indices in the table. */
  public void add(Values rows, List<Values> values, Monitor monitor) {
    if (rows.size() == table.hostRows()) {
      // The only group needs no copy.
      whole = new Part(rows, values);
      return;
    }
    Scan.forEach(rows, 0, monitor.silent(), origin::add);
    for (int column = 0; column < columns.size(); column++) {
      columns.get(column).addAll(values.get(column));
    }
  }

  /** The columns, with a row for each row of the table. */
  public List<Values> inTableOrder(Monitor monitor) {
    if (whole == null && origin.size() < table.hostRows()) {
      addSkippedRows(monitor);
    }
    Part all = whole != null ? whole : new Part(origin, List.copyOf(columns));
    Direction direction = new Direction(List.of(all.origin), monitor);
    if (direction.reversals().count > 0) {
      return RowSort.by(all.origin, all.columns, table.spool(), monitor);
    }
    return direction.mostlyFalls()
        ? all.columns.stream().map(Views::reversed).toList()
        : all.columns;
  }

  /** Gives missing cells to the rows that no series has: repeated ones, and those of a footer. */
  private void addSkippedRows(Monitor monitor) {
    Values taken = origin.slice(0, origin.size());
    ColumnReader sorted =
        new ColumnReader(RowSort.by(taken, List.of(taken), table.spool(), monitor).get(0));
    SteppedColumn skipped = new SteppedColumn(table.spool());
    long row = 0;
    for (long each = 0; each <= taken.size(); each++, row++) {
      for (long next = each < taken.size() ? (long) sorted.next() : table.hostRows();
          row < next;
          row++) {
        skipped.add((double) row);
      }
    }
    Scan.forEach(
        skipped,
        0,
        monitor.silent(),
        index -> {
          origin.add(index);
          columns.forEach(column -> column.add(Double.NaN));
        });
  }
}
