package org.lsar.core.internal.hierarchy;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.ConjugateGradient;
import org.apache.commons.math3.linear.RealLinearOperator;
import org.apache.commons.math3.linear.RealVector;

/**
 * Reconciles the forecasts of groups with those of their sums at one step, by weighted least
 * squares.
 *
 * <p>With the groups' means b and variances W, and the sums' means a and variances V, the groups
 * become b + W Aᵀ λ, where A adds them up and (A W Aᵀ + V) λ = a − A b. That system has a row for
 * each sum only, and conjugate gradients solve it with no matrix. Groups that would fall below 0
 * are held there by a primal-dual active set.
 */
public final class Reconciliation {
  private static final double TOLERANCE = 1e-11;
  private static final int MAX_ITERATIONS = 1_000_000;

  /** The active set settles in a few rounds. If it cycles, the last round is cut off at 0. */
  private static final int MAX_ROUNDS = 30;

  /**
   * No sum is taken to be surer than this share of its groups' variances, since sums that are
   * certain may contradict each other.
   */
  private static final double LEAST_VARIANCE = 1e-7;

  /**
   * The forecast of a group.
   *
   * @param variance 0 if it must stay as it is
   * @param floored whether it may not become negative
   */
  public record Part(double mean, double variance, boolean floored) {}

  /** The forecast of the sum of the parts with some indexes. */
  @SuppressWarnings("ArrayRecordComponent")
  public record Sum(int[] members, double mean, double variance) {}

  private Reconciliation() {}

  /** The parts' new means, whose sums are the new totals. */
  public static double[] of(List<Part> parts, List<Sum> sums) {
    double[] start = parts.stream().mapToDouble(Part::mean).toArray();
    double[] weights = parts.stream().mapToDouble(Part::variance).toArray();
    double[] means = start.clone();
    boolean settled = sums.isEmpty();
    for (int round = 0; !settled && round < MAX_ROUNDS; round++) {
      double[] pull = new Equations(sums, weights).pull(start);
      settled = true;
      for (int i = 0; i < means.length; i++) {
        Part part = parts.get(i);
        double free = part.mean + part.variance * pull[i];
        boolean held = part.floored && free < 0;
        double weight = held ? 0 : part.variance;
        settled &= weight == weights[i];
        weights[i] = weight;
        start[i] = held ? 0 : part.mean;
        means[i] = held ? 0 : free;
      }
    }
    return means;
  }

  /** The sum of the values with some indexes. */
  public static double sum(double[] values, int[] members) {
    double sum = 0;
    for (int member : members) {
      sum += values[member];
    }
    return sum;
  }

  /** A W Aᵀ + V, scaled to a diagonal of ones. */
  private static final class Equations extends RealLinearOperator {
    private final List<Sum> sums;
    private final double[] weights;
    private final double[] variances;
    private final double[] scales;

    Equations(List<Sum> sums, double[] weights) {
      this.sums = sums;
      this.weights = weights;
      variances = new double[sums.size()];
      scales = new double[sums.size()];
      for (int j = 0; j < scales.length; j++) {
        double ofParts = sum(weights, sums.get(j).members);
        variances[j] = Math.max(sums.get(j).variance, LEAST_VARIANCE * ofParts);
        double diagonal = ofParts + variances[j];
        scales[j] = diagonal > 0 ? 1 / Math.sqrt(diagonal) : 0;
      }
    }

    /** Aᵀ λ for parts with these means. */
    double[] pull(double[] means) {
      double[] gaps = new double[scales.length];
      Arrays.setAll(gaps, j -> scales[j] * (sums.get(j).mean - sum(means, sums.get(j).members)));
      return spread(
          new ConjugateGradient(MAX_ITERATIONS, TOLERANCE, false)
              .solve(this, new ArrayRealVector(gaps, false)));
    }

    private double[] spread(RealVector scaled) {
      double[] pull = new double[weights.length];
      for (int j = 0; j < scales.length; j++) {
        double own = scales[j] * scaled.getEntry(j);
        for (int member : sums.get(j).members) {
          pull[member] += own;
        }
      }
      return pull;
    }

    @Override
    public RealVector operate(RealVector scaled) {
      double[] moves = spread(scaled);
      Arrays.setAll(moves, i -> weights[i] * moves[i]);
      double[] product = new double[scales.length];
      Arrays.setAll(
          product,
          j ->
              scales[j]
                  * (sum(moves, sums.get(j).members)
                      + variances[j] * scales[j] * scaled.getEntry(j)));
      return new ArrayRealVector(product, false);
    }

    @Override
    public int getRowDimension() {
      return scales.length;
    }

    @Override
    public int getColumnDimension() {
      return scales.length;
    }
  }
}
