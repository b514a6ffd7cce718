package org.lsar.core.chart;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.lsar.core.Monitor;
import org.lsar.core.amar.Amar;
import org.lsar.core.amvar.Amvar;
import org.lsar.core.anomaly.AnomalyDetector;
import org.lsar.core.ar.Ar;
import org.lsar.core.ar.Criterion;
import org.lsar.core.arma.Durbin;
import org.lsar.core.backtest.Backtest;
import org.lsar.core.job.AmvarJob;
import org.lsar.core.job.AnomalyJob;
import org.lsar.core.job.AutoForecastJob;
import org.lsar.core.job.AutocorrelationJob;
import org.lsar.core.job.BacktestJob;
import org.lsar.core.job.DiagnosticsJob;
import org.lsar.core.job.FittingJob;
import org.lsar.core.job.ForecastJob;
import org.lsar.core.job.Input;
import org.lsar.core.job.Job;
import org.lsar.core.job.LearnerJob;
import org.lsar.core.job.LeverageJob;
import org.lsar.core.job.ModelJob;
import org.lsar.core.job.PredictorJob;
import org.lsar.core.job.Recipe;
import org.lsar.core.job.RegressionJob;
import org.lsar.core.job.RegressionPredictorJob;
import org.lsar.core.job.Result;
import org.lsar.core.job.SimulationJob;
import org.lsar.core.leverage.Leverage;
import org.lsar.core.lsar.Lsar;
import org.lsar.core.pacf.Autocorrelation;
import org.lsar.core.regression.Estimator;
import org.lsar.core.regression.FeatureLeverage;
import org.lsar.core.regression.Regression;
import org.lsar.core.regression.ScoreMethod;
import org.lsar.core.rollage.Rollage;
import org.lsar.core.series.MissingPolicy;
import org.lsar.core.series.Preparation;
import org.lsar.core.series.Values;
import org.lsar.core.simulate.Simulator;
import org.lsar.core.store.Method;
import org.lsar.core.store.ModelSet;
import org.lsar.core.table.Column;
import org.lsar.core.table.ColumnType;
import org.lsar.core.table.InputSpec;
import org.lsar.core.testing.SharedData;

/**
 * Runs the job of every node and writes its view, for the browser tests in checks/views and for the
 * screenshots in docs/. It starts in the core's folder and takes the folder to write to.
 */
public final class Gallery {
  private static final Monitor NONE = Monitor.NONE;
  private static final Preparation AS_IS = Preparation.DEFAULT;
  private static final String MARKUP =
      "<img src=x onerror=window.ran=1></script><script>window.ran=1</script><!-- %s $1";

  private final Path folder;

  /** A table, which is fed to a job anew each time. */
  private record Data(
      InputSpec spec,
      int rows,
      IntFunction<Object> group,
      IntFunction<Object> time,
      IntFunction<double[]> values) {
    static Data of(String name, double[] values) {
      return of(List.of(name), values.length, row -> new double[] {values[row]});
    }

    static Data of(List<String> names, int rows, IntFunction<double[]> values) {
      return new Data(new InputSpec(names, null, null), rows, row -> null, row -> null, values);
    }

    Data timed(String name, ColumnType type, IntFunction<Object> times) {
      InputSpec with = new InputSpec(spec.values(), spec.group(), new Column(name, type));
      return new Data(with, rows, group, times, values);
    }

    Data grouped(String name, IntFunction<Object> groups) {
      InputSpec with = new InputSpec(spec.values(), new Column(name, ColumnType.TEXT), spec.time());
      return new Data(with, rows, groups, time, values);
    }

    <T> T feed(Function<Input, T> use) {
      try (Input input = new Input(spec)) {
        for (int row = 0; row < rows; row++) {
          input.add(group.apply(row), time.apply(row), values.apply(row));
        }
        return use.apply(input);
      }
    }
  }

  private Gallery(Path folder) {
    this.folder = folder;
  }

  public static void main(String[] arguments) throws IOException {
    Gallery gallery = new Gallery(Files.createDirectories(Path.of(arguments[0])));
    Files.writeString(gallery.folder.resolve("knime.html"), Page.forKnime());
    gallery.sunspots();
    gallery.electrocardiogram();
    gallery.simulated();
    gallery.regression();
    gallery.calendars();
    gallery.extremes();
    gallery.sales();
    gallery.anomalies();
  }

  private void sunspots() {
    Data data =
        Data.of("Sunspots", SharedData.lastColumn("sunspots_yearly.csv"))
            .timed("Year", ColumnType.INTEGER, row -> 1700 + row);
    show("autocorrelation", new AutocorrelationJob(Autocorrelation.withMaxLag(40), AS_IS), data);
    Ar byBic = Ar.withMaxOrder(30).withCriterion(Criterion.BIC);
    ModelSet model = learn("ar", new LearnerJob(byBic, AS_IS), data);
    write("forecast", new ForecastJob(24, 0.95).run(model, null, NONE).chart(NONE));
    show("predictor", new PredictorJob(PredictorJob.Start.AUTOMATIC), model, data);
    show("diagnostics", new DiagnosticsJob(0), model, data);
  }

  private void sales() {
    List<String[]> lines =
        SharedData.lines("store_sales.csv").stream()
            .skip(1)
            .map(line -> line.split(",", -1))
            .toList();
    Data stores =
        new Data(
            InputSpec.of("sales")
                .withGroup(Column.text("store"))
                .withGroup(Column.text("item"))
                .withTime(new Column("date", ColumnType.DATE)),
            lines.size(),
            row -> List.of(lines.get(row)[1], lines.get(row)[2]),
            row -> LocalDate.parse(lines.get(row)[0]),
            row -> new double[] {Double.parseDouble(lines.get(row)[3])});
    Recipe auto = Recipe.of(Method.AUTO);
    show("auto", new AutoForecastJob(auto, new ForecastJob(12, 0.95)), stores);
    show("backtest", new BacktestJob(auto, Backtest.withHorizon(12)), stores);
    Data one = Data.of("Sunspots", SharedData.lastColumn("sunspots_yearly.csv"));
    show("sarima", FittingJob.of(Recipe.of(Method.SARIMA)), one);

    // More groups than a page draws. Only the last has a surprise at its end, and the first fails.
    double[] noise = Simulator.ar(0.5).generate(2500 * 20);
    noise[noise.length - 1] += 100;
    Arrays.fill(noise, 0, 20, Double.NaN);
    Data many =
        Data.of("Load", noise).grouped("Meter", row -> row < 20 ? MARKUP : "Meter " + row / 20);
    show(
        "ranked",
        new BacktestJob(Recipe.of(Method.AR), Backtest.withHorizon(2).withOrigins(1)),
        many);
  }

  private void anomalies() {
    Job job = new AnomalyJob(AnomalyDetector.withDefaults(), 1);
    show("anomalies-ecg", job, Data.of("ECG", SharedData.lastColumn("ecg_108k.csv")));
    double[] many = Simulator.ar(0.5).generate(2_000_000);
    double[] few = Arrays.copyOf(many, 402);
    many[400_000] = -50;
    many[1_500_000] = 200;
    show("anomalies-long", job, load(many));
    few[50] = -20;
    few[300] = 200;
    show(
        "anomalies",
        job,
        load(few)
            .timed("Day", ColumnType.DATE, row -> LocalDate.of(2024, 1, 1).plusDays(row % 200))
            .grouped("Store", row -> List.of("North", MARKUP, "New").get(row / 200)));
  }

  private void electrocardiogram() {
    Data data = Data.of("ECG", SharedData.lastColumn("ecg_108k.csv"));
    ModelSet model = learn("lsar", new LearnerJob(Lsar.withMaxOrder(50), AS_IS), data);
    show("leverage", LeverageJob.ofLags(Leverage.withOrder(20), AS_IS), data);
    show("predictor-long", new PredictorJob(PredictorJob.Start.AUTOMATIC), model, data);
  }

  private void simulated() {
    Simulator ar = Simulator.ar(0.5, -0.2, 0.1, 0, 0, 0.15, 0, -0.1);
    write("simulator", new SimulationJob(ar, 1000).run(NONE).chart(NONE));
    show("rollage", new LearnerJob(Rollage.withMaxOrder(50), AS_IS), load(ar.generate(50_000)));
    Simulator arma = Simulator.arma(new double[] {1.2, -0.7, 0.2}, new double[] {0.6, 0.7});
    show("arma", new LearnerJob(Durbin.withOrders(3, 2), AS_IS), load(arma.generate(20_000)));
    Simulator scales = Simulator.multiscale(new int[] {1, 5, 22}, new double[] {0.2, -0.4, 0.9});
    double[] first = scales.generate(20_000);
    show("amar", new LearnerJob(Amar.withOrder(40), AS_IS), load(first));
    double[] second =
        Simulator.multiscale(new int[] {2, 10}, new double[] {0.5, 0.3})
            .withSeed(2)
            .generate(20_000);
    Data both =
        Data.of(
            List.of("Load", "Price"), first.length, row -> new double[] {first[row], second[row]});
    show("amvar", new AmvarJob(Amvar.withDefaultOrders(), AS_IS), both);
  }

  private static Data load(double[] values) {
    return Data.of("Load", values);
  }

  private void regression() {
    SplittableRandom random = new SplittableRandom(1);
    double[][] rows = new double[3000][];
    Arrays.setAll(
        rows,
        row -> {
          double[] x =
              IntStream.range(0, 5)
                  .mapToDouble(i -> random.nextGaussian() / Math.sqrt(0.02 + random.nextDouble()))
                  .toArray();
          x[4] = 50 + 2 * x[0] - 3 * x[1] + 0.8 * x[2] + 12 * random.nextGaussian();
          return x;
        });
    List<String> names = List.of("Temperature", "Price", "Advertising", "Rainfall", "Demand");
    Data features = Data.of(names.subList(0, 4), rows.length, row -> Arrays.copyOf(rows[row], 4));
    ModelSet model =
        learn(
            "regression",
            new RegressionJob(Regression.withEstimator(Estimator.SLEV).withSampleSize(500)),
            Data.of(names, rows.length, row -> rows[row]));
    show("regression-predictor", new RegressionPredictorJob(), model, features);
    show(
        "leverage-features",
        LeverageJob.ofFeatures(FeatureLeverage.withMethod(ScoreMethod.EXACT)),
        features);
  }

  private void calendars() {
    double[] noise = Simulator.ar(0.7).generate(60 * 120);
    IntToDoubleFunction sales =
        row ->
            500
                * Math.exp(
                    0.008 * (row % 120) + 0.2 * Math.sin(row * Math.PI / 6) + 0.03 * noise[row]);
    Data stores =
        Data.of(List.of("Sales"), noise.length, row -> new double[] {sales.applyAsDouble(row)})
            .timed("Month", ColumnType.DATE, row -> LocalDate.of(2015, 1, 31).plusMonths(row % 120))
            .grouped("Store", row -> "Store " + (1 + row / 120));
    Preparation seasonalLog = new Preparation(MissingPolicy.AUTO, true, 0, 12, true);
    forecast("groups", new LearnerJob(Ar.withOrder(2), seasonalLog), stores, 24);

    ZonedDateTime start = ZonedDateTime.parse("2024-03-21T00:00+01:00[Europe/Berlin]");
    Data hourly =
        Data.of(
                List.of("Load"),
                240,
                row -> new double[] {40 - 9 * Math.cos(row * Math.PI / 12) + noise[row]})
            .timed("Time", ColumnType.ZONED_DATE_TIME, start::plusHours);
    forecast("zoned", new LearnerJob(Ar.withOrder(26), AS_IS), hourly, 24);

    Data marked =
        Data.of(MARKUP, Arrays.copyOf(noise, 203))
            .timed(MARKUP + " t", ColumnType.LONG, row -> row + row / 100L)
            .grouped(MARKUP + " g", row -> MARKUP + row / 200);
    show("markup", LeverageJob.ofLags(Leverage.withOrder(2), AS_IS), marked);
    Data markedFeature =
        Data.of(List.of(MARKUP, "y"), 100, row -> new double[] {noise[row], noise[row + 1]});
    show(
        "markup-feature",
        new RegressionJob(Regression.withEstimator(Estimator.OLS)),
        markedFeature);
  }

  private void extremes() {
    double[] values = Simulator.ar(0.9).generate(10_000_000);
    values[7_654_320] = 99.5;
    Panel series = SeriesPanels.series("Vibration", Rows.numbered(), Values.of(values), NONE);
    write("spike", new Chart("Ten million rows").add(series).toJson());

    Ar ar = Ar.withDefaultOrders();
    double[] head = Arrays.copyOf(values, 200);
    forecast(
        "tiny",
        new LearnerJob(ar, AS_IS),
        load(Arrays.stream(head).map(y -> y * 1e-100).toArray()),
        10);
    forecast(
        "offset",
        new LearnerJob(ar, AS_IS),
        load(Arrays.stream(head).map(y -> y / 100 + 1e9).toArray()),
        1);
    Data constant = Data.of(List.of("Load"), 50, row -> new double[] {7});
    forecast("constant", new LearnerJob(ar, AS_IS), constant, 5);
    show("constant-arma", new LearnerJob(Durbin.withDefaultOrders(), AS_IS), constant);
  }

  private void forecast(String name, Job learner, Data data, int horizon) {
    ModelSet model = data.feed(input -> learner.run(input, NONE).models());
    write(name, new ForecastJob(horizon, 0.95).run(model, null, NONE).chart(NONE));
  }

  private ModelSet learn(String name, Job job, Data data) {
    return data.feed(
        input -> {
          Result result = job.run(input, NONE);
          write(name, result.chart(NONE));
          return result.models();
        });
  }

  private void show(String name, Job job, Data data) {
    write(name, data.feed(input -> job.run(input, NONE).chart(NONE)));
  }

  private void show(String name, ModelJob job, ModelSet model, Data data) {
    write(name, data.feed(input -> job.run(model, input, NONE).chart(NONE)));
  }

  private void write(String name, String json) {
    try {
      Files.writeString(folder.resolve(name + ".json"), json);
      Files.writeString(folder.resolve(name + ".html"), Page.report(json));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
