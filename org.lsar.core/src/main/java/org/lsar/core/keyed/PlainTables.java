package org.lsar.core.keyed;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lsar.core.internal.runtime.Text;
import org.lsar.core.store.ModelSet;
import org.lsar.core.table.Column;
import org.lsar.core.table.Cursor;
import org.lsar.core.table.Output;
import org.lsar.core.table.Table;
import org.lsar.core.table.TableRows;

/** Collects the result of one series as lists of cells, each of which starts with its key. */
final class PlainTables {
  static final String MODEL = "model";

  /** The columns of the table {@link #MODEL} after the key. */
  static final List<Column> MODEL_COLUMNS =
      List.of(Column.text("Model file"), Column.text("Error"));

  private final List<@Nullable Object> key;
  private final Map<String, List<List<@Nullable Object>>> tables = new LinkedHashMap<>();

  /** Starts each of these tables with no rows. */
  PlainTables(Map<String, List<Field>> layout, List<@Nullable Object> key) {
    this.key = key;
    layout.keySet().forEach(name -> tables.put(name, new ArrayList<>()));
  }

  /** A job's tables by their names, and that of the models if it has keys for one. */
  static Map<String, List<Field>> layout(
      Map<Output, List<Column>> outputs, @Nullable List<Column> modelKeys) {
    Map<String, List<Field>> layout = new LinkedHashMap<>();
    outputs.forEach(
        (output, columns) ->
            layout.put(Text.spelling(output), columns.stream().map(Field::of).toList()));
    if (modelKeys != null) {
      List<Column> columns = new ArrayList<>(MODEL_COLUMNS);
      for (int index = 0; index < modelKeys.size(); index++) {
        List<String> taken = columns.stream().map(Column::name).toList();
        columns.add(index, modelKeys.get(index).avoiding(taken));
      }
      layout.put(MODEL, columns.stream().map(Field::of).toList());
    }
    return Collections.unmodifiableMap(layout);
  }

  /** The rows of a table. */
  static List<List<@Nullable Object>> cells(Table table) {
    List<List<@Nullable Object>> rows = new ArrayList<>();
    for (Cursor cursor = table.rows(); cursor.next(); ) {
      List<@Nullable Object> row = new ArrayList<>();
      for (int column = 0; column < table.columns().size(); column++) {
        row.add(cursor.get(column));
      }
      rows.add(row);
    }
    return rows;
  }

  void add(Output output, Table table) {
    cells(table).forEach(row -> add(Text.spelling(output), row));
  }

  /** Adds the row of the summary, from its cells before the warnings and the error. */
  void addSummary(List<@Nullable Object> cells, List<String> warnings, @Nullable String error) {
    String joined = String.join(" ", warnings.stream().distinct().toList());
    add(
        Text.spelling(Output.SUMMARY),
        TableRows.join(cells, TableRows.cells(joined.isEmpty() ? null : joined, error)));
  }

  void addModel(ModelSet model) {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    try {
      model.write(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    add(MODEL, TableRows.cells(text.toString(StandardCharsets.UTF_8), null));
  }

  void addNoModel(String reason) {
    add(MODEL, TableRows.cells(null, reason));
  }

  void add(String table, List<@Nullable Object> cells) {
    tables.computeIfAbsent(table, name -> new ArrayList<>()).add(TableRows.join(key, cells));
  }

  Map<String, List<List<@Nullable Object>>> rows() {
    return tables;
  }
}
