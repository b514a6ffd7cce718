package org.lsar.knime.tests;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.Assume;
import org.junit.Test;

/**
 * With the same settings on the same file, the nodes and the command line give the same numbers.
 */
public class CommandLineTest extends OpenWorkflow {
  private static final Path SUNSPOTS = Project.example("sunspots_yearly.csv");
  private static final Path SALES = Project.example("store_sales.csv");
  private static final String ACTIVITY = "SUNACTIVITY";

  @Test
  public void readerLearnerForecasterAndWriterOnALongSeries() throws Exception {
    Path input = Project.ROOT.resolveSibling("shared/data/ecg_650k.csv");
    Assume.assumeTrue(input + " is not on this machine", Files.exists(input));
    JsonNode expected =
        Project.commandLine("fit", input.toString(), "--method=lsar", "--horizon=24");
    Path output = Project.newFolder().resolve("forecast.csv");
    Node reader = BaseNodes.csvReader(workflow, input);
    Node learner = workflow.add(Kind.LSAR, reader.output(0));
    Node forecaster = workflow.add(Kind.FORECASTER, learner.output(0)).set("horizon", 24);
    BaseNodes.csvWriter(forecaster.output(0), output).execute();
    assertEquals(650_000, reader.data(0).size());
    assertForecast(expected, Table.read(output));

    workflow.reload();
    assertTrue(workflow.nodes().stream().allMatch(Node::isExecuted));
    assertNumbers(expected.get("ar"), learner.table(1).numbers("Coefficient"));
    assertForecast(expected, forecaster.table(0));

    Files.delete(output);
    Path archive = Project.newFolder().resolve("main.knwf");
    Archive.write(workflow, archive);
    Project.batch(archive, "-nosave").assertCode(0);
    assertForecast(expected, Table.read(output));
  }

  @Test
  public void learners() throws Exception {
    Node.Output data = BaseNodes.csvReader(workflow, SUNSPOTS).output(0);
    for (Kind kind : Kind.SERIES_LEARNERS) {
      String method = kind == Kind.AR ? "exact" : kind.name().toLowerCase(Locale.ROOT);
      JsonNode expected = onSunspots("fit", "--method=" + method, "--horizon=24");
      Node learner = workflow.add(kind, data).set("column", ACTIVITY);
      assertForecast(
          expected,
          workflow.add(Kind.FORECASTER, learner.output(0)).set("horizon", 24).execute().table(0));
      assertEquals(
          expected.get("sigma2").asDouble(),
          learner.table("Summary").numbers("Residual variance")[0],
          0);
    }
  }

  @Test
  public void learnersWithOtherSettings() throws Exception {
    assertSameFit(
        Kind.AR,
        "--criterion=aic --max-order=7 --difference=1 --season=11 --drift",
        "selection",
        "AIC",
        "maxOrder",
        7,
        "differences",
        1,
        "season",
        11,
        "drift",
        true);
    assertSameFit(
        Kind.ROLLAGE,
        "--method=rollage --rule=paper --max-order=15 --zero-mean",
        "band",
        "PAPER",
        "maxOrder",
        15,
        "removeMean",
        false);
    assertSameFit(
        Kind.LSAR,
        "--method=lsar --order=3 --sample-fraction=0.3 --sampling=uniform --seed=5",
        "selection",
        "FIXED",
        "order",
        3,
        "sampleSizeMode",
        "FRACTION",
        "sampleFraction",
        0.3,
        "sampling",
        "UNIFORM",
        "seed",
        5L);
    assertSameFit(
        Kind.ARMA,
        "--method=arma --order=2 --max-ma-order=1 --long-order=15 --no-refine",
        "selection",
        "FIXED",
        "order",
        2,
        "maxMaOrder",
        1,
        "longSelection",
        "FIXED",
        "longOrder",
        15,
        "refine",
        false);
    assertSameFit(
        Kind.AMAR,
        "--method=amar --order=12 --threshold=0.2",
        "selection",
        "THRESHOLD",
        "orderSelection",
        "FIXED",
        "maxOrder",
        12,
        "threshold",
        0.2);
  }

  private void assertSameFit(Kind kind, String flags, Object... settings) throws Exception {
    Node learner = sunspotsInto(kind).set("column", ACTIVITY).set(settings);
    assertForecast(
        onSunspots("fit", (flags + " --horizon=24").split(" ", -1)),
        workflow.add(Kind.FORECASTER, learner.output(0)).set("horizon", 24).execute().table(0));
  }

  @Test
  public void autoForecastSeasonalArimaAndTheirBacktests() throws Exception {
    Node.Output data = BaseNodes.csvReader(workflow, SALES).output(0);
    for (Kind kind : List.of(Kind.AUTO, Kind.SARIMA)) {
      String method = "--method=" + kind.name().toLowerCase(Locale.ROOT);
      Node.Output model = kind.model(workflow.add(kind, data).execute());
      Node forecaster =
          kind == Kind.AUTO
              ? model.node()
              : workflow.add(Kind.FORECASTER, model).set("horizon", 12);
      assertColumns(
          onSales("fit", method, "--horizon=12"),
          forecaster,
          "Forecast",
          "Lower bound",
          "Upper bound");
      Node backtest = workflow.add(Kind.BACKTEST, model, data).set("origins", 2);
      assertColumns(
          onSales("backtest", method, "--horizon=12", "--origins=2"),
          backtest,
          "MASE",
          "RMSE",
          "Coverage");
    }
  }

  @Test
  public void settingsMeanWhatTheirFlagsMean() throws Exception {
    Node.Output data = BaseNodes.csvReader(workflow, SALES).output(0);
    Node learner =
        workflow
            .add(Kind.SARIMA, data)
            .set(
                "selection",
                "FIXED",
                "order",
                1,
                "maOrder",
                0,
                "seasonalDifferences",
                1,
                "seasonalMaOrder",
                1,
                "period",
                12,
                "log",
                true);
    Node backtest =
        workflow
            .add(Kind.BACKTEST, learner.output(0), data)
            .set("horizon", 3, "origins", 4, "originStep", 2, "level", 80.0, "refit", false);
    String flags =
        "--method=sarima --order=1 --difference=1 --ma-order=0 --seasonal=0,1,1 --period=12 --log --horizon=3 --origins=4 --origin-step=2 --level=0.8 --no-refit";
    assertColumns(onSales("backtest", flags.split(" ", -1)), backtest, "MASE", "Coverage");
    Node resample =
        workflow
            .add(Kind.RESAMPLE, data)
            .set(
                "groupColumn",
                "store",
                "moreGroupColumns",
                new String[] {"item"},
                "unit",
                "QUARTERS",
                "aggregate",
                "SUM");
    assertColumns(onSales("resample", "--step=1q", "--aggregate=sum"), resample, "sales");
  }

  /** The main table of a command, as KNIME's CSV Reader reads it. */
  private Table onSales(String command, String... options) throws Exception {
    Path file = Project.newFolder().resolve("result.csv");
    Stream<String> start =
        Stream.of(command, SALES.toString(), "--group=store,item", "--output=" + file);
    Project.commandLine(Stream.concat(start, Stream.of(options)).toArray(String[]::new));
    return BaseNodes.csvReader(workflow, file).execute().table(0);
  }

  private static void assertColumns(Table expected, Node node, String... columns) throws Exception {
    Table actual = node.execute().table(0);
    assertEquals(expected.texts("item"), actual.texts("item"));
    for (String column : columns) {
      assertArrayEquals(column, expected.numbers(column), actual.numbers(column), 0);
    }
  }

  @Test
  public void autocorrelation() throws Exception {
    Table lags = sunspotsInto(Kind.AUTOCORRELATION).set("column", ACTIVITY).execute().table(0);
    assertNumbers(onSunspots("pacf").get("pacf"), present(lags.numbers("PACF")));
  }

  @Test
  public void leverageScores() throws Exception {
    Node node = sunspotsInto(Kind.LEVERAGE).set("column", ACTIVITY, "order", 9);
    assertNumbers(
        onSunspots("leverage", "--order=9").get("leverage"),
        present(node.execute().table(0).numbers("Leverage")));
  }

  @Test
  public void anomalies() throws Exception {
    Node node = sunspotsInto(Kind.ANOMALY).set("column", ACTIVITY);
    assertNumbers(
        onSunspots("anomalies").get("score"),
        node.execute().table("Rows").numbers("Anomaly score"));
    JsonNode events = onSunspots("anomalies", "--false-events=20").get("events");
    assertFalse(events.isEmpty());
    assertArrayEquals(
        events.findValues("severity").stream().mapToDouble(JsonNode::asDouble).toArray(),
        node.set("falseEvents", 20.0).execute().table("Events").numbers("Severity"),
        0);
  }

  @Test
  public void regression() throws Exception {
    JsonNode expected = Project.commandLine("regress", SUNSPOTS.toString(), "--target=" + ACTIVITY);
    Table terms = sunspotsInto(Kind.REGRESSION).set("target", ACTIVITY).execute().table(1);
    assertNumbers(expected.get("coefficients"), terms.where("Term", "YEAR").numbers("Coefficient"));
  }

  static void assertForecast(JsonNode expected, Table actual) {
    assertNumbers(expected.at("/forecast/mean"), actual.numbers("Forecast"));
    assertNumbers(expected.at("/forecast/median"), actual.numbers("Median"));
    assertNumbers(expected.at("/forecast/lower"), actual.numbers("Lower bound"));
    assertNumbers(expected.at("/forecast/upper"), actual.numbers("Upper bound"));
  }

  private static void assertNumbers(JsonNode expected, double[] actual) {
    assertFalse(expected.isEmpty());
    assertArrayEquals(
        IntStream.range(0, expected.size()).mapToDouble(i -> expected.get(i).asDouble()).toArray(),
        actual,
        0);
  }

  private static double[] present(double[] numbers) {
    return Arrays.stream(numbers).filter(number -> !Double.isNaN(number)).toArray();
  }

  private Node sunspotsInto(Kind kind) throws Exception {
    return workflow.add(kind, BaseNodes.csvReader(workflow, SUNSPOTS).output(0));
  }

  private static JsonNode onSunspots(String command, String... options) throws Exception {
    Stream<String> start = Stream.of(command, SUNSPOTS.toString(), "--column=" + ACTIVITY);
    return Project.commandLine(Stream.concat(start, Stream.of(options)).toArray(String[]::new));
  }
}
