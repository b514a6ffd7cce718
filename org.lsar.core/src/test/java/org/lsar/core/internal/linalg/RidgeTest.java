package org.lsar.core.internal.linalg;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;

import java.util.Arrays;
import java.util.Random;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.junit.Test;
import org.lsar.core.Monitor;

public class RidgeTest {
  private static final int ROWS = 5001;

  private static double[][] rows(double[]... columns) {
    return MatrixUtils.createRealMatrix(columns).transpose().getData();
  }

  @Test
  public void keepsAStrongGroupAsWeightedLeastSquaresDoesAndShrinksNoise() {
    Random random = new Random(2);
    double[][] columns = new double[9][ROWS];
    for (double[] column : columns) {
      Arrays.setAll(column, t -> random.nextGaussian());
    }
    Arrays.setAll(columns[8], t -> 3 * columns[0][t] - 2 * columns[1][t] + 0.1 * columns[8][t]);
    double[] weights = new double[ROWS];
    Arrays.setAll(weights, t -> t % 3 == 0 ? 0.25 : 1);
    double[][] x = new double[ROWS][];
    Arrays.setAll(
        x,
        t ->
            new double[] {
              Math.sqrt(weights[t]) * columns[0][t], Math.sqrt(weights[t]) * columns[1][t]
            });
    double[] y = new double[ROWS];
    Arrays.setAll(y, t -> Math.sqrt(weights[t]) * columns[8][t]);
    OLSMultipleLinearRegression qr = new OLSMultipleLinearRegression();
    qr.setNoIntercept(true);
    qr.newSampleData(y, x);

    double[][] gram = Ridge.gram(rows(columns[0], columns[1], columns[8]), weights, Monitor.NONE);
    Ridge strong = Ridge.fit(gram, new int[] {0, 0}, new double[] {1}, ROWS, 0.5, Monitor.NONE);
    assertArrayEquals(qr.estimateRegressionParameters(), strong.coefficients(), 1e-5);

    int[] groups = {0, 0, 1, 1, 1, 1, 1, 1};
    Ridge all =
        Ridge.fit(
            Ridge.gram(rows(columns), weights, Monitor.NONE),
            groups,
            new double[] {1, 1},
            ROWS,
            2,
            Monitor.NONE);
    assertEquals("the six noise columns are shrunk away", 2, all.freedom(), 1);
  }
}
