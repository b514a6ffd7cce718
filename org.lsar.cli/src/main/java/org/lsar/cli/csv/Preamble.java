package org.lsar.cli.csv;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lsar.cli.csv.FirstRows.Row;
import org.lsar.core.BadInputException;
import org.lsar.core.table.ColumnSample;

/** Tells titles and column names from data: they have text where the rows below have values. */
final class Preamble {
  /** Export details, such as "Rows,732", look like data. No more than so many are expected. */
  private static final int MAX_DETAIL_ROWS = 8;

  private final List<Row> rows;
  private final List<Kind> kinds;
  private final List<Row> headers = new ArrayList<>();
  private final boolean blanks;
  private final int firstData;

  Preamble(FirstRows sample, List<Kind> kinds, @Nullable Boolean header) {
    rows = sample.rows();
    this.kinds = kinds;
    blanks = sample.separator() == Dialect.SPACES || sample.separator() == '\t';
    Row first = sample.firstRow();
    if (first == null) {
      throw new BadInputException("The file is empty. Give a file with a column of numbers.");
    }
    if (header != null) {
      headers.addAll(header ? List.of(first) : List.of());
      firstData = first.indexIn(rows) + headers.size();
    } else {
      firstData = locate(firstCleanRow(), first);
    }
  }

  private int firstCleanRow() {
    int first = rows.size();
    int clean = 0;
    for (int i = 0; i + 1 < rows.size() && clean <= MAX_DETAIL_ROWS; i++) {
      if (isClean(rows.get(i))) {
        first = Math.min(first, i);
        clean++;
      } else if (clean > 0 && kinds.size() > 1 && startsTable(i)) {
        return i + 1;
      }
    }
    return clean == 0 && isClean(rows.get(rows.size() - 1)) ? rows.size() - 1 : first;
  }

  private boolean startsTable(int index) {
    Row row = rows.get(index);
    return rows.get(index - 1).cells().isEmpty()
        && isHeader(row)
        && row.filled() == kinds.size()
        && isClean(rows.get(index + 1));
  }

  /** Collects the header rows, and returns the index of the first row below them. */
  private int locate(int clean, Row first) {
    if (clean == rows.size()) {
      headers.add(first);
      return first.indexIn(rows) + 1;
    }

    int last = clean - 1;
    while (last >= 0 && !isHeader(rows.get(last))) {
      last--;
    }
    if (last < 0) {
      return withoutTextHeader(clean);
    }
    if (last > 0 && isHeader(rows.get(last - 1)) && isSpoiltNumber(rows.get(last))) {
      last--;
    }
    for (int i = last; i >= 0 && isHeader(rows.get(i)); i--) {
      headers.add(0, rows.get(i));
    }
    int next = last + 1;
    while (next < clean && continuesHeader(rows.get(next))) {
      headers.add(rows.get(next++));
    }
    return next + (isRule(rows.get(next)) ? 1 : 0);
  }

  /**
   * Below the names may stand that of the index alone, as pandas writes it, or units with a number
   * among them.
   */
  private boolean continuesHeader(Row row) {
    boolean labelled =
        row.kind(0) == Kind.TEXT
            && kinds.get(0).isTyped()
            && !Numeral.isDigit(row.cell(0).charAt(0));
    return kinds.size() > 1 && labelled && mismatches(row) > matches(row) && !row.isComment();
  }

  /**
   * Whether a row names its columns by years that follow each other, above values that are no
   * years.
   */
  private boolean hasYearsAcross(int index) {
    Row row = rows.get(index);
    int last = row.cells().size() - 1;
    return index + 1 < rows.size()
        && row.hasTimesAcross()
        && !row.kinds().contains(Kind.DATE)
        && IntStream.rangeClosed(last - 2, last)
            .anyMatch(column -> rows.get(index + 1).year(column) == 0);
  }

  /** A row of dashes underlines the names, or says that the columns have no units. */
  private boolean isRule(Row row) {
    return kinds.size() > 1 && String.join("", row.cells()).chars().allMatch(c -> c == '-');
  }

  /** A header may have numbers among its names, as in "region,2023,2024" or ",0,1". */
  private int withoutTextHeader(int clean) {
    Row row = rows.get(clean);
    if (hasYearsAcross(clean)
        || (kinds.size() > 1 && row.cell(0).isEmpty() && row.cell(1).equals("0"))) {
      headers.add(row);
      return clean + 1;
    }
    int first = clean;
    while (first > 0 && continuesData(rows.get(first - 1))) {
      first--;
    }
    if (first > 0 && matches(rows.get(first - 1)) > 0) {
      headers.add(rows.get(first - 1));
    }
    return first;
  }

  private boolean continuesData(Row row) {
    return row.kinds().contains(Kind.DATE)
        ? matches(row) > 0
        : mismatches(row) == 0 && row.filled() >= kinds.size();
  }

  /** Whether a lone cell such as "about 5" is more likely a bad value than a name or a unit. */
  private boolean isSpoiltNumber(Row row) {
    if (row.text().startsWith("#")) {
      return kinds.size() == 1;
    }
    for (String word : row.cell(0).split(" ", -1)) {
      if (kinds.size() == 1 && !word.isEmpty() && Numeral.isDigit(word.charAt(0))) {
        return true;
      }
    }
    return false;
  }

  private boolean isClean(Row row) {
    return matches(row) > 0 && mismatches(row) == 0 && !row.text().startsWith("# ");
  }

  private boolean isHeader(Row row) {
    boolean named =
        row.filled() > 1 || kinds.size() == 1 || row.cell(0).isEmpty() || precedesRowNames(row);
    return named && matches(row) == 0 && mismatches(row) > 0;
  }

  /** R's write.table gives the column of row names no name and no separator. */
  boolean precedesRowNames(Row row) {
    int next = row.indexIn(rows) + 1;
    return blanks
        && row.count() == kinds.size() - 1
        && next + 1 < rows.size()
        && rows.get(next).cell(0).equals("1")
        && rows.get(next + 1).cell(0).equals("2");
  }

  private int matches(Row row) {
    int count = 0;
    for (int column = 0; column < kinds.size(); column++) {
      count += kinds.get(column).isTyped() && fits(row.kind(column), kinds.get(column)) ? 1 : 0;
    }
    return count;
  }

  private int mismatches(Row row) {
    int count = 0;
    for (int column = 0; column < kinds.size(); column++) {
      Kind cell = row.kind(column);
      Kind usual = kinds.get(column);
      count += usual.isTyped() && cell != Kind.MISSING && !fits(cell, usual) ? 1 : 0;
    }
    return count;
  }

  private static boolean fits(Kind cell, Kind column) {
    return cell == column || (cell.isTime() && column.isTime());
  }

  /** The rows of names, groups of names and units, from the top. */
  List<Row> headers() {
    return headers;
  }

  /** The one that most likely holds the names: complete, with no repeats, and not in brackets. */
  @Nullable Row names() {
    Row best = null;
    int bestScore = Integer.MIN_VALUE;
    for (Row row : headers) {
      int score = 0;
      for (int column = 0; column < kinds.size(); column++) {
        String cell = row.cell(column);
        boolean plain =
            !cell.isEmpty() && "([#`".indexOf(cell.charAt(0)) < 0 && !cell.startsWith("--");
        score += plain && row.cells().indexOf(cell) == column ? 1 : 0;
        score += ColumnSample.isTimeName(cell) ? 1 : 0;
      }
      if (score >= bestScore) {
        best = row;
        bestScore = score;
      }
    }
    return best;
  }

  /** The rows above the data that are neither blank nor the names. */
  List<Row> skipped() {
    List<Row> skipped = new ArrayList<>();
    Row names = names();
    for (Row row : rows.subList(0, firstData)) {
      if (!row.cells().isEmpty() && (names == null || row.line() != names.line())) {
        skipped.add(row);
      }
    }
    return skipped;
  }

  /** The rows of the sample below the header. */
  List<Row> data() {
    return rows.subList(firstData, rows.size());
  }

  /** The line of the first of those, or the one after the header if there is none. */
  long firstDataLine() {
    return firstData < rows.size()
        ? rows.get(firstData).line()
        : rows.get(firstData - 1).line() + 1;
  }
}
