package org.lsar.core.auto.format2;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Random;
import org.lsar.core.series.Covariates;
import org.lsar.core.series.Series;
import org.lsar.core.series.Values;

/**
 * The synthetic series on whose first rows release 1.1.0 fitted the models in {@code
 * store/version-2/auto}. Like those files, they never change.
 */
enum RecordedSeries {
  SHORT_SEASONAL(72, Clock.MONTHS, (t, x, e) -> (200 + 3 * t) * (1 + wave(t, 12) / 4 + e / 40)),
  SHORT_PLAIN(40, Clock.NONE, (t, x, e) -> 50 + 1.5 * t + 3 * e),
  SHORT_REGRESSORS(
      60,
      Clock.MONTHS,
      List.of("promo", "heat"),
      (t, x, e) -> (300 + 50 * wave(t, 12)) * (1 + 0.4 * x[0] + x[1] / 90 + e / 60)),
  SHORT_INTERMITTENT(48, Clock.MONTHS, (t, x, e) -> Math.max(0, Math.rint(2 * e - 0.5))),
  SHORT_ENDED(48, Clock.MONTHS, (t, x, e) -> t >= 38 && t < 55 ? 0 : 80 + 5 * e),
  SHORT_EARLY_SEASON(19, Clock.MONTHS, (t, x, e) -> 100 + 60 * wave(t, 12) + t + e),
  SHORT_TINY(5, Clock.NONE, (t, x, e) -> 10 + t + e),
  SHORT_SINGLE(1, Clock.NONE, (t, x, e) -> 10 + e),
  SHORT_CONSTANT(20, Clock.MONTHS, (t, x, e) -> 7),
  SHORT_CLOSED_PLACES(
      60, Clock.MONTHS, (t, x, e) -> t % 12 == 7 ? 0 : 90 + 30 * wave(t, 12) + 3 * e),
  SHORT_BREAKS(
      80,
      Clock.MONTHS,
      (t, x, e) -> (t < 55 ? 100 : 170) + (t == 20 ? 300 : 0) + 10 * wave(t, 12) + 2 * e),
  SHORT_NEGATIVE(50, Clock.MONTHS, (t, x, e) -> 20 * wave(t, 12) - t / 4.0 + 2 * e),
  SHORT_NEGATIVE_ALLOWED(30, Clock.NONE, (t, x, e) -> 100 - 3 * t + e),
  LONG_DATES(
      1450,
      Clock.DAYS,
      (t, x, e) -> week(t) + 25 * wave(t, 365.25) + t / 30.0 + (isChristmas(t) ? 90 : 0) + 3 * e),
  LONG_MONTH(500, Clock.DAYS, (t, x, e) -> week(t) + (day(t).getDayOfMonth() < 4 ? 50 : 0) + 3 * e),
  LONG_COUNTED(400, Clock.NONE, (t, x, e) -> t % 7 == 6 ? 0 : week(t) + 3 * e),
  LONG_COUNTED_YEAR(1100, Clock.NONE, (t, x, e) -> week(t) + 30 * wave(t, 365.25) + 3 * e),
  LONG_HOURLY(900, Clock.HOURS, (t, x, e) -> week(t / 24) * (1 + wave(t, 24) / 3) + 2 * e),
  LONG_CLOSURES(
      300,
      Clock.DAYS,
      List.of("promo", "shut"),
      (t, x, e) -> t % 7 == 6 || x[1] == 1 ? 0 : week(t) + 30 * x[0] + 3 * e),
  LONG_HINGES(
      400,
      Clock.DAYS,
      List.of("heat"),
      (t, x, e) -> week(t) * (1 + Math.abs(x[0] - 14) / 20) + 2 * e),
  LONG_SHIFTS(300, Clock.DAYS, (t, x, e) -> week(t) + (t < 220 ? 0 : 70) + 3 * e),
  LONG_DOUBTED(200, Clock.DAYS, (t, x, e) -> week(t) + (t == 199 ? 150 : 0) + 3 * e),
  LONG_COUNTS(300, Clock.DAYS, (t, x, e) -> Math.max(0, Math.rint(week(t) / 12 - 7 + 1.4 * e))),
  LONG_NEGATIVE(200, Clock.DAYS, (t, x, e) -> week(t) - 110 + 3 * e),
  LONG_NEGATIVE_ALLOWED(200, Clock.DAYS, (t, x, e) -> week(t) + 110 - t + 2 * e),
  JOINED_PLAIN(260, Clock.NONE, (t, x, e) -> 100 + t / 5.0 + 4 * e),
  JOINED_WEEKS(
      170, Clock.WEEKS, (t, x, e) -> 200 + 40 * wave(t, 52) + (t % 52 == 47 ? 150 : 0) + 4 * e);

  /** The rows beyond the fitted ones, which serve as new data. */
  static final int LATER_ROWS = 400;

  private static final LocalDateTime MONDAY = LocalDateTime.of(2018, 1, 1, 0, 0);

  private enum Clock {
    NONE,
    MONTHS,
    WEEKS,
    DAYS,
    HOURS
  }

  private interface Formula {
    double at(int row, double[] regressors, double noise);
  }

  final int fittedRows;
  private final Clock clock;
  private final List<String> regressors;
  private final Formula formula;

  RecordedSeries(int fittedRows, Clock clock, Formula formula) {
    this(fittedRows, clock, List.of(), formula);
  }

  RecordedSeries(int fittedRows, Clock clock, List<String> regressors, Formula formula) {
    this.fittedRows = fittedRows;
    this.clock = clock;
    this.regressors = regressors;
    this.formula = formula;
  }

  private static double wave(int row, double period) {
    return StrictMath.sin(2 * Math.PI * row / period);
  }

  private static double week(int day) {
    return day % 7 > 4 ? 140 : 100;
  }

  private static LocalDateTime day(int row) {
    return MONDAY.plusDays(row);
  }

  private static boolean isChristmas(int row) {
    return day(row).getMonthValue() == 12 && day(row).getDayOfMonth() == 25;
  }

  /** The fitted rows and the later ones. The recorded models have the seed 1. */
  Series series(long seed) {
    Random random = new Random(seed);
    double[] values = new double[fittedRows + LATER_ROWS];
    double[][] columns = new double[regressors.size()][values.length];
    for (int t = 0; t < values.length; t++) {
      double[] row = new double[columns.length];
      for (int j = 0; j < row.length; j++) {
        double uniform = random.nextDouble();
        row[j] =
            regressors.get(j).equals("heat")
                ? Math.rint(300 * uniform) / 10
                : uniform < 0.15 ? 1 : 0;
        columns[j][t] = row[j];
      }
      values[t] = Math.rint(100 * formula.at(t, row, random.nextGaussian())) / 100;
    }
    Covariates known =
        switch (clock) {
          case NONE -> Covariates.NONE;
          case MONTHS -> Covariates.NONE.withTimes(MONDAY::plusMonths).withPeriods(List.of(12.0));
          case WEEKS ->
              Covariates.NONE.withTimes(MONDAY::plusWeeks).withPeriods(List.of(365.25 / 7));
          case DAYS ->
              Covariates.NONE.withTimes(MONDAY::plusDays).withPeriods(List.of(7.0, 365.25));
          case HOURS ->
              Covariates.NONE
                  .withTimes(MONDAY::plusHours)
                  .withPeriods(List.of(24.0, 168.0, 8766.0));
        };
    for (int j = 0; j < columns.length; j++) {
      known = known.with(regressors.get(j), Values.of(columns[j]));
    }
    return Series.of(values).withCovariates(known);
  }
}
