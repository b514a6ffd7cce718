package org.lsar.cli.csv;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lsar.core.BadInputException;
import org.lsar.core.internal.runtime.Text;
import org.lsar.core.table.ColumnType;
import org.lsar.core.table.TextCells;
import org.lsar.core.table.TimeColumn;
import org.lsar.core.table.TimeReader;
import org.lsar.core.time.DateOrder;
import org.lsar.core.time.Time;

/** Reads the cells of a row that tell its time. */
final class TimeCells {
  private static final int LONG_DIGITS = 19;
  private static final int MAX_SPELLINGS = 1 << 16;

  private final TimeReader reader;
  private final CsvColumn[] columns;
  private final TimeColumn column;
  private final List<String> markers;
  private final List<String> warnings;

  /** The reader of a time that is one number, which follows the file's decimal mark. */
  private final @Nullable NumberCells numbers;

  private final boolean whole;

  /** The spellings that groups share, with the time of each; null if they are not remembered. */
  private @Nullable Spellings spellings;

  private @Nullable Time[] known = new Time[16];
  private final BitSet timeless = new BitSet();

  TimeCells(
      TimeReader reader,
      List<CsvColumn> sources,
      boolean grouped,
      FileLayout layout,
      Dialect dialect,
      List<String> warnings) {
    this.reader = reader;
    this.warnings = warnings;
    columns = sources.toArray(new CsvColumn[0]);
    column = reader.column();
    markers = dialect.missingMarkers();
    boolean numeric = columns.length == 1 && columns[0].asTime().column().type() != ColumnType.TEXT;
    numbers = numeric ? new NumberCells(columns[0], layout, dialect, warnings) : null;
    whole = column.type() == Time.Type.LONG;
    spellings =
        grouped && column.type().compareTo(Time.Type.DATE) >= 0 ? new Spellings(sources) : null;
  }

  TimeColumn column() {
    return column;
  }

  /** Whether the first rows leave open if the day or the month comes first, or how weeks count. */
  boolean needsSurvey() {
    return reader.ambiguousDate() != null || reader.hasOpenWeeks();
  }

  /** Looks at a row for the order of day and month, and says whether it is known. */
  boolean survey(Records row) {
    if (reader.hasOpenWeeks()) {
      reader.surveyWeeks(
          Arrays.stream(columns).<@Nullable Object>map(each -> row.text(each.index())).toList());
    }
    return !needsSurvey()
        || Arrays.stream(columns)
            .anyMatch(each -> each.kind() == Kind.DATE && reader.decides(row.text(each.index())));
  }

  /** Refuses dates that stay ambiguous, unless nobody named them. */
  void endSurvey() {
    String date = reader.ambiguousDate();
    if (date == null) {
      return;
    }
    String finding =
        Text.format(
            "No date in the column %s shows whether %s has the day or the month first.",
            Cells.quote(column.column().name()), Cells.quote(date));
    String remedy = " Say which: --date-order dmy or --date-order mdy.";
    if (!column.found()) {
      throw new BadInputException(finding + remedy);
    }
    warnings.add(
        finding
            + " The "
            + (reader.order() == DateOrder.DMY ? "day" : "month")
            + " was taken to be first."
            + remedy);
  }

  /**
   * The row's time, or null if it has none.
   *
   * @throws BadInputException if a cell holds something else
   */
  @Nullable Time read(Records row) {
    if (spellings == null) {
      return parse(row);
    }
    int number = spellings.number(row);
    Time time = known(number);
    return time != null ? time : remember(number, row);
  }

  /** As {@link #read}, but null for a cell that holds no time. */
  @Nullable Time readIfValid(Records row) {
    try {
      return read(row);
    } catch (BadInputException e) {
      return null;
    }
  }

  @Nullable Spellings spellings() {
    return spellings;
  }

  /** The time of a spelling, if it has been read and has one. */
  @Nullable Time known(int spelling) {
    return spelling < known.length ? known[spelling] : null;
  }

  /** As {@link Spellings#expect}, up to the first spelling that has no time. */
  int expect() {
    if (spellings == null) {
      return 0;
    }
    int rows = spellings.expect();
    int first = spellings.expected(0);
    int stop = timeless.nextSetBit(first);
    return stop < 0 ? rows : Math.min(rows, stop - first);
  }

  private @Nullable Time remember(int number, Records row) {
    known = number < known.length ? known : Arrays.copyOf(known, 2 * number);
    spellings = number < MAX_SPELLINGS ? spellings : null;
    timeless.set(number);
    known[number] = parse(row);
    timeless.set(number, known[number] == null);
    return known[number];
  }

  private @Nullable Time parse(Records row) {
    if (numbers != null) {
      return readNumber(row, numbers.read(row));
    }
    for (int source = 0; source < columns.length; source++) {
      int cell = columns[source].index();
      if (!reader.take(source, row.bytes(), row.start(cell), row.end(cell))
          && !takeText(source, row)) {
        return null;
      }
    }
    Time time = reader.time();
    if (time == null) {
      throw new BadCellException(
          row,
          columns[columns.length - 1],
          columns.length > 1 && columns[0].kind() == Kind.NUMBER
              ? "makes no date with the other parts of the time. Correct it."
              : "differs from the first times in its zone. Write all alike.");
    }
    return time;
  }

  /**
   * Whether a row's time, though unreadable, has digits as a date does, and is no label of a total.
   */
  boolean resemblesTime(Records row) {
    String text = row.text(columns[0].index());
    return text.chars().anyMatch(Numeral::isDigit) && !TextCells.isTotal(text.split(" ", 2)[0]);
  }

  /** Tries a cell again without odd spaces and in UTF-8, and says whether it is not missing. */
  private boolean takeText(int source, Records row) {
    String text = row.text(columns[source].index());
    byte[] bytes = text.getBytes(UTF_8);
    if (Cells.isMissing(text, markers)) {
      return false;
    }
    if (reader.take(source, bytes, 0, bytes.length)) {
      return true;
    }
    throw new BadCellException(
        row,
        columns[source],
        "is no date or time like the others. Write it as in 2024-01-31 18:00, give the --date-order, or use --time none.");
  }

  private @Nullable Time readNumber(Records row, double number) {
    if (Double.isNaN(number)) {
      return null;
    }
    if (!whole) {
      return Time.of(number, Time.Type.NUMBER);
    }
    if (number != Math.rint(number) || Double.isInfinite(number)) {
      throw new BadCellException(
          row, columns[0], "is no whole number, unlike the first times. Write all alike.");
    }
    long exact = (long) number;
    // Nanoseconds since 1970 have more digits than a double holds.
    if (Math.abs(number) > 0x1p53 && Math.abs(number) < 0x1p63) {
      String cell = row.text(columns[0].index());
      exact =
          cell.length() <= LONG_DIGITS && cell.chars().allMatch(Numeral::isDigit)
              ? Long.parseLong(cell)
              : exact;
    }
    return new Time(Time.Type.LONG, exact, 0, 0, null);
  }
}
