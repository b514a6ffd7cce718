package org.lsar.core.job.rows;

import static org.junit.Assert.assertArrayEquals;

import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.Test;
import org.lsar.core.Monitor;
import org.lsar.core.series.Values;
import org.lsar.core.testing.HardSeries;

public class RowSortTest {
  @Test
  public void agreesWithAStableSortForAnyKeysAndBudget() {
    Random random = new Random(1);
    List<DoubleSupplier> kinds =
        List.of(
            () -> random.nextInt(3),
            () -> random.nextInt(9000) - 50,
            random::nextGaussian,
            () -> Math.exp(50 * random.nextGaussian()),
            () -> Double.MAX_VALUE * (2 * random.nextDouble() - 1),
            () -> Double.MIN_VALUE * random.nextInt(3),
            () -> 7);
    for (DoubleSupplier kind : kinds) {
      for (int chunk : new int[] {300, 1 << 20}) {
        double[] keys = DoubleStream.generate(kind).limit(9000).toArray();
        double[] expected =
            IntStream.range(0, keys.length)
                .boxed()
                .sorted(Comparator.comparingDouble(row -> keys[row]))
                .mapToDouble(row -> row)
                .toArray();
        try (Spool spool = new Spool(chunk)) {
          Values rows = Values.of(HardSeries.of(keys.length, row -> row));
          assertArrayEquals(
              expected,
              RowSort.by(Values.of(keys), List.of(rows), spool, chunk, Monitor.NONE)
                  .get(0)
                  .copy(0, keys.length),
              0);
        }
      }
    }
  }
}
