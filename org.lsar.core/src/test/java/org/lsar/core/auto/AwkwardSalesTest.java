package org.lsar.core.auto;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.random.Well19937c;
import org.junit.Test;
import org.lsar.core.Monitor;
import org.lsar.core.internal.pattern.Statistics;
import org.lsar.core.model.Forecast;
import org.lsar.core.model.Forecaster;
import org.lsar.core.model.RowPredictor;
import org.lsar.core.series.Covariates;
import org.lsar.core.series.Series;
import org.lsar.core.series.Values;
import org.lsar.core.testing.Shop;

/** Tables on which a forecast is easily silly, each as a small family of seeded series. */
public class AwkwardSalesTest {
  private static final Monitor NONE = Monitor.NONE;
  private static final Covariates MONTHS = Covariates.NONE.withPeriods(List.of(12.0));
  private static final Covariates DAYS =
      Covariates.NONE
          .withPeriods(List.of(7.0, 365.25))
          .withTimes(row -> LocalDate.of(2024, 1, 1).plusDays(row).atStartOfDay());

  private static double[] noisy(int rows, double noise, long seed, IntToDoubleFunction course) {
    SplittableRandom random = new SplittableRandom(seed);
    return IntStream.range(0, rows)
        .mapToDouble(row -> course.applyAsDouble(row) + noise * random.nextGaussian())
        .toArray();
  }

  private static IntToDoubleFunction wave(double period) {
    return row -> 100 + 35 * Math.sin(2 * Math.PI * row / period);
  }

  private static AutoFit fit(double[] values, Covariates known) {
    return AutoForecast.withDefaults().fit(Series.of(values).withCovariates(known), NONE);
  }

  private static Forecast forecast(Forecaster model, Covariates known, int from, int steps) {
    return model.forecast(steps, 0.95, known.from(from), NONE).get(0);
  }

  private static double error(
      double[] values, Covariates known, int steps, IntToDoubleFunction truth) {
    double[] mean = forecast(fit(values, known).forecaster(), known, values.length, steps).mean();
    return IntStream.range(0, steps)
        .mapToDouble(step -> Math.abs(mean[step] - truth.applyAsDouble(values.length + step)))
        .average()
        .orElseThrow();
  }

  @Test
  public void aFlaggedClosureIsNoEndOfSales() {
    double[] closed = noisy(230, 0, 0, row -> (row >= 186 && row < 200) || row % 50 == 9 ? 1 : 0);
    double[] sales = noisy(200, 5, 1, row -> 100);
    Arrays.setAll(sales, row -> closed[row] == 1 ? 0 : sales[row]);
    assertEquals(
        0,
        error(sales, DAYS.with("closed", Values.of(closed)), 30, row -> 100 - 100 * closed[row]),
        5);
  }

  @Test
  public void aFewZerosDoNotHideASeason() {
    for (int seed = 0; seed < 10; seed++) {
      double[] sales = noisy(48, 4, seed, wave(12));
      new SplittableRandom(seed).ints(3, 2, 44).forEach(row -> sales[row] = 0);
      assertEquals(List.of(12.0), fit(sales, MONTHS).periods());
    }
  }

  @Test
  public void aSmoothYearIsFollowedBeforeItsSecondEnd() {
    Covariates weeks = Covariates.NONE.withPeriods(List.of(365.25 / 7));
    for (int seed = 0; seed < 4; seed++) {
      assertEquals(0, error(noisy(80 + 5 * seed, 4, seed, wave(52)), weeks, 52, wave(52)), 8);
    }
    assertEquals(0, error(noisy(560, 6, 1, wave(365.25)), DAYS, 180, wave(365.25)), 10);
    assertEquals(0, error(noisy(80, 4, 1, row -> row < 40 ? 100 : 160), weeks, 52, row -> 160), 8);
  }

  @Test
  public void aSmallMoveBeforeALastSpikeDoesNotMakeItALevel() {
    double[] rate = noisy(120, 0.1, 1, row -> 0);
    Arrays.parallelPrefix(rate, Double::sum);
    Arrays.setAll(rate, row -> rate[row] + 5 + (row == 118 ? 1 : row == 119 ? 11 : 0));
    assertEquals(0, error(rate, MONTHS, 12, row -> rate[117]), 1);
    assertFalse(fit(rate, MONTHS).warnings().isEmpty());
  }

  @Test
  public void aFadingCrisisIsNeitherALevelNorATrend() {
    double[] sales = noisy(72, 2, 1, row -> row < 64 ? 100 : 100 - 80 * Math.pow(0.82, row - 64));
    for (double step : forecast(fit(sales, MONTHS).forecaster(), MONTHS, 72, 24).mean()) {
      assertEquals(88, step, 13);
    }
  }

  @Test
  public void aStepInAConstantPriceIsDatedAndKept() {
    double[] price = noisy(48, 0, 0, row -> row < 30 ? 9.99 : 12.99);
    assertEquals(0, error(price, Covariates.NONE, 6, row -> 12.99), 0.01);
    assertTrue(fit(price, Covariates.NONE).summary().contains("at row 31"));
  }

  @Test
  public void aMonthEndPeakSurvivesASecondYear() {
    IntToDoubleFunction sales =
        row -> LocalDate.of(2024, 1, 2).plusDays(row).getDayOfMonth() == 1 ? 250 : 50;
    assertEquals(0, error(noisy(720, 4, 1, sales), DAYS, 70, sales), 3);
  }

  @Test
  public void intervalsOfCountsWidenAtTheirPeak() {
    IntToDoubleFunction rate = row -> Math.max(0.01, -40 * Math.cos(2 * Math.PI * row / 365.25));
    Well19937c random = new Well19937c(1);
    double[] sales =
        IntStream.range(0, 1460)
            .mapToDouble(
                row ->
                    new PoissonDistribution(random, rate.applyAsDouble(row), 1e-12, 1000).sample())
            .toArray();
    Forecast year = forecast(fit(Arrays.copyOf(sales, 1095), DAYS).forecaster(), DAYS, 1095, 365);
    double[] lower = year.lower();
    double[] upper = year.upper();
    double covered =
        IntStream.range(130, 235)
                .filter(day -> lower[day] <= sales[1095 + day] && sales[1095 + day] <= upper[day])
                .count()
            / 105.0;
    assertEquals(0.95, covered, 0.07);
  }

  private static Forecaster.Continued after(double[] all, int fitted, Covariates known) {
    return fit(Arrays.copyOf(all, fitted), known)
        .forecaster()
        .continued(List.of(Series.of(all).withCovariates(known)), 0, NONE);
  }

  @Test
  public void aModelFollowsOrDoubtsAHistoryThatContradictsIt() {
    Forecaster negative = after(noisy(260, 5, 1, row -> row < 200 ? 100 : -200), 200, DAYS).model();
    assertEquals(-200, forecast(negative, DAYS, 260, 1).mean()[0], 30);
    double[] opened = noisy(256, 5, 1, row -> 100);
    double[] started = noisy(48, 15, 1, row -> 100);
    Arrays.setAll(opened, row -> row < 200 && row % 7 == 6 ? 0 : opened[row]);
    Arrays.fill(started, 0, 36, 0);
    assertTrue(after(opened, 200, DAYS).warnings().toString().contains("Fit it again"));
    assertTrue(after(started, 36, MONTHS).warnings().toString().contains("Fit it again"));
    for (int seed = 0; seed < 10; seed++) {
      assertEquals(List.of(), after(noisy(72, 4, seed, wave(12)), 48, MONTHS).warnings());
    }
  }

  @Test
  public void aFreshStartMissesNoYearlyPeak() {
    double[] sales = noisy(36, 5, 1, row -> row % 12 == 11 ? 400 : 100);
    RowPredictor predictor = fit(sales, MONTHS).forecaster().rowPredictor(false);
    for (int row = 0; row < 36; row++) {
      predictor.next(new double[] {sales[row]}, null);
      if (row >= 24 || !Double.isNaN(predictor.prediction(0))) {
        assertEquals(sales[row], predictor.prediction(0), 60);
      }
    }
  }

  @Test
  public void aForecastAtTheFloorKeepsAnInterval() {
    Forecast falling =
        forecast(fit(new double[] {100, 80, 60, 40, 20}, MONTHS).forecaster(), MONTHS, 5, 12);
    assertTrue(falling.upper()[11] > 10);
  }

  @Test
  public void weakPromotionsLeaveTheOtherDaysOfASlowSellerTheirSales() {
    Random random = new Random(4);
    double[] promo = new double[628];
    Arrays.setAll(promo, day -> day % 40 >= 30 ? 1 : 0);
    double[] sales = new double[600];
    Arrays.setAll(sales, day -> random.nextInt(4) * (promo[day] == 1 && day < 500 ? 12 : 1));
    Covariates known = Shop.DATES.with("promo", Values.of(promo));
    AutoFit fit = Shop.fit(Series.of(sales).withCovariates(known), Shop.WEEK);
    double[] mean = Shop.forecast(fit.forecaster(), 28, known.from(600)).mean();
    assertEquals(1.5, Statistics.mean(mean), 1);
  }
}
