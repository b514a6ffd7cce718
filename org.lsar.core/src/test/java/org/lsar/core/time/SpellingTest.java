package org.lsar.core.time;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.junit.Test;

/** Later times are written as the JDK's formatter, which wrote the earlier ones, writes them. */
public class SpellingTest {
  private static final LocalDate DAY = LocalDate.of(2021, 11, 29);
  private static final int SEEN = 400;

  @Test
  public void days() {
    for (String pattern :
        List.of(
            "uuuu-MM-dd",
            "uuuu/M/d",
            "uuuuMMdd",
            "dd.MM.uuuu",
            "d.M.uu",
            "M/d/uuuu",
            "MM/dd/uu",
            "d/MM/uuuu",
            "dd-MMM-uu",
            "MMMM d, uuuu",
            "EEE, d MMM uuuu",
            "EEEE, MMMM d, uuuu",
            "uuuu'\u5e74'M'\u6708'd'\u65e5'",
            "YYYY-'W'ww-e")) {
      // The weeks of Britain are those of ISO 8601.
      check(pattern, pattern.contains("W") ? Locale.UK : Locale.US, DAY::plusDays);
    }
    check("d. MMMM uuuu", Locale.GERMAN, DAY::plusDays);
  }

  @Test
  public void weeksMonthsAndQuarters() {
    check("YYYY-'W'ww", Locale.UK, DAY::plusWeeks);
    LocalDate first = LocalDate.of(1920, 1, 1);
    for (String pattern :
        List.of("uuuu-MM", "uuuuMM", "M/uuuu", "uuuu'M'MM", "MMM uuuu", "MMM-uu", "M/d/uu")) {
      check(pattern, Locale.US, first::plusMonths);
    }
    check("MMMM uuuu", Locale.FRENCH, first::plusMonths);
    for (String pattern : List.of("uuuu-'Q'Q", "uuuu'Q'Q", "'Q'Q uuuu")) {
      check(pattern, Locale.US, row -> first.plusMonths(3L * row));
    }
  }

  @Test
  public void timesOfDayAndZones() {
    LocalDateTime start = DAY.atStartOfDay();
    for (String pattern :
        List.of(
            "uuuu-MM-dd HH:mm",
            "uuuu-MM-dd'T'HH:mm:ss",
            "uuuu-MM-dd HH:mm:ss.SSS",
            "dd.MM.uu HH.mm.ss",
            "M/d/uuuu H:mm",
            "M/d/uuuu h:mm a",
            "MM/dd/uuuu hh:mm:ss a")) {
      check(pattern, Locale.US, row -> start.plusMinutes(1395L * row));
    }
    ZonedDateTime berlin = start.atZone(ZoneId.of("Europe/Berlin"));
    for (String zone : List.of("XXX", "xx", " xxx", "X", "XXX'['VV']'")) {
      check("uuuu-MM-dd'T'HH:mm:ss" + zone, Locale.US, row -> berlin.plusHours(23L * row));
    }
    ZonedDateTime utc = start.atZone(ZoneId.of("Z"));
    for (String zone : List.of("X", "xxx", " 'UTC'")) {
      check("uuuu-MM-dd HH:mm" + zone, Locale.US, utc::plusHours);
    }
  }

  @Test
  public void secondsAndFractionsMayBeLeftOutWhereTheyAreZero() {
    Random random = new Random(1);
    List<ChronoUnit> units = List.of(ChronoUnit.MINUTES, ChronoUnit.SECONDS, ChronoUnit.MILLIS);
    check(
        Object::toString,
        DateOrder.DMY,
        row -> DAY.atStartOfDay().plus(random.nextInt(1_000_000), units.get(row % 3)));
  }

  @Test
  public void monthsThatWereNotSeenGetTheLanguageAndTheCase() {
    Time december = Time.of(LocalDate.of(2024, 12, 1));
    assertEquals("DEC-24", writer("JAN-24").apply(december));
    assertEquals("Dez 2024", writer("Sep 2024", "Okt 2024").apply(december));
    assertEquals("1st December 2024", writer("12th March 2024", "2nd May 2024").apply(december));
  }

  @Test
  public void aTimeThatTheSpellingCannotHoldIsNeverRounded() {
    assertEquals("2024-03-05", writer("01/2024").apply(Time.of(LocalDate.of(2024, 3, 5))));
    LocalDateTime exact = LocalDateTime.of(2024, 3, 5, 8, 0, 30);
    assertEquals("2024-03-05T08:00:30", writer("31.01.2024 07:00").apply(Time.of(exact)));
    assertEquals("2024-03-05T08:00:30", writer("31.01.2024").apply(Time.of(exact)));
    assertEquals("2024-03-05T08:00:30", Spelling.UNKNOWN.writer().apply(Time.of(exact)));
  }

  @Test
  public void aDateOrATimeOfDayMayStandAlone() {
    assertEquals("29.11.2021", writer("31.01.2024 07:00").apply(Time.of(DAY)));
    assertEquals("2021-11-29", writer("2024-01-31T07:00:00Z").apply(Time.of(DAY)));
    assertEquals("1:30", writer("8:00", "Total").apply(Time.of(86_400 + 5400.0)));
  }

  private static Function<Time, String> writer(String... cells) {
    Spelling.Finder finder = new Spelling.Finder(DateOrder.DMY);
    List.of(cells).forEach(finder::add);
    return finder.spelling().writer();
  }

  private static void check(String pattern, Locale locale, IntFunction<Temporal> times) {
    check(
        DateTimeFormatter.ofPattern(pattern, locale)::format,
        pattern.startsWith("M") ? DateOrder.MDY : DateOrder.DMY,
        times);
  }

  private static void check(
      Function<Temporal, String> format, DateOrder order, IntFunction<Temporal> times) {
    Spelling.Finder finder = new Spelling.Finder(order);
    for (int row = 0; row < SEEN; row++) {
      finder.add(format.apply(times.apply(row)));
    }
    assertTrue(finder.spelling().toString(), finder.spelling().examples().size() <= 14);
    Function<Time, String> writer = finder.spelling().writer();
    for (int row = 0; row < 2 * SEEN; row++) {
      Temporal time = times.apply(row);
      assertEquals(format.apply(time), writer.apply(Time.of(time)));
    }
  }
}
