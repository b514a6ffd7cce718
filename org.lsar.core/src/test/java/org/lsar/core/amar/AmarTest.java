package org.lsar.core.amar;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.junit.Test;
import org.lsar.core.BadInputException;
import org.lsar.core.Monitor;
import org.lsar.core.model.Estimate;
import org.lsar.core.series.Series;
import org.lsar.core.simulate.Simulator;

public class AmarTest {
  private static final Simulator THREE_SCALES =
      Simulator.multiscale(new int[] {1, 5, 14}, new double[] {0.5, -1, 1.4});

  private static AmarFit fit(Amar amar, double[] values) {
    return amar.fit(Series.of(values), Monitor.NONE);
  }

  @Test
  public void givenScalesMatchTheExplicitRegression() {
    double[] values = THREE_SCALES.withMean(5).generate(400);
    AmarFit fit = fit(Amar.withScales(22, 1, 5), values);
    OLSMultipleLinearRegression naive = NaiveAmar.regress(values, new int[] {1, 5, 22}, 22);
    assertArrayEquals(new int[] {1, 5, 22}, fit.scales());
    assertArrayEquals(naive.estimateRegressionParameters(), fit.alpha(), 1e-11);
    assertEquals(naive.calculateResidualSumOfSquares() / 378, fit.model().sigma2(), 1e-11);
    double[][] inverse = naive.estimateRegressionParametersVariance();
    double sigma2 = fit.model().sigma2();
    for (int k = 0; k < 3; k++) {
      assertEquals(Math.sqrt(sigma2 * inverse[k][k]), fit.alphaStandardErrors()[k], 1e-11);
    }
    double ofLag3 = inverse[1][1] / 25 + 2 * inverse[1][2] / 110 + inverse[2][2] / 484;
    assertEquals(Math.sqrt(sigma2 * ofLag3), fit.estimate().standardErrors()[2], 1e-11);
    assertArrayEquals(
        Simulator.multiscale(fit.scales(), fit.alpha()).model().ar(), fit.model().ar(), 1e-13);
    assertArrayEquals(NaiveAmar.rawCoefficients(values, 22, 22), fit.rawCoefficients(), 1e-10);
    assertEquals(new Estimate.Counts(400, 378, 3, 0), fit.estimate().counts());
    assertTrue(fit.threshold().isEmpty());
  }

  @Test
  public void choiceHasTheLeastSicOfAllThresholdsAndOrders() {
    for (int seed = 0; seed < 6; seed++) {
      double[] values = THREE_SCALES.withSeed(seed).generate(230);
      Set<List<Integer>> candidates = new HashSet<>();
      for (int order : new int[] {1, 2, 4, 8, 15}) {
        double[] raw = NaiveAmar.rawCoefficients(values, order, 15);
        candidates.addAll(NaiveAmar.path(NaiveAmar.intervals(raw), 10));
      }
      int[] best =
          candidates.stream()
              .map(NaiveAmar::array)
              .min(Comparator.comparingDouble(scales -> NaiveAmar.sic(values, scales, 15)))
              .orElseThrow();
      assertArrayEquals(
          best, fit(Amar.withDefaultOrders().withLocalSearch(false), values).scales());
    }
  }

  @Test
  public void noSingleChangeImprovesOnTheLocalSearch() {
    int improved = 0;
    for (int seed = 0; seed < 8; seed++) {
      double[] values = THREE_SCALES.withSeed(seed).generate(150);
      int[] found = fit(Amar.withMaxOrder(20).withLocalSearch(true), values).scales();
      int[] plain = fit(Amar.withMaxOrder(20).withLocalSearch(false), values).scales();
      double sic = NaiveAmar.sic(values, found, 20);
      improved += sic < NaiveAmar.sic(values, plain, 20) ? 1 : 0;
      for (int dropped = -1; dropped < found.length; dropped++) {
        for (int added = 0; added <= 20; added++) {
          Set<Integer> changed = new HashSet<>(NaiveAmar.list(found));
          changed.add(added);
          changed.remove(0);
          changed.remove(dropped < 0 ? 0 : found[dropped]);
          assertTrue(sic <= NaiveAmar.sic(values, NaiveAmar.array(changed), 20));
        }
      }
    }
    assertTrue(improved > 0);
  }

  @Test
  public void givenOrderAndThresholdRunTheAlgorithmAsPrinted() {
    double[] values = THREE_SCALES.generate(300);
    List<Interval> intervals = NaiveAmar.intervals(NaiveAmar.rawCoefficients(values, 25, 25));
    for (double threshold : new double[] {0.01, 0.1, 0.2, 5}) {
      AmarFit fit = fit(Amar.withOrder(25).withThreshold(threshold), values);
      assertEquals(NaiveAmar.detect(intervals, threshold), NaiveAmar.list(fit.scales()));
      assertEquals(threshold, fit.threshold().orElseThrow(), 0);
      assertEquals(25, fit.steps().length);
    }
  }

  @Test
  public void twoScaleSearchLeavesTheLeastError() {
    double[] values = THREE_SCALES.generate(300);
    int best =
        IntStream.rangeClosed(2, 30)
            .boxed()
            .min(Comparator.comparingDouble(tau -> NaiveAmar.sic(values, new int[] {1, tau}, 30)))
            .orElseThrow();
    assertArrayEquals(
        new int[] {1, best}, fit(Amar.withMaxOrder(30).withTwoScales(), values).scales());
  }

  @Test
  public void scaleAtTheMaximumOrderIsFoundWithAWarning() {
    AmarFit fit = fit(Amar.withMaxOrder(14).withLocalSearch(false), THREE_SCALES.generate(5000));
    assertArrayEquals(new int[] {1, 5, 14}, fit.scales());
    assertTrue(fit.warnings().toString().contains("Raise the maximum order"));
  }

  @Test
  public void limitOnTheNumberOfScalesHoldsWithAWarning() {
    AmarFit fit = fit(Amar.withDefaultOrders().withMaxScales(2), THREE_SCALES.generate(5000));
    assertEquals(2, fit.scales().length);
    assertTrue(fit.warnings().toString().contains("largest allowed (2)"));
  }

  @Test
  public void badOptionsNameTheirCause() {
    assertRefused("No scale", Amar::withScales);
    assertRefused("5 is given twice", () -> Amar.withScales(5, 1, 5));
    assertRefused("scale is 0", () -> Amar.withScales(0, 3));
    assertRefused("threshold is NaN", () -> Amar.withOrder(5).withThreshold(Double.NaN));
    assertRefused("threshold applies only", () -> Amar.withScales(2).withThreshold(1));
    assertRefused(
        "threshold applies only", () -> Amar.withOrder(9).withThreshold(1).withTwoScales());
    assertRefused("cannot be combined", () -> Amar.withScales(2).withTwoScales());
    assertRefused("two scales is 1", () -> Amar.withMaxOrder(1).withTwoScales());
    assertRefused("number of scales is 0", () -> Amar.withOrder(5).withMaxScales(0));
    assertRefused("46 rows", () -> fit(Amar.withScales(1, 22), THREE_SCALES.generate(30)));
  }

  private static void assertRefused(String cause, Runnable action) {
    String message = assertThrows(BadInputException.class, action::run).getMessage();
    assertTrue(message, message.contains(cause));
  }
}
