package org.lsar.core.model;

import java.util.random.RandomGenerator;

/**
 * The joint distribution of one series at the steps 1..h, in the series' own unit. Not thread-safe.
 */
public interface Outlook {
  /** The point forecasts, as {@link Forecast#mean} gives them. */
  double[] mean();

  /** For each step, the value below which a share of its distribution lies. */
  double[] quantiles(double share);

  /** Draws one possible future, whose steps err together as the model's do. */
  double[] path(RandomGenerator random);

  /**
   * The distribution of sums over stretches of steps. Their means are the sums of the means, and
   * their quantiles come from seeded {@link #path}s.
   *
   * @param ends for each stretch, ascending, the number of steps up to its end
   */
  default Outlook sums(int... ends) {
    return new PathSums(this, ends);
  }
}
