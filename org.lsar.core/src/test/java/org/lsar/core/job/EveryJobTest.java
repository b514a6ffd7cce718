package org.lsar.core.job;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;
import static org.lsar.core.job.Hosts.AR;
import static org.lsar.core.job.Hosts.cells;
import static org.lsar.core.job.Hosts.forecast;
import static org.lsar.core.job.Hosts.input;
import static org.lsar.core.job.Hosts.interleaved;
import static org.lsar.core.job.Hosts.learners;
import static org.lsar.core.job.Hosts.numbers;
import static org.lsar.core.job.Hosts.rows;
import static org.lsar.core.testing.Closeness.assertRefused;
import static org.lsar.core.testing.Closeness.assertWarns;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.junit.Test;
import org.lsar.core.Monitor;
import org.lsar.core.amar.Amar;
import org.lsar.core.amvar.Amvar;
import org.lsar.core.chart.Chart;
import org.lsar.core.leverage.Leverage;
import org.lsar.core.pacf.Autocorrelation;
import org.lsar.core.pacf.Correlogram;
import org.lsar.core.regression.Estimator;
import org.lsar.core.regression.FeatureLeverage;
import org.lsar.core.regression.Regression;
import org.lsar.core.regression.ScoreMethod;
import org.lsar.core.series.Preparation;
import org.lsar.core.series.Series;
import org.lsar.core.simulate.Simulator;
import org.lsar.core.store.ModelSet;
import org.lsar.core.table.Column;
import org.lsar.core.table.ColumnType;
import org.lsar.core.table.InputSpec;
import org.lsar.core.table.Output;
import org.lsar.core.testing.HardSeries;

/** What holds for all jobs: announced columns, typed cells, charts, progress and cancellation. */
public class EveryJobTest {
  private static final LocalDateTime START = LocalDateTime.of(2024, 1, 1, 0, 0);
  private static final double[] X = HardSeries.withGaps(HardSeries.plain(600, 1), 0.01);
  private static final double[] Y =
      HardSeries.of(600, row -> row % 3 == 2 ? 5 : Math.cos(row * row));
  private static final AmvarJob AMVAR =
      new AmvarJob(Amvar.withDefaultOrders(), Preparation.DEFAULT);

  /** Three groups, of which one is constant in y, and a fourth of one row. */
  private static Input feed(InputSpec spec) {
    double[][] columns =
        spec.values().stream().map(name -> name.equals("x") ? X : Y).toArray(double[][]::new);
    return input(spec, row -> row == 599 ? "lone" : "g" + row % 3, START::plusHours, columns);
  }

  private static List<InputSpec> variants(String... names) {
    InputSpec plain = InputSpec.of(names);
    Column key = Column.text("key");
    return List.of(
        plain,
        plain.withGroup(key),
        plain.withGroup(key).withTime(new Column("at", ColumnType.DATE_TIME)));
  }

  private static Result check(Map<Output, List<Column>> announced, Function<Monitor, Result> run) {
    List<Double> progress = new ArrayList<>();
    Result result =
        run.apply(
            new Monitor() {
              @Override
              public boolean isCancelled() {
                return false;
              }

              @Override
              public synchronized void progress(double fraction) {
                progress.add(fraction);
              }
            });
    assertTrue(progress.stream().allMatch(fraction -> fraction >= 0 && fraction <= 1));
    assertTrue(progress.contains(1.0));
    announced.forEach(
        (output, columns) -> {
          assertEquals(columns, result.table(output).columns());
          assertEquals(columns.size(), columns.stream().map(Column::name).distinct().count());
          for (List<Object> row : rows(result.table(output))) {
            for (int i = 0; i < row.size(); i++) {
              Object cell = row.get(i);
              assertTrue(cell == null || columns.get(i).type().cellClass().isInstance(cell));
              assertTrue(
                  output + " " + row, !(cell instanceof Double number) || Double.isFinite(number));
            }
          }
        });
    JsonArray charts =
        JsonParser.parseString(result.chart(Monitor.NONE))
            .getAsJsonObject()
            .getAsJsonArray("charts");
    assertEquals(result.groups().size(), charts.size());
    assertFalse(charts.get(0).getAsJsonObject().getAsJsonArray("panels").isEmpty());
    assertThrows(CancellationException.class, () -> run.apply(() -> true));
    return result;
  }

  private static Result check(Job job, InputSpec spec) {
    return check(job.columns(spec), monitor -> job.run(feed(spec), monitor));
  }

  private static void checkUse(ModelJob job, ModelSet models) {
    InputSpec spec = models.spec().newData();
    check(job.columns(models.spec(), spec), monitor -> job.run(models, feed(spec), monitor));
  }

  private static void checkLearner(FittingJob job, InputSpec spec) {
    ModelSet models = check(job, spec).models();
    assertEquals(job.modelSpec(spec), models.spec());
    ForecastJob forecaster = new ForecastJob(3, 0.9);
    check(
        forecaster.columns(models.spec(), null), monitor -> forecaster.run(models, null, monitor));
    checkUse(forecaster, models);
    checkUse(new PredictorJob(PredictorJob.Start.AUTOMATIC), models);
    checkUse(new DiagnosticsJob(0), models);
  }

  @Test
  public void jobsOnOneColumn() {
    for (String name : List.of("x", "y")) {
      for (InputSpec spec : variants(name)) {
        learners(Preparation.DEFAULT).forEach(job -> checkLearner(job, spec));
        check(new AutocorrelationJob(Autocorrelation.withDefaultLags(), Preparation.DEFAULT), spec);
        check(LeverageJob.ofLags(Leverage.withDefaultOrder(), Preparation.DEFAULT), spec);
      }
    }
  }

  @Test
  public void jobsOnSeveralColumns() {
    for (InputSpec spec : variants("x", "y")) {
      checkLearner(AMVAR, spec);
      check(LeverageJob.ofFeatures(FeatureLeverage.withMethod(ScoreMethod.EXACT)), spec);
      if (spec.time() == null) {
        RegressionJob job = new RegressionJob(Regression.withEstimator(Estimator.SLEV));
        checkUse(new RegressionPredictorJob(), check(job, spec).models());
      }
    }
  }

  @Test
  public void simulationGivesTheSimulatorsValues() {
    Simulator simulator = Simulator.ar(0.5).withSeed(3);
    SimulationJob job = new SimulationJob(simulator, 30_000);
    Result result = check(job.columns(), job::run);
    assertArrayEquals(simulator.generate(30_000), numbers(result, Output.SERIES, "Value"), 0);
    assertEquals(List.of(List.of("AR", 1, 0.5)), rows(result.table(Output.COEFFICIENTS)));
    assertWarns(
        new SimulationJob(Simulator.ar(1), 10).run(Monitor.NONE).warnings(), "not stationary");
    assertRefused(
        () -> new SimulationJob(Simulator.ar(2), 9999).run(Monitor.NONE), "beyond the range");
  }

  @Test
  public void autocorrelationTableStartsAtLagOne() {
    Autocorrelation options = Autocorrelation.withMaxLag(5);
    Correlogram expected = options.compute(Series.of(X), Monitor.NONE);
    Result result =
        new AutocorrelationJob(options, Preparation.DEFAULT).run(input(X), Monitor.NONE);
    assertEquals(List.of(1, 2, 3, 4, 5), cells(result, Output.CORRELATIONS, "Lag"));
    assertArrayEquals(
        Arrays.copyOfRange(expected.acf(), 1, 6), numbers(result, Output.CORRELATIONS, "ACF"), 0);
    assertArrayEquals(
        expected.partials().values(), numbers(result, Output.CORRELATIONS, "PACF"), 0);
    assertEquals(
        List.of(cells(result, Output.CORRELATIONS, "PACF significant").lastIndexOf(true) + 1),
        cells(result, Output.SUMMARY, "Suggested order"));
  }

  @Test
  public void vectorTableSaysWhichColumnActsOnWhich() {
    double[] x = HardSeries.noise(5000, 1);
    double[] noise = HardSeries.noise(5000, 2);
    double[] y = HardSeries.of(5000, row -> (row == 0 ? 0 : 0.8 * x[row - 1]) + 0.1 * noise[row]);
    Input input = input(InputSpec.of("x", "y"), row -> null, row -> null, x, y);
    Result result =
        new AmvarJob(Amvar.of(Amar.withScales(1)), Preparation.DEFAULT).run(input, Monitor.NONE);
    assertEquals(List.of("x", "x", "y", "y"), cells(result, Output.SCALES, "Target"));
    assertEquals(List.of("x", "y", "x", "y"), cells(result, Output.SCALES, "Source"));
    assertArrayEquals(
        new double[] {0, 0, 0.8, 0}, numbers(result, Output.SCALES, "Coefficient"), 0.05);
    assertEquals(List.of(true, true), cells(result, Output.SUMMARY, "Stationary"));
    Result checked = new DiagnosticsJob(0).run(result.models(), input, Monitor.NONE);
    assertArrayEquals(new double[] {1, 0.1}, numbers(checked, Output.SUMMARY, "RMSE"), 0.03);
    assertRefused(
        () -> new DiagnosticsJob(0).columns(result.models().spec(), InputSpec.of("y", "x")),
        "order");
  }

  @Test
  public void pageOfAFitCanShowItsForecast() {
    Result fitted = AR.run(interleaved(new double[2], X), Monitor.NONE);
    String json =
        fitted
            .withChartWarnings(List.of("Odd file."))
            .chart(forecast(fitted.models(), 2), Monitor.NONE);
    JsonArray charts = JsonParser.parseString(json).getAsJsonObject().getAsJsonArray("charts");
    assertTrue(charts.get(0).toString().contains("has 2 rows"));
    assertFalse(charts.get(0).toString().contains("Forecast of y"));
    assertTrue(charts.get(1).toString().contains("Odd file."));
    assertTrue(charts.get(1).toString().contains("Chosen order"));
    assertTrue(charts.get(1).toString().contains("Forecast of y"));
  }

  @Test
  public void pageHoldsTheFirstGroupsAndCountsAll() {
    double[][] groups = new double[Chart.MAX_GROUPS + 5][];
    Arrays.setAll(groups, group -> HardSeries.plain(30, group));
    String json =
        forecast(AR.run(interleaved(groups), Monitor.NONE).models(), 2).chart(Monitor.NONE);
    JsonObject page = JsonParser.parseString(json).getAsJsonObject();
    assertEquals(Chart.MAX_GROUPS, page.getAsJsonArray("charts").size());
    assertEquals(groups.length, page.get("totalGroups").getAsInt());
  }
}
