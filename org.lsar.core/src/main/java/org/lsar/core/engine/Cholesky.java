package org.lsar.core.engine;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import org.lsar.core.Monitor;

/**
 * Factors a Gram matrix as L L′, in plain or in wide arithmetic. Matrices are the rows of their
 * lower triangle, and the factor overwrites them.
 */
final class Cholesky {
  /** Plain arithmetic loses about this factor of its 16 digits, so half of them remain. */
  private static final double MAX_PLAIN_CONDITION = 1e7;

  private static final int INVERSE_ITERATIONS = 3;

  private Cholesky() {}

  /**
   * The plain factor, or empty if it cannot be trusted.
   *
   * @param energy the size of the sums behind the entries, to which their rounding is proportional
   */
  static Optional<double[][]> plain(double[][] matrix, double energy, Monitor monitor) {
    double smallestTrusted = energy / MAX_PLAIN_CONDITION;
    for (int i = 0; i < matrix.length; i++) {
      monitor.checkCancelled();
      double[] row = matrix[i];
      for (int j = 0; j < i; j++) {
        row[j] = (row[j] - Kernels.dot(row, 0, matrix[j], 0, j)) / matrix[j][j];
      }
      double pivot = row[i] - Kernels.dot(row, 0, row, 0, i);
      if (!(pivot > smallestTrusted)) {
        return Optional.empty();
      }
      row[i] = Math.sqrt(pivot);
    }
    // Pivots alone can all look harmless when the matrix is nearly singular.
    return smallestEigenvalue(matrix) > smallestTrusted ? Optional.of(matrix) : Optional.empty();
  }

  private static double smallestEigenvalue(double[][] factor) {
    double[] vector = new double[factor.length];
    SplittableRandom start = new SplittableRandom(1);
    Arrays.setAll(vector, i -> start.nextDouble() - 0.5);
    double growth = Math.sqrt(Kernels.dot(vector, 0, vector, 0, vector.length));
    for (int iteration = 0; iteration < INVERSE_ITERATIONS; iteration++) {
      for (int i = 0; i < vector.length; i++) {
        vector[i] /= growth;
      }
      solveLower(factor, vector);
      solveUpper(factor, vector);
      growth = Math.sqrt(Kernels.dot(vector, 0, vector, 0, vector.length));
    }
    return 1 / growth;
  }

  /**
   * The factor of a wide matrix, rounded to doubles: as accurate as the R of a QR decomposition. A
   * variable whose pivot is at most {@code negligible} depends on earlier ones and gets a column of
   * zeros; the last pivot is kept however small.
   */
  static double[][] wide(WideVector[] matrix, double negligible, Monitor monitor) {
    double[][] factor = new double[matrix.length][];
    WideSum sum = new WideSum();
    for (int i = 0; i < matrix.length; i++) {
      monitor.checkCancelled();
      WideVector row = matrix[i];
      for (int j = 0; j <= i; j++) {
        WideVector other = matrix[j];
        sum.set(-row.high[j], -row.low[j]).addDot(row.high, 0, other.high, 0, j);
        sum.add(
            Kernels.dot(row.high, 0, other.low, 0, j), Kernels.dot(row.low, 0, other.high, 0, j));
        sum.set(-sum.high(), -sum.low());
        if (j < i && other.high[j] > 0) {
          sum.divide(other.high[j], other.low[j]);
        } else if (j == i && sum.high() > (i == matrix.length - 1 ? 0 : negligible)) {
          sum.squareRoot();
        } else {
          sum.set(0, 0);
        }
        row.store(j, sum);
      }
      factor[i] = row.high;
    }
    return factor;
  }

  /** Overwrites b with L⁻¹ b, for the leading block of b's size. Dependent variables get 0. */
  static void solveLower(double[][] factor, double[] b) {
    for (int i = 0; i < b.length; i++) {
      double pivot = factor[i][i];
      b[i] = pivot == 0 ? 0 : (b[i] - Kernels.dot(factor[i], 0, b, 0, i)) / pivot;
    }
  }

  /** Overwrites b with L′⁻¹ b, likewise. */
  static void solveUpper(double[][] factor, double[] b) {
    for (int i = b.length - 1; i >= 0; i--) {
      double pivot = factor[i][i];
      b[i] = pivot == 0 ? 0 : b[i] / pivot;
      Kernels.addScaled(b, -b[i], factor[i], i);
    }
  }
}
