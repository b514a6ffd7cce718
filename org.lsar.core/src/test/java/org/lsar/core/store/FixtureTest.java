package org.lsar.core.store;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.lsar.core.job.Hosts.cells;
import static org.lsar.core.job.Hosts.forecast;
import static org.lsar.core.job.Hosts.input;
import static org.lsar.core.job.Hosts.numbers;
import static org.lsar.core.testing.Closeness.assertWarns;

import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.Test;
import org.lsar.core.Monitor;
import org.lsar.core.job.ForecastJob;
import org.lsar.core.job.Hosts;
import org.lsar.core.job.Input;
import org.lsar.core.job.RegressionPredictorJob;
import org.lsar.core.job.Result;
import org.lsar.core.table.Output;
import org.lsar.core.testing.Closeness;

/**
 * Files of every format version must open for ever. Their numbers are simple enough to check by
 * eye.
 */
public class FixtureTest {
  static final List<String> SERIES_FIXTURES = List.of("series", "groups", "vector");

  private static final List<String> VERSION_2 =
      List.of("keys", "sarima", "auto-short", "auto-long");

  private static byte[] bytes(String name) {
    try (InputStream in =
        FixtureTest.class.getResourceAsStream(
            "version-"
                + (name.equals("auto") ? 3 : VERSION_2.contains(name) ? 2 : 1)
                + "/"
                + name
                + ".json")) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static ModelSet open(String name) {
    try {
      return ModelSet.read(new ByteArrayInputStream(bytes(name)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void assertColumn(Result result, String column, double... expected) {
    assertArrayEquals(expected, numbers(result, Output.FORECAST, column), 1e-12);
  }

  @Test
  public void arimaModel() {
    // The last change is 3, and the next is 1 + 0.5 (3 - 1) + 0.25 * 2 = 2.5; then 1.75.
    Result result = forecast(open("series"), 2);
    assertColumn(result, "Forecast", 105.5, 107.25);
    assertColumn(result, "Median", 105.5, 107.25);
    // The drift rests on 119 changes. Its error acts once on step 1, and 2.5 times on step 2.
    double drift = 1.25 / Math.sqrt(119);
    assertColumn(
        result,
        "Standard error",
        2 * Math.hypot(1, drift),
        2 * Math.hypot(Math.hypot(1, 1 + 0.5 + 0.25), 2.5 * drift));
    assertEquals(
        List.of(LocalDate.of(2024, 2, 29), LocalDate.of(2024, 3, 31)),
        cells(result, Output.FORECAST, "month"));
  }

  @Test
  public void groupsWithALogASeasonAndAFailure() {
    Result result = forecast(open("groups"), 2);
    assertEquals(Arrays.asList(7, 7, null, null), cells(result, Output.FORECAST, "store"));
    assertColumn(result, "Forecast", Math.exp(0.5), Math.exp(1), Math.exp(2.5), Math.exp(3.25));
    assertEquals(List.of(2025L, 2026L, 2021L, 2022L), cells(result, Output.FORECAST, "year"));
    assertWarns(result.warnings(), "Group \"9\"");
  }

  @Test
  public void vectorModel() {
    // The deviations from the means are (2, 4) in the last row and (1, 3) on average over two.
    Result result = forecast(open("vector"), 1);
    assertEquals(List.of("a", "b"), cells(result, Output.FORECAST, "Column"));
    assertColumn(
        result, "Forecast", 10 + 0.5 * 2 + 0.1 * 4 + 0.2 * 1, 20 + 0.25 * 4 - 0.1 * 1 + 0.3 * 3);
    assertColumn(result, "Standard error", 1, 2);
    assertEquals(
        ZonedDateTime.parse("2024-03-31T03:00+02:00[Europe/Berlin]"),
        cells(result, Output.FORECAST, "at").get(0));
  }

  @Test
  public void keysOfSeveralValuesAndPatternsOfTimes() {
    ModelSet models = open("keys");
    Result result = forecast(models, 2);
    assertEquals(Arrays.asList(7, 7, null, null), cells(result, Output.FORECAST, "till"));
    assertEquals(
        List.of("sales", "sales", "visits", "visits"), cells(result, Output.FORECAST, "Column"));
    assertColumn(result, "Forecast", 12, 11, 3, 3);
    // The first shop opens on Mondays and Fridays; the second reports on the 15th and the last.
    assertEquals(
        Stream.of("2024-03-15T16:00", "2024-03-18T09:00", "2024-02-29T00:00", "2024-03-15T00:00")
            .map(LocalDateTime::parse)
            .toList(),
        cells(result, Output.FORECAST, "day"));
    assertWarns(result.warnings(), "Group \"A / 7 / visits\"");
    Closeness.assertRefused(
        () ->
            new ForecastJob(1, 0.9)
                .columns(models.spec(), models.spec().input().withRegressors(List.of())),
        "1 regressor (price)");
  }

  @Test
  public void modelsBeyondTheHeapBudgetAreReadFromAFile() throws IOException {
    ModelSet spilled = new ModelReader(new ByteArrayInputStream(bytes("keys")), "It", 0).readSet();
    assertEquals(
        Hosts.rows(forecast(open("keys"), 2).table(Output.FORECAST)),
        Hosts.rows(forecast(spilled, 2).table(Output.FORECAST)));
  }

  @Test
  public void regressionModel() {
    ModelSet models = open("regression");
    Input row =
        input(models.spec().newData(), at -> null, at -> null, new double[] {80}, new double[] {4});
    Result result = new RegressionPredictorJob().run(models, row, Monitor.NONE);
    assertEquals(
        List.of(50 + 2.5 * 80 - 1.5 * 4), cells(result, Output.APPENDED, "Prediction (price)"));
  }

  @Test
  public void theWriterStillWritesTheOldestVersionThatFits() throws IOException {
    for (String name :
        List.of(
            "series",
            "groups",
            "vector",
            "regression",
            "keys",
            "sarima",
            "auto-short",
            "auto-long",
            "auto")) {
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      open(name).write(out);
      assertEquals(
          JsonParser.parseString(new String(bytes(name), StandardCharsets.UTF_8)),
          JsonParser.parseString(out.toString(StandardCharsets.UTF_8)));
    }
  }

  @Test
  public void autoForecastKeepsTheForecastsItWasSavedWith() {
    // A shop that is closed on Sunday and busy on 23 December, and then a running total.
    assertArrayEquals(
        new double[] {
          208.7062391575852,
          0,
          393.91483845560964,
          26559.040394773634,
          26773.07926161112,
          26981.129843083585
        },
        numbers(forecast(open("auto"), 3), Output.FORECAST, "Forecast"),
        1e-9);
    assertArrayEquals(
        new double[] {229.7432293059068, 26577.028167945195},
        numbers(forecast(open("auto"), 1), Output.FORECAST, "Upper bound"),
        1e-6);
  }

  @Test
  public void seasonalModelsKeepTheForecastsTheyWereSavedWith() {
    // The days lie at 100, and a promotion on the second adds 30.
    assertColumn(
        forecast(open("sarima"), 3),
        "Forecast",
        99.7611869102975,
        129.72279327171353,
        100.36289108611449);
    assertColumn(forecast(open("sarima"), 1), "Upper bound", 101.71132422556305);
    assertColumn(
        forecast(open("auto-long"), 3),
        "Forecast",
        100.50658674754114,
        129.53925567024515,
        100.47313283245873);
    assertColumn(forecast(open("auto-long"), 1), "Upper bound", 102.91177522248621);
    assertColumn(
        forecast(open("auto-short"), 3),
        "Forecast",
        244.69243487967177,
        214.67587435948957,
        218.52628783992614);
    assertColumn(forecast(open("auto-short"), 1), "Upper bound", 288.202826075);
  }
}
