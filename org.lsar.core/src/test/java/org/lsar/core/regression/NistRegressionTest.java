package org.lsar.core.regression;

import static org.junit.Assert.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.Test;
import org.lsar.core.testing.SharedData;

/** Ordinary least squares against the certified values of NIST's reference data sets. */
public class NistRegressionTest {
  private static final Regression OLS = Regression.withEstimator(Estimator.OLS);
  private static final int HEADER_LINES = 60;

  @Test
  public void longleyHasTwelveDigits() {
    List<String> lines = SharedData.lines("nist/Longley.dat");
    RegressionFit fit = data(lines).fit(OLS);
    assertCertified(lines, fit, 1e-12);
    assertEquals(List.of(), fit.warnings());
  }

  @Test
  public void filipHasSixDigitsAndAWarning() {
    List<String> lines = SharedData.lines("nist/Filip.dat");
    TestTable table = data(lines);
    double[] x = table.x()[0];
    for (int power : IntStream.rangeClosed(2, 10).toArray()) {
      table = table.withColumn(row -> Math.pow(x[row], power));
    }
    RegressionFit fit = table.fit(OLS);
    assertCertified(lines, fit, 1e-6);
    TestTable.assertMentions(fit.warnings().get(0), "Nearly a combination", "x10");
  }

  private static TestTable data(List<String> lines) {
    List<String[]> rows = cells(lines.stream().skip(HEADER_LINES).filter(line -> !line.isBlank()));
    return new TestTable(
        IntStream.range(1, rows.get(0).length)
            .mapToObj(c -> column(rows, c))
            .toArray(double[][]::new),
        column(rows, 0));
  }

  private static void assertCertified(List<String> lines, RegressionFit fit, double tolerance) {
    List<String[]> certified = cells(lines.stream().filter(line -> line.matches(" +B\\d+ .*")));
    List<Coefficient> coefficients = fit.coefficients(0.95);
    assertEquals(certified.size(), coefficients.size());
    for (int term = 0; term < certified.size(); term++) {
      assertEquals(1, coefficients.get(term).estimate() / column(certified, 1)[term], tolerance);
      assertEquals(
          1, coefficients.get(term).standardError() / column(certified, 2)[term], tolerance);
    }
    assertEquals(1, fit.rSquared() / labelled(lines, "R-Squared"), tolerance);
    assertEquals(
        1, fit.residualStandardDeviation() / labelled(lines, "Standard Deviation"), tolerance);
  }

  private static double labelled(List<String> lines, String label) {
    return lines.stream()
        .filter(line -> line.matches(" +" + label + " +\\d.*"))
        .mapToDouble(line -> Double.parseDouble(line.replace(label, "")))
        .findFirst()
        .orElseThrow();
  }

  private static List<String[]> cells(Stream<String> lines) {
    return lines.map(line -> line.strip().split(" +")).toList();
  }

  private static double[] column(List<String[]> rows, int index) {
    return rows.stream().mapToDouble(row -> Double.parseDouble(row[index])).toArray();
  }
}
