package org.lsar.core.job;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;
import org.lsar.core.series.Values;
import org.lsar.core.store.SeriesEnd;
import org.lsar.core.table.Column;
import org.lsar.core.table.ColumnType;
import org.lsar.core.time.Spacing;
import org.lsar.core.time.TimeCheck;
import org.lsar.core.time.Times;
import org.lsar.core.work.Limits;

/** The times of one group, which are checked as they come. */
final class Timeline {
  private static final int ROWS_PER_CHECK = 1 << 16;
  private static final int FEW_ROWS = 100;

  private static final int BYTES_PER_TIME = 128;

  private final Column column;
  private final @Nullable SteppedColumn positions;
  private TimeCheck check = new TimeCheck();

  /** Times that come newest first wait here, since the check takes the oldest first. */
  private @Nullable List<@Nullable Object> waiting;

  private @Nullable Spacing adopted;
  private boolean descending;
  private long size;
  private @Nullable Object first;
  private @Nullable Object last;
  private @Nullable Object lastObserved;
  private long lastObservedRow = -1;

  /** The times go to {@code positions} for charts, unless it is null. */
  Timeline(Column column, @Nullable SteppedColumn positions) {
    this.column = column;
    this.positions = positions;
  }

  /** Takes the time of the next row, which is {@code observed} if none of its values is missing. */
  void add(@Nullable Object given, boolean observed) {
    Object time = given == null ? null : typed(given);
    if (size == 0) {
      first = time;
    } else if (size == 1 && first != null && time != null && isBefore(time, first)) {
      descending = true;
      waiting = new ArrayList<>();
      waiting.add(first);
    }
    if (waiting == null) {
      check.accept(size, time);
    } else {
      if (size % ROWS_PER_CHECK == 0) {
        Limits.requireMemory(
            "Reading more than " + size + " rows that come newest first",
            2.0 * ROWS_PER_CHECK * BYTES_PER_TIME + 6.0 * size,
            "Sort the rows oldest first");
      }
      waiting.add(time);
    }
    if (observed && !(descending && lastObserved != null)) {
      lastObserved = time;
      lastObservedRow = size;
    }
    if (positions != null) {
      positions.add(time == null ? Double.NaN : Times.position(time));
    }
    last = time;
    size++;
  }

  /** Hosts may give any number for a numeric column. */
  private Object typed(Object time) {
    if (column.type().cellClass().isInstance(time) || !(time instanceof Number number)) {
      return time;
    }
    if (column.type() == ColumnType.INTEGER) {
      return number.intValue();
    }
    return column.type() == ColumnType.LONG
        ? (Object) number.longValue()
        : (Object) number.doubleValue();
  }

  private static boolean isBefore(Object time, Object other) {
    if (time instanceof Long count && other instanceof Long otherCount) {
      return count < otherCount;
    }
    return Times.position(time) < Times.position(other);
  }

  /** Whether the rows came newest first. */
  boolean isDescending() {
    return descending && first != null && last != null && isBefore(last, first);
  }

  /** The verdict; {@code rowNames} counts from the oldest row. */
  TimeCheck.Outcome finish(LongFunction<String> rowNames) {
    if (waiting != null) {
      check = new TimeCheck();
      for (int row = 0; row < size; row++) {
        check.accept(row, waiting.get(isDescending() ? (int) size - 1 - row : row));
      }
      waiting = null;
    }
    TimeCheck.Outcome outcome = check.finish(column.name(), rowNames);
    return adopted == null ? outcome : new TimeCheck.Outcome(adopted, List.of());
  }

  /**
   * Takes a model's step in place of the one that was found, if the times are even and it leads
   * from the first to the last. A few rows cannot tell days from business days; the model's
   * training data could.
   */
  boolean adopt(SeriesEnd.Clock clock, LongFunction<String> rowNames) {
    Object newest = Objects.requireNonNull(descending ? first : last);
    if (size <= FEW_ROWS
        && (size == 1 || finish(rowNames).warnings().isEmpty())
        && clock.spacing().leads(oldest(), size - 1, newest)) {
      adopted = clock.spacing();
    }
    return adopted != null;
  }

  /** The time of the oldest row; call {@link #finish} first. */
  Object oldest() {
    return Objects.requireNonNull(descending ? last : first);
  }

  /** The time of a row near the end, counted from the oldest; call {@link #finish} first. */
  Object timeAt(long row, Spacing spacing) {
    long known = descending ? size - 1 - lastObservedRow : lastObservedRow;
    Object time = Objects.requireNonNull(lastObserved);
    return row == known ? time : spacing.after(time, row - known);
  }

  /** The positions on a chart, in the order in which they came; null if they were not kept. */
  @Nullable Values positions() {
    return positions;
  }
}
