package org.lsar.benchmarks.experiments;

import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lsar.core.Monitor;
import org.lsar.core.regression.Coefficient;
import org.lsar.core.regression.Estimator;
import org.lsar.core.regression.Regression;
import org.lsar.core.regression.RegressionFit;
import org.lsar.core.series.Values;

/**
 * The correct digits of OLS on NIST's Longley.dat and Filip.dat, which are read from the folder
 * that the system property {@code nist} names.
 */
final class NistRegressionExperiment implements Experiment {
  private static final int HEADER_LINES = 60;

  @Override
  public void run(PrintStream out, boolean quick) {
    String folder = System.getProperty("nist");
    if (folder == null) {
      out.println("Not run: pass -Dnist=FOLDER, a folder with NIST's Longley.dat and Filip.dat.\n");
      return;
    }
    MarkdownTable table =
        new MarkdownTable(out, "Data", "Coefficients", "Standard errors", "Warns of collinearity");
    for (String name : List.of("Longley", "Filip")) {
      try {
        addRow(table, name, Files.readAllLines(Path.of(folder, name + ".dat")));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    table.end();
  }

  private static void addRow(MarkdownTable table, String name, List<String> lines) {
    List<double[]> certified =
        numbers(
            lines.stream()
                .filter(line -> line.matches(" +B\\d+ .*"))
                .map(line -> line.replace('B', ' ')));
    List<double[]> rows =
        numbers(lines.stream().skip(HEADER_LINES).filter(line -> !line.isBlank()));
    boolean polynomial = rows.get(0).length < certified.size();
    double[][] columns = new double[certified.size() - 1][];
    Arrays.setAll(
        columns,
        i ->
            rows.stream()
                .mapToDouble(row -> polynomial ? Math.pow(row[1], i + 1) : row[i + 1])
                .toArray());
    Values target = Values.of(rows.stream().mapToDouble(row -> row[0]).toArray());
    RegressionFit fit =
        Regression.withEstimator(Estimator.OLS)
            .fit(SyntheticDesign.featuresOf(columns), "y", target, Monitor.NONE);
    List<Coefficient> terms = fit.coefficients(0.95);
    table.row(
        name,
        fewestDigits(terms.size(), i -> terms.get(i).estimate() / certified.get(i)[1]),
        fewestDigits(terms.size(), i -> terms.get(i).standardError() / certified.get(i)[2]),
        fit.warnings().isEmpty() ? "no" : "yes");
  }

  private static double fewestDigits(int count, IntToDoubleFunction ratios) {
    return -Math.log10(
        IntStream.range(0, count)
            .mapToDouble(ratios)
            .map(r -> Math.abs(r - 1))
            .max()
            .orElseThrow());
  }

  private static List<double[]> numbers(Stream<String> lines) {
    return lines
        .map(
            line ->
                Arrays.stream(line.strip().split(" +")).mapToDouble(Double::parseDouble).toArray())
        .toList();
  }
}
