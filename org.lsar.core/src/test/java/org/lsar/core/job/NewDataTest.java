package org.lsar.core.job;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;
import static org.lsar.core.job.Hosts.AR;
import static org.lsar.core.job.Hosts.PLAIN;
import static org.lsar.core.job.Hosts.cells;
import static org.lsar.core.job.Hosts.input;
import static org.lsar.core.job.Hosts.numbers;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.junit.Test;
import org.lsar.core.BadInputException;
import org.lsar.core.Monitor;
import org.lsar.core.store.ModelSet;
import org.lsar.core.table.Column;
import org.lsar.core.table.ColumnType;
import org.lsar.core.testing.HardSeries;

/** New data whose columns differ a little from those of the training data. */
public class NewDataTest {
  private static final double[] SERIES = HardSeries.plain(120, 1);
  private static final double[] NEXT = {1, 2};
  private static final PredictorJob PREDICTOR = new PredictorJob(PredictorJob.Start.AUTOMATIC);

  private static Input timed(ColumnType type, IntFunction<Object> times, double[] values) {
    return input(PLAIN.withTime(new Column("t", type)), row -> null, times, values);
  }

  private static Input grouped(ColumnType type, Object group, double[] values) {
    return input(PLAIN.withGroup(new Column("store", type)), row -> group, row -> null, values);
  }

  private static ModelSet fit(Input input) {
    return AR.run(input, Monitor.NONE).models();
  }

  private static void assertContinues(ModelSet models, Input next) {
    Result result = PREDICTOR.run(models, next, Monitor.NONE);
    assertEquals(List.of(), result.warnings());
    assertEquals(
        numbers(Hosts.forecast(models, 1), Output.FORECAST, "Forecast")[0],
        numbers(result, Output.APPENDED, "Prediction (y)")[0],
        1e-12);
  }

  @Test
  public void monthsAsNumbersAreContinuedAndDrawnAsDates() {
    ModelSet models =
        fit(timed(ColumnType.INTEGER, row -> 201501 + row / 12 * 100 + row % 12, SERIES));
    Result forecast = Hosts.forecast(models, 2);
    assertEquals(List.of(202501, 202502), cells(forecast, Output.FORECAST, "t"));
    String chart = forecast.chart(Monitor.NONE);
    assertTrue(chart.contains("\"kind\":\"date\""));
    assertFalse(chart.contains("202501"));
    assertContinues(models, timed(ColumnType.LONG, row -> 202501L + row, NEXT));
    assertContinues(models, timed(ColumnType.DATE, row -> LocalDate.of(2025, row + 1, 1), NEXT));
  }

  @Test
  public void faultsInTimesThatComeNewestFirstNameTheirLines() {
    Input gap = timed(ColumnType.INTEGER, row -> row < 10 ? 500 - row : 499 - row, SERIES);
    assertTrue(AR.run(gap, Monitor.NONE).warnings().get(1).contains("first at line 11."));
    Input blank = timed(ColumnType.INTEGER, row -> row == 119 ? null : 500 - row, SERIES);
    String message = assertThrows(BadInputException.class, () -> fit(blank)).getMessage();
    assertTrue(message, message.contains("has no time at line 121."));
    Input swapped = timed(ColumnType.INTEGER, row -> row < 2 ? 1 - row : row, SERIES);
    message = assertThrows(BadInputException.class, () -> fit(swapped)).getMessage();
    assertTrue(message, message.contains("0 at line 3 comes after 1 at line 2."));
  }

  @Test
  public void midnightsContinueDates() {
    LocalDate start = LocalDate.of(2024, 1, 1);
    assertContinues(
        fit(timed(ColumnType.DATE, start::plusDays, SERIES)),
        timed(ColumnType.DATE_TIME, row -> start.plusDays(120L + row).atStartOfDay(), NEXT));
  }

  @Test
  public void aWholeNumberFindsItsGroupAsIntegerOrDecimal() {
    ModelSet integers = fit(grouped(ColumnType.INTEGER, 7, SERIES));
    ModelSet decimals = fit(grouped(ColumnType.NUMBER, 7.0, SERIES));
    Result first = PREDICTOR.run(integers, grouped(ColumnType.NUMBER, 7.0, SERIES), Monitor.NONE);
    Result second = PREDICTOR.run(decimals, grouped(ColumnType.INTEGER, 7, SERIES), Monitor.NONE);
    assertArrayEquals(
        numbers(first, Output.APPENDED, "Prediction (y)"),
        numbers(second, Output.APPENDED, "Prediction (y)"),
        0);
    assertThrows(BadInputException.class, () -> integers.modelFor("07"));
    assertThrows(BadInputException.class, () -> integers.modelFor("7.5"));
  }

  @Test
  public void diagnosticsWarnOfTrainingRowsAmongTheNewOnes() {
    ModelSet models = fit(input(Arrays.copyOf(SERIES, 90)));
    DiagnosticsJob job = new DiagnosticsJob(0);
    String warning = job.run(models, input(SERIES), Monitor.NONE).warnings().get(0);
    assertTrue(warning, warning.startsWith("The first 90 of the 120 rows are the training data"));
    List<String> onNewRows =
        job.run(models, input(HardSeries.plain(120, 2)), Monitor.NONE).warnings();
    assertFalse(onNewRows.toString().contains("training data"));
  }
}
