package org.lsar.core.job.rows;

import static org.junit.Assert.assertArrayEquals;

import java.util.Arrays;
import java.util.Random;
import org.junit.Test;

public class SteppedColumnTest {
  @Test
  public void givesBackAnyMixOfRunsAndNoiseFromAnyRow() {
    for (int seed = 0; seed < 60; seed++) {
      Random random = new Random(seed);
      double[] values = new double[1 + random.nextInt(4000)];
      double breaks = random.nextDouble() * random.nextDouble();
      double step = 1;
      for (int row = 1; row < values.length; row++) {
        if (random.nextDouble() < breaks) {
          step = random.nextBoolean() ? random.nextInt(5) - 2 : random.nextGaussian();
        }
        values[row] =
            random.nextInt(500) == 0
                ? Double.NaN
                : Double.isNaN(values[row - 1]) ? 7 : values[row - 1] + step;
      }
      try (Spool spool = new Spool(seed % 2 == 0 ? 0 : 1 << 20)) {
        SteppedColumn column = new SteppedColumn(spool);
        for (int row = 0; row < values.length; ) {
          int end = row + 1;
          while (end < values.length && values[end] == values[row]) {
            end++;
          }
          if (seed % 3 == 0) {
            column.addRepeated(values[row], end - row);
          } else {
            end = seed % 3 == 1 ? row + 1 : Math.min(values.length, row + random.nextInt(50));
            column.addAll(Arrays.copyOfRange(values, row, end), end - row);
          }
          row = end;
        }
        assertArrayEquals(values, column.copy(0, values.length), 0);
        for (int read = 0; read < 30; read++) {
          int from = random.nextInt(values.length);
          int count = random.nextInt(values.length - from + 1);
          assertArrayEquals(
              Arrays.copyOfRange(values, from, from + count), column.copy(from, count), 0);
        }
      }
    }
  }
}
