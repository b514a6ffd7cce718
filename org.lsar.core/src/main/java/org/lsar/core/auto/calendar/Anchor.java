package org.lsar.core.auto.calendar;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.time.chrono.HijrahDate;
import java.time.format.TextStyle;
import java.time.temporal.TemporalAdjusters;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;

/**
 * A day that comes once a year, from which other days are counted. It names no country.
 *
 * @param month of the kind's own calendar, from 1
 * @param week for a weekday of a month, from 1 to 4, or 5 for the last
 * @param weekday for the same, from 1 for Monday
 */
public record Anchor(Kind kind, int month, int week, int weekday) {
  /** The years for which java.time knows the Hijri calendar. */
  private static final int FIRST_YEAR = 1883;

  private static final int LAST_YEAR = 2173;
  private static final int FIRST_HIJRI_YEAR = 1300;
  private static final int LAST_HIJRI_YEAR = 1600;

  private static final List<String> ORDINALS =
      List.of("first", "second", "third", "fourth", "last");
  private static final List<String> HIJRI_MONTHS =
      List.of(
          "Muharram",
          "Safar",
          "Rabi al-Awwal",
          "Rabi al-Thani",
          "Jumada al-Ula",
          "Jumada al-Akhirah",
          "Rajab",
          "Shaban",
          "Ramadan",
          "Shawwal",
          "Dhu al-Qadah",
          "Dhu al-Hijjah");

  private static final long FIRST_DAY = LocalDate.of(FIRST_YEAR, 1, 1).toEpochDay();

  /** The days of each kind, month, week and weekday. A search asks too often for a hash map. */
  private static final AtomicReferenceArray<int[]> DAYS =
      new AtomicReferenceArray<>(Kind.values().length * 12 * 5 * 7);

  /** The calendars. */
  public enum Kind {
    /** The first of a month. */
    DATE,
    /** The first of every month. */
    MONTHLY,
    WEEKDAY,
    EASTER,
    ORTHODOX_EASTER,
    /** The first of a month of the Hijri year. */
    HIJRI,
    /** The first of a month of the lunisolar year. */
    LUNAR
  }

  static Anchor of(Kind kind, int month) {
    return new Anchor(kind, month, 1, 1);
  }

  /** Its days since 1970, ascending. Nobody may change them. */
  @SuppressWarnings("EnumOrdinal") // It only picks a place in memory.
  int[] days() {
    int place = ((kind.ordinal() * 12 + month - 1) * 5 + week - 1) * 7 + weekday - 1;
    int[] days = DAYS.get(place);
    if (days == null) {
      days = turns().map(turn -> (int) in(turn).toEpochDay()).toArray();
      DAYS.set(place, days);
    }
    return days;
  }

  /** The index of its first day that is not before a day. */
  int firstFrom(int day) {
    int[] days = days();
    // Its days are nearly evenly spaced, so a guess is at most a few turns early.
    double perDay = kind == Kind.HIJRI ? 1 / 354.4 : (kind == Kind.MONTHLY ? 12 : 1) / 365.25;
    int turn = Math.max(0, Math.min(days.length, (int) ((day - FIRST_DAY) * perDay) - 1));
    while (turn < days.length && days[turn] < day) {
      turn++;
    }
    return turn;
  }

  /** The years, or for a monthly anchor the months. */
  private IntStream turns() {
    return switch (kind) {
      case HIJRI -> IntStream.rangeClosed(FIRST_HIJRI_YEAR, LAST_HIJRI_YEAR);
      case MONTHLY -> IntStream.range(12 * FIRST_YEAR, 12 * LAST_YEAR);
      default -> IntStream.rangeClosed(FIRST_YEAR, LAST_YEAR);
    };
  }

  private LocalDate in(int year) {
    return switch (kind) {
      case DATE -> LocalDate.of(year, month, 1);
      case MONTHLY -> LocalDate.of(year / 12, year % 12 + 1, 1);
      case WEEKDAY ->
          LocalDate.of(year, month, 1)
              .with(
                  TemporalAdjusters.dayOfWeekInMonth(week == 5 ? -1 : week, DayOfWeek.of(weekday)));
      case EASTER -> Feasts.easter(year);
      case ORTHODOX_EASTER -> Feasts.orthodoxEaster(year);
      case HIJRI -> LocalDate.from(HijrahDate.of(year, month, 1));
      case LUNAR -> Feasts.lunarMonth(year, month);
    };
  }

  /** Names the days from one offset to another, such as "24 December to 1 January". */
  String name(int first, int last) {
    if (kind == Kind.DATE || kind == Kind.HIJRI) {
      return first == last ? date(first) : date(first) + " to " + date(last);
    }
    if (kind == Kind.MONTHLY && first == last && first >= -1) {
      return (first < 0 ? "the last day" : "day " + (first + 1)) + " of each month";
    }
    String day =
        switch (kind) {
          case MONTHLY -> "the first of each month";
          case EASTER -> "Easter Sunday";
          case ORTHODOX_EASTER -> "Orthodox Easter Sunday";
          case LUNAR -> month == 1 ? "the lunar New Year" : "the start of lunar month " + month;
          default ->
              "the "
                  + ORDINALS.get(week - 1)
                  + " "
                  + DayOfWeek.of(weekday).getDisplayName(TextStyle.FULL, Locale.US)
                  + " of "
                  + monthName(Month.of(month));
        };
    if (first == last) {
      return first == 0
          ? day
          : (Math.abs(first) == 1 ? "the day" : "the day " + Math.abs(first) + " days")
              + (first < 0 ? " before " : " after ")
              + day;
    }
    return "the " + (last - first + 1) + " days from " + name(first, first);
  }

  private String date(int offset) {
    if (kind == Kind.HIJRI) {
      return offset % 30 + 1 + " " + HIJRI_MONTHS.get((month - 1 + offset / 30) % 12);
    }
    LocalDate date = LocalDate.of(2001, month, 1).plusDays(offset);
    return date.getDayOfMonth() + " " + monthName(date.getMonth());
  }

  private static String monthName(Month month) {
    return month.getDisplayName(TextStyle.FULL, Locale.US);
  }
}
