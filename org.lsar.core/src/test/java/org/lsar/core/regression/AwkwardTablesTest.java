package org.lsar.core.regression;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.Test;
import org.junit.function.ThrowingRunnable;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;
import org.lsar.core.BadInputException;
import org.lsar.core.Monitor;
import org.lsar.core.series.Values;

/** What every estimator does with awkward tables, many threads and a user who cancels. */
@RunWith(Parameterized.class)
public class AwkwardTablesTest {
  private final Estimator estimator;
  private final Regression regression;
  private final TestTable table = TestTable.random(3000, 2, false, 1);

  public AwkwardTablesTest(Estimator estimator) {
    this.estimator = estimator;
    this.regression = Regression.withEstimator(estimator).withSampleSize(500);
  }

  @Parameterized.Parameters(name = "{0}")
  public static Estimator[] estimators() {
    return Estimator.values();
  }

  @Test
  public void rowsWithMissingValuesAreLeftOutAndCounted() {
    for (int row = 0; row < 3000; row += 10) {
      table.x()[1][row] = Double.NaN;
    }
    table.y()[1] = Double.NaN;
    RegressionFit fit = table.fit(regression);
    assertSameModel(table.rows(row -> row % 10 != 0 && row != 1).fit(regression), fit, 1e-12);
    assertEquals(2699, fit.observations());
    TestTable.assertMentions(fit.warnings().get(0), "301 of 3000 rows", "\"x2\"", "300");
  }

  @Test
  public void theFirstInfinityIsNamed() {
    table.x()[0][2500] = Double.POSITIVE_INFINITY;
    table.x()[0][1600] = Double.POSITIVE_INFINITY;
    table.x()[0][1500] = Double.NaN;
    table.y()[1500] = Double.NEGATIVE_INFINITY;
    assertRefused(() -> table.fit(regression), "-Infinity", "row 1501", "\"y\"");
    RegressionModel model = new RegressionModel("y", List.of("x1"), 0, new double[] {1});
    Features named = table.features().withRowNames(row -> "line " + (row + 2));
    assertRefused(() -> model.predict(named, Monitor.NONE), "Infinity", "line 1602", "\"x1\"");
    assertRefused(() -> model.predict(new double[] {Double.NEGATIVE_INFINITY}), "-Infinity");
  }

  @Test
  public void constantCopiedAndCollinearColumnsGetNoCoefficient() {
    double[][] x = table.x();
    TestTable wider =
        table
            .withColumn(row -> 0.1)
            .withColumn(row -> x[0][row])
            .withColumn(row -> 1e9 + 0.3 * x[0][row] - x[1][row]);
    RegressionFit fit = wider.fit(regression);
    double[] expected = Arrays.copyOf(table.fit(regression).model().coefficients(), 5);
    assertArrayEquals(expected, fit.model().coefficients(), 1e-12);
    assertEquals(3, fit.rank());
    assertTrue(Double.isNaN(fit.coefficients(0.95).get(4).standardError()));
    assertEquals(2, fit.warnings().size());
    TestTable.assertMentions(fit.warnings().get(0), "constant", "x3");
    TestTable.assertMentions(fit.warnings().get(1), "combination", "x4", "x5");
  }

  @Test
  public void aColumnAfterManyCopiesIsStillFitted() {
    TestTable copies = new TestTable(new double[][] {table.x()[0]}, table.y());
    for (int copy = 0; copy < 40; copy++) {
      copies = copies.withColumn(row -> table.x()[0][row]);
    }
    RegressionFit fit = copies.withColumn(row -> table.x()[1][row]).fit(regression);
    Coefficient expected = table.fit(regression).coefficients(0.95).get(2);
    assertEquals(expected.estimate(), fit.model().coefficients()[41], 1e-12);
    assertEquals(expected.lower(), fit.coefficients(0.95).get(42).lower(), 1e-12);
    TestTable.assertMentions(fit.warnings().get(0), "and 35 more");
  }

  @Test
  public void aConstantTargetAndAnExactFitAreReported() {
    RegressionFit constant = table.mapped(x -> x, y -> 0.7).fit(regression);
    assertEquals(0.7, constant.model().predict(new double[] {3, 4}), 0);
    assertTrue(Double.isNaN(constant.rSquared()));
    TestTable.assertMentions(constant.warnings().get(0), "target is constant");
    RegressionFit exact = table.withColumn(row -> table.y()[row] / 3).fit(regression);
    assertArrayEquals(new double[] {0, 0, 3}, exact.model().coefficients(), 1e-12);
    TestTable.assertMentions(exact.warnings().get(0), "exactly");
  }

  @Test
  public void unitsAndOffsetsChangeNothing() {
    RegressionFit plain = table.fit(regression);
    Coefficient expected = plain.coefficients(0.95).get(1);
    for (double scale : new double[] {1e-100, 1e-6, 1e6, 1e100}) {
      Coefficient slope =
          table.mapped(x -> x * scale, y -> y / scale).fit(regression).coefficients(0.95).get(1);
      assertEquals(expected.estimate(), slope.estimate() * scale * scale, 1e-12);
      assertEquals(expected.standardError(), slope.standardError() * scale * scale, 1e-12);
    }
    RegressionFit moved = table.mapped(x -> x + 1e9, y -> y - 1e9).fit(regression);
    assertArrayEquals(plain.model().coefficients(), moved.model().coefficients(), 1e-7);
    assertEquals(List.of(), moved.warnings());
    for (double scale : new double[] {1e-200, 1e200}) {
      assertRefused(() -> table.mapped(x -> x * scale, y -> y / scale).fit(regression), "Rescale");
    }
  }

  @Test
  public void aSpikeOnTheLineDoesNoHarm() {
    table.x()[0][99] += 1e6;
    table.y()[99] += 1e6;
    assertArrayEquals(new double[] {1, 2}, table.fit(regression).model().coefficients(), 0.25);
  }

  @Test
  public void tooFewRowsAreRefusedWithTheNumberNeeded() {
    for (int rows : new int[] {0, 1, 3}) {
      assertRefused(
          () -> table.rows(row -> row < rows).fit(regression), "At least 4", "has " + rows);
    }
    assertEquals(3, table.rows(row -> row < 4).fit(regression).rank());
    assertRefused(() -> table.withColumn(row -> Double.NaN).fit(regression), "has 0", "\"x3\"");
    assertRefused(() -> table.mapped(x -> 0, y -> y).fit(regression.withIntercept(false)), "is 0");
    if (estimator != Estimator.OLS) {
      assertRefused(() -> table.fit(regression.withSampleSize(3)), "at least 4");
    }
  }

  @Test
  public void badColumnsAndOptionsAreRefused() {
    Values y = Values.of(table.y());
    assertRefused(() -> regression.fit(table.features(), "x1", y, Monitor.NONE), "also a feature");
    assertRefused(() -> new TestTable(table.x(), new double[5]).fit(regression), "equal length");
    assertRefused(() -> Features.of(List.of("a", "a"), List.of(y, y)), "name");
    assertRefused(() -> Features.of(List.of(), List.of()), "from 1 to 2000");
    assertRefused(() -> regression.withAlpha(1), "alpha");
    assertRefused(() -> new RegressionModel("y", List.of("a"), 0, new double[2]), "coefficient");
    RegressionModel model = new RegressionModel("y", List.of("a"), 0, new double[1]);
    assertRefused(() -> model.predict(table.features(), Monitor.NONE), "\"a\"");
  }

  @Test
  public void threadsChangeNothing() {
    TestTable longer = TestTable.random(40_000, 3, true, 2);
    for (ScoreMethod method : ScoreMethod.values()) {
      Regression options = regression.withScores(method);
      assertEquals(
          longer.fit(options, Monitor.NONE.withThreads(1)).coefficients(0.95),
          longer.fit(options, Monitor.NONE.withThreads(3)).coefficients(0.95));
    }
  }

  @Test
  public void progressRisesToOneAndCancellingStopsIt() {
    List<Double> heard = new ArrayList<>();
    table.fit(regression, recording(heard, 2));
    for (int i = 1; i < heard.size(); i++) {
      assertTrue(heard.toString(), heard.get(i) > heard.get(i - 1) - 1e-12);
    }
    assertEquals(1, heard.get(heard.size() - 1), 1e-12);
    assertThrows(
        CancellationException.class,
        () -> table.fit(regression, recording(new ArrayList<>(), 0.5)));
  }

  private static Monitor recording(List<Double> heard, double cancelAt) {
    return new Monitor() {
      @Override
      public boolean isCancelled() {
        return !heard.isEmpty() && heard.get(heard.size() - 1) >= cancelAt;
      }

      @Override
      public void progress(double fraction) {
        heard.add(fraction);
      }
    }.withThreads(1);
  }

  private static void assertSameModel(RegressionFit expected, RegressionFit fit, double tolerance) {
    assertEquals(expected.model().intercept(), fit.model().intercept(), tolerance);
    assertArrayEquals(expected.model().coefficients(), fit.model().coefficients(), tolerance);
  }

  private static void assertRefused(ThrowingRunnable work, String... parts) {
    TestTable.assertMentions(assertThrows(BadInputException.class, work).getMessage(), parts);
  }
}
