package org.lsar.core.prepare;

import java.util.Optional;
import org.lsar.core.series.Values;

/**
 * One value that holds so much of a series' variance that least squares describes little else.
 *
 * @param rowName as messages name its row; after differences, the row at which the jump ends
 * @param share of the sum of squared deviations from the mean
 */
public record Outlier(String rowName, double share) {
  /** Below a half, since a difference makes two values of one spike. */
  private static final double LEAST_SHARE = 0.25;

  /** In standard deviations of the other values. Any value of a short series has a large share. */
  private static final double LEAST_DISTANCE = 10;

  /**
   * Reads the values, which are the last of the levels or their differences, only to name a row.
   */
  static Optional<Outlier> of(Values values, Extent extent, Levels levels) {
    double farthest = extent.farthest();
    double distance = farthest - extent.mean();
    double own = distance * distance * extent.count() / (extent.count() - 1);
    double share = Math.min(1, own / extent.squares());
    boolean far = share * (extent.count() - 2) > LEAST_DISTANCE * LEAST_DISTANCE * (1 - share);
    if (!(share > LEAST_SHARE && far)) {
      return Optional.empty();
    }
    long index = Scan.next(values, 0, value -> value == farthest);
    long lost = levels.values().size() - values.size();
    return Optional.of(new Outlier(levels.rowName(index + lost), share));
  }
}
