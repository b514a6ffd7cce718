package org.lsar.core.model;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** The sums of an outlook over stretches of its steps, with quantiles by Monte Carlo. */
final class PathSums implements Outlook {
  /** With so many paths, a 95% bound is off by about 3% of the distance to the mean. */
  private static final int PATHS = 2000;

  /** A very long horizon gets fewer paths, down to a tenth, to stay within so many steps. */
  private static final int MAX_STEPS = 20_000_000;

  private final Outlook steps;
  private final int[] ends;
  private final double[] mean;

  /** For each stretch of several steps, its sum in each path, ascending. */
  private final double[][] sorted;

  PathSums(Outlook steps, int[] ends) {
    double[] each = steps.mean();
    this.steps = steps;
    this.ends = ends.clone();
    if (IntStream.range(0, ends.length).anyMatch(i -> length(i) < 1 || ends[i] > each.length)) {
      throw new IllegalArgumentException("The ends must rise, and lie within the horizon.");
    }
    mean = added(each);
    int paths = Math.max(PATHS / 10, Math.min(PATHS, MAX_STEPS / each.length));
    sorted = new double[ends.length][];
    Arrays.setAll(sorted, i -> new double[length(i) > 1 ? paths : 0]);
    RandomGenerator random = new SplittableRandom(1);
    for (int path = 0; path < paths && hasStretch(true); path++) {
      double[] sums = path(random);
      for (int i = 0; i < sums.length; i++) {
        if (length(i) > 1) {
          sorted[i][path] = sums[i];
        }
      }
    }
    Arrays.stream(sorted).forEach(Arrays::sort);
  }

  private int length(int stretch) {
    return ends[stretch] - (stretch == 0 ? 0 : ends[stretch - 1]);
  }

  private boolean hasStretch(boolean ofSeveral) {
    return IntStream.range(0, ends.length).anyMatch(i -> length(i) > 1 == ofSeveral);
  }

  private double[] added(double[] values) {
    double[] sums = new double[ends.length];
    for (int i = 0, step = 0; i < ends.length; i++) {
      while (step < ends[i]) {
        sums[i] += values[step++];
      }
    }
    return sums;
  }

  @Override
  public double[] mean() {
    return mean.clone();
  }

  /** A stretch of one step keeps that step's exact quantile. */
  @Override
  public double[] quantiles(double share) {
    double[] exact = hasStretch(false) ? steps.quantiles(share) : mean;
    double[] quantiles = new double[ends.length];
    Arrays.setAll(
        quantiles,
        i -> length(i) > 1 ? sorted[i][(int) (share * sorted[i].length)] : exact[ends[i] - 1]);
    return quantiles;
  }

  @Override
  public double[] path(RandomGenerator random) {
    return added(steps.path(random));
  }
}
