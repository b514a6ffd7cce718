package org.lsar.core.time;

import java.time.DayOfWeek;
import java.time.LocalDate;

/** Counts in Mondays to Fridays. */
final class BusinessDays {
  /** Day 0, the first of January 1970, was a Thursday. */
  private static final int DAYS_SINCE_MONDAY = 3;

  private BusinessDays() {}

  static boolean isWeekend(LocalDate date) {
    return date.getDayOfWeek().compareTo(DayOfWeek.SATURDAY) >= 0;
  }

  /** The running number of a business day. A weekend has the number of its Friday. */
  static long number(LocalDate date) {
    long day = date.toEpochDay() + DAYS_SINCE_MONDAY;
    return 5 * Math.floorDiv(day, 7) + Math.min(4, Math.floorMod(day, 7));
  }

  static LocalDate withNumber(long number) {
    return LocalDate.ofEpochDay(
        7 * Math.floorDiv(number, 5) + Math.floorMod(number, 5) - DAYS_SINCE_MONDAY);
  }

  static LocalDate firstOfMonth(LocalDate date) {
    return withNumber(number(date.withDayOfMonth(1).minusDays(1)) + 1);
  }

  static LocalDate lastOfMonth(LocalDate date) {
    return withNumber(number(date.withDayOfMonth(date.lengthOfMonth())));
  }
}
