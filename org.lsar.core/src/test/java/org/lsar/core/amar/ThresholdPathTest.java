package org.lsar.core.amar;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotEquals;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.Test;
import org.lsar.core.Monitor;

public class ThresholdPathTest {
  private static double[] noisySteps(int order, long seed) {
    Random random = new Random(seed);
    double[] coefficients = new double[order];
    double level = random.nextGaussian();
    for (int i = 0; i < order; i++) {
      level = random.nextInt(8) == 0 ? random.nextGaussian() : level;
      coefficients[i] = level + 0.3 * random.nextGaussian();
    }
    return coefficients;
  }

  private static Set<List<Integer>> path(List<Interval> intervals, int maxScales) {
    return ThresholdPath.all(intervals, maxScales, Monitor.NONE).stream()
        .map(step -> NaiveAmar.list(step.scales))
        .collect(Collectors.toSet());
  }

  @Test
  public void pathHoldsWhatTheRecursionGivesForEveryThreshold() {
    for (int seed = 0; seed < 120; seed++) {
      double[] coefficients = noisySteps(1 + seed % 30, seed);
      int maxScales = 1 + seed % 11;
      assertEquals(
          "seed " + seed,
          NaiveAmar.path(NaiveAmar.intervals(coefficients), maxScales),
          path(Contrasts.of(coefficients, 1, Monitor.NONE), maxScales));
    }
  }

  @Test
  public void eachStepsThresholdReproducesIt() {
    for (int seed = 0; seed < 20; seed++) {
      double[] coefficients = noisySteps(40, seed);
      List<Interval> all = NaiveAmar.intervals(coefficients);
      List<Interval> pruned = Contrasts.of(coefficients, 1, Monitor.NONE);
      for (ThresholdPath.Step step : ThresholdPath.all(pruned, 10, Monitor.NONE)) {
        assertArrayEquals(step.scales, ThresholdPath.at(pruned, step.threshold).scales);
        assertEquals(
            NaiveAmar.detect(all, step.threshold * (1 + 1e-12)), NaiveAmar.list(step.scales));
      }
    }
  }

  @Test
  public void intervalsAboveOrder500AreTenThousandSeededOnes() {
    double[] coefficients = noisySteps(501, 1);
    List<Interval> drawn = Contrasts.of(coefficients, 7, Monitor.NONE);
    assertEquals(10_000, drawn.stream().filter(one -> one.last() <= 501).count());
    assertEquals(drawn, Contrasts.of(coefficients, 7, Monitor.NONE));
    assertNotEquals(drawn, Contrasts.of(coefficients, 8, Monitor.NONE));
    List<Interval> some = drawn.subList(0, 300);
    for (Interval interval : some) {
      Interval naive = NaiveAmar.strongestSplit(coefficients, interval.first(), interval.last());
      assertEquals(naive.split(), interval.split());
      assertEquals(naive.contrast(), interval.contrast(), 1e-10);
    }
    assertEquals(NaiveAmar.path(some, 10), path(some, 10));
  }

  @Test
  public void levelCoefficientsChangeAtTheirEnd() {
    List<Interval> intervals = Contrasts.of(new double[] {0.25, 0.25, 0.25}, 1, Monitor.NONE);
    assertArrayEquals(new int[] {3}, ThresholdPath.at(intervals, 0.1).scales);
  }
}
