package org.lsar.core.anomaly;

import static org.junit.Assert.assertEquals;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.Test;
import org.lsar.core.Monitor;
import org.lsar.core.internal.pattern.Statistics;
import org.lsar.core.simulate.Simulator;

/** The channels against their definitions. */
public class ChannelsTest {
  private static final double PHI = 0.8;
  private static final double[] AR = Simulator.ar(PHI).generate(100_000);

  @Test
  public void leverageIsTheMahalanobisDistanceOfTheProcess() {
    double[] scores = WindowLeverage.of(AR, 8, 1e-3, Monitor.NONE).scores(AR, Monitor.NONE);
    for (int first = 0; first < scores.length; first += 997) {
      double distance = (1 - PHI * PHI) * AR[first] * AR[first];
      for (int row = first + 1; row < first + 8; row++) {
        distance += Math.pow(AR[row] - PHI * AR[row - 1], 2);
      }
      // The fit leaves out the strangest windows, and so finds a little less variance.
      assertEquals(1.06, scores[first] / (distance / 8), 0.1);
    }
  }

  @Test
  public void rowsAreInterpolatedAsTheProcessWould() {
    double[] expected = Autoregression.of(AR, Monitor.NONE).interpolated(AR, Monitor.NONE);
    int last = AR.length - 1;
    assertEquals(PHI * AR[1], expected[0], 0.05);
    assertEquals(PHI * AR[last - 1], expected[last], 0.05);
    for (int row = 1; row < last; row += 997) {
      assertEquals(PHI / (1 + PHI * PHI) * (AR[row - 1] + AR[row + 1]), expected[row], 0.05);
    }
  }

  @Test
  public void neighboursAgreeWithAFullSearch() {
    double[] values = Arrays.copyOf(AR, 5000);
    double[] distances = Neighbours.distances(values, 16, Monitor.NONE);
    for (int i : new int[] {0, 17, 4095, 4096, distances.length - 1}) {
      double[] window = Arrays.copyOfRange(values, i, i + 16);
      double least =
          IntStream.range(0, distances.length)
              .filter(j -> Math.abs(j - i) >= 16)
              .mapToDouble(
                  j ->
                      Statistics.deviation(
                          Statistics.minus(window, Arrays.copyOfRange(values, j, j + 16))))
              .min()
              .orElseThrow();
      assertEquals(least * least, distances[i], 1e-9);
    }
  }

  @Test
  public void earlierNeighboursAgreeWithAFullSearch() {
    double[] distances = Neighbours.fromEarlier(Arrays.copyOf(AR, 3000), 8, 100);
    assertEquals(Double.NaN, distances[99], 0);
    for (int i : new int[] {100, 1000, distances.length - 1}) {
      double least =
          IntStream.rangeClosed(Math.max(0, i - 2047), i - 8)
              .mapToDouble(
                  j ->
                      IntStream.range(0, 8)
                          .mapToDouble(k -> Math.pow(AR[i + k] - AR[j + k], 2))
                          .sum())
              .min()
              .orElseThrow();
      assertEquals(least, distances[i], 1e-9);
    }
  }

  @Test
  public void aTailTellsTheChanceOfALightOrAHeavyLaw() {
    Random random = new Random(1);
    double[] light =
        IntStream.range(0, 1_000_000).mapToDouble(i -> random.nextExponential()).toArray();
    double[] heavy = Arrays.stream(light).map(value -> Math.exp(value / 2)).toArray();
    double once = Math.log(light.length);
    assertEquals(
        0, Tail.of(light, score -> 1e-9, Tail.Prior.TRUSTING).orElseThrow().logChance(once), 0.7);
    assertEquals(
        0,
        Tail.of(heavy, score -> 1e-9, Tail.Prior.TRUSTING)
            .orElseThrow()
            .logChance(Math.exp(once / 2)),
        0.7);
  }
}
