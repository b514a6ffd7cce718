package org.lsar.core.regression;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.junit.Test;
import org.lsar.core.Monitor;

/** The estimators against R, Commons Math and the known truth. */
public class RegressionTest {
  private static final Regression OLS = Regression.withEstimator(Estimator.OLS);

  /** The values are those of R 4.2.2's lm and confint. */
  @Test
  public void intervalsAndTestsAgreeWithR() {
    TestTable table =
        new TestTable(
            new double[][] {{1, 2, 3, 4, 5, 6, 7, 8}, {3, 1, 4, 1, 5, 9, 2, 6}},
            new double[] {2, 7, 1, 8, 2, 8, 1, 9});
    Coefficient slope = table.fit(OLS).coefficients(0.9).get(1);
    assertEquals("x1", slope.name());
    assertArrayEquals(
        new double[] {
          0.317585301837, 0.700420637951, -1.09379616531, 1.72896676899, 0.669245673449
        },
        new double[] {
          slope.estimate(), slope.standardError(), slope.lower(), slope.upper(), slope.pValue()
        },
        1e-10);
    assertEquals(0.662277142141, table.fit(OLS.withIntercept(false)).rSquared(), 1e-11);
  }

  @Test
  public void manyBlocksAgreeWithOneQr() {
    TestTable head = TestTable.random(2500, 4, true, 1);
    for (boolean intercept : new boolean[] {true, false}) {
      OLSMultipleLinearRegression naive = new OLSMultipleLinearRegression();
      naive.setNoIntercept(!intercept);
      naive.newSampleData(head.y(), head.byRow());
      // Eight copies of the rows leave the coefficients as they are.
      TestTable copies =
          new TestTable(
              Arrays.stream(head.x()).map(RegressionTest::eightTimes).toArray(double[][]::new),
              eightTimes(head.y()));
      RegressionFit fit = copies.fit(OLS.withIntercept(intercept));
      assertArrayEquals(naive.estimateRegressionParameters(), estimates(fit), 1e-10);
      assertEquals(
          8 * naive.calculateResidualSumOfSquares() / (20_000 - fit.rank()),
          Math.pow(fit.residualStandardDeviation(), 2),
          1e-10);
    }
  }

  private static double[] eightTimes(double[] values) {
    return IntStream.range(0, 8 * values.length)
        .mapToDouble(i -> values[i % values.length])
        .toArray();
  }

  @Test
  public void intervalsCoverTheTrueCoefficients() {
    for (boolean heavy : new boolean[] {false, true}) {
      for (Estimator estimator : Estimator.values()) {
        // The sample is half the table, so neither source of error may be neglected.
        Regression regression = Regression.withEstimator(estimator).withSampleSize(200);
        int covered = 0;
        for (int run = 0; run < 400; run++) {
          TestTable table = TestTable.random(400, 3, heavy, 7919L * run);
          covered += covered(table.fit(regression.withSeed(run)), 5, 1, 2, 3);
        }
        assertEquals(estimator + ", heavy " + heavy, 0.95, covered / 1600.0, 0.02);
      }
    }
  }

  @Test
  public void sampledIntervalsCoverWhenTheNoiseVaries() {
    TestTable table = TestTable.random(20_000, 1, false, 2);
    double[] x = table.x()[0];
    Arrays.setAll(table.y(), row -> x[row] + x[row] * x[row] * (table.y()[row] - 5 - x[row]));
    double[] full = estimates(table.fit(OLS));
    Regression uniform = Regression.withEstimator(Estimator.UNIFORM).withSampleSize(1000);
    int covered =
        IntStream.range(0, 300).map(seed -> covered(table.fit(uniform.withSeed(seed)), full)).sum();
    assertEquals(0.95, covered / 600.0, 0.03);
  }

  @Test
  public void onlyTheWeightedEstimatorsApproachTheFullFitOfAWrongModel() {
    TestTable table = TestTable.random(200_000, 1, false, 3);
    Arrays.setAll(table.y(), row -> Math.pow(table.x()[0][row], 2));
    for (Estimator estimator : Estimator.values()) {
      // Weighting by 1 + x² moves the mean of x² from 1 to 2.
      double expected = estimator == Estimator.LEVUNW ? 2 : 1;
      RegressionFit fit = table.fit(Regression.withEstimator(estimator));
      assertEquals(estimator.name(), expected, fit.model().intercept(), 0.08);
      assertEquals(estimator, fit.estimator());
    }
  }

  @Test
  public void aSampledFitIsMeasuredOnAllRows() {
    TestTable table = TestTable.random(3000, 2, false, 4);
    RegressionFit fit = table.fit(Regression.withEstimator(Estimator.SLEV).withSampleSize(20));
    double[][] rows = table.byRow();
    double mean = Arrays.stream(table.y()).average().orElseThrow();
    double residual = 0;
    double total = 0;
    for (int row = 0; row < rows.length; row++) {
      residual += Math.pow(table.y()[row] - fit.model().predict(rows[row]), 2);
      total += Math.pow(table.y()[row] - mean, 2);
    }
    assertEquals(1 - residual / total, fit.rSquared(), 1e-12);
    assertEquals(Math.sqrt(residual / 2997), fit.residualStandardDeviation(), 1e-12);
    assertEquals(20, fit.sampleSize());
  }

  @Test
  public void aSampleThatLosesRankUsesThePseudoInverse() {
    // The second column copies the first in all rows but one, which only leverage finds.
    TestTable base = TestTable.random(5000, 1, false, 5);
    double[] x = base.x()[0];
    x[7] = 0;
    TestTable table = base.withColumn(row -> row == 7 ? 1 : x[row]);
    Arrays.setAll(table.y(), row -> 4 * x[row]);
    Regression uniform = Regression.withEstimator(Estimator.UNIFORM).withSampleSize(50);
    RegressionFit fit = table.fit(uniform.withIntercept(false));
    assertEquals(1, fit.rank());
    assertArrayEquals(new double[] {2, 2}, fit.model().coefficients(), 1e-12);
    assertTrue(Double.isNaN(fit.coefficients(0.95).get(0).standardError()));
    TestTable.assertMentions(fit.warnings().get(0), "rank 1", "rank 2", "pseudo-inverse");

    fit = table.fit(Regression.withEstimator(Estimator.LEV).withSampleSize(50));
    assertArrayEquals(new double[] {4, 0}, fit.model().coefficients(), 1e-12);
  }

  @Test
  public void aRareColumnThatIsNotDrawnLeavesTheOthersTheirErrors() {
    TestTable table = TestTable.random(5000, 1, false, 6).withColumn(row -> row == 7 ? 1 : 0);
    List<Coefficient> terms =
        table
            .fit(Regression.withEstimator(Estimator.UNIFORM).withSampleSize(100))
            .coefficients(0.95);
    assertEquals(0.1, terms.get(0).standardError(), 0.04);
    assertEquals(0.1, terms.get(1).standardError(), 0.04);
    assertTrue(Double.isNaN(terms.get(2).standardError()));
  }

  @Test
  public void aSampleThatMissesARareTargetIsNoExactFit() {
    TestTable table = TestTable.random(5000, 1, false, 8).mapped(x -> x, y -> 0);
    table.y()[17] = 1;
    RegressionFit fit = table.fit(Regression.withEstimator(Estimator.SLEV).withSampleSize(50));
    assertEquals(1, fit.warnings().size());
    TestTable.assertMentions(fit.warnings().get(0), "missed unusual rows", "0.0141 in all rows");
  }

  @Test
  public void aSampleWithNoSpareRowGivesNoStandardErrors() {
    // Without an intercept only the one row that is not 0 can be drawn.
    TestTable table = new TestTable(new double[][] {{0, 0, 2, 0, 0}}, new double[] {1, 2, 6, 4, 5});
    RegressionFit fit =
        table.fit(Regression.withEstimator(Estimator.LEV).withIntercept(false).withSampleSize(3));
    assertEquals(3, fit.model().coefficients()[0], 1e-14);
    assertTrue(Double.isNaN(fit.coefficients(0.95).get(0).upper()));
    TestTable.assertMentions(fit.warnings().get(0), "too few different rows");
  }

  @Test
  public void aSampleAsLargeAsTheTableUsesAllRows() {
    TestTable table = TestTable.random(100, 2, false, 7);
    RegressionFit fit = table.fit(Regression.withEstimator(Estimator.LEV).withSampleSize(100));
    assertEquals(Estimator.OLS, fit.estimator());
    assertEquals(table.fit(OLS).coefficients(0.95), fit.coefficients(0.95));
    TestTable.assertMentions(fit.warnings().get(0), "all rows");
  }

  @Test
  public void aModelRebuiltFromItsNumbersPredictsByName() {
    RegressionModel model = new RegressionModel("y", List.of("x2", "x1"), 1, new double[] {10, 2});
    TestTable table = new TestTable(new double[][] {{1, 2, 3}, {4, Double.NaN, 6}}, new double[3]);
    assertArrayEquals(
        new double[] {Double.NaN, 67}, model.predict(table.features(), Monitor.NONE).copy(1, 2), 0);
    assertEquals(43, model.predict(new double[] {4, 1}), 0);
  }

  private static int covered(RegressionFit fit, double... truth) {
    List<Coefficient> terms = fit.coefficients(0.95);
    return (int)
        IntStream.range(0, truth.length)
            .filter(term -> terms.get(term).lower() <= truth[term])
            .filter(term -> truth[term] <= terms.get(term).upper())
            .count();
  }

  private static double[] estimates(RegressionFit fit) {
    return fit.coefficients(0.95).stream().mapToDouble(Coefficient::estimate).toArray();
  }
}
