package org.lsar.core.auto;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static org.lsar.core.testing.Closeness.assertWarns;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.Test;
import org.lsar.core.Monitor;
import org.lsar.core.model.Forecast;
import org.lsar.core.series.Covariates;
import org.lsar.core.series.Series;

/** Ordinary tables on which a plain autoregression gives a silly forecast. */
public class PoorForecastsTest {
  private record Result(AutoFit fit, double[] history, Forecast forecast) {
    double at(int step) {
      return forecast.mean()[step - 1];
    }

    DoubleSummaryStatistics range() {
      return Arrays.stream(forecast.mean()).summaryStatistics();
    }

    void assertSays(String words) {
      assertTrue(fit.summary(), fit.summary().contains(words));
    }
  }

  /** Forecasts a file whose rows lie one unit apart, with no option but the horizon. */
  private static Result forecast(String name, int horizon, ChronoUnit unit, Double... periods)
      throws IOException {
    List<String> lines;
    try (InputStream file = PoorForecastsTest.class.getResourceAsStream(name + ".csv")) {
      lines = new String(file.readAllBytes(), StandardCharsets.UTF_8).lines().skip(1).toList();
    }
    double[] values =
        lines.stream()
            .mapToDouble(line -> Double.parseDouble(line.substring(line.indexOf(',') + 1)))
            .toArray();
    String first = lines.get(0).substring(0, lines.get(0).indexOf(',')).replace(' ', 'T');
    LocalDateTime start =
        LocalDateTime.parse(first + "0000-01-01T00:00:00".substring(first.length()));
    Covariates known =
        Covariates.NONE.withTimes(row -> start.plus(row, unit)).withPeriods(List.of(periods));
    AutoFit fit =
        AutoForecast.withDefaults()
            .withHorizon(horizon)
            .fit(Series.of(values).withCovariates(known), Monitor.NONE);

    return new Result(
        fit,
        values,
        fit.forecaster().forecast(horizon, 0.95, known.from(values.length), Monitor.NONE).get(0));
  }

  private static Result monthly(String name, int horizon) throws IOException {
    return forecast(name, horizon, ChronoUnit.MONTHS, 12.0);
  }

  @Test
  public void threeYearsOfMonthsKeepTheirSeason() throws IOException {
    Result result = monthly("season_36_months", 12);
    assertEquals(69, result.range().getMin(), 7);
    assertEquals(193, result.at(12), 7);
    result.assertSays("repeats every year");
    assertEquals(List.of(12.0), result.fit().periods());
  }

  @Test
  public void threeYearsOfWeeksKeepTheirPeak() throws IOException {
    Result result = forecast("season_weekly_3_years", 52, ChronoUnit.WEEKS, 365.25 / 7);
    assertEquals(226, result.at(51), 15);
    assertEquals(100, result.at(20), 10);
  }

  @Test
  public void hoursKeepTheirWeek() throws IOException {
    Result result = forecast("season_hourly_week", 168, ChronoUnit.HOURS, 24.0, 168.0, 8766.0);
    for (int day = 0; day < 7; day++) {
      int from = 24 * day;
      double usual =
          IntStream.range(0, result.history().length)
              .filter(row -> row % 168 / 24 == from / 24)
              .mapToDouble(row -> result.history()[row])
              .average()
              .orElseThrow();
      assertEquals(usual, Arrays.stream(result.forecast().mean(), from, from + 24).sum() / 24, 3);
    }
    result.assertSays("every day and every week");
  }

  @Test
  public void aTrendGoesOn() throws IOException {
    Result result = forecast("trend_turns_down", 6, ChronoUnit.YEARS);
    assertEquals(297, result.at(1), 7);
    assertEquals(346, result.at(6), 12);
    result.assertSays("risen");
  }

  @Test
  public void aNewLevelStays() throws IOException {
    Result result = forecast("level_shift", 30, ChronoUnit.DAYS, 7.0, 365.25);
    assertEquals(140, result.range().getMin(), 6);
    assertEquals(140, result.range().getMax(), 6);
  }

  @Test
  public void aStoppedProductStaysAtZero() throws IOException {
    Result result = monthly("stopped_product", 12);
    assertArrayEquals(new double[12], result.forecast().mean(), 1e-9);
    assertArrayEquals(new double[12], result.forecast().lower(), 0);
    result.assertSays("seems to have ended");
  }

  @Test
  public void aCrisisIsNotRepeated() throws IOException {
    Result result = monthly("dip_last_year", 12);
    assertEquals(100, result.at(4), 7);
    assertEquals(190, result.at(12), 8);
    result.assertSays("2020-03-01 to 2020-06-01");
  }

  @Test
  public void sixRowsGetASimpleForecastWithWideIntervals() throws IOException {
    Result result = monthly("six_rows", 2);
    assertEquals(19, result.at(1), 2);
    assertTrue(result.forecast().lower()[0] < 15 && result.forecast().upper()[0] > 23);
    assertWarns(result.fit().warnings(), "only 6 values");
  }
}
