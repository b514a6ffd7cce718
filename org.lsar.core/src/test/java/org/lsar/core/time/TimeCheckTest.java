package org.lsar.core.time;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.Test;
import org.lsar.core.BadInputException;

public class TimeCheckTest {
  private static final ZoneId BERLIN = ZoneId.of("Europe/Berlin");
  private static final LocalDateTime NOON = LocalDateTime.of(2024, 1, 1, 12, 0);

  private static TimeCheck.Outcome check(List<?> times) {
    TimeCheck check = new TimeCheck();
    for (int row = 0; row < times.size(); row++) {
      check.accept(row, times.get(row));
    }
    return check.finish("t", row -> "line " + (row + 2));
  }

  private static <T> List<T> times(int count, IntFunction<T> time) {
    return new ArrayList<>(IntStream.range(0, count).mapToObj(time).toList());
  }

  private static List<LocalDate> dates(String... dates) {
    return Arrays.stream(dates).map(LocalDate::parse).toList();
  }

  private static Stream<LocalDate> weekdays(LocalDate from) {
    return from.datesUntil(from.plusYears(30))
        .filter(day -> day.getDayOfWeek().getValue() <= DayOfWeek.FRIDAY.getValue());
  }

  /** The first rows raise no warning, and their spacing gives all the others. */
  private static void assertContinues(String step, int known, List<?> times) {
    TimeCheck.Outcome outcome = check(times.subList(0, known));
    assertEquals(List.of(), outcome.warnings());
    assertEquals(step, outcome.spacing().describe());
    TimeCheck backward = TimeCheck.newestFirst();
    IntStream.range(0, known).forEach(row -> backward.accept(row, times.get(known - 1 - row)));
    assertEquals(outcome, backward.finish("t", Long::toString));
    Spacing stored = Spacing.parse(outcome.spacing().toText());
    Object last = Times.parse(Times.toText(times.get(known - 1)));
    for (int row = known; row < times.size(); row++) {
      assertEquals(times.get(row), stored.after(last, row - known + 1));
    }
  }

  private static String refusal(Object... times) {
    return assertThrows(BadInputException.class, () -> check(Arrays.asList(times))).getMessage();
  }

  private static void assertContains(String part, String text) {
    assertTrue(text, text.contains(part));
  }

  private static List<LocalDate> openDays(DayOfWeek... closed) {
    return new ArrayList<>(
        LocalDate.of(1969, 10, 1)
            .datesUntil(LocalDate.of(1970, 10, 1))
            .filter(day -> !List.of(closed).contains(day.getDayOfWeek()))
            .toList());
  }

  @Test
  public void continuesWeeksWithOtherClosedDays() {
    List<LocalDate> shop = openDays(DayOfWeek.SUNDAY);
    shop.remove(17);
    assertContinues("1 day (Mon, Tue, Wed, Thu, Fri, Sat)", 40, shop);
    assertContinues(
        "1 day (Mon, Tue, Wed, Thu, Sun)", 40, openDays(DayOfWeek.FRIDAY, DayOfWeek.SATURDAY));
    shop.subList(50, 58).clear();
    assertContains("unevenly spaced", check(shop).warnings().get(0));
    assertThrows(BadInputException.class, () -> Spacing.parse("weekdays 1 0"));
  }

  @Test
  public void continuesFixedDurations() {
    assertContinues("30 minutes", 100, times(200, i -> NOON.plusMinutes(30L * i)));
    assertContinues("0.004 seconds", 600, times(900, i -> NOON.plusNanos(4_000_000L * i)));
    assertContinues("36 hours", 9, times(20, i -> NOON.plusHours(36L * i)));
    assertContinues("1 second", 2, times(5, NOON::plusSeconds));
  }

  @Test
  public void continuesDaysAndWeeks() {
    assertContinues("1 day", 3, times(400, NOON.toLocalDate()::plusDays));
    assertContinues("1 week", 10, times(60, NOON.toLocalDate()::plusWeeks));
    assertContinues("4 weeks", 5, times(30, i -> NOON.plusWeeks(4L * i)));
  }

  @Test
  public void calendarDaysKeepTheirClockTimeAcrossDaylightSaving() {
    List<ZonedDateTime> days = times(400, i -> NOON.plusDays(i).atZone(BERLIN));
    assertContinues("1 day", 20, days);
    assertContinues("1 day", 120, days);
  }

  @Test
  public void elapsedTimeIgnoresDaylightSaving() {
    ZonedDateTime start = NOON.atZone(BERLIN);
    assertContinues("1 hour", 2400, times(9000, start::plusHours));
    assertContinues("24 hours", 120, times(400, i -> start.plusHours(24L * i)));
  }

  @Test
  public void readsChangingOffsetsAsCalendarDays() {
    TimeCheck.Outcome outcome =
        check(times(120, i -> NOON.plusDays(i).atZone(BERLIN).withFixedOffsetZone()));
    assertEquals(new TimeCheck.Outcome(Spacing.parse("days 1"), List.of()), outcome);
  }

  @Test
  public void continuesMonthsOnEveryDayOfTheMonth() {
    for (int day = 1; day <= 31; day++) {
      LocalDate start = LocalDate.of(2021, 1, day);
      for (int known = 2; known <= 15; known++) {
        assertContinues(
            day == 31 ? "1 month (month ends)" : "1 month", known, times(60, start::plusMonths));
      }
    }
  }

  @Test
  public void continuesQuartersAndYears() {
    YearMonth june = YearMonth.of(2019, 6);
    assertContinues(
        "1 quarter (month ends)", 2, times(30, i -> june.plusMonths(3L * i).atEndOfMonth()));
    assertContinues("1 quarter", 8, times(30, i -> NOON.plusMonths(3L * i).atZone(BERLIN)));
    assertContinues("1 year", 3, times(400, LocalDate.of(1701, 1, 1)::plusYears));
  }

  @Test
  public void continuesTheFirstAndTheLastBusinessDayOfEachMonth() {
    IntFunction<Stream<LocalDate>> month =
        i -> {
          LocalDate first = LocalDate.of(2020, 1, 1).plusMonths(i);
          return weekdays(first).takeWhile(day -> day.getMonth() == first.getMonth());
        };
    assertContinues(
        "1 month (first business days)",
        14,
        times(60, i -> month.apply(i).findFirst().orElseThrow()));
    assertContinues(
        "1 month (last business days)",
        14,
        times(60, i -> month.apply(i).max(LocalDate::compareTo).orElseThrow()));
    assertContinues(
        "1 month (last business days)",
        3,
        dates("2024-03-29", "2024-04-30", "2024-05-31", "2024-06-28"));
  }

  @Test
  public void continuesBusinessDaysFromEveryWeekday() {
    List<LocalDate> days = weekdays(LocalDate.of(1969, 12, 1)).limit(100).toList();
    for (int known = 6; known < 40; known++) {
      assertContinues("1 business day", known, days);
    }
    assertContinues("1 business day", 3, days.subList(3, 20));
    assertContinues("1 business day", 12, days.stream().map(day -> day.atTime(17, 30)).toList());
  }

  @Test
  public void toleratesHolidaysButNotLongBreaks() {
    List<LocalDate> days = new ArrayList<>(weekdays(LocalDate.of(2023, 3, 1)).limit(90).toList());
    days.removeAll(dates("2023-04-07", "2023-04-10", "2023-05-01", "2023-05-18"));
    assertContinues("1 business day", 70, days);

    days.subList(10, 20).clear();
    TimeCheck.Outcome outcome = check(days);
    assertEquals("1 business day", outcome.spacing().describe());
    assertContains(
        "1 of its 75 steps differs from the usual one, first at line 12",
        outcome.warnings().get(0));
  }

  @Test
  public void manySkippedWeekdaysAreNoHolidays() {
    List<LocalDate> days = weekdays(LocalDate.of(2023, 1, 2)).limit(200).toList();
    List<String> warnings =
        check(IntStream.range(0, 200).filter(i -> i % 6 != 2).mapToObj(days::get).toList())
            .warnings();
    assertContains("33 of its 166 steps differ", warnings.get(0));
  }

  @Test
  public void aSkippedDayThatIsNoWeekendIsAGap() {
    TimeCheck.Outcome outcome =
        check(dates("2024-01-01", "2024-01-02", "2024-01-04", "2024-01-05"));
    assertEquals("1 day", outcome.spacing().describe());
    assertContains("first at line 4", outcome.warnings().get(0));
  }

  @Test
  public void continuesPlainNumbersExactly() {
    assertContinues("1", 309, times(330, i -> 1700 + i));
    assertContinues("1", 309, times(330, i -> 1700.0 + i));
    assertContinues("0.1", 1000, times(1100, i -> i / 10.0));
    assertContinues("0.25", 2, times(20, i -> -1 + i / 4.0));
    assertContinues("0.001", 500, times(600, i -> (1_700_000_000_000L + i) / 1000.0));
    assertContinues("7", 50, times(60, i -> 1_700_000_000_000_000_001L + 7L * i));
  }

  @Test
  public void roundedDecimalYearsAreEvenAndDoNotDrift() {
    List<Double> months = times(600, i -> Math.round(1000 * (1970 + i / 12.0)) / 1000.0);
    TimeCheck.Outcome outcome = check(months);
    assertEquals(List.of(), outcome.warnings());
    assertEquals(2029 + 11 / 12.0, (double) outcome.spacing().after(months.get(599), 120), 1e-3);
  }

  @Test
  public void aJitteringClockKeepsItsRoundStep() {
    SplittableRandom random = new SplittableRandom(1);
    TimeCheck.Outcome outcome =
        check(times(5000, i -> NOON.plus(1000L * i + random.nextInt(9), ChronoUnit.MILLIS)));
    assertEquals(new TimeCheck.Outcome(Spacing.parse("seconds 1"), List.of()), outcome);
  }

  @Test
  public void countsGapsAndNamesTheFirst() {
    SplittableRandom random = new SplittableRandom(2);
    for (int run = 0; run < 100; run++) {
      List<LocalDateTime> times = times(1, i -> NOON);
      int firstGap = 1 + random.nextInt(20);
      int gaps = 0;
      for (int row = 1; row <= 300; row++) {
        boolean gap = row == firstGap || (row > firstGap && random.nextInt(8) == 0);
        gaps += gap ? 1 : 0;
        times.add(times.get(row - 1).plusMinutes(5L * (gap ? random.nextInt(2, 50) : 1)));
      }
      TimeCheck.Outcome outcome = check(times);
      assertEquals("5 minutes", outcome.spacing().describe());
      assertContains(
          gaps
              + " of its 300 steps differ from the usual one, first at line "
              + (firstGap + 2)
              + ".",
          outcome.warnings().get(0));
    }
  }

  @Test
  public void aMissingMonthIsOneGap() {
    List<LocalDate> months = times(40, LocalDate.of(2020, 1, 1)::plusMonths);
    months.remove(7);
    TimeCheck.Outcome outcome = check(months);
    assertEquals("1 month", outcome.spacing().describe());
    assertContains("1 of its 38 steps", outcome.warnings().get(0));
  }

  @Test
  public void irregularTimesGoOnAtTheirMeanStep() {
    double[] times = new SplittableRandom(3).doubles(10_000, 0, 20_000).sorted().toArray();
    TimeCheck.Outcome outcome = check(Arrays.stream(times).boxed().toList());
    assertContains("no step is usual", outcome.warnings().get(0));
    assertEquals(2, (double) outcome.spacing().after(0.0, 1), 0.01);
  }

  @Test
  public void refusesDuplicatesDisorderAndMissingTimesByRow() {
    assertContains("has 2 twice, at line 3 and line 4", refusal(1, 2, 2, 1));
    assertContains("out of order: 2 at line 4 comes after 3 at line 3", refusal(1, 3, 2));
    assertContains("has no time at line 3", refusal(1, null, 2));
    assertContains("has no time at line 2", refusal(Double.NaN, 1.0));
    assertContains("has no time at line 3", refusal(1.0, Double.POSITIVE_INFINITY));
    assertContains("out of order", refusal(Long.MAX_VALUE, Long.MIN_VALUE));
  }

  @Test
  public void explainsTheRepeatedHourOfAutumn() {
    LocalDateTime two = LocalDateTime.of(2024, 10, 27, 2, 0);
    assertContains("clocks went back", refusal(two, two.plusMinutes(30), two));
    assertFalse(refusal(NOON, NOON).contains("clocks"));
  }

  @Test
  public void saysThatOneRowShowsNoStep() {
    assertContains("taken to be 1 day", check(List.of(NOON)).warnings().get(0));
  }

  @Test
  public void allocatesNothingPerRow() {
    List<ZonedDateTime> times = times(50_000, NOON.atZone(BERLIN)::plusHours);
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    check(times.subList(0, 100));
    long before = threads.getCurrentThreadAllocatedBytes();
    check(times);
    assertTrue(threads.getCurrentThreadAllocatedBytes() - before < times.size());
  }
}
