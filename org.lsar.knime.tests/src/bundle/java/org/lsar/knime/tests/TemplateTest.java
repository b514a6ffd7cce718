package org.lsar.knime.tests;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.After;
import org.junit.Test;
import org.knime.core.data.time.localdatetime.LocalDateTimeCellFactory;

/** Runs each file in workflows/ in the batch application, and checks what its note promises. */
public class TemplateTest {
  private Workflow workflow;

  @After
  public void close() {
    if (workflow != null) {
      workflow.close();
    }
  }

  @Test
  public void identifyFitForecast() throws Exception {
    run("1-identify-fit-forecast");
    assertNoWarnings();
    assertEquals(9, value(Kind.AUTOCORRELATION, "Summary", "Suggested order"), 0);
    assertEquals(
        9,
        Arrays.stream(node(Kind.LEVERAGE).table(0).numbers("Leverage"))
            .filter(Double::isFinite)
            .sum(),
        1e-9);
    double[] all = node(Kind.LEVERAGE).table(0).numbers("SUNACTIVITY");
    double naive =
        IntStream.range(all.length - 62, all.length)
            .mapToDouble(year -> Math.abs(all[year] - all[year - 1]))
            .average()
            .orElseThrow();
    assertEquals(25, naive, 0.5);
    assertEquals(18, value(Kind.DIAGNOSTICS, "Diagnostics", "MAE"), 0.5);
    assertTrue(value(Kind.DIAGNOSTICS, "Diagnostics", "MASE") > 1);
    double[] predictions = node(Kind.PREDICTOR).table(0).numbers("Prediction (SUNACTIVITY)");
    assertEquals(62, Arrays.stream(predictions).filter(Double::isFinite).count());
    assertArrayEquals(
        IntStream.rangeClosed(2009, 2030).asDoubleStream().toArray(),
        node(Kind.FORECASTER).table(0).numbers("YEAR"),
        0);
  }

  @Test
  public void lsarAgainstExact() throws Exception {
    run("2-lsar-against-exact");
    assertNoWarnings();
    assertEquals(2_000_000, node(Kind.SIMULATOR).data(0).size());
    assertEquals(2000, value(Kind.LSAR, "Summary", "Sample size"), 0);
    assertRecovers(node(Kind.SIMULATOR), Kind.AR, 20);
    assertRecovers(node(Kind.SIMULATOR), Kind.LSAR, 20);
  }

  @Test
  public void rollageAndArma() throws Exception {
    run("3-rollage-and-arma");
    assertNoWarnings();
    assertRecovers(node(Kind.ROLLAGE).input(0).node(), Kind.ROLLAGE, 5);
    assertRecovers(node(Kind.ARMA).input(0).node(), Kind.ARMA, 3);
    assertEquals(1, value(Kind.ARMA, "Summary", "MA order"), 0);
    assertTrue(value(Kind.DIAGNOSTICS, "Diagnostics", "Ljung-Box p-value") > 0.05);
  }

  @Test
  public void multiscale() throws Exception {
    run("4-multiscale-amar");
    assertNoWarnings();
    assertArrayEquals(new double[] {1, 40}, node(Kind.AMAR).table(1).numbers("Scale"), 0);
    assertTrue(value(Kind.AMAR, "Summary", "BIC") < value(Kind.AR, "Summary", "BIC"));
  }

  @Test
  public void sensorsByGroup() throws Exception {
    run("5-sensors-by-group");
    assertTrue(node(Kind.AR).message(), node(Kind.AR).message().contains("S21"));
    assertEquals(2 * 48 * Templates.SENSORS, workflow.nodes(Kind.FORECASTER).get(1).data(0).size());
    Table all = node(Kind.FORECASTER).table(0);
    assertEquals(48 * Templates.SENSORS, all.rows().size());
    for (int sensor = 1; sensor <= Templates.SENSORS; sensor++) {
      Table forecast = all.where("Sensor", SensorData.name(sensor));
      double error = 0;
      for (int step = 0; step < 48; step++) {
        int hour = Templates.HOURS + step;
        assertEquals(
            LocalDateTimeCellFactory.create(SensorData.time(hour)),
            forecast.cells("Time").get(step));
        error += Math.abs(forecast.numbers("Forecast")[step] - SensorData.cycle(sensor, hour));
      }
      assertTrue("Sensors differ by 1, and the cycle by more", error / 48 < 0.7);
    }
  }

  /** {@link BatchTest} runs it with other values of its variables. */
  @Test
  public void batchForecastWithItsDefaults() throws Exception {
    run("6-batch-forecast");
    String sunspots = Project.example("sunspots_yearly.csv").toString();
    CommandLineTest.assertForecast(
        Project.commandLine("fit", sunspots, "--column=SUNACTIVITY", "--horizon=24"),
        Table.read(workflow.folder().resolve("data/forecast.csv")));
  }

  @Test
  public void salesByStoreAndItem() throws Exception {
    run("7-sales-by-store-and-item");
    assertEquals("", node(Kind.AUTO).message());
    assertEquals(9 * 12, node(Kind.AUTO).data(0).size());
    Table overall = node(Kind.BACKTEST).table("Overall");
    assertTrue(overall.numbers("MASE")[12] < overall.numbers("Seasonal naive MASE")[12]);
    assertEquals(0.95, overall.numbers("Coverage")[12], 0.05);
    assertEquals(
        Arrays.stream(node(Kind.AUTO).table(0).numbers("Forecast")).sum(),
        Arrays.stream(node(Kind.RESAMPLE).assertSays("first", "last").table(0).numbers("Forecast"))
            .sum(),
        1e-6);
  }

  @Test
  public void hourlyLoad() throws Exception {
    run("8-hourly-load");
    assertNoWarnings();
    assertEquals(LoadData.HOURS, node(Kind.RESAMPLE).data(0).size());
    assertEquals("24, 168", node(Kind.AUTO).table("Summary").texts("Periods").get(0));
    Table terms = node(Kind.SARIMA).table("Coefficients");
    assertEquals(
        -LoadData.PER_DEGREE, terms.where("Term", "Temperature").numbers("Coefficient")[0], 0.6);
    assertEquals(
        LoadData.time(LoadData.HOURS).toString(), node(Kind.AUTO).table(0).texts("Time").get(0));
    assertTrue(loadError(Kind.AUTO, "Forecast") < 5);
    assertTrue(loadError(Kind.FORECASTER, "Forecast") < 20);
    assertTrue(loadError(Kind.REGRESSION_PREDICTOR, "Prediction (Load)") > 30);
  }

  @Test
  public void monthlyTotalsAndSafetyStock() throws Exception {
    run("9-monthly-totals-and-safety-stock");
    assertEquals(
        List.of(node(Kind.AUTO)),
        workflow.nodes().stream().filter(node -> !node.message().isEmpty()).toList());
    assertEquals(1, node(Kind.AUTO).assertSays("adjusted").message().lines().count());
    Table totals = node(Kind.AUTO).table("Totals");
    Table all = totals.where("Store", "(all)").where("Item", "(all)");
    assertEquals(List.of("2026-01", "2026-02", "2026-03"), all.texts("Period"));
    Table stock =
        workflow.nodes().stream()
            .filter(node -> node.factoryClass().contains("ColumnAggregator"))
            .findFirst()
            .orElseThrow()
            .table(0);
    double january = 0;
    for (String store : ShopData.STORES) {
      for (String item : ShopData.ITEMS) {
        double month = totals.where("Store", store).where("Item", item).numbers("Forecast")[0];
        double truth =
            ShopData.TODAY
                .datesUntil(ShopData.TODAY.plusMonths(1))
                .mapToDouble(day -> ShopData.sales(store, item, day))
                .sum();
        assertEquals(truth, month, 0.04 * truth);
        january += month;
        Table own = stock.where("Store", store).where("Item", item);
        double safety = own.numbers("Safety stock")[0];
        assertEquals(own.numbers("Quantile 0.95")[0] - own.numbers("Forecast")[0], safety, 1e-9);
        // It covers 14 independent days, with less than half of their own quantiles' sum.
        double daily = 1.645 * ShopData.NOISE * ShopData.usual(store, item);
        assertTrue(safety + " for " + daily, safety > Math.sqrt(14) * daily && safety < 7 * daily);
      }
    }
    assertEquals(january, all.numbers("Forecast")[0], 1e-6);
    Table fair =
        node(Kind.AUTO)
            .table("History")
            .where("Date", ShopData.NEXT_FAIR.toString())
            .where("Item", "Tea");
    assertEquals(1.5 * 60, fair.where("Store", "North").numbers("Calendar")[0], 20);
    assertEquals(0, fair.where("Store", "South").numbers("Calendar")[0], 5);
  }

  @Test
  public void anomaliesAndAlarms() throws Exception {
    run("10-anomalies-and-alarms");
    assertNoWarnings();
    Table events = node(Kind.ANOMALY).table("Events");
    List<String> kinds = List.of("spike", "shift", "dip");
    List<Integer> hours = List.of(PumpData.SPIKE, PumpData.SHIFT, PumpData.DIP);
    for (int pump = 0; pump < kinds.size(); pump++) {
      Table own = events.where("Pump", Character.toString('A' + pump));
      assertEquals(kinds.get(pump), own.texts("Kind").get(0));
      assertEquals(3 * hours.get(pump) + pump + 1, own.numbers("First row")[0], 3 * 2);
    }
    Node daily = workflow.nodes(Kind.ANOMALY).get(1);
    assertEquals(1, AnomalyTest.latestAlarms(daily));
    assertEquals(List.of("C"), daily.table("Events").where("Latest", "true").texts("Pump"));
  }

  private double loadError(Kind kind, String column) {
    double[] forecast = node(kind).table(0).numbers(column);
    assertEquals(LoadData.AHEAD, forecast.length);
    return IntStream.range(0, forecast.length)
        .mapToDouble(step -> Math.abs(forecast[step] - LoadData.load(LoadData.HOURS + step)))
        .average()
        .orElseThrow();
  }

  private void run(String name) throws Exception {
    Path imported = Workflow.unpack(Templates.file(name));
    Project.batch(imported).assertCode(0);
    workflow = Workflow.open(imported);
    assertEquals(1, workflow.manager().getWorkflowAnnotations().size());
    assertTrue(workflow.nodes().stream().allMatch(Node::isExecuted));
  }

  private void assertNoWarnings() {
    workflow.nodes().forEach(node -> assertEquals(node.factoryClass(), "", node.message()));
  }

  private void assertRecovers(Node simulator, Kind learner, int terms) {
    double[] truth = simulator.table(1).numbers("Coefficient");
    Table fitted = node(learner).table(1);
    assertEquals(terms, truth.length);
    assertEquals(terms, fitted.rows().size());
    for (int i = 0; i < terms; i++) {
      assertEquals(
          truth[i], fitted.numbers("Coefficient")[i], 4 * fitted.numbers("Standard error")[i]);
    }
  }

  private double value(Kind kind, String port, String column) {
    return node(kind).table(port).numbers(column)[0];
  }

  private Node node(Kind kind) {
    return workflow.nodes(kind).get(0);
  }
}
