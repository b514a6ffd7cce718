package org.lsar.core.job;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lsar.core.BadInputException;
import org.lsar.core.table.Column;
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

  private static final String EXAMPLE =
      " Give shares with a decimal point, such as 0.1, 0.9 for 10% and 90%.";

  /** The stretches of steps that are summed. */
  public enum SumBy {
    WEEK,
    MONTH,
    QUARTER,
    YEAR,
    HORIZON
  }

  /** Refuses a quantile that is no share, or is asked for twice. */
  public Planning {
    quantiles = List.copyOf(quantiles);
    Set<Double> seen = new HashSet<>();
    for (double share : quantiles) {
      if (!(share > 0 && share < 1)) {
        throw new BadInputException(
            "The quantile " + text(share) + " does not lie strictly between 0 and 1." + EXAMPLE);
      }
      if (!seen.add(share)) {
        throw new BadInputException(
            "The quantile " + text(share) + " is given twice. Give each one once.");
      }
    }
  }

  /** The checked quantiles in a text such as "0.1, 0.9". A blank text has none. */
  public static List<Double> parseQuantiles(String text) {
    List<Double> shares = new ArrayList<>();
    for (String word : text.split("[,;\\s]+", -1)) {
      try {
        if (!word.isEmpty()) {
          shares.add(new BigDecimal(word).doubleValue());
        }
      } catch (NumberFormatException e) {
        throw new BadInputException("The quantile \"" + word + "\" is no number." + EXAMPLE, e);
      }
    }
    return new Planning(shares, null, false, false, false).quantiles;
  }

  private static String text(double share) {
    return Double.isFinite(share)
        ? BigDecimal.valueOf(share).stripTrailingZeros().toPlainString()
        : Double.toString(share);
  }

  /** A column for each quantile, such as "Quantile 0.1". */
  public List<Column> quantileColumns() {
    return quantiles.stream().map(share -> Column.number("Quantile " + text(share))).toList();
  }

  /** Whether there is a table of totals. */
  public boolean hasTotals() {
    return sumBy != null || groupTotals;
  }
}
