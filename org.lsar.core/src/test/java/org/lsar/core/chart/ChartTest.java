package org.lsar.core.chart;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.Test;
import org.lsar.core.Monitor;
import org.lsar.core.ar.Ar;
import org.lsar.core.model.Forecast;
import org.lsar.core.model.Model;
import org.lsar.core.model.Partials;
import org.lsar.core.rollage.Rollage;
import org.lsar.core.rollage.RollingAverages;
import org.lsar.core.series.Series;
import org.lsar.core.series.Values;
import org.lsar.core.simulate.Simulator;

public class ChartTest {
  private static final Monitor NONE = Monitor.NONE;
  private static final double[] NOISE = Simulator.ar(0.6, -0.3).generate(40_000);

  private static List<JsonObject> objects(JsonObject parent, String key) {
    return parent.getAsJsonArray(key).asList().stream().map(JsonElement::getAsJsonObject).toList();
  }

  private static List<JsonObject> charts(String json) {
    return objects(JsonParser.parseString(json).getAsJsonObject(), "charts");
  }

  private static JsonObject plot(Panel panel) {
    return objects(charts(new Chart("").add(panel).toJson()).get(0), "panels").get(0);
  }

  private static double[] column(JsonObject plot, String layer, String key) {
    JsonArray numbers =
        objects(plot, "layers").stream()
            .filter(each -> each.get("name").getAsString().equals(layer))
            .findFirst()
            .orElseThrow()
            .getAsJsonArray(key);
    return numbers.asList().stream()
        .mapToDouble(number -> number.isJsonNull() ? Double.NaN : number.getAsDouble())
        .toArray();
  }

  private static Panel series(double... values) {
    return SeriesPanels.series("y", Rows.numbered(), Values.of(values), NONE);
  }

  private static JsonObject fan(Forecast forecast, boolean log) {
    Values history = Values.of(new double[] {1, 2});
    return plot(
        ForecastPanels.fan(
            "y",
            Rows.numbered(),
            history,
            row -> false,
            Rows.numberedFrom(3),
            forecast,
            log,
            NONE));
  }

  @Test
  public void numbersKeepEveryDigitAndGapsBecomeNull() {
    double[] values = {1e9 + 1e-6, Double.NaN, -1e-100, 1e100, 3};
    assertArrayEquals(values, column(plot(series(values)), "y", "y"), 0);
    assertFalse(new Chart("").fact("f", Double.NaN).add(series(values)).toJson().contains("NaN"));
  }

  @Test
  public void barsOutsideTheBandAreTheOnesThatDecideTheOrder() {
    Partials partials =
        new Partials(new double[] {0.5, 0.1, -0.3, 0}, new double[] {0.1, 0.1, 0.2, 0.2});
    JsonObject plot = plot(OrderPanels.pacf(partials));
    assertArrayEquals(new double[] {1, 3}, column(plot, "Outside the band", "x"), 0);
    assertArrayEquals(new double[] {0.1, 0}, column(plot, "Inside the band", "y"), 0);
    assertArrayEquals(new double[] {3}, column(plot, "Suggested order 3", "x"), 0);
  }

  @Test
  public void aCriterionSaysIfItDidNotChooseTheOrder() {
    double[] scores = {-5, -9, -7};
    JsonObject plot = plot(OrderPanels.criterion("BIC", scores, 2));
    assertArrayEquals(new double[] {4, 0, 2}, column(plot, "BIC above the best", "y"), 0);
    assertTrue(plot.toString().contains("It favours order 1,"));
    assertFalse(plot(OrderPanels.criterion("BIC", scores, 1)).toString().contains("favours"));
  }

  @Test
  public void theInnerBandsOfAFanAreTheForecastsOwnIntervals() {
    Series positive = Series.of(Arrays.stream(NOISE).limit(500).map(Math::exp).toArray());
    for (boolean log : new boolean[] {false, true}) {
      Model model = Ar.withOrder(2).fit(log ? positive.log() : positive, NONE).model();
      JsonObject plot = fan(model.forecast(6, 0.975), log);
      assertArrayEquals(
          model.forecast(6, 0.975).upper(), column(plot, "97.5% interval", "high"), 0);
      assertArrayEquals(model.forecast(6, 0.8).lower(), column(plot, "80% interval", "low"), 1e-12);
      assertArrayEquals(
          model.forecast(6, 0.5).upper(), column(plot, "50% interval", "high"), 1e-12);
      assertFalse(fan(model.forecast(6, 0.6), log).toString().contains("80%"));
    }
  }

  @Test
  public void aLongHorizonIsThinned() {
    Model model = Ar.withOrder(2).fit(Series.of(NOISE), NONE).model();
    double[] steps = column(fan(model.forecast(200_000, 0.95), false), "Forecast", "x");
    assertTrue(steps.length <= 12_000);
    assertEquals(200_002, steps[steps.length - 1], 0);
  }

  @Test
  public void marksTheSeriesWhereTheScoresAreHigh() {
    double[] scores = new double[NOISE.length];
    scores[0] = Double.NaN;
    scores[123] = 0.9;
    scores[20_000] = 0.2;
    scores[31_000] = 0.4;
    JsonObject plot =
        plot(
            SeriesPanels.leverage(
                    "y", Rows.numbered(), Values.of(NOISE), Values.of(scores), 0.3, NONE)
                .get(0));
    assertArrayEquals(new double[] {124, 31_001}, column(plot, "Most influential", "x"), 0);
    assertArrayEquals(
        new double[] {NOISE[123], NOISE[31_000]}, column(plot, "Most influential", "y"), 0);
  }

  @Test
  public void aSampleOfPredictionsHoldsTheWorst() {
    double[] actual = NOISE.clone();
    actual[31_234] = 50;
    JsonObject plot = plot(ScatterPanels.agreement("y", Values.of(actual), Values.of(NOISE), NONE));
    double[] drawn = column(plot, "Rows", "y");
    int worst = IntStream.range(0, drawn.length).filter(i -> drawn[i] == 50).sum();
    assertTrue(drawn.length < 2200);
    assertEquals(NOISE[31_234], column(plot, "Rows", "x")[worst], 0);
  }

  @Test
  public void manyCoefficientsAreCutToTheClearest() {
    double[] estimates = Layer.counting(0, 100);
    List<String> names = IntStream.range(0, 100).mapToObj(i -> "x" + i).toList();
    double[] lower = Arrays.stream(estimates).map(value -> value - 1).toArray();
    double[] upper = Arrays.stream(estimates).map(value -> value + 1).toArray();
    JsonObject plot = plot(ModelPanels.intervals(names, estimates, lower, upper, 0.9));
    assertArrayEquals(Layer.counting(40, 60), column(plot, "Differs from 0", "x"), 0);
    assertEquals("x40", plot.getAsJsonObject("y").getAsJsonArray("names").get(0).getAsString());
  }

  @Test
  public void theRollagePickerHoldsTheOrdersNearTheChosenOne() {
    RollingAverages averages =
        Rollage.withMaxOrder(400).fit(Series.of(NOISE), NONE).rollingAverages();
    List<JsonObject> options =
        objects(plot(OrderPanels.rollage(averages, 2, NONE).get(0)), "options");
    assertTrue(options.size() > 50 && options.size() < 100);
    assertEquals("2 (chosen)", options.get(2).get("name").getAsString());
    JsonObject orderZero = options.get(0).getAsJsonObject("plot");
    assertEquals(averages.averages(0)[0], column(orderZero, "Outside the band", "y")[0], 0);
  }

  @Test
  public void aPageOfManyLargeGroupsStaysSmall() {
    List<String> names = Collections.nCopies(60, "g");
    String json = Chart.toJson("", "g", names, group -> new Chart("").add(series(NOISE)), 100_000);
    assertEquals(Chart.MAX_GROUPS, charts(json).size());
    assertTrue(json.length() < 2_000_000);

    Chart crowded = new Chart("").add(Collections.nCopies(100, series(NOISE)));
    json = Chart.toJson("", "g", names, group -> crowded, 60);
    assertTrue(json.length() < 10_000_000);
    assertTrue(json.contains("Only the first 24 of 100 plots"));
  }

  @Test
  public void aReportHoldsItsDataAsTextAndTheLicenceOfItsLibrary() {
    String json = new Chart("</script><!--<script> %s $1 \\").toJson();
    String page = Page.report(json);
    int start = page.indexOf("id=\"data\">") + "id=\"data\">".length();
    String embedded = page.substring(start, page.indexOf('<', start));
    assertEquals(JsonParser.parseString(json), JsonParser.parseString(embedded));
    assertTrue(page.contains("Permission is hereby granted"));
  }

  @Test
  public void thePageForKnimeReadsTheSameInAnyEncoding() {
    assertTrue(Page.forKnime().chars().allMatch(character -> character < 128));
  }
}
