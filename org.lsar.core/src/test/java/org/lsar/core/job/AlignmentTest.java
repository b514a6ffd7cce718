package org.lsar.core.job;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static org.lsar.core.job.Hosts.AR;
import static org.lsar.core.job.Hosts.GROUPED;
import static org.lsar.core.job.Hosts.PLAIN;
import static org.lsar.core.job.Hosts.cells;
import static org.lsar.core.job.Hosts.dated;
import static org.lsar.core.job.Hosts.forecast;
import static org.lsar.core.job.Hosts.input;
import static org.lsar.core.job.Hosts.interleaved;
import static org.lsar.core.job.Hosts.missing;
import static org.lsar.core.job.Hosts.numbers;
import static org.lsar.core.job.Hosts.rows;
import static org.lsar.core.testing.Closeness.assertRefused;
import static org.lsar.core.testing.Closeness.assertWarns;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.Test;
import org.lsar.core.Monitor;
import org.lsar.core.ar.Ar;
import org.lsar.core.job.PredictorJob.Start;
import org.lsar.core.leverage.Leverage;
import org.lsar.core.regression.Estimator;
import org.lsar.core.regression.FeatureLeverage;
import org.lsar.core.regression.Regression;
import org.lsar.core.regression.ScoreMethod;
import org.lsar.core.series.MissingPolicy;
import org.lsar.core.series.Preparation;
import org.lsar.core.store.ModelSet;
import org.lsar.core.table.Column;
import org.lsar.core.table.InputSpec;
import org.lsar.core.table.Output;
import org.lsar.core.testing.HardSeries;

/** Appended columns stay beside their rows, whatever the groups, the gaps and the order. */
public class AlignmentTest {
  private static final InputSpec TWO = InputSpec.of("x", "y");
  private static final LocalDate START = LocalDate.of(2024, 1, 1);
  private static final double[] SERIES = HardSeries.plain(400, 1);

  private static Result predict(ModelSet models, Start start, Input input) {
    return new PredictorJob(start).run(models, input, Monitor.NONE);
  }

  private static double[] predictions(ModelSet models, Start start, Input input) {
    return numbers(predict(models, start, input), Output.APPENDED, "Prediction (y)");
  }

  @Test
  public void shuffledGroupsWithGapsGetTheColumnsOfEachGroupAlone() {
    Random random = new Random(1);
    int[] groups = random.ints(15_000, 0, 3).toArray();
    groups[77] = 3;
    double[] values = HardSeries.withGaps(HardSeries.plain(groups.length, 2), 0.02);
    values[0] = Double.NaN;
    values[values.length - 1] = Double.NaN;
    for (MissingPolicy policy : EnumSet.complementOf(EnumSet.of(MissingPolicy.FAIL))) {
      ModelSet models =
          new LearnerJob(Ar.withOrder(2), missing(policy))
              .run(input(values), Monitor.NONE)
              .models();
      List<Function<Input, Result>> jobs =
          List.of(
              input ->
                  LeverageJob.ofLags(Leverage.withOrder(3), missing(policy))
                      .run(input, Monitor.NONE),
              input ->
                  LeverageJob.ofFeatures(FeatureLeverage.withMethod(ScoreMethod.EXACT))
                      .run(input, Monitor.NONE),
              input -> predict(models, Start.FRESH, input),
              input -> new DiagnosticsJob(5).run(models, input, Monitor.NONE));
      for (Function<Input, Result> job : jobs) {
        List<List<Object>> all =
            rows(
                job.apply(input(GROUPED, row -> "g" + groups[row], row -> null, values))
                    .table(Output.APPENDED));
        assertEquals(values.length, all.size());
        int[] own = IntStream.range(0, groups.length).filter(row -> groups[row] == 1).toArray();
        Input alone = input(Arrays.stream(own).mapToDouble(row -> values[row]).toArray());
        assertEquals(
            rows(job.apply(alone).table(Output.APPENDED)),
            Arrays.stream(own).mapToObj(all::get).toList());
      }
    }
  }

  @Test
  public void spikeFlagsTheRowsThatHaveItAmongTheirLags() {
    double[] values = HardSeries.withSpike(500, 200);
    values[100] = Double.NaN;
    LeverageJob job = LeverageJob.ofLags(Leverage.withOrder(2), missing(MissingPolicy.DROP));
    Result result = job.run(input(values), Monitor.NONE);
    List<Object> flags = cells(result, Output.APPENDED, "High leverage");
    assertArrayEquals(
        new int[] {201, 202},
        IntStream.range(0, 500).filter(row -> Boolean.TRUE.equals(flags.get(row))).toArray());
    assertArrayEquals(
        new int[] {0, 1, 100},
        IntStream.range(0, 500).filter(row -> flags.get(row) == null).toArray());
    assertEquals(2, sum(numbers(result, Output.APPENDED, "Leverage")), 1e-6);
    assertEquals(1, sum(numbers(result, Output.APPENDED, "Sampling probability")), 1e-12);
    assertEquals(
        3 * 2.0 / 497, numbers(result, Output.SUMMARY, "High-leverage threshold")[0], 1e-8);
    assertEquals(
        List.of(0L),
        cells(
            job.withThreshold(300).run(input(values), Monitor.NONE),
            Output.SUMMARY,
            "High-leverage rows"));
    assertRefused(() -> job.withThreshold(0), "threshold");
  }

  private static double sum(double[] values) {
    return Arrays.stream(values).filter(Double::isFinite).sum();
  }

  @Test
  public void rowsOfAFailedGroupStayAndAreEmpty() {
    ModelSet models = AR.run(interleaved(SERIES), Monitor.NONE).models();
    double[] predicted =
        predictions(models, Start.CONTINUE, interleaved(new double[2], new double[2]));
    assertEquals(
        List.of(true, false, true, false),
        Arrays.stream(predicted).mapToObj(Double::isFinite).toList());
  }

  @Test
  public void rowsThatComeNewestFirstKeepTheirPlaces() {
    ModelSet models = AR.run(input(SERIES), Monitor.NONE).models();
    double[] forward = predictions(models, Start.FRESH, input(SERIES));
    Input turned = dated(row -> START.minusDays(row), HardSeries.of(400, row -> SERIES[399 - row]));
    assertArrayEquals(
        HardSeries.of(400, row -> forward[399 - row]), predictions(models, Start.FRESH, turned), 0);
  }

  @Test
  public void rowsThatFollowTheTrainingDataContinueThem() {
    double[] whole = SERIES.clone();
    whole[299] = Double.NaN;
    ModelSet models =
        AR.run(dated(START::plusDays, Arrays.copyOf(whole, 300)), Monitor.NONE).models();
    double[] expected =
        Arrays.copyOfRange(predictions(models, Start.FRESH, input(whole)), 300, 400);
    double[] rest = Arrays.copyOfRange(whole, 300, 400);
    assertArrayEquals(expected, predictions(models, Start.CONTINUE, input(rest)), 1e-12);
    assertArrayEquals(
        expected,
        predictions(models, Start.AUTOMATIC, dated(row -> START.plusDays(300 + row), rest)),
        1e-12);
    IntFunction<Object> later = row -> START.plusDays(350 + row);
    assertTrue(Double.isNaN(predictions(models, Start.AUTOMATIC, dated(later, rest))[0]));
    assertTrue(Double.isNaN(predictions(models, Start.AUTOMATIC, input(rest))[0]));
    assertWarns(
        predict(models, Start.CONTINUE, dated(later, rest)).warnings(), "do not directly follow");
    assertEquals(
        rest[5] - expected[5],
        numbers(predict(models, Start.CONTINUE, input(rest)), Output.APPENDED, "Residual (y)")[5],
        1e-12);
  }

  @Test
  public void predictorNamesABadValueAndAcceptsAnEmptyTable() {
    ModelSet models = AR.run(input(SERIES), Monitor.NONE).models();
    assertRefused(
        () -> predict(models, Start.FRESH, input(new double[] {1, Double.NEGATIVE_INFINITY})),
        "-Infinity in line 3");
    assertWarns(
        predict(models, Start.FRESH, input(new double[1])).warnings(), "No row has a prediction");
    for (Input empty :
        List.of(input(new double[0]), interleaved(), dated(START::plusDays, new double[0]))) {
      Result result = predict(models, Start.AUTOMATIC, empty);
      assertEquals(List.of(), rows(result.table(Output.APPENDED)));
      assertTrue(result.chart(Monitor.NONE).contains("Predictions of y"));
    }
  }

  @Test
  public void diagnosticsRecogniseWhatTheyAreGiven() {
    double[] training = Arrays.copyOf(SERIES, 200);
    double[] rest = Arrays.copyOfRange(SERIES, 200, 400);
    ModelSet models =
        new LearnerJob(Ar.withOrder(3), Preparation.DEFAULT)
            .run(dated(START::plusDays, training), Monitor.NONE)
            .models();
    Function<Input, List<Object>> verdict =
        input -> {
          Result result = new DiagnosticsJob(10).run(models, input, Monitor.NONE);
          return Stream.of("Data", "Residuals", "Degrees of freedom")
              .map(name -> cells(result, Output.SUMMARY, name).get(0))
              .toList();
        };
    assertEquals(List.of("training", 197L, 7), verdict.apply(input(training)));
    assertEquals(List.of("held-out", 197L, 10), verdict.apply(input(rest)));
    assertEquals(
        List.of("continuation", 200L, 10),
        verdict.apply(dated(row -> START.plusDays(200 + row), rest)));
  }

  @Test
  public void regressionPredictsEachRowWithItsGroupsLine() {
    double[] x = HardSeries.noise(60, 1);
    double[] y = HardSeries.of(60, row -> row % 2 == 0 ? 1 + 2 * x[row] : -3 * x[row]);
    Column key = Column.integer("line");
    RegressionJob job = new RegressionJob(Regression.withEstimator(Estimator.OLS));
    Result fitted =
        job.run(input(TWO.withGroup(key), row -> row % 2, row -> null, x, y), Monitor.NONE);
    assertArrayEquals(
        new double[] {1, 2, 0, -3}, numbers(fitted, Output.COEFFICIENTS, "Coefficient"), 1e-12);
    ModelSet models = fitted.models();
    Input fresh =
        input(
            models.spec().newData(),
            row -> 1 - row % 2,
            row -> null,
            new double[] {1, 1, Double.NaN, 2});
    Result result = new RegressionPredictorJob().run(models, fresh, Monitor.NONE);
    assertArrayEquals(
        new double[] {-3, 3, Double.NaN, 5},
        numbers(result, Output.APPENDED, "Prediction (y)"),
        1e-12);
    assertWarns(result.warnings(), "1 row with a missing feature");
    assertRefused(() -> forecast(models, 1), "regression model");
    assertRefused(
        () -> new RegressionPredictorJob().columns(AR.modelSpec(PLAIN), PLAIN), "not a regression");
    assertRefused(() -> job.columns(PLAIN), "feature column");
  }
}
