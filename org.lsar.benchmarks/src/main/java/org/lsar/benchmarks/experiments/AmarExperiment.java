package org.lsar.benchmarks.experiments;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lsar.core.Monitor;
import org.lsar.core.amar.Amar;
import org.lsar.core.series.Series;
import org.lsar.core.simulate.Simulator;

/** AMAR beside Tables 1 and 2 of its paper, and on long scales and white noise. */
final class AmarExperiment implements Experiment {
  /** A cell misses if it is worse than the paper's by more of the paper's standard errors. */
  static final double ALLOWED_EXCESS = 3;

  private static final int LONG_SERIES = 20_000;

  private record Variant(String name, boolean localSearch, UnaryOperator<Series> prepare) {}

  /** The paper's series have a known mean of 0, so the first variant is the one to compare. */
  private static final List<Variant> VARIANTS =
      List.of(
          new Variant("Mean 0, local search", true, Series::withZeroMean),
          new Variant("Mean 0, no local search", false, Series::withZeroMean),
          new Variant("Mean estimated, local search", true, UnaryOperator.identity()),
          new Variant("Mean estimated, no local search", false, UnaryOperator.identity()));

  private record Cell(int model, int length, int measure, double ours) {
    double paper() {
      return AmarPaper.mean(model, length, measure);
    }

    double excess() {
      return AmarPaper.excess(model, length, measure, ours);
    }
  }

  @Override
  public void run(PrintStream out, boolean quick) {
    int runs = quick ? 10 : 1000;
    Map<String, List<Cell>> results = new LinkedHashMap<>();
    VARIANTS.forEach(variant -> results.put(variant.name(), cells(variant, runs)));
    out.println(VARIANTS.get(0).name() + ", " + runs + " runs; the paper's figures in brackets:\n");
    printCells(out, results.values().iterator().next());
    out.println("Each measure as a share of the paper's, averaged over models and lengths:\n");
    printVariants(out, results);
    out.println("Cells that are worse than the paper's by over three of its standard errors:\n");
    printMisses(out, results);
    out.println("Default options:\n");
    printRecovery(out, runs / 5);
  }

  private static List<Cell> cells(Variant variant, int runs) {
    Amar amar = Amar.withDefaultOrders().withLocalSearch(variant.localSearch());
    List<Cell> cells = new ArrayList<>();
    for (int model = 1; model <= AmarPaper.MODELS; model++) {
      for (int length : AmarPaper.LENGTHS) {
        double[] means = AmarScores.means(amar, variant.prepare(), model, length, runs);
        for (int measure = 0; measure < means.length; measure++) {
          cells.add(new Cell(model, length, measure, means[measure]));
        }
      }
    }
    return cells;
  }

  private static MarkdownTable withMeasures(PrintStream out, String... first) {
    return new MarkdownTable(
        out, Stream.concat(Stream.of(first), AmarScores.MEASURES.stream()).toArray(String[]::new));
  }

  private static void printCells(PrintStream out, List<Cell> cells) {
    MarkdownTable table = withMeasures(out, "Model", "n");
    int measures = AmarScores.MEASURES.size();
    for (int first = 0; first < cells.size(); first += measures) {
      List<Object> row = new ArrayList<>();
      row.add("M" + cells.get(first).model());
      row.add(cells.get(first).length());
      for (Cell cell : cells.subList(first, first + measures)) {
        row.add(
            MarkdownTable.number(cell.ours()) + " (" + MarkdownTable.number(cell.paper()) + ")");
      }
      table.row(row.toArray());
    }
    table.end();
  }

  private static void printVariants(PrintStream out, Map<String, List<Cell>> results) {
    MarkdownTable table = withMeasures(out, "Variant", "Cells better", "Cells missed");
    results.forEach(
        (name, cells) -> {
          List<Object> row = new ArrayList<>();
          row.add(name);
          row.add(cells.stream().filter(cell -> cell.excess() < 0).count() + " of " + cells.size());
          row.add(cells.stream().filter(cell -> cell.excess() > ALLOWED_EXCESS).count());
          row.addAll(
              cells.stream()
                  .collect(
                      Collectors.groupingBy(
                          Cell::measure,
                          TreeMap::new,
                          Collectors.averagingDouble(cell -> cell.ours() / cell.paper())))
                  .values());
          table.row(row.toArray());
        });
    table.end();
  }

  private static void printMisses(PrintStream out, Map<String, List<Cell>> results) {
    MarkdownTable table =
        new MarkdownTable(
            out, "Variant", "Model", "n", "Measure", "Ours", "Paper", "Standard errors");
    results.forEach(
        (name, cells) -> {
          for (Cell cell : cells) {
            if (cell.excess() > ALLOWED_EXCESS) {
              String measure = AmarScores.MEASURES.get(cell.measure());
              table.row(
                  name,
                  "M" + cell.model(),
                  cell.length(),
                  measure,
                  cell.ours(),
                  cell.paper(),
                  cell.excess());
            }
          }
        });
    table.end();
  }

  private static void printRecovery(PrintStream out, int runs) {
    MarkdownTable table =
        new MarkdownTable(out, "Series", "n", "Runs", "Exact scales", "Each within 2 lags");
    int[] scales = {1, 40};
    Simulator twoScales = Simulator.multiscale(scales, new double[] {0.49, 0.49});
    recover(table, "Scales 1 and 40", twoScales, scales, LONG_SERIES, runs);
    recover(table, "The same plus 100", twoScales.withMean(100), scales, LONG_SERIES, runs);
    for (int length : List.of(100, 1000, LONG_SERIES)) {
      recover(table, "White noise", Simulator.ar(), new int[0], length, 5 * runs);
    }
    table.end();
  }

  private static void recover(
      MarkdownTable table, String name, Simulator truth, int[] scales, int length, int runs) {
    double exact = 0;
    double near = 0;
    for (int seed = 1; seed <= runs; seed++) {
      Series series = Series.of(truth.withSeed(seed).generate(length));
      int[] found = Amar.withDefaultOrders().fit(series, Monitor.NONE).scales();
      exact += Arrays.equals(found, scales) ? 1 : 0;
      near += found.length == scales.length && AmarScores.hausdorff(found, scales) <= 2 ? 1 : 0;
    }
    table.row(
        name,
        length,
        runs,
        MarkdownTable.percent(exact / runs),
        MarkdownTable.percent(near / runs));
  }
}
