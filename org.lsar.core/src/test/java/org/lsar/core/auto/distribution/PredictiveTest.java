package org.lsar.core.auto.distribution;

import static org.junit.Assert.assertEquals;

import java.util.Random;
import org.apache.commons.math3.distribution.PascalDistribution;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.junit.Test;

public class PredictiveTest {
  private static final double[] SHARES = {0.025, 0.1, 0.5, 0.9, 0.975};

  @Test
  public void countsHaveTheQuantilesOfCommonsMath() {
    Random random = new Random(1);
    for (int trial = 0; trial < 200; trial++) {
      double mean = Math.exp(random.nextDouble(-3, 5));
      int size = 1 + random.nextInt(8);
      PascalDistribution binomial = new PascalDistribution(size, size / (size + mean));
      for (double share : SHARES) {
        assertEquals(
            binomial.inverseCumulativeProbability(share),
            Predictive.counts(mean, binomial.getNumericalVariance()).quantile(share),
            0);
        assertEquals(
            new PoissonDistribution(mean).inverseCumulativeProbability(share),
            Predictive.counts(mean, mean / 2).quantile(share),
            0);
      }
    }
  }

  @Test
  public void aGammaWhoseSpreadIsItsMeanIsExponential() {
    for (double share : SHARES) {
      assertEquals(-3e9 * Math.log(1 - share), Predictive.gamma(3e9, 9e18).quantile(share), 3e3);
    }
  }

  @Test
  public void aChanceOfZeroMovesTheMeanAndTheQuantiles() {
    Predictive uniform = Predictive.of(50, share -> 100 * share).orZero(0.2);
    assertEquals(40, uniform.mean(), 1e-12);
    assertEquals(0, uniform.quantile(0.19), 0);
    assertEquals(50, uniform.quantile(0.6), 1e-12);
  }
}
