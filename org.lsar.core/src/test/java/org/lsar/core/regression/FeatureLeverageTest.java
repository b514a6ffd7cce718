package org.lsar.core.regression;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.Test;
import org.lsar.core.BadInputException;
import org.lsar.core.Monitor;
import org.lsar.core.series.Values;

/** Exact scores against an SVD, and approximate ones against the exact. */
public class FeatureLeverageTest {
  private static final FeatureLeverage EXACT = FeatureLeverage.withMethod(ScoreMethod.EXACT);
  private static final List<ScoreMethod> FAST =
      List.of(ScoreMethod.BFAST, ScoreMethod.GFAST, ScoreMethod.HADAMARD);

  @Test
  public void exactScoresMatchAnSvd() {
    TestTable spiked = TestTable.random(3000, 3, false, 1);
    spiked.x()[1][2000] = 1e6;
    TestTable sparse = TestTable.random(3000, 3, false, 2).mapped(x -> x > 2.5 ? x : 0, y -> y);
    for (TestTable table : List.of(spiked, sparse, TestTable.random(20_000, 5, true, 3))) {
      assertArrayEquals(table.naiveScores(true), table.scores(EXACT), 1e-11);
      assertArrayEquals(table.naiveScores(false), table.scores(EXACT.withIntercept(false)), 1e-11);
    }
  }

  @Test
  public void approximateScoresAreCloseInEveryRow() {
    for (ScoreMethod method : FAST) {
      for (boolean heavy : new boolean[] {false, true}) {
        TestTable table = TestTable.random(6000, 6, heavy, 4);
        FeatureLeverage leverage = FeatureLeverage.withMethod(method);
        double[] scores = table.scores(leverage);
        double error = largestRelativeError(table.scores(EXACT), scores);
        assertTrue(method + ": " + error, error > 1e-3 && error < 0.45);
        assertEquals(7, Arrays.stream(scores).sum(), 1e-9);
        assertTrue(Arrays.stream(scores).allMatch(score -> score > 0 && score <= 1));
        assertFalse(Arrays.equals(scores, table.scores(leverage.withSeed(2))));
        double[] finer = table.scores(leverage.withSketchRows(5000));
        assertTrue(largestRelativeError(table.scores(EXACT), finer) < 0.12);
      }
    }
  }

  /** Without random signs, the transform would put a constant column into a single row. */
  @Test
  public void theHadamardTransformSpreadsItsOwnRows() {
    TestTable table =
        TestTable.random(8192, 1, false, 5)
            .withColumn(row -> Integer.bitCount(row & 0x1403) % 2)
            .withColumn(row -> row == 5000 ? 1 : 0);
    double[] scores = table.scores(FeatureLeverage.withMethod(ScoreMethod.HADAMARD));
    double error = largestRelativeError(table.scores(EXACT), scores);
    assertTrue("" + error, error > 1e-3 && error < 0.2);
  }

  @Test
  public void moreProjectionsGiveBetterScores() {
    TestTable table = TestTable.random(2000, 60, true, 6);
    double[] exact = table.scores(EXACT);
    for (ScoreMethod method : FAST) {
      FeatureLeverage leverage = FeatureLeverage.withMethod(method);
      double few = largestRelativeError(exact, table.scores(leverage.withProjections(5)));
      double many = largestRelativeError(exact, table.scores(leverage.withProjections(50)));
      assertTrue(method + ": " + few + ", " + many, many < few / 2 && many < 1.5);
    }
  }

  @Test
  public void dependentColumnsChangeNoScore() {
    TestTable table = TestTable.random(2000, 2, false, 7);
    TestTable wider =
        table.withColumn(row -> 3).withColumn(row -> table.x()[0][row] - table.x()[1][row] / 3);
    for (ScoreMethod method : ScoreMethod.values()) {
      RowScores scores = FeatureLeverage.withMethod(method).compute(wider.features(), Monitor.NONE);
      assertEquals(3, scores.rank());
      assertArrayEquals(table.naiveScores(true), scores.byInputRow().copy(0, 2000), 1e-13);
      TestTable.assertMentions(scores.warnings().get(0), "constant", "x3");
      TestTable.assertMentions(scores.warnings().get(1), "combination", "x4");
    }
  }

  @Test
  public void scoresStayWithTheirRows() {
    TestTable table = TestTable.random(5000, 2, false, 8);
    IntPredicate complete = row -> row % 7 != 0 && (row < 1000 || row > 2100);
    IntStream.range(0, 5000)
        .filter(complete.negate())
        .forEach(row -> table.x()[row % 2][row] = Double.NaN);
    double[] expected = table.rows(complete).naiveScores(true);
    for (ScoreMethod method : ScoreMethod.values()) {
      double[] scores = table.scores(FeatureLeverage.withMethod(method));
      assertTrue(
          IntStream.range(0, 5000)
              .allMatch(row -> Double.isNaN(scores[row]) != complete.test(row)));
      double[] present = Arrays.stream(scores).filter(Double::isFinite).toArray();
      assertEquals(
          0, largestRelativeError(expected, present), method == ScoreMethod.EXACT ? 1e-10 : 0.4);
    }
  }

  @Test
  public void unitsAndOffsetsChangeNoScore() {
    TestTable table = TestTable.random(1500, 3, false, 9);
    for (ScoreMethod method : ScoreMethod.values()) {
      FeatureLeverage leverage = FeatureLeverage.withMethod(method);
      double[] expected = table.scores(leverage);
      for (double scale : new double[] {1e-300, 1e-100, 1e100, 3e307}) {
        assertArrayEquals(expected, table.mapped(x -> x * scale, y -> y).scores(leverage), 1e-14);
      }
      assertArrayEquals(expected, table.mapped(x -> x + 1e9, y -> y).scores(leverage), 1e-8);
    }
  }

  @Test
  public void aTableTooLongForTheHeapIsRefusedUnread() {
    Values endless =
        new Values() {
          @Override
          public long size() {
            return Runtime.getRuntime().maxMemory() / Double.BYTES;
          }

          @Override
          public void read(long from, double[] into, int offset, int count) {
            throw new AssertionError("The table was read.");
          }
        };
    Features features = Features.of(List.of("x"), List.of(endless));
    Regression slev = Regression.withEstimator(Estimator.SLEV);
    TestTable.assertMentions(
        assertThrows(BadInputException.class, () -> EXACT.compute(features, Monitor.NONE))
            .getMessage(),
        "Use fewer rows");
    TestTable.assertMentions(
        assertThrows(BadInputException.class, () -> slev.fit(features, "y", endless, Monitor.NONE))
            .getMessage(),
        "or OLS");
  }

  private static double largestRelativeError(double[] exact, double[] scores) {
    return IntStream.range(0, exact.length)
        .mapToDouble(row -> Math.abs(scores[row] / exact[row] - 1))
        .max()
        .orElseThrow();
  }
}
