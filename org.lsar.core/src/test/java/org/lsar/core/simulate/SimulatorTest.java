package org.lsar.core.simulate;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertTrue;
import static org.lsar.core.testing.Closeness.assertRefused;

import java.util.Arrays;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.Test;
import org.lsar.core.Monitor;
import org.lsar.core.model.Model;
import org.lsar.core.pacf.Autocorrelation;
import org.lsar.core.series.Series;
import org.lsar.core.testing.HardSeries;

public class SimulatorTest {
  private static final Simulator ARMA =
      Simulator.arma(new double[] {0.9, -0.2}, new double[] {0.5});

  /** R 4.2.2: 1 + sum(ARMAtoMA(c(0.9, -0.2), 0.5, 500)^2). */
  private static final double VARIANCE = 4.76190476190476;

  /** R 4.2.2: ARMAacf(c(0.9, -0.2), 0.5, 3). */
  @Test
  public void anArmaSeriesHasItsTheoreticalMoments() {
    double[] values = ARMA.withMean(10).withSigma(2).generate(200_000);
    assertEquals(10, StatUtils.mean(values), 0.07);
    assertEquals(4 * VARIANCE, StatUtils.variance(values), 0.4);
    double[] acf = Autocorrelation.withMaxLag(3).compute(Series.of(values), Monitor.NONE).acf();
    assertArrayEquals(new double[] {1, 0.8375, 0.55375, 0.330875}, acf, 0.01);
  }

  @Test
  public void theFirstValueIsAlreadyStationary() {
    double[] first = HardSeries.of(4000, seed -> ARMA.withSeed(seed).generate(1)[0]);
    assertEquals(VARIANCE, StatUtils.variance(first), 0.35);
  }

  @Test
  public void studentNoiseHasItsQuantiles() {
    for (double degrees : new double[] {1, 3}) {
      double[] values = Simulator.ar().withStudentT(degrees).generate(100_000);
      double bound = new TDistribution(degrees).inverseCumulativeProbability(0.975);
      assertEquals(5000, Arrays.stream(values).filter(y -> Math.abs(y) > bound).count(), 250);
    }
  }

  @Test
  public void theSeedAloneDecidesTheSeries() {
    assertArrayEquals(
        ARMA.withSeed(3).generate(50), Arrays.copyOf(ARMA.withSeed(3).generate(99), 50), 0);
    assertNotEquals(ARMA.withSeed(3).generate(1)[0], ARMA.withSeed(4).generate(1)[0], 0);
  }

  @Test
  public void randomCoefficientsAreStableAndOfTheirOrder() {
    for (int order = 1; order <= 200; order += 7) {
      double[] ar = RandomCoefficients.ar(order, order);
      Model model = Simulator.arma(ar, RandomCoefficients.ma(order, order)).model();
      assertTrue(model.isStationary() && model.isInvertible() && Math.abs(ar[order - 1]) >= 0.15);
    }
  }

  @Test
  public void scalesBecomeSteps() {
    Simulator amar = Simulator.multiscale(new int[] {1, 4}, new double[] {0.25, 0.5});
    assertArrayEquals(new double[] {0.375, 0.125, 0.125, 0.125}, amar.model().ar(), 0);
  }

  @Test
  public void anOverflowIsRefused() {
    assertRefused(() -> Simulator.ar(2).generate(5000), "stationary");
  }
}
