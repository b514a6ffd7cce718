package org.lsar.cli;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** Small tables in the shapes of bug reports and published files, each with its right answer. */
public class OrdinaryTablesTest {
  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  static String file(String name) {
    try (InputStream in = OrdinaryTablesTest.class.getResourceAsStream("cases/" + name + ".csv")) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Run fit(String name, String options) {
    return Run.piped(file(name), "fit - --json " + options);
  }

  private static List<String> times(Run run) {
    return run.json().getAsJsonObject("forecast").getAsJsonArray("time").asList().stream()
        .map(JsonElement::getAsString)
        .toList();
  }

  @Test
  public void splitDateNewestFirst() {
    Run run = fit("split_date_newest_first", "--horizon 2").warns("newest first");
    assertArrayEquals(new double[] {20, 20}, run.forecast("mean"), 0.6);
    assertEquals("2024-05-03T00:00:00", times(run).get(0));
  }

  @Test
  public void daysDownHoursUp() {
    double[] mean = fit("days_down_hours_up", "--horizon 24").warns("sorted").forecast("mean");
    assertEquals(mean[19 - 1], Arrays.stream(mean).max().orElseThrow(), 0);
  }

  @Test
  public void unsorted() {
    List<String> lines = file("unsorted").lines().toList();
    String sorted =
        lines.get(0) + "\n" + lines.stream().skip(1).sorted().collect(Collectors.joining("\n"));
    String options = "--time date --order 1 --horizon 1";
    assertEquals(
        Run.piped(sorted, "fit - --json " + options).json().get("forecast"),
        fit("unsorted", options).warns("line 3", "sorted").json().get("forecast"));
  }

  @Test
  public void yearAndMonthColumns() {
    assertEquals(
        List.of("2024-01-01", "2024-02-01"),
        times(fit("year_month_columns", "--time year,month --horizon 2")));
  }

  @Test
  public void isoWeeks() {
    assertEquals(
        List.of("2024-03-25", "2024-04-01"), times(fit("iso_weeks", "--time week --horizon 2")));
  }

  @Test
  public void germanMonths() {
    Run run = fit("german_months", "--horizon 1");
    assertEquals(12, run.number("n"), 0);
    assertEquals(List.of("2024-01-01"), times(run));
    String unknown =
        file("german_months").replace("Mrz", "Kov").replace("Okt", "Spa").replace("Dez", "Gru");
    assertEquals(12, Run.piped(unknown, "fit - --json").warns("oldest first").number("n"), 0);
  }

  @Test
  public void clockChange() {
    Run run = fit("clock_change", "--time time --horizon 1");
    assertEquals(14, run.number("n"), 0);
    assertEquals(List.of("2023-10-29T09:00:00"), times(run));
    assertFalse(run.err(), run.err().contains("time column"));
    Run.piped(
            file("clock_change").replace("10-29", "07-29").replace("10-28", "07-28"),
            "fit - --time time")
        .refuses("twice");
  }

  @Test
  public void openingHours() {
    assertEquals(
        Stream.of("09", "10", "11", "12").map(hour -> "2024-03-18T" + hour + ":00:00").toList(),
        times(fit("opening_hours", "--time time --horizon 4")));
  }

  @Test
  public void holidayKeepsTheWeekInPlace() {
    Run run =
        fit("holiday_shifts_week", "--time date --horizon 5").warns("no row for 1 of its 40 times");
    assertEquals("2024-02-26", times(run).get(0));
    assertArrayEquals(new double[] {200, 100, 100, 100, 50}, run.forecast("mean"), 12);
  }

  @Test
  public void absentDaysMayBeZeros() {
    fit("zero_days_absent", "--horizon 2").warns("124", "173", "may be zeros", "lsar resample");
    String daily =
        Run.piped(
                file("zero_days_absent"),
                "resample - --time date --step 1d --aggregate sum --fill zero")
            .text();
    assertArrayEquals(
        new double[] {1.1, 1.1},
        Run.piped(daily, "fit - --json --horizon 2").forecast("mean"),
        0.05);
  }

  @Test
  public void codeForAMissingValue() {
    fit("code_999", "--horizon 2").warns("holds 999", "--na=999");
    assertArrayEquals(
        new double[] {15, 15}, fit("code_999", "--horizon 2 --na=999").forecast("mean"), 0.5);
  }

  @Test
  public void commentsAreNoHeader() {
    Run run = fit("comment_as_header", "--column 3");
    assertEquals(12, run.number("n"), 0);
    assertEquals(3600.64 / 12, run.number("mean"), 1e-9);
  }

  @Test
  public void yearsAcross() {
    Run run = fit("years_across", "--column 13").warns("time runs across");
    assertEquals(12, run.number("n"), 0);
    assertEquals("2021", run.json().get("column").getAsString());
    fit("years_across", "").refuses("time runs across");
  }

  @Test
  public void twoKeys() throws IOException {
    Path model = folder.newFile().toPath();
    Run fitted = Run.piped(file("two_keys"), "fit - --json --group store,item --save @", model);
    List<JsonObject> groups =
        fitted.json().getAsJsonArray("groups").asList().stream()
            .map(JsonElement::getAsJsonObject)
            .toList();
    assertEquals(
        List.of("A / x", "A / y", "B / x", "B / y"),
        groups.stream().map(each -> each.get("group").getAsString()).toList());
    assertEquals("{\"store\":\"A\",\"item\":\"y\"}", groups.get(1).get("key").toString());
    assertArrayEquals(
        new double[] {10, 100, 10, 100},
        groups.stream().mapToDouble(each -> each.get("mean").getAsDouble()).toArray(),
        2);
    List<String> table =
        Run.piped(file("two_keys"), "forecast @ - --horizon 1 --table forecast", model).lines();
    assertTrue(
        table.toString(),
        table.get(0).startsWith("store,item,Step,") && table.get(4).startsWith("B,y,1,"));
  }

  @Test
  public void forgottenGroupsAreNamed() throws IOException {
    Path table = Files.writeString(folder.newFile().toPath(), file("two_keys"));
    Run.of("fit @", table).warns("add --group store,item.");
    Run.of("fit @ --time date", table).refuses("twice", "add --group store,item.");
    assertFalse(Run.of("fit @ --group store,item", table).err().contains("--group"));
  }

  @Test
  public void tooFewGroupColumnsAreRefusedWithTheOthers() throws IOException {
    String sales = Files.readString(Run.SUNSPOTS.resolveSibling("store_sales.csv"));
    Run.piped(sales, "fit - --group store").refuses("\"item\"", "--group store,item");
    assertEquals(
        1 + 3 * 60, Run.piped(sales, "resample - --group store --step 1mo").lines().size());
  }

  @Test
  public void fiscalMonthsOfFourAndFiveWeeks() {
    Path model = folder.getRoot().toPath().resolve("model.json");
    Run run =
        Run.piped(file("fiscal_445"), "fit - --json --method auto --horizon 3 --save " + model);
    assertEquals(List.of("2024-12-29", "2025-01-26", "2025-02-23"), times(run));
    assertArrayEquals(new double[] {972, 973, 1239}, run.forecast("mean"), 15);
    assertEquals("", run.err());
    assertEquals("2025-03-30", times(Run.of("forecast " + model + " --json --horizon 4")).get(3));
  }

  @Test
  public void week53InEveryYear() {
    Run run = fit("week_53_every_year", "--method auto --horizon 54");
    assertEquals(List.of("2025-01-01", "2025-01-08"), times(run).subList(0, 2));
    assertEquals(List.of("2025-12-31", "2026-01-01"), times(run).subList(52, 54));
    assertEquals(690, run.forecast("mean")[0], 40);
    assertEquals("", run.err());
  }

  @Test
  public void aWeek53BeyondTheFirstRowsStillCounts() {
    StringBuilder file = new StringBuilder("year,week,shop,y\n");
    for (int row = 0; row < 1590; row++) {
      file.append(
          (2021 + row / 530)
              + ","
              + (row / 10 % 53 + 1)
              + ",s"
              + row % 10
              + ","
              + row * row % 97
              + "\n");
    }
    Run run =
        Run.piped(file.toString(), "fit - --group shop --order 1 --horizon 1 --table forecast");
    assertTrue(run.text(), run.text().contains("2024-01-01"));
    assertFalse(run.err(), run.err().contains("week"));
  }

  @Test
  public void aYearBesideTheNamesOfMonths() {
    Run run = fit("year_and_month_name", "--method auto --horizon 3");
    assertEquals(List.of("2025-01-01", "2025-02-01", "2025-03-01"), times(run));
    assertFalse(run.err().contains("--group"));
  }

  @Test
  public void yearsAboveQuartersAreRefused() {
    fit("years_then_quarters", "").refuses("mixes steps", "\"2005\"", "\"2005 Q1\"");
  }

  @Test
  public void equalRepeatsCountOnce() {
    Run run = fit("repeated_rows", "--method auto --horizon 24").warns("Skipped 159 rows");
    assertEquals("2025-04-14T00:00:00", times(run).get(0));
    assertEquals(24, run.numbers("periods")[0], 0);

    String all = file("repeated_rows");
    String single = all.lines().distinct().collect(Collectors.joining("\n"));
    String leverage = "leverage - --order 2 --table rows";
    List<String> rows = Run.piped(all, leverage).lines();
    assertEquals(all.lines().count(), rows.size());
    assertEquals(
        Run.piped(single, leverage).lines().stream().filter(row -> !row.endsWith(",")).toList(),
        rows.stream().filter(row -> !row.endsWith(",")).toList());
  }

  @Test
  public void ordersAreSentToResample() {
    String command = "lsar resample FILE --aggregate sum";
    Run run = fit("order_lines", "--method auto --horizon 3").warns(command);
    assertTrue(
        run.json().getAsJsonObject("summary").get("summary").getAsString().contains(command));
  }

  @Test
  public void aGroupThatEndsEarlyIsNamed() {
    Run run = fit("groups_end_apart", "--method auto --group item --horizon 2");
    assertEquals(1, run.err().lines().filter(line -> line.contains("early")).count());
    run.warns("\"B\": The series ends 12 rows early");
  }

  @Test
  public void daysAcrossGetTheHintToUnpivot() {
    fit("days_across", "").refuses("unpivot");
  }

  @Test
  public void serialNumbersOfDatesArePointedOut() {
    String rows =
        IntStream.range(0, 40)
            .mapToObj(row -> (45_292 + row) + "," + row * row % 13 + "\n")
            .collect(Collectors.joining());
    Run.piped("date,y\n" + rows, "fit -").warns("45292", "2024-01-01");
    assertFalse(Run.piped("t,y\n" + rows, "fit -").err().contains("spreadsheet"));
  }

  @Test
  public void aRoundedPeriodIsPointedOut() {
    Run.piped(file("total_row"), "backtest - --period 7.5 --horizon 3").warns("7.5 as 8");
  }

  @Test
  public void theFirstCommandFitsATerminal() {
    Run run =
        Run.of(
            "fit "
                + Run.SUNSPOTS.resolveSibling("store_sales.csv")
                + " --method auto --group store,item --horizon 12");
    assertEquals(List.of(), run.lines().stream().filter(line -> line.length() > 80).toList());
    assertEquals("", run.err());
  }
}
