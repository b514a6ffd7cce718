package org.lsar.core.job;

import org.jspecify.annotations.Nullable;
import org.lsar.core.Monitor;
import org.lsar.core.store.ModelSet;

/** Adds the totals over the group columns to a forecast. */
final class GroupTotals {
  private GroupTotals() {}

  /**
   * The result with its totals at every level.
   *
   * @param groups the forecasts of the groups, whose table of totals has each group's own rows
   * @param history the rows that the forecasts follow; null if only the models are at hand
   * @param job the one that made the forecasts
   */
  static Result added(
      Result groups, ModelSet models, @Nullable Input history, ForecastJob job, Monitor monitor) {
    throw new UnsupportedOperationException();
  }
}
