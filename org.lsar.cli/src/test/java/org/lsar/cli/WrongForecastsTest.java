package org.lsar.cli;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** Ordinary tables on which a forecast is easily wrong, each with its right answer. */
public class WrongForecastsTest {
  private static final String PROMO = "--column sales --regressors promo";

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private static Run auto(String name, String options) {
    return Run.piped(OrdinaryTablesTest.file(name), "fit - --json --method auto " + options);
  }

  private static String summary(Run run) {
    return run.json().getAsJsonObject("summary").get("summary").getAsString();
  }

  private static Run says(Run run, String words) {
    assertTrue(summary(run), summary(run).contains(words));
    return run;
  }

  @Test
  public void blankFlag() {
    Run run = auto("blank_flag", PROMO).warns("\"promo\"", "blanks (136) are read as 0");
    assertEquals(107, run.forecast("mean")[0], 5);
    assertEquals(181, run.number("n"), 0);
  }

  @Test
  public void aFlagMayBeBlankInTheFutureAndForASavedModel() {
    String blanks = OrdinaryTablesTest.file("blank_flag").replace(",,0", ",,");
    Path model = folder.getRoot().toPath().resolve("model.json");
    double[] expected = auto("blank_flag", PROMO).forecast("mean");
    assertArrayEquals(
        expected,
        Run.piped(blanks, "fit - --json --method auto --save @ " + PROMO, model).forecast("mean"),
        0);
    assertArrayEquals(expected, Run.of("forecast @ --json", model).forecast("mean"), 0);
    assertArrayEquals(
        expected, Run.piped(blanks, "forecast @ - --json", model).forecast("mean"), 0);
  }

  @Test
  public void christmasIsNoNewLevel() {
    Run run =
        says(auto("christmas_as_level", "--horizon 365"), "lower on 22 December to 31 December");
    assertTrue(Arrays.stream(run.forecast("mean")).sum() >= 1.77e6);
  }

  @Test
  public void aYearlyDateComesBack() {
    Run run = says(auto("yearly_date_dropped", "--horizon 14"), "higher on 11 November");
    assertEquals(1425, run.forecast("mean")[10], 70);
  }

  @Test
  public void aDateThatStoodOutOnceDoesNot() {
    String once =
        OrdinaryTablesTest.file("yearly_date_dropped").replaceAll("(202[123]-11-11),\\d+", "$1,");
    Run run = Run.piped(once, "fit - --json --method auto --horizon 14");
    assertEquals(290, says(run, "not expected again: 2024-11-11").forecast("mean")[10], 30);
    assertEquals(1, run.number("left_out"), 0);
  }

  @Test
  public void theNewYearMoves() {
    Run run = says(auto("new_year_moves", "--horizon 2"), "the lunar New Year");
    assertArrayEquals(new double[] {550, 1000}, run.forecast("mean"), 25);
  }

  @Test
  public void twentyMonthsShowTheirYear() {
    Run december = says(auto("daily_20_months", "--horizon 61"), "seen only once");
    assertEquals(430, Arrays.stream(december.forecast("mean"), 30, 61).sum() / 31, 30);
    assertEquals(
        115, says(auto("wave_20_months", "--horizon 180"), "every year").forecast("mean")[148], 5);
  }

  @Test
  public void cyclesThatNoDateSuggests() {
    assertArrayEquals(
        new double[] {28},
        says(auto("cycle_28_days", "--horizon 56"), "every 28 days").numbers("periods"),
        0);
    Run months = auto("alternating_months", "--horizon 3");
    assertArrayEquals(new double[] {400, 250, 400}, months.forecast("mean"), 2);
    assertArrayEquals(new double[] {2}, months.numbers("periods"), 0);
  }

  @Test
  public void aStockOutAtTheEnd() {
    Run run = auto("stockout_at_end", "--horizon 28").warns("ends with 4 zeros");
    assertArrayEquals(new double[28], run.forecast("lower"), 0);
    assertTrue(
        run.forecast("upper")[0] > 40
            && Arrays.stream(run.forecast("upper")).average().orElseThrow() > 40);
  }

  @Test
  public void aJumpInTheLastRow() {
    Run run = auto("last_row_jumps", "--horizon 1").warns("sudden jump (2021-02-08)");
    assertTrue(run.forecast("lower")[0] < 170 && run.forecast("upper")[0] > 194);
  }

  @Test
  public void anIntervalHasAWidth() {
    assertTrue(
        says(auto("zero_width_interval", "--horizon 3"), "as good as").forecast("upper")[0] > 1);
  }

  @Test
  public void noiseHasNotRisen() {
    assertFalse(summary(auto("false_recent_rise", "--horizon 28")).contains("risen"));
  }

  @Test
  public void aPriceOutOfRange() {
    Run run =
        auto("price_out_of_range", "--column sales --regressors price")
            .warns("between 49.8 and 49.9", "65.9");
    assertEquals(30, run.forecast("mean")[0], 12);
    assertTrue(run.forecast("lower")[0] < 10 && run.forecast("upper")[0] > 60);
  }

  @Test
  public void aPartialFirstWeekLeavesSeasonalArimaItsSeason() {
    Run run =
        Run.piped(
            OrdinaryTablesTest.file("sarima_partial_first_week"),
            "fit - --json --method sarima " + PROMO);
    assertEquals(6500, run.forecast("mean")[9], 250);
  }

  @Test
  public void pastRunsOfZerosLeaveTheBoundsInProportion() throws IOException {
    List<String> rows =
        Files.readAllLines(Run.shared("business/h_pbs.csv")).stream()
            .filter(line -> line.startsWith("General,Co-payments,D,D05,"))
            .toList();
    String table =
        rows.stream()
            .limit(rows.size() - 12L)
            .map(line -> line.replaceAll(".*D05,(.*),.*", "$1\n"))
            .collect(Collectors.joining("", "date,value\n", ""));
    Run run = Run.piped(table, "fit - --json --method auto --horizon 12");
    assertEquals(1900, run.forecast("mean")[0], 200);
    assertTrue(Arrays.stream(run.forecast("upper")).allMatch(bound -> bound < 2 * 1900));
  }
}
