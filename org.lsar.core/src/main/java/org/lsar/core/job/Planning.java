package org.lsar.core.job;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lsar.core.table.Output;

/**
 * What a forecast gives beyond each step's mean, median and bounds.
 *
 * @param quantiles the shares, each of which gets a column in {@link Output#FORECAST} and {@link
 *     Output#TOTALS}
 * @param sumBy the stretches whose sums are the rows of {@link Output#TOTALS}; null for each step
 * @param groupTotals whether that table also sums over the group columns, at every level
 * @param history whether to give {@link Output#HISTORY}
 * @param forecastRegressors whether a regressor that lacks future values is forecast itself
 */
public record Planning(
    List<Double> quantiles,
    @Nullable SumBy sumBy,
    boolean groupTotals,
    boolean history,
    boolean forecastRegressors) {
  public static final Planning NONE = new Planning(List.of(), null, false, false, false);

  /** The stretches of steps that are summed. */
  public enum SumBy {
    WEEK,
    MONTH,
    QUARTER,
    YEAR,
    HORIZON
  }

  /** Whether there is a table of totals. */
  public boolean hasTotals() {
    return sumBy != null || groupTotals;
  }
}
