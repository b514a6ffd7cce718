package org.lsar.cli.csv;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.lsar.core.table.Column;
import org.lsar.core.table.HostTable;

/** A small file's cells, as text. */
record TextTable(List<Column> columns, List<List<@Nullable Object>> rows) implements HostTable {
  @Override
  public List<String> knownTexts(Column column) {
    return List.of();
  }

  @Override
  public boolean isReadable() {
    return true;
  }

  @Override
  public void scan(List<Column> wanted, Predicate<List<@Nullable Object>> reader) {
    for (List<@Nullable Object> row : rows) {
      List<@Nullable Object> cells = new ArrayList<>();
      wanted.forEach(column -> cells.add(row.get(columns.indexOf(column))));
      if (!reader.test(cells)) {
        return;
      }
    }
  }
}
