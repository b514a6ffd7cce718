package org.lsar.core.auto.rows;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.lsar.core.auto.calendar.Pace;
import org.lsar.core.internal.prepare.Regressors;
import org.lsar.core.internal.prepare.Scan;
import org.lsar.core.series.Series;
import org.lsar.core.series.Values;

/**
 * The last rows of a series in memory, from a value up to the last value. Nobody may change them.
 *
 * @param first the rows of the series before these
 * @param times as in {@link Pace}
 * @param names those of the regressors
 */
@SuppressWarnings("ArrayRecordComponent")
public record Observations(
    long first, double[] values, long[] times, List<String> names, List<double[]> regressors) {
  /** Reads at most so many rows of a series that has a value. */
  public static Observations of(Series series, List<String> names, int limit) {
    Values all = series.values();
    long end = Scan.previous(all, all.size(), Scan::isPresent) + 1;
    long first = Scan.next(all, Math.max(0, end - limit), Scan::isPresent);
    long[] times = new long[(int) (end - first)];
    Arrays.setAll(times, row -> Pace.second(series.covariates().time(first + row)));
    return new Observations(
        first,
        all.copy(first, times.length),
        times,
        names,
        Regressors.past(names, series, first, times.length));
  }

  public int size() {
    return values.length;
  }

  public Observations withValues(double[] others) {
    return new Observations(first, others, times, names, regressors);
  }

  /** The rows from the first to the last that has a value. */
  public Observations trimmed() {
    int from = (int) Scan.next(Values.of(values), 0, Scan::isPresent);
    int to = (int) Scan.previous(Values.of(values), values.length, Scan::isPresent) + 1;
    UnaryOperator<double[]> cut = column -> Arrays.copyOfRange(column, from, to);
    return to - from == values.length
        ? this
        : new Observations(
            first + from,
            cut.apply(values),
            Arrays.copyOfRange(times, from, to),
            names,
            regressors.stream().map(cut).toList());
  }

  /** Fills in a row as a predictor takes it: the value, and then each regressor. */
  public double[] row(int index, double[] into) {
    into[0] = values[index];
    for (int i = 0; i < regressors.size(); i++) {
      into[i + 1] = regressors.get(i)[index];
    }
    return into;
  }

  public double[] newRow() {
    return new double[regressors.size() + 1];
  }
}
