package org.lsar.core.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lsar.core.BadInputException;
import org.lsar.core.internal.runtime.Text;
import org.lsar.core.time.DateOrder;

/**
 * The roles of the columns in a table of events, found by their names and their first cells.
 *
 * @param name the column of the events' names
 * @param first the reader of the dates
 * @param last the reader of the last days, if the events have any
 * @param groups for each group column of the data, the one of its name here, if any
 * @param unused the other columns
 */
public record EventColumns(
    Column name,
    TimeReader first,
    @Nullable TimeReader last,
    List<Optional<Column>> groups,
    List<Column> unused) {
  private static final Pattern END =
      Pattern.compile("(date.?)?(end|to|until|last|bis|ende)(.?(date|day))?");

  /** What the column of the names may be called, the surest first. */
  private static final List<Pattern> NAMES =
      Stream.of("(event|holiday)s?(.?name)?", "name", ".*(event|holiday).*", ".*name.*")
          .map(Pattern::compile)
          .toList();

  /**
   * Finds the columns in a table that has its rows.
   *
   * @param data the columns of the series that the events belong to
   * @param order the order of day and month, if the user gave it
   */
  public static EventColumns of(HostTable table, InputSpec data, @Nullable DateOrder order) {
    FirstCells cells = new FirstCells(table);
    List<Column> free = new ArrayList<>(table.columns());
    List<Optional<Column>> groups = new ArrayList<>();
    for (Column group : data.groups()) {
      Optional<Column> own =
          free.stream()
              .filter(each -> each.name().equalsIgnoreCase(group.name()))
              .min(Comparator.comparing(each -> !each.name().equals(group.name())));
      own.ifPresent(free::remove);
      groups.add(own);
    }
    List<ColumnSample> samples = free.stream().map(cells::of).toList();
    List<ColumnSample> dates =
        samples.stream()
            .filter(each -> each.isDates() || each.isCompactDates())
            .sorted(
                Comparator.comparing((ColumnSample each) -> isCalled(END, each.column()))
                    .thenComparing(ColumnSample::hasNameOfOtherDate)
                    .thenComparing(each -> !each.hasTimeName()))
            .toList();
    TimeReader first =
        reader(table, dates.isEmpty() ? spelled(samples) : dates.subList(0, 1), order);
    first.sources().forEach(source -> free.removeIf(named(source)));
    Optional<ColumnSample> end =
        samples.stream()
            .filter(each -> free.contains(each.column()) && isCalled(END, each.column()))
            .findFirst();
    end.ifPresent(source -> free.remove(source.column()));
    Column name = name(free.stream().filter(each -> holdsWords(cells.of(each))).toList());
    free.remove(name);
    return new EventColumns(
        name,
        first,
        end.map(source -> reader(table, List.of(source), first.order())).orElse(null),
        groups,
        free);
  }

  private static Predicate<Column> named(ColumnSample source) {
    return column -> column.name().equals(source.column().name());
  }

  /** The year, the month and the day, or else a column whose name alone promises dates. */
  private static List<ColumnSample> spelled(List<ColumnSample> samples) {
    List<ColumnSample> parts =
        Stream.of(TimePart.YEAR, TimePart.MONTH, TimePart.DAY)
            .flatMap(
                part ->
                    samples.stream()
                        .filter(each -> each.namedPart().equals(Optional.of(part)))
                        .limit(1))
            .toList();
    if (parts.size() == 3) {
      return parts;
    }
    return samples.stream()
        .filter(each -> each.hasTimeName() && !each.isNumeric())
        .findFirst()
        .map(List::of)
        .orElseThrow(
            () ->
                new BadInputException(
                    "The table of events has no column of dates. Add one, with dates such as 2024-01-31."));
  }

  /** Events keep no even step, so only a date such as 31/01/2024 can show the order. */
  private static TimeReader reader(
      HostTable table, List<ColumnSample> sources, @Nullable DateOrder order) {
    ColumnSample only = sources.get(0);
    boolean digits = sources.size() == 1 && only.isNumeric();
    TimeReader reader = new TimeReader(digits ? List.of(asText(only)) : sources, false, order);
    reader.readAsLocal();
    if (reader.ambiguousDate() != null) {
      table.scan(List.of(only.column()), row -> !reader.decides(TextCells.text(row.get(0))));
    }
    String date = reader.ambiguousDate();
    if (date != null) {
      throw new BadInputException(
          Text.format(
              "No date in the table of events shows whether \"%s\" has the day or the month first. Write the dates as in 2024-01-31.",
              date));
    }
    return reader;
  }

  private static ColumnSample asText(ColumnSample numbers) {
    return new ColumnSample(
        Column.text(numbers.column().name()),
        numbers.cells().stream().<@Nullable Object>map(TextCells::text).toList());
  }

  private static boolean holdsWords(ColumnSample sample) {
    return sample.column().type() == ColumnType.TEXT
        && (sample.texts().isEmpty()
            || !sample.texts().stream().allMatch(TextCells::looksLikeNumber));
  }

  private static Column name(List<Column> texts) {
    if (texts.isEmpty()) {
      throw new BadInputException(
          "The table of events has no column of names. Add a column of text, in which the dates of one event have the same name.");
    }
    return NAMES.stream()
        .flatMap(pattern -> texts.stream().filter(each -> isCalled(pattern, each)))
        .findFirst()
        .or(() -> texts.size() == 1 ? Optional.of(texts.get(0)) : Optional.empty())
        .orElseThrow(
            () ->
                new BadInputException(
                    "In the table of events, any of the columns "
                        + quoted(texts)
                        + " may hold the names. Call that one \"event\"."));
  }

  private static boolean isCalled(Pattern pattern, Column column) {
    return pattern.matcher(column.name().toLowerCase(Locale.ROOT)).matches();
  }

  private static String quoted(List<Column> columns) {
    return columns.stream().map(Column::name).collect(Collectors.joining("\", \"", "\"", "\""));
  }

  /** What the user should know about the choice. */
  public List<String> warnings() {
    return unused.isEmpty()
        ? List.of()
        : List.of(
            "Of the table of events, "
                + quoted(unused)
                + (unused.size() == 1 ? " was" : " were")
                + " not used. Only a column with the name of a group column limits an event to some groups.");
  }
}
