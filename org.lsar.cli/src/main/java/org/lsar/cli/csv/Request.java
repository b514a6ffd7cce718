package org.lsar.cli.csv;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lsar.core.table.InputSpec;

/**
 * The columns that a command asks for. Each entry of a list is a name, or several joined by commas.
 *
 * @param values the numeric columns; if there is none, they are found as {@code fallback} says
 * @param regressors further columns, which explain the values
 * @param target a column to read after the values
 * @param groups the columns that tell the series apart
 * @param time the time column, or its parts; if there is none, it is looked for
 * @param ordered whether the rows have times at all; if not, the time column is only kept out of
 *     the values
 * @param model the columns of a model, whose regressors are read as they were for it
 */
public record Request(
    List<String> values,
    Fallback fallback,
    List<String> regressors,
    @Nullable String target,
    List<String> groups,
    List<String> time,
    boolean ordered,
    @Nullable InputSpec model) {
  /** A request that is bound to no model. */
  public Request(
      List<String> values,
      Fallback fallback,
      @Nullable String target,
      List<String> groups,
      List<String> time,
      boolean ordered) {
    this(values, fallback, List.of(), target, groups, time, ordered, null);
  }

  /** This request with other group columns. */
  public Request withGroups(List<String> names) {
    return new Request(values, fallback, regressors, target, names, time, ordered, model);
  }

  /** Whether the rows of a group may share a time. */
  boolean readsEvents() {
    return fallback == Fallback.EVENTS || fallback == Fallback.COUNTED_EVENTS;
  }

  /** This request with other regressors. */
  public Request withRegressors(List<String> names) {
    return new Request(values, fallback, names, target, groups, time, ordered, model);
  }

  /** Which columns to read if none is named. */
  public enum Fallback {
    /** The only one that holds a series. */
    ONE_SERIES,
    /** All that hold one. */
    ALL_SERIES,
    /** The same, in rows that may share a time. */
    EVENTS,
    /** The same, less keys such as "store_id". Without any, each row counts as 1. */
    COUNTED_EVENTS,
    /** All numeric columns, years and counters included. */
    ALL_NUMBERS
  }
}
