package org.lsar.core.job.rows;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.LongStream;
import org.lsar.core.Monitor;
import org.lsar.core.internal.runtime.Limits;
import org.lsar.core.series.Values;
import org.lsar.core.store.SeriesEnd;
import org.lsar.core.table.GroupKey;
import org.lsar.core.time.Spacing;
import org.lsar.core.time.Time;

/** A table of the regressors' future values, for each group or for all groups alike. */
public final class FutureRows {
  private final GroupedRows table;
  private final Map<GroupKey, Integer> groups = new HashMap<>();

  /** Takes a table whose columns of values are the regressors, once all its rows are added. */
  public FutureRows(GroupedRows table, Monitor monitor) {
    this.table = table;
    table.gather(monitor);
    for (int group = 0; group < table.groups(); group++) {
      groups.put(table.key(group), group);
    }
  }

  /** The end of a series, with its future from this table if that has rows for it. */
  public SeriesEnd extend(SeriesEnd end, GroupKey key, IntPredicate blankIsZero, Monitor monitor) {
    Integer index =
        table.spec().groups().isEmpty() ? Integer.valueOf(0) : groups.get(key.withColumn(null));
    if (index == null || table.size(index) == 0) {
      return end;
    }
    Group rows = new Group(table, index, -1, false, monitor);
    return extend(end, rows, rows.allValues(), blankIsZero);
  }

  /**
   * The end of a series, with its future from other rows. Where both have times, each step takes
   * the row of its time, and earlier rows are passed over. Otherwise the first row is step 1.
   *
   * @param blankIsZero whether a blank cell of the regressor with an index means 0, unless the end
   *     has a value for that step
   */
  public static SeriesEnd extend(
      SeriesEnd end, Group rows, List<Values> regressors, IntPredicate blankIsZero) {
    SeriesEnd.Clock clock = end.clock();
    Time last = rows.time(rows.size() - 1);
    long[] sources =
        clock == null || last == null
            ? LongStream.range(0, Math.min(rows.size(), Limits.MAX_HORIZON)).toArray()
            : LongStream.rangeClosed(1, Limits.MAX_HORIZON)
                .mapToDouble(
                    step -> position(clock.spacing(), clock.spacing().after(clock.last(), step)))
                .takeWhile(time -> time <= position(clock.spacing(), last))
                .mapToLong(time -> rowAt(time, rows, clock.spacing()))
                .toArray();
    double[][] ahead = new double[regressors.size()][];
    double[][] cells = new double[ahead.length][];
    for (int each = 0; each < ahead.length; each++) {
      Values column = regressors.get(each);
      double[] read =
          Arrays.stream(sources)
              .mapToDouble(row -> row < 0 ? Double.NaN : column.copy(row, 1)[0])
              .toArray();
      cells[each] = read;
      double[] own = end.ahead()[each];
      ahead[each] = new double[Math.max(own.length, sources.length)];
      boolean zero = blankIsZero.test(each);
      Arrays.setAll(
          ahead[each],
          step -> {
            long source = step < sources.length ? sources[step] : -1;
            double given = source >= 0 ? read[step] : Double.NaN;
            double value = Double.isNaN(given) && step < own.length ? own[step] : given;
            return zero && Double.isNaN(value) && source >= 0 && rows.hasRow(source) ? 0 : value;
          });
    }
    Set<String> labels = new LinkedHashSet<>(end.labels());
    labels.addAll(rows.labels(rows.spec().numbers().size() - cells.length, cells));
    return new SeriesEnd(end.row(), end.recent(), clock, ahead, List.copyOf(labels));
  }

  private static double position(Spacing spacing, Time time) {
    return spacing.meaning(time).position();
  }

  /** The row that has a time, by bisection; -1 if none has. */
  private static long rowAt(double time, Group rows, Spacing spacing) {
    long low = 0;
    long high = rows.size() - 1;
    while (low <= high) {
      long middle = (low + high) >>> 1;
      double found = position(spacing, Objects.requireNonNull(rows.time(middle)));
      if (Math.abs(found - time) <= 4 * Math.ulp(time)) {
        return middle;
      } else if (found < time) {
        low = middle + 1;
      } else {
        high = middle - 1;
      }
    }
    return -1;
  }
}
