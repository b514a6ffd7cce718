package org.lsar.core.auto.rows;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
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
 * @param regressors the column of each input
 */
@SuppressWarnings("ArrayRecordComponent")
public record Observations(
    long first, double[] values, long[] times, Inputs inputs, List<double[]> regressors) {
  /** Reads at most so many rows of a series that has a value, with the inputs that they have. */
  static Observations of(Series series, int limit) {
    return read(series, limit, (first, times) -> Inputs.of(series, first, times));
  }

  /** The same with the inputs of a model. */
  public static Observations of(Series series, Inputs inputs, int limit) {
    return read(series, limit, (first, times) -> inputs);
  }

  private static Observations read(Series series, int limit, BiFunction<Long, long[], Inputs> of) {
    Values all = series.values();
    long end = Scan.previous(all, all.size(), Scan::isPresent) + 1;
    long first = Scan.next(all, Math.max(0, end - limit), Scan::isPresent);
    long[] times = new long[(int) (end - first)];
    Arrays.setAll(times, row -> Pace.second(series.covariates().time(first + row)));
    Inputs inputs = of.apply(first, times);
    return new Observations(
        first,
        all.copy(first, times.length),
        times,
        inputs,
        inputs.columns(Regressors.past(inputs.sources(), series, first, times.length), times));
  }

  public int size() {
    return values.length;
  }

  public Observations withValues(double[] others) {
    return new Observations(first, others, times, inputs, regressors);
  }

  /** The rows from the first to the last that has a value. */
  public Observations trimmed() {
    int from = (int) Scan.next(Values.of(values), 0, Scan::isPresent);
    int to = (int) Scan.previous(Values.of(values), values.length, Scan::isPresent) + 1;
    return slice(from, to);
  }

  Observations slice(int from, int to) {
    UnaryOperator<double[]> cut = column -> Arrays.copyOfRange(column, from, to);
    return to - from == values.length
        ? this
        : new Observations(
            first + from,
            cut.apply(values),
            Arrays.copyOfRange(times, from, to),
            inputs,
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
