package org.lsar.cli;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertTrue;
import static org.lsar.cli.Run.SUNSPOTS;
import static org.lsar.cli.Sheet.rows;
import static org.lsar.cli.Sheet.value;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.lsar.core.Monitor;
import org.lsar.core.amar.Amar;
import org.lsar.core.ar.Ar;
import org.lsar.core.ar.Criterion;
import org.lsar.core.arma.Durbin;
import org.lsar.core.arma.LongCriterion;
import org.lsar.core.lsar.Lsar;
import org.lsar.core.lsar.Sampling;
import org.lsar.core.lsar.Scheme;
import org.lsar.core.model.BandRule;
import org.lsar.core.model.Learner;
import org.lsar.core.model.Model;
import org.lsar.core.rollage.Rollage;
import org.lsar.core.series.Series;
import org.lsar.core.simulate.RandomCoefficients;
import org.lsar.core.simulate.Simulator;

/** Each command gives what the library gives for the same options. */
public class CommandsTest {
  private static final String TWO_COLUMNS =
      "a,b\n" + rows(i -> value(i) + "," + (value((i + 399) % 400) / 2 + i % 7));
  private static final String GROUPS =
      "site,date,load\n"
          + rows(i -> "north," + Sheet.dated(i) + "\nsouth," + Sheet.date(i) + "," + 2 * value(i))
          + "tiny,2021-01-01,5\n";

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private Path model() {
    return folder.getRoot().toPath().resolve("model.json");
  }

  @Test
  public void learnersGetTheirOptions() {
    Sampling sampling = Sampling.DEFAULT.withSeed(7);
    Durbin arma = Durbin.withOrders(1, 2).withRefinement(false);
    Map<String, Learner<?>> learners =
        Map.ofEntries(
            Map.entry("exact", Ar.withDefaultOrders()),
            Map.entry("exact --order 3 --max-order 9", Ar.withOrder(3)),
            Map.entry(
                "exact --max-order 30 --criterion aic",
                Ar.withMaxOrder(30).withCriterion(Criterion.AIC)),
            Map.entry(
                "exact --rule paper", Ar.withDefaultOrders().withCriterion(Criterion.PACF_PAPER)),
            Map.entry(
                "lsar --order 3 --sample-size 200 --seed 7",
                Lsar.withOrder(3).withSampling(sampling.withCount(200))),
            Map.entry(
                "lsar --max-order 9 --sample-fraction 0.1 --sampling uniform --rule paper --seed 7",
                Lsar.withMaxOrder(9)
                    .withRule(BandRule.PAPER)
                    .withSampling(sampling.withFraction(0.1).withScheme(Scheme.UNIFORM))),
            Map.entry(
                "lsar --order 2 --epsilon 0.5 --delta 0.2 --seed 7",
                Lsar.withOrder(2).withSampling(sampling.withAccuracy(0.5, 0.2))),
            Map.entry(
                "rollage --max-order 40 --rule paper",
                Rollage.withMaxOrder(40).withRule(BandRule.PAPER)),
            Map.entry("amar --scales 1,5,22", Amar.withScales(1, 5, 22)),
            Map.entry("amar --order 12 --two-scales", Amar.withOrder(12).withTwoScales()),
            Map.entry("amar --order 12 --threshold 0.01", Amar.withOrder(12).withThreshold(0.01)),
            Map.entry(
                "amar --max-order 20 --max-scales 1 --local-search off",
                Amar.withMaxOrder(20).withMaxScales(1).withLocalSearch(false)),
            Map.entry("arma --max-order 2 --max-ma-order 1", Durbin.withMaxOrders(2, 1)),
            Map.entry(
                "arma --order 1 --ma-order 2 --no-refine --long-order 9", arma.withLongOrder(9)),
            Map.entry(
                "arma --order 1 --ma-order 2 --no-refine --threshold 1", arma.withThreshold(1)),
            Map.entry(
                "arma --order 1 --ma-order 2 --no-refine --long-criterion gic --max-long-order 5",
                arma.withLongCriterion(LongCriterion.GIC).withMaxLongOrder(5)));
    double[] values = Simulator.arma(new double[] {0.5}, new double[] {0.4, 0.3}).generate(3000);
    String file = Run.of("simulate --ar 0.5 --ma 0.4,0.3 --rows 3000").text();
    learners.forEach(
        (options, learner) -> {
          Model expected = learner.fit(Series.of(values), Monitor.NONE).model();
          Run run = Run.piped(file, "fit - --json --method " + options);
          assertArrayEquals(options, expected.ar(), run.numbers("ar"), 0);
          assertArrayEquals(options, expected.ma(), run.numbers("ma"), 0);
          assertEquals(options, expected.sigma2(), run.number("sigma2"), 0);
        });
  }

  @Test
  public void preparationIsUndoneInTheForecast() {
    double[] values = Arrays.stream(Sheet.values()).map(value -> value + 9000).toArray();
    Series series = Series.of(values).log().difference(1).seasonalDifference(7).withZeroMean();
    Model model = Ar.withOrder(2).fit(series, Monitor.NONE).model();
    Run run =
        Sheet.fit(rows(i -> values[i]), "--log --difference 1 --season 7 --zero-mean --level 0.8");
    assertArrayEquals(model.forecast(1, 0.8).upper(), run.forecast("upper"), 0);
  }

  @Test
  public void multiscaleSeriesGivesBackItsScales() {
    String file = Run.of("simulate --scales 1,10 --alpha 0.3,0.6 --rows 2e4").text();
    Run run = Run.piped(file, "fit - --method amar --json");
    assertArrayEquals(new double[] {1, 10}, run.numbers("scales"), 0);
    assertArrayEquals(new double[] {0.3, 0.6}, run.numbers("alpha"), 0.05);
  }

  @Test
  public void simulationFollowsItsOptions() {
    Simulator simulator = Simulator.arma(RandomCoefficients.ar(3, 5), RandomCoefficients.ma(2, 5));
    double[] expected =
        simulator.withMean(-4).withSigma(2).withStudentT(3).withSeed(5).generate(50);
    Run run =
        Run.of(
            "simulate --order 3 --ma-order 2 --mean -4 --sigma 2 --student-t 3 --seed 5 --rows 50 --json");
    assertArrayEquals(expected, run.numbers("values"), 0);
    assertArrayEquals(
        new double[] {-0.5, 0.2}, Run.of("simulate --ar -0.5,0.2 --json").numbers("ar"), 0);
  }

  @Test
  public void savedModelForecastsAsTheFitDid() {
    for (String method : List.of("exact", "lsar", "rollage", "amar", "arma")) {
      Run fit =
          Run.of(
              "fit @ --method @ --time YEAR --horizon 4 --save @ --json",
              SUNSPOTS,
              method,
              model());
      Run later = Run.of("forecast @ --horizon 4 --json", model());
      assertEquals(fit.json().get("forecast"), later.json().get("forecast"));
      assertEquals(309, later.number("n"), 0);
      assertArrayEquals(new double[] {2009, 2010, 2011, 2012}, later.forecast("time"), 0);
      Run again = Run.of("forecast @ @ --horizon 4 --json", model(), SUNSPOTS);
      assertArrayEquals(fit.forecast("mean"), again.forecast("mean"), 1e-9);
    }
  }

  @Test
  public void modelAppliesToNewRows() {
    Run fit = Run.piped(Sheet.clean(), "fit - --order 1 --save @ --json", model());
    double mean = fit.number("mean");
    double phi = fit.numbers("ar")[0];
    Run forecast = Run.piped("10\n20\n30\n", "forecast @ - --horizon 1 --json", model());
    assertEquals(mean + phi * (30 - mean), forecast.forecast("mean")[0], 1e-9);
    assertEquals(3, forecast.number("n"), 0);
    Run predict = Run.piped("other,load\n1,10\n5,20\n", "predict @ - --json", model());
    double second = mean + phi * (10 - mean);
    assertArrayEquals(new double[] {Double.NaN, second}, predict.numbers("prediction"), 1e-9);
    assertArrayEquals(new double[] {Double.NaN, 20 - second}, predict.numbers("residual"), 1e-9);
    predict = Run.piped("load\n10\n", "predict @ - --start continue --json", model());
    assertEquals(mean + phi * (value(399) - mean), predict.numbers("prediction")[0], 1e-9);
    Run.piped("x,y\n1,10\n5,20\n", "predict @ -", model()).refuses("no column \"load\"");
  }

  @Test
  public void diagnosisFindsAnOrderThatIsTooLow() {
    double sigma2 = Run.of("fit @ --order 1 --save @ --json", SUNSPOTS, model()).number("sigma2");
    Run run = Run.of("diagnose @ @ --lags 12 --json", model(), SUNSPOTS);
    assertEquals(Math.sqrt(sigma2), run.number("rmse"), 1e-9);
    assertEquals(12, run.number("lags"), 0);
    assertTrue(run.number("ljung_box_p_value") < 1e-6);
    run = Run.of("diagnose @ @ --data held-out --json", model(), SUNSPOTS);
    assertEquals("held-out", run.json().get("data").getAsString());
  }

  @Test
  public void sampledPacfAndLeverageFollowTheSeed() {
    for (String command : List.of("pacf @ --max-order 3", "leverage @ --order 3")) {
      String line = command + " --method lsar --sample-size 60 --json --seed @ --threads @";
      assertEquals(Run.of(line, SUNSPOTS, 1, 1).text(), Run.of(line, SUNSPOTS, 1, 3).text());
      assertNotEquals(Run.of(line, SUNSPOTS, 1, 1).text(), Run.of(line, SUNSPOTS, 2, 1).text());
    }
  }

  @Test
  public void regressionKeepsTheOrderOfTheColumns() {
    String file =
        "b,y,site,a\n"
            + rows(i -> value(i) + "," + (7 + 2 * value(i) - 3 * (i % 9)) + ",x," + i % 9);
    for (String method :
        List.of(
            "ols",
            "uniform --sample-size 50",
            "lev --scores gfast --sample-size 50",
            "slev --alpha 0.5 --sample-size 50",
            "levunw --sample-size 50")) {
      Run run = Run.piped(file, "regress - --target y --json --save @ --method " + method, model());
      assertEquals(7, run.warns("\"site\"").number("intercept"), 1e-8);
      assertArrayEquals(new double[] {2, -3}, run.numbers("coefficients"), 1e-8);
    }
    assertEquals(
        24, Run.piped("a,b\n1,10\n", "predict @ - --json", model()).numbers("prediction")[0], 1e-8);
    Run.of("forecast @", model()).refuses("regression");
    double[] scores =
        Run.piped(file, "leverage - --features --column a,b --no-intercept --json")
            .numbers("leverage");
    assertEquals(2, Arrays.stream(scores).sum(), 1e-9);
  }

  @Test
  public void severalColumnsAreForecastJointly() {
    Run fit =
        Run.piped(
            TWO_COLUMNS, "fit - --method amvar --scales 1 --horizon 3 --save @ --json", model());
    assertEquals("[\"a\",\"b\"]", fit.json().get("columns").toString());
    assertEquals(
        5, Run.piped(TWO_COLUMNS, "fit - --method amvar --scales 1 --output -").lines().size());
    JsonArray ofB =
        fit.json().getAsJsonArray("alpha").get(0).getAsJsonArray().get(1).getAsJsonArray();
    assertArrayEquals(new double[] {0.5, 0}, Run.numbers(ofB), 0.01);
    assertEquals(
        fit.json().get("forecast"),
        Run.of("forecast @ --horizon 3 --json", model()).json().get("forecast"));
    assertEquals(
        2,
        Run.piped(TWO_COLUMNS, "predict @ - --json", model())
            .json()
            .getAsJsonArray("residual")
            .size());
    assertEquals(
        2,
        Run.piped(TWO_COLUMNS, "diagnose @ - --json", model())
            .json()
            .getAsJsonArray("columns")
            .size());
  }

  @Test
  public void eachGroupHasItsKeysOrItsError() {
    Run run = Run.piped(GROUPS, Sheet.FIT + "--group site --time date --save @", model());
    JsonArray groups = run.warns("1 of 3 groups").json().getAsJsonArray("groups");
    JsonObject alone = Sheet.fit(Sheet.clean(), "--time date").json();
    for (String key : List.of("n", "ar", "mean", "forecast")) {
      assertEquals(alone.get(key), groups.get(0).getAsJsonObject().get(key));
    }
    assertEquals(
        2 * alone.get("mean").getAsDouble(),
        groups.get(1).getAsJsonObject().get("mean").getAsDouble(),
        1e-9);
    assertTrue(groups.get(2).getAsJsonObject().get("error").getAsString().contains("rows"));
    assertFalse(groups.get(2).getAsJsonObject().has("ar"));
    List<String> table =
        Run.piped(GROUPS, "forecast @ - --horizon 1 --table forecast", model()).lines();
    assertEquals(3, table.size());
    assertTrue(table.get(2), table.get(2).startsWith("south,1,2022-02-05,"));
  }
}
