package org.lsar.cli;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** What planners ask of a forecast, on ordinary tables that each have a right answer. */
public class PlanningTest {
  private static final Path STORES = Path.of("..", "examples", "store_sales.csv");

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private static Run auto(String name, String options, Object... arguments) {
    return Run.piped(OrdinaryTablesTest.file(name), "fit - --method auto " + options, arguments);
  }

  private static List<JsonObject> rows(Run run, String table) {
    return run.json().getAsJsonArray(table).asList().stream()
        .map(row -> row.getAsJsonObject())
        .toList();
  }

  private Path model() {
    return folder.getRoot().toPath().resolve("model.json");
  }

  /** Step 4 is a Friday with "tv". The four such days of the history sold 227 on average. */
  @Test
  public void textRegressor() {
    double[] mean =
        auto("text_regressor", "--column sales --regressors promo --json").forecast("mean");
    assertEquals(227, mean[3], 20);
    assertEquals(103, mean[2], 8);
  }

  @Test
  public void occupancyOver100() {
    Run run =
        auto("occupancy_over_100", "--horizon 28 --max 100 --quantiles 0.99 --table forecast");
    for (String column : List.of("Forecast", "Median", "Upper bound", "Quantile 0.99")) {
      double most = Arrays.stream(run.column(column)).max().orElseThrow();
      assertTrue(column + " " + most, most > 95 && most <= 100);
    }
  }

  @Test
  public void partsAndTotal() {
    String options = "--column a,b,c,d,total --horizon 14 --sum-by horizon --table totals";
    double[] sums = auto("parts_and_total", options).column("Forecast");
    assertEquals(6950, Arrays.stream(sums, 0, 4).sum(), 200);
    assertEquals(6950, sums[4], 200);
  }

  @Test
  public void overlap() {
    auto("overlap_train", "--save @", model()).text();
    Run run = Run.piped(OrdinaryTablesTest.file("overlap_last_30"), "forecast @ - --json", model());
    JsonObject forecast = run.json().getAsJsonObject("forecast");
    assertEquals("2025-04-01", forecast.getAsJsonArray("time").get(0).getAsString());
    assertEquals(455.5, run.forecast("mean")[0], 15);
    String whole =
        (OrdinaryTablesTest.file("overlap_train") + OrdinaryTablesTest.file("overlap_last_30"))
            .lines()
            .distinct()
            .collect(Collectors.joining("\n"));
    assertArrayEquals(
        Run.piped(whole, "forecast @ - --json", model()).forecast("mean"), run.forecast("mean"), 1);
  }

  @Test
  public void theBoundsAreTheCentralQuantilesForEveryMethod() {
    for (String method : List.of("auto", "exact", "sarima --order 1 --ma-order 1")) {
      String options = "--horizon 3 --level 0.8 --quantiles 0.1,0.9 --json";
      Run fit = Run.of("fit @ --save @ --method " + method + " " + options, Run.SUNSPOTS, model());
      for (Run run : List.of(fit, Run.of("forecast @ " + options, model()))) {
        JsonObject quantiles = run.json().getAsJsonObject("forecast").getAsJsonObject("quantiles");
        assertArrayEquals(fit.forecast("lower"), Run.numbers(quantiles.get("0.1")), 1e-6);
        assertArrayEquals(fit.forecast("upper"), Run.numbers(quantiles.get("0.9")), 1e-6);
      }
    }
  }

  @Test
  public void theTotalsComeOutInEveryWay() {
    for (String method : List.of("auto", "exact")) {
      String fit = "fit - --horizon 40 --sum-by month --method " + method;
      Run json = Run.piped(Sheet.clean(), fit + " --json").warns("2022-02");
      double[] mean = json.forecast("mean");
      double[] sums = {Arrays.stream(mean, 0, 24).sum(), Arrays.stream(mean, 24, 40).sum()};
      List<JsonObject> totals = rows(json, "totals");
      assertEquals("2022-03", totals.get(1).get("period").getAsString());
      assertArrayEquals(
          sums,
          totals.stream().mapToDouble(row -> row.get("forecast").getAsDouble()).toArray(),
          1e-6);
      assertArrayEquals(
          sums, Run.piped(Sheet.clean(), fit + " --table totals").column("Forecast"), 1e-6);
      assertTrue(Run.piped(Sheet.clean(), fit).text().contains("Period"));
    }
  }

  @Test
  public void theTotalsOverGroupsAddUp() {
    String options = " --horizon 2 --group-totals --sum-by horizon --json";
    Run fit = Run.of("fit @ --group store,item --method auto --save @" + options, STORES, model());
    for (Run run : List.of(fit, Run.of("forecast @" + options, model()))) {
      // By the keys that are summed over: none, the store, the item, both.
      double[] sums = new double[4];
      for (JsonObject row : rows(run, "totals")) {
        int level =
            (row.get("store").getAsString().equals("(all)") ? 1 : 0)
                + (row.get("item").getAsString().equals("(all)") ? 2 : 0);
        sums[level] += row.get("forecast").getAsDouble();
      }
      assertTrue(sums[0] > 0);
      Arrays.stream(sums).forEach(sum -> assertEquals(sums[0], sum, 1e-6));
    }
  }

  @Test
  public void theHistoryIsGivenOnlyWhenItIsNamed() {
    for (String method : List.of("auto", "exact")) {
      String fit = "fit - --horizon 2 --method " + method;
      Run plain = Run.piped(Sheet.clean(), fit + " --json");
      assertFalse(plain.json().has("history") || plain.json().has("totals"));
      Run table = Run.piped(Sheet.clean(), fit + " --table history");
      assertArrayEquals(Sheet.values(), Arrays.copyOf(table.column("Actual"), Sheet.ROWS), 0);
      assertArrayEquals(
          plain.forecast("mean"),
          Arrays.copyOfRange(table.column("Forecast"), Sheet.ROWS, Sheet.ROWS + 2),
          1e-9);
      assertEquals(
          Sheet.ROWS + 2,
          rows(Run.piped(Sheet.clean(), fit + " --history --json"), "history").size());
      assertTrue(Run.piped(Sheet.clean(), fit + " --history").text().contains("Actual"));
    }
  }

  @Test
  public void aRegressorIsForecastOnRequest() {
    String table =
        "date,load,heat\n" + Sheet.rows(row -> Sheet.dated(row) + "," + Sheet.value(row) % 700);
    String fit = "fit - --column load --regressors heat --method auto --horizon 3 --json";
    Run.piped(table, fit).refuses("--forecast-regressors");
    Run run = Run.piped(table, fit + " --forecast-regressors").warns("from its own history");
    assertEquals(3, run.forecast("mean").length);
  }

  @Test
  public void aGroupThatFailsKeepsTheOthersForecastsInPlace() {
    String table = "g,y\nshort,1\n" + Sheet.rows(row -> "long," + Sheet.value(row)) + "tiny,2\n";
    String fit = "fit - --group g --horizon 2 --json";
    List<JsonObject> plain = rows(Run.piped(table, fit), "groups");
    List<JsonObject> summed = rows(Run.piped(table, fit + " --sum-by horizon"), "groups");
    assertTrue(summed.get(1).has("forecast"));
    IntStream.range(0, 3)
        .forEach(i -> assertEquals(plain.get(i).get("forecast"), summed.get(i).get("forecast")));
  }

  @Test
  public void wrongRequests() {
    String fit = "fit @ --method auto ";
    Run.of(fit + "--quantiles 10,90", Run.SUNSPOTS).refuses("between 0 and 1");
    Run.of(fit + "--sum-by day", Run.SUNSPOTS).refuses("week, month");
    Run.of(fit + "--table totals", Run.SUNSPOTS).refuses("--sum-by", "--group-totals");
    Run.of(fit + "--forecast-regressors", Run.SUNSPOTS).refuses("needs --regressors");
    Run.of("fit @ --quantiles 0.9", Run.SUNSPOTS).refuses("needs --horizon");
    Run.of("fit @ --max 100", Run.SUNSPOTS).refuses("--max does not apply");
  }
}
