package org.lsar.core.diagnostics;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.lsar.core.Monitor;
import org.lsar.core.internal.runtime.Normal;

/**
 * The points of a normal Q-Q plot, in rising order. Up to 500 residuals are all there; of more, a
 * selection that is even along the axis and holds both extremes. Immutable.
 */
public final class Quantiles {
  private static final int MAX_POINTS = 500;
  private static final int SORTED_WHOLE = 256;

  private final double[] theoretical;
  private final double[] sample;

  /** Reorders the values, which must all be numbers. */
  Quantiles(double[] values, Monitor monitor) {
    int count = values.length;
    int[] ranks = ranks(count);
    select(values, 0, count, ranks, new SplittableRandom(1), monitor);
    theoretical = Arrays.stream(ranks).mapToDouble(rank -> normalScore(rank, count)).toArray();
    sample = Arrays.stream(ranks).mapToDouble(rank -> values[rank]).toArray();
  }

  /** The standard normal quantile at (i − ½) / m, for the i-th smallest of m residuals. */
  public double[] theoretical() {
    return theoretical.clone();
  }

  /** The residuals at those ranks, in their own unit. */
  public double[] sample() {
    return sample.clone();
  }

  private static double normalScore(int rank, int count) {
    return Normal.twoSided((2.0 * rank + 1 - count) / count);
  }

  private static int[] ranks(int count) {
    if (count <= MAX_POINTS) {
      return IntStream.range(0, count).toArray();
    }
    double lowest = normalScore(0, count);
    return IntStream.range(0, MAX_POINTS)
        .mapToDouble(point -> lowest * (1 - 2.0 * point / (MAX_POINTS - 1)))
        .mapToInt(score -> (int) (count * Normal.below(score)))
        .distinct()
        .toArray();
  }

  /** A quicksort that can be cancelled, and that skips the ranges with none of the ranks. */
  private static void select(
      double[] values, int from, int to, int[] ranks, SplittableRandom pivots, Monitor monitor) {
    int found = Arrays.binarySearch(ranks, from);
    int next = found < 0 ? -found - 1 : found;
    if (next == ranks.length || ranks[next] >= to) {
      return;
    }
    if (to - from <= SORTED_WHOLE) {
      Arrays.sort(values, from, to);
      return;
    }
    monitor.checkCancelled();
    double pivot = values[pivots.nextInt(from, to)];
    int low = from;
    int high = to - 1;
    while (low <= high) {
      if (values[low] < pivot) {
        low++;
      } else if (values[high] > pivot) {
        high--;
      } else {
        double swapped = values[low];
        values[low++] = values[high];
        values[high--] = swapped;
      }
    }
    select(values, from, high + 1, ranks, pivots, monitor);
    select(values, low, to, ranks, pivots, monitor);
  }
}
