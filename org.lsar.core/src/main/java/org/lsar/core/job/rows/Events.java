package org.lsar.core.job.rows;

import java.util.List;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.lsar.core.Monitor;
import org.lsar.core.internal.prepare.Views;
import org.lsar.core.series.Values;
import org.lsar.core.time.Grid;
import org.lsar.core.time.Time;

/** The rows of one group that have a time, oldest first. Times may repeat and need no grid. */
public final class Events {
  private static final double FEW_REPEATS = 0.01;
  private static final double FEW_ABSENT = 0.25;

  private final RowSet rows;
  private final long undated;
  private final Monitor monitor;
  private @Nullable Grid grid;

  /** Sorts the rows of a group of a table that has times and has been gathered. */
  public Events(GroupedRows table, int group, Monitor monitor) {
    this.monitor = monitor;
    RowSet given = table.rows(group);
    Direction direction = new Direction(given.index().columns(), monitor);
    undated = direction.missing.count;
    // Of rows with one time, the lowest is the latest unless the table runs newest first.
    RowSet dated = direction.mostlyFalls() ? given.reversed() : given;
    if (undated > 0) {
      Values lacksTime =
          Views.map(dated.index().columns().get(0), time -> Double.isNaN(time) ? 1 : 0);
      dated = dated.sortedBy(lacksTime, table.spool(), monitor).slice(0, given.size() - undated);
    }
    rows = direction.reversals().count > 0 ? dated.sortedByTime(table.spool(), monitor) : dated;
  }

  /** The number of rows that have a time. */
  public long size() {
    return rows.size();
  }

  /** The number of rows that were left out for lack of one. */
  public long undated() {
    return undated;
  }

  /** The grid of the distinct times, of which there must be one. */
  public Grid grid() {
    if (grid == null) {
      grid =
          Grid.of(
              () -> {
                @Nullable Time[] last = {null};
                return written()
                    .filter(
                        time -> {
                          Time before = last[0];
                          last[0] = time;
                          return before == null || before.until(time) > 0;
                        })
                    .iterator();
              });
    }
    return grid;
  }

  private Stream<Time> written() {
    return StreamSupport.stream(rows.index().all(monitor).spliterator(), false);
  }

  /** The times, with numbers such as 202412 as the dates that they spell. */
  public Iterable<Time> times() {
    return () -> written().map(this::meaning).iterator();
  }

  /** What a time of this column stands for. */
  public Time meaning(Time time) {
    return time.isNumber() ? grid().spacing().meaning(time) : time;
  }

  /** Whether the rows are a series already: one for each time of a grid, but for a few. */
  public boolean isSeries() {
    Grid times = grid();
    return size() > 1
        && times.isRegular()
        && size() - times.rows() <= FEW_REPEATS * size()
        && times.absent() <= FEW_ABSENT * times.rows();
  }

  /** The oldest time as it is written. */
  public Time oldest() {
    return rows.index().get(0);
  }

  /** The newest time as it is written. */
  public Time newest() {
    return rows.index().get(size() - 1);
  }

  public List<Values> values() {
    return rows.numbers();
  }
}
