package org.lsar.cli;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.time.LocalDate;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.Test;

/** The command backtest, against fits of the first rows. */
public class BacktestCommandTest {
  private static final String[] METHODS = {
    "exact --criterion bic --max-order 12",
    "lsar",
    "rollage --difference 1",
    "amar",
    "arma --order 2 --ma-order 1",
    "sarima --order 2 --ma-order 0"
  };

  @Test
  public void eachMethodForecastsAsItsFitOfTheKnownRows() throws IOException {
    List<String> lines = Files.readAllLines(Run.SUNSPOTS);
    String known = String.join("\n", lines.subList(0, lines.size() - 3));
    for (String method : METHODS) {
      double[] expected =
          Run.piped(known, "fit - --json --horizon 3 --method " + method).forecast("mean");
      List<String> rows =
          Run.of(
                  "backtest @ --horizon 3 --origins 2 --table forecast --method " + method,
                  Run.SUNSPOTS)
              .lines();
      double[] last =
          rows.stream().skip(4).mapToDouble(row -> Double.parseDouble(row.split(",")[3])).toArray();
      assertArrayEquals(method, expected, last, 0);
    }
  }

  private static String stores() {
    SplittableRandom random = new SplittableRandom(1);
    return "month,store,x,y\n"
        + IntStream.range(0, 144)
            .mapToObj(
                row ->
                    LocalDate.of(2020, 1, 1).plusMonths(row / 2)
                        + ","
                        + (row % 2 == 0 ? "a," : "b,")
                        + (row / 2 % 12 + (1 + row % 2) * random.nextGaussian())
                        + ","
                        + random.nextGaussian()
                        + "\n")
            .collect(Collectors.joining());
  }

  @Test
  public void theTopLevelPoolsTheGroupsAndTheDatesGiveTheSeason() {
    JsonObject all =
        Run.piped(stores(), "backtest - --column x --group store --horizon 4 --json").json();
    JsonObject a = all.getAsJsonArray("groups").get(0).getAsJsonObject();
    JsonObject b = all.getAsJsonArray("groups").get(1).getAsJsonObject();
    assertEquals(12, a.get("season").getAsInt());
    assertEquals(40, all.get("forecasts").getAsInt());
    assertEquals(4, all.getAsJsonArray("steps").size());
    for (String key : List.of("mase", "smape", "coverage")) {
      assertEquals(
          (a.get(key).getAsDouble() + b.get(key).getAsDouble()) / 2,
          all.get(key).getAsDouble(),
          1e-12);
    }
    assertEquals(
        Math.hypot(a.get("rmse").getAsDouble(), b.get("rmse").getAsDouble()) / Math.sqrt(2),
        all.get("rmse").getAsDouble(),
        1e-12);
    assertTrue(
        all.getAsJsonObject("seasonal_naive").get("mase").getAsDouble()
            < all.getAsJsonObject("naive").get("mase").getAsDouble());
  }

  @Test
  public void sharesOfTheVolumeWeighEachGroupByItsValues() {
    String line = "backtest - --method auto --column x --group store --horizon 4 --origins 2 ";
    String table = stores().replaceAll("(?m),b,-?(\\d)", ",b,10$1").replace(",a,-", ",a,");
    JsonObject all = Run.piped(table, line + "--json").json();
    double[] volumes = new double[2];
    double forecasts = 0;
    for (String row : Run.piped(table, line + "--table forecast").lines().subList(1, 17)) {
      String[] cells = row.split(",", -1);
      volumes[cells[0].equals("a") ? 0 : 1] += Double.parseDouble(cells[3]);
      forecasts += Double.parseDouble(cells[4]);
    }
    double volume = volumes[0] + volumes[1];
    assertEquals(forecasts / volume, all.get("bias").getAsDouble(), 1e-12);
    for (String key : List.of("wape", "bias", "quantile_loss")) {
      for (String rival : List.of("", "naive", "seasonal_naive")) {
        ToDoubleFunction<JsonObject> measure =
            json -> (rival.isEmpty() ? json : json.getAsJsonObject(rival)).get(key).getAsDouble();
        double sum = 0;
        for (int group = 0; group < 2; group++) {
          sum +=
              volumes[group]
                  * measure.applyAsDouble(
                      all.getAsJsonArray("groups").get(group).getAsJsonObject());
        }
        assertEquals(sum / volume, measure.applyAsDouble(all), 1e-12);
      }
    }
  }

  @Test
  public void theSummaryKeepsItsNotesBeforeTheSharesOfTheVolume() {
    List<String> rows =
        Run.piped(
                stores() + "2020-01-01,c,1,1\n",
                "backtest - --column x --group store --horizon 4 --table summary")
            .lines();
    assertTrue(
        rows.get(0),
        rows.get(0).contains("naive coverage,Warnings,Error,WAPE,Bias,Quantile loss,Naive WAPE"));
    assertTrue(rows.get(3), rows.get(3).matches("c,{17}\"?A backtest holds back.*[^,],{9}"));
  }

  @Test
  public void aJointModelIsScoredByColumn() {
    List<String> rows =
        Run.piped(
                stores(),
                "backtest - --method amvar --group store --horizon 2 --no-refit --table summary")
            .lines();
    assertEquals(
        List.of("store,Column", "a,x", "a,y", "b,x", "b,y"),
        rows.stream().map(row -> row.replaceFirst("(,.*?),.*", "$1")).toList());
  }

  @Test
  public void aSeasonWithoutDatesIsPointedOut() {
    String line = "backtest - --column x --group store --horizon 4 --time none";
    Run.piped(stores(), line).warns("(--period) to 12");
    assertFalse(
        Run.piped(stores(), line + " --period 12").err().contains("naive forecasts ignore"));
  }

  @Test
  public void badOptionsAreExplained() {
    Run.of("backtest @", Run.SUNSPOTS).refuses("--horizon");
    Run.of("backtest @ --horizon 400", Run.SUNSPOTS).refuses("Shorten the horizon");
    Run.of("backtest @ --horizon 2 --origins 0", Run.SUNSPOTS).refuses("origins");
    Run.of("backtest @ --horizon 2 --regressors YEAR", Run.SUNSPOTS)
        .refuses("--regressors does not apply");
    Run.of("fit @ --method sarima --seasonal 1,1", Run.SUNSPOTS).refuses("P,D,Q");
  }
}
