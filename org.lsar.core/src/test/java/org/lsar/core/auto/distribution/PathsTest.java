package org.lsar.core.auto.distribution;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.junit.Test;
import org.lsar.core.Monitor;
import org.lsar.core.model.Forecast;
import org.lsar.core.model.Forecaster;
import org.lsar.core.model.Outlook;
import org.lsar.core.series.Covariates;
import org.lsar.core.testing.Shop;

public class PathsTest {
  private static final int STEPS = 20;

  private static Predictive normal(double variance) {
    return Predictive.of(
        0, new NormalDistribution(0, Math.sqrt(variance))::inverseCumulativeProbability);
  }

  private static double upperSum(
      IntFunction<Predictive> step, IntToDoubleFunction response, double shared) {
    double[] shares = new double[STEPS];
    Arrays.fill(shares, shared);
    return new Paths(
            IntStream.range(0, STEPS).mapToObj(step).toArray(Predictive[]::new),
            IntStream.range(0, STEPS).mapToDouble(response).toArray(),
            shares)
        .sums(STEPS)
        .quantiles(0.975)[0];
  }

  private static void assertVariance(double expected, double upper) {
    assertEquals(1, upper / (1.96 * Math.sqrt(expected)), 0.07);
  }

  @Test
  public void aSumHasTheVarianceThatTheoryGives() {
    assertVariance(STEPS, upperSum(step -> normal(1), lag -> lag == 0 ? 1 : 0, 0));
    assertVariance(
        STEPS + 0.3 * STEPS * (STEPS - 1),
        upperSum(step -> normal(1), lag -> lag == 0 ? 1 : 0, 0.3));
    assertVariance(
        STEPS * (STEPS + 1) * (2 * STEPS + 1) / 6.0,
        upperSum(step -> normal(step + 1), lag -> 1, 0));
    assertVariance(
        IntStream.rangeClosed(1, STEPS)
            .mapToDouble(k -> Math.pow((1 - Math.pow(0.7, k)) / 0.3, 2))
            .sum(),
        upperSum(
            step -> normal((1 - Math.pow(0.49, step + 1)) / 0.51), lag -> Math.pow(0.7, lag), 0));
  }

  @Test
  public void independentPoissonCountsAddUpToAPoissonCount() {
    assertEquals(
        new PoissonDistribution(0.2 * STEPS).inverseCumulativeProbability(0.975),
        upperSum(step -> Predictive.counts(0.2, 0.2), lag -> lag == 0 ? 1 : 0, 0),
        1);
  }

  @Test
  public void theBoundsOfAForecastAreItsOutlooksQuantiles() {
    Forecaster model = Shop.fit(Shop.dated(Shop.noisy(200, Shop::week)), Shop.WEEK).forecaster();
    Outlook outlook = model.outlooks(14, Covariates.NONE, Monitor.NONE).get(0);
    Forecast forecast = Shop.forecast(model, 14, Covariates.NONE);
    assertArrayEquals(forecast.upper(), outlook.quantiles(0.975), 1e-9);
    assertArrayEquals(forecast.median(), outlook.quantiles(0.5), 0);
    Outlook sums = outlook.sums(1, 14);
    assertEquals(forecast.upper()[0], sums.quantiles(0.975)[0], 1e-9);
    assertEquals(Arrays.stream(forecast.mean(), 1, 14).sum(), sums.mean()[1], 1e-9);
    assertThrows(IllegalArgumentException.class, () -> outlook.sums(7, 15));
  }
}
