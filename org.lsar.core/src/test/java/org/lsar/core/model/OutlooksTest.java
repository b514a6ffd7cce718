package org.lsar.core.model;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.Test;
import org.lsar.core.Monitor;
import org.lsar.core.amvar.AmvarModel;
import org.lsar.core.sarima.Sarima;
import org.lsar.core.sarima.likelihood.SarimaModel;
import org.lsar.core.series.Covariates;
import org.lsar.core.series.MissingPolicy;
import org.lsar.core.series.Preparation;
import org.lsar.core.series.Series;
import org.lsar.core.testing.Closeness;

/** Quantiles and sums against the formulas for Gaussian errors. */
public class OutlooksTest {
  private static final int STEPS = 20;
  private static final double Z95 = 1.959963984540054;
  private static final double[] NONE = {};

  private static final Model ARMA =
      Model.of(Preparation.DEFAULT, 10, new double[] {0.7}, new double[] {0.4}, 4)
          .withState(new double[] {13}, new double[] {1});

  private static Preparation walk(boolean log) {
    return new Preparation(MissingPolicy.AUTO, log, 1, 0, true);
  }

  private static List<Outlook> outlooks(Forecaster model) {
    return model.outlooks(STEPS, Covariates.NONE, Monitor.NONE);
  }

  /** Σ (ψ₀ + … + ψₖ)², the variance of the horizon's sum for shocks of variance 1. */
  private static double sumVariance(double[] psi) {
    double[] summed = psi.clone();
    Arrays.parallelPrefix(summed, Double::sum);
    return Arrays.stream(summed).map(value -> value * value).sum();
  }

  private static double[] armaWeights() {
    return IntStream.range(0, STEPS)
        .mapToDouble(k -> k == 0 ? 1 : 1.1 * Math.pow(0.7, k - 1))
        .toArray();
  }

  /** Of the sum of a walk whose drift is the mean of so many steps. */
  private static double walkVariance(double observed) {
    double triangle = STEPS * (STEPS + 1) / 2.0;
    return triangle * (2 * STEPS + 1) / 3 + triangle * triangle / observed;
  }

  private static void assertSum(double variance, Outlook outlook) {
    SplittableRandom random = new SplittableRandom(5);
    SummaryStatistics drawn = new SummaryStatistics();
    for (int path = 0; path < 20_000; path++) {
      drawn.addValue(Arrays.stream(outlook.path(random)).sum());
    }
    double deviation = Math.sqrt(variance);
    double mean = Arrays.stream(outlook.mean()).sum();
    assertEquals(mean, drawn.getMean(), 0.025 * deviation);
    assertEquals(deviation, drawn.getStandardDeviation(), 0.02 * deviation);
    Outlook sum = outlook.sums(STEPS);
    assertEquals(mean - Z95 * deviation, sum.quantiles(0.025)[0], 0.18 * deviation);
    assertEquals(mean + Z95 * deviation, sum.quantiles(0.975)[0], 0.18 * deviation);
  }

  @Test
  public void theCentralQuantilesAreTheBounds() {
    Model logged =
        Model.of(walk(true), 0.01, NONE, NONE, 0.04)
            .withState(new double[] {3}, NONE)
            .withTraining(31, List.of());
    for (Model model : List.of(ARMA, logged)) {
      Forecast forecast = model.forecast(STEPS, 0.8);
      for (Outlook outlook :
          List.of(
              outlooks(model).get(0),
              Outlooks.of(model, STEPS, Covariates.NONE, Monitor.NONE).get(0))) {
        assertArrayEquals(forecast.lower(), outlook.quantiles(0.1), 1e-9);
        assertArrayEquals(forecast.median(), outlook.quantiles(0.5), 1e-9);
        assertArrayEquals(forecast.upper(), outlook.quantiles(0.9), 1e-9);
        Closeness.assertRefused(() -> outlook.quantiles(1), "quantile");
      }
    }
    SplittableRandom random = new SplittableRandom(2);
    Outlook outlook = outlooks(logged).get(0);
    SummaryStatistics last = new SummaryStatistics();
    IntStream.range(0, 20_000)
        .forEach(path -> last.addValue(Math.log(outlook.path(random)[STEPS - 1])));
    assertEquals(3 + 0.01 * STEPS, last.getMean(), 0.03);
    assertEquals(0.2 * Math.sqrt(STEPS + STEPS * STEPS / 30.0), last.getStandardDeviation(), 0.02);
  }

  @Test
  public void anArmaSumHasTheVarianceOfItsSummedWeights() {
    assertSum(4 * sumVariance(armaWeights()), outlooks(ARMA).get(0));
  }

  @Test
  public void aModelWithNoWayOfItsOwnGetsTheSameFromItsPredictions() {
    assertSum(
        4 * sumVariance(armaWeights()),
        Outlooks.of(ARMA, STEPS, Covariates.NONE, Monitor.NONE).get(0));
  }

  @Test
  public void theErrorOfADriftRecursAtEveryStep() {
    Model model =
        Model.of(walk(false), 0.5, NONE, NONE, 4)
            .withState(new double[] {50}, NONE)
            .withTraining(16, List.of());
    assertSum(4 * walkVariance(15), outlooks(model).get(0));
  }

  @Test
  public void aSeasonalArimaWalkHasTheSameSum() {
    SplittableRandom random = new SplittableRandom(3);
    double[] values = new double[31];
    Arrays.setAll(values, t -> t == 0 ? 0 : values[t - 1] + 2 + random.nextGaussian());
    SarimaModel model =
        (SarimaModel)
            Sarima.withOrders(0, 1, 0)
                .fit(Series.of(values).withDrift(), Monitor.NONE)
                .forecaster();
    assertSum(model.sigma2() * walkVariance(30), outlooks(model).get(0));
  }

  @Test
  public void aJointSumAllowsForTheShocksOfTheOtherColumn() {
    // The second column repeats 0.8 of the first's last value, which is noise.
    AmvarModel model =
        AmvarModel.of(
                List.of(
                    new AmvarModel.Column("a", Preparation.DEFAULT, 0),
                    new AmvarModel.Column("b", Preparation.DEFAULT, 5)),
                new int[] {1},
                new double[][][] {{{0, 0}, {0.8, 0}}},
                new double[][] {{4, 1}, {1, 1}})
            .withHistory(new double[][] {{1}, {2}});
    assertSum(4.0 * STEPS, outlooks(model).get(0));
    assertSum(STEPS + (STEPS - 1) * (0.64 * 4 + 2 * 0.8), outlooks(model).get(1));

    AmvarModel walk =
        AmvarModel.of(
                List.of(new AmvarModel.Column("a", walk(false), 0.5)),
                new int[0],
                new double[0][][],
                new double[][] {{4}})
            .withHistory(new double[][] {{50}})
            .withTraining(16, List.of());
    assertSum(4 * walkVariance(15), outlooks(walk).get(0));
  }
}
