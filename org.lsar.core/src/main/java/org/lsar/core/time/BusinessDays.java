package org.lsar.core.time;

import java.time.DayOfWeek;
import java.time.LocalDate;

/** Counts in Mondays to Fridays. */
final class BusinessDays {
  private static final Weekdays DAYS = new Weekdays(0b11111);

  private BusinessDays() {}

  static boolean isWeekend(LocalDate date) {
    return date.getDayOfWeek().compareTo(DayOfWeek.SATURDAY) >= 0;
  }

  /** The running number of a business day. A weekend has the number of its Friday. */
  static long number(LocalDate date) {
    return DAYS.number(date);
  }

  static LocalDate withNumber(long number) {
    return DAYS.withNumber(number);
  }

  static LocalDate firstOfMonth(LocalDate date) {
    return withNumber(number(date.withDayOfMonth(1).minusDays(1)) + 1);
  }

  static LocalDate lastOfMonth(LocalDate date) {
    return withNumber(number(date.withDayOfMonth(date.lengthOfMonth())));
  }
}
