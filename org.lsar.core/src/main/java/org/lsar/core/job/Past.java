package org.lsar.core.job;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lsar.core.Monitor;
import org.lsar.core.internal.estimate.Explained;
import org.lsar.core.internal.prepare.Scan;
import org.lsar.core.internal.prepare.Views;
import org.lsar.core.job.rows.Group;
import org.lsar.core.model.Forecaster;
import org.lsar.core.series.Covariates;
import org.lsar.core.series.Series;
import org.lsar.core.series.Values;
import org.lsar.core.store.GroupModel;
import org.lsar.core.store.SeriesEnd;
import org.lsar.core.time.Time;

/**
 * The rows that a forecast follows, up to the last value: those of a table, or those that a model
 * stores.
 *
 * @param series a column for each of the model's series
 * @param earlier for each of them, the stored values that directly precede these rows
 * @param times the time of the row with an index; null without times
 * @param firstRow the number of the first row, from 1
 * @param start the model before these rows
 * @param steps as for {@link Forecaster#continued}
 * @param group the table's rows; null for stored ones, which lack the regressors
 * @param trainedRows the values that the model was fitted on
 */
@SuppressWarnings("ArrayRecordComponent")
record Past(
    List<Series> series,
    double[][] earlier,
    @Nullable LongFunction<Time> times,
    long firstRow,
    Forecaster start,
    long steps,
    @Nullable Group group,
    long trainedRows) {
  /**
   * The first rows of a group.
   *
   * @param shared how many of them the model has seen, if they are its last; else negative
   */
  static Past of(Group group, long rows, GroupModel model, long steps, long shared) {
    Forecaster start = model.forecaster();
    List<Series> series =
        group.allSeries(start.preparations().get(0)).stream()
            .map(each -> each.slice(0, rows))
            .toList();
    double[][] earlier =
        shared < 0 ? new double[series.size()][0] : withoutLast(evenValues(model), shared);
    return new Past(
        series, earlier, group.times(), 1, start, steps, group, model.counts().observations());
  }

  /** What a model stores, as far back as its clock can date it. */
  static Past stored(GroupModel model) {
    SeriesEnd end = model.end();
    SeriesEnd.Clock clock = end == null ? null : end.clock();
    double[][] all = values(model);
    int rows = clock == null ? all[0].length : datedRows(clock, all[0].length);
    LongFunction<Time> times =
        clock == null ? null : row -> clock.spacing().after(clock.last(), row + 1 - rows);
    Covariates known = clock == null ? Covariates.NONE : clock.future().from(-rows);
    List<Series> series =
        Arrays.stream(all)
            .map(column -> Arrays.copyOfRange(column, column.length - rows, column.length))
            .map(column -> Series.of(column).withCovariates(known))
            .toList();
    long firstRow = end == null ? 1 : end.row() - rows + 1;
    return new Past(
        series,
        new double[all.length][0],
        times,
        firstRow,
        model.forecaster(),
        0,
        null,
        model.counts().observations());
  }

  /** Of so many last rows, those that lay a step apart; all if the clock keeps no positions. */
  private static int datedRows(SeriesEnd.Clock clock, int rows) {
    double[] positions = clock.positions();
    for (int back = 1; back < Math.min(rows, positions.length); back++) {
      double expected = clock.spacing().after(clock.last(), -back).position();
      double step = clock.spacing().after(clock.last(), 1L - back).position() - expected;
      if (Math.abs(positions[positions.length - 1 - back] - expected) > step / 100) {
        return back;
      }
    }
    return positions.length == 0 ? rows : Math.min(rows, positions.length);
  }

  /** The stored values, but for those that may lie before a gap that the model closed. */
  private static double[][] evenValues(GroupModel model) {
    double[][] all = values(model);
    SeriesEnd.Clock clock = model.end() == null ? null : model.end().clock();
    int known = clock == null ? 0 : Math.min(all[0].length, clock.positions().length);
    int rows = clock == null ? 0 : datedRows(clock, known);
    boolean even = rows == known && (known == 0 || known >= HistoryTable.DRAWN_ROWS);
    return even
        ? all
        : Arrays.stream(all)
            .map(column -> Arrays.copyOfRange(column, column.length - rows, column.length))
            .toArray(double[][]::new);
  }

  /** For each series, the last values that a model stores as they were given. */
  static double[][] values(GroupModel model) {
    SeriesEnd end = model.end();
    if (end == null) {
      return new double[model.forecaster().preparations().size()][0];
    }
    return model.forecaster() instanceof Explained explained
        ? overlaid(new double[][] {explained.recent()}, end.recent())
        : end.recent();
  }

  /** Two sets of columns that end in the same row, with the second's values where it has rows. */
  static double[][] overlaid(double[][] below, double[][] above) {
    if (below[0].length <= above[0].length) {
      return above;
    }
    double[][] both = new double[below.length][];
    for (int i = 0; i < both.length; i++) {
      both[i] = below[i].clone();
      System.arraycopy(above[i], 0, both[i], both[i].length - above[i].length, above[i].length);
    }
    return both;
  }

  static double[][] withoutLast(double[][] columns, long rows) {
    return Arrays.stream(columns)
        .map(column -> Arrays.copyOf(column, (int) Math.max(0, column.length - rows)))
        .toArray(double[][]::new);
  }

  /** Series with earlier values before them, unless they have regressors, which those lack. */
  static List<Series> joined(double[][] earlier, List<Series> series) {
    int added = earlier[0].length;
    Covariates known = series.get(0).covariates();
    if (added == 0 || !known.names().isEmpty()) {
      return series;
    }
    return IntStream.range(0, earlier.length)
        .mapToObj(
            i ->
                Series.of(Views.joined(Values.of(earlier[i]), series.get(i).values()))
                    .with(series.get(i).preparation())
                    .withCovariates(known.from(-added))
                    .withRowNames(
                        row ->
                            row < added
                                ? "a row of the model's own history"
                                : series.get(i).rowName(row - added)))
        .toList();
  }

  Past withSeries(List<Series> columns) {
    return new Past(columns, earlier, times, firstRow, start, steps, group, trainedRows);
  }

  long size() {
    return series.get(0).values().size();
  }

  private Values all(int column) {
    return Views.joined(Values.of(earlier[column]), series.get(column).values());
  }

  /** Whether so many last rows are as many steps of a clock, as they are not across closed gaps. */
  boolean isEven(long rows, SeriesEnd.@Nullable Clock clock) {
    long own = Math.min(rows, size());
    return clock == null
        || times == null
        || own < 2
        || clock.spacing().leads(times.apply(size() - own), own - 1, times.apply(size() - 1));
  }

  /** The sum of a series at so many last steps of a clock; NaN unless each has a known value. */
  double sumOfLast(int column, int rows, SeriesEnd.@Nullable Clock clock) {
    Values all = all(column);
    if (rows > all.size() || !isEven(rows, clock)) {
      return Double.NaN;
    }
    DoubleSummaryStatistics values = new DoubleSummaryStatistics();
    Scan.forEach(all, all.size() - rows, Monitor.NONE, values);
    return values.getSum();
  }

  /** Up to so many last values of a series. */
  double[] last(int column, int rows) {
    Values all = all(column);
    int count = (int) Math.min(rows, all.size());
    return all.copy(all.size() - count, count);
  }
}
