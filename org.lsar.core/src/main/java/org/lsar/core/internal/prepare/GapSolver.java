package org.lsar.core.internal.prepare;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.lsar.core.internal.linalg.Kernels;
import org.lsar.core.series.Values;

/**
 * The distribution of a stretch's missing values, given its known ones and an autoregression. The
 * inverse covariance Q of an autoregression is a band matrix (Siddiqui 1958). Its block for the
 * missing rows is their inverse covariance, so one Cholesky factor gives their mean and a draw.
 */
public final class GapSolver {
  /** Keeps long gaps in very smooth series solvable, by a slight pull toward the straight line. */
  private static final double RIDGE = 1e-13;

  /** One-step errors are sampled so that they cost about this many products for each row. */
  private static final int PRODUCTS_PER_ROW = 32;

  private final double[] filter;
  private final double centre;
  private final int order;

  /** A stretch with each missing value replaced by its expectation, and by a draw. */
  static final class Filled {
    final double[] expected;
    final double[] drawn;

    private Filled(double[] straight) {
      expected = straight;
      drawn = straight.clone();
    }
  }

  /** Takes the weights, newest value first, whose sum over centred values is a one-step error. */
  GapSolver(double[] filter, double centre) {
    this.filter = filter;
    this.centre = centre;
    order = filter.length - 1;
  }

  /** A copy of a stretch with the expectations in its gaps, for a filter of values around 0. */
  public static double[] expected(double[] filter, double[] stretch) {
    return new GapSolver(filter, 0).fill(stretch, 0).expected;
  }

  /** The rows on either side that bear directly on a missing value. */
  int order() {
    return order;
  }

  /** A copy of a stretch with straight lines in its gaps. */
  static double[] straight(double[] stretch) {
    return Views.interpolated(Values.of(stretch)).copy(0, stretch.length);
  }

  /**
   * Fills a stretch that begins and ends with a value. One that is too short for the model gets
   * straight lines.
   *
   * @param seed row i draws from {@code seed + i}, so that overlapping stretches can agree
   */
  Filled fill(double[] stretch, long seed) {
    Filled filled = new Filled(straight(stretch));
    int[] missing =
        IntStream.range(0, stretch.length).filter(row -> Double.isNaN(stretch[row])).toArray();
    if (missing.length == 0 || stretch.length <= order + 1) {
      return filled;
    }
    double[] centred = new double[stretch.length];
    Arrays.setAll(centred, row -> filled.expected[row] - centre);
    double[] corrections = new double[missing.length];
    double[][] factor = factor(centred, missing, corrections);
    double[] noise = new double[missing.length];
    Arrays.setAll(noise, i -> new SplittableRandom(seed + missing[i]).nextGaussian());
    solveUpper(factor, corrections);
    solveUpper(factor, noise);
    for (int i = 0; i < missing.length; i++) {
      centred[missing[i]] += corrections[i];
      filled.expected[missing[i]] += corrections[i];
    }
    double sigma = sigma(centred, missing.length);
    for (int i = 0; i < missing.length; i++) {
      filled.drawn[missing[i]] = filled.expected[missing[i]] + sigma * noise[i];
    }
    return filled;
  }

  /**
   * The Cholesky factor L of the missing rows' block, each row from its first entry within the
   * band. It also sets {@code solved} to −L⁻¹ times those rows of Q x.
   */
  private double[][] factor(double[] centred, int[] missing, double[] solved) {
    int size = centred.length;
    double[] reversed = Kernels.reversed(filter, filter.length);
    double ridge = RIDGE * Kernels.dot(filter, 0, filter, 0, filter.length);
    // Entry order + k is Q(row, row + k). It changes only in the first and last rows.
    double[] band = new double[2 * order + 1];
    double[][] factor = new double[missing.length][];
    for (int row = 0, i = 0, first = 0; i < missing.length; row++) {
      if (row <= order) {
        addScaled(band, order - row, filter[row], filter);
      }
      if (size - row <= order) {
        addScaled(band, size - row, -filter[size - row], reversed);
      }
      if (row == missing[i]) {
        while (row - missing[first] > order) {
          first++;
        }
        double[] entries = new double[i - first + 1];
        for (int j = 0; j < entries.length; j++) {
          entries[j] = band[order - row + missing[first + j]];
        }
        factor[i] = entries;
        eliminate(factor, i, ridge);
        int from = Math.max(0, row - order);
        int length = Math.min(size, row + order + 1) - from;
        double pull = Kernels.dot(band, order - row + from, centred, from, length);
        solved[i] =
            (-pull - Kernels.dot(entries, 0, solved, first, i - first)) / entries[i - first];
        i++;
      }
    }
    return factor;
  }

  private static void addScaled(double[] band, int offset, double factor, double[] weights) {
    for (int k = 0; k < weights.length; k++) {
      band[offset + k] += factor * weights[k];
    }
  }

  private static void eliminate(double[][] factor, int row, double ridge) {
    double[] entries = factor[row];
    int last = entries.length - 1;
    for (int j = 0; j < last; j++) {
      double[] above = factor[row - last + j];
      int diagonal = above.length - 1;
      entries[j] = (entries[j] - Kernels.dot(entries, 0, above, diagonal - j, j)) / above[diagonal];
    }
    double pivot = entries[last] + ridge - Kernels.dot(entries, 0, entries, 0, last);
    // A pivot that rounding has spoiled leaves its value on the straight line.
    entries[last] = pivot > ridge / 2 ? Math.sqrt(pivot) : Double.POSITIVE_INFINITY;
  }

  private static void solveUpper(double[][] factor, double[] b) {
    for (int i = b.length - 1; i >= 0; i--) {
      int last = factor[i].length - 1;
      b[i] /= factor[i][last];
      for (int j = 0; j < last; j++) {
        b[i - last + j] -= factor[i][j] * b[i];
      }
    }
  }

  /** The stretch's own σ. Each expectation takes one degree of freedom from its errors. */
  private double sigma(double[] centred, int missing) {
    double[] weights = Kernels.reversed(filter, filter.length);
    double squares = 0;
    int count = 0;
    for (int row = 0; row + order < centred.length; row += 1 + order / PRODUCTS_PER_ROW) {
      double error = Kernels.dot(weights, 0, centred, row, weights.length);
      squares += error * error;
      count++;
    }
    return Math.sqrt(squares / count * centred.length / (centred.length - missing));
  }
}
