package org.lsar.cli.csv;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lsar.core.BadInputException;
import org.lsar.core.internal.runtime.Text;
import org.lsar.core.job.Input;
import org.lsar.core.time.Time;

/**
 * Passes the data rows of a file to a job's input. Only what follows a row shows whether it was a
 * footer, a total or a gap, so each is held back until the next arrives.
 */
final class RowReader {
  private static final int MAX_FOOTER_LINES = 30;

  private record Undated(long line, int group, double[] values, BadInputException fault) {}

  private final FileLayout layout;
  private final int width;
  private final NumberCells[] numbers;
  private final RegressorCells[] regressors;
  private final @Nullable TimeCells times;
  private final @Nullable GroupCells groups;
  private final @Nullable PlainRows plain;
  private final Input input;
  private final LineNumbers lines;
  private final List<String> warnings;

  private final Totals totals = new Totals();
  private final double[] gap;

  private double[] values;
  private double[] held;
  private long heldLine;
  private int heldGroup;
  private @Nullable Time heldTime;

  /** The time of the row that is being read, or why a time that nobody named could not be read. */
  private @Nullable Time time;

  private @Nullable BadInputException timeFault;
  private boolean warnedOfTime;

  /** The latest rows whose only fault is such a time. They are a footer unless data follow. */
  private final List<Undated> undated = new ArrayList<>();

  /** Whether a row that starts with "# " may be data. */
  private final boolean hashStartsData;

  /**
   * The latest time, and the signs of the steps so far: 1 for a fall, 2 for none and 4 for a rise.
   */
  private @Nullable Time lastTime;

  private int directions;
  private long comments;
  private long firstComment;

  private long blanks;
  private long emptyRows;
  private long shortRows;
  private long firstShortRow;
  private @Nullable BadInputException footerFault;
  private String footerStart = "";
  private int footerLines;

  RowReader(
      FileLayout layout, Parsers parsers, Input input, LineNumbers lines, List<String> warnings) {
    this.layout = layout;
    this.input = input;
    this.lines = lines;
    this.warnings = warnings;
    width = layout.columns().size();
    numbers = parsers.numbers().toArray(new NumberCells[0]);
    regressors = parsers.regressors().toArray(new RegressorCells[0]);
    times = parsers.times();
    groups = parsers.groups();
    plain = numbers.length == 0 ? null : PlainRows.of(layout, parsers);
    // Without a column of numbers, each row counts as 1.
    values = numbers.length == 0 ? new double[] {1} : new double[numbers.length];
    held = values.clone();
    gap = values.clone();
    Arrays.fill(gap, Double.NaN);
    long hashed = layout.data().stream().filter(FirstRows.Row::isComment).count();
    hashStartsData =
        (groups != null && groups.includeFirstColumn())
            || (layout.columns().get(0).kind() == Kind.TEXT && 2 * hashed > layout.data().size());
  }

  /** Reads about so many rows, and says whether more may follow. */
  boolean read(Records row, int count) throws IOException {
    for (int i = 0; i < count; i++) {
      if (plain != null && heldLine > 0 && footerLines == 0 && blanks == 0) {
        i += readPlain(plain, row);
      }
      if (!row.next()) {
        return false;
      }
      int filled = row.filled();
      if (filled == 0) {
        blanks += width == 1 || row.count() > 1 ? 1 : 0;
      } else if (!row.startsWithHash() || !isComment(row, filled)) {
        accept(row, filled);
      }
    }
    return true;
  }

  /** Reads the rows that suit the short cut, and returns their number. */
  private int readPlain(PlainRows rows, Records row) {
    int count = rows.read(row);
    if (count > 0) {
      int last = count - 1;
      release();
      lines.add(row.line() - last, last);
      rows.addTo(input, last);
      for (int place = 0; place < values.length; place++) {
        values[place] = rows.values(place)[last];
      }
      hold(row.line(), rows.group(last), rows.time(last));
      totals.accept(rows.values(0), count);
    }
    return count;
  }

  /** A row that starts with # is a comment, unless it reads as a row of the table. */
  private boolean isComment(Records row, int filled) {
    if (!row.isComment()) {
      return width > 1 && row.count() != width;
    }
    if (width == 1
        || row.count() < width
        || layout.separator() == Dialect.SPACES
        || !hasValues(row, filled)) {
      return true;
    }
    if (!hashStartsData) {
      firstComment = comments++ == 0 ? row.line() : firstComment;
    }
    return !hashStartsData;
  }

  private boolean hasValues(Records row, int filled) {
    try {
      parse(row, filled);
      return timeFault == null && (time != null || !Double.isNaN(values[0]));
    } catch (BadInputException e) {
      return false;
    }
  }

  private void accept(Records row, int filled) {
    try {
      parse(row, filled);
    } catch (BadInputException e) {
      holdFooter(row, e);
      return;
    }
    int group = groups == null ? 0 : groups.read(row);
    BadInputException fault = timeFault;
    if (fault != null
        && heldLine > 0
        && footerLines < MAX_FOOTER_LINES
        && !looksLikeData(row)
        && !isUndatedData(row)) {
      noteFooter(row);
      undated.add(new Undated(row.line(), group, values.clone(), fault));
      return;
    }
    if (footerFault != null) {
      throw footerFault;
    }
    release();
    if (footerLines > 0 || fault != null) {
      releaseUndated(fault);
    }
    if (blanks > 0) {
      releaseBlanks(row.line());
    }
    if (row.count() < width) {
      firstShortRow = shortRows++ == 0 ? row.line() : firstShortRow;
    }
    hold(row.line(), group, time);
    totals.accept(row, held[0]);
  }

  private void hold(long line, int group, @Nullable Time at) {
    double[] free = held;
    held = values;
    values = free;
    heldLine = line;
    heldGroup = group;
    heldTime = at;
  }

  private void readTime(Records row, TimeCells cells) {
    try {
      time = cells.read(row);
    } catch (BadInputException e) {
      if (!cells.column().found()) {
        throw e;
      }
      timeFault = e;
    }
  }

  private void parse(Records row, int filled) {
    time = null;
    timeFault = null;
    if (times != null) {
      readTime(row, times);
    }
    if (filled > width || (filled < width && layout.separator() == Dialect.SPACES)) {
      throw layout.misfit(row);
    }
    boolean any = time != null;
    int first = numbers.length - regressors.length;
    for (int column = 0; column < numbers.length; column++) {
      values[column] =
          column < first
              ? numbers[column].read(row)
              : regressors[column - first].read(row, input, column);
      any |= !Double.isNaN(values[column]);
    }
    if (!any && row.count() == 1 && width > 1) {
      throw new BadInputException(
          Text.format(
              "Line %d (%s) is no row of the table. Remove it, or start it with \"# \".",
              row.line(), Cells.quote(row.rowText())));
    }
  }

  /** A row that cannot be read is a footer if it has no time and no data follow it. */
  private void holdFooter(Records row, BadInputException fault) {
    footerFault = footerFault == null ? fault : footerFault;
    noteFooter(row);
    if (time != null || heldLine == 0 || footerLines > MAX_FOOTER_LINES || looksLikeData(row)) {
      throw footerFault;
    }
  }

  private void noteFooter(Records row) {
    if (footerLines++ == 0) {
      footerStart = "line " + row.line() + " (" + Cells.quote(row.rowText()) + ")";
    }
  }

  /**
   * A full row with a value and something like a date is no footer, unless notes came before it.
   */
  private boolean isUndatedData(Records row) {
    return footerFault == null
        && row.count() >= width
        && !Double.isNaN(values[0])
        && times != null
        && times.resemblesTime(row);
  }

  /** Notes start with a word or a sign. A row that starts with a digit is a damaged data row. */
  private static boolean looksLikeData(Records row) {
    String first = row.text(0);
    String rest = first.startsWith("-") ? first.substring(1) : first;
    return !rest.isEmpty() && Numeral.isDigit(rest.charAt(0)) && !first.contains(" row");
  }

  private void release() {
    if (heldLine > 0) {
      add(heldLine, heldGroup, heldTime, held);
    }
  }

  private void add(long line, int group, @Nullable Time at, double[] row) {
    if (groups == null && at != null) {
      directions |= lastTime == null ? 0 : 1 << (1 + (int) Math.signum(lastTime.until(at)));
      lastTime = at;
    }
    lines.add(line, 1);
    input.addTo(groups == null ? 0 : groups.group(group, input), at, row);
  }

  /**
   * Takes the rows that turned out to be no footer, and names the first time that could not be
   * read.
   */
  private void releaseUndated(@Nullable BadInputException latest) {
    BadInputException first = undated.isEmpty() ? latest : undated.get(0).fault();
    if (first != null && !warnedOfTime) {
      warnedOfTime = true;
      warnings.add(String.valueOf(first.getMessage()));
    }
    undated.forEach(row -> add(row.line(), row.group(), null, row.values()));
    undated.clear();
    footerLines = 0;
  }

  /** An empty row between values is a missing value if it is the only column's. */
  private void releaseBlanks(long line) {
    if (heldLine > 0 && width > 1) {
      emptyRows += blanks;
    } else if (heldLine > 0) {
      for (long blank = line - blanks; blank < line; blank++) {
        add(blank, 0, null, gap);
      }
    }
    blanks = 0;
  }

  /** Whether a table without groups has times that do not run strictly one way. */
  boolean timesMayRepeat() {
    return directions == 2 || Integer.bitCount(directions) > 1;
  }

  /** Takes or drops the last row, and adds the warnings. */
  void finish() {

    if (lines.rows() > 0
        && (totals.isLatestLabelled() || (totals.isLatestSum() && heldTime == null))) {
      warnings.add("Skipped line " + heldLine + ", which sums up the rows above it.");
    } else {
      release();
    }
    if (footerLines > 0) {
      warnings.add(
          "Skipped "
              + Text.count(footerLines, "line")
              + " below the data, first "
              + footerStart
              + ".");
    }
    if (emptyRows > 0 && times == null) {
      warnings.add("Skipped " + Text.count(emptyRows, "empty row") + " between the data rows.");
    }
    if (shortRows > 0) {
      warnings.add(
          Text.format(
              "Found %s with fewer cells than the table has columns, first line %d. The last cells"
                  + " count as missing there.",
              Text.count(shortRows, "line"), firstShortRow));
    }
    if (comments > 0) {
      warnings.add(
          Text.format(
              "Skipped %s of data as comments, first line %d. To keep a row that starts with \"# \", put its first cell in quotation marks.",
              Text.count(comments, "row"), firstComment));
    }
    if (groups != null) {
      groups.finish();
    }
    warnings.addAll(input.warnings());
  }
}
