package org.lsar.core.job;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotNull;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertTrue;
import static org.lsar.core.job.Hosts.AR;
import static org.lsar.core.job.Hosts.DATED;
import static org.lsar.core.job.Hosts.PLAIN;
import static org.lsar.core.job.Hosts.cells;
import static org.lsar.core.job.Hosts.forecast;
import static org.lsar.core.job.Hosts.input;
import static org.lsar.core.job.Hosts.rows;
import static org.lsar.core.testing.Closeness.assertRefused;
import static org.lsar.core.testing.Closeness.assertWarns;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.Test;
import org.lsar.core.Monitor;
import org.lsar.core.job.rows.Spool;
import org.lsar.core.model.Estimate;
import org.lsar.core.store.ModelSet;
import org.lsar.core.table.Column;
import org.lsar.core.table.ColumnType;
import org.lsar.core.table.InputSpec;
import org.lsar.core.table.Output;
import org.lsar.core.testing.HardSeries;

/** Several group columns, several columns of values, and more results than the heap keeps. */
public class ManySeriesTest {
  private static final LocalDate START = LocalDate.of(2024, 1, 1);
  private static final double[] X = HardSeries.plain(400, 1);
  private static final double[] Z = HardSeries.plain(400, 2);
  private static final List<ModelJob> USES =
      List.of(
          new ForecastJob(2, 0.9),
          new PredictorJob(PredictorJob.Start.FRESH),
          new DiagnosticsJob(4));

  private static InputSpec keyed(String... values) {
    return InputSpec.of(values)
        .withGroup(Column.text("store"))
        .withGroup(Column.integer("item"))
        .withTime(DATED.time());
  }

  private static Input table(InputSpec spec, double[]... columns) {
    return input(
        spec,
        row -> Arrays.asList(row % 2 == 0 ? "a" : null, row / 2 % 2),
        row -> START.minusDays(row / 4),
        columns);
  }

  private static byte[] bytes(ModelSet models) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    models.write(out);
    return out.toByteArray();
  }

  @Test
  public void keysOfSeveralColumnsKeepTheirTypes() throws IOException {
    Result result = AR.run(table(keyed("x"), X), Monitor.NONE);
    Result stored = forecast(ModelSet.read(new ByteArrayInputStream(bytes(result.models()))), 1);
    for (Result each : List.of(result, stored)) {
      assertEquals(Arrays.asList("a", null, "a", null), cells(each, Output.SUMMARY, "store"));
      assertEquals(List.of(0, 0, 1, 1), cells(each, Output.SUMMARY, "item"));
      assertTrue(each.chart(Monitor.NONE).contains("(missing) / 1"));
    }
    assertRefused(
        () -> USES.get(0).columns(result.models().spec(), Hosts.GROUPED),
        "\"store\", \"item\"",
        "1 group column");
  }

  @Test
  public void eachColumnOfValuesIsASeriesOfItsOwn() throws IOException {
    ModelSet both =
        ModelSet.read(
            new ByteArrayInputStream(
                bytes(AR.run(table(keyed("x", "z"), X, Z), Monitor.NONE).models())));
    ModelSet alone = AR.run(table(keyed("z"), Z), Monitor.NONE).models();
    assertEquals("8 AR models of 2 columns by \"store\", \"item\"", both.summary());
    for (ModelJob job : USES) {
      Result actual = job.run(both, table(keyed("x", "z"), X, Z), Monitor.NONE);
      Result expected = job.run(alone, table(keyed("z"), Z), Monitor.NONE);
      job.columns(alone.spec(), keyed("z"))
          .forEach(
              (output, columns) -> {
                assertEquals(
                    job.columns(both.spec(), keyed("x", "z")).get(output),
                    actual.table(output).columns());
                for (Column column : columns) {
                  List<Object> all = cells(actual, output, column.name());
                  List<Object> owners =
                      output == Output.APPENDED
                          ? Collections.nCopies(all.size(), "z")
                          : cells(actual, output, "Column");
                  assertEquals(
                      cells(expected, output, column.name()),
                      IntStream.range(0, all.size())
                          .filter(row -> owners.get(row).equals("z"))
                          .mapToObj(all::get)
                          .toList());
                }
              });
    }
  }

  @Test
  public void aColumnThatFailsLeavesTheOthers() {
    double[] empty = HardSeries.of(400, row -> Double.NaN);
    InputSpec spec = InputSpec.of("x", "z");
    Result fitted = AR.run(input(spec, row -> null, row -> null, empty, Z), Monitor.NONE);
    assertWarns(fitted.warnings(), "Column \"x\": ");
    Result predicted =
        USES.get(1)
            .run(
                fitted.models(),
                input(InputSpec.of("p", "q"), row -> null, row -> null, X, Z),
                Monitor.NONE);
    assertNull(cells(predicted, Output.APPENDED, "Prediction (p)").get(99));
    assertNotNull(cells(predicted, Output.APPENDED, "Prediction (q)").get(99));
  }

  private static Input many(long heapBytes) {
    Input input =
        new Input(
            PLAIN
                .withGroup(Column.integer("id"))
                .withTime(new Column("at", ColumnType.ZONED_DATE_TIME)),
            row -> "row " + row,
            new Spool(heapBytes));
    double[] values = HardSeries.plain(1100 * 14, 3);
    for (int row = 0; row < values.length; row++) {
      int id = row % 1100;
      input.add(
          id,
          START.atStartOfDay(ZoneId.of("Europe/Berlin")).plusHours(row / 1100),
          new double[] {id % 100 == 77 ? Double.NaN : values[row]});
    }
    return input;
  }

  private static void assertSameTables(Set<Output> outputs, Result expected, Result actual) {
    outputs.forEach(
        output -> assertEquals(rows(expected.table(output)), rows(actual.table(output))));
    assertEquals(expected.warnings(), actual.warnings());
  }

  @Test
  public void resultsAndModelsInAFileEqualThoseInTheHeap() throws IOException {
    Input held = many(1L << 30);
    Result expected = AR.run(held, Monitor.NONE);
    ModelSet models;
    try (Input spilled = many(0)) {
      Result actual = AR.run(spilled, Monitor.NONE);
      assertSameTables(AR.columns(held.spec()).keySet(), expected, actual);
      assertArrayEquals(
          expected.groups().get(1099).detail(Estimate.class).orElseThrow().model().history(),
          actual.groups().get(1099).detail(Estimate.class).orElseThrow().model().history(),
          0);
      assertEquals(
          expected.groups().get(1099).detail(Estimate.class).orElseThrow().model().mean(),
          actual.groups().get(1099).detail(Estimate.class).orElseThrow().model().mean(),
          0);
      models = actual.models();
      for (ModelJob job : USES) {
        assertSameTables(
            job.columns(models.spec(), held.spec()).keySet(),
            job.run(expected.models(), held, Monitor.NONE),
            job.run(models, spilled, Monitor.NONE));
      }
    }
    // The models outlive their input, and an interrupted reader.
    Thread.currentThread().interrupt();
    assertEquals("1099", models.modelFor("1099").group());
    assertTrue(Thread.interrupted());
    assertArrayEquals(bytes(expected.models()), bytes(models));
  }
}
