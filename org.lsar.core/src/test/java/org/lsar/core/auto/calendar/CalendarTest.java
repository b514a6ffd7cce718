package org.lsar.core.auto.calendar;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.Test;
import org.lsar.core.Monitor;
import org.lsar.core.internal.pattern.Statistics;
import org.lsar.core.testing.HardSeries;

/** The expected dates are those of published almanacs. */
public class CalendarTest {
  private static String dates(int from, int to, IntFunction<LocalDate> feast) {
    return IntStream.rangeClosed(from, to)
        .mapToObj(year -> feast.apply(year).toString().substring(5))
        .collect(Collectors.joining(" "));
  }

  @Test
  public void easter() {
    assertEquals(
        "04-21 04-12 04-04 04-17 04-09 03-31 04-20 04-05 03-28", dates(2019, 2027, Feasts::easter));
    assertEquals(
        "04-18 04-19 04-25 03-22",
        Stream.of(1954, 1981, 2038, 2285)
            .map(year -> dates(year, year, Feasts::easter))
            .collect(Collectors.joining(" ")));
    assertEquals(
        "04-28 04-19 05-02 04-24 04-16 05-05 04-20 04-12",
        dates(2019, 2026, Feasts::orthodoxEaster));
  }

  /**
   * The new moons of 2027 and 2030 fall within minutes of midnight, and 2034 follows a leap month.
   */
  @Test
  public void theLunarYear() {
    assertEquals(
        "02-05 01-25 02-12 02-01 01-22 02-10 01-29 02-17 02-06 01-26 02-13 02-03 01-23 02-11 01-31 02-19 02-08",
        dates(2019, 2035, year -> Feasts.lunarMonth(year, 1)));
    assertEquals(
        "09-13 10-01 09-21 09-10 09-29 09-17 10-06",
        dates(2019, 2025, year -> Feasts.lunarMonth(year, 8).plusDays(14)));
    assertEquals(
        "06-07 06-25 06-14 06-03 06-22 06-10 05-31",
        dates(2019, 2025, year -> Feasts.lunarMonth(year, 5).plusDays(4)));
  }

  private static List<LocalDate> daysOf(DayRule rule, int year) {
    return LocalDate.of(year, 1, 1)
        .datesUntil(LocalDate.of(year + 1, 1, 1))
        .filter(day -> rule.holds(Pace.second(day.atStartOfDay())))
        .toList();
  }

  @Test
  public void aStretchFollowsTheLengthOfItsMonth() {
    DayRule ramadan = new DayRule(Anchor.of(Anchor.Kind.HIJRI, 9), 0, 30);
    assertEquals(LocalDate.of(2024, 3, 11), daysOf(ramadan, 2024).get(0));
    assertEquals(
        List.of(29, 30), List.of(daysOf(ramadan, 2023).size(), daysOf(ramadan, 2024).size()));
    DayRule intoMarch = new DayRule(Anchor.of(Anchor.Kind.DATE, 2), 19, 12);
    assertEquals(LocalDate.of(2024, 3, 3), daysOf(intoMarch, 2024).get(12));
    assertEquals(LocalDate.of(2023, 3, 3), daysOf(intoMarch, 2023).get(11));
  }

  @Test
  public void datesThatTouchAreNamedAsOneStretch() {
    Anchor december = Anchor.of(Anchor.Kind.DATE, 12);
    assertEquals(
        List.of(
            "20 December to 2 January",
            "the day after the fourth Thursday of November",
            "the last day of each month"),
        DayRule.names(
            List.of(
                new DayRule(december, 19, 6),
                new DayRule(new Anchor(Anchor.Kind.WEEKDAY, 11, 4, 4), 1, 1),
                new DayRule(december, 23, 10),
                new DayRule(Anchor.of(Anchor.Kind.MONTHLY, 1), -1, 1))));
  }

  private static List<String> learn(int days, long seed, ToDoubleFunction<LocalDate> effect) {
    Random random = new Random(seed);
    LocalDate first = LocalDate.of(2019, 1, 1);
    long[] times =
        LongStream.range(0, days).map(day -> (first.toEpochDay() + day) * Pace.DAY).toArray();
    double[] residuals =
        HardSeries.of(
            days, day -> effect.applyAsDouble(first.plusDays(day)) + random.nextGaussian());
    return DayRule.names(
        RuleSearch.inResiduals(residuals, times, Pace.of(times), false, Monitor.NONE).stream()
            .map(RuleSearch.Found::rule)
            .toList());
  }

  @Test
  public void itLearnsWhatComesBackAndNotOneStorm() {
    ToDoubleFunction<LocalDate> effect =
        day ->
            day.plusDays(2).equals(Feasts.easter(day.getYear()))
                ? -9
                : day.getMonthValue() == 8 && day.getDayOfMonth() <= 14
                    ? -5
                    : day.equals(LocalDate.of(2021, 2, 9)) ? -50 : 0;
    assertEquals(
        List.of("1 August to 14 August", "the day 2 days before Easter Sunday"),
        learn(1461, 1, effect));
  }

  @Test
  public void noiseSeldomGetsACalendar() {
    long found =
        IntStream.range(0, 60)
            .filter(seed -> !learn(700 + 30 * seed, seed, day -> 0).isEmpty())
            .count();
    assertTrue(found + " of 60", found <= 3);
  }

  @Test
  public void thePaceOfBusinessDaysSkipsTheWeekend() {
    long[] times =
        LocalDate.of(2024, 1, 1)
            .datesUntil(LocalDate.of(2024, 1, 27))
            .filter(day -> day.getDayOfWeek().getValue() < 6)
            .mapToLong(day -> day.toEpochDay() * Pace.DAY)
            .toArray();
    assertEquals(
        LocalDate.of(2024, 1, 29).toEpochDay() * Pace.DAY,
        Pace.of(times).after(times[times.length - 1]));
  }

  @Test
  public void anAnchorFindsItsNextDayAsABinarySearchDoes() {
    for (Candidates.Family family : Candidates.FOR_DAYS) {
      int[] days = family.anchor().days();
      IntStream.concat(IntStream.of(-700_000, 2_900_000), IntStream.of(days))
          .flatMap(day -> IntStream.of(day - 1, day, day + 1))
          .forEach(
              day -> assertEquals(Statistics.firstFrom(days, day), family.anchor().firstFrom(day)));
    }
  }
}
