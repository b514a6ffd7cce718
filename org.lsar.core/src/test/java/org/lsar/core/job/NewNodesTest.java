package org.lsar.core.job;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.Test;
import org.lsar.core.BadInputException;
import org.lsar.core.Monitor;
import org.lsar.core.backtest.Backtest;
import org.lsar.core.store.Method;
import org.lsar.core.store.ModelSet;
import org.lsar.core.table.Column;
import org.lsar.core.table.ColumnType;
import org.lsar.core.table.Cursor;
import org.lsar.core.table.InputSpec;
import org.lsar.core.table.Output;
import org.lsar.core.table.Table;
import org.lsar.core.table.TimeColumn;

/** The options that a new node switches on. */
public class NewNodesTest {
  private static final InputSpec FOUND_TIME =
      new InputSpec(
          List.of("y"),
          List.of(),
          List.of(),
          new TimeColumn(new Column("day", ColumnType.DATE), List.of("day"), true));

  /** Days with a cycle of 20, which the calendar does not suggest. */
  private static Input days(int rowsPerDay) {
    Input input = new Input(FOUND_TIME);
    SplittableRandom random = new SplittableRandom(1);
    for (int row = 0; row < 240; row++) {
      double value = 100 + 30 * Math.sin(Math.PI * row / 10) + random.nextGaussian();
      input.add(null, LocalDate.of(2024, 1, 1).plusDays(row / rowsPerDay), new double[] {value});
    }
    return input;
  }

  private static int rows(Table table) {
    int count = 0;
    for (Cursor row = table.rows(); row.next(); ) {
      count++;
    }
    return count;
  }

  @Test
  public void oneModelHasOneHorizonAndStandardErrors() throws IOException {
    try (Input input = days(1)) {
      Result auto =
          new AutoForecastJob(Recipe.of(Method.AUTO), ForecastJob.withDefaultHorizon(0.95))
              .run(input, Monitor.NONE);
      Table forecast = auto.table(Output.FORECAST);
      assertEquals(20, rows(forecast));
      Cursor first = forecast.rows();
      assertTrue(first.next());
      assertEquals("the noise", 1, first.number(forecast.indexOf("Standard error")), 0.4);

      ByteArrayOutputStream file = new ByteArrayOutputStream();
      auto.models().write(file);
      ModelSet models = ModelSet.read(new ByteArrayInputStream(file.toByteArray()));
      assertEquals(
          20,
          rows(
              ForecastJob.withSuitedHorizon(0.95)
                  .run(models, null, Monitor.NONE)
                  .table(Output.FORECAST)));
      assertEquals(
          24,
          rows(
              ForecastJob.withDefaultHorizon(0.95)
                  .run(models, null, Monitor.NONE)
                  .table(Output.FORECAST)));
      ModelJob backtest =
          BacktestJob.ofModelsAtSuitedHorizon(
              horizon -> Backtest.withHorizon(horizon).withOrigins(1));
      assertEquals(20, rows(backtest.run(models, input, Monitor.NONE).table(Output.STEPS)));
    }
  }

  @Test
  public void repeatedTimesStopOnlyOnRequest() {
    Job job = FittingJob.of(Recipe.of(Method.AR));
    try (Input lenient = days(2);
        Input strict = days(2)) {
      Result result = job.run(lenient, Monitor.NONE);
      assertTrue(result.warnings().get(0).contains("--aggregate sum"));
      assertFalse(NodeWording.ofChart(result.chart(Monitor.NONE)).contains("--"));
      Table summary = NodeWording.of(result.table(Output.SUMMARY));
      Cursor row = summary.rows();
      assertTrue(row.next());
      assertTrue(String.valueOf(row.get(summary.indexOf("Warnings"))).contains("with Resample."));

      strict.refuseRepeatedTimes();
      String message =
          assertThrows(BadInputException.class, () -> job.run(strict, Monitor.NONE)).getMessage();
      assertTrue(message, message.contains("2024-01-01 twice") && message.contains("Resample"));
    }
  }

  @Test
  public void messagesLoseTheirFlags() {
    assertEquals(
        "Mark it. Go on.", NodeWording.of("Mark it, on the command line with --na=-99.9. Go on."));
    assertEquals(
        "Set \"Period\" to 12 (a year), or use Resample.",
        NodeWording.of(
            "Set \"Period\" (--period) to 12 (a year), or use Resample (lsar resample --fill zero)."));
    assertEquals("\"Max order\" is \"--x\".", NodeWording.of("--max-order is \"--x\"."));
  }

  @Test
  public void aTotalAndABlankRowAtTheEndCostNoDates() {
    try (Input input = days(1)) {
      input.add(null, null, new double[] {24_000});
      input.add(null, null, new double[] {Double.NaN});
      Result fit = FittingJob.of(Recipe.of(Method.AR)).run(input, Monitor.NONE);
      assertTrue(fit.warnings().get(0), fit.warnings().get(0).contains("first row 241"));
      Table forecast =
          new ForecastJob(1, 0.95).run(fit.models(), null, Monitor.NONE).table(Output.FORECAST);
      Cursor first = forecast.rows();
      assertTrue(first.next());
      assertEquals(LocalDate.of(2024, 1, 1).plusDays(240), first.get(forecast.indexOf("day")));
      assertEquals(100, first.number(forecast.indexOf("Forecast")), 5);

      Table scored =
          AnomalyOption.job(new Options(Map.of())).run(input, Monitor.NONE).table(Output.APPENDED);
      assertEquals(242, rows(scored));
    }
  }

  @Test
  public void aRowWithoutATimeAmongTheDataIsNoFooter() {
    try (Input input = days(1)) {
      input.add(null, null, new double[] {100});
      input.add(null, LocalDate.of(2025, 1, 1), new double[] {100});
      assertEquals(242, input.size());
      assertEquals(List.of(), input.warnings());
    }
  }

  @Test
  public void aNamedTimeColumnMayEndWithTheWordTotal() {
    try (Input input = new Input(InputSpec.of("y").withTime(new Column("day", ColumnType.DATE)))) {
      input.add(null, LocalDate.of(2024, 1, 1), new double[] {1});
      input.add(null, "Grand Total", new double[] {1});
      assertEquals(1, input.size());
      assertTrue(input.warnings().get(0).contains("first row 2"));
    }
  }
}
