package org.lsar.cli;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.Test;

/** The command resample. */
public class ResampleTest {
  private static final String EVENTS =
      """
      shop,at,qty,price
      a,2024-01-03 17:00,4,
      b,2024-01-02 08:00,7,1.5
      a,2024-01-01 09:00,1,2
      a,2024-01-01 23:59,2,3
      a,,100,100
      """;

  private static List<String> resample(String file, String options) {
    return Run.piped(file, "resample - " + options).lines();
  }

  @Test
  public void aggregatesEachColumnOfEachGroup() {
    String options = "--time at --group shop --step 1d ";
    assertEquals(
        List.of(
            "shop,at,qty,price",
            "a,2024-01-01,1.5,2.5",
            "a,2024-01-02,,",
            "a,2024-01-03,4.0,",
            "b,2024-01-02,7.0,1.5"),
        resample(EVENTS, options));
    assertEquals(
        List.of(
            "shop,at,qty",
            "a,2024-01-01,3.0",
            "a,2024-01-02,0.0",
            "a,2024-01-03,4.0",
            "b,2024-01-02,7.0",
            "b,2024-01-03,0.0"),
        resample(EVENTS, options + "--aggregate sum --fill zero --extend --column qty"));
    assertEquals("a,2024-01-01,2.0,3.0", resample(EVENTS, options + "--aggregate last").get(1));
    Run.piped(EVENTS, "resample - " + options).warns("1 row without a time");
  }

  @Test
  public void stepsStartOnTheCalendar() {
    String file = "t,y\n2024-02-29 13:50:10,1\n2024-03-02 01:00:00,3\n";
    Map.of(
            "15min",
            "2024-02-29T13:45:00",
            "6h",
            "2024-02-29T12:00:00",
            "24h",
            "2024-02-29",
            "1w",
            "2024-02-26",
            "1bd",
            "2024-02-29",
            "1mo",
            "2024-02-01",
            "quarter",
            "2024-01-01",
            "10y",
            "2020-01-01")
        .forEach(
            (step, start) ->
                assertEquals(
                    step,
                    start,
                    resample(file, "--time t --step " + step).get(1).split(",", -1)[0]));
    assertEquals("2024-03-01,3.0", resample(file, "--time t --step 1bd").get(2));
    assertEquals(
        List.of("t,y", "0.2,1.0", "0.3,2.5"),
        resample("t,y\n0.29,1\n0.3,2\n0.39,3\n", "--time t --step 0.1"));
  }

  @Test
  public void aZonedClockChangeKeepsBothHours() {
    String file =
        "t,y\n2023-10-29T02:10+02:00[Europe/Berlin],1\n2023-10-29T02:10+01:00[Europe/Berlin],2\n";
    assertEquals(
        List.of("t,y", "2023-10-29T02:00:00+02:00,1.0", "2023-10-29T02:00:00+01:00,2.0"),
        resample(file, "--time t --column y --step 1h"));
  }

  @Test
  public void agreesWithAMapOnShuffledEvents() {
    Random random = new Random(1);
    TreeMap<Integer, Double> sums = new TreeMap<>();
    StringBuilder file = new StringBuilder("t,y\n");
    for (int row = 0; row < 12_000; row++) {
      int time = random.nextInt(50_000) - 9000;
      file.append(time).append(',').append(row % 17).append('\n');
      sums.merge(10 * Math.floorDiv(time, 10), (double) (row % 17), Double::sum);
    }
    List<String> expected =
        IntStream.iterate(sums.firstKey(), time -> time <= sums.lastKey(), time -> time + 10)
            .mapToObj(time -> time + "," + sums.getOrDefault(time, 0.0))
            .toList();
    List<String> lines =
        resample(file.toString(), "--time t --step 10 --aggregate sum --fill zero");
    assertEquals(expected, lines.subList(1, lines.size()));
  }

  @Test
  public void aPartialSumIsPointedOut() {
    Run run =
        Run.piped(Sheet.clean(), "resample - --step 1mo --aggregate sum")
            .warns("part of the last step (2022-02-01)");
    assertFalse(run.err().contains("first step"));
    assertEquals("", Run.piped(Sheet.clean(), "resample - --step 1d --aggregate sum").err());
  }

  @Test
  public void refusalsNameTheRemedy() {
    Run.piped(Sheet.clean(), "resample - --step 1m").refuses("min", "mo");
    Run.piped(Sheet.clean(), "resample - --step 1h").refuses("whole days");
    Run.piped(Sheet.clean(), "resample - --step 2").refuses("Give a unit");

    Run.piped("y\n1\n5\n2\n", "resample - --step 1d").refuses("--time");
    Run.piped(
            Sheet.clean().replace(",", " 00:00,").replace("date 00:00", "date"),
            "resample - --step 1ms")
        .refuses("longer step");
  }

  @Test
  public void numbersThatSpellDatesAreCutOnTheCalendar() {
    String weeks = "week,y\n202351,1\n202352,2\n202402,3\n202403,4\n";
    assertEquals(
        List.of(
            "week,y",
            "2023-12-18,1.0",
            "2023-12-25,2.0",
            "2024-01-01,0.0",
            "2024-01-08,3.0",
            "2024-01-15,4.0"),
        resample(weeks, "--time week --column y --step 1w --fill zero"));
    Run.piped(weeks, "resample - --time week --column y --step 1").refuses("spell dates", "1w");
    Run.piped("t,y\n1,5\n2,3\n", "resample - --time t --step 1d").refuses("plain number");
  }

  @Test
  public void sumsOfUnequalSpansArePointedOut() {
    Run.piped(
            "t,y\n2023-02-01,1\n2023-03-01,7\n2023-04-01,2\n",
            "resample - --step 1q --aggregate sum")
        .warns("first step", "last step");
    String paused =
        "t,y\n"
            + IntStream.range(0, 95)
                .filter(i -> i < 20 || i >= 50)
                .mapToObj(i -> Sheet.dated(i) + "\n")
                .collect(Collectors.joining());
    Run.piped(paused, "resample - --step 1mo --aggregate sum").warns("last step (2021-04-01)");
    String autumn =
        "t,y\n"
            + Stream.of(0, 1, 2, 2, 3)
                .map(hour -> "2023-10-29 0" + hour + ":00,1\n")
                .collect(Collectors.joining());
    Run.piped(autumn, "resample - --time t --step 1h --aggregate sum").warns("clocks went back");
  }

  @Test
  public void aRowLiesInItsStepWhenOffsetsChange() {
    String file = "t,y\n2023-10-28T12:00+02:00,1\n2023-10-29T12:00+01:00,2\n";
    assertEquals(
        "2023-10-28T06:00:00+01:00,1.0", resample(file, "--time t --column y --step 6h").get(1));
  }

  private static double sum(double[] values) {
    return Arrays.stream(values).sum();
  }

  @Test
  public void countsMinimaAndMaxima() {
    String options = "--time at --step 1d --column price --aggregate ";
    assertEquals(
        List.of("at,price", "2024-01-01,2.0", "2024-01-02,1.0", "2024-01-03,0.0"),
        resample(EVENTS, options + "count"));
    assertEquals("2024-01-01,2.0", resample(EVENTS, options + "min").get(1));
    assertEquals("2024-01-01,3.0", resample(EVENTS, options + "max").get(1));
  }

  @Test
  public void eventsWithoutNumbersAreCounted() {
    String tickets = OrdinaryTablesTest.file("count_events");
    Run daily = Run.piped(tickets, "resample - --step 1d --aggregate count");
    assertEquals(1500, sum(daily.column("Count")), 0);
    assertEquals(730, daily.column("Count").length);
    Run chosen = Run.piped(tickets, "resample -").warns("1 day, by \"queue\"");
    assertEquals(1500, sum(chosen.column("Count")), 0);
    assertEquals("opened,Count", resample(tickets, "--group none").get(0));
  }

  @Test
  public void ordersAreAddedUpByDay() {
    String orders = OrdinaryTablesTest.file("order_lines");
    double total =
        orders.lines().skip(1).mapToDouble(line -> Double.parseDouble(line.substring(11))).sum();
    Run run = Run.piped(orders, "resample -").warns("the sum of \"amount\"", "1 day", "is 0");
    assertEquals(730, run.column("amount").length);
    assertEquals(total, sum(run.column("amount")), 1e-6);
    assertFalse(run.err().contains("warning"));
  }

  @Test
  public void seriesKeepTheirStepAndTheirGroups() throws IOException {
    String sales = Files.readString(Run.SUNSPOTS.resolveSibling("store_sales.csv"));
    Run run = Run.piped(sales, "resample -").warns("1 month, by \"store\", \"item\"");
    assertEquals(541, run.lines().size());
    assertEquals("North,Ice cream,2021-12-01,242.0", run.lines().get(1));
    assertFalse(run.err().contains("warning"));
    Run.piped(sales, "resample - --step 1d").warns("longer step", "--aggregate sum");
  }

  @Test
  public void aShopsOrdersAreSummedByStoreAndDayAndTheirPricesAveraged() {
    SplittableRandom random = new SplittableRandom(5);
    StringBuilder file = new StringBuilder("order_id,time,store,payment,qty,unit_price\n");
    for (int order = 0; order < 6000; order++) {
      file.append(
          String.format(
              Locale.ROOT,
              "%d,%s,%d,%s,2,1.5%n",
              7 * order,
              LocalDateTime.of(2024, 1, 1, 9, 0)
                  .plusDays(order / 100)
                  .plusSeconds(order % 100 * 288 + random.nextInt(288)),
              101 + random.nextInt(3),
              random.nextBoolean() ? "cash" : "card"));
    }
    Run run = Run.piped(file.toString(), "resample -");
    assertEquals("store,time,qty,unit_price", run.lines().get(0));
    assertEquals(180, run.column("qty").length);
    assertEquals(12_000, sum(run.column("qty")), 0);
    assertEquals(1.5 * 180, sum(run.column("unit_price")), 1e-9);
    assertFalse(run.err(), run.err().contains("warning"));
  }

  @Test
  public void unevenReadingsAreAveraged() {
    SplittableRandom random = new SplittableRandom(6);
    StringBuilder file = new StringBuilder("time,x\n");
    LocalDateTime time = LocalDateTime.of(2024, 1, 1, 0, 0);
    for (int row = 0; row < 2000; row++) {
      time = time.plusSeconds(1 + random.nextInt(200));
      file.append(time).append(',').append(20 + Math.sin(row / 50.0)).append('\n');
    }
    Run.piped(file.toString(), "resample -").warns("the mean of \"x\"", "5 minutes", "missing");
  }

  @Test
  public void billionsOfEmptyStepsAreRefused() {
    Run.piped(OrdinaryTablesTest.file("two_rows"), "resample - --step 1ms")
        .refuses("2 rows", "longer step");
  }

  @Test
  public void fiscalMonthsAreNotCutIntoThoseOfTheCalendar() {
    Run.piped(OrdinaryTablesTest.file("fiscal_445"), "resample -")
        .refuses("4 or 5 weeks", "--step");
  }
}
