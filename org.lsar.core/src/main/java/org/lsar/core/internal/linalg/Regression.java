package org.lsar.core.internal.linalg;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.lsar.core.Monitor;

/**
 * A {@link Ridge} regression of the last number of some weighted rows on the others. When a few
 * weights change, only those rows are summed again. Nobody may change the arrays.
 */
public final class Regression {
  /** A sum of squares that is cut to less than this share of itself has lost too many digits. */
  private static final double LEAST_LEFT = 1e-6;

  /** The groups of columns and the evidence that they need, as {@link Ridge#fit} takes them. */
  @SuppressWarnings("ArrayRecordComponent")
  public record Prior(int[] groups, double[] trusts, double doubt) {}

  private final double[][] rows;
  private final double[] weights;
  private final double count;
  private final Prior prior;
  private final double[][] gram;
  private final Ridge fit;

  /**
   * Sums the rows and fits them.
   *
   * @param count the number of independent rows that they stand for
   */
  public Regression(double[][] rows, double[] weights, double count, Prior prior, Monitor monitor) {
    this(rows, weights, count, prior, Ridge.gram(rows, weights, monitor), monitor);
  }

  private Regression(
      double[][] rows,
      double[] weights,
      double count,
      Prior prior,
      double[][] gram,
      Monitor monitor) {
    this.rows = rows;
    this.weights = weights;
    this.count = count;
    this.prior = prior;
    this.gram = gram;
    fit = Ridge.fit(gram, prior.groups, prior.trusts, Math.max(1, count), prior.doubt, monitor);
  }

  public Ridge fit() {
    return fit;
  }

  /** The same with other weights, which stand for as many rows. */
  public Regression withWeights(double[] others, Monitor monitor) {
    return changed(others, count, monitor);
  }

  /** The same without so many of the last rows. */
  public Regression withoutLast(int dropped, Monitor monitor) {
    double[] left = weights.clone();
    Arrays.fill(left, Math.max(0, left.length - dropped), left.length, 0);
    double sum = Kernels.sum(weights);
    return changed(left, sum > 0 ? count * Kernels.sum(left) / sum : 0, monitor);
  }

  private Regression changed(double[] others, double standFor, Monitor monitor) {
    double[] changes = others.clone();
    Kernels.addScaled(changes, -1, weights, changes.length);
    double[][] sums = Ridge.gram(rows, changes, monitor);
    Ridge.add(sums, gram);
    return IntStream.range(0, gram.length).allMatch(i -> sums[i][i] >= LEAST_LEFT * gram[i][i])
        ? new Regression(rows, others, standFor, prior, sums, monitor)
        : new Regression(rows, others, standFor, prior, monitor);
  }
}
