package org.lsar.core.arma;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.lsar.core.engine.Kernels;

/**
 * A least-squares problem as the R of its QR decomposition. The last column is the target. Rows are
 * added by Householder reflections, so the condition number is never squared.
 */
final class Triangle {
  /** A regressor with no more than this share of its length left depends on earlier ones. */
  private static final double DEPENDENT = 1e-13;

  private final double[][] upper;

  /** A problem with no rows yet. */
  Triangle(int regressors) {
    this(new double[regressors + 1][regressors + 1]);
  }

  /** Takes over a square array whose lower part is zero. */
  Triangle(double[][] upper) {
    this.upper = upper;
  }

  int regressors() {
    return upper.length - 1;
  }

  /** Adds the first {@code count} rows of the columns, and overwrites them. */
  void add(double[][] columns, int count) {
    for (int i = 0; i < upper.length; i++) {
      double[] column = columns[i];
      double below = Kernels.dot(column, 0, column, 0, count);
      if (below < Double.MIN_NORMAL) {
        continue;
      }
      double[] row = upper[i];
      double pivot = -Math.copySign(Math.sqrt(row[i] * row[i] + below), row[i]);
      double first = row[i] - pivot;
      double scale = 1 / (pivot * first);
      for (int j = i + 1; j < upper.length; j++) {
        double factor = scale * (first * row[j] + Kernels.dot(column, 0, columns[j], 0, count));
        row[j] += factor * first;
        Kernels.addScaled(columns[j], factor, column, count);
      }
      row[i] = pivot;
    }
  }

  /**
   * The problem for the regressors from {@code first} on, once the earlier ones are projected out,
   * with {@code penalty} times the squared length of their coefficients added.
   */
  Triangle ridge(int first, double penalty) {
    int count = regressors() - first;
    double[][] corner = new double[count + 1][];
    Arrays.setAll(corner, i -> Arrays.copyOfRange(upper[first + i], first, upper.length));
    double[][] columns = new double[count + 1][count];
    for (int i = 0; i < count; i++) {
      columns[i][i] = Math.sqrt(penalty);
    }
    Triangle ridge = new Triangle(corner);
    ridge.add(columns, count);
    return ridge;
  }

  /** The best coefficients. A dependent regressor gets 0. */
  double[] solve() {
    return complete(new double[0]);
  }

  /** All coefficients, where the last are given and the others are the best beside them. */
  double[] complete(double[] last) {
    double[] solution = new double[regressors()];
    int free = solution.length - last.length;
    System.arraycopy(last, 0, solution, free, last.length);
    for (int i = free - 1; i >= 0; i--) {
      solution[i] = isDependent(i) ? 0 : unexplained(i, solution) / upper[i][i];
    }
    return solution;
  }

  /** How much lower the sum of squares is with these coefficients than with zeros. */
  double gain(double[] coefficients) {
    double gain = 0;
    for (int i = 0; i < coefficients.length; i++) {
      double target = upper[i][coefficients.length];
      double left = unexplained(i, coefficients);
      gain += (target - left) * (target + left);
    }
    return gain;
  }

  /** The residual sum of squares on the first k regressors, for each k from 0. */
  double[] nestedSquares() {
    double[] squares = new double[upper.length];
    double sum = 0;
    for (int k = regressors(); k >= 0; k--) {
      sum += upper[k][regressors()] * upper[k][regressors()];
      squares[k] = sum;
    }
    return squares;
  }

  /** The square roots of the diagonal of σ² (X′X)⁻¹; all NaN if X′X has no inverse. */
  double[] standardErrors(double sigma2) {
    double[] errors = new double[regressors()];
    if (IntStream.range(0, errors.length).anyMatch(this::isDependent)) {
      Arrays.fill(errors, Double.NaN);
      return errors;
    }
    for (int column = 0; column < errors.length; column++) {
      double[] inverse = new double[column + 1];
      for (int i = column; i >= 0; i--) {
        inverse[i] =
            ((i == column ? 1 : 0) - Kernels.dot(upper[i], i + 1, inverse, i + 1, column - i))
                / upper[i][i];
        errors[i] += inverse[i] * inverse[i];
      }
    }
    Arrays.setAll(errors, i -> Math.sqrt(sigma2 * errors[i]));
    return errors;
  }

  private double unexplained(int row, double[] coefficients) {
    return upper[row][coefficients.length]
        - Kernels.dot(upper[row], row, coefficients, row, coefficients.length - row);
  }

  private boolean isDependent(int column) {
    double length = 0;
    for (int i = 0; i <= column; i++) {
      length += upper[i][column] * upper[i][column];
    }
    return Math.abs(upper[column][column]) <= DEPENDENT * Math.sqrt(length);
  }
}
