package org.lsar.core.internal.linalg;

import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.lsar.core.Monitor;

/**
 * Factors a Gram matrix as L L′, in plain or in wide arithmetic. Matrices are the rows of their
 * lower triangle, and the factor overwrites them.
 */
public final class Cholesky {
  /** Plain arithmetic loses about this factor of its 16 digits, so half of them remain. */
  private static final double MAX_PLAIN_CONDITION = 1e7;

  private static final int INVERSE_ITERATIONS = 3;

  /** Rows that are finished together, while they stay in the cache. */
  private static final int PANEL = 32;

  private static final double GOLDEN_RATIO = 0.6180339887498949;

  private Cholesky() {}

  /**
   * The plain factor, or empty if it cannot be trusted.
   *
   * @param energy the size of the sums behind the entries, to which their rounding is proportional
   */
  public static Optional<double[][]> plain(double[][] matrix, double energy, Monitor monitor) {
    return factor(matrix, energy / MAX_PLAIN_CONDITION, null, monitor)
        ? ifTrusted(matrix, energy)
        : Optional.empty();
  }

  /** The same for a factor that is given, whose pivots may be NaN. */
  public static Optional<double[][]> ifTrusted(double[][] factor, double energy) {
    double smallestTrusted = energy / MAX_PLAIN_CONDITION;
    for (int i = 0; i < factor.length; i++) {
      if (!(factor[i][i] * factor[i][i] > smallestTrusted)) {
        return Optional.empty();
      }
    }
    // Pivots alone can all look harmless when the matrix is nearly singular.
    return eigenvalueBound(factor) > smallestTrusted || smallestEigenvalue(factor) > smallestTrusted
        ? Optional.of(factor)
        : Optional.empty();
  }

  /**
   * Factors in plain arithmetic. A variable whose pivot is at most its {@code negligible} one
   * depends on earlier variables, and gets a column of zeros.
   *
   * @return whether all variables are independent
   */
  public static boolean factor(double[][] matrix, IntToDoubleFunction negligible, Monitor monitor) {
    return factor(matrix, 0, negligible, monitor);
  }

  private static boolean factor(
      double[][] matrix, double least, @Nullable IntToDoubleFunction own, Monitor monitor) {
    boolean independent = true;
    for (int first = 0; first < matrix.length; first += PANEL) {
      monitor.checkCancelled();
      int end = Math.min(matrix.length, first + PANEL);
      for (int j = 0; j < end; j++) {
        double[] above = matrix[j];
        if (j >= first) {
          double pivot = above[j] - Kernels.dot(above, 0, above, 0, j);
          above[j] = pivot > (own == null ? least : own.applyAsDouble(j)) ? Math.sqrt(pivot) : 0;
          independent &= above[j] > 0;
        }
        eliminate(matrix, j, Math.max(first, j + 1), end);
      }
    }
    return independent;
  }

  /** Finishes column j in the rows {@code from..to}, four at a time so that they share loads. */
  private static void eliminate(double[][] matrix, int j, int from, int to) {
    double[] above = matrix[j];
    double inverse = above[j] == 0 ? 0 : 1 / above[j];
    int i = from;
    for (; i + 3 < to; i += 4) {
      double[] a = matrix[i];
      double[] b = matrix[i + 1];
      double[] c = matrix[i + 2];
      double[] d = matrix[i + 3];
      double sumA = 0;
      double sumB = 0;
      double sumC = 0;
      double sumD = 0;
      for (int k = 0; k < j; k++) {
        sumA += a[k] * above[k];
        sumB += b[k] * above[k];
        sumC += c[k] * above[k];
        sumD += d[k] * above[k];
      }
      a[j] = (a[j] - sumA) * inverse;
      b[j] = (b[j] - sumB) * inverse;
      c[j] = (c[j] - sumC) * inverse;
      d[j] = (d[j] - sumD) * inverse;
    }
    for (; i < to; i++) {
      matrix[i][j] = (matrix[i][j] - Kernels.dot(matrix[i], 0, above, 0, j)) * inverse;
    }
  }

  /** A quick lower bound, from the largest sum that a row of L⁻¹ can have if no sign cancels. */
  private static double eigenvalueBound(double[][] factor) {
    double[] rowSums = new double[factor.length];
    double sumOfSquares = 0;
    for (int i = 0; i < factor.length; i++) {
      double[] row = factor[i];
      double sum = 1;
      for (int j = 0; j < i; j++) {
        sum += Math.abs(row[j]) * rowSums[j];
      }
      rowSums[i] = sum / row[i];
      sumOfSquares += rowSums[i] * rowSums[i];
    }
    return 1 / sumOfSquares;
  }

  private static double smallestEigenvalue(double[][] factor) {
    double[] vector = new double[factor.length];
    // A chirp holds every frequency, so no eigenvector of a lag matrix is orthogonal to it.
    for (int i = 0; i < vector.length; i++) {
      double phase = GOLDEN_RATIO * (i + 1) * (i + 1);
      vector[i] = phase - Math.rint(phase);
    }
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
  public static double[][] wide(WideVector[] matrix, double negligible, Monitor monitor) {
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
  public static void solveLower(double[][] factor, double[] b) {
    for (int i = 0; i < b.length; i++) {
      double pivot = factor[i][i];
      b[i] = pivot == 0 ? 0 : (b[i] - Kernels.dot(factor[i], 0, b, 0, i)) / pivot;
    }
  }

  /** Overwrites b with L′⁻¹ b, likewise. */
  public static void solveUpper(double[][] factor, double[] b) {
    for (int i = b.length - 1; i >= 0; i--) {
      double pivot = factor[i][i];
      b[i] = pivot == 0 ? 0 : b[i] / pivot;
      Kernels.addScaled(b, -b[i], factor[i], i);
    }
  }
}
