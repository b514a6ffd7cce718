package org.lsar.core.internal.prepare;

import static org.junit.Assert.assertEquals;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.Test;
import org.lsar.core.Monitor;
import org.lsar.core.series.Values;
import org.lsar.core.testing.HardSeries;

public class ExtentTest {
  @Test
  public void itAgreesWithPlainSumsAndNoLagOrStorageChangesTheMean() {
    Random random = new Random(1);
    for (int trial = 0; trial < 60; trial++) {
      int n = 2 + random.nextInt(trial % 6 == 0 ? 50_000 : 900);
      double[] values = HardSeries.withGaps(HardSeries.plain(n, trial), trial % 2 * 0.003);
      int lag = 1 + random.nextInt(trial % 3 == 0 ? n : 12);
      double[] shifted = HardSeries.of(n + 3, i -> i < 3 ? 1e9 : values[i - 3]);
      Extent extent = Extent.of(Values.of(values), lag, Monitor.NONE);
      assertEquals(extent, Extent.of(new ArrayValues(shifted, 3, n), lag, Monitor.NONE));
      assertEquals(extent.mean(), Extent.of(Values.of(values), 1, Monitor.NONE).mean(), 0);

      DoubleSummaryStatistics plain =
          Arrays.stream(values).filter(Scan::isPresent).summaryStatistics();
      double mean = plain.getAverage();
      assertEquals(plain.getCount(), extent.count());
      assertEquals(plain.getMin(), extent.min(), 0);
      assertEquals(plain.getMax(), extent.max(), 0);
      assertEquals(mean, extent.mean(), 1e-11);
      assertEquals(
          Arrays.stream(values).filter(Scan::isPresent).map(x -> (x - mean) * (x - mean)).sum(),
          extent.squares(),
          1e-11 * n);
      DoubleSummaryStatistics changes =
          IntStream.range(lag, n)
              .mapToDouble(t -> Math.abs(values[t] - values[t - lag]))
              .filter(Scan::isPresent)
              .summaryStatistics();
      assertEquals(changes.getCount(), extent.changes().pairs());
      assertEquals(changes.getSum(), extent.changes().sum(), 1e-12 * n);
    }
  }
}
