package org.lsar.core.job;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lsar.core.BadInputException;
import org.lsar.core.internal.runtime.Text;
import org.lsar.core.job.rows.Group;
import org.lsar.core.store.Failure;
import org.lsar.core.store.ModelSet;
import org.lsar.core.table.Column;
import org.lsar.core.table.EventColumns;
import org.lsar.core.table.GroupKey;
import org.lsar.core.table.HostTable;
import org.lsar.core.table.InputSpec;
import org.lsar.core.table.TextCells;
import org.lsar.core.table.TimeReader;
import org.lsar.core.time.DateOrder;
import org.lsar.core.time.Time;

/** The user's events: dates with a name, each for all groups or for some. Immutable once read. */
public final class EventTable {
  public static final EventTable NONE = new EventTable();

  static final String NO_DATES =
      "The events have dates, but the rows have none. Select a time column of dates, or leave the events out.";

  /** An event that lasts longer than ten years has a slip in its dates. */
  private static final int MAX_DAYS = 3660;

  /** The events under their loose keys, in which null serves every value of its column. */
  private final Map<GroupKey, Map<String, SortedSet<LocalDate>>> byKey = new LinkedHashMap<>();

  /** Which of the group columns those keys fill, in each way that occurs. */
  private final Set<List<Boolean>> shapes = new HashSet<>();

  private final List<String> warnings = new ArrayList<>();

  private EventTable() {}

  /**
   * Reads a table that has its rows, and finds its columns.
   *
   * @param data the columns of the series that the events belong to
   */
  public static EventTable read(HostTable table, InputSpec data) {
    return read(table, data, null, row -> "row " + (row + 1));
  }

  /** The same, with the user's order of day and month, and the name of each row from 0. */
  public static EventTable read(
      HostTable table, InputSpec data, @Nullable DateOrder order, LongFunction<String> rowNames) {
    EventColumns roles = EventColumns.of(table, data, order);
    EventTable events = new EventTable();
    List<String> names = table.columns().stream().map(Column::name).toList();
    long[] count = {0};
    table.scan(
        table.columns(),
        cells -> {
          events.add(roles, new Row(names, cells, rowNames.apply(count[0]++)));
          return true;
        });
    events.warnings.addAll(
        events.byKey.isEmpty()
            ? List.of("The table of events has no row with a name, so it has no effect.")
            : roles.warnings());
    return events;
  }

  private record Row(List<String> columns, List<@Nullable Object> cells, String name) {
    @Nullable Object cell(Column column) {
      return cells.get(columns.indexOf(column.name()));
    }

    /** The day in a reader's columns; null if they are blank. */
    @Nullable LocalDate date(TimeReader reader) {
      List<@Nullable Object> own = new ArrayList<>();
      reader.sources().forEach(source -> own.add(cell(source.column())));
      own.replaceAll(cell -> cell instanceof Number ? TextCells.text(cell) : cell);
      String text = own.stream().map(TextCells::text).collect(Collectors.joining(" ")).strip();
      if (TextCells.isMissing(text)) {
        return null;
      }
      Time time = reader.read(own);
      if (time == null || time.isNumber()) {
        throw fault("has \"" + text + "\", which is no date. Write it as in 2024-01-31.");
      }
      return time.date();
    }

    BadInputException fault(String finding) {
      return new BadInputException("In the table of events, " + name + " " + finding);
    }
  }

  /** A row without a name is an ordinary day of a calendar. */
  private void add(EventColumns roles, Row row) {
    String name = TextCells.text(row.cell(roles.name()));
    if (TextCells.isMissing(name)) {
      return;
    }
    LocalDate first = row.date(roles.first());
    if (first == null) {
      throw row.fault("has no date for \"" + name + "\". Give it one, or remove it.");
    }
    TimeReader ends = roles.last();
    LocalDate last = Objects.requireNonNullElse(ends == null ? null : row.date(ends), first);
    if (last.isBefore(first) || last.isAfter(first.plusDays(MAX_DAYS))) {
      throw row.fault("runs from " + first + " to " + last + ". Correct these dates.");
    }
    List<@Nullable Object> cells = new ArrayList<>();
    roles.groups().forEach(column -> cells.add(column.isPresent() ? row.cell(column.get()) : null));
    GroupKey key = GroupKey.ofCells(cells).loose();
    shapes.add(key.values().stream().map(Objects::nonNull).toList());
    byKey
        .computeIfAbsent(key, any -> new TreeMap<>())
        .computeIfAbsent(name, any -> new TreeSet<>())
        .addAll(first.datesUntil(last.plusDays(1)).toList());
  }

  /** The keys under which a group's events may stand. */
  private Stream<GroupKey> keysOf(GroupKey group) {
    return shapes.stream()
        .map(
            shape -> {
              List<@Nullable String> values = new ArrayList<>();
              for (int i = 0; i < shape.size(); i++) {
                values.add(
                    shape.get(i) && i < group.values().size() ? group.values().get(i) : null);
              }
              return new GroupKey(values, null).loose();
            });
  }

  /** Gives a group its events, or refuses them if its rows have no dates. */
  void addTo(Group group) {
    Map<String, List<LocalDate>> own = of(group.key());
    if (!own.isEmpty() && group.covariates().time(0) == null) {
      throw new BadInputException(NO_DATES);
    }
    group.setEvents(own);
  }

  /** The dates of each event that concerns a group, by its name. */
  Map<String, List<LocalDate>> of(GroupKey group) {
    Map<String, List<LocalDate>> events = new TreeMap<>();
    keysOf(group)
        .flatMap(key -> byKey.getOrDefault(key, Map.of()).entrySet().stream())
        .forEach(
            event ->
                events.merge(
                    event.getKey(),
                    List.copyOf(event.getValue()),
                    (some, more) ->
                        Stream.concat(some.stream(), more.stream()).sorted().distinct().toList()));
    return events;
  }

  /**
   * A result with the warnings about these events, for the groups of the input or else the models.
   */
  Result noting(Result result, ModelSet models, @Nullable Input input) {
    return input != null
        ? noting(result, input)
        : noting(
            result,
            Stream.concat(models.keys().stream(), models.failures().stream().map(Failure::key)));
  }

  Result noting(Result result, Input input) {
    return noting(result, IntStream.range(0, input.rows().groups()).mapToObj(input.rows()::key));
  }

  private Result noting(Result result, Stream<GroupKey> groups) {
    if (byKey.isEmpty() && warnings.isEmpty()) {
      return result;
    }
    Map<GroupKey, Map<String, SortedSet<LocalDate>>> unmatched = new LinkedHashMap<>(byKey);
    groups.flatMap(this::keysOf).forEach(unmatched::remove);
    List<String> all = new ArrayList<>(warnings);
    unmatched.keySet().stream()
        .findFirst()
        .ifPresent(
            key ->
                all.add(
                    Text.format(
                        "No group matches \"%s\"%s in the table of events, so those events were not used. Spell the keys as in the data, or leave them blank for all groups.",
                        key.values().stream()
                            .filter(Objects::nonNull)
                            .collect(Collectors.joining(" / ")),
                        unmatched.size() == 1
                            ? ""
                            : " or " + Text.count(unmatched.size() - 1, "other key"))));
    return result.withChartWarnings(all);
  }
}
