package org.lsar.cli.csv;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lsar.cli.csv.Dialect.DecimalMark;
import org.lsar.core.BadInputException;
import org.lsar.core.internal.runtime.Text;

/** Reads the cells of one column as numbers, under one decimal mark and one unit. */
final class NumberCells {
  /** Is no byte, so that only whole numbers are plain until the mark is known. */
  private static final int NO_MARK = 256;

  private final CsvColumn column;
  private final List<String> markers;
  private final char separator;
  private final List<String> warnings;
  private final String unit;
  private @Nullable DecimalMark mark;
  private int markByte = NO_MARK;
  private final double[] plain = new double[1];
  private double[] sentinels = new double[0];

  NumberCells(CsvColumn column, FileLayout layout, Dialect dialect, List<String> warnings) {
    this.column = column;
    this.warnings = warnings;
    markers = dialect.missingMarkers();
    separator = layout.separator();
    unit = column.numerals().isEmpty() ? "" : column.numerals().get(0).unit();
    DecimalMark known = dialect.decimal() != null ? dialect.decimal() : evidence(List.of(column));
    settle(known != null ? known : evidence(layout.columns()));
  }

  /** The mark that most of the telling numbers in the columns have. */
  static @Nullable DecimalMark evidence(List<CsvColumn> columns) {
    int lead = 0;
    for (CsvColumn each : columns) {
      for (Numeral numeral : each.kind() == Kind.NUMBER ? each.numerals() : List.<Numeral>of()) {
        DecimalMark shown = numeral.evidence();
        lead += shown == null ? 0 : shown == DecimalMark.POINT ? 1 : -1;
      }
    }
    return lead == 0 ? null : lead > 0 ? DecimalMark.POINT : DecimalMark.COMMA;
  }

  private void settle(@Nullable DecimalMark found) {
    mark = found;
    markByte = found == null ? NO_MARK : found.symbol();
    List<Numeral> numeric = new ArrayList<>();
    for (String marker : markers) {
      Numeral numeral = Numeral.of(marker);
      if (numeral != null) {
        numeric.add(numeral);
      }
    }
    sentinels = new double[numeric.size()];
    for (int i = 0; i < sentinels.length; i++) {
      sentinels[i] = numeric.get(i).anyValue();
    }
  }

  /** Whether the first rows have numbers such as 1.234 and none that shows what they mean. */
  boolean needsSurvey() {
    return mark == null && column.numerals().stream().anyMatch(Numeral::isAmbiguous);
  }

  /** Looks at a row for the decimal mark, and says whether it is known. */
  boolean survey(Records row) {
    int cell = column.index();
    boolean mayTell =
        mark == null && !Numeral.isPlainlyUndecided(row.bytes(), row.start(cell), row.end(cell));
    Numeral numeral = mayTell ? Numeral.of(row.text(cell)) : null;
    if (numeral != null && numeral.evidence() != null) {
      settle(numeral.evidence());
    }
    return mark != null;
  }

  /**
   * The row's value, or NaN if it is missing.
   *
   * @throws BadCellException if it is no number
   */
  double read(Records row) {
    int from = row.start(column.index());
    int to = row.end(column.index());
    if (from == to) {
      return Double.NaN;
    }
    byte[] bytes = row.bytes();
    boolean isPlain =
        !hasUnit() && PlainNumbers.read(bytes, from, markBefore(bytes[to]), plain, 0) == to;
    return unlessMarker(isPlain ? plain[0] : readSpelled(row));
  }

  /**
   * The decimal mark of a plain number that this byte follows, which must not pass for its mark.
   */
  int markBefore(byte end) {
    return markByte == end ? NO_MARK : markByte;
  }

  boolean hasUnit() {
    return !unit.isEmpty();
  }

  /** Turns those of the first values that mark a missing one into NaN. */
  void clearMarkers(double[] values, int count) {
    for (int row = 0; sentinels.length > 0 && row < count; row++) {
      values[row] = unlessMarker(values[row]);
    }
  }

  int index() {
    return column.index();
  }

  private double unlessMarker(double value) {
    for (double sentinel : sentinels) {
      if (value == sentinel) {
        return Double.NaN;
      }
    }
    return value;
  }

  private double readSpelled(Records row) {
    String cell = row.text(column.index());
    if (Cells.isMissing(cell, markers)) {
      return Double.NaN;
    }
    Numeral numeral = Numeral.of(cell);
    if (numeral == null) {
      throw new BadCellException(
          row, column, "is not a number. Correct it, or name it as a missing value with --na.");
    }
    if (!numeral.unit().equals(unit)) {
      throw new BadCellException(
          row, column, "has another unit than the first value. Give all values in one unit.");
    }
    if (mark == null) {
      settle(numeral.isAmbiguous() ? assume(row, cell) : numeral.evidence());
    }
    DecimalMark known = mark == null ? DecimalMark.POINT : mark;
    if (Double.isNaN(numeral.value(known))) {
      throw new BadCellException(
          row,
          column,
          Text.format(
              "does not suit the decimal mark \"%c\" of the other values. Correct it, or give the"
                  + " mark with --decimal.",
              known.symbol()));
    }
    return numeral.value(known);
  }

  /** With no evidence, only a comma-separated file, or points in every value, settle the mark. */
  private DecimalMark assume(Records row, String cell) {
    boolean point = cell.contains(".");
    boolean throughout = column.cells().stream().allMatch(each -> each.contains("."));
    if (separator != ',' && !(point && throughout && separator != ';')) {
      throw new BadInputException(
          Text.format(
              "Line %d has %s in the column %s, and no value shows whether that is a fraction or"
                  + " thousands. Say which mark is the decimal one: --decimal point or --decimal comma.",
              row.line(), Cells.quote(cell), column));
    }
    if (!point || separator != ',') {
      warnings.add(
          Text.format(
              "Numbers such as %s in the column %s were read with %s. If that is wrong, use"
                  + " --decimal comma.",
              Cells.quote(cell), column, point ? "a decimal point" : "a comma for thousands"));
    }
    return DecimalMark.POINT;
  }
}
