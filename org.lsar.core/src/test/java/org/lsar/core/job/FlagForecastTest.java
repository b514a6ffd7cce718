package org.lsar.core.job;

import static java.lang.Double.NaN;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import org.junit.Test;
import org.lsar.core.Monitor;
import org.lsar.core.backtest.Backtest;
import org.lsar.core.backtest.BacktestResult;
import org.lsar.core.backtest.Contestant;
import org.lsar.core.backtest.Errors;
import org.lsar.core.model.Forecaster;
import org.lsar.core.series.Covariates;
import org.lsar.core.series.Series;
import org.lsar.core.series.Values;
import org.lsar.core.store.GroupModel;
import org.lsar.core.store.Method;
import org.lsar.core.store.ModelSet;
import org.lsar.core.store.ModelSpec;
import org.lsar.core.store.SeriesEnd;
import org.lsar.core.store.StoredForecaster;
import org.lsar.core.table.Column;
import org.lsar.core.table.GroupKey;
import org.lsar.core.table.InputSpec;
import org.lsar.core.table.Output;
import org.lsar.core.testing.Closeness;
import org.lsar.core.testing.FlagForecaster;
import org.lsar.core.time.Spacing;
import org.lsar.core.time.Time;

/** What the jobs make of a model's median, its warnings, its blank flags and its file version. */
public class FlagForecastTest {
  private static final InputSpec SALES = Hosts.DATED.withRegressors(List.of("promo"));
  private static final LocalDate START = LocalDate.of(2024, 1, 1);
  private static final int PAST = 20;
  private static final ForecastJob JOB = ForecastJob.withDefaultHorizon(0.9);

  /** Daily sales and then future rows, of which the one at the step {@code absent} is left out. */
  private static Input table(int past, int absent, double... future) {
    Input input = new Input(SALES);
    for (int day = PAST - past; day < PAST + future.length; day++) {
      if (day - PAST + 1 != absent || day < PAST) {
        input.add(
            null,
            START.plusDays(day),
            day < PAST ? new double[] {10, NaN} : new double[] {NaN, future[day - PAST]});
      }
    }
    return input;
  }

  private static Input second(int absent, double... future) {
    Input input = new Input(InputSpec.of("promo").withTime(SALES.time()));
    for (int step = 1; step <= future.length; step++) {
      if (step != absent) {
        input.add(null, START.plusDays(PAST + step - 1), new double[] {future[step - 1]});
      }
    }
    return input;
  }

  private static ModelSet models(int version) {
    SeriesEnd.Clock clock =
        new SeriesEnd.Clock(
            Time.of(START.plusDays(PAST - 1)), Spacing.parse("days 1"), new double[0]);
    SeriesEnd end = new SeriesEnd(PAST, new double[][] {{10}}, clock, new double[1][0]);
    StoredForecaster model = StoredForecaster.of(Method.AUTO, new FlagForecaster(version));
    return new ModelSet(
        new ModelSpec(Method.AUTO, SALES),
        List.of(new GroupModel(model, end, GroupKey.NONE)),
        List.of());
  }

  private static void assertMedians(Result result, double... expected) {
    assertArrayEquals(expected, Hosts.numbers(result, Output.FORECAST, "Median"), 0);
  }

  @Test
  public void theMedianComesLastAndTheModelsWarningsReachTheResult() {
    Result result = JOB.run(models(3), table(PAST, 0, 1, 1), Monitor.NONE);
    assertEquals(
        List.of(
            "Step", "day", "Forecast", "Lower bound", "Upper bound", "Standard error", "Median"),
        result.table(Output.FORECAST).columns().stream().map(Column::name).toList());
    assertArrayEquals(new double[] {17, 17}, Hosts.numbers(result, Output.FORECAST, "Forecast"), 0);
    assertMedians(result, 15, 15);
    assertTrue(result.warnings().toString(), result.warnings().contains("Promo sums to 2.0."));
  }

  @Test
  public void blankCellsOfFutureRowsAreZeroAndCountTowardTheHorizon() {
    assertMedians(JOB.run(models(3), table(PAST, 0, NaN, 1, NaN), Monitor.NONE), 10, 15, 10);
    assertMedians(JOB.run(models(3), table(0, 0, NaN, 1, NaN), Monitor.NONE), 10, 15, 10);
    assertMedians(
        JOB.withFuture(second(0, NaN, 1, NaN)).run(models(3), null, Monitor.NONE), 10, 15, 10);
  }

  @Test
  public void aBlankInTheSecondTableLeavesTheValueOfTheFirst() {
    ForecastJob job = JOB.withFuture(second(0, NaN, 1, NaN));
    assertMedians(job.run(models(3), table(PAST, 0, 1, NaN), Monitor.NONE), 15, 15, 10);
  }

  @Test
  public void aStepWithoutARowIsStillRefused() {
    double[] blanks = new double[9];
    Arrays.fill(blanks, NaN);
    Closeness.assertRefused(
        () -> JOB.run(models(3), table(PAST, 4, blanks), Monitor.NONE), "step 4");
    Closeness.assertRefused(
        () -> JOB.withFuture(second(4, blanks)).run(models(3), null, Monitor.NONE), "step 4");
    Closeness.assertRefused(
        () -> new ForecastJob(10, 0.9).run(models(3), table(PAST, 0, blanks), Monitor.NONE),
        "step 10");
  }

  @Test
  public void aFileHasTheVersionThatItsModelsNeed() throws IOException {
    for (int version : new int[] {2, 3}) {
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      models(version).write(out);
      assertTrue(out.toString(StandardCharsets.UTF_8).contains("\"version\": " + version + ","));
    }
  }

  @Test
  public void aBacktestScoresTheMedianAndTheMeanAlsoWhereAFlagIsBlank() {
    Series series =
        Series.of(new double[] {8, 10, 8, 10, 15, 8})
            .withCovariates(
                Covariates.NONE.with(
                    "promo", Values.of(new double[] {NaN, NaN, NaN, NaN, 1, NaN})));
    BacktestResult result =
        Backtest.withHorizon(2)
            .withOrigins(1)
            .run(
                (rows, monitor) -> new Forecaster.Continued(new FlagForecaster(3), 1, List.of()),
                List.of(series),
                Monitor.NONE)
            .get(0);
    assertArrayEquals(new double[] {15, 10}, result.forecast(0).median(), 0);
    assertArrayEquals(new double[] {10, 10}, result.forecast(0, Contestant.NAIVE).median(), 0);
    Errors errors = result.errors(Contestant.MODEL);
    assertEquals(2, errors.count());
    assertEquals(1, errors.mae(), 0);
    assertEquals(0.5, errors.mase(), 0);
    assertEquals(200.0 / 18, errors.smape(), 1e-12);
    assertEquals(Math.sqrt((4 + 16) / 2.0), errors.rmse(), 1e-12);
    assertEquals(3.5, result.errors(Contestant.NAIVE).mae(), 0);
  }
}
