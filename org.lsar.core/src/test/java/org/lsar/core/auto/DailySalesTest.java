package org.lsar.core.auto;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.Test;
import org.lsar.core.BadInputException;
import org.lsar.core.Monitor;
import org.lsar.core.internal.pattern.Periods;
import org.lsar.core.model.Forecast;
import org.lsar.core.model.Forecaster;
import org.lsar.core.series.Covariates;
import org.lsar.core.series.Series;
import org.lsar.core.series.Values;
import org.lsar.core.testing.PoorCases;
import org.lsar.core.testing.Shop;

/** Each forecast is compared with the truth from which its series was drawn. */
public class DailySalesTest {
  private static double meanError(Forecast forecast, int first, IntToDoubleFunction truth) {
    double[] mean = forecast.mean();
    return IntStream.range(0, mean.length)
        .mapToDouble(step -> Math.abs(mean[step] - truth.applyAsDouble(first + step)))
        .average()
        .orElseThrow();
  }

  /** Fits a series, checks its forecast, and returns the findings. */
  private static String check(
      Series series,
      List<Double> periods,
      int horizon,
      IntToDoubleFunction truth,
      double tolerance) {
    AutoFit fit = Shop.fit(series, periods);
    int rows = (int) series.values().size();
    Forecast forecast = Shop.forecast(fit.forecaster(), horizon, series.covariates().from(rows));
    assertEquals(0, meanError(forecast, rows, truth), tolerance);
    return fit.summary();
  }

  private static void expectWords(String expected, String findings) {
    assertTrue(findings, findings.contains(expected));
  }

  @Test
  public void forecastsAYearOfDaysFromTwo() {
    double[] values = Shop.noisy(730, Shop::weekAndYear);
    expectWords(
        "every week and every year. The forecast is an average",
        check(Shop.dated(values), Shop.WEEK_AND_YEAR, 365, Shop::weekAndYear, 3));
    check(Series.of(values), Shop.WEEK_AND_YEAR, 365, Shop::weekAndYear, 3);
  }

  @Test
  public void getsTheOrdinaryCasesRight() {
    double[] weeks = mean(PoorCases.read("season_weekly_3_years", 365.25 / 7), 52);
    assertEquals(226, weeks[50], 10);
    assertEquals(100, weeks[51], 8);
    double[] days = mean(PoorCases.read("level_shift", 7.0, 365.25), 30);
    assertEquals(140, days[0], 4);
    assertEquals(140, days[29], 4);
    Series hours = PoorCases.read("season_hourly_week", 24.0, 168.0, 8766.0);
    assertArrayEquals(hours.values().copy(840, 168), mean(hours, 168), 12);
  }

  private static double[] mean(Series series, int horizon) {
    AutoFit fit = Shop.fit(series, Periods.find(series, Monitor.NONE));
    Covariates future = series.covariates().from(series.values().size());
    return Shop.forecast(fit.forecaster(), horizon, future).mean();
  }

  @Test
  public void setsAsideSpikesEvenInTheLastRows() {
    double[] values = Shop.noisy(300, t -> t == 100 || t >= 298 ? 900 : Shop.week(t));
    String findings = check(Shop.dated(values), Shop.WEEK, 28, Shop::week, 3);
    expectWords("1 unusual value was left out", findings);
    expectWords("2021-04-14", findings);
    expectWords("takes it to pass", findings);
  }

  @Test
  public void followsARecentShift() {
    IntToDoubleFunction truth = t -> Shop.week(t) * (t >= 290 ? 1.6 : 1);
    expectWords(
        "at 2021-10-21", check(Shop.dated(Shop.noisy(300, truth)), Shop.WEEK, 28, truth, 7));
  }

  @Test
  public void doesNotRepeatACrisis() {
    double[] values = Shop.noisy(1095, t -> Shop.weekAndYear(t) * (t > 800 && t < 880 ? 0.2 : 1));
    check(Shop.dated(values), Shop.WEEK_AND_YEAR, 365, Shop::weekAndYear, 6);
  }

  @Test
  public void aLevelThatNeverMovedIsForecastByItsMean() {
    double squares = 0;
    for (int seed = 0; seed < 20; seed++) {
      Random random = new Random(seed);
      double[] values =
          IntStream.range(0, 400).mapToDouble(t -> 100 + 20 * random.nextGaussian()).toArray();
      squares +=
          Math.pow(Arrays.stream(mean(Shop.dated(values), 14)).average().orElseThrow() - 100, 2);
    }
    // The mean of 400 values errs by 1, and that of the last 60 by 2.6.
    assertEquals(1, Math.sqrt(squares / 20), 0.6);
  }

  @Test
  public void theCheckOfALongSeriesEstimatesNothingFromItsRows() {
    double[] values = Shop.noisy(1461, Shop::weekAndYear);
    double[] raised = values.clone();
    Arrays.setAll(raised, row -> values[row] * (row < 1461 - 14 ? 1 : 1.02));
    HeldBack check = Shop.fit(Shop.dated(values), Shop.WEEK_AND_YEAR).heldBack().orElseThrow();
    HeldBack other = Shop.fit(Shop.dated(raised), Shop.WEEK_AND_YEAR).heldBack().orElseThrow();
    assertEquals(14, check.rows());
    assertArrayEquals(check.forecast().mean(), other.forecast().mean(), 0);
    double[] earlier = Arrays.copyOf(values, 1461 - 14);
    assertArrayEquals(mean(Shop.dated(earlier), 14), check.forecast().mean(), 1);
  }

  @Test
  public void aRegressorThatFollowsTheDayDoesNotHideTheWeek() {
    for (int seed = 0; seed < 6; seed++) {
      Random random = new Random(seed);
      double[] degrees = new double[8 * 168];
      double[] load = new double[degrees.length];
      double weather = 0;
      for (int hour = 0; hour < load.length; hour++) {
        weather = 0.98 * weather + 0.8 * random.nextGaussian();
        degrees[hour] = 4 + 2 * Math.sin(2 * Math.PI * (hour - 9) / 24) + weather;
        double day = Math.max(0, Math.sin(2 * Math.PI * (hour - 7) / 24));
        load[hour] =
            400
                + (hour % 168 < 120 ? 150 : 110) * day
                - 6 * degrees[hour]
                + 6 * random.nextGaussian();
      }
      Covariates known =
          Covariates.NONE
              .withTimes(LocalDateTime.of(2025, 1, 6, 0, 0)::plusHours)
              .withPeriods(List.of(24.0, 168.0, 8766.0))
              .with("degrees", Values.of(degrees));
      AutoFit fit =
          AutoForecast.withDefaults().fit(Series.of(load).withCovariates(known), Monitor.NONE);
      assertEquals(List.of(24.0, 168.0), fit.periods());
    }
  }

  @Test
  public void bridgesGaps() {
    double[] values =
        Shop.noisy(400, t -> t % 5 == 1 || (t > 300 && t < 370) ? Double.NaN : Shop.week(t));
    check(Shop.dated(values), Shop.WEEK, 28, Shop::week, 3);
  }

  @Test
  public void continuesATrendAndLetsItFade() {
    IntToDoubleFunction truth = t -> Shop.week(t) + 0.2 * t;
    Series series = Shop.dated(Shop.noisy(500, truth));
    expectWords("risen by about 0.20", check(series, Shop.WEEK, 90, truth, 5));
    double[] far =
        Shop.forecast(Shop.fit(series, Shop.WEEK).forecaster(), 50_000, Shop.DATES.from(500))
            .mean();
    assertTrue(Arrays.stream(far).allMatch(value -> value > 150 && value < 600));
  }

  @Test
  public void keepsClosedDaysAtZero() {
    IntToDoubleFunction truth = t -> t % 7 == 6 ? 0 : Shop.week(t);
    Series series = Shop.dated(Shop.noisy(140, truth));
    expectWords("every Sunday", check(series, Shop.WEEK, 28, truth, 3));
    Forecast forecast =
        Shop.forecast(Shop.fit(series, Shop.WEEK).forecaster(), 7, Shop.DATES.from(140));
    assertEquals(0, forecast.upper()[6], 0);
  }

  @Test
  public void keepsEndedSalesAtZero() {
    check(Shop.dated(Shop.noisy(300, t -> t > 270 ? 0 : Shop.week(t))), Shop.WEEK, 28, t -> 0, 0);
  }

  @Test
  public void forecastsTheMeanOfSparseSales() {
    Random random = new Random(1);
    double[] values = new double[1000];
    Arrays.setAll(values, t -> random.nextDouble() < 0.2 ? 5 : 0);
    check(Shop.dated(values), List.of(), 28, t -> 1, 0.4);
  }

  @Test
  public void takesConstantsNegativeValuesAndAnyMagnitude() {
    for (double constant : new double[] {0, 5, -3e100}) {
      double[] values = new double[100];
      Arrays.fill(values, constant);
      check(Shop.dated(values), Shop.WEEK, 28, t -> constant, 0);
    }
    for (double unit : new double[] {1e-200, -1, 1e140}) {
      double[] values =
          Arrays.stream(Shop.noisy(200, Shop::week)).map(y -> (y - 120) * unit).toArray();
      check(
          Shop.dated(values), Shop.WEEK, 28, t -> (Shop.week(t) - 120) * unit, 3 * Math.abs(unit));
    }
    double[] exact = new double[100];
    Arrays.setAll(exact, Shop::week);
    check(Shop.dated(exact), Shop.WEEK, 28, Shop::week, 0.01);
  }

  @Test
  public void repeatsADateThatStandsOutEachYear() {
    IntToDoubleFunction truth = t -> Shop.weekAndYear(t) - (t % 365 == 355 ? 60 : 0);
    Series series = Shop.dated(Shop.noisy(1080, truth));
    expectWords("25 December", check(series, Shop.WEEK_AND_YEAR, 10, truth, 3));
  }

  @Test
  public void followsTheLocalClockThroughItsChange() {
    ZonedDateTime start = ZonedDateTime.of(2024, 2, 18, 0, 0, 0, 0, ZoneId.of("Europe/Berlin"));
    Covariates known = Covariates.NONE.withTimes(row -> start.plusHours(row).toLocalDateTime());
    IntToDoubleFunction truth = t -> start.plusHours(t).getHour() / 8 == 1 ? 300 : 100;
    Series series = Series.of(Shop.noisy(1000, truth)).withCovariates(known);
    check(series, List.of(24.0), 96, truth, 3);
  }

  @Test
  public void findsCurvedEffectsAndThoseOfTheDayAndIgnoresNoise() {
    Random random = new Random(2);
    double[] heat = random.doubles(630, 0, 30).toArray();
    double[] promotion = random.doubles(630).map(draw -> draw < 0.2 ? 1 : 0).toArray();
    double[] open = random.doubles(630).map(draw -> draw < 0.05 ? 0 : 1).toArray();
    IntToDoubleFunction truth =
        t ->
            open[t]
                * (Shop.week(t)
                    + 4 * Math.abs(heat[t] - 15)
                    + promotion[t] * (t % 7 > 4 ? 80 : 20));
    Covariates known =
        Shop.DATES
            .with("heat", Values.of(heat))
            .with("promotion", Values.of(promotion))
            .with("open", Values.of(open))
            .with("fixed", Values.of(new double[630]));
    String findings =
        check(Series.of(Shop.noisy(600, truth)).withCovariates(known), Shop.WEEK, 30, truth, 3.5);
    expectWords("When \"promotion\" is 1 and not its usual 0", findings);
    expectWords("The effect of \"promotion\" changes over the week.", findings);
    expectWords("When \"heat\" is 2", findings);
    expectWords("It is 0 when \"open\" is 0", findings);
    expectWords("\"fixed\" shows no clear effect", findings);
  }

  @Test
  public void coversAboutAsOftenAsItsLevelSays() {
    Random random = new Random(3);
    double[] levels = {0.8, 0.95};
    int[] covered = new int[levels.length];
    int trials = 150;
    for (int trial = 0; trial < trials; trial++) {
      double[] values = new double[214];
      double level = 0;
      for (int t = 0; t < values.length; t++) {
        level += trial % 3 * random.nextGaussian();
        values[t] = 500 + level + Shop.week(t) + 4 * random.nextGaussian();
      }
      Forecaster model = Shop.fit(Series.of(values).slice(0, 200), Shop.WEEK).forecaster();
      for (int i = 0; i < levels.length; i++) {
        Forecast forecast = model.forecast(14, levels[i], Covariates.NONE, Monitor.NONE).get(0);
        for (int step = 0; step < 14; step++) {
          double value = values[200 + step];
          covered[i] += value >= forecast.lower()[step] && value <= forecast.upper()[step] ? 1 : 0;
        }
      }
    }
    assertEquals(0.8, covered[0] / (14.0 * trials), 0.05);
    assertEquals(0.95, covered[1] / (14.0 * trials), 0.025);
  }

  @Test
  public void refusesInfiniteValuesAndNoValues() {
    double[] infinite = Shop.noisy(100, t -> t == 9 ? Double.POSITIVE_INFINITY : 1);

    expectWords("row 10", refusal(Shop.dated(infinite)));

    expectWords("no value", refusal(Shop.dated(Shop.noisy(100, t -> Double.NaN))));
  }

  private static String refusal(Series series) {
    return String.valueOf(
        assertThrows(BadInputException.class, () -> Shop.fit(series, Shop.WEEK)).getMessage());
  }

  @Test
  public void theCheckOfASparseSeriesEstimatesNothingFromItsRows() {
    Random random = new Random(5);
    double[] values = new double[1461];
    Arrays.setAll(
        values,
        t ->
            t % 5 == 0 || t % 11 == 0
                ? 0
                : Math.floor(Shop.weekAndYear(t) / 40 * random.nextExponential()));
    double[] raised = values.clone();
    Arrays.setAll(raised, row -> values[row] * (row < 1461 - 14 ? 1 : 1.02));
    AutoFit fit = Shop.fit(Shop.dated(values), Shop.WEEK_AND_YEAR);
    AutoFit other = Shop.fit(Shop.dated(raised), Shop.WEEK_AND_YEAR);
    assertArrayEquals(
        fit.heldBack().orElseThrow().forecast().mean(),
        other.heldBack().orElseThrow().forecast().mean(),
        0);
  }

  @Test
  public void theEdgesOfASharpSeasonAreNoOutliers() {
    IntToDoubleFunction truth =
        t -> {
          int day = Shop.DATES.time(t).getDayOfYear();
          return Shop.week(t)
              * (day > 120 && day < 260 ? 1 + 3 * Math.sin(Math.PI * (day - 120) / 140) : 0.4);
        };
    check(Shop.dated(Shop.noisy(1400, truth)), Shop.WEEK_AND_YEAR, 365, truth, 7);
  }

  @Test
  public void aFlagThatOnlyTheLatestRowsHaveIsLearntButNotByTheCheck() {
    IntPredicate flagged = t -> t >= 1450 && t % 2 == 0;
    IntToDoubleFunction truth = t -> Shop.weekAndYear(t) + (flagged.test(t) ? 50 : 0);
    double[] flag = IntStream.range(0, 1500).mapToDouble(t -> flagged.test(t) ? 1 : 0).toArray();
    Series series =
        Series.of(Shop.noisy(1461, truth))
            .withCovariates(Shop.DATES.with("promo", Values.of(flag)));
    check(series, Shop.WEEK_AND_YEAR, 14, truth, 4);
    HeldBack held = Shop.fit(series, Shop.WEEK_AND_YEAR).heldBack().orElseThrow();
    assertEquals(0, meanError(held.forecast(), 1461 - 14, Shop::weekAndYear), 3);
  }
}
