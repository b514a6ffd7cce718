package org.lsar.core.series;

import java.time.LocalDateTime;
import java.util.List;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What is known about rows before their values are: regressors, and the time on the local clock.
 * Rows beyond the end of a series are its future. Immutable.
 */
public final class Covariates {
  /** No regressors and no times. */
  public static final Covariates NONE = new Covariates(List.of(), List.of(), null, List.of());

  private final List<String> names;
  private final List<Values> regressors;
  private final @Nullable LongFunction<LocalDateTime> times;
  private final List<Double> periods;

  private Covariates(
      List<String> names,
      List<Values> regressors,
      @Nullable LongFunction<LocalDateTime> times,
      List<Double> periods) {
    this.names = names;
    this.regressors = regressors;
    this.times = times;
    this.periods = periods;
  }

  /** Adds a regressor, in which NaN marks a missing value. */
  public Covariates with(String name, Values regressor) {
    return new Covariates(
        Stream.concat(names.stream(), Stream.of(name)).toList(),
        Stream.concat(regressors.stream(), Stream.of(regressor)).toList(),
        times,
        periods);
  }

  /** Sets the local time of each row from 0, future ones included. A date stands at midnight. */
  public Covariates withTimes(LongFunction<LocalDateTime> localTimes) {
    return new Covariates(names, regressors, localTimes, periods);
  }

  /** Sets the {@link #periods}. */
  public Covariates withPeriods(List<Double> rows) {
    boolean rising = true;
    for (int i = 1; i < rows.size(); i++) {
      rising &= rows.get(i - 1) <= rows.get(i);
    }
    return new Covariates(
        names, regressors, times, rising ? List.copyOf(rows) : rows.stream().sorted().toList());
  }

  /** The rows from {@code first} on. */
  public Covariates from(long first) {
    LongFunction<LocalDateTime> all = times;
    return new Covariates(
        names,
        regressors.stream()
            .map(each -> each.slice(Math.min(first, each.size()), each.size()))
            .toList(),
        all == null ? null : row -> all.apply(first + row),
        periods);
  }

  /** The names of the regressors. */
  public List<String> names() {
    return names;
  }

  /** The regressors, in the order of their names. */
  public List<Values> regressors() {
    return regressors;
  }

  /** The local time of a row; null if the rows have no dates. */
  public @Nullable LocalDateTime time(long row) {
    return times == null ? null : times.apply(row);
  }

  /**
   * The rows in a day, a week and a year, as far as the times tell and those are more than one: 12
   * for months, 7 and 365.25 for days, 24, 168 and 8766 for hours. The values need not follow them.
   */
  public List<Double> periods() {
    return periods;
  }
}
