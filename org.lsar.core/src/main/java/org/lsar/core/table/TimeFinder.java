package org.lsar.core.table;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lsar.core.time.DateOrder;
import org.lsar.core.time.Time;

/**
 * Finds the columns that tell a table's time: by their names and types, and by how the first rows
 * run if those are known.
 */
public final class TimeFinder {
  /** Times are plausible if this share of their steps runs one way, or half are of one size. */
  private static final double ORDERED = 0.8;

  private static final double SECONDS_PER_YEAR = 365.0 * Time.SECONDS_PER_DAY;
  private static final Pattern FULL_YEAR = Pattern.compile("\\d{4}");

  /**
   * Some columns as a time, with what the first rows show within their groups.
   *
   * @param readable whether nearly all rows have a time
   * @param steps the pairs of rows that follow each other
   * @param repeats the rows whose time an earlier one has
   * @param order the share of the steps that run the main way
   * @param evenness the share of the steps that have the usual size, once the rows are sorted
   * @param yearly whether most rows lie a year or more from the one before
   */
  private record Candidate(
      List<ColumnSample> sources,
      boolean readable,
      int steps,
      int repeats,
      double order,
      double evenness,
      boolean yearly) {
    boolean isPlausible() {
      return steps == 0
          ? !first().hasNameOfOtherDate()
          : order >= ORDERED || (evenness >= 0.5 && repeats <= (1 - ORDERED) * steps);
    }

    ColumnSample first() {
      return sources.get(0);
    }

    /** Dates outrank numbers, which outrank times of day. */
    int rank() {
      return first().hasNameOfOtherDate()
          ? 0
          : first().isDates() || sources.size() > 1 ? 3 : first().isClocks() ? 1 : 2;
    }
  }

  private final List<ColumnSample> columns;
  private final Set<String> taken;
  private final List<Object> groups;
  private final @Nullable DateOrder order;

  /**
   * A search among a table's columns.
   *
   * @param columns all of them, in their order
   * @param taken the names of those that have another role
   * @param groups for each sampled row, anything that is equal within a group; empty without groups
   * @param order the order of day and month, if the user gave it
   */
  public TimeFinder(
      List<ColumnSample> columns,
      Set<String> taken,
      List<Object> groups,
      @Nullable DateOrder order) {
    this.columns = columns;
    this.taken = taken;
    this.groups = groups;
    this.order = order;
  }

  /** A search by names and types alone, before any row is known. */
  public static TimeFinder byNames(List<Column> columns, Set<String> taken) {
    return new TimeFinder(
        columns.stream().map(column -> new ColumnSample(column, List.of())).toList(),
        taken,
        List.of(),
        null);
  }

  /** The time that a host may pick unasked: one that the rows do not speak against. */
  public Optional<TimeReader> obvious() {
    return best(Candidate::isPlausible);
  }

  /**
   * The likeliest time, even if its rows repeat or are out of order, which a job then reports.
   *
   * @param whole whether the sampled rows are all the rows, so that a constant column tells nothing
   */
  public Optional<TimeReader> likeliest(boolean whole) {
    return best(
        each ->
            each.isPlausible() || (each.rank() > 0 && !(whole && each.repeats() == each.steps())));
  }

  /** The reader of a column that the user named, with the further parts that its times need. */
  public TimeReader complete(ColumnSample named) {
    for (ColumnSample date : free()) {
      if (named.isClocks() && date.isDates() && areNeighbours(date, named)) {
        return new TimeReader(List.of(date, named), false, order);
      }
    }
    return new TimeReader(extend(named).sources(), false, order);
  }

  private List<ColumnSample> free() {
    return columns.stream().filter(each -> !taken.contains(each.column().name())).toList();
  }

  private Optional<TimeReader> best(Predicate<Candidate> acceptable) {
    Comparator<Candidate> merit =
        Comparator.comparing(Candidate::isPlausible)
            .thenComparingInt(Candidate::rank)
            .thenComparingDouble(each -> each.order() + each.evenness())
            .thenComparing(each -> each.first().hasTimeName())
            .thenComparing(each -> each.first().column().type() != ColumnType.TEXT);
    return free().stream()
        .filter(
            each ->
                each.isDates()
                    || each.isNumericTime()
                    || isYears(each)
                    || (each.isClocks() && each.hasTimeName()))
        .map(each -> extend(each))
        .filter(each -> each.readable() && isTime(each) && acceptable.test(each))
        .reduce((first, second) -> merit.compare(second, first) > 0 ? second : first)
        .map(each -> new TimeReader(each.sources(), true, order));
  }

  /** Years are known by their name, or by the names of months or quarters beside them. */
  private boolean isYears(ColumnSample column) {
    if (column.namedPart().isPresent()) {
      return column.isTimePart() && column.namedPart().get() == TimePart.YEAR;
    }
    return column.holdsYears()
        && column.isSteady()
        && free().stream()
            .anyMatch(
                each ->
                    areNeighbours(column, each)
                        && !each.isNumeric()
                        && each.namedPart()
                            .filter(part -> part == TimePart.MONTH || part == TimePart.QUARTER)
                            .isPresent());
  }

  private static boolean isTime(Candidate candidate) {
    ColumnSample first = candidate.first();
    if (first.isNumeric()) {
      return candidate.sources().size() > 1 || first.isNumericTime();
    }
    // Days without a year, such as Mar-15, or with the year first, such as 24-03-15, pass for
    // years.
    return !candidate.yearly()
        || first.texts().isEmpty()
        || FULL_YEAR.matcher(first.texts().get(0)).find();
  }

  /** Adds the finer parts that tell a column's rows apart. */
  private Candidate extend(ColumnSample start) {
    Candidate best = judge(List.of(start));
    for (List<ColumnSample> chain : chains(start)) {
      for (int length = 2; length <= chain.size(); length++) {
        Candidate longer = judge(chain.subList(0, length));
        boolean unknown =
            best.steps() == 0 && length > best.sources().size() && isShared(chain.get(length - 1));
        boolean beside =
            length == 2 && chain.get(1).isClocks() && areNeighbours(start, chain.get(1));
        best =
            longer.readable() && (longer.repeats() < best.repeats() || unknown || beside)
                ? longer
                : best;
      }
    }
    return best;
  }

  /** Where each sampled row is of another group, a part of the time is the same in nearly all. */
  private static boolean isShared(ColumnSample part) {
    return part.cells().stream().distinct().count() <= 2;
  }

  private List<List<ColumnSample>> chains(ColumnSample start) {
    if (isYears(start)) {
      return List.of(
          chain(
              start, TimePart.MONTH, TimePart.DAY, TimePart.HOUR, TimePart.MINUTE, TimePart.SECOND),
          chain(start, TimePart.MONTH, TimePart.DAY, TimePart.CLOCK),
          chain(start, TimePart.WEEK),
          chain(start, TimePart.QUARTER),
          chain(start, TimePart.MONTH).size() > 1
              ? List.of(start)
              : chain(start, TimePart.DAY, TimePart.HOUR));
    }
    boolean daysOnly =
        start.isDates()
            && new TimeReader(List.of(start), true, order).column().type() == Time.Type.DATE;
    return daysOnly
        ? List.of(
            chain(start, TimePart.CLOCK),
            chain(start, TimePart.HOUR, TimePart.MINUTE, TimePart.SECOND))
        : List.of();
  }

  /** A column and as many of these parts as the table has, in a row. */
  private List<ColumnSample> chain(ColumnSample start, TimePart... parts) {
    List<ColumnSample> chain = new ArrayList<>(List.of(start));
    for (TimePart part : parts) {
      Optional<ColumnSample> next =
          free().stream()
              .filter(
                  each ->
                      part == TimePart.CLOCK
                          ? isTimeOfDay(each)
                          : !each.isDates()
                              && !each.isClocks()
                              && each.namedPart().equals(Optional.of(part)))
              .min(Comparator.comparing(each -> !areNeighbours(start, each)));
      if (next.isEmpty()) {
        break;
      }
      chain.add(next.get());
    }
    return chain;
  }

  private static boolean isTimeOfDay(ColumnSample column) {
    String name = column.column().name().toLowerCase(Locale.ROOT);
    return column.isClocks()
        && (column.hasTimeName() || name.startsWith("h") || name.startsWith("column "));
  }

  private boolean areNeighbours(ColumnSample one, ColumnSample other) {
    return Math.abs(columns.indexOf(one) - columns.indexOf(other)) == 1;
  }

  private Candidate judge(List<ColumnSample> sources) {
    TimeReader reader = new TimeReader(sources, true, order);
    Map<Object, List<Time>> byGroup = new HashMap<>();
    int unreadable = 0;
    int rows = sources.get(0).cells().size();
    for (int row = 0; row < rows; row++) {
      List<@Nullable Object> cells = new ArrayList<>();
      for (ColumnSample source : sources) {
        cells.add(source.cells().get(row));
      }
      Time time = reader.read(cells);
      if (time != null) {
        byGroup
            .computeIfAbsent(groups.isEmpty() ? "" : groups.get(row), key -> new ArrayList<>())
            .add(time);
      } else if (cells.get(0) != null) {
        unreadable++;
      }
    }
    boolean readable =
        unreadable <= Math.max(1, (1 - ColumnSample.READABLE) * rows)
            && (rows == 0 || !byGroup.isEmpty());
    return measure(sources, readable, byGroup.values());
  }

  private static Candidate measure(
      List<ColumnSample> sources, boolean readable, Collection<List<Time>> series) {
    int steps = 0;
    int rises = 0;
    int falls = 0;
    int repeats = 0;
    int years = 0;
    // Sizes are compared roughly, since months differ in length.
    Map<Long, Integer> sizes = new HashMap<>();
    for (List<Time> times : series) {
      List<Time> sorted =
          times.stream().sorted((one, other) -> (int) Math.signum(other.until(one))).toList();
      for (int row = 1; row < times.size(); row++) {
        double step = times.get(row - 1).until(times.get(row));
        double size = sorted.get(row - 1).until(sorted.get(row));
        steps++;
        rises += step > 0 ? 1 : 0;
        falls += step < 0 ? 1 : 0;
        repeats += size == 0 ? 1 : 0;
        years += Math.abs(step) >= SECONDS_PER_YEAR ? 1 : 0;
        if (size > 0) {
          sizes.merge(Math.round(10 * Math.log(size)), 1, Integer::sum);
        }
      }
    }
    int usual = sizes.isEmpty() ? 0 : Collections.max(sizes.values());
    double all = Math.max(1, steps);
    return new Candidate(
        sources,
        readable,
        steps,
        repeats,
        Math.max(rises, falls) / all,
        usual / all,
        2 * years > steps);
  }
}
