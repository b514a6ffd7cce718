package org.lsar.benchmarks.anomalies;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.junit.Test;
import org.lsar.core.anomaly.AnomalyDetector;

/** The measures against a reference in NumPy, and small runs of the simulations. */
public class AnomalyBenchmarkTest {
  private static final int ROWS = 1000;

  private static BitSet labels() {
    BitSet labels = new BitSet();
    for (int[] run : new int[][] {{2, 6}, {300, 340}, {352, 360}, {700, 703}, {990, 1000}}) {
      labels.set(run[0], run[1]);
    }
    return labels;
  }

  @Test
  public void vusPrAgreesWithTheReference() {
    BitSet labels = labels();
    double[] scores =
        IntStream.range(0, ROWS)
            .mapToDouble(i -> (i * 7919 % 101) / 100.0 + (labels.get(i) && i % 3 > 0 ? 0.6 : 0))
            .toArray();
    assertEquals(0.5029128998424289, Measures.vusPr(scores, labels, 0), 1e-12);
    assertEquals(0.5130777358046908, Measures.vusPr(scores, labels, 7), 1e-12);
    assertEquals(0.5548349531810496, Measures.vusPr(scores, labels, 40), 1e-12);
  }

  @Test
  public void nabAgreesWithTheReference() {
    BitSet alarms = new BitSet();
    IntStream.of(3, 100, 200, 320, 330, 345, 365, 600, 995).forEach(alarms::set);
    assertEquals(37.247045245620875, Measures.nab(alarms, labels(), ROWS).score(), 1e-10);
  }

  @Test
  public void aHitLiesWithin100RowsAndAfterTheTraining() {
    BitSet labels = new BitSet();
    labels.set(500, 510);
    double[] scores = new double[ROWS];
    scores[10] = 9;
    scores[609] = 1;
    assertTrue(Measures.ucrHit(scores, labels, 11));
    assertFalse(Measures.ucrHit(scores, labels, 10));
    scores[610] = 2;
    assertFalse(Measures.ucrHit(scores, labels, 11));
  }

  @Test
  public void cleanSeriesRarelyGetAnEvent() {
    double all = 0;
    for (Simulated.Clean kind : Simulated.Clean.values()) {
      double share = 0;
      for (int rows : new int[] {60, 200, 1000, 3000}) {
        share +=
            Simulated.falseShare(AnomalyDetector.withDefaults(), kind, rows, rows < 1000 ? 100 : 25)
                / 4;
      }
      assertTrue(kind + " " + share, share <= 0.1);
      all += share / Simulated.Clean.values().length;
    }
    assertTrue("all " + all, all <= 0.05);
  }

  @Test
  public void plantedAnomaliesAreFlaggedAndRankFirst() {
    assertTrue(Simulated.power(400) >= 0.8);
    assertTrue(Simulated.ranked(2000, 30, 32) >= 27);
  }
}
