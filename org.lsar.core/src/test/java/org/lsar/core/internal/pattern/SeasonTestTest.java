package org.lsar.core.internal.pattern;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.inference.OneWayAnova;
import org.junit.Test;
import org.lsar.core.testing.HardSeries;

public class SeasonTestTest {
  private static double anovaEvidence(double[] values, int period) {
    List<double[]> places =
        IntStream.range(0, period)
            .mapToObj(
                place ->
                    HardSeries.of(
                        values.length / period, season -> values[season * period + place]))
            .toList();
    return -Math.log(Math.max(1e-15, new OneWayAnova().anovaPValue(places)));
  }

  @Test
  public void inWhiteNoiseItDecidesAsAnAnalysisOfVarianceDoes() {
    Random random = new Random(1);
    int clear = 0;
    for (int trial = 0; trial < 300; trial++) {
      int period = 3 + random.nextInt(10);
      double[] pattern = random.doubles(period, 0, trial % 3 * 1.5 + 1e-9).toArray();
      double[] values =
          HardSeries.of(period * 20, t -> pattern[t % period] + random.nextGaussian());
      double expected = anovaEvidence(values, period);
      double evidence = new SeasonTest(values).evidence(period);
      assertTrue(
          evidence + " beside " + expected,
          (expected < 20 || evidence > 7) && (expected > 2 || evidence < 7));
      clear += expected >= 20 ? 1 : 0;
    }
    assertTrue(clear > 50);
  }

  @Test
  public void aRandomWalkPassesAboutAsSeldomAsTheLevelSays() {
    Random random = new Random(2);
    int passed = 0;
    for (int trial = 0; trial < 1000; trial++) {
      double[] values = HardSeries.of(96, t -> random.nextGaussian());
      Arrays.parallelPrefix(values, Double::sum);
      passed += new SeasonTest(values).evidence(12) > -Math.log(0.01) ? 1 : 0;
    }
    assertEquals(10, passed, 15);
  }

  @Test
  public void alternatingValuesAreASeasonAndNoAutocorrelation() {
    Random random = new Random(3);
    assertTrue(
        new SeasonTest(HardSeries.of(36, t -> 20 * (t % 2) + random.nextGaussian())).evidence(2)
            > 20);
  }
}
