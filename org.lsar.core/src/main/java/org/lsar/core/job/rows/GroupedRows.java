package org.lsar.core.job.rows;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lsar.core.BadInputException;
import org.lsar.core.Monitor;
import org.lsar.core.internal.prepare.ArrayValues;
import org.lsar.core.internal.prepare.Scan;
import org.lsar.core.internal.prepare.Views;
import org.lsar.core.internal.runtime.Limits;
import org.lsar.core.internal.runtime.Memory;
import org.lsar.core.internal.runtime.Text;
import org.lsar.core.series.Values;
import org.lsar.core.table.ColumnNames;
import org.lsar.core.table.GroupKey;
import org.lsar.core.table.InputSpec;
import org.lsar.core.table.TextCells;
import org.lsar.core.table.TimeColumn;
import org.lsar.core.time.Grid;
import org.lsar.core.time.Time;

/**
 * A table's rows, kept column by column in the order in which they came, and brought together by
 * group when a job asks. A group costs the heap little more than its key, and columns that do not
 * fit there go to a file.
 */
public final class GroupedRows implements AutoCloseable {
  /** So many of the first groups stand for the whole table. */
  public static final int SAMPLED_GROUPS = 50;

  /** Spreadsheets count days from here. The range is that of the years 1954 to 2064. */
  private static final LocalDate SERIAL_ORIGIN = LocalDate.of(1899, 12, 30);

  private static final int FIRST_SERIAL = 20_000;
  private static final int LAST_SERIAL = 60_000;

  private static final int GROUPS_PER_CHECK = 1 << 12;

  /** What a key takes, here and in the host that reads it. */
  private static final double BYTES_PER_GROUP = 256;

  private final Memory.Hold hold = Memory.hold(this);
  private final InputSpec spec;
  private final LongFunction<String> rowNames;
  private final Spool spool;
  private final SpooledColumn[] numbers;
  private final MissingCodes[] codes;

  /** For each of the numeric columns, its texts if it holds categories. */
  private final @Nullable Categories[] categories;

  private final SteppedColumn groupOfRow;
  private final Footer footer = new Footer();

  /** Each group's cell, or its list of cells. */
  private final List<@Nullable Object> keys = new ArrayList<>();

  private final Map<@Nullable Object, Integer> byKey = new HashMap<>();

  /** The timelines of long groups, which the series of several columns share. */
  private final Map<Integer, Timeline> timelines = new ConcurrentHashMap<>();

  private @Nullable TimeColumn timeColumn;
  private TimeIndex.@Nullable Builder times;

  private long[] counts = new long[1];
  private int lastGroup;
  private boolean interleaved;
  private boolean refusesRepeats;

  /** Whether the latest row of {@link #addUnlessFooter} that was taken had a time. */
  private boolean lastDated;

  private @Nullable Time newest;
  private @Nullable Time tableEnd;
  private long size;

  /** The rows in the order of their groups, and where each group starts; null until needed. */
  private record Gathered(RowSet rows, long[] starts) {}

  private volatile @Nullable Gathered gathered;

  /**
   * The times of a recent short group that was in order, with their grid. Many groups share them.
   */
  private record Precedent(TimeIndex times, Grid grid, @Nullable Gaps gaps) {}

  private volatile @Nullable Precedent precedent;

  public GroupedRows(InputSpec spec, LongFunction<String> rowNames, Spool spool) {
    this.spec = spec;
    this.rowNames = rowNames;
    this.spool = spool;
    numbers =
        Stream.generate(spool::newColumn)
            .limit(spec.numbers().size())
            .toArray(SpooledColumn[]::new);
    codes = Stream.generate(MissingCodes::new).limit(numbers.length).toArray(MissingCodes[]::new);
    categories = new Categories[numbers.length];
    spec.categories()
        .forEach(name -> categories[spec.numbers().indexOf(name)] = new Categories(name));
    groupOfRow = new SteppedColumn(spool);
    if (spec.groups().isEmpty()) {
      keys.add(List.of());
    }
    if (spec.timeColumn() != null) {
      keepTimes(spec.timeColumn());
    }
  }

  /** Keeps the times of a column. If the spec lacks it, they only serve a warning. */
  public void keepTimes(TimeColumn column) {
    timeColumn = column;
    times = new TimeIndex.Builder(column.type(), spool);
  }

  /** Makes a repeated time an error, even in a column that nobody named. */
  public void refuseRepeatedTimes() {
    refusesRepeats = true;
  }

  /** Whether the times of one of the first groups do not run strictly one way. */
  public boolean mayRepeatTimes(Monitor monitor) {
    gather(monitor);
    return times != null
        && IntStream.range(0, Math.min(groups(), SAMPLED_GROUPS))
            .mapToObj(group -> new Direction(rows(group).index().columns(), monitor))
            .anyMatch(direction -> direction.repeats.count + direction.reversals().count > 0);
  }

  /** The column whose times are kept, if any. */
  public @Nullable TimeColumn timeColumn() {
    return timeColumn;
  }

  /** The index of the group with a cell, or with a list of cells. A new group is started. */
  public int group(@Nullable Object key) {
    if (spec.groups().isEmpty() || (!keys.isEmpty() && Objects.equals(key, keys.get(lastGroup)))) {
      return lastGroup;
    }
    Integer known = byKey.get(key);
    if (known != null) {
      return known;
    }
    int index = keys.size();
    if (index == Limits.MAX_GROUPS) {
      throw new BadInputException(
          Text.format(
              "There are more than %d groups by %s, which is the limit. Check the group columns, or split the table.",
              Limits.MAX_GROUPS, spec.groupNames()));
    }
    if (index % GROUPS_PER_CHECK == GROUPS_PER_CHECK - 1) {
      hold.grow(
          "Reading more than " + index + " groups",
          GROUPS_PER_CHECK * BYTES_PER_GROUP * spec.groups().size(),
          "Split the table into fewer groups at a time");
    }
    Object kept = key instanceof List<?> cells ? Arrays.asList(cells.toArray()) : key;
    keys.add(kept);
    byKey.put(kept, index);
    counts = index < counts.length ? counts : Arrays.copyOf(counts, 2 * index);
    return index;
  }

  /** The number that stands for a cell of the next row in one of the numeric columns. */
  public double number(int column, @Nullable Object cell) {
    Categories own = categories[column];
    if (own == null && cell instanceof Number number) {
      return number.doubleValue();
    }
    String text = TextCells.text(cell);
    if (own != null) {
      return own.code(text);
    }
    double number = TextCells.number(text);
    if (Double.isNaN(number) && !TextCells.isMissing(text)) {
      throw new BadInputException(
          Text.format(
              "The column \"%s\" holds \"%s\" in %s, where it needs a plain number, yes or no. Correct that cell, or convert the column with String to Number.",
              spec.numbers().get(column), text, rowName(hostRows())));
    }
    return number;
  }

  /** The text of each code in a column of categories. */
  DoubleFunction<String> labels(String name) {
    return Objects.requireNonNull(categories[spec.numbers().indexOf(name)])::label;
  }

  /** Adds a row to a group. */
  public void add(int group, @Nullable Time time, double[] values) {
    for (int column = 0; column < numbers.length; column++) {
      numbers[column].add(values[column]);
      codes[column].accept(values[column]);
    }
    if (times != null) {
      times.add(time);
    }
    countRows(group, 1);
  }

  /** Adds a row to the group with a key, unless it turns out to be part of the table's footer. */
  public void addUnlessFooter(
      @Nullable Object key, @Nullable Time time, boolean labelledTotal, double[] values) {
    boolean mayBeTotal = labelledTotal || (timeColumn != null && timeColumn.found());
    if (time == null && lastDated && footer.hold(key, values, spec.values().size(), mayBeTotal)) {
      return;
    }
    if (footer.size() > 0) {
      footer.release((held, numbers) -> add(group(held), null, numbers));
    }
    lastDated = time != null && spec.timeColumn() != null;
    add(group(key), time, values);
  }

  /** The rows of the host's table, with those of its footer. */
  long hostRows() {
    return size + footer.size();
  }

  /** Adds so many rows, column by column. */
  public void addAll(
      int count, int[] groups, IntFunction<@Nullable Time> timeOfRow, double[][] columns) {
    for (int column = 0; column < numbers.length; column++) {
      numbers[column].addAll(new ArrayValues(columns[column], 0, count));
      codes[column].accept(columns[column], count);
    }
    if (times != null) {
      times.addAll(timeOfRow, count);
    }
    for (int start = 0, end = 0; start < count; start = end) {
      while (end < count && groups[end] == groups[start]) {
        end++;
      }
      countRows(groups[start], end - start);
    }
  }

  private void countRows(int group, int count) {
    interleaved |= group < lastGroup;
    lastGroup = group;
    groupOfRow.addRepeated(group, count);
    counts[group] += count;
    size += count;
  }

  /** Brings each group's rows together. It comes before any group is read. */
  public synchronized void gather(Monitor monitor) {
    Gathered known = gathered;
    if (known != null && known.rows.size() == size) {
      return;
    }
    Values origin =
        Views.of(
            size,
            (from, into, offset, count) -> {
              for (int i = 0; i < count; i++) {
                into[offset + i] = (double) (from + i);
              }
            });
    RowSet all = new RowSet(origin, List.of(numbers), times == null ? null : times.build());
    long[] starts = new long[keys.size() + 1];
    for (int group = 0; group < keys.size(); group++) {
      starts[group + 1] = starts[group] + counts[group];
    }
    timelines.clear();
    newest = null;
    gathered = new Gathered(interleaved ? all.sortedBy(groupOfRow, spool, monitor) : all, starts);
  }

  /** The newest time of all groups, if any. */
  public synchronized @Nullable Time newest(Monitor monitor) {
    if (newest == null) {
      newest = Objects.requireNonNull(times).build().newest(monitor);
    }
    return newest;
  }

  /** Sets the newest time of a larger table, of which these rows are one group. */
  public void setTableEnd(@Nullable Time time) {
    tableEnd = time;
  }

  /** The newest time of a table that has several groups. */
  @Nullable Time tableEnd(Monitor monitor) {
    return groups() == 1 ? tableEnd : newest(monitor);
  }

  /** Whether the rows of different groups are mixed. */
  public boolean isInterleaved() {
    return interleaved;
  }

  /** The number of groups, which is 1 without a group column. */
  public int groups() {
    return keys.size();
  }

  /** The number of rows in a group. */
  public long size(int group) {
    return counts[group];
  }

  /** One of the numeric columns, in the table's order. The rows of a footer are missing. */
  public Values numbers(int column) {
    if (footer.size() == 0) {
      return numbers[column];
    }
    return Views.of(
        hostRows(),
        (from, into, offset, count) -> {
          Arrays.fill(into, offset, offset + count, Double.NaN);
          if (from < size) {
            numbers[column].read(from, into, offset, (int) Math.min(count, size - from));
          }
        });
  }

  /** The key of a group. */
  public GroupKey key(int group) {
    return GroupKey.ofCells(keys.get(group));
  }

  /** The index in the table of each of a group's rows, in the order in which they came. */
  public Values origin(int group) {
    return rows(group).origin();
  }

  RowSet rows(int group) {
    Gathered all = Objects.requireNonNull(gathered);
    return all.rows.slice(all.starts[group], all.starts[group + 1]);
  }

  Timeline timeline(int group, Monitor monitor) {
    return counts[group] > Spool.FEW_ROWS
        ? timelines.computeIfAbsent(group, index -> arrange(index, monitor))
        : arrange(group, monitor);
  }

  private Timeline arrange(int group, Monitor monitor) {
    RowSet rows = rows(group);
    TimeColumn column = timeColumn;
    if (column == null || rows.size() == 0) {
      return Timeline.undated(rows, List.of());
    }
    Timeline timeline = dated(rows, column, monitor);
    if (spec.timeColumn() != null) {
      return timeline;
    }
    String warning =
        Text.format(
            "By the column \"%s\", the rows %s, but they were taken as they stand. To use the times, choose that column as the \"Time column\".",
            String.join("\", \"", column.sources()),
            timeline.isReordered(monitor) ? "do not run oldest first" : "have gaps");
    return Timeline.undated(
        rows,
        timeline.gaps() != null || timeline.isReordered(monitor) ? List.of(warning) : List.of());
  }

  private Timeline dated(RowSet rows, TimeColumn column, Monitor monitor) {
    boolean few = rows.size() <= Spool.FEW_ROWS;
    Precedent known = precedent;
    if (few && known != null && known.times.hasTimesOf(rows.index())) {
      return new Timeline(rows.withTimes(known.times), known.grid, known.gaps, List.of());
    }
    RowSet own = few ? rows.withTimes(rows.index().copy()) : rows;
    boolean strict = refusesRepeats && spec.timeColumn() != null;
    Timeline timeline = new TimeOrder(own, column, strict, rowNames, spool, monitor).arrange();
    if (few
        && timeline.grid() != null
        && timeline.rows().origin() == rows.origin()
        && timeline.warnings().isEmpty()) {
      precedent = new Precedent(own.index(), timeline.grid(), timeline.gaps());
    }
    return timeline;
  }

  /** Refuses a missing value, for the jobs that would otherwise pass over its row. */
  public void requireComplete(Monitor monitor) {
    for (int column = 0; column < numbers.length; column++) {
      monitor.checkCancelled();
      long row = Scan.next(numbers[column], 0, Double::isNaN);
      if (row >= 0) {
        throw new BadInputException(
            Text.format(
                "The column \"%s\" has no value in %s. Fill it in, or choose another way to treat missing values.",
                spec.numbers().get(column), rowName(row)));
      }
    }
  }

  /** What the user should know about the table as a whole. */
  public List<String> warnings() {
    List<String> names = spec.numbers();
    Stream<List<String>> ofNumbers =
        IntStream.range(0, codes.length)
            .mapToObj(
                column -> {
                  Categories own = categories[column];
                  return own == null
                      ? codes[column].warnings(names.get(column))
                      : own.warnings(size);
                });
    List<String> ofFooter = footer.size() == 0 ? List.of() : footer.warnings(rowName(size));
    return Stream.concat(Stream.of(ofFooter, serialNumbers()), ofNumbers)
        .flatMap(List::stream)
        .toList();
  }

  /** Warns of a column of dates that a spreadsheet has written as its counts of days. */
  private List<String> serialNumbers() {
    TimeColumn column = spec.timeColumn();
    Time first = column == null || times == null || size == 0 ? null : times.build().read(0, 1)[0];
    if (column == null
        || first == null
        || !first.isNumber()
        || !(first.position() >= FIRST_SERIAL && first.position() <= LAST_SERIAL)
        || !ColumnNames.namesDates(column.column().name())) {
      return List.of();
    }
    return List.of(
        Text.format(
            "%s holds numbers such as %s, which in a spreadsheet means %s. They are taken as plain numbers, so weekdays and holidays are unknown. Format the column as dates, and export it again.",
            column.subject(), first, SERIAL_ORIGIN.plusDays((long) first.position())));
  }

  /** The columns. */
  public InputSpec spec() {
    return spec;
  }

  /** The number of rows. */
  public long size() {
    return size;
  }

  public Spool spool() {
    return spool;
  }

  String rowName(long row) {
    return rowNames.apply(row);
  }

  @Override
  public void close() {
    hold.close();
    spool.close();
  }
}
