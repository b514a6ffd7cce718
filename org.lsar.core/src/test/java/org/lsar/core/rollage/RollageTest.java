package org.lsar.core.rollage;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static org.lsar.core.testing.Closeness.assertClose;
import static org.lsar.core.testing.Closeness.assertRefused;
import static org.lsar.core.testing.Closeness.assertWarns;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.Test;
import org.lsar.core.Monitor;
import org.lsar.core.model.BandRule;
import org.lsar.core.series.MissingPolicy;
import org.lsar.core.series.Series;
import org.lsar.core.simulate.RandomCoefficients;
import org.lsar.core.simulate.Simulator;
import org.lsar.core.testing.HardSeries;
import org.lsar.core.testing.LagMatrixQr;

public class RollageTest {
  private static RollageFit fit(Rollage rollage, double[] values) {
    return rollage.fit(Series.of(values), Monitor.NONE);
  }

  @Test
  public void averagesAreThoseOfQrFits() {
    double[] values = HardSeries.plain(2000, 1);
    LagMatrixQr qr = new LagMatrixQr(values, 12);
    RollingAverages averages = fit(Rollage.withMaxOrder(12), values).rollingAverages();
    assertEquals(1988, averages.rows());
    for (int order = 0; order <= 12; order++) {
      double[] expected = new double[12 - order];
      for (int m = order + 1; m <= 12; m++) {
        expected[m - order - 1] =
            Arrays.stream(qr.coefficients(m), order, m).average().orElseThrow();
      }
      assertArrayEquals(expected, averages.averages(order), 1e-12);
    }
  }

  @Test
  public void variancesAreTheMeansOfThePapersCornerMatrix() {
    double[] values = HardSeries.plain(2000, 2);
    double[] phi = new LagMatrixQr(values, 7).coefficients(2);
    double a = -1;
    double b = phi[0];
    double c = phi[1];
    double all = a * a + b * b + c * c;
    double near = a * b + b * c;
    // The example for p = 2 and m = 7 in section 3.1. Lower m are its lower right corners.
    RealMatrix corner =
        MatrixUtils.createRealMatrix(
            new double[][] {
              {all, near, a * c, 0, 0},
              {near, all, near, a * c, 0},
              {a * c, near, all, near, a * c},
              {0, a * c, near, a * a + b * b, a * b},
              {0, 0, a * c, a * b, a * a}
            });
    RollingAverages averages =
        fit(Rollage.withMaxOrder(7).withRule(BandRule.PAPER), values).rollingAverages();
    for (int span = 1; span <= 5; span++) {
      double variance =
          Arrays.stream(corner.getSubMatrix(5 - span, 4, 5 - span, 4).getData())
              .flatMapToDouble(Arrays::stream)
              .average()
              .orElseThrow();
      assertEquals(variance, averages.variances(2)[span - 1], 1e-12);
      assertEquals(1.96 * Math.sqrt(variance / 1993), averages.bands(2)[span - 1], 1e-12);
    }
  }

  @Test
  public void variancesAgreeWithSimulation() {
    int runs = 1000;
    double[] ratios = new double[9];
    for (int seed = 0; seed < runs; seed++) {
      RollingAverages averages =
          fit(Rollage.withMaxOrder(12), HardSeries.plain(1000, seed)).rollingAverages();
      for (int i = 0; i < ratios.length; i++) {
        ratios[i] +=
            averages.rows()
                * Math.pow(averages.averages(3)[i], 2)
                / averages.variances(3)[i]
                / runs;
      }
    }
    for (double ratio : ratios) {
      assertEquals(1, ratio, 3.5 * Math.sqrt(2.0 / runs));
    }
  }

  @Test
  public void findsTheTrueOrderWhereThePapersRuleOvershoots() {
    int found = 0;
    int overshot = 0;
    for (int order = 0; order < 40; order++) {
      double[] values =
          Simulator.ar(RandomCoefficients.ar(order, order)).withSeed(order).generate(10_000);
      found += fit(Rollage.withMaxOrder(60), values).model().order() == order ? 1 : 0;
      overshot +=
          fit(Rollage.withMaxOrder(60).withRule(BandRule.PAPER), values).model().order() > order
              ? 1
              : 0;
    }
    assertTrue(found + " of 40", found >= 38);
    assertTrue(overshot + " of 40", overshot > 20);
  }

  @Test
  public void thePapersRuleTakesTheOrderAfterTheLastThatItRejects() {
    for (int seed = 0; seed < 20; seed++) {
      RollageFit fit =
          fit(Rollage.withMaxOrder(30).withRule(BandRule.PAPER), HardSeries.plain(2000, seed));
      RollingAverages averages = fit.rollingAverages();
      int rejected =
          IntStream.range(0, 30)
              .filter(order -> averages.outside(order) >= 0.05 * (30 - order))
              .max()
              .orElseThrow();
      assertEquals(rejected + 1, fit.model().order());
    }
  }

  @Test
  public void fitsTheChosenOrderOnAllItsRows() {
    double[] values = HardSeries.withGaps(HardSeries.plain(5000, 3), 0.01);
    RollageFit fit =
        Rollage.withMaxOrder(10)
            .fit(Series.of(values).withMissing(MissingPolicy.SPLIT), Monitor.NONE);
    assertClose("φ", new LagMatrixQr(values, 3).coefficients(3), fit.model().ar(), 1e-12);
    assertTrue(fit.rollingAverages().largestRatio(2) > 1);
    assertTrue(fit.rollingAverages().largestRatio(3) < 1);
  }

  @Test
  public void warnsAtTheLimitAndRefusesOrdersBeyondIt() {
    RollageFit fit = fit(Rollage.withMaxOrder(2), HardSeries.plain(5000, 4));
    assertWarns(fit.warnings(), "largest that was tried (2)");
    assertRefused(() -> fit.rollingAverages().bands(3), "from 0 to 2");
  }

  @Test
  public void anExactFitLeavesNoAverageBeyondItsOrder() {
    RollageFit fit = fit(Rollage.withDefaultOrders(), HardSeries.of(500, t -> 3.0 * t));
    assertEquals(2, fit.model().order());
    assertEquals(0, fit.rollingAverages().largestRatio(2), 0);
  }
}
