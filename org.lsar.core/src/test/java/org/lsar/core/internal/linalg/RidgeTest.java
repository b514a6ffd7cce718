package org.lsar.core.internal.linalg;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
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

  @Test
  public void theGramMatrixOfAnyShapeIsTheSumOfItsRowsProducts() {
    Random random = new Random(3);
    for (int width = 1; width <= 9; width++) {
      for (int count = 1; count <= 8; count++) {
        double[][] rows = new double[count][];
        for (int t = 0; t < count; t++) {
          rows[t] = random.doubles(width, -1, 1).toArray();
        }
        double[] weights = random.ints(count, -1, 3).asDoubleStream().toArray();
        RealMatrix x = MatrixUtils.createRealMatrix(rows);
        RealMatrix expected =
            x.transpose().multiply(MatrixUtils.createRealDiagonalMatrix(weights)).multiply(x);
        double[][] gram = Ridge.gram(rows, weights, Monitor.NONE);
        for (int i = 0; i < width; i++) {
          assertArrayEquals(Arrays.copyOf(expected.getRow(i), i + 1), gram[i], 1e-12);
        }
      }
    }
  }

  /** With one group, each step of MacKay's iteration is a plain ridge regression. */
  @Test
  public void theEvidenceIterationAgreesWithExplicitInverses() {
    Random random = new Random(4);
    int count = 30;
    for (int width = 1; width <= 9; width++) {
      double[][] rows = new double[count][];
      for (int t = 0; t < count; t++) {
        rows[t] = random.doubles(width + 1).toArray();
      }
      RealMatrix all = MatrixUtils.createRealMatrix(rows);
      RealMatrix x = all.getSubMatrix(0, count - 1, 0, width - 1);
      RealVector y = all.getColumnVector(width);
      RealMatrix products = x.transpose().multiply(x);
      double penalty =
          IntStream.range(0, width).mapToDouble(i -> products.getEntry(i, i)).max().orElseThrow()
              / count;
      RealVector slopes = y;
      double freedom = 0;
      for (int step = 0; step < 4; step++) {
        RealMatrix inverse =
            MatrixUtils.inverse(
                products.add(MatrixUtils.createRealIdentityMatrix(width).scalarMultiply(penalty)));
        slopes = inverse.operate(x.preMultiply(y));
        freedom = inverse.multiply(products).getTrace();
        double noise = Math.pow(y.getDistance(x.operate(slopes)), 2) / (count - freedom);
        penalty = freedom * noise / slopes.dotProduct(slopes);
      }
      double[] weights = new double[count];
      Arrays.fill(weights, 1);
      double[][] gram = Ridge.gram(rows, weights, Monitor.NONE);
      Ridge fit = Ridge.fit(gram, new int[width], new double[] {1}, count, 0, Monitor.NONE);
      assertArrayEquals(slopes.toArray(), fit.coefficients(), 1e-10);
      assertEquals(freedom, fit.freedom(), 1e-10);
    }
  }
}
