package org.lsar.core.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.lsar.core.time.Spelling;
import org.lsar.core.time.Time;

/**
 * Gives the times of results as text where the input has them as text, so that a host can join the
 * two. Their type is then known before any row is.
 */
public final class SpelledTimes {
  /** The spelling is learned from at most so many rows, and so many different cells. */
  private static final int ROWS = 1_000_000;

  private static final int CELLS = 2000;

  /** The columns of times that results have beside the input's own. */
  private static final Set<String> TIME_NAMES =
      Set.of("First time", "Last time", "Start", "End", "Peak");

  private SpelledTimes() {}

  /** Reads the time from these columns as {@link TableReading#datedBy} does, with its spelling. */
  public static TableReading datedBy(
      HostTable table, InputSpec spec, List<Column> sources, boolean found) {
    if (table.isReadable() || !isOneText(sources)) {
      return learn(table, TableReading.datedBy(table, spec, sources, found));
    }
    // The type only stands in for the real one. No job refuses it, and no result shows it.
    String name = sources.get(0).name();
    return TableReading.of(
        spec.withTimeColumn(
            new TimeColumn(
                new Column(name, ColumnType.DATE_TIME), List.of(name), found, Spelling.UNKNOWN)));
  }

  /** Adds the spelling to a reading whose time is one column of text. */
  public static TableReading learn(HostTable table, TableReading reading) {
    TimeColumn time = reading.spec().timeColumn();
    TimeReader times = reading.times();
    if (time == null || times == null) {
      return reading;
    }
    List<Column> sources = times.sources().stream().map(ColumnSample::column).toList();
    if (!isOneText(sources)) {
      return reading;
    }
    Spelling.Finder finder = new Spelling.Finder(times.order());
    Set<String> seen = new HashSet<>();
    int[] rows = {0};
    table.scan(
        sources,
        row -> {
          if (row.get(0) instanceof String text && seen.add(text)) {
            finder.add(text);
          }
          return ++rows[0] < ROWS && seen.size() < CELLS;
        });
    return reading.with(reading.spec().withTimeColumn(time.spelled(finder.spelling())));
  }

  private static boolean isOneText(List<Column> sources) {
    return sources.size() == 1 && sources.get(0).type() == ColumnType.TEXT;
  }

  /** The columns that {@link #table} makes of these. */
  public static List<Column> columns(List<Column> result, InputSpec input) {
    TimeColumn time = input.timeColumn();
    if (time == null || time.spelling() == null) {
      return result;
    }
    List<Column> columns = new ArrayList<>(result);
    for (int place = input.groups().size(); place < columns.size(); place++) {
      if (holdsTimes(columns.get(place), time)) {
        columns.set(place, Column.text(columns.get(place).name()));
      }
    }
    return columns;
  }

  /** Times of day with no date are numbers, which only their names tell from other numbers. */
  private static boolean holdsTimes(Column column, TimeColumn time) {
    return switch (column.type()) {
      case DATE, DATE_TIME, ZONED_DATE_TIME -> true;
      case NUMBER ->
          time.type() == Time.Type.NUMBER
              && (column.equals(time.column()) || TIME_NAMES.contains(column.name()));
      default -> false;
    };
  }

  /** A job's result for such an input, with its times in the input's spelling if it has one. */
  public static Table table(Table result, InputSpec input) {
    List<Column> columns = columns(result.columns(), input);
    TimeColumn time = input.timeColumn();
    Spelling spelling = time == null ? null : time.spelling();
    if (spelling == null || columns.equals(result.columns())) {
      return result;
    }
    return result.mapped(
        columns,
        () -> {
          Function<Time, String> writer = spelling.writer();
          return (row, column) -> {
            Object cell = row.get(column);
            return cell == null || columns.get(column).type() == result.columns().get(column).type()
                ? cell
                : writer.apply(Time.of(cell));
          };
        });
  }
}
