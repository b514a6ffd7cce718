package org.lsar.core.lsar;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;
import static org.lsar.core.testing.Closeness.assertRefused;
import static org.lsar.core.testing.Closeness.assertWarns;

import java.util.Arrays;
import java.util.stream.LongStream;
import org.junit.Test;
import org.lsar.core.Monitor;
import org.lsar.core.ar.Ar;
import org.lsar.core.model.BandRule;
import org.lsar.core.model.Estimate;
import org.lsar.core.series.Series;
import org.lsar.core.simulate.RandomCoefficients;
import org.lsar.core.simulate.Simulator;
import org.lsar.core.testing.HardSeries;
import org.lsar.core.testing.LagMatrixQr;

public class LsarTest {
  private static final Series AR3 = Series.of(HardSeries.plain(30_000, 1));

  private static long timesFound(BandRule rule) {
    return LongStream.range(0, 20)
        .filter(
            seed -> {
              double[] values =
                  Simulator.ar(RandomCoefficients.ar(20, seed)).withSeed(seed).generate(60_000);
              Lsar lsar = Lsar.withMaxOrder(60).withRule(rule).withSeed(seed);
              return lsar.fit(Series.of(values), Monitor.NONE).model().order() == 20;
            })
        .count();
  }

  @Test
  public void theDefaultRuleFindsTheOrderWhereThePapersOvershoots() {
    assertTrue(timesFound(BandRule.WIDENED) >= 18);
    assertTrue(timesFound(BandRule.PAPER) <= 8);
  }

  @Test
  public void everySchemeIsUnbiasedAndItsErrorsAreItsScatter() {
    double exact = Ar.withOrder(3).fit(AR3, Monitor.NONE).model().ar()[1];
    for (Scheme scheme : Scheme.values()) {
      Lsar lsar =
          Lsar.withOrder(3).withSampling(Sampling.DEFAULT.withCount(300).withScheme(scheme));
      double[] standardised =
          HardSeries.of(
              150,
              seed -> {
                Estimate estimate = lsar.withSeed(seed).fit(AR3, Monitor.NONE).estimate();
                return (estimate.model().ar()[1] - exact) / estimate.standardErrors()[1];
              });
      assertEquals(0, Arrays.stream(standardised).average().orElseThrow(), 0.25);
      assertEquals(1, Arrays.stream(standardised).map(z -> z * z).average().orElseThrow(), 0.35);
    }
  }

  @Test
  public void sigma2IsThatOfAllRows() {
    double exact = Ar.withOrder(3).fit(AR3, Monitor.NONE).model().sigma2();
    double sampled = Lsar.withOrder(3).fit(AR3, Monitor.NONE).model().sigma2();
    assertTrue(sampled > exact && sampled < 1.01 * exact);
  }

  @Test
  public void aSampleOfAllRowsIsTheExactFit() {
    LsarFit fit =
        Lsar.withMaxOrder(10).withSampling(Sampling.DEFAULT.withFraction(1)).fit(AR3, Monitor.NONE);
    assertTrue(fit.usedAllRows());
    assertArrayEquals(Ar.withMaxOrder(10).fit(AR3, Monitor.NONE).model().ar(), fit.model().ar(), 0);
  }

  @Test
  public void sampleSizes() {
    assertEquals(2000, Sampling.DEFAULT.size(1, 50, 100_000));
    assertEquals(4000, Sampling.DEFAULT.size(1, 200, 100_000));
    assertEquals(20_000, Sampling.DEFAULT.size(1, 200, 20_000_000));
    assertEquals(300, Sampling.DEFAULT.size(1, 20, 300));
    assertEquals(500, Sampling.DEFAULT.withFraction(0.005).size(1, 20, 100_000));
    // 10 ln(100 / 0.1) / 0.25 = 276.3
    assertEquals(277, Sampling.DEFAULT.withAccuracy(0.5, 0.1).size(10, 20, 100_000));
  }

  @Test
  public void theAccuracyThatIsAskedForIsMet() {
    double best = Ar.withOrder(10).fit(AR3, Monitor.NONE).model().sigma2();
    Lsar lsar = Lsar.withOrder(10).withSampling(Sampling.DEFAULT.withAccuracy(0.2, 0.05));
    for (int seed = 0; seed < 10; seed++) {
      LsarFit fit = lsar.withSeed(seed).fit(AR3, Monitor.NONE);
      assertFalse(fit.usedAllRows());
      assertTrue(Math.sqrt(fit.model().sigma2() / best) <= 1.2);
    }
  }

  @Test
  public void aSmallSampleIsRefusedFlaggedOrGivenFewerOrders() {
    Sampling small = Sampling.DEFAULT.withCount(100);
    assertRefused(
        () -> Lsar.withMaxOrder(60).withSampling(small).fit(AR3, Monitor.NONE), "122", "100");
    assertWarns(Lsar.withOrder(30).withSampling(small).fit(AR3, Monitor.NONE).warnings(), "noisy");
    assertEquals(
        10,
        Lsar.withDefaultOrders().withSampling(small).fit(AR3, Monitor.NONE).partials().maxLag());
  }

  @Test
  public void anIllConditionedSeriesIsFittedNearlyAsWellAsByQr() {
    double[] values = HardSeries.lowPass(30_000, 0.02);
    double sampled = Lsar.withOrder(20).fit(Series.of(values), Monitor.NONE).model().sigma2();
    assertEquals(1, sampled / new LagMatrixQr(values, 20).sigma2(20), 0.03);
  }
}
