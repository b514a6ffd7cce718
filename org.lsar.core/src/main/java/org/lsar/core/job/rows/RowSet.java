package org.lsar.core.job.rows;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lsar.core.Monitor;
import org.lsar.core.internal.prepare.Views;
import org.lsar.core.series.Values;

/**
 * Some rows of a table, in some order.
 *
 * @param origin the index of each row in the table
 * @param numbers the numeric columns
 * @param times the times, if the table has any
 */
record RowSet(Values origin, List<Values> numbers, @Nullable TimeIndex times) {
  long size() {
    return origin.size();
  }

  /** The rows from {@code start} up to {@code end}. */
  RowSet slice(long start, long end) {
    List<Values> own = new ArrayList<>(numbers.size());
    for (Values column : numbers) {
      own.add(column.slice(start, end));
    }
    return new RowSet(
        origin.slice(start, end), own, times == null ? null : times.slice(start, end));
  }

  RowSet reversed() {
    return with(columns().stream().map(Views::reversed).toList());
  }

  RowSet withTimes(@Nullable TimeIndex other) {
    return new RowSet(origin, numbers, other);
  }

  RowSet sortedBy(Values key, Spool spool, Monitor monitor) {
    return with(RowSort.by(key, columns(), spool, monitor));
  }

  /** The rows oldest first. None may lack its time. */
  RowSet sortedByTime(Spool spool, Monitor monitor) {
    RowSet rows = this;
    for (int key : index().keys()) {
      rows = rows.sortedBy(rows.index().columns().get(key), spool, monitor);
    }
    return rows;
  }

  /**
   * These sorted rows without those that repeat the row before; null if two rows of one time
   * differ, or if all have the same value, as events do that are only counted.
   */
  @Nullable RowSet withoutCopies(Spool spool, Monitor monitor) {
    List<Values> times = index().columns().subList(0, index().keys().size());
    List<ColumnReader> readers =
        Stream.concat(times.stream(), numbers.stream()).map(ColumnReader::new).toList();
    double[] last = new double[readers.size()];
    SpooledColumn isCopy = spool.forRows(size()).newColumn();
    long kept = 0;
    boolean varies = false;
    for (long row = 0; row < size(); row++) {
      boolean sameTime = row > 0;
      boolean sameNumbers = true;
      for (int column = 0; column < last.length; column++) {
        double cell = readers.get(column).next();
        boolean same = Double.compare(cell, last[column]) == 0;
        sameTime &= same || column >= times.size();
        sameNumbers &= same || column < times.size();
        last[column] = cell;
      }
      if (sameTime && !sameNumbers) {
        return null;
      }
      varies |= row > 0 && !sameNumbers;
      isCopy.add(sameTime ? 1 : 0);
      kept += sameTime ? 0 : 1;
    }
    return varies ? sortedBy(isCopy, spool, monitor).slice(0, kept) : null;
  }

  /** The times, which the table must have. */
  TimeIndex index() {
    return Objects.requireNonNull(times);
  }

  private List<Values> columns() {
    List<Values> all = new ArrayList<>(numbers);
    all.add(origin);
    all.addAll(times == null ? List.of() : times.columns());
    return all;
  }

  private RowSet with(List<Values> all) {
    int width = numbers.size();
    return new RowSet(
        all.get(width),
        all.subList(0, width),
        times == null
            ? null
            : new TimeIndex(times.type(), all.subList(width + 1, all.size()), times.zones()));
  }
}
