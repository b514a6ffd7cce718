package org.lsar.core.job;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;
import static org.lsar.core.job.Hosts.AR;
import static org.lsar.core.job.Hosts.GROUPED;
import static org.lsar.core.job.Hosts.PLAIN;
import static org.lsar.core.job.Hosts.cells;
import static org.lsar.core.job.Hosts.forecast;
import static org.lsar.core.job.Hosts.input;
import static org.lsar.core.job.Hosts.interleaved;
import static org.lsar.core.job.Hosts.learners;
import static org.lsar.core.job.Hosts.numbers;
import static org.lsar.core.job.Hosts.rows;
import static org.lsar.core.testing.Closeness.assertRefused;
import static org.lsar.core.testing.Closeness.assertWarns;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.Test;
import org.lsar.core.Monitor;
import org.lsar.core.amar.Amar;
import org.lsar.core.ar.Ar;
import org.lsar.core.ar.ArFit;
import org.lsar.core.arma.Durbin;
import org.lsar.core.internal.runtime.Limits;
import org.lsar.core.job.rows.Spool;
import org.lsar.core.series.MissingPolicy;
import org.lsar.core.series.Preparation;
import org.lsar.core.series.Series;
import org.lsar.core.simulate.Simulator;
import org.lsar.core.store.ModelSet;
import org.lsar.core.table.Column;
import org.lsar.core.table.InputSpec;
import org.lsar.core.table.Output;
import org.lsar.core.testing.HardSeries;

public class LearnerJobTest {
  private static final double[] SERIES = HardSeries.plain(2000, 1);

  @Test
  public void tablesHoldTheNumbersOfTheFit() {
    ArFit fit = Ar.withDefaultOrders().fit(Series.of(SERIES), Monitor.NONE);
    Result result = AR.run(input(SERIES), Monitor.NONE);
    assertArrayEquals(fit.model().ar(), numbers(result, Output.COEFFICIENTS, "Coefficient"), 0);
    assertArrayEquals(
        fit.estimate().standardErrors(), numbers(result, Output.COEFFICIENTS, "Standard error"), 0);
    assertEquals(List.of(1, 2, 3), cells(result, Output.COEFFICIENTS, "Lag"));
    assertArrayEquals(fit.path().bic(), numbers(result, Output.ORDER_PATH, "BIC"), 0);
    assertEquals(3, cells(result, Output.ORDER_PATH, "Chosen").indexOf(true));
    assertEquals(
        fit.path().partials().values()[2], numbers(result, Output.ORDER_PATH, "PACF")[3], 0);
    assertEquals(List.of(true), cells(result, Output.SUMMARY, "Stationary"));
  }

  @Test
  public void criteriaAgreeWithThoseOfTheResiduals() {
    Result fitted = AR.run(input(SERIES), Monitor.NONE);
    Result checked = new DiagnosticsJob(0).run(fitted.models(), input(SERIES), Monitor.NONE);
    for (String column : List.of("Residual variance", "AIC", "BIC")) {
      assertArrayEquals(
          numbers(checked, Output.SUMMARY, column), numbers(fitted, Output.SUMMARY, column), 1e-7);
    }
  }

  @Test
  public void criteriaRankOrdersAlikeInAnyUnit() {
    Preparation differenced = new Preparation(MissingPolicy.AUTO, false, 1, 4, true);
    for (String criterion : List.of("AIC", "BIC")) {
      DoubleUnaryOperator gain =
          unit -> {
            double[] values = Arrays.stream(SERIES).map(value -> unit * value).toArray();
            IntToDoubleFunction score =
                order ->
                    numbers(
                        new LearnerJob(Ar.withOrder(order), differenced)
                            .run(input(values), Monitor.NONE),
                        Output.SUMMARY,
                        criterion)[0];
            return score.applyAsDouble(9) - score.applyAsDouble(2);
          };
      assertEquals(gain.applyAsDouble(1), gain.applyAsDouble(1e-3), 1e-6);
      assertEquals(gain.applyAsDouble(1), gain.applyAsDouble(1e100), 1e-6);
    }
  }

  @Test
  public void addingARowAllocatesNothingButItsValue() {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    int count = 1_000_000;
    double[] row = {1};
    String[] keys = IntStream.range(0, 64).mapToObj(key -> "g" + key).toArray(String[]::new);
    try (Input input = new Input(GROUPED, index -> "row", new Spool(16L * count))) {
      long before = threads.getCurrentThreadAllocatedBytes();
      for (int i = 0; i < count; i++) {
        input.add(keys[i % keys.length], null, row);
      }
      long bytes = threads.getCurrentThreadAllocatedBytes() - before;
      assertTrue(bytes + " bytes", bytes < 10L * count);
    }
  }

  @Test
  public void armaListsItsMovingAverageTermsAfterTheOthers() {
    double[] values = Simulator.arma(new double[] {0.6}, new double[] {0.4, 0.3}).generate(20_000);
    Result result =
        new LearnerJob(Durbin.withOrders(1, 2), Preparation.DEFAULT)
            .run(input(values), Monitor.NONE);
    assertEquals(List.of("AR", "MA", "MA"), cells(result, Output.COEFFICIENTS, "Term"));
    assertEquals(List.of(1, 1, 2), cells(result, Output.COEFFICIENTS, "Lag"));
    assertArrayEquals(
        new double[] {0.6, 0.4, 0.3}, numbers(result, Output.COEFFICIENTS, "Coefficient"), 0.04);
  }

  @Test
  public void amarListsItsScales() {
    double[] values =
        Simulator.multiscale(new int[] {1, 10}, new double[] {0.4, 0.5}).generate(20_000);
    Result result =
        new LearnerJob(Amar.withDefaultOrders(), Preparation.DEFAULT)
            .run(input(values), Monitor.NONE);
    assertEquals(List.of("1, 10"), cells(result, Output.SUMMARY, "Scales"));
    assertArrayEquals(new double[] {0.4, 0.5}, numbers(result, Output.SCALES, "Coefficient"), 0.04);
  }

  @Test
  public void eachGroupGetsTheFitOfItsOwnRowsOnAnyNumberOfThreads() {
    double[][] groups = new double[7][];
    Arrays.setAll(groups, group -> HardSeries.plain(200 + 40 * group, group));
    for (LearnerJob job : learners(Preparation.DEFAULT)) {
      Result one = job.run(interleaved(groups), Monitor.NONE.withThreads(1));
      Result many = job.run(interleaved(groups), Monitor.NONE.withThreads(16));
      for (Output output : job.columns(GROUPED).keySet()) {
        assertEquals(rows(one.table(output)), rows(many.table(output)));
        assertEquals(
            rows(job.run(input(groups[4]), Monitor.NONE).table(output)),
            rows(many.groups().get(4).table(output)));
      }
    }
  }

  @Test
  public void groupThatFailsIsReportedAndStopsNothing() {
    double[] infinite = HardSeries.plain(100, 2);
    infinite[50] = Double.POSITIVE_INFINITY;
    for (LearnerJob job : learners(Preparation.DEFAULT)) {
      Result result = job.run(interleaved(new double[5], SERIES, infinite), Monitor.NONE);
      assertEquals(List.of("g0", "g1", "g2"), cells(result, Output.SUMMARY, "sensor"));
      assertEquals(Arrays.asList(null, 2000L, null), cells(result, Output.SUMMARY, "Observations"));
      assertNull(cells(result, Output.SUMMARY, "Error").get(1));
      assertWarns(result.warnings(), "2 of 3 groups failed");
      assertWarns(result.warnings(), "Group \"g0\": The series has 5 rows");
      // Before it come a header, 5 rows of g0, 51 of g1 and 50 of its own group.
      assertWarns(result.warnings(), "Group \"g2\": The value Infinity in line 108");
      assertEquals("g1", result.models().models().get(0).group());
      assertEquals(2, result.models().failures().size());
    }
  }

  @Test
  public void failureOfTheOnlySeriesOrOfAllGroupsIsAnError() {
    for (LearnerJob job : learners(Preparation.DEFAULT)) {
      for (int rows : new int[] {0, 1, 5}) {
        assertRefused(() -> job.run(input(new double[rows]), Monitor.NONE), "at least 10 rows");
      }
      assertRefused(
          () -> job.run(interleaved(new double[3], new double[4]), Monitor.NONE),
          "All 2 groups failed",
          "\"g0\"",
          "3 rows");
      assertRefused(() -> job.run(interleaved(), Monitor.NONE), "no rows");
    }
  }

  @Test
  public void warningsOfManyGroupsAreCondensed() {
    double[][] groups = new double[40][];
    Arrays.setAll(groups, group -> new double[30]);
    for (int group = 0; group < 10; group++) {
      groups[group] = HardSeries.noise(100 + group, group);
      groups[group][50] = Double.NaN;
    }
    Result result = AR.run(interleaved(groups), Monitor.NONE);
    assertEquals(6, result.warnings().size());
    assertWarns(
        result.warnings(), "Groups \"g10\", \"g11\", \"g12\" and 27 more: The series is constant");
    assertWarns(result.warnings(), "6 other warnings");
    assertEquals(
        "Interpolated 1 missing value of 109 from the series' own pattern.",
        cells(result, Output.SUMMARY, "Warnings").get(9));
  }

  @Test
  public void groupKeysKeepTheirTypeAndMissingIsAGroup() {
    InputSpec spec = PLAIN.withGroup(Column.count("Mean"));
    Input input = input(spec, row -> row % 2 == 0 ? null : 5_000_000_000L, row -> null, SERIES);
    Result result = AR.run(input, Monitor.NONE);
    assertEquals(Arrays.asList(null, 5_000_000_000L), cells(result, Output.SUMMARY, "Mean (#1)"));
    assertEquals(
        Arrays.asList(null, 5_000_000_000L),
        cells(forecast(result.models(), 1), Output.FORECAST, "Mean"));
  }

  @Test
  public void inputOnDiskGivesTheSameTables() {
    try (Input spilled = new Input(GROUPED, row -> "row", new Spool(0))) {
      for (int row = 0; row < SERIES.length; row++) {
        spilled.add("g" + row % 3, null, new double[] {SERIES[row]});
      }
      Input held = input(GROUPED, row -> "g" + row % 3, row -> null, SERIES);
      ModelSet models = AR.run(spilled, Monitor.NONE).models();
      PredictorJob predictor = new PredictorJob(PredictorJob.Start.FRESH);
      assertEquals(
          rows(
              predictor
                  .run(AR.run(held, Monitor.NONE).models(), held, Monitor.NONE)
                  .table(Output.APPENDED)),
          rows(predictor.run(models, spilled, Monitor.NONE.withThreads(3)).table(Output.APPENDED)));
    }
  }

  @Test
  public void tooManyGroupsAreRefusedWhileReading() {
    try (Input input = new Input(PLAIN.withGroup(Column.integer("id")))) {
      double[] row = {1};
      IntStream.range(0, Limits.MAX_GROUPS).forEach(id -> input.add(id, null, row));
      input.add(7, null, row);
      assertRefused(() -> input.add(-1, null, row), "\"id\"", Limits.MAX_GROUPS + " groups");
    }
  }

  @Test
  public void cancellingIsNotTakenForAFailedGroup() {
    AtomicInteger checks = new AtomicInteger();
    Monitor monitor = () -> checks.incrementAndGet() > 5;
    assertThrows(
        CancellationException.class, () -> AR.run(interleaved(SERIES, SERIES, SERIES), monitor));
  }

  @Test
  public void columnCannotHaveTwoRoles() {
    assertRefused(() -> PLAIN.withGroup(Column.text("y")), "\"y\" is selected twice");
    assertRefused(() -> PLAIN.withTime(Column.text("when")), "neither dates nor numbers");
    assertRefused(InputSpec::of, "No column");
  }
}
