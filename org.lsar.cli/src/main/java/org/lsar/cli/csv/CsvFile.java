package org.lsar.cli.csv;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lsar.cli.csv.Dialect.DecimalMark;
import org.lsar.core.BadInputException;
import org.lsar.core.Monitor;
import org.lsar.core.job.Input;
import org.lsar.core.job.ResampleJob;
import org.lsar.core.table.Column;
import org.lsar.core.table.GroupFinder;
import org.lsar.core.table.HostTable;
import org.lsar.core.table.InputSpec;
import org.lsar.core.table.TextCells;
import org.lsar.core.time.Time;

/** A delimited text file. Opening it finds its layout; it can then be {@link #read} once. */
public final class CsvFile implements AutoCloseable {
  /** Holds a line of the greatest length, in UTF-16 too. */
  private static final int HEAD_BYTES = 3 * Records.MAX_LINE_BYTES;

  private static final int ROWS_PER_REPORT = 1024;
  private static final int ROWS_SEARCHED_FOR_GROUPS = 1_000_000;

  private final Source source;
  private final Dialect dialect;
  private final Encoding encoding;
  private final FileLayout layout;
  private final LineNumbers lines = new LineNumbers();
  private final List<String> warnings;

  private CsvFile(Source source, Dialect dialect) throws IOException {
    this.source = source;
    this.dialect = dialect;
    byte[] raw = source.head(HEAD_BYTES);
    encoding = Encoding.detect(raw, dialect.encoding());
    byte[] head = encoding.decode(new ByteArrayInputStream(raw)).readAllBytes();
    boolean whole = raw.length < HEAD_BYTES;
    layout = new FileLayout(FirstRows.of(whole ? head : wholeLines(head), whole, dialect), dialect);
    if (!layout.hasData()) {
      throw new BadInputException(
          "The file has a header but 0 rows of data. Give a file with rows of numbers.");
    }
    warnings = layout.warnings();
    if (dialect.header() == null && layout.mayStartWithNames()) {
      warnings.add("The first row was read as data. If it holds names, use --header.");
    }
  }

  /** Opens a file or a named pipe. */
  public static CsvFile open(Path path, Dialect dialect) throws IOException {
    return new CsvFile(Source.of(path), dialect);
  }

  /** Opens a stream, which stays open. */
  public static CsvFile open(InputStream in, Dialect dialect) throws IOException {
    return new CsvFile(Source.of(in), dialect);
  }

  /** Cuts off a partial last line, unless it is so long that the reader is to refuse it. */
  private static byte[] wholeLines(byte[] head) {
    int end = head.length;
    while (end > 0 && head[end - 1] != '\n' && head[end - 1] != '\r') {
      end--;
    }
    return head.length - end > Records.MAX_LINE_BYTES ? head : Arrays.copyOf(head, end);
  }

  /** Whether a column has this name, give or take its case and punctuation. */
  public boolean has(String name) {
    return !layout.matching(name).isEmpty();
  }

  /**
   * Reads the requested columns. The caller closes the input.
   *
   * @param again whether {@link #rowsAgain} will follow
   */
  public Input read(Request request, boolean again, Monitor monitor) throws IOException {
    ColumnChoice selection = new ColumnChoice(layout, request, dialect.dateOrder(), warnings);
    Parsers parsers = Parsers.of(selection, request.model(), layout, dialect, warnings);
    if (parsers.needSurvey()) {
      try (InputStream in = encoding.decode(source.open(true))) {
        parsers.survey(records(in));
      }
    }
    Input input = new Input(spec(selection, parsers), row -> "line " + lines.lineOf(row));
    List<CsvColumn> chosen = selection.groups();
    List<CsvColumn> free = selection.possibleGroups();
    boolean checksGroups = !request.readsEvents() && !chosen.isEmpty() && !free.isEmpty();
    try (InputStream in = encoding.decode(source.open(again || checksGroups))) {
      Records records = records(in);
      RowReader reader = new RowReader(layout, parsers, input, lines, warnings);
      while (reader.read(records, ROWS_PER_REPORT)) {
        monitor.checkCancelled();
        monitor.progress(source.progress());
      }
      reader.finish();
      TimeCells times = parsers.times();
      if (times != null && !free.isEmpty() && reader.timesMayRepeat() && source.isFile()) {
        suggestGroups(survey(free, times, monitor));
      } else if (times != null && checksGroups && input.mayRepeatTimes(monitor.silent())) {
        survey(Stream.concat(chosen.stream(), free.stream()).toList(), times, monitor)
            .requireEnough(described(chosen));
      }
      return input;
    } catch (IOException | RuntimeException e) {
      input.close();
      throw e;
    }
  }

  /** The columns that keep apart the series of a request for events, before it is read. */
  public List<String> findGroups(Request request, Monitor monitor) throws IOException {
    List<String> unheard = new ArrayList<>();
    ColumnChoice selection = new ColumnChoice(layout, request, dialect.dateOrder(), unheard);
    TimeCells times = Parsers.of(selection, null, layout, dialect, unheard).times();
    return times == null || selection.possibleGroups().isEmpty()
        ? List.of()
        : survey(selection.possibleGroups(), times, monitor).findAmongEvents().stream()
            .map(Column::name)
            .toList();
  }

  private static List<Column> described(List<CsvColumn> columns) {
    return columns.stream().map(column -> column.sample().column()).toList();
  }

  /** Reads the first rows, for the columns that tell apart the rows of one time. */
  private GroupFinder survey(List<CsvColumn> candidates, TimeCells times, Monitor monitor)
      throws IOException {
    GroupFinder finder = new GroupFinder(described(candidates));
    try (InputStream in = encoding.decode(source.open(true))) {
      Records records = records(in);
      for (int row = 0; row < ROWS_SEARCHED_FOR_GROUPS && records.next(); row++) {
        monitor.checkCancelled();
        Time time = times.readIfValid(records);
        if (time != null) {
          finder.add(
              time,
              candidates.stream()
                  .<@Nullable Object>map(column -> records.exactText(column.index()))
                  .toList());
        }
      }
    }
    return finder;
  }

  private void suggestGroups(GroupFinder finder) {
    List<String> names = finder.find().orElse(List.of()).stream().map(Column::name).toList();
    if (!names.isEmpty()) {
      String option = String.join(",", names);
      warnings.add(
          "The file holds several series, which were taken for one. To keep them apart, add --group "
              + (option.contains(" ") ? "\"" + option + "\"" : option)
              + ".");
    }
  }

  private static InputSpec spec(ColumnChoice selection, Parsers parsers) {
    TimeCells times = parsers.times();
    return new InputSpec(
        selection.values().isEmpty()
            ? List.of(ResampleJob.ROW_COUNT)
            : selection.values().stream().map(CsvColumn::name).toList(),
        selection.regressors().stream().map(CsvColumn::name).toList(),
        selection.groups().stream().map(group -> Column.text(group.name())).toList(),
        times == null ? null : times.column(),
        parsers.categories());
  }

  /** Reads all cells as text, with null for the empty ones, into memory. */
  public HostTable readTexts() throws IOException {
    List<List<@Nullable Object>> rows = new ArrayList<>();
    try (InputStream in = encoding.decode(source.open(false))) {
      for (Records row = records(in); row.next(); ) {
        if (row.filled() == 0 || (row.startsWithHash() && row.isComment())) {
          continue;
        }
        if (row.filled() > layout.columns().size()) {
          throw layout.misfit(row);
        }
        List<@Nullable Object> cells = new ArrayList<>();
        for (CsvColumn column : layout.columns()) {
          String cell = TextCells.text(row.text(column.index()));
          cells.add(cell.isEmpty() || dialect.missingMarkers().contains(cell) ? null : cell);
        }
        rows.add(cells);
        lines.add(row.line(), 1);
      }
    }
    return new TextTable(names().stream().map(Column::text).toList(), rows);
  }

  private Records records(InputStream in) throws IOException {
    Records records = new Records(in, layout.separator());
    records.skipTo(layout.firstDataLine());
    return records;
  }

  /** The names of all columns. */
  public List<String> names() {
    return layout.columns().stream().map(CsvColumn::name).toList();
  }

  /** The line on which a row of the input starts. */
  public long lineOf(long row) {
    return lines.lineOf(row);
  }

  /** The number of rows that were read. */
  public long rows() {
    return lines.rows();
  }

  /** Starts over, to give all cells of the rows that were read. */
  public Rows rowsAgain() throws IOException {
    return new Rows(encoding.decode(source.open(false)));
  }

  /** The rows that were read, in the file's order and with decimal points. */
  public final class Rows implements AutoCloseable {
    private final InputStream in;
    private final Records records;
    private final boolean commas;
    private long row;

    private Rows(InputStream in) throws IOException {
      this.in = in;
      records = records(in);
      DecimalMark given = dialect.decimal();
      commas =
          (given != null ? given : NumberCells.evidence(layout.columns())) == DecimalMark.COMMA;
    }

    /** The cells of the next row. */
    public List<String> next() throws IOException {
      long line = lines.lineOf(row++);
      do {
        if (!records.next()) {
          throw new BadInputException("The file changed while it was read. Run the command again.");
        }
      } while (records.line() < line);
      List<String> cells = new ArrayList<>();
      for (CsvColumn column : layout.columns()) {
        String cell =
            column.kind() == Kind.TEXT
                ? records.exactText(column.index())
                : records.text(column.index());
        cells.add(commas && column.kind() == Kind.NUMBER ? withPoint(cell) : cell);
      }
      return cells;
    }

    @Override
    public void close() throws IOException {
      in.close();
    }
  }

  private static String withPoint(String cell) {
    Numeral numeral = Numeral.of(cell);
    return numeral == null || Double.isNaN(numeral.withComma())
        ? cell
        : cell.replace(".", "").replace(',', '.');
  }

  /** What was skipped or assumed. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  @Override
  public void close() throws IOException {
    lines.close();
    source.close();
  }
}
