package org.lsar.core.table;

/**
 * The tables that jobs give. With groups, all but {@link #APPENDED} start with the group columns.
 */
public enum Output {
  /** A row for each group, which ends with its warnings and its error. */
  SUMMARY,
  /** A row for each coefficient. */
  COEFFICIENTS,
  /** A row for each order that was compared. */
  ORDER_PATH,
  /** A row for each scale of a multiscale model. */
  SCALES,
  /** A row for each lag. */
  CORRELATIONS,
  /** A row for each step ahead. */
  FORECAST,
  /** A row for each step ahead, with the errors of a backtest. */
  STEPS,
  /** The same for all groups together, and a last row for all steps. It has no group column. */
  OVERALL,
  /** The columns to add to the input: a row for each of its rows, in their order. */
  APPENDED,
  /** A simulated series. */
  SERIES,
  /** A row for each step of a resampled table. */
  RESAMPLED,
  /** Sums of forecasts over stretches of steps, and over the group columns, which are text here. */
  TOTALS,
  /** A row for each past row and each step ahead, with the parts of its forecast. */
  HISTORY,
  /** A row for each anomaly, strongest first across all groups. */
  EVENTS
}
