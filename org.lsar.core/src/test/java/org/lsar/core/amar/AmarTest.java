package org.lsar.core.amar;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static org.lsar.core.testing.Closeness.assertRefused;
import static org.lsar.core.testing.Closeness.assertWarns;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.junit.Test;
import org.lsar.core.Monitor;
import org.lsar.core.model.Estimate;
import org.lsar.core.series.MissingPolicy;
import org.lsar.core.series.Series;
import org.lsar.core.simulate.Simulator;
import org.lsar.core.testing.Closeness;
import org.lsar.core.testing.HardSeries;
import org.lsar.core.testing.SharedData;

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
      ToDoubleFunction<int[]> criterion =
          scales ->
              NaiveAmar.sic(values, scales, 20)
                  - (plain.length > 0 && NaiveAmar.list(scales).contains(1) ? Math.log(130) : 0);
      double least = criterion.applyAsDouble(found);
      improved += least < criterion.applyAsDouble(plain) ? 1 : 0;
      for (int dropped = -1; dropped < found.length; dropped++) {
        for (int added = 0; added <= 20; added++) {
          Set<Integer> changed = new HashSet<>(NaiveAmar.list(found));
          changed.add(added);
          changed.remove(0);
          changed.remove(dropped < 0 ? 0 : found[dropped]);
          assertTrue(least <= criterion.applyAsDouble(NaiveAmar.array(changed)));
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
    assertWarns(fit.warnings(), "Raise the maximum order");
  }

  @Test
  public void limitOnTheNumberOfScalesHoldsWithAWarning() {
    AmarFit fit = fit(Amar.withDefaultOrders().withMaxScales(2), THREE_SCALES.generate(5000));
    assertEquals(2, fit.scales().length);
    assertWarns(fit.warnings(), "largest allowed (2)");
  }

  @Test
  public void longScaleIsFoundByDefaultWhateverTheMean() {
    Simulator truth = Simulator.multiscale(new int[] {1, 40}, new double[] {0.49, 0.49});
    for (double mean : new double[] {0, 100}) {
      AmarFit fit = fit(Amar.withDefaultOrders(), truth.withMean(mean).generate(20_000));
      assertArrayEquals(new int[] {1, 40}, fit.scales());
      assertArrayEquals(new double[] {0.49, 0.49}, fit.alpha(), 0.03);
    }
  }

  @Test
  public void whiteNoiseHasNoScale() {
    for (int seed = 0; seed < 20; seed++) {
      AmarFit fit = fit(Amar.withDefaultOrders(), HardSeries.noise(500 * (1 + seed), seed));
      assertEquals(0, fit.scales().length);
      assertEquals(0, fit.model().order());
      assertEquals(List.of(), fit.warnings());
    }
  }

  @Test
  public void defaultOrderIsTheRootOfTheLengthUpTo500() {
    assertEquals(2, fit(Amar.withDefaultOrders(), HardSeries.noise(10, 1)).maxOrder());
    assertEquals(31, fit(Amar.withDefaultOrders(), HardSeries.noise(1000, 1)).maxOrder());
    assertEquals(500, fit(Amar.withDefaultOrders(), HardSeries.noise(300_000, 1)).maxOrder());
  }

  @Test
  public void scalesPastAYearOfDaysAreFoundWithRandomIntervals() {
    int[] scales = {1, 364, 365};
    double[] values = Simulator.multiscale(scales, new double[] {0.3, -182, 182.5}).generate(7300);
    assertArrayEquals(scales, fit(Amar.withMaxOrder(600), values).scales());
  }

  @Test
  public void weekIsFoundInHalfHourlyTaxiRides() {
    AmarFit fit = fit(Amar.withMaxOrder(400), SharedData.lastColumn("nyc_taxi.csv"));
    assertTrue(NaiveAmar.list(fit.scales()).containsAll(List.of(335, 336)));
  }

  @Test
  public void illConditionedAndBrokenSeriesMatchQr() {
    for (double[] values :
        List.of(
            HardSeries.lowPass(4000, 0.02),
            HardSeries.sineWithTinyNoise(4000),
            HardSeries.summed(HardSeries.summed(HardSeries.noise(4000, 1))),
            HardSeries.withSpike(4000, 900),
            HardSeries.cauchy(4000),
            HardSeries.withGaps(THREE_SCALES.generate(4000), 0.01))) {
      Series series = Series.of(values).withMissing(MissingPolicy.SPLIT);
      AmarFit fit = Amar.withScales(1, 2, 3, 4, 6, 20).fit(series, Monitor.NONE);
      OLSMultipleLinearRegression naive = NaiveAmar.regress(values, fit.scales(), 20);
      Closeness.assertClose("alpha", naive.estimateRegressionParameters(), fit.alpha(), 1e-6);
      double rss = fit.model().sigma2() * fit.estimate().counts().rows();
      assertEquals(1, rss / naive.calculateResidualSumOfSquares(), 1e-6);
    }
  }

  @Test
  public void exactFitIsWrittenAsScales() {
    AmarFit ramp = fit(Amar.withDefaultOrders(), HardSeries.of(500, t -> 3 + 2.0 * t));
    assertTrue(ramp.isExact());
    assertArrayEquals(new int[] {1, 2}, ramp.scales());
    assertArrayEquals(new double[] {3, -2}, ramp.alpha(), 1e-9);
    AmarFit pattern = fit(Amar.withDefaultOrders(), HardSeries.of(700, t -> t % 7));
    assertArrayEquals(new int[] {6}, pattern.scales());
    assertArrayEquals(new double[] {-6}, pattern.alpha(), 1e-9);
    assertEquals(0, fit(Amar.withScales(1, 5), HardSeries.of(50, t -> 4)).scales().length);
  }

  @Test
  public void badOptionsNameTheirCause() {
    assertRefused(Amar::withScales, "No scale");
    assertRefused(() -> Amar.withScales(5, 1, 5), "5 is given twice");
    assertRefused(() -> Amar.withScales(0, 3), "scale is 0");
    assertRefused(() -> Amar.withOrder(5).withThreshold(Double.NaN), "threshold is NaN");
    assertRefused(() -> Amar.withScales(2).withThreshold(1), "threshold applies only");
    assertRefused(
        () -> Amar.withOrder(9).withThreshold(1).withTwoScales(), "threshold applies only");
    assertRefused(() -> Amar.withScales(2).withTwoScales(), "cannot be combined");
    assertRefused(() -> Amar.withMaxOrder(1).withTwoScales(), "two scales is 1");
    assertRefused(() -> Amar.withOrder(5).withMaxScales(0), "number of scales is 0");
    assertRefused(() -> fit(Amar.withScales(1, 22), THREE_SCALES.generate(30)), "46 rows");
  }
}
