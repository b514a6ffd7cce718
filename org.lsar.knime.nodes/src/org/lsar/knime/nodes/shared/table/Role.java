package org.lsar.knime.nodes.shared.table;

import java.util.List;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DoubleValue;
import org.lsar.core.BadInputException;
import org.lsar.core.table.Column;
import org.lsar.core.table.ColumnType;
import org.lsar.core.table.TableReading;

/** What a column can be used for. */
public enum Role {
  VALUE("is not numeric. Convert it, for example with String to Number."),
  REGRESSOR(
      "holds neither numbers, text nor flags, so it cannot be a regressor. Convert it, or leave it out."),
  GROUP(
      "holds neither text, dates nor whole numbers, so it cannot name groups. Convert it, for example with Number to String."),
  TIME(
      "holds neither dates nor numbers, so it cannot be the time. Convert it, for example with String to Date&Time.");

  private final String misfit;

  Role(String misfit) {
    this.misfit = misfit;
  }

  /** The columns that fit. */
  public List<DataColumnSpec> candidates(KnimeTable table) {
    return table.spec().stream().filter(column -> fits(table, column)).toList();
  }

  /** The column with a name, or a refusal if it is absent or does not fit. */
  public Column require(KnimeTable table, String name) {
    if (!table.has(name)) {
      throw new BadInputException(
          "The table has no column \"" + name + "\". Choose another in the dialog.");
    }
    DataColumnSpec column = table.column(name);
    if (!fits(table, column)) {
      throw new BadInputException("The column \"" + name + "\" " + misfit);
    }
    return CellCodec.describe(column).orElseThrow();
  }

  public List<Column> require(KnimeTable table, List<String> names) {
    return names.stream().map(name -> require(table, name)).toList();
  }

  private boolean fits(KnimeTable table, DataColumnSpec spec) {
    Column column = CellCodec.describe(spec).orElse(null);
    return column != null
        && switch (this) {
          case VALUE -> spec.getType().isCompatible(DoubleValue.class);
          case REGRESSOR -> column.type() == ColumnType.TEXT || VALUE.fits(table, spec);
          case GROUP -> column.type() != ColumnType.NUMBER;
          case TIME ->
              column.type() == ColumnType.TEXT
                  ? TableReading.mayTellTime(table, column)
                  : column.type() != ColumnType.BOOLEAN;
        };
  }
}
