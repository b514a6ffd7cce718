package org.lsar.core.internal.pattern;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.Test;
import org.lsar.core.Monitor;
import org.lsar.core.series.Covariates;
import org.lsar.core.series.Series;
import org.lsar.core.testing.Shop;

public class PeriodsTest {
  private static List<Double> find(double[] values, Double... named) {
    Covariates known = Covariates.NONE.withPeriods(List.of(named));
    return Periods.find(Series.of(values).withCovariates(known), Monitor.NONE);
  }

  private static double wave(int row, double period) {
    return 20 * Math.sin(2 * Math.PI * row / period);
  }

  @Test
  public void findsTheUsualPeriodsWithAndWithoutDates() {
    for (double period : new double[] {4, 7, 12, 24, 48}) {
      double[] values = Shop.noisy(6 * (int) period, t -> 100 + 0.2 * t + wave(t, period));
      assertEquals(List.of(period), find(values));
      assertEquals(List.of(period), find(values, period));
    }
  }

  @Test
  public void findsTheWeekAndTheYearInTwoYearsOfDays() {
    double[] values = Shop.noisy(730, Shop::weekAndYear);
    assertEquals(Shop.WEEK_AND_YEAR, find(values, 7.0, 365.25));
    assertEquals(Shop.WEEK_AND_YEAR, find(values));
    assertEquals(Shop.WEEK, find(Arrays.copyOf(values, 500), 7.0, 365.25));
    assertEquals(Shop.WEEK, find(Shop.noisy(1100, Shop::week), 7.0, 365.25));
  }

  @Test
  public void findsTheDayAndTheWeekInHours() {
    double[] values = Shop.noisy(1008, t -> Shop.week(t / 24) + wave(t, 24));
    assertEquals(List.of(24.0, 168.0), find(values));
    assertEquals(List.of(24.0, 168.0), find(values, 24.0, 168.0, 8766.0));
    assertEquals(List.of(24.0), find(Shop.noisy(1008, t -> 100 + wave(t, 24))));
  }

  @Test
  public void tellsAYearOf52WeeksFromTheCalendarYear() {
    double year = 365.25 / 7;
    assertEquals(List.of(52.0), find(Shop.noisy(208, t -> t % 52 == 50 ? 220 : 100), year));
    assertEquals(List.of(year), find(Shop.noisy(520, t -> 100 + wave(t, year)), year));
  }

  @Test
  public void findsCyclesOfAnyLengthButNotTheirHarmonics() {
    List<Double> found = find(Shop.noisy(12_000, t -> wave(t, 100) + wave(t, 613.7)));
    assertArrayEquals(
        new double[] {100, 613.7}, found.stream().mapToDouble(Double::doubleValue).toArray(), 3);
    assertEquals(List.of(37.3), find(Shop.noisy(6000, t -> 50 + t % 37.3)));
    assertEquals(List.of(60.0), find(Shop.noisy(6000, t -> t % 60 < 5 ? 150 : 100)));
  }

  @Test
  public void seesASeasonThroughGapsSpikesAndShifts() {
    double[] months = Shop.noisy(60, t -> 100 + wave(t, 12));
    for (int row : new int[] {0, 30, 59}) {
      double[] spiked = months.clone();
      spiked[row] *= 1000;
      assertEquals("spike in row " + row, List.of(12.0), find(spiked, 12.0));
    }
    double[] days =
        Shop.noisy(900, t -> t % 11 == 3 ? Double.NaN : Shop.weekAndYear(t) + (t > 500 ? 80 : 0));
    assertEquals(Shop.WEEK_AND_YEAR, find(days, 7.0, 365.25));
  }

  @Test
  public void seldomFindsASeasonInNoiseOrItsSums() {
    Random random = new Random(1);
    for (int sums = 0; sums <= 2; sums++) {
      int found = 0;
      for (int trial = 0; trial < 100; trial++) {
        double[] values = new double[trial % 5 == 0 ? 800 : 96];
        Arrays.setAll(values, t -> random.nextGaussian());
        for (int pass = 0; pass < sums; pass++) {
          Arrays.parallelPrefix(values, Double::sum);
        }
        found += find(values).size() + find(values, 12.0).size();
      }
      assertTrue(found + " of 200 after " + sums + " sums", found <= 10);
    }
  }

  @Test
  public void findsNothingWhereThereIsNothingToRepeat() {
    double[] missing = new double[50];
    Arrays.fill(missing, Double.NaN);
    double[] ramp = new double[400];
    Arrays.setAll(ramp, t -> t);
    for (double[] values :
        List.of(new double[0], new double[] {1, 2, 3}, new double[400], missing, ramp)) {
      assertEquals(List.of(), find(values));
      assertEquals(List.of(), find(values, 7.0, 365.25));
    }
  }
}
