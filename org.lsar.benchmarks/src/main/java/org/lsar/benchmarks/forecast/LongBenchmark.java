package org.lsar.benchmarks.forecast;

import java.io.IOException;
import java.io.PrintStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.lsar.benchmarks.experiments.MarkdownTable;
import org.lsar.core.BadInputException;
import org.lsar.core.Monitor;
import org.lsar.core.auto.AutoForecast;
import org.lsar.core.internal.prepare.Scan;
import org.lsar.core.internal.runtime.Parallel;
import org.lsar.core.model.Forecast;
import org.lsar.core.model.RowPredictor;
import org.lsar.core.series.Covariates;
import org.lsar.core.series.Series;
import org.lsar.core.series.Values;

/**
 * Scores Auto Forecast on long series. Each is fitted once, and then forecast from many later
 * origins with the coefficients fixed.
 */
public final class LongBenchmark {
  private static final int ETT_FITTED = 8640;
  private static final int ETT_FIRST_ORIGIN = 11_520;
  private static final int ETT_END = 14_400;
  private static final int[] ETT_HORIZONS = {96, 192, 336, 720};
  private static final List<Double> HOURS = List.of(24.0, 168.0);

  private static final int DAY = 48;
  private static final int WEEK = 7 * DAY;
  private static final List<Double> HALF_HOURS = List.of(1.0 * DAY, 1.0 * WEEK, 365.25 * DAY);
  private static final int TAYLOR_FITTED = 8 * WEEK;
  private static final int VICTORIA_FITTED = 731 * DAY;
  private static final ZoneId MELBOURNE = ZoneId.of("Australia/Melbourne");

  private static final double LEVEL = 0.95;
  private static final String LAST_WEEK = "last week's values";

  /** Hears each origin, with the model that has seen the rows before it. */
  @FunctionalInterface
  private interface Origins {
    void accept(int row, RowPredictor predictor);
  }

  private final MarkdownTable table;

  private LongBenchmark(PrintStream out) {
    table =
        new MarkdownTable(out, "Series", "Measure", "Ours", "Target", "Met", "Rival", "Its score");
  }

  /** Prints the table, from ETTh1.csv, ETTh2.csv, taylor.csv and vic_elec.csv in a folder. */
  public static void print(Path folder, PrintStream out) throws IOException {
    List<String[]> first = read(folder, "ETTh1");
    List<String[]> second = read(folder, "ETTh2");
    Series taylor = Series.of(column(read(folder, "taylor"), 1));
    List<String[]> rows = read(folder, "vic_elec");
    Series victoria = Series.of(column(rows, 1));
    Instant start = Instant.parse(rows.get(0)[0]);
    Covariates calendar =
        Covariates.NONE
            .withTimes(row -> LocalDateTime.ofInstant(start.plusSeconds(1800 * row), MELBOURNE))
            .with("holiday", Values.of(column(rows, 3)));
    Covariates weather = calendar.with("temperature", Values.of(column(rows, 2)));

    LongBenchmark benchmark = new LongBenchmark(out);
    benchmark.row("ETTh1", "MSE", meanSquaredError(first), 0.41, "PatchTST, as published", 0.418);
    benchmark.row("ETTh2", "MSE", meanSquaredError(second), 0.34, "PatchTST, as published", 0.342);
    benchmark.dayAhead("taylor", taylor, TAYLOR_FITTED, 1.2);
    benchmark.dayAhead("vic_elec", victoria, VICTORIA_FITTED, 4.8);
    benchmark.dayAhead(
        "vic_elec, calendar and holiday", victoria.withCovariates(calendar), VICTORIA_FITTED, 3.8);
    benchmark.dayAhead(
        "vic_elec, and temperature too", victoria.withCovariates(weather), VICTORIA_FITTED, 2.7);
    benchmark.table.end();
  }

  private void row(
      String name, String measure, double ours, double target, String rival, double theirs) {
    String score = new BigDecimal(ours, new MathContext(4)).toPlainString();
    table.row(name, measure, score, target, ours <= target ? "yes" : "no", rival, theirs);
  }

  private void dayAhead(String name, Series series, int fitted, double target) {
    double[] errors = percentageErrors(series, fitted);
    row(name, "MAPE", errors[0], target, LAST_WEEK, errors[1]);
  }

  /**
   * The MAPE of the medians from the start of each later day: ours, and that of last week's values.
   */
  static double[] percentageErrors(Series series, int fitted) {
    double[] values = series.values().copy(0, (int) series.values().size());
    int days = (values.length - fitted) / DAY;
    double[] errors = new double[2];
    List<Double> periods = HALF_HOURS.stream().filter(period -> 1.9 * period <= fitted).toList();
    walk(
        series,
        fitted,
        periods,
        (origin, predictor) -> {
          if ((origin - fitted) % DAY == 0 && origin + DAY <= values.length) {
            double[] ahead = forecast(predictor, DAY, series.covariates().from(origin)).median();
            for (int row = origin; row < origin + DAY; row++) {
              errors[0] += 100 * Math.abs(ahead[row - origin] / values[row] - 1) / (days * DAY);
              errors[1] += 100 * Math.abs(values[row - WEEK] / values[row] - 1) / (days * DAY);
            }
          }
        });
    return errors;
  }

  /** The mean over all columns and the four horizons. */
  private static double meanSquaredError(List<String[]> rows) {
    return Parallel.map(
            Monitor.NONE,
            rows.get(0).length - 1,
            index -> meanSquaredError(column(rows, index + 1)))
        .stream()
        .mapToDouble(Double::doubleValue)
        .average()
        .orElseThrow();
  }

  private static double meanSquaredError(double[] column) {
    double mean = Arrays.stream(column, 0, ETT_FITTED).sum() / ETT_FITTED;
    double squares = Arrays.stream(column, 0, ETT_FITTED).map(y -> (y - mean) * (y - mean)).sum();
    double deviation = Math.sqrt(squares / ETT_FITTED);
    double[] values = Arrays.stream(column, 0, ETT_END).map(y -> (y - mean) / deviation).toArray();
    double[] errors = new double[ETT_HORIZONS.length];
    walk(
        Series.of(values),
        ETT_FITTED,
        HOURS,
        (origin, predictor) -> {
          int steps =
              Arrays.stream(ETT_HORIZONS).filter(h -> origin + h <= ETT_END).max().orElse(0);
          if (origin >= ETT_FIRST_ORIGIN && steps > 0) {
            double[] ahead = forecast(predictor, steps, Covariates.NONE).mean();
            for (int i = 0; i < errors.length && ETT_HORIZONS[i] <= steps; i++) {
              double terms = (ETT_END - ETT_FIRST_ORIGIN - ETT_HORIZONS[i] + 1.0) * ETT_HORIZONS[i];
              for (int step = 0; step < ETT_HORIZONS[i]; step++) {
                errors[i] += Math.pow(ahead[step] - values[origin + step], 2) / terms;
              }
            }
          }
        });
    return Arrays.stream(errors).sum() / errors.length;
  }

  /** Fits the first rows, and then gives the model each later row after its origin is scored. */
  private static void walk(Series series, int fitted, List<Double> periods, Origins origins) {
    RowPredictor predictor =
        AutoForecast.withDefaults()
            .withPeriods(periods)
            .fit(series.slice(0, fitted), Monitor.NONE)
            .forecaster()
            .rowPredictor(true);
    List<Values> columns = new ArrayList<>(List.of(series.values()));
    columns.addAll(series.covariates().regressors());
    Scan.forEachRow(
        columns,
        fitted,
        Monitor.NONE,
        (row, index) -> {
          origins.accept((int) index, predictor);
          predictor.next(row, series.covariates().time(index));
        });
  }

  private static Forecast forecast(RowPredictor predictor, int steps, Covariates future) {
    return predictor.model().forecast(steps, LEVEL, future, Monitor.NONE).get(0);
  }

  private static List<String[]> read(Path folder, String name) throws IOException {
    Path file = folder.resolve(name + ".csv");
    if (!Files.exists(file)) {
      throw new BadInputException(
          file + " is absent. Name the folder of the sets with --data; see docs/accuracy.md.");
    }
    return Files.readAllLines(file).stream().skip(1).map(line -> line.split(",", -1)).toList();
  }

  private static double[] column(List<String[]> rows, int index) {
    return rows.stream().mapToDouble(cells -> Double.parseDouble(cells[index])).toArray();
  }
}
