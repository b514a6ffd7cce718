package org.lsar.core.internal.linalg;

import static org.junit.Assert.assertEquals;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.Test;

/** Selection against sorting. */
public class MediansTest {
  @Test
  public void infinitiesAndBothZerosAreValuesToo() {
    double high = Double.POSITIVE_INFINITY;
    assertEquals(high, Medians.of(new double[] {high, high, 1, high, high}), 0);
    assertEquals(-high, Medians.of(new double[] {-high, high, -high, -high, 2}), 0);
    assertEquals(0, Medians.of(new double[] {0, -0.0, 0, -0.0, -1, 1, 0}), 0);
  }

  @Test
  public void theMedianIsTheMiddleOfTheSortedValues() {
    SplittableRandom random = new SplittableRandom(1);
    for (int run = 0; run < 2000; run++) {
      double[] values =
          random
              .ints(random.nextInt(30), -1, 8)
              .mapToDouble(value -> value < 0 ? Double.NaN : value)
              .toArray();
      double[] sorted = Arrays.stream(values).filter(value -> value >= 0).sorted().toArray();
      int n = sorted.length;
      assertEquals(
          n == 0 ? Double.NaN : (sorted[(n - 1) / 2] + sorted[n / 2]) / 2,
          Medians.of(values, -2, 40),
          0);
    }
  }
}
