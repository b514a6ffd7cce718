package org.lsar.core.internal.estimate;

import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.inference.OneWayAnova;
import org.junit.Test;
import org.lsar.core.testing.HardSeries;

public class SeasonalMeansTest {
  @Test
  public void placesDifferWhereAnAnalysisOfVarianceSaysSo() {
    Random random = new Random(1);
    for (int trial = 0; trial < 500; trial++) {
      int period = 2 + random.nextInt(20);
      int seasons = 2 + random.nextInt(12);
      double size = 2 * random.nextDouble();
      double[] values =
          HardSeries.of(period * seasons, t -> size * (t % period % 2) + random.nextGaussian());
      List<double[]> places =
          IntStream.range(0, period)
              .mapToObj(place -> HardSeries.of(seasons, season -> values[season * period + place]))
              .toList();
      double probability = Math.max(1e-9, new OneWayAnova().anovaPValue(places));
      SeasonalMeans means = new SeasonalMeans(values, period);
      assertTrue(means.differAt(1.01 * probability));
      assertTrue(probability == 1e-9 || !means.differAt(0.99 * probability));
    }
  }
}
