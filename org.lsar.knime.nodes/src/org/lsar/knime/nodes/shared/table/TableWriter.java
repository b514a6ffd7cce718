package org.lsar.knime.nodes.shared.table;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataColumnSpecCreator;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.RowKey;
import org.knime.core.data.container.AbstractCellFactory;
import org.knime.core.data.container.ColumnRearranger;
import org.knime.core.data.container.DataContainerSettings;
import org.knime.core.data.def.DefaultRow;
import org.knime.core.node.BufferedDataContainer;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionContext;
import org.lsar.core.table.Column;
import org.lsar.core.table.Cursor;
import org.lsar.core.table.Table;

/** Turns the core's result tables into KNIME's, a row at a time. */
public final class TableWriter {
  private TableWriter() {}

  public static DataTableSpec spec(List<Column> columns) {
    return new DataTableSpec(specs(columns, List.of()));
  }

  public static DataTableSpec appendedSpec(DataTableSpec input, List<Column> columns) {
    return new DataTableSpec(
        Stream.concat(input.stream(), Stream.of(specs(columns, names(input))))
            .toArray(DataColumnSpec[]::new));
  }

  /**
   * Writes a table that has about {@code expectedRows}, which only sets the pace of the progress.
   */
  public static BufferedDataTable write(
      Table table, long expectedRows, ExecutionContext execution) {
    // The keys are row numbers, so KNIME need not look for duplicates among them.
    BufferedDataContainer container =
        execution.createDataContainer(
            spec(table.columns()),
            DataContainerSettings.builder().withCheckDuplicateRowKeys(false).build());
    CellCodec[] codecs = codecs(table);
    RowProgress progress = new RowProgress(expectedRows, new KnimeMonitor(execution));
    try {
      Cursor rows = table.rows();
      for (long index = 0; rows.next(); index++) {
        container.addRowToTable(new DefaultRow(RowKey.createRowKey(index), cells(rows, codecs)));
        progress.advance();
      }
    } finally {
      container.close();
    }
    return container.getTable();
  }

  /** A table with no columns and no rows. */
  public static BufferedDataTable empty(ExecutionContext execution) {
    BufferedDataContainer container =
        execution.createDataContainer(spec(List.of()), DataContainerSettings.builder().build());
    container.close();
    return container.getTable();
  }

  /** Joins a table with one row for each row of the input to the input's right. */
  public static BufferedDataTable append(
      BufferedDataTable input, Table table, ExecutionContext execution)
      throws CanceledExecutionException {
    CellCodec[] codecs = codecs(table);
    Cursor rows = table.rows();
    ColumnRearranger rearranger = new ColumnRearranger(input.getDataTableSpec());
    rearranger.append(
        new AbstractCellFactory(specs(table.columns(), names(input.getDataTableSpec()))) {
          private long expectedIndex;

          @Override
          public DataCell[] getCells(DataRow row, long rowIndex) {
            if (rowIndex != expectedIndex++ || !rows.next()) {
              throw new IllegalStateException(
                  "The results do not line up with row " + (rowIndex + 1));
            }
            return cells(rows, codecs);
          }
        });
    return execution.createColumnRearrangeTable(input, rearranger, execution);
  }

  private static DataColumnSpec[] specs(List<Column> columns, List<String> existing) {
    Set<String> taken = new HashSet<>(existing);
    DataColumnSpec[] specs = new DataColumnSpec[columns.size()];
    for (int i = 0; i < specs.length; i++) {
      Column column = columns.get(i).avoiding(taken);
      taken.add(column.name());
      specs[i] =
          new DataColumnSpecCreator(column.name(), CellCodec.of(column.type()).type()).createSpec();
    }
    return specs;
  }

  private static List<String> names(DataTableSpec table) {
    return table.stream().map(DataColumnSpec::getName).toList();
  }

  private static CellCodec[] codecs(Table table) {
    return table.columns().stream().map(Column::type).map(CellCodec::of).toArray(CellCodec[]::new);
  }

  private static DataCell[] cells(Cursor row, CellCodec[] codecs) {
    DataCell[] cells = new DataCell[codecs.length];
    for (int i = 0; i < cells.length; i++) {
      cells[i] = codecs[i].write(row.get(i));
    }
    return cells;
  }
}
