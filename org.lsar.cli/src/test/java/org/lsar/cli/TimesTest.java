package org.lsar.cli;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;
import static org.lsar.cli.Sheet.assertRead;
import static org.lsar.cli.Sheet.date;
import static org.lsar.cli.Sheet.dated;
import static org.lsar.cli.Sheet.fit;
import static org.lsar.cli.Sheet.rows;
import static org.lsar.cli.Sheet.value;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** The spellings of times, and the direction of the rows. */
public class TimesTest {
  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private static String table(IntFunction<Object> time) {
    return "date;load\n" + rows(i -> time.apply(i) + ";" + value(i));
  }

  private static String nextTime(String file, String options) {
    Run run = assertRead(file, options);
    return run.json().getAsJsonObject("forecast").getAsJsonArray("time").get(0).getAsString();
  }

  private static String month(int row, String pattern) {
    return date((int) (date(0).plusMonths(row - 399).toEpochDay() - date(0).toEpochDay()), pattern);
  }

  @Test
  public void dates() {
    for (String pattern :
        List.of(
            "yyyy/M/d",
            "dd/MM/yyyy",
            "M/d/yyyy",
            "d.M.yy",
            "dd-MM-yyyy",
            "d MMM yyyy",
            "dd-MMM-yy",
            "MMMM d, yyyy",
            "EEE, d MMM yyyy",
            "yyyyMMdd",
            "yyyy年M月d日")) {
      assertEquals(pattern, "2022-02-05", nextTime(table(i -> date(i, pattern)), "--time date"));
    }
    assertEquals(
        "2022-02-05", nextTime(table(i -> date(i, "yy/MM/dd")), "--time date --date-order ymd"));
  }

  @Test
  public void timesOfDayAndZones() {
    for (String pattern :
        List.of("yyyy-MM-dd HH:mm", "yyyy-MM-dd'T'HH:mm:ss.SSS", "M/d/yyyy h:mm:ss a")) {
      assertEquals(
          pattern, "2022-02-05T18:30:00", nextTime(table(i -> date(i, pattern)), "--time date"));
    }
    for (String zone : List.of("+05:30", "+0530", " +05:30")) {
      assertEquals(
          "2022-02-05T18:30:00+05:30",
          nextTime(table(i -> date(i) + "T18:30:00" + zone), "--time date"));
    }
    assertEquals(
        "2022-02-05T18:30:00Z", nextTime(table(i -> date(i) + " 18:30 UTC"), "--time date"));
    fit(table(i -> date(i) + " 18:30" + (i == 350 ? "Z" : "")), "--time date")
        .refuses("Line 352", "zone");
  }

  @Test
  public void monthsQuartersAndNumbers() {
    for (String pattern : List.of("yyyy-MM", "yyyy'M'MM", "MMM yyyy", "MM/yyyy", "yyyyMM")) {
      assertEquals(pattern, "2021-02-01", nextTime(table(i -> month(i, pattern)), "--time date"));
    }
    assertEquals(
        "2000-01-01", nextTime(table(i -> (1900 + i / 4) + "-Q" + (i % 4 + 1)), "--time date"));
    assertEquals("2000", nextTime(table(i -> 1600 + i), "--time date"));
    assertEquals("100.0", nextTime(table(i -> 0.25 * i), "--time date"));
    assertEquals(
        "1700000000000000401", nextTime(table(i -> 1_700_000_000_000_000_001L + i), "--time date"));
  }

  @Test
  public void separateDateAndClock() {
    String file =
        "Date;Time;load\n"
            + rows(i -> date(i / 24, "d/M/yyyy") + ";" + (i % 24) + ".00.00;" + value(i));
    for (String time : List.of("Date", "Time", "Date,Time")) {
      assertEquals("2021-01-17T16:00:00", nextTime(file, "--time " + time));
    }
    assertEquals("", assertRead(file).err());
    assertEquals(
        "2021-01-17T16:00:00",
        nextTime(file.replace(".00.00", ".00"), "--time Date,Time --column load"));
    String halves =
        "day;hour;load\n"
            + rows(
                i -> date(i / 48) + ";" + i / 2 % 24 + (i % 2 == 0 ? ".00;" : ".30;") + value(i));
    assertEquals("2021-01-09T08:00:00", nextTime(halves, "--time day,hour"));
  }

  @Test
  public void dayOrMonthFirstIsDecidedByTheWholeColumn() {
    String late = table(i -> date(i / 30, "MM/dd/yyyy") + " 00:" + (10 + i % 30));
    assertEquals("2021-01-14T00:20:00", nextTime(late, "--time date"));
    String monthly = table(i -> month(i, "MM/dd/yyyy"));
    fit(monthly, "--time date").refuses("--date-order");
    assertEquals("2021-02-01", nextTime(monthly, "--time date --date-order mdy"));
    assertRead(monthly).warns("month was taken to be first");
    assertEquals("2021-02-01", nextTime(monthly, ""));
    fit(table(i -> date(i, i == 380 ? "MM/dd/yyyy" : "dd/MM/yyyy")), "")
        .warns("Line 382", "as they stand");
    fit(table(i -> date(i, i == 380 ? "MM/dd/yyyy" : "dd/MM/yyyy")), "--time date")
        .refuses("Line 382");
  }

  @Test
  public void newestFirstIsTurnedRound() {
    String file = "date,load\n" + rows(i -> dated(399 - i));
    assertRead(file).warns("newest first");
    assertEquals("2022-02-05", nextTime(file, "--time date"));
    assertRead(rows(i -> (1999 - i) + "," + value(399 - i))).warns("newest first");
    assertRead("anno,load\n" + rows(i -> (1999 - i) + "," + value(399 - i)));
    assertRead("TradeDay,load\n" + rows(i -> date(399 - i, "yyyyMMdd") + "," + value(399 - i)));
    assertRead("unix,load\n" + rows(i -> (1_700_000_000 - 60 * i) + "," + value(399 - i)));
    assertRead("date,load\n" + rows(i -> month(399 - i, "dd/MM/yyyy") + "," + value(399 - i)));
    assertRead("date,load\n" + rows(i -> date(399 - i) + "," + value(i)), "--time none");
  }

  @Test
  public void disorderIsNeverSilent() {
    fit(table(i -> date(i == 9 ? 20 : i)), "").warns("out of order", "line 12");
    fit(table(i -> date(i == 9 ? 20 : 399 - i)), "").warns("out of order", "line 12");
    fit(table(i -> date(i == 9 ? 20 : i)), "--time date").refuses("twice", "line 11 and line 22");
    fit(table(i -> date(i / 2)), "").warns("--group");
    fit(table(i -> date(i < 100 ? i : i + 90)), "").warns("no row for 90", "line 102");
    fit("n,load\n" + rows(i -> (400 - i) + "," + value(i)), "").warns("counts down");
    fit(table(i -> "day no. " + i), "").warns("oldest first");
    fit(table(i -> i == 9 ? "2021-02-30" : date(i)), "").warns("Line 11", "2021-02-30");
  }

  @Test
  public void partsOfTheTimeAreFoundOrNamedInAnyOrder() {
    String hourly =
        "value,hr,dy,mo,yr\n"
            + rows(i -> value(i) + "," + (i % 24 + 1) + "," + date(i / 24, "d,MMM,yyyy"));
    for (String options : List.of("", "--time yr", "--time hr,dy,mo,yr")) {
      assertEquals("2021-01-17T17:00:00", nextTime(hourly, options));
    }
    assertEquals(
        "2000-01-01",
        nextTime(
            "year,quarter,load\n" + rows(i -> (1900 + i / 4) + ",Q" + (i % 4 + 1) + "," + value(i)),
            ""));
    assertEquals(
        "2022-02-05",
        nextTime("year,doy,load\n" + rows(i -> date(i, "yyyy,D") + "," + value(i)), ""));
    DateTimeFormatter weeks = DateTimeFormatter.ofPattern("YYYY,w", Locale.GERMANY);
    assertEquals(
        date(3).plusWeeks(400).toString(),
        nextTime(
            "Jahr,KW,load\n" + rows(i -> weeks.format(date(3).plusWeeks(i)) + "," + value(i)), ""));
    assertEquals(
        "2022-02-05",
        nextTime(rows(i -> date(i, "yyyy,M,d") + "," + value(i)), "--time 1,2,3 --column 4"));
    fit(hourly, "--time mo,dy --column value").refuses("make no time");
    fit(
            "year,month,day,load\n"
                + rows(i -> (i == 9 ? "2021,2,30" : date(i, "yyyy,M,d")) + "," + value(i)),
            "--time year,month,day")
        .refuses("Line 11", "makes no date");
  }

  @Test
  public void monthsInOtherLanguages() {
    for (String language : List.of("de", "fr", "es", "nl")) {
      for (String pattern : List.of("d MMM yyyy", "d. MMMM yyyy")) {
        DateTimeFormatter format =
            DateTimeFormatter.ofPattern(pattern, Locale.forLanguageTag(language));
        assertEquals(
            language, "2022-02-05", nextTime(table(i -> format.format(date(i))), "--time date"));
      }
    }
  }

  @Test
  public void columnsThatOnlyLookLikeTheTimeArePassedOver() {
    IntFunction<Object> shuffled = i -> date(new SplittableRandom(i).nextInt(100_000));
    for (IntFunction<Object> other : List.<IntFunction<Object>>of(shuffled, i -> date(500))) {
      String file = "shipped,day,load\n" + rows(i -> other.apply(i) + "," + dated(399 - i));
      assertEquals("2022-02-05", nextTime(file, ""));
      assertFalse(
          assertRead("date,load\n" + rows(i -> other.apply(i) + "," + value(i)))
              .json()
              .getAsJsonObject("forecast")
              .has("time"));
    }
    assertEquals(
        "", assertRead("birth_date,load\n" + rows(i -> shuffled.apply(i) + "," + value(i))).err());
    assertEquals(
        "2022-02-05",
        nextTime("date,hour,load\n" + rows(i -> date(i) + "," + i * 7 % 9 + "," + value(i)), ""));
    assertRead(table(i -> date(i, "MMM-dd"))).warns("oldest first");
    assertRead(table(i -> date(i, "yy-MM-dd"))).warns("oldest first");
  }

  @Test
  public void timesThatNobodyNamedFollowTheBoundsAndStayWithTheModel() throws IOException {
    String header = "Step,Forecast,Lower bound,Upper bound,Standard error,date,Median";
    Path model = folder.newFile().toPath();
    assertEquals(
        header,
        Run.piped(Sheet.clean(), "fit - --horizon 1 --table forecast --save @", model)
            .lines()
            .get(0));
    assertEquals(header, Run.of("forecast @ --table forecast", model).lines().get(0));
    Run.piped(table(i -> date(i / 2)), "forecast @ -", model).warns("twice");
  }

  private static void assertTakenAsTheyStand(IntFunction<Object> time) {
    // The values drift, as most do, so their order shows.
    double[] values = IntStream.range(0, Sheet.ROWS).mapToDouble(i -> 400 * i + value(i)).toArray();
    assertRead(values, fit("date,load\n" + rows(i -> time.apply(i) + "," + values[i]), ""))
        .warns("as they stand");
  }

  @Test
  public void aColumnThatNobodyNamedScramblesNoTable() {
    assertTakenAsTheyStand(i -> i == 20 ? date(i).plusYears(9) : date(i));
    assertTakenAsTheyStand(i -> i == 30 ? "9999-12-31" : date(i));
    assertTakenAsTheyStand(i -> i >= 398 ? date(i - 600) : date(i));
    assertTakenAsTheyStand(i -> date(i == 399 ? 390 : i));
    assertTakenAsTheyStand(i -> date(i * 37 % 400));
    // A fiscal year that starts in July.
    assertTakenAsTheyStand(i -> YearMonth.of(1980 + i / 12, (i + 6) % 12 + 1));
    assertRead("date,load\n" + rows(i -> dated(i * 37 % 400))).warns("sorted");
  }

  @Test
  public void twoDigitYearsRunOnThrough1950() {
    DateTimeFormatter format = DateTimeFormatter.ofPattern("MMM-yy", Locale.US);
    assertEquals(
        "1981-05-01", nextTime(table(i -> format.format(YearMonth.of(1948, 1).plusMonths(i))), ""));
  }

  @Test
  public void lastRowsWithAnotherSpellingAreNoFooter() {
    assertEquals(
        "2022-02-05",
        nextTime(
            "site,date,load\n" + rows(i -> "a," + date(i) + (i < 375 ? "," : " 08:00,") + value(i)),
            ""));
    assertRead(table(i -> month(i, "MMM yyyy")).replace("Jan 2021", "Tam 2021"));
    assertRead(Sheet.clean() + "Total 2021,5\nMax,7\n").warns("2 lines below");
  }

  @Test
  public void aRepeatedHourMayFollowAnAbsentOne() {
    LocalDateTime two = LocalDateTime.of(2023, 10, 29, 2, 0);
    fit(table(i -> two.plusHours(i < 99 ? i - 100 : i == 99 ? 0 : i - 100)), "--time date")
        .warns("no row for 1 of");
  }

  @Test
  public void aNamedDateGetsItsHourAmongManyGroups() {
    String file =
        "date,hour,g,load\n"
            + IntStream.range(0, 320 * 12)
                .mapToObj(
                    i -> "2024-01-01," + i / 320 + "," + i % 320 + "," + value(i % 397) + "\n")
                .collect(Collectors.joining());
    assertTrue(fit(file, "--group g --time date").text().contains("2024-01-01T12:00:00"));
  }

  @Test
  public void timesThatNobodyNamedMayRunOutOfRange() {
    String file = table(i -> 9_000_000_000_000_000_000L + 1_000_000_000_000L * i);
    assertEquals(
        3, Run.piped(file, "fit - --order 2 --horizon 3e5 --table coefficients").lines().size());
  }

  @Test
  public void aModelWithoutTimesAndLeverageTakeRowsAsTheyStand() throws IOException {
    Path model = folder.newFile().toPath();
    String gappy = table(i -> date(i + i / 399));
    double[] expected =
        Run.piped(gappy, "fit - --order 2 --time none --horizon 2 --json --save @", model)
            .forecast("mean");
    String window = "date;load\n" + gappy.substring(gappy.indexOf(date(200).toString()));
    assertArrayEquals(
        expected, Run.piped(window, "forecast @ - --horizon 2 --json", model).forecast("mean"), 0);
    assertEquals(398, Run.piped(gappy, "leverage - --order 2 --json").numbers("leverage").length);
  }
}
