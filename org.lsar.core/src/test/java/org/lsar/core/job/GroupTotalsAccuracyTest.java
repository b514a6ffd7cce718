package org.lsar.core.job;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.Test;
import org.lsar.core.Monitor;
import org.lsar.core.internal.runtime.Text;
import org.lsar.core.store.Method;
import org.lsar.core.table.Column;
import org.lsar.core.table.InputSpec;
import org.lsar.core.table.Output;
import org.lsar.core.table.Table;
import org.lsar.core.testing.SharedData;

/**
 * Scores the totals of two public hierarchies on their three test windows, against a separate
 * forecast of each series and each sum. {@code -Dearlier=3} takes the windows before those, on
 * which the weights were chosen.
 */
public class GroupTotalsAccuracyTest {
  private static final int WINDOWS = 3;
  private static final Planning TOTALS = new Planning(List.of(0.5), null, true, false, false);

  private static final class Scores {
    final DoubleSummaryStatistics mean = new DoubleSummaryStatistics();
    final DoubleSummaryStatistics median = new DoubleSummaryStatistics();
    final DoubleSummaryStatistics covered = new DoubleSummaryStatistics();

    void add(List<double[]> rows, double[] actual, int origin, int season) {
      double scale =
          IntStream.range(season, origin)
              .mapToDouble(t -> Math.abs(actual[t] - actual[t - season]))
              .average()
              .orElseThrow();
      for (int step = 0; step < rows.size() && scale > 0; step++) {
        double value = actual[origin + step];
        double[] row = rows.get(step);
        mean.accept(Math.abs(row[0] - value) / scale);
        median.accept(Math.abs(row[3] - value) / scale);
        covered.accept(row[1] <= value && value <= row[2] ? 1 : 0);
      }
    }

    @Override
    public String toString() {
      return Text.format(
          "MASE of the mean %.3f, of the median %.3f, covered %.1f%%",
          mean.getAverage(), median.getAverage(), 100 * covered.getAverage());
    }
  }

  @Test
  public void tourism() {
    check("h_tourism", 8, 4, 425);
  }

  @Test
  public void prescriptions() {
    check("h_pbs", 12, 12, 873);
  }

  private static void check(String name, int horizon, int season, int count) {
    List<String> lines = SharedData.lines("business/" + name + ".csv");
    List<String> header = List.of(lines.get(0).split(",", -1));
    int width = header.indexOf("date");
    Map<List<String>, DoubleStream.Builder> read = new LinkedHashMap<>();
    TreeSet<LocalDate> seen = new TreeSet<>();
    for (String line : lines.subList(1, lines.size())) {
      List<String> cells = List.of(line.split(",(?! )", -1));
      read.computeIfAbsent(cells.subList(0, width), key -> DoubleStream.builder())
          .add(Double.parseDouble(cells.get(width + 1)));
      seen.add(LocalDate.parse(cells.get(width)));
    }
    List<LocalDate> dates = List.copyOf(seen);
    Map<List<String>, double[]> groups = new LinkedHashMap<>();
    read.forEach((key, values) -> groups.put(key, values.build().toArray()));
    InputSpec spec =
        new InputSpec(
            List.of("y"),
            List.of(),
            header.subList(0, width).stream().map(Column::text).toList(),
            Hosts.DATED.timeColumn());
    // Of all series, of the sums alone, and of the grand total.
    List<Scores> ours = Stream.generate(Scores::new).limit(3).toList();
    List<Scores> apart = Stream.generate(Scores::new).limit(3).toList();
    for (int window = WINDOWS; window > 0; window--) {
      int origin = dates.size() - horizon * (window + Integer.getInteger("earlier", 0));
      ForecastJob job = new ForecastJob(horizon, 0.95);
      Result result = run(spec, groups, dates.subList(0, origin), job.withPlanning(TOTALS));
      GroupTotalsTest.assertAddsUp(result, width);
      Map<List<String>, List<double[]>> totals =
          rows(result.table(Output.TOTALS), width, "Quantile 0.5");
      assertEquals(count, totals.size());
      Map<List<String>, double[]> all = new LinkedHashMap<>();
      for (List<String> key : totals.keySet()) {
        double[] sum = new double[dates.size()];
        groups.forEach(
            (group, values) -> {
              if (GroupTotalsTest.holds(key, group)) {
                Arrays.setAll(sum, t -> sum[t] + values[t]);
              }
            });
        all.put(key, sum);
      }
      Map<List<String>, List<double[]>> separate =
          rows(
              run(spec, all, dates.subList(0, origin), job).table(Output.FORECAST),
              width,
              "Median");
      all.forEach(
          (key, actual) -> {
            int summed = Collections.frequency(key, "(all)");
            for (int kind = 0; kind <= (summed == width ? 2 : Math.min(1, summed)); kind++) {
              ours.get(kind).add(totals.get(key), actual, origin, season);
              apart.get(kind).add(separate.get(key), actual, origin, season);
            }
          });
    }
    for (int kind = 0; kind < 3; kind++) {
      String what = name + ", " + List.of("all levels", "sums", "grand total").get(kind);
      System.out.println(
          what + "\n  totals:   " + ours.get(kind) + "\n  separate: " + apart.get(kind));
    }
    assertTrue("means", ours.get(0).mean.getAverage() <= apart.get(0).mean.getAverage());
    assertTrue("medians", ours.get(0).median.getAverage() <= apart.get(0).median.getAverage());
    assertTrue(
        "means against medians", ours.get(0).mean.getAverage() <= apart.get(0).median.getAverage());
    assertTrue(
        "grand total",
        ours.get(2).mean.getAverage()
            <= 1.05 * Math.min(apart.get(2).mean.getAverage(), apart.get(2).median.getAverage()));
    assertEquals("coverage", 0.93, ours.get(1).covered.getAverage(), 0.05);
  }

  private static Result run(
      InputSpec spec, Map<List<String>, double[]> groups, List<LocalDate> dates, ForecastJob job) {
    Input input = new Input(spec);
    groups.forEach(
        (key, values) -> {
          for (int t = 0; t < dates.size(); t++) {
            input.add(key, dates.get(t), new double[] {values[t]});
          }
        });
    return new AutoForecastJob(Recipe.of(Method.AUTO), job).run(input, Monitor.NONE);
  }

  /** For each key, each step's mean, bounds and median. */
  private static Map<List<String>, List<double[]>> rows(Table table, int width, String median) {
    int[] columns =
        Stream.of("Forecast", "Lower bound", "Upper bound", median)
            .mapToInt(table::indexOf)
            .toArray();
    Map<List<String>, List<double[]>> rows = new LinkedHashMap<>();
    for (List<Object> row : Hosts.rows(table)) {
      rows.computeIfAbsent(
              row.subList(0, width).stream().map(String.class::cast).toList(),
              key -> new ArrayList<>())
          .add(Arrays.stream(columns).mapToDouble(column -> (Double) row.get(column)).toArray());
    }
    return rows;
  }
}
