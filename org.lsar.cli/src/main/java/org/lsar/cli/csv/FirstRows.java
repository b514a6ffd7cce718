package org.lsar.cli.csv;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lsar.core.BadInputException;
import org.lsar.core.internal.runtime.Text;
import org.lsar.core.time.TimeParser;

/** The first rows of a file, split by one separator. */
final class FirstRows {
  private static final int MAX_ROWS = 300;
  private static final int MAX_COMMENTS = 5000;
  private static final int MAX_COLUMNS = 10_000;
  private static final int MAX_CELLS = 200_000;

  /** A row without its trailing empty cells; {@code count} includes them. */
  record Row(long line, String text, List<String> cells, List<Kind> kinds, int count) {
    String cell(int column) {
      return column < cells.size() ? cells.get(column) : "";
    }

    Kind kind(int column) {
      return column < kinds.size() ? kinds.get(column) : Kind.MISSING;
    }

    boolean isTyped() {
      return kinds.contains(Kind.NUMBER) || kinds.contains(Kind.DATE);
    }

    boolean isComment() {
      return text.startsWith("#");
    }

    /** Whether its # is followed by a space or another #, unlike that of #N/A. */
    boolean isRemark() {
      return isComment() && (text.length() == 1 || "# \t".indexOf(text.charAt(1)) >= 0);
    }

    /** Whether the row ends with at least three dates, or years that follow each other. */
    boolean hasTimesAcross() {
      int last = cells.size() - 1;
      return last >= 2
          && IntStream.of(last - 1, last)
              .allMatch(
                  column ->
                      (kind(column) == Kind.DATE && kind(column - 1) == Kind.DATE)
                          || (year(column) > 0 && Math.abs(year(column) - year(column - 1)) == 1))
          && !cell(last).equals(cell(last - 2));
    }

    /** The year that a cell holds, or 0. */
    int year(int column) {
      String cell = cell(column);
      boolean shaped = cell.length() == 4 && cell.chars().allMatch(Numeral::isDigit);
      return shaped && (cell.startsWith("19") || cell.startsWith("20"))
          ? Integer.parseInt(cell)
          : 0;
    }

    /** The line tells rows apart, and a record's own comparison takes long to link. */
    int indexIn(List<Row> rows) {
      int index = 0;
      while (index < rows.size() && rows.get(index).line != line) {
        index++;
      }
      return index < rows.size() ? index : -1;
    }

    int filled() {
      int filled = 0;
      for (String cell : cells) {
        filled += cell.isEmpty() ? 0 : 1;
      }
      return filled;
    }
  }

  private final char separator;
  private final List<Row> rows = new ArrayList<>();
  private boolean whole;

  private FirstRows(char separator) {
    this.separator = separator;
  }

  /**
   * Splits the decoded head of a file by the separator that is given, declared or found.
   *
   * @param whole whether the head is all of the file
   */
  static FirstRows of(byte[] head, boolean whole, Dialect dialect) throws IOException {
    Records lines = new Records(new ByteArrayInputStream(head), Dialect.NO_SEPARATOR);
    long first = dialect.skip() + 1L;
    lines.skipTo(first);
    Character separator = dialect.separator();
    String declared =
        head.length > 0 && (head[0] | 0x20) == 's' && lines.next() ? lines.rowText() : "";
    if (declared.regionMatches(true, 0, "sep=", 0, 4) && declared.length() <= 5) {
      first++;
      char named = declared.length() == 5 ? declared.charAt(4) : '\t';
      separator = separator == null && named <= '~' ? Character.valueOf(named) : separator;
    }
    return separator != null
        ? split(head, whole, first, separator, dialect)
        : detect(head, whole, first, dialect);
  }

  /** Tries the separators from the least to the most likely to occur inside a cell. */
  private static FirstRows detect(byte[] head, boolean whole, long first, Dialect dialect)
      throws IOException {
    boolean[] occurs = new boolean[256];
    for (int i = 0;
        i < Math.min(head.length, head.length > 0 && head[0] == '#' ? 1 << 19 : 1 << 14);
        i++) {
      occurs[head[i] & 0xff] = true;
    }
    BadInputException failure = null;
    for (char separator : new char[] {'\t', ';', '|', ',', Dialect.SPACES}) {
      try {
        FirstRows sample = occurs[separator] ? split(head, whole, first, separator, dialect) : null;
        if (sample != null && sample.isTable()) {
          return sample;
        }
      } catch (BadInputException e) {
        failure = e;
      }
    }
    FirstRows single = split(head, whole, first, Dialect.NO_SEPARATOR, dialect);
    if (single.usualCount() > 0) {
      return single;
    }
    if (failure != null) {
      throw failure;
    }
    return single;
  }

  private static FirstRows split(
      byte[] head, boolean whole, long first, char separator, Dialect dialect) throws IOException {
    FirstRows sample = new FirstRows(separator);
    Records records = new Records(new ByteArrayInputStream(head), separator);
    records.skipTo(first);
    TimeParser times = new TimeParser();
    int cellCount = 0;
    int comments = 0;
    while (sample.rows.size() - Math.min(comments, MAX_COMMENTS) < MAX_ROWS
        && cellCount < MAX_CELLS) {
      if (!records.next()) {
        sample.whole = whole;
        break;
      }
      if (records.filled() > MAX_COLUMNS) {
        throw new BadInputException(
            Text.format(
                "Line %d has %d cells, but the limit is %d columns. A series runs down a column: put each value on a line of its own.",
                records.line(), records.filled(), MAX_COLUMNS));
      }
      List<String> cells = new ArrayList<>();
      List<Kind> kinds = new ArrayList<>();
      for (int cell = 0, filled = records.filled(); cell < filled; cell++) {
        cells.add(records.text(cell));
        kinds.add(Kind.of(cells.get(cell), dialect.missingMarkers(), times));
      }
      int count = separator == Dialect.SPACES ? cells.size() : records.count();
      sample.rows.add(new Row(records.line(), records.rowText(), cells, kinds, count));
      cellCount += cells.size();
      comments += records.startsWithHash() ? 1 : 0;
    }
    if (comments > 0) {
      sample.dropComments();
    }
    return sample;
  }

  /**
   * Drops the lines that start with #, but for two kinds that have the table's width: the last
   * names above data that have no other header, and rows among the data, whose first cell may be "#
   * 1".
   */
  private void dropComments() {
    List<Row> others = rows.stream().filter(row -> !row.isComment()).toList();
    int width = usualCount(others) > 0 ? usualCount(others) : usualCount(rows);
    Predicate<Row> fits = row -> row.count() - (hasBareHash(row) ? 1 : 0) == width;
    Predicate<Row> isNames =
        row ->
            !row.isTyped()
                && row.text().chars().anyMatch(Character::isLetter)
                && (row.isComment()
                    ? fits.test(row)
                    : row.count() >= Math.max(width - 1, Math.min(width, 2)));
    int firstData = 0;
    while (firstData < rows.size()
        && (rows.get(firstData).isComment() || !rows.get(firstData).isTyped())) {
      firstData++;
    }
    int[] names =
        IntStream.range(0, firstData).filter(index -> isNames.test(rows.get(index))).toArray();
    int plain = Arrays.stream(names).filter(index -> !rows.get(index).isComment()).max().orElse(-1);
    int last = plain >= 0 ? plain : Arrays.stream(names).max().orElse(-1);
    int first = last;
    while (plain < 0 && first > 0 && isNames.test(rows.get(first - 1))) {
      first--;
    }
    List<Row> kept = new ArrayList<>();
    for (int index = 0; index < rows.size(); index++) {
      Row row = rows.get(index);
      boolean data = fits.test(row) && mayBeData(row);
      if (!row.isComment() || (index <= last ? index >= first : data)) {
        kept.add(row);
      }
    }
    rows.clear();
    rows.addAll(kept);
  }

  private boolean mayBeData(Row row) {
    return !row.isRemark() || (row.isTyped() && row.count() > 1 && !hasBareHash(row));
  }

  private boolean hasBareHash(Row row) {
    return separator == Dialect.SPACES && row.cell(0).equals("#");
  }

  /** Whether the separator splits most rows, and splits no number and no other separator. */
  private boolean isTable() {
    int split = 0;
    int others = 0;
    int padded = 0;
    for (Row row : rows) {
      boolean fits = row.isTyped() && row.count() > 1;
      split += fits ? 1 : 0;
      others += !fits && split > 0 && !row.cells().isEmpty() && row.count() == 1 ? 1 : 0;
      padded += fits && (row.cell(0).endsWith(",") || row.cell(0).endsWith(";")) ? 1 : 0;
    }
    boolean mayBeInNumbers = separator == ',' || separator == Dialect.SPACES;
    return split > others
        && 2 * padded < split
        && usualCount() > 1
        && !(mayBeInNumbers && splitsOneColumn());
  }

  /**
   * Whether each row is one value, such as 5,25 or 1 024: the rows are ragged, or they have one
   * name directly above them and do not start with a counter.
   */
  private boolean splitsOneColumn() {
    TimeParser times = new TimeParser();
    boolean spaces = separator == Dialect.SPACES;
    int usual = usualCount();
    int first = -1;
    int values = 0;
    int others = 0;
    boolean ragged = false;
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      Kind whole = row.isTyped() ? Kind.of(row.text(), List.of(), times) : Kind.MISSING;
      if (whole == Kind.NUMBER || (spaces && whole == Kind.DATE)) {
        first = values++ == 0 ? i : first;
        ragged |= row.count() != usual;
      } else if (row.isTyped()) {
        others++;
      }
    }
    if (values <= 10 * others) {
      return false;
    }
    int names =
        first == 0 || rows.get(first - 1).text().startsWith("#")
            ? 0
            : rows.get(first - 1).cells().size();
    return names == 1 ? ragged || !startsWithCounter(first) : ragged && (names == 0 || spaces);
  }

  private boolean startsWithCounter(int first) {
    return new CsvColumn(0, "", List.of(), Kind.NUMBER, rows.subList(first, rows.size()))
        .isCounter();
  }

  /** The most common number of cells in a row that holds a number or a date, or 0. */
  int usualCount() {
    return usualCount(rows);
  }

  private static int usualCount(List<Row> rows) {
    Map<Integer, Integer> rowsWith = new HashMap<>();
    int usual = 0;
    for (Row row : rows) {
      if (row.isTyped()) {
        int seen = rowsWith.getOrDefault(row.count(), 0) + 1;
        rowsWith.put(row.count(), seen);
        usual = seen >= rowsWith.getOrDefault(usual, 0) ? row.count() : usual;
      }
    }
    return usual;
  }

  /** The first row that is not blank, if any. */
  @Nullable Row firstRow() {
    for (Row row : rows) {
      if (!row.cells().isEmpty()) {
        return row;
      }
    }
    return null;
  }

  char separator() {
    return separator;
  }

  List<Row> rows() {
    return rows;
  }

  /** Whether these are all the rows of the file. */
  boolean isWhole() {
    return whole;
  }
}
