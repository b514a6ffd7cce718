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
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import org.junit.Test;
import org.lsar.core.BadInputException;
import org.lsar.core.Monitor;
import org.lsar.core.amar.Amar;
import org.lsar.core.amvar.Amvar;
import org.lsar.core.ar.Ar;
import org.lsar.core.arma.Durbin;
import org.lsar.core.series.MissingPolicy;
import org.lsar.core.series.Preparation;
import org.lsar.core.store.ModelSet;
import org.lsar.core.table.Column;
import org.lsar.core.table.ColumnType;
import org.lsar.core.table.InputSpec;
import org.lsar.core.table.Output;
import org.lsar.core.testing.HardSeries;

/** New data whose columns differ a little from those of the training data. */
public class NewDataTest {
  private static final double[] SERIES = HardSeries.plain(120, 1);
  private static final double[] NEXT = {1, 2};
  private static final ForecastJob FORECASTER = new ForecastJob(3, 0.95);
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
    assertTrue(AR.run(gap, Monitor.NONE).warnings().get(1).contains("first before line 11."));
    Input blank = timed(ColumnType.INTEGER, row -> row == 119 ? null : 500 - row, SERIES);
    String message = assertThrows(BadInputException.class, () -> fit(blank)).getMessage();
    assertTrue(message, message.contains("has no time at line 121."));
    Input swapped = timed(ColumnType.INTEGER, row -> row < 2 ? 1 - row : row, SERIES);
    assertTrue(AR.run(swapped, Monitor.NONE).warnings().get(0).contains("first at line 3"));
  }

  private static Input counted(int from, double[] values) {
    return timed(ColumnType.INTEGER, row -> from + row, values);
  }

  private static ModelSet fitArma(int order, double[] values) {
    Durbin learner = Durbin.withOrders(order, 1);
    Preparation differenced = new Preparation(MissingPolicy.SPLIT, false, 1, 0, true);
    return new LearnerJob(learner, differenced).run(counted(0, values), Monitor.NONE).models();
  }

  private static double[] forecasts(ModelSet models, Input history) {
    return numbers(FORECASTER.run(models, history, Monitor.NONE), Output.FORECAST, "Forecast");
  }

  @Test
  public void aFewRowsThatFollowTheTrainingDataGiveTheWholeSeriesForecast() {
    for (int missing : new int[] {0, 2}) {
      double[] all = SERIES.clone();
      Arrays.fill(all, 118 - missing, 118, Double.NaN);
      double[] training = Arrays.copyOf(all, 118);
      ModelSet ar =
          new LearnerJob(Ar.withOrder(5), new Preparation(MissingPolicy.SPLIT, false, 0, 0, true))
              .run(counted(0, training), Monitor.NONE)
              .models();
      for (ModelSet models : List.of(ar, fitArma(0, training), fitArma(3, training))) {
        double[] expected = forecasts(models, counted(0, all));
        assertArrayEquals(
            expected, forecasts(models, counted(118, Arrays.copyOfRange(all, 118, 120))), 1e-9);
        int next = 118 - missing;
        assertArrayEquals(
            expected, forecasts(models, counted(next, Arrays.copyOfRange(all, next, 120))), 1e-9);
      }
    }
  }

  @Test
  public void aFewRowsRenewAJointForecast() {
    double[] other = HardSeries.plain(120, 2);
    BiFunction<Integer, Integer, Input> rows =
        (from, to) ->
            input(
                new InputSpec(List.of("a", "b"), null, new Column("t", ColumnType.INTEGER)),
                row -> null,
                row -> from + row,
                Arrays.copyOfRange(SERIES, from, to),
                Arrays.copyOfRange(other, from, to));
    ModelSet models =
        new AmvarJob(Amvar.of(Amar.withScales(1, 5)), Preparation.DEFAULT)
            .run(rows.apply(0, 118), Monitor.NONE)
            .models();
    assertArrayEquals(
        forecasts(models, rows.apply(0, 120)), forecasts(models, rows.apply(118, 120)), 1e-12);
  }

  @Test
  public void aShortHistoryOfItsOwnIsFlaggedForAnMaPart() {
    // Differences of noise have an MA root near the unit circle.
    double[] noise = new SplittableRandom(1).doubles(400).toArray();
    ModelSet models = fitArma(0, noise);
    List<String> warnings = FORECASTER.run(models, counted(900, NEXT), Monitor.NONE).warnings();
    assertTrue(warnings.toString(), warnings.get(0).contains("too short for the MA part"));
    assertEquals(List.of(), FORECASTER.run(models, counted(400, NEXT), Monitor.NONE).warnings());
    for (ModelJob job : List.of(PREDICTOR, new DiagnosticsJob(0))) {
      double[] few = Arrays.copyOf(noise, 60);
      assertTrue(
          job.run(models, counted(900, few), Monitor.NONE)
              .warnings()
              .toString()
              .contains("forgets slowly"));
      assertFalse(
          job.run(models, counted(400, few), Monitor.NONE)
              .warnings()
              .toString()
              .contains("forgets slowly"));
    }
    assertEquals(List.of(), FORECASTER.run(models, counted(0, noise), Monitor.NONE).warnings());
    assertEquals(
        List.of(),
        FORECASTER
            .run(fit(counted(0, SERIES)), counted(900, Arrays.copyOf(SERIES, 30)), Monitor.NONE)
            .warnings());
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
