package org.lsar.core.internal.hierarchy;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.Test;
import org.lsar.core.Monitor;
import org.lsar.core.internal.hierarchy.Reconciliation.Part;
import org.lsar.core.internal.hierarchy.Reconciliation.Sum;

public class ReconciliationTest {
  private record Problem(List<Part> parts, List<Sum> sums) {
    /** Most cells of a table of three keys, whose sizes span so many powers of e. */
    static Problem random(long seed, double span, boolean floored) {
      Random random = new Random(seed);
      List<List<String>> keys =
          IntStream.range(0, 60)
              .filter(i -> random.nextDouble() < 0.8)
              .mapToObj(i -> List.of("a" + i % 3, "b" + i % 4, "c" + i % 5))
              .toList();
      double[] sizes = random.doubles(keys.size()).map(u -> Math.exp(span * u)).toArray();
      List<Part> parts =
          Arrays.stream(sizes)
              .mapToObj(size -> new Part(size * random.nextDouble(), size * size, floored))
              .toList();
      List<Sum> sums =
          Hierarchy.totals(List.of("a", "b", "c"), keys, Monitor.NONE).stream()
              .map(
                  total -> {
                    double size = Reconciliation.sum(sizes, total.members());
                    return new Sum(
                        total.members(), size * random.nextDouble() / 2, size * size / 100);
                  })
              .toList();
      return new Problem(parts, sums);
    }
  }

  @Test
  public void itIsTheDenseFormulaOfWeightedLeastSquares() {
    for (int seed = 0; seed < 20; seed++) {
      Problem problem = Problem.random(seed, seed / 2.0, false);
      int n = problem.parts.size();
      int all = n + problem.sums.size();
      RealMatrix summing = MatrixUtils.createRealMatrix(all, n);
      double[] base = new double[all];
      double[] precisions = new double[all];
      for (int row = 0; row < all; row++) {
        for (int member : row < n ? new int[] {row} : problem.sums.get(row - n).members()) {
          summing.setEntry(row, member, 1);
        }
        base[row] = row < n ? problem.parts.get(row).mean() : problem.sums.get(row - n).mean();
        precisions[row] =
            1
                / (row < n
                    ? problem.parts.get(row).variance()
                    : problem.sums.get(row - n).variance());
      }
      // (Sᵀ W⁻¹ S)⁻¹ Sᵀ W⁻¹ ŷ
      RealMatrix weighted =
          summing.transpose().multiply(MatrixUtils.createRealDiagonalMatrix(precisions));
      double[] expected =
          new LUDecomposition(weighted.multiply(summing), 0)
              .getSolver()
              .getInverse()
              .operate(weighted.operate(base));
      double[] found = Reconciliation.of(problem.parts, problem.sums);
      for (int i = 0; i < n; i++) {
        assertEquals(expected[i], found[i], 1e-7 * Math.sqrt(problem.parts.get(i).variance()));
      }
    }
  }

  @Test
  public void withFloorsItMeetsTheConditionsOfAnOptimum() {
    int held = 0;
    for (int seed = 0; seed < 50; seed++) {
      Problem problem = Problem.random(seed, seed / 10.0, true);
      double[] found = Reconciliation.of(problem.parts, problem.sums);
      double[] slopes = new double[found.length];
      Arrays.setAll(
          slopes, i -> (found[i] - problem.parts.get(i).mean()) / problem.parts.get(i).variance());
      for (Sum sum : problem.sums) {
        for (int member : sum.members()) {
          slopes[member] +=
              (Reconciliation.sum(found, sum.members()) - sum.mean()) / sum.variance();
        }
      }
      for (int i = 0; i < found.length; i++) {
        assertTrue(found[i] >= 0);
        assertEquals(0, found[i] > 0 ? slopes[i] : Math.min(0, slopes[i]), 1e-7);
        held += found[i] == 0 ? 1 : 0;
      }
    }
    assertTrue(held > 100);
  }

  @Test
  public void whatIsCertainStaysEvenIfCertainSumsContradictIt() {
    List<Part> parts =
        List.of(
            new Part(0, 0, true), new Part(5, 0, true), new Part(4, 1, true), new Part(4, 3, true));
    List<Sum> sums =
        List.of(
            new Sum(new int[] {0, 1}, 9, 0),
            new Sum(new int[] {2, 3}, 10, 0),
            new Sum(new int[] {0, 1, 2, 3}, 19, 0));
    assertArrayEquals(new double[] {0, 5, 5, 7}, Reconciliation.of(parts, sums), 1e-5);
  }
}
