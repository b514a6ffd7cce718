package org.lsar.core.time;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import org.junit.Test;
import org.lsar.core.BadInputException;

public class SpacingTest {
  private static final LocalDate FRIDAY = LocalDate.of(2024, 5, 31);

  @Test
  public void readsTheStoredFormOfEveryUnit() {
    Map.of(
            "days 7", "2024-06-14",
            "seconds 86400", "2024-06-02",
            "business_days 1", "2024-06-04",
            "months 1 31", "2024-07-31",
            "months_first_business_day 3", "2024-11-01",
            "months_last_business_day 3", "2024-11-29")
        .forEach(
            (text, twoStepsOn) -> {
              assertEquals(LocalDate.parse(twoStepsOn), after(Spacing.parse(text), FRIDAY, 2));
              assertEquals(text, Spacing.parse(text).toText());
            });
    assertEquals(0.3, after(Spacing.parse("number 0.1"), 0.1, 2));
  }

  @Test
  public void readsTheStoredFormOfEveryTime() {
    Map.of(
            "int 7",
            7,
            "long 7",
            7L,
            "number 7.5",
            7.5,
            "date 2024-05-31",
            FRIDAY,
            "local 2024-05-31T08:15",
            FRIDAY.atTime(8, 15),
            "zoned 2024-10-27T02:30+01:00[Europe/Berlin]",
            ZonedDateTime.parse("2024-10-27T01:30Z[Europe/Berlin]"))
        .forEach(
            (text, time) -> {
              assertEquals(time, Time.parse(text).cell());
              assertEquals(text, Time.of(time).toText());
            });
  }

  @Test
  public void refusesDamagedText() {
    for (String text :
        List.of(
            "",
            "days",
            "days 0",
            "days 1.5",
            "days x",
            "months 1",
            "number NaN",
            "ages 1",
            "timetable 1",
            "timetable 1 5+0*2",
            "timetable 1 604800+1*1",
            "days_of_month 1 0")) {
      assertThrows(text, BadInputException.class, () -> Spacing.parse(text));
    }
    for (String text : List.of("", "7", "int x", "date 2024-02-30", "number NaN")) {
      assertThrows(text, BadInputException.class, () -> Time.parse(text));
    }
  }

  @Test
  public void stepsBack() {
    assertEquals(LocalDate.of(2024, 5, 24), after(Spacing.parse("business_days 1"), FRIDAY, -5));
    assertEquals(LocalDate.of(2024, 2, 29), after(Spacing.parse("months 1 31"), FRIDAY, -3));
    assertEquals(
        LocalDateTime.parse("2024-05-30T23:59:58.5"),
        after(Spacing.parse("seconds 0.5"), FRIDAY.atStartOfDay(), -3));
  }

  @Test
  public void refusesTimesBeyondTheirTypeAndOfAnotherKind() {
    Spacing hourly = Spacing.parse("number 3600");
    assertThrows(BadInputException.class, () -> after(hourly, 1_700_000_000, 1_000_000));
    assertThrows(BadInputException.class, () -> after(hourly, FRIDAY, 1));
    assertThrows(BadInputException.class, () -> after(Spacing.parse("days 1"), 1, 1));
    assertThrows(BadInputException.class, () -> after(Spacing.parse("seconds 3600"), FRIDAY, 1));
    assertThrows(BadInputException.class, () -> after(Spacing.parse("number 0.25"), 1990, 1));
    assertThrows(BadInputException.class, () -> after(Spacing.parse("number 1e308"), 0.0, 5));
    assertThrows(
        BadInputException.class, () -> after(Spacing.parse("months 120000 1"), FRIDAY, 1_000_000));
  }

  @Test
  public void placesTimesInSecondsSince1970() {
    assertEquals(86_400, Time.of(LocalDate.of(1970, 1, 2)).position(), 0);
    assertEquals(0.25, Time.of(LocalDateTime.parse("1970-01-01T00:00:00.25")).position(), 0);
    assertEquals(-3600, Time.of(ZonedDateTime.parse("1970-01-01T00:00+01:00")).position(), 0);
    assertEquals(1700, Time.of(1700).position(), 0);
  }

  private static Object after(Spacing spacing, Object time, long steps) {
    return spacing.after(Time.of(time), steps).cell();
  }
}
