package org.lsar.cli.csv;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.lsar.cli.csv.FirstRows.Row;
import org.lsar.core.BadInputException;
import org.lsar.core.internal.runtime.Text;
import org.lsar.core.table.Column;
import org.lsar.core.table.ColumnNames;

/** Where a file's data start, and which columns it has. */
final class FileLayout {
  private static final int LISTED_COLUMNS = 20;

  private final FirstRows sample;
  private final Preamble preamble;
  private final List<CsvColumn> columns = new ArrayList<>();

  FileLayout(FirstRows sample, Dialect dialect) {
    this.sample = sample;
    List<Row> typed = new ArrayList<>();
    int width = 0;
    int usual = sample.usualCount();
    for (Row row : sample.rows()) {
      if (row.isTyped()) {
        typed.add(row);
        width = row.count() == usual ? Math.max(width, row.cells().size()) : width;
      }
    }
    preamble = new Preamble(sample, kinds(typed, width), dialect.header());
    Row names = preamble.names();
    if (names != null) {
      // A header with empty names at its end, as in "date,", still covers those columns.
      width = Math.max(names.cells().size(), Math.min(names.count(), width)) + shift(names);
    }
    List<Kind> kinds = kinds(preamble.data(), Math.max(width, 1));
    Set<String> taken = new HashSet<>();
    for (int index = 0; index < kinds.size(); index++) {
      List<String> headings = new ArrayList<>();
      for (Row header : preamble.headers()) {
        headings.add(heading(header, index));
      }
      String given = names == null ? "" : heading(names, index);
      if (headings.size() > 1) {
        // The name of pandas' index stands below the others, and a column may need all its
        // headings.
        String lowest = headings.get(headings.size() - 1);
        given =
            preamble.headers().get(headings.size() - 1).filled() == 1
                    && !lowest.isEmpty()
                    && index == 0
                ? lowest
                : given;
        headings.add(String.join(" ", headings).strip());
      }
      String name =
          Column.text(given.isEmpty() ? "column " + (index + 1) : given).avoiding(taken).name();
      taken.add(name);
      columns.add(new CsvColumn(index, name, headings, kinds.get(index), preamble.data()));
    }
  }

  /** How many columns to the right of its cell a heading belongs. */
  private int shift(Row header) {
    boolean labelled = header.cell(0).endsWith(":") && header.count() == sample.usualCount() + 1;
    if (sample.separator() == Dialect.SPACES && (labelled || header.cell(0).equals("#"))) {
      return -1;
    }
    return preamble.precedesRowNames(header) ? 1 : 0;
  }

  /** A cell of a header, without the # that NumPy puts before the first. */
  private String heading(Row header, int column) {
    int index = column - shift(header);
    String cell = index < 0 ? "" : header.cell(index);
    return index == 0 && cell.startsWith("# ") ? cell.substring(2) : cell;
  }

  private static List<Kind> kinds(List<Row> rows, int width) {
    List<Kind> kinds = new ArrayList<>();
    for (int column = 0; column < width; column++) {
      Map<Kind, Integer> counts = new EnumMap<>(Kind.class);
      Kind usual = Kind.MISSING;
      for (Row row : rows) {
        Kind kind = row.kind(column);
        if (kind != Kind.MISSING) {
          int count = counts.getOrDefault(kind, 0) + 1;
          counts.put(kind, count);
          usual = count > counts.getOrDefault(usual, 0) ? kind : usual;
        }
      }
      // 18.10.04 may be a date, but not in a column that also holds 18.00.00.
      boolean clocks = usual == Kind.DATE && counts.getOrDefault(Kind.CLOCK, 0) > 1;
      kinds.add(clocks ? Kind.CLOCK : usual);
    }
    return kinds;
  }

  /** The column with a name: exactly, or else loosely and in any header row, or else a position. */
  CsvColumn find(String name) {
    List<CsvColumn> found = matching(name);
    if (found.size() == 1) {
      return found.get(0);
    }
    if (found.size() > 1) {
      throw new BadInputException(
          Text.format(
              "The name %s fits the columns %s. Give the position of one, such as %d.",
              Cells.quote(name), list(found), found.get(0).index() + 1));
    }
    for (CsvColumn column : columns) {
      if (name.equals(Integer.toString(column.index() + 1))) {
        return column;
      }
    }
    throw new BadInputException(
        Text.format(
            "The file has no column %s. Its columns are %s.%s",
            Cells.quote(name),
            list(columns),
            list(columns).chars().anyMatch(c -> c > '~')
                ? " If the names look wrong, give the --encoding or the column's position."
                : ""));
  }

  List<CsvColumn> matching(String name) {
    List<CsvColumn> exact = new ArrayList<>();
    List<CsvColumn> loose = new ArrayList<>();
    String key = Cells.key(name);
    for (CsvColumn column : columns) {
      if (column.name().equals(name) || column.headings().contains(name)) {
        exact.add(column);
      }
      if (!key.isEmpty() && column.headings().stream().map(Cells::key).anyMatch(key::equals)) {
        loose.add(column);
      }
    }
    return exact.isEmpty() ? loose : exact;
  }

  static String list(List<CsvColumn> columns) {
    List<String> names = columns.stream().limit(LISTED_COLUMNS).map(CsvColumn::toString).toList();
    int more = columns.size() - names.size();
    return String.join(", ", names) + (more > 0 ? " and " + more + " more" : "");
  }

  /** The refusal of a row with the wrong number of cells. */
  BadInputException misfit(Records row) {
    return new BadInputException(
        Text.format(
            "Line %d has %s, but the table has %s: %s. Put cells that hold the separator in"
                + " quotation marks, or give the --separator.",
            row.line(),
            Text.count(row.filled(), "cell"),
            Text.count(columns.size(), "column"),
            Cells.quote(row.rowText())));
  }

  /** What the user should know about the lines above the data. */
  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    List<Row> skipped = preamble.skipped();
    if (!skipped.isEmpty()) {
      warnings.add(
          Text.format(
              "Skipped %s above the data, first line %d (%s). The data start at line %d.",
              Text.count(skipped.size(), "line"),
              skipped.get(0).line(),
              Cells.quote(skipped.get(0).text()),
              firstDataLine()));
    }
    if (!timeAcross().isEmpty()) {
      warnings.add(timeAcross().strip());
    }
    return warnings;
  }

  /** A sentence to add if the header shows that time runs across the columns; otherwise nothing. */
  String timeAcross() {
    Row names = preamble.names();
    boolean across =
        names != null
            && (names.hasTimesAcross()
                || (ColumnNames.countTime(names.cells())
                    && columns.stream().noneMatch(column -> column.kind().isTime())));
    return !across
        ? ""
        : " The first row is a header of times, so time runs across the columns, but a series must run down one. Transpose the table, or unpivot it and name its --group.";
  }

  /** The sampled rows of data. */
  List<Row> data() {
    return preamble.data();
  }

  /**
   * Whether the first row of data may be a header with numbers for names: it has the one text that
   * is not repeated, or a bare 0 above fractions, as pandas names an unnamed series.
   */
  boolean mayStartWithNames() {
    CsvColumn first = columns.get(0);
    List<String> cells = first.cells();
    if (hasHeader() || cells.size() < 3) {
      return false;
    }
    return first.kind() == Kind.TEXT
        ? cells.lastIndexOf(cells.get(0)) == 0 && cells.lastIndexOf(cells.get(1)) > 1
        : cells.get(0).equals("0") && cells.stream().skip(1).allMatch(cell -> cell.contains("."));
  }

  List<CsvColumn> columns() {
    return columns;
  }

  char separator() {
    return sample.separator();
  }

  boolean hasHeader() {
    return !preamble.headers().isEmpty();
  }

  long firstDataLine() {
    return preamble.firstDataLine();
  }

  boolean hasData() {
    return !sample.isWhole() || preamble.data().stream().anyMatch(row -> !row.cells().isEmpty());
  }

  /** Whether the sampled rows are all the rows. */
  boolean isWhole() {
    return sample.isWhole();
  }
}
