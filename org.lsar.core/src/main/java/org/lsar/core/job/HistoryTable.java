package org.lsar.core.job;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.lsar.core.internal.estimate.Parts;
import org.lsar.core.job.report.TableLayout;
import org.lsar.core.store.ModelKind;
import org.lsar.core.store.ModelSpec;
import org.lsar.core.table.Column;
import org.lsar.core.table.InputSpec;
import org.lsar.core.table.Output;

/** The columns of {@link Output#HISTORY}. */
final class HistoryTable {
  private HistoryTable() {}

  static List<Column> columns(ModelSpec models, InputSpec history) {
    List<Column> columns = new ArrayList<>();
    Stream.of("Actual", "Forecast", "Lower bound", "Upper bound")
        .forEach(name -> columns.add(Column.number(name)));
    Stream.of(Parts.Kind.values()).forEach(kind -> columns.add(Column.number(kind.label())));
    history.regressors().forEach(name -> columns.add(Column.number("Effect of " + name)));
    columns.add(Column.text("Set aside"));
    List<String> taken =
        Stream.concat(columns.stream(), Stream.of(TableLayout.COLUMN)).map(Column::name).toList();
    columns.add(0, Objects.requireNonNullElse(history.time(), Column.count("Row")).avoiding(taken));
    if (models.kind() == ModelKind.VECTOR) {
      columns.add(0, TableLayout.COLUMN);
    }
    return columns;
  }
}
