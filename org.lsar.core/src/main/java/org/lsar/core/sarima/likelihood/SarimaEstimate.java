package org.lsar.core.sarima.likelihood;

import java.util.Arrays;
import org.lsar.core.Monitor;
import org.lsar.core.internal.linalg.Cholesky;
import org.lsar.core.internal.linalg.Kernels;

/** Coefficients with their likelihood. */
public record SarimaEstimate(SarimaTerms terms, Likelihood.Value value) {
  private static final double DIFFERENCE = 1e-4;

  public SarimaOrders orders() {
    return terms.orders();
  }

  /** The free coefficients, without σ². */
  public int parameters() {
    return orders().termCount() + value.regressionRank();
  }

  /** Akaike's criterion, corrected for short series; infinite if the rows are too few for it. */
  public double aicc() {
    int count = parameters() + 1;
    int spare = value.rows() - count - 1;
    return spare > 0
        ? -2 * value.logLikelihood() + 2.0 * count * value.rows() / spare
        : Double.POSITIVE_INFINITY;
  }

  /**
   * The standard errors of the terms and then of the regression, from the curvature of the
   * likelihood. Those of the terms are NaN where it does not curve down in every direction.
   */
  public double[] standardErrors(Likelihood likelihood) {
    int count = orders().termCount();
    double[] variances = value.regressionVariances();
    double[][] information = new double[count][];
    double[][] slopes = new double[variances.length][count];
    double[] bends = new double[count];
    for (int i = 0; i < count; i++) {
      Likelihood.Value above = moved(likelihood, i, i, DIFFERENCE);
      Likelihood.Value below = moved(likelihood, i, i, -DIFFERENCE);
      bends[i] = bend(above, below);
      information[i] = new double[i + 1];
      information[i][i] = bends[i];
      for (int j = 0; j < i; j++) {
        double both =
            bend(moved(likelihood, i, j, DIFFERENCE), moved(likelihood, i, j, -DIFFERENCE));
        information[i][j] = (both - bends[i] - bends[j]) / 2;
      }
      for (int k = 0; k < variances.length; k++) {
        slopes[k][i] = (above.regression()[k] - below.regression()[k]) / (2 * DIFFERENCE);
      }
    }
    boolean curved =
        Arrays.stream(bends).allMatch(Double::isFinite)
            && Cholesky.factor(information, j -> 0, Monitor.NONE);
    double[] errors = new double[count + variances.length];
    for (int i = 0; i < count; i++) {
      double[] unit = new double[count];
      unit[i] = 1;
      errors[i] = curved ? Math.sqrt(variance(information, unit)) : Double.NaN;
    }
    for (int k = 0; k < variances.length; k++) {
      double inherited = curved ? variance(information, slopes[k]) : 0;
      errors[count + k] = value.isEstimated(k) ? Math.sqrt(variances[k] + inherited) : Double.NaN;
    }
    return errors;
  }

  private Likelihood.Value moved(Likelihood likelihood, int one, int other, double by) {
    double[] values = terms.values();
    values[one] += by;
    values[other] += other == one ? 0 : by;
    return likelihood.at(new SarimaTerms(orders(), values));
  }

  private double bend(Likelihood.Value above, Likelihood.Value below) {
    return (2 * value.logLikelihood() - above.logLikelihood() - below.logLikelihood())
        / (DIFFERENCE * DIFFERENCE);
  }

  /** The variance of a weighted sum of the terms, given the factor of their information. */
  private static double variance(double[][] factor, double[] weights) {
    Cholesky.solveLower(factor, weights);
    return Kernels.dot(weights, 0, weights, 0, weights.length);
  }
}
