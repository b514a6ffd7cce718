package org.lsar.core.auto;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.LongStream;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.junit.Test;
import org.lsar.core.Monitor;
import org.lsar.core.internal.pattern.Statistics;
import org.lsar.core.model.Forecast;
import org.lsar.core.model.Forecaster;
import org.lsar.core.model.RowPredictor;
import org.lsar.core.series.Covariates;
import org.lsar.core.series.Series;
import org.lsar.core.series.Values;
import org.lsar.core.testing.HardSeries;
import org.lsar.core.testing.Shop;

/** What a summary says is true, and what it leaves out is counted. */
public class FindingsTest {
  private static AutoFit fit(double[] values) {
    return AutoForecast.withDefaults().fit(Shop.dated(values), Monitor.NONE);
  }

  private static Forecast forecast(double[] values, int horizon) {
    return Shop.forecast(fit(values).forecaster(), horizon, Shop.DATES.from(values.length));
  }

  private static void assertSays(AutoFit fit, String words) {
    assertTrue(fit.summary(), fit.summary().contains(words));
  }

  @Test
  public void rowsThatAreLeftOutAreCountedAndNamedWhateverTheirAge() {
    AutoFit fit =
        fit(
            Shop.noisy(
                1500,
                t ->
                    t < 30 || (t >= 200 && t < 210) || (t >= 1400 && t < 1405)
                        ? 0
                        : t == 400 || t == 1300 ? 900 : Shop.week(t)));
    assertSays(fit, "The 30 values before 2021-02-03 were left out.");
    assertSays(fit, "15 zeros that chance does not explain");
    assertSays(fit, "2024-11-04 to 2024-11-08 and 2021-07-23 to 2021-08-01");
    assertSays(
        fit, "2 unusual values were left out, as not expected again: 2024-07-27 and 2022-02-08.");
    assertEquals(47, fit.leftOut());
    assertEquals(47, LongStream.range(0, 1500).filter(fit::isLeftOut).count());
    assertTrue(fit.isLeftOut(1300) && fit.isLeftOut(209));
  }

  @Test
  public void noiseIsSeldomSaidToDoAnything() {
    Random random = new Random(1);
    List<String> stories = new ArrayList<>();
    for (int trial = 0; trial < 100; trial++) {
      double[] values =
          HardSeries.of(30 + 9 * trial, t -> 100 * Math.exp(0.6 * random.nextGaussian()));
      stories.add(fit(values).summary());
    }
    stories.removeIf(
        story ->
            story.startsWith("The forecast has no seasonal pattern. The forecast is an average"));
    assertTrue(stories.toString(), stories.size() <= 8);
    assertTrue(stories.toString(), stories.stream().noneMatch(story -> story.contains("Lately")));
  }

  @Test
  public void theTestComparesWithTheBestNaiveSeason() {
    Covariates hours =
        Covariates.NONE
            .withPeriods(List.of(24.0, 168.0, 8766.0))
            .withTimes(LocalDateTime.of(2024, 1, 1, 0, 0)::plusHours);
    double[] values =
        Shop.noisy(1000, t -> Shop.week(t / 24) + 30 * Math.sin(2 * Math.PI * t / 24));
    AutoFit fit =
        AutoForecast.withDefaults().fit(Series.of(values).withCovariates(hours), Monitor.NONE);
    HeldBack check = fit.heldBack().orElseThrow();
    assertEquals(168, check.lag());
    assertArrayEquals(Arrays.copyOfRange(values, 976 - 168, 1000 - 168), check.seasonalNaive(), 0);
    assertSays(fit, "In a test on the last 24 hours");
    assertSays(fit, "repeating the last week");
  }

  @Test
  public void skewedSalesGetTheirMeanAndTheirMedian() {
    Random random = new Random(2);
    double[] sums = new double[2];
    for (int trial = 0; trial < 20; trial++) {
      Forecast forecast =
          forecast(HardSeries.of(700, t -> 100 * Math.exp(0.8 * random.nextGaussian())), 28);
      sums[0] += Statistics.mean(forecast.mean()) / 20;
      sums[1] += Statistics.mean(forecast.median()) / 20;
    }
    assertEquals(100 * Math.exp(0.8 * 0.8 / 2), sums[0], 6);
    assertEquals(100, sums[1], 5);
  }

  @Test
  public void smallCountsGetWholeBoundsAroundTheirMean() {
    for (double rate : new double[] {0.01, 0.3, 3, 12}) {
      PoissonDistribution counts = new PoissonDistribution(rate);
      counts.reseedRandomGenerator(1);
      Forecast forecast = forecast(HardSeries.of(400, t -> counts.sample()), 7);
      assertEquals(
          counts.inverseCumulativeProbability(0.025), forecast.lower()[6], rate > 1 ? 1 : 0);
      assertEquals(
          Math.max(1, counts.inverseCumulativeProbability(0.975)),
          forecast.upper()[6],
          rate > 1 ? 3 : 1);
      for (double[] column : List.of(forecast.lower(), forecast.median(), forecast.upper())) {
        assertTrue(Arrays.stream(column).allMatch(value -> value == Math.rint(value)));
      }
    }
  }

  @Test
  public void aRunningTotalNeverFallsAndFollowsNewRows() {
    double[] totals = Shop.noisy(400, t -> t % 7 == 6 ? 0 : Shop.week(t));
    Arrays.parallelPrefix(totals, Double::sum);
    AutoFit fit = fit(Arrays.copyOf(totals, 350));
    assertSays(fit, "running total");
    Forecast forecast = Shop.forecast(fit.forecaster(), 50, Shop.DATES.from(350));
    assertArrayEquals(Arrays.copyOfRange(totals, 350, 400), forecast.mean(), 90);
    assertTrue(
        Arrays.stream(Statistics.changes(forecast.mean(), 1)).allMatch(change -> change >= 0));
    assertTrue(Arrays.stream(forecast.lower()).allMatch(bound -> bound >= totals[349]));
    RowPredictor predictor = fit.forecaster().rowPredictor(true);
    for (int row = 350; row < 400; row++) {
      predictor.next(new double[] {row == 360 ? Double.NaN : totals[row]}, Shop.DATES.time(row));
      assertEquals(totals[row], predictor.prediction(0), 20);
    }
  }

  @Test
  public void aStockOutInNewRowsIsNotTakenForALevel() {
    double[] values = Shop.noisy(400, t -> t >= 370 && t < 385 ? 0 : Shop.week(t));
    Forecaster model = fit(Arrays.copyOf(values, 350)).forecaster();
    RowPredictor predictor = model.rowPredictor(true);
    for (int row = 350; row < 400; row++) {
      predictor.next(new double[] {values[row]}, Shop.DATES.time(row));
      if (row > 385 || (row > 378 && row < 385)) {
        assertEquals("row " + row, values[row], predictor.prediction(0), 15);
      }
    }
    List<Series> history = List.of(Shop.dated(Arrays.copyOf(values, 373)));
    assertTrue(
        model
            .continued(history, 0, Monitor.NONE)
            .warnings()
            .toString()
            .contains("ends with 3 zeros (2022-01-09 to 2022-01-11)"));
  }

  @Test
  public void aShortSeriesHasItsBreaksToo() {
    assertArrayEquals(
        HardSeries.of(6, t -> 1100),
        forecast(Shop.noisy(14, t -> t < 7 ? 100 : 1100), 6).mean(),
        60);
    assertArrayEquals(
        HardSeries.of(6, t -> 100), forecast(Shop.noisy(9, t -> t == 4 ? 1e7 : 100), 6).mean(), 20);
  }

  @Test
  public void aYoungStepIsToldAsAJumpAndNoTrend() {
    AutoFit fit = fit(Shop.noisy(120, t -> t < 114 ? 1100 : 100));
    assertSays(fit, "sudden jump (2021-04-28 to 2021-05-03). The forecast follows it");
    assertFalse(fit.summary(), fit.summary().contains("Lately"));
  }

  @Test
  public void aWinterClosureLeavesTheSummerOpen() {
    IntToDoubleFunction truth =
        t -> Math.abs(LocalDate.of(2021, 1, 4).plusDays(t).getMonthValue() - 7) <= 2 ? 100 : 0;
    double[] values = Shop.noisy(1200, truth);
    assertSays(fit(values), "It is 0 on 1 October to 30 April");
    assertArrayEquals(
        HardSeries.of(200, step -> truth.applyAsDouble(1200 + step)),
        forecast(values, 200).mean(),
        15);
  }

  @Test
  public void tablesWithHardlyAnythingInThemGetAForecastAndNoStory() {
    assertEquals(
        500,
        forecast(HardSeries.of(99, t -> t % 2 == 0 ? 5.0 * t + 5 : Double.NaN), 1).mean()[0],
        10);
    Covariates constant = Shop.DATES.with("flag", Values.of(new double[120]));
    for (int sale : new int[] {-1, 99}) {
      Series series =
          Series.of(HardSeries.of(100, t -> t == sale ? 3 : 0)).withCovariates(constant);
      assertSays(
          AutoForecast.withDefaults().fit(series, Monitor.NONE), "\"flag\" shows no clear effect");
    }
    Covariates months =
        Covariates.NONE
            .withPeriods(List.of(12.0))
            .withTimes(LocalDateTime.of(2019, 1, 1, 0, 0)::plusMonths);
    Series oneSale = Series.of(HardSeries.of(60, t -> t == 27 ? 50 : 0)).withCovariates(months);
    assertFalse(
        AutoForecast.withDefaults().fit(oneSale, Monitor.NONE).summary().contains("regularly"));
    assertTrue(forecast(new double[] {1, 0, 1, 0, 0}, 12).upper()[11] > 0);
  }

  @Test
  public void aTrendInTheTrainingRowsContradictsNothing() {
    double[] values = Shop.noisy(120, t -> 9000 - 60.0 * t);
    assertEquals(
        List.of(),
        fit(values)
            .forecaster()
            .continued(List.of(Shop.dated(values)), 0, Monitor.NONE)
            .warnings());
  }

  @Test
  public void aRegressorThatStartsLateCostsNoHistory() {
    double[] price = new Random(3).doubles(830, 8, 12).toArray();
    Arrays.fill(price, 0, 700, Double.NaN);
    IntToDoubleFunction truth = t -> Shop.weekAndYear(t) - (t < 700 ? 0 : 10 * (price[t] - 10));
    Covariates known = Shop.DATES.with("price", Values.of(price));
    AutoFit fit =
        AutoForecast.withDefaults()
            .fit(Series.of(Shop.noisy(800, truth)).withCovariates(known), Monitor.NONE);
    assertEquals(Shop.WEEK_AND_YEAR, fit.periods());
    assertTrue(fit.warnings().toString().contains("\"price\" is blank beside 700 values"));
    assertArrayEquals(
        HardSeries.of(30, step -> truth.applyAsDouble(800 + step)),
        Shop.forecast(fit.forecaster(), 30, known.from(800)).mean(),
        8);
  }
}
