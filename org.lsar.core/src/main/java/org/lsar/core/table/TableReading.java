package org.lsar.core.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lsar.core.BadInputException;
import org.lsar.core.internal.runtime.Text;
import org.lsar.core.time.DateOrder;
import org.lsar.core.time.Time;

/**
 * How a {@link HostTable} is read: the role of each column, with the time and the groups that
 * nobody named. Whatever the columns alone settle comes out the same with and without the rows.
 *
 * @param spec the columns. What is pending is left out
 * @param times the reader of the time. If the spec has no time, it serves {@code Input.watch}
 * @param pending what only the rows can settle, while there are none
 * @param warnings what the user should know about the choices
 */
public record TableReading(
    InputSpec spec, @Nullable TimeReader times, Pending pending, List<String> warnings) {

  /** What is not known yet. */
  public enum Pending {
    NOTHING,
    TIME,
    TIME_AND_GROUPS
  }

  /** Reads these columns and no time. */
  public static TableReading of(InputSpec spec) {
    return new TableReading(spec, null, Pending.NOTHING, List.of());
  }

  /** The same reading of other columns. */
  public TableReading with(InputSpec columns) {
    return new TableReading(columns, times, pending, warnings);
  }

  /** Takes the rows as they stand, and watches an obvious time in case it disagrees. */
  public static TableReading undated(HostTable table, InputSpec spec) {
    if (!table.isReadable()) {
      return of(spec);
    }
    TimeReader times =
        new FirstCells(table).finder(taken(spec), spec.groups()).obvious().orElse(null);
    if (times != null) {
      settleDateOrder(table, times);
    }
    return new TableReading(spec, times, Pending.NOTHING, List.of());
  }

  /**
   * Reads the time from exactly these columns.
   *
   * @param found whether nobody named them, so that a fault in them only warns
   */
  public static TableReading datedBy(
      HostTable table, InputSpec spec, List<Column> sources, boolean found) {
    Column first = sources.get(0);
    if (sources.size() == 1 && first.type() != ColumnType.TEXT) {
      return dated(table, spec, new TimeReader(List.of(byName(first)), found, null));
    }
    // The names of numeric parts settle the type of their time.
    if (!table.isReadable() && !sources.stream().allMatch(each -> byName(each).isTimePart())) {
      return new TableReading(spec, null, Pending.TIME, List.of());
    }
    FirstCells cells = new FirstCells(table);
    return dated(
        table, spec, new TimeReader(sources.stream().map(cells::of).toList(), found, null));
  }

  /**
   * Finds the time. Of several columns of values, those that tell the time give up their role.
   *
   * @param groupsUnknown whether {@link #grouped} follows
   */
  public static TableReading dated(HostTable table, InputSpec spec, boolean groupsUnknown) {
    Set<String> taken = taken(spec);
    if (spec.values().size() > 1) {
      spec.values().stream()
          .filter(name -> hasTimeName(Column.number(name)))
          .forEach(taken::remove);
    }
    List<Column> free =
        table.columns().stream().filter(column -> !taken.contains(column.name())).toList();
    List<Column> dates = free.stream().filter(TableReading::holdsDates).toList();
    boolean needsRows =
        dates.isEmpty()
            ? free.stream()
                .anyMatch(
                    column ->
                        mayTellTime(table, column)
                            || (groupsUnknown && mayNameGroups(table, column)))
            : dates.size() > 1
                || (dates.get(0).type() == ColumnType.DATE
                    && free.stream().anyMatch(TableReading::mayBeTimeOfDay));
    if (!needsRows) {
      return TimeFinder.byNames(dates, taken)
          .obvious()
          .map(times -> dated(table, spec, times).doubting(table, taken, free))
          .orElseGet(() -> undated(table, spec).noticingTimeAcross(table));
    }
    if (!table.isReadable()) {
      return new TableReading(
          spec, null, groupsUnknown ? Pending.TIME_AND_GROUPS : Pending.TIME, List.of());
    }
    FirstCells cells = new FirstCells(table);
    Optional<TimeReader> found =
        groupsUnknown
            ? cells.timeOfUnknownGroups(taken)
            : cells.finder(taken, spec.groups()).likeliest(cells.isWhole());
    if (found.isEmpty()) {
      free.forEach(column -> cells.of(column).requireOneStep());
      return new TableReading(spec, null, Pending.NOTHING, unreadTimes(free, cells))
          .noticingTimeAcross(table);
    }
    List<String> sources = found.get().column().sources();
    List<String> values = spec.values().stream().filter(name -> !sources.contains(name)).toList();
    return dated(table, spec.withValues(values), found.get());
  }

  /**
   * Warns if the rows favour another time than the one that its type chose, as beside a constant
   * date of the report. The choice stands, since a host has announced it before any row was read.
   */
  private TableReading doubting(HostTable table, Set<String> taken, List<Column> free) {
    if (!table.isReadable()
        || free.stream().filter(column -> holdsDates(column) || hasTimeName(column)).count() < 2) {
      return this;
    }
    List<String> own = Objects.requireNonNull(times).column().sources();
    FirstCells cells = new FirstCells(table);
    Stream<String> doubt =
        cells.finder(taken, spec.groups()).likeliest(cells.isWhole()).stream()
            .map(better -> better.column().sources())
            .filter(better -> Collections.disjoint(better, own))
            .map(
                better ->
                    Text.format(
                        "The time is taken from \"%s\", but \"%s\" seems to tell it better. Choose it under \"Time column\".",
                        own.get(0), String.join("\" with \"", better)));
    return new TableReading(spec, times, pending, Stream.concat(warnings.stream(), doubt).toList());
  }

  private TableReading noticingTimeAcross(HostTable table) {
    return ColumnNames.countTime(table.columns().stream().map(Column::name).toList())
        ? warning(
            spec,
            "The columns are named by times, so time runs across them, but a series must run down one. Unpivot the table.")
        : this;
  }

  private static TableReading dated(HostTable table, InputSpec spec, TimeReader times) {
    times.sources().forEach(ColumnSample::requireOneStep);
    List<String> warnings = settleDateOrder(table, times);
    InputSpec timed =
        new InputSpec(
            spec.values(), spec.regressors(), spec.groups(), times.column(), spec.categories());
    return new TableReading(timed, times, Pending.NOTHING, warnings);
  }

  /**
   * Adds the group columns that explain why times repeat, to a reading that has none. It warns only
   * if they are in doubt.
   *
   * @param events whether times may repeat within a group. If not, that is refused
   */
  public TableReading grouped(HostTable table, boolean events) {
    return grouped(
        table,
        events,
        finder -> events ? finder.find().or(() -> Optional.of(List.of())) : finder.find());
  }

  /**
   * Adds the group columns for Resample, to a reading that has none. Unlike {@link #grouped}, it
   * also keeps apart the stores in a table of orders.
   */
  public TableReading groupedEvents(HostTable table) {
    TableReading found = grouped(table, true, finder -> Optional.of(finder.findAmongEvents()));
    // The summary of Resample names the groups.
    return new TableReading(found.spec, times, found.pending, warnings);
  }

  /**
   * Refuses chosen group columns that leave several series interleaved, and names those to add. It
   * suits every job but Resample, and reads the rows if there are any.
   */
  public TableReading requireAllGroups(HostTable table) {
    List<Column> free = groupCandidates(table);
    if (table.isReadable()
        && times != null
        && spec.timeColumn() != null
        && !spec.groups().isEmpty()
        && !free.isEmpty()) {
      findGroups(table, times, Stream.concat(spec.groups().stream(), free.stream()).toList(), false)
          .requireEnough(spec.groups());
    }
    return this;
  }

  private List<Column> groupCandidates(HostTable table) {
    Set<String> taken = taken(spec);
    return table.columns().stream()
        .filter(column -> !taken.contains(column.name()) && mayNameGroups(table, column))
        .toList();
  }

  private TableReading grouped(
      HostTable table, boolean events, Function<GroupFinder, Optional<List<Column>>> search) {
    List<Column> candidates = groupCandidates(table);
    TimeColumn time = spec.timeColumn();
    if (pending != Pending.NOTHING || (time != null && !table.isReadable())) {
      return candidates.isEmpty()
          ? this
          : new TableReading(spec, times, Pending.TIME_AND_GROUPS, warnings);
    }
    if (time == null || times == null) {
      return candidates.stream()
          .filter(column -> column.type() == ColumnType.TEXT)
          .findFirst()
          .map(
              column ->
                  warning(
                      spec,
                      Text.format(
                          "With no time column, all rows were taken as one series. If \"%s\" tells several apart, choose it as the \"Group column\".",
                          column.name())))
          .orElse(this);
    }
    GroupFinder finder = findGroups(table, times, candidates, events);
    Optional<List<Column>> groups = search.apply(finder);
    if (groups.isEmpty()) {
      throw new BadInputException(
          time.subject()
              + " has several rows for one time, and no column tells them apart as series. Choose the \"Group column\", or add such rows up with the Resample node.");
    }
    InputSpec grouped =
        new InputSpec(spec.values(), spec.regressors(), groups.get(), time, spec.categories());
    return grouped.groups().isEmpty() || finder.areClear(grouped.groups())
        ? new TableReading(grouped, times, pending, warnings)
        : warning(
            grouped,
            Text.format(
                "The times repeat, so the rows were split into series by %s. Choose the \"Group column\" to confirm or change that.",
                grouped.groupNames()));
  }

  /** With no candidates, the first rows are enough to show a table of events. */
  private GroupFinder findGroups(
      HostTable table, TimeReader times, List<Column> candidates, boolean events) {
    // A reader of times of day counts the midnights that it passes, so this one is its own.
    TimeReader reader = new TimeReader(times.sources(), true, times.order());
    List<Column> read =
        new ArrayList<>(times.sources().stream().map(ColumnSample::column).toList());
    int parts = read.size();
    read.addAll(candidates);
    table.columns().stream()
        .filter(column -> !events && spec.numbers().contains(column.name()))
        .forEach(read::add);
    GroupFinder finder = new GroupFinder(candidates, !events);
    long[] rows = {0};
    table.scan(
        read,
        row -> {
          Time time = reader.read(row);
          if (time != null) {
            finder.add(time, row.subList(parts, row.size()));
          }
          return !candidates.isEmpty() || ++rows[0] < FirstCells.ROWS;
        });
    return finder;
  }

  private TableReading warning(InputSpec columns, String warning) {
    return new TableReading(
        columns, times, pending, Stream.concat(warnings.stream(), Stream.of(warning)).toList());
  }

  /**
   * Reads on until a date shows whether the day or the month comes first, and warns if none does.
   * It also settles how weeks are counted.
   */
  private static List<String> settleDateOrder(HostTable table, TimeReader times) {
    if (times.hasOpenWeeks()) {
      table.scan(
          times.sources().stream().map(ColumnSample::column).toList(),
          row -> {
            times.surveyWeeks(row);
            return times.hasOpenWeeks();
          });
    }
    if (times.ambiguousDate() == null) {
      return List.of();
    }
    Column dates =
        times.sources().stream()
            .filter(ColumnSample::isDates)
            .findFirst()
            .orElse(times.sources().get(0))
            .column();
    table.scan(
        List.of(dates), row -> !(row.get(0) instanceof String date && times.decides(date.strip())));
    String date = times.ambiguousDate();
    return date == null
        ? List.of()
        : List.of(
            Text.format(
                "No date in the column \"%s\" shows whether \"%s\" has the day or the month first. The %s was taken to be first. To be sure, convert the column with String to Date&Time.",
                dates.name(), date, times.order() == DateOrder.DMY ? "day" : "month"));
  }

  private static List<String> unreadTimes(List<Column> free, FirstCells cells) {
    return free.stream()
        .map(cells::of)
        .filter(sample -> sample.hasTimeName() && Set.copyOf(sample.texts()).size() > 1)
        .map(
            sample ->
                Text.format(
                    "The column \"%s\" holds \"%s\", but was not taken as the time, so the rows are taken to run oldest first. If it is the time, convert it with String to Date&Time.",
                    sample.column().name(), sample.texts().get(0)))
        .toList();
  }

  /** Whether a column's name, its type or its known texts leave open that it tells the time. */
  public static boolean mayTellTime(HostTable table, Column column) {
    if (holdsDates(column) || hasTimeName(column)) {
      return true;
    }
    if (column.type() != ColumnType.TEXT) {
      return false;
    }
    List<@Nullable Object> known = new ArrayList<>(table.knownTexts(column));
    ColumnSample sample = new ColumnSample(column, known);
    return known.isEmpty()
        || sample.isDates()
        || sample.isClocks()
        || sample.namedPart().isPresent()
        || sample.mixesSteps();
  }

  private static boolean mayNameGroups(HostTable table, Column column) {
    return column.type() != ColumnType.NUMBER
        && !holdsDates(column)
        && byName(column).namedPart().isEmpty()
        && (column.type() != ColumnType.TEXT || table.knownTexts(column).size() != 1);
  }

  private static boolean mayBeTimeOfDay(Column column) {
    return byName(column).namedPart().equals(Optional.of(TimePart.HOUR))
        || (column.type() == ColumnType.TEXT && byName(column).hasTimeName());
  }

  private static boolean holdsDates(Column column) {
    return column.type() != ColumnType.TEXT && byName(column).isDates();
  }

  private static boolean hasTimeName(Column column) {
    return byName(column).hasTimeName() || byName(column).namedPart().isPresent();
  }

  private static ColumnSample byName(Column column) {
    return new ColumnSample(column, List.of());
  }

  private static Set<String> taken(InputSpec spec) {
    Set<String> taken = new HashSet<>(spec.numbers());
    spec.groups().forEach(group -> taken.add(group.name()));
    taken.addAll(spec.timeColumn() == null ? List.of() : spec.timeColumn().sources());
    return taken;
  }
}
