package org.lsar.core.amvar;

import static org.junit.Assert.assertEquals;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.lsar.core.testing.Closeness;

/** Equation 4.1 by a QR decomposition of the explicit design matrix, on its complete rows. */
final class NaiveAmvar {
  final double[][][] alpha;
  final double[][][] errors;
  final double[][] covariance;
  final int rows;

  NaiveAmvar(int[] scales, double[]... columns) {
    int width = columns.length;
    int lags = scales[scales.length - 1];
    double[][] centred = new double[width][];
    for (int i = 0; i < width; i++) {
      double mean = Arrays.stream(columns[i]).filter(Double::isFinite).average().orElseThrow();
      centred[i] = Tables.map(columns[i], value -> value - mean);
    }
    int[] used =
        IntStream.range(lags, columns[0].length)
            .filter(
                t ->
                    Arrays.stream(Tables.flat(Tables.rows(columns, t - lags, t + 1)))
                        .allMatch(Double::isFinite))
            .toArray();
    rows = used.length;
    double[][] design = new double[rows][scales.length * width];
    for (int row = 0; row < rows; row++) {
      int t = used[row];
      Arrays.setAll(
          design[row],
          j -> Arrays.stream(centred[j % width], t - scales[j / width], t).average().orElseThrow());
    }
    alpha = new double[scales.length][width][width];
    errors = new double[scales.length][width][width];
    double[][] residuals = new double[width][];
    for (int i = 0; i < width; i++) {
      double[] column = centred[i];
      OLSMultipleLinearRegression regression = new OLSMultipleLinearRegression();
      regression.setNoIntercept(true);
      regression.newSampleData(Arrays.stream(used).mapToDouble(t -> column[t]).toArray(), design);
      double[] weights = regression.estimateRegressionParameters();
      double[] unbiased = regression.estimateRegressionParametersStandardErrors();
      for (int j = 0; j < weights.length; j++) {
        alpha[j / width][i][j % width] = weights[j];
        errors[j / width][i][j % width] =
            unbiased[j] * Math.sqrt(1 - (double) weights.length / rows);
      }
      residuals[i] = regression.estimateResiduals();
    }
    RealMatrix matrix = MatrixUtils.createRealMatrix(residuals);
    covariance = matrix.multiply(matrix.transpose()).scalarMultiply(1.0 / rows).getData();
  }

  /** The model as a VAR(1) in the stacked last rows, newest first. */
  static RealMatrix companion(int[] scales, double[][][] alpha) {
    int width = alpha[0].length;
    int size = width * scales[scales.length - 1];
    RealMatrix companion = MatrixUtils.createRealMatrix(size, size);
    for (int k = 0; k < scales.length; k++) {
      for (int j = 0; j < width * scales[k]; j++) {
        for (int i = 0; i < width; i++) {
          companion.addToEntry(i, j, alpha[k][i][j % width] / scales[k]);
        }
      }
    }
    IntStream.range(width, size).forEach(i -> companion.setEntry(i, i - width, 1));
    return companion;
  }

  void assertMatches(AmvarFit fit, double share) {
    assertEquals(rows, fit.counts().rows());
    Closeness.assertClose("alpha", Tables.flat(alpha), Tables.flat(fit.model().alpha()), share);
    Closeness.assertClose("errors", Tables.flat(errors), Tables.flat(fit.standardErrors()), share);
    Closeness.assertClose(
        "covariance", Tables.flat(covariance), Tables.flat(fit.model().covariance()), share);
  }
}
