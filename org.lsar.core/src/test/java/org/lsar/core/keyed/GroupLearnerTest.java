package org.lsar.core.keyed;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;
import static org.lsar.core.testing.Closeness.assertRefused;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.junit.Test;
import org.lsar.core.Monitor;
import org.lsar.core.job.AutoForecastJob;
import org.lsar.core.job.FittingJob;
import org.lsar.core.job.ForecastJob;
import org.lsar.core.job.Input;
import org.lsar.core.job.Recipe;
import org.lsar.core.job.Result;
import org.lsar.core.store.ModelSet;
import org.lsar.core.table.Output;

/** A group on its own gives what it gives in the job of a whole table. */
public class GroupLearnerTest {
  private static final LocalDate START = LocalDate.of(2024, 1, 1);
  private static final List<Object> KEY = Arrays.asList("North", null);

  private static SeriesColumns columns(String... regressors) {
    return new SeriesColumns(
        List.of(new Field("store", String.class), new Field("item", Integer.class)),
        new Field("day", LocalDate.class),
        "sales",
        List.of(regressors));
  }

  /** Daily sales that follow a price, with one absent day. */
  private static List<DatedRow> sales(int days) {
    Random random = new Random(days);
    List<DatedRow> rows = new ArrayList<>();
    double noise = 0;
    for (int day = 0; day < days; day++) {
      noise = 0.6 * noise + random.nextGaussian();
      double price = random.nextDouble();
      if (day != 20) {
        rows.add(new DatedRow(START.plusDays(day), new double[] {50 - 5 * price + noise, price}));
      }
    }
    return rows;
  }

  private static Map<String, List<List<Object>>> fit(
      Map<String, String> options, List<DatedRow> rows, String... regressors) {
    return GroupLearner.of(columns(regressors), options).fit(KEY, rows.iterator(), Monitor.NONE);
  }

  private static String error(Map<String, List<List<Object>>> tables) {
    List<Object> summary = tables.get("summary").get(0);
    return (String) summary.get(summary.size() - 1);
  }

  @Test
  public void everyLearnerGivesTheRowsOfItsJob() {
    for (String method : List.of("exact", "lsar", "rollage", "amar", "arma", "sarima")) {
      Map<String, String> options = Map.of("method", method);
      Map<String, List<List<Object>>> tables = fit(options, sales(60));
      List<DatedRow> rows = sales(60);
      try (Input input =
          new Input(columns().spec(), row -> "the row of " + rows.get((int) row).time())) {
        rows.forEach(row -> input.add(KEY, row.time(), row.numbers()));
        Result fit = FittingJob.of(new Recipe(options)).run(input, Monitor.NONE);
        Result ahead = ForecastJob.withDefaultHorizon(0.95).run(fit.models(), null, Monitor.NONE);
        assertEquals(method, PlainTables.cells(fit.table(Output.SUMMARY)), tables.get("summary"));
        assertEquals(
            method, PlainTables.cells(ahead.table(Output.FORECAST)), tables.get("forecast"));
      }
      Map<String, List<Field>> layout = GroupLearner.of(columns(), options).tables();
      assertEquals(layout.keySet(), tables.keySet());
      layout.forEach(
          (name, fields) ->
              tables.get(name).forEach(row -> assertEquals(fields.size(), row.size())));
    }
  }

  @Test
  public void autoForecastGivesTheRowsOfItsJob() {
    Map<String, String> options = Map.of("method", "auto");
    List<DatedRow> rows = sales(20);
    Map<String, List<List<Object>>> tables = fit(options, rows);
    try (Input input = new Input(columns().spec())) {
      rows.forEach(row -> input.add(KEY, row.time(), row.numbers()));
      Result fit =
          new AutoForecastJob(new Recipe(options), ForecastJob.withDefaultHorizon(0.95))
              .run(input, Monitor.NONE);
      assertEquals(PlainTables.cells(fit.table(Output.SUMMARY)), tables.get("summary"));
      assertEquals(PlainTables.cells(fit.table(Output.FORECAST)), tables.get("forecast"));
    }
    assertNull(error(tables));
  }

  @Test
  public void quantilesAndSumsKeepTheTypesOfTheKeys() {
    for (String method : List.of("auto", "exact")) {
      Map<String, String> options =
          Map.of("method", method, "horizon", "14", "quantiles", "0.5,0.975", "sum-by", "week");
      GroupLearner learner = GroupLearner.of(columns(), options);
      var tables = learner.fit(List.of("North", 7), sales(63).iterator(), Monitor.NONE);
      List<Field> fields = learner.tables().get("totals");
      assertEquals(columns().keys(), fields.subList(0, 2));
      List<String> names = fields.stream().map(Field::name).toList();
      List<Object> week = tables.get("totals").get(1);
      assertEquals(List.of("North", 7, "2024-W11"), week.subList(0, 3));
      assertEquals(
          tables.get("forecast").stream().skip(7).mapToDouble(row -> (Double) row.get(4)).sum(),
          (Double) week.get(names.indexOf("Forecast")),
          1e-9);
      assertEquals(
          week.get(names.indexOf("Upper bound")), week.get(names.indexOf("Quantile 0.975")));
    }
    assertRefused(
        () -> GroupLearner.of(columns(), Map.of("group-totals", "true")), "lsar forecast");
  }

  @Test
  public void aGroupThatFailsIsARowWithItsReason() {
    Map<String, List<List<Object>>> tables = fit(Map.of(), sales(2));
    int width = GroupLearner.of(columns(), Map.of()).tables().get("summary").size();
    assertEquals(width, tables.get("summary").get(0).size());
    assertEquals(KEY, tables.get("summary").get(0).subList(0, 2));
    assertTrue(error(tables), error(tables).contains("at least"));
    assertEquals(List.of(), tables.get("forecast"));

    List<DatedRow> repeated = sales(60);
    repeated.add(5, repeated.get(5));
    assertEquals(fit(Map.of(), sales(60)).get("forecast"), fit(Map.of(), repeated).get("forecast"));
    repeated.set(5, new DatedRow(repeated.get(5).time(), repeated.get(7).numbers()));
    assertTrue(error(fit(Map.of(), repeated)).contains("has 2024-01-06 twice"));
    List<DatedRow> undated = sales(60);
    undated.add(0, new DatedRow(null, new double[2]));
    assertTrue(error(fit(Map.of(), undated)).contains("has no time at row 1 of the series"));
  }

  @Test
  public void lastRowsWithoutValuesGiveTheRegressorsFuture() {
    Map<String, String> options = Map.of("method", "sarima", "order", "1", "ma-order", "0");
    List<DatedRow> rows = sales(80);
    Map<String, List<List<Object>>> noFuture = fit(options, rows, "price");
    assertTrue(error(noFuture).contains("\"price\" has no value for 2024-03-21"));
    assertTrue(noFuture.get("model").get(0).get(2) instanceof String);

    rows.add(new DatedRow(START.plusDays(80), new double[] {Double.NaN, 4}));
    Map<String, List<List<Object>>> tables = fit(options, rows, "price");
    assertNull(error(tables));
    assertEquals(1, tables.get("forecast").size());
    assertEquals(30, (Double) tables.get("forecast").get(0).get(4), 4);
  }

  @Test
  public void theModelsJoinIntoOneFile() throws IOException {
    GroupLearner learner = GroupLearner.of(columns(), Map.of("horizon", "3"));
    List<List<Object>> models = new ArrayList<>();
    List<List<Object>> forecasts = new ArrayList<>();
    for (int days : new int[] {2, 50, 70}) {
      var tables = learner.fit(List.of("South", days), sales(days).iterator(), Monitor.NONE);
      models.addAll(tables.get("model"));
      forecasts.addAll(tables.get("forecast"));
    }
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    GroupLearner.writeModelFile(models.iterator(), file);
    ModelSet set = ModelSet.read(new ByteArrayInputStream(file.toByteArray()));
    assertEquals("South / 2", set.failures().get(0).key().label());
    Result ahead = new ForecastJob(3, 0.95).run(set, null, Monitor.NONE);
    assertEquals(forecasts, PlainTables.cells(ahead.table(Output.FORECAST)));
    assertThrows(
        IllegalArgumentException.class,
        () -> GroupLearner.writeModelFile(models.subList(0, 1).iterator(), file));
  }

  @Test
  public void neitherCancellingNorAFailedReadBecomesARow() {
    GroupLearner learner = GroupLearner.of(columns(), Map.of());
    assertThrows(
        CancellationException.class, () -> learner.fit(KEY, sales(60).iterator(), () -> true));
    Stream<DatedRow> broken =
        Stream.generate(
            () -> {
              throw new IllegalStateException("The connection was lost.");
            });
    assertThrows(
        IllegalStateException.class, () -> learner.fit(KEY, broken.iterator(), Monitor.NONE));
  }

  @Test
  public void optionsAreChecked() {
    Object plain = fit(Map.of(), sales(60)).get("forecast");
    assertEquals(plain, fit(Map.of("log", "false"), sales(60)).get("forecast"));
    assertNotEquals(plain, fit(Map.of("log", "true"), sales(60)).get("forecast"));
    assertRefused(() -> GroupLearner.of(columns(), Map.of("log", "no")), "true or false");
    assertRefused(() -> GroupLearner.of(columns(), Map.of("maxOrder", "3")), "no option");
    assertRefused(() -> GroupLearner.of(columns(), Map.of("scales", "1,5")), "does not apply");
    assertRefused(() -> GroupLearner.of(columns(), Map.of("method", "amvar")), "one series");
    assertRefused(() -> GroupLearner.of(columns("price"), Map.of()), "no regressors");
  }
}
