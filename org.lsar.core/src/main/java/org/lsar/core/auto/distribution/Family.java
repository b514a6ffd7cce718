package org.lsar.core.auto.distribution;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.distribution.TDistribution;
import org.lsar.core.internal.pattern.Scale;

/**
 * Turns a centre and a variance on the model's scale into a distribution of values: Student's t on
 * that scale, or for a series that is often 0 the negative binomial or the gamma. Not thread-safe.
 */
public final class Family {
  /** Below this median, the quantiles of a series of whole numbers are whole. */
  private static final double SMALL_COUNT = 50;

  /**
   * The quantiles of t by its degrees of freedom and the share. All series ask for the same few.
   */
  private static final Map<List<Double>, Double> STANDARD = new ConcurrentHashMap<>();

  private final Scale scale;
  private final Noise noise;
  private final Support support;

  public Family(Scale scale, Noise noise, Support support) {
    this.scale = scale;
    this.noise = noise;
    this.support = support;
  }

  /**
   * The mean value. It lies above the median by what the noise adds once the scale is undone. That
   * noise grows with the step, but not beyond what the series has shown around its trend.
   */
  public double mean(double centre, double growth) {
    double variance =
        Math.min(noise.variance() * growth, Math.max(noise.variance(), noise.spread()));
    double mean = scale.undo(centre);
    if (scale.power() == Scale.LOGS) {
      mean *= Math.exp(Math.min(1.5, noise.skew() * variance / 2));
    } else if (scale.power() == Scale.ROOTS && centre > 0) {
      mean += scale.unit() * Math.min(variance, 2 * centre * centre);
    }
    // Sporadic sales never cease for certain.
    double least = support.sparse() ? scale.undo(noise.level()) / 100 : 0;
    return support.floored() ? Math.max(Math.max(0, least), mean) : mean;
  }

  /** The variance in the series' own unit, to first order. That of counts follows their mean. */
  public double variance(double centre, double variance) {
    return support.sparse() && noise.level() > 0
        ? variance * Math.pow(scale.unit(), 2) * Math.max(0.1, centre / noise.level())
        : variance * Math.pow(scale.slope(centre), 2);
  }

  public Predictive at(double centre, double growth, double variance) {
    double mean = mean(centre, growth);
    if (support.sparse() && support.floored()) {
      // Sales may come back even where their mean has fallen to nothing.
      double least = scale.undo(noise.level()) / 10;
      double rate = Math.max(mean, least);
      double own = variance(centre, variance);
      return Predictive.of(
          mean, (support.whole() ? amounts(rate, own) : sporadic(rate, own))::quantile);
    }
    double middle = support.floored() ? Math.max(centre, scale.apply(0)) : centre;
    double spread = Math.sqrt(variance);
    boolean rounded = support.whole() && Math.abs(scale.undo(middle)) < SMALL_COUNT;
    return Predictive.of(
        mean,
        share -> {
          double value = away(middle, spread * noise.leaning(standardQuantile(share)));

          return Math.max(
              support.floored() ? 0 : Double.NEGATIVE_INFINITY,
              rounded ? whole(value, scale.undo(middle), share) : value);
        });
  }

  /** The nearest count, but a bound that lies off the median is never rounded back onto it. */
  private static double whole(double value, double median, double share) {
    double count = Math.rint(value);
    boolean swallowed = count == Math.rint(median) && Math.abs(value - count) > 1e-6;
    return swallowed && Math.abs(share - 0.5) > 0.4 ? count + Math.signum(share - 0.5) : count;
  }

  /**
   * The value at a distance from the centre. Bounds on logs would be too lopsided, and are drawn on
   * roots.
   */
  private double away(double centre, double distance) {
    double median = scale.undo(centre);
    if (scale.power() > Scale.LOGS || !(median > 0)) {

      return scale.undo(centre + distance);
    }
    return median * Math.pow(Math.max(0, 1 + distance * scale.slope(centre) / median / 2), 2);
  }

  /** Amounts that come as the events of a Poisson process, whose rate follows their mean. */
  private Predictive sporadic(double mean, double variance) {
    double none =
        Math.pow(support.zeros(), mean / Math.max(scale.undo(noise.level()), Double.MIN_NORMAL));
    double size = mean / (1 - none);
    double ofSize = variance / (1 - none) - none * size * size;
    return Predictive.gamma(size, Math.max(ofSize, size * size / 4)).orZero(none);
  }

  /** A distribution of amounts that cannot be negative, by its moments. */
  public Predictive amounts(double mean, double variance) {
    return support.whole() && (support.sparse() || variance > mean)
        ? Predictive.counts(mean, variance)
        : Predictive.gamma(mean, variance);
  }

  private double standardQuantile(double share) {
    if (STANDARD.size() > 10_000) {
      STANDARD.clear();
    }
    return share == 0.5
        ? 0
        : STANDARD.computeIfAbsent(
            List.of(noise.freedom(), share),
            key -> new TDistribution(null, noise.freedom()).inverseCumulativeProbability(share));
  }
}
