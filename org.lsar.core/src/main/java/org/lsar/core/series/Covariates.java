package org.lsar.core.series;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.function.LongFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What is known about rows before their values are: regressors, the time on the local clock, and
 * events. Rows beyond the end of a series are its future. Immutable.
 */
public final class Covariates {
  /** No regressors and no times. */
  public static final Covariates NONE = new Covariates(List.of(), null, List.of(), Map.of());

  private record Regressor(
      String name,
      Values values,
      @Nullable DoubleFunction<String> labels,
      @Nullable Values errors) {}

  private final List<Regressor> columns;
  private final List<String> names;
  private final List<Values> regressors;
  private final @Nullable LongFunction<LocalDateTime> times;
  private final List<Double> periods;
  private final Map<String, List<LocalDate>> events;

  private Covariates(
      List<Regressor> columns,
      @Nullable LongFunction<LocalDateTime> times,
      List<Double> periods,
      Map<String, List<LocalDate>> events) {
    this.columns = columns;
    names = columns.isEmpty() ? List.of() : columns.stream().map(Regressor::name).toList();
    regressors = columns.isEmpty() ? List.of() : columns.stream().map(Regressor::values).toList();
    this.times = times;
    this.periods = periods;
    this.events = events;
  }

  private Covariates with(Regressor column) {
    return new Covariates(
        Stream.concat(columns.stream(), Stream.of(column)).toList(), times, periods, events);
  }

  /** Adds a regressor, in which NaN marks a missing value. */
  public Covariates with(String name, Values regressor) {
    return with(new Regressor(name, regressor, null, null));
  }

  /**
   * Adds a regressor whose values are categories, which only Auto Forecast can use.
   *
   * @param codes the {@link #code} of each row's category, or NaN
   * @param labels the category that has a code
   */
  public Covariates withCategories(String name, Values codes, DoubleFunction<String> labels) {
    return with(new Regressor(name, codes, labels, null));
  }

  /** Adds a regressor whose values are forecasts themselves, and widen Auto Forecast's bounds. */
  public Covariates withEstimates(String name, Values means, Values standardErrors) {
    return with(new Regressor(name, means, null, standardErrors));
  }

  /** The number that stands for a category in every table: 52 bits of its FNV-1a hash. */
  public static double code(String category) {
    long hash = 0xcbf29ce484222325L;
    for (int i = 0; i < category.length(); i++) {
      hash = (hash ^ category.charAt(i)) * 0x100000001b3L;
    }
    return (double) ((hash ^ (hash >>> 52)) & ((1L << 52) - 1));
  }

  /** Sets the local time of each row from 0, future ones included. A date stands at midnight. */
  public Covariates withTimes(LongFunction<LocalDateTime> localTimes) {
    return new Covariates(columns, localTimes, periods, events);
  }

  /** Sets the {@link #periods}. */
  public Covariates withPeriods(List<Double> rows) {
    boolean rising = true;
    for (int i = 1; i < rows.size(); i++) {
      rising &= rows.get(i - 1) <= rows.get(i);
    }
    return new Covariates(
        columns, times, rising ? List.copyOf(rows) : rows.stream().sorted().toList(), events);
  }

  /** Sets the {@link #events}. */
  public Covariates withEvents(Map<String, List<LocalDate>> dates) {
    Map<String, List<LocalDate>> copy = new TreeMap<>();
    dates.forEach((name, own) -> copy.put(name, List.copyOf(own)));
    return new Covariates(columns, times, periods, Collections.unmodifiableMap(copy));
  }

  /** Changes the values of a regressor, if there is one of this name. */
  public Covariates replacing(String name, UnaryOperator<Values> change) {
    return new Covariates(
        columns.stream()
            .map(
                each ->
                    each.name.equals(name)
                        ? new Regressor(name, change.apply(each.values), each.labels, each.errors)
                        : each)
            .toList(),
        times,
        periods,
        events);
  }

  /** The rows from {@code first} on. */
  public Covariates from(long first) {
    LongFunction<LocalDateTime> all = times;
    UnaryOperator<Values> rest = each -> each.slice(Math.min(first, each.size()), each.size());
    return new Covariates(
        columns.stream()
            .map(
                each ->
                    new Regressor(
                        each.name,
                        rest.apply(each.values),
                        each.labels,
                        each.errors == null ? null : rest.apply(each.errors)))
            .toList(),
        all == null ? null : row -> all.apply(first + row),
        periods,
        events);
  }

  /** The names of the regressors. */
  public List<String> names() {
    return names;
  }

  /** The regressors, in the order of their names. */
  public List<Values> regressors() {
    return regressors;
  }

  /** The category of each code of a regressor; null if it is absent or a number. */
  public @Nullable DoubleFunction<String> labels(String name) {
    return names.contains(name) ? columns.get(names.indexOf(name)).labels : null;
  }

  /** The standard errors of a regressor; null if it is absent or known for certain. */
  public @Nullable Values errors(String name) {
    return names.contains(name) ? columns.get(names.indexOf(name)).errors : null;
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

  /** The past and future dates of each event, by its name. Only Auto Forecast uses them. */
  public Map<String, List<LocalDate>> events() {
    return events;
  }
}
