package org.lsar.core.auto.distribution;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.lsar.core.internal.pattern.Statistics;
import org.lsar.core.internal.runtime.Limits;
import org.lsar.core.internal.runtime.Normal;
import org.lsar.core.model.Outlook;

/**
 * Joins the distributions of the steps by a Gaussian copula. Each step's normal score is a moving
 * average of past errors, plus one error that all steps share. Not thread-safe.
 */
public final class Paths implements Outlook {
  /** A score is rounded to a tenth, and held within 4 of 0. */
  private static final int PER_UNIT = 10;

  private static final int REACH = 4 * PER_UNIT;
  private static final double[] SHARES =
      IntStream.rangeClosed(-REACH, REACH).mapToDouble(i -> share(i)).toArray();

  private static final double[] CHANCES =
      IntStream.rangeClosed(-REACH, REACH)
          .mapToDouble(i -> share(i + 0.5) - share(i - 0.5))
          .toArray();

  public static final int BYTES_PER_STEP = 200 + Double.BYTES * SHARES.length;

  private final Predictive[] steps;
  private final double[] shared;

  /** The mean response at the lags 0, 1, 2 to 3, 4 to 7 and so on, so that a path costs h log h. */
  private final double[] bands;

  /** For each step, 1 over the standard deviation of its moving average. */
  private final double[] precisions;

  /** For each step, its value at each rounded score; empty until a path is drawn. */
  private double[][] values = {};

  /**
   * Joins some steps.
   *
   * @param response what an error adds to the step at each lag
   * @param shared for each step, the share of its variance that comes from the common error
   */
  public Paths(Predictive[] steps, double[] response, double[] shared) {
    this.steps = steps;
    this.shared = shared;
    bands = new double[band(steps.length - 1) + 1];
    Arrays.setAll(bands, i -> Statistics.mean(response, (1 << i) / 2, 1 << i));
    precisions = new double[steps.length];
    double variance = Double.MIN_NORMAL;
    for (int lag = 0; lag < steps.length; lag++) {
      variance += bands[band(lag)] * bands[band(lag)];
      precisions[lag] = Math.sqrt((1 - shared[lag]) / variance);
    }
  }

  private static int band(int lag) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(lag);
  }

  private static double share(double rounded) {
    return Normal.below(rounded / PER_UNIT);
  }

  @Override
  public double[] mean() {
    return Arrays.stream(steps).mapToDouble(Predictive::mean).toArray();
  }

  @Override
  public double[] quantiles(double share) {
    Limits.requireFraction("quantile", share);
    return Arrays.stream(steps).mapToDouble(step -> step.bound(share)).toArray();
  }

  @Override
  public double[] path(RandomGenerator random) {
    if (values.length == 0) {
      values = Arrays.stream(steps).map(Paths::tabulated).toArray(double[][]::new);
    }
    double common = random.nextGaussian();
    double[] sums = new double[steps.length + 1];
    double[] path = new double[steps.length];
    for (int step = 0; step < path.length; step++) {
      sums[step + 1] = sums[step] + random.nextGaussian();
      double average = 0;
      for (int i = 0; i <= band(step); i++) {
        average +=
            bands[i] * (sums[step + 1 - (1 << i) / 2] - sums[Math.max(0, step + 1 - (1 << i))]);
      }
      double score = average * precisions[step] + Math.sqrt(shared[step]) * common;
      path[step] =
          values[step][
              REACH + (int) Math.max(-REACH, Math.min(REACH, Math.rint(score * PER_UNIT)))];
    }
    return path;
  }

  /** The quantiles, scaled so that the paths have the step's mean. Counts stay whole. */
  private static double[] tabulated(Predictive step) {
    double[] values = Arrays.stream(SHARES).map(step::quantile).toArray();
    double mean = 0;
    for (int i = 0; i < values.length; i++) {
      mean += values[i] * CHANCES[i];
    }
    boolean whole = Arrays.stream(values).allMatch(value -> value == Math.rint(value));
    double factor = values[0] >= 0 && mean > 0 && !whole ? step.mean() / mean : 1;
    return Arrays.stream(values).map(value -> factor * value).toArray();
  }
}
