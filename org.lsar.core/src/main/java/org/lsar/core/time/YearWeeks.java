package org.lsar.core.time;

import java.time.LocalDate;

/**
 * Counts in weeks that start anew with each year, as a spreadsheet's WEEKNUM does, so that every
 * year has 53. A week stands at 1 January, 8 January and so on, which lie in it whichever weekday
 * starts the weeks.
 */
public final class YearWeeks {
  static final int PER_YEAR = 53;

  private YearWeeks() {}

  /** The day at which a week stands, counted from 1. */
  public static LocalDate day(int year, int week) {
    return LocalDate.ofYearDay(year, 7 * week - 6);
  }

  static boolean has(LocalDate date) {
    return date.getDayOfYear() % 7 == 1;
  }

  static long number(LocalDate date) {
    return (long) PER_YEAR * date.getYear() + (date.getDayOfYear() - 1) / 7;
  }

  static LocalDate withNumber(long number) {
    return day(
        Math.toIntExact(Math.floorDiv(number, PER_YEAR)), Math.floorMod(number, PER_YEAR) + 1);
  }
}
