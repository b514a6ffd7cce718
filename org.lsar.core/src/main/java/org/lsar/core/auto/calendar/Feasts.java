package org.lsar.core.auto.calendar;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;

/** The dates that follow the moon, by the formulas in Meeus's Astronomical Algorithms. */
final class Feasts {
  private static final double SYNODIC_MONTH = 29.530588861;

  /** The first mean new moon of 2000, in days since 1970. */
  private static final double FIRST_NEW_MOON = 2451550.09766 - 2440587.5;

  /** The lunisolar calendar is reckoned eight hours east of Greenwich; the clock lags by 70 s. */
  private static final double ZONE = 8 / 24.0 - 70.0 / Pace.DAY;

  /**
   * The largest periodic terms: days, and then the multiples of the sun's anomaly, the moon's
   * anomaly and the moon's argument of latitude.
   */
  private static final double[][] TERMS = {
    {-0.40720, 0, 1, 0}, {0.17241, 1, 0, 0}, {0.01608, 0, 2, 0}, {0.01039, 0, 0, 2},
    {0.00739, -1, 1, 0}, {-0.00514, 1, 1, 0}, {0.00208, 2, 0, 0}, {-0.00111, 0, 1, -2},
    {-0.00057, 0, 1, 2}, {0.00056, 1, 2, 0}, {-0.00042, 0, 3, 0}, {0.00042, 1, 0, 2},
    {0.00038, 1, 0, -2}, {-0.00024, -1, 2, 0}
  };

  private Feasts() {}

  /** Easter Sunday by the Gregorian computus. */
  static LocalDate easter(int year) {
    int century = year / 100;
    int epact = (19 * (year % 19) + century - century / 4 - (8 * century + 13) / 25 + 15) % 30;
    int late = epact == 29 || (epact == 28 && year % 19 > 10) ? 1 : 0;
    return sundayAfter(LocalDate.of(year, 3, 21).plusDays(epact - late));
  }

  /** Easter Sunday by the Julian computus, as a Gregorian date. */
  static LocalDate orthodoxEaster(int year) {
    int lag = year / 100 - year / 400 - 2;
    return sundayAfter(LocalDate.of(year, 3, 21).plusDays((19 * (year % 19) + 15) % 30 + lag));
  }

  private static LocalDate sundayAfter(LocalDate fullMoon) {
    return fullMoon.with(TemporalAdjusters.next(DayOfWeek.SUNDAY));
  }

  /**
   * The start of a month of the lunisolar year, which is the month that holds its solar term. The
   * New Year is the second new moon after the winter solstice, or the third in a leap winter.
   */
  static LocalDate lunarMonth(int year, int month) {
    if (month > 1) {
      return newMoonUpTo(solarTerm(year, month));
    }
    LocalDate second = newMoonUpTo(lunarMonth(year - 1, 11).plusDays(65));
    return second.getDayOfYear() < 21 ? newMoonUpTo(second.plusDays(35)) : second;
  }

  /** The day on which the sun's longitude reaches 0° for month 2, and 30° more for each later. */
  private static LocalDate solarTerm(int year, int month) {
    LocalDate day = LocalDate.of(year, month + 1, 15);
    while (true) {
      double since2000 = day.toEpochDay() + 1 - ZONE - 10_957.5;
      double anomaly = Math.toRadians(357.52911 + 0.98560028 * since2000);
      double longitude =
          280.46077
              + 0.98564736 * since2000
              + 1.914602 * Math.sin(anomaly)
              + 0.019993 * Math.sin(2 * anomaly);
      if (Math.IEEEremainder(longitude - 30 * (month - 2), 360) >= 0) {
        return day;
      }
      day = day.plusDays(1);
    }
  }

  private static LocalDate newMoonUpTo(LocalDate date) {

    double lunation = Math.ceil((date.toEpochDay() - FIRST_NEW_MOON) / SYNODIC_MONTH) + 1;
    while (newMoon(lunation) > date.toEpochDay()) {
      lunation--;
    }
    return LocalDate.ofEpochDay(newMoon(lunation));
  }

  private static long newMoon(double lunation) {
    double sun = Math.toRadians(2.5534 + 29.10535670 * lunation);
    double moon = Math.toRadians(201.5643 + 385.81693528 * lunation);
    double latitude = Math.toRadians(160.7108 + 390.67050284 * lunation);
    double day = FIRST_NEW_MOON + SYNODIC_MONTH * lunation + ZONE;
    for (double[] term : TERMS) {
      day += term[0] * Math.sin(term[1] * sun + term[2] * moon + term[3] * latitude);
    }
    return (long) Math.floor(day);
  }
}
