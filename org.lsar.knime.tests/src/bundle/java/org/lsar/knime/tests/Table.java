package org.lsar.knime.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataRow;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.node.BufferedDataTable;

/** A copy of an output table, which outlives its node and compares by content. */
record Table(List<String> columns, List<List<DataCell>> rows) {
  static Table of(BufferedDataTable table) {
    List<List<DataCell>> rows = new ArrayList<>();
    for (DataRow row : table) {
      rows.add(row.stream().toList());
    }
    return new Table(List.of(table.getSpec().getColumnNames()), rows);
  }

  /** Reads a file of numbers from KNIME's CSV Writer. */
  static Table read(Path file) throws IOException {
    List<String> lines = Files.readAllLines(file);
    return new Table(
        List.of(lines.get(0).replace("\"", "").split(",", -1)),
        lines.stream()
            .skip(1)
            .map(
                line ->
                    Stream.of(line.split(",", -1))
                        .<DataCell>map(text -> new DoubleCell(Double.parseDouble(text)))
                        .toList())
            .toList());
  }

  /** Floating-point cells may differ by rounding; all else must be equal. */
  void assertSameAs(Table actual) {
    assertEquals(columns, actual.columns);
    assertEquals(rows.size(), actual.rows.size());
    for (String column : columns) {
      for (int row = 0; row < rows.size(); row++) {
        DataCell mine = rows.get(row).get(columns.indexOf(column));
        DataCell other = actual.rows.get(row).get(columns.indexOf(column));
        if (mine instanceof DoubleCell a && other instanceof DoubleCell b) {
          double value = a.getDoubleValue();
          assertEquals(column, value, b.getDoubleValue(), 1e-9 * (1 + Math.abs(value)));
        } else {
          assertEquals(column, mine, other);
        }
      }
    }
  }

  Table only(List<String> names) {
    return new Table(
        names,
        rows.stream()
            .map(row -> names.stream().map(name -> row.get(columns.indexOf(name))).toList())
            .toList());
  }

  List<DataCell> cells(String column) {
    assertTrue("No column " + column + " among " + columns, columns.contains(column));
    return rows.stream().map(row -> row.get(columns.indexOf(column))).toList();
  }

  /** Missing cells are NaN. */
  double[] numbers(String column) {
    return cells(column).stream()
        .mapToDouble(cell -> cell.isMissing() ? Double.NaN : ((DoubleValue) cell).getDoubleValue())
        .toArray();
  }

  List<String> texts(String column) {
    return cells(column).stream().map(DataCell::toString).toList();
  }

  Table where(String column, String text) {
    int position = columns.indexOf(column);
    assertTrue("No column " + column + " among " + columns, position >= 0);
    return new Table(
        columns, rows.stream().filter(row -> row.get(position).toString().equals(text)).toList());
  }
}
