package org.lsar.core.auto.distribution;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.distribution.GammaDistribution;

/** The distribution of one future value, in the series' own unit. */
public interface Predictive {
  double mean();

  /** The value below which a share of the distribution lies. */
  double quantile(double share);

  /** A value that is certain. */
  static Predictive of(double value) {
    return of(value, share -> value);
  }

  static Predictive of(double mean, DoubleUnaryOperator quantiles) {
    return new Predictive() {
      @Override
      public double mean() {
        return mean;
      }

      @Override
      public double quantile(double share) {
        return quantiles.applyAsDouble(share);
      }
    };
  }

  /** The gamma distribution, for amounts that cannot be negative and may be very skewed. */
  static Predictive gamma(double mean, double variance) {
    double shape = mean * mean / variance;
    if (!(mean > 0 && shape < 1e9)) {
      return of(Math.max(0, mean));
    }
    return of(
        mean,
        share ->
            mean
                * new GammaDistribution(null, shape, 1 / shape)
                    .inverseCumulativeProbability(share));
  }

  /**
   * The negative binomial distribution, or the Poisson if the variance is no larger than the mean.
   */
  static Predictive counts(double mean, double variance) {
    double excess = Math.max(1e-9, variance / mean - 1);
    if (!(mean > 0 && mean < 200 && excess < 1000)) {
      Predictive smooth = gamma(mean, variance);
      return of(smooth.mean(), share -> Math.rint(smooth.quantile(share)));
    }
    return of(
        mean,
        share -> {
          double chance = Math.exp(-mean / excess * Math.log1p(excess));
          int count = 0;
          for (double sum = chance; sum < share && chance > 0; sum += chance) {
            chance *= (mean + count * excess) / (1 + excess) / (count + 1);
            count++;
          }
          return count;
        });
  }

  /** This distribution, but with a chance of being 0 instead. */
  default Predictive orZero(double chance) {
    return chance == 0
        ? this
        : of(
            (1 - chance) * mean(),
            share -> share <= chance ? 0 : quantile((share - chance) / (1 - chance)));
  }

  /** This distribution with all that lies above a limit moved onto it. */
  default Predictive atMost(double limit) {
    if (limit == Double.POSITIVE_INFINITY) {
      return this;
    }
    int points = 40;
    double excess = 0;
    for (int i = 0; i < points; i++) {
      excess += Math.max(0, quantile((i + 0.5) / points) - limit) / points;
    }
    return of(Math.min(limit, mean() - excess), share -> Math.min(limit, quantile(share)));
  }

  /**
   * A quantile as it is shown. Those from 5% and 95% outwards hold the mean, however skewed the
   * distribution is, and stay whole where they were.
   */
  default double bound(double share) {
    double value = quantile(share);
    double side = Math.signum(share - 0.5);
    if (Math.abs(share - 0.5) < 0.45 - 1e-9 || side * (value - mean()) >= 0) {
      return value;
    }
    boolean whole =
        value == Math.rint(value) && Math.abs(value - mean()) > 1e-9 * Math.max(1, Math.abs(value));
    return whole ? side * Math.ceil(side * mean()) : mean();
  }

  default Predictive plus(double amount) {
    return of(mean() + amount, share -> quantile(share) + amount);
  }
}
