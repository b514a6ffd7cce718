package org.lsar.core.internal.pattern;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import org.junit.Test;
import org.lsar.core.internal.pattern.Breaks.Break;
import org.lsar.core.testing.HardSeries;

public class BreakSearchTest {
  private static final BreakSearch SEARCH = new BreakSearch(new Scale(Scale.VALUES, 1));

  private static double[] noisy(long seed, IntToDoubleFunction course) {
    Random random = new Random(seed);
    return HardSeries.of(300, t -> 100 + course.applyAsDouble(t) + random.nextGaussian());
  }

  private static Break only(double[] values) {
    List<Break> list = SEARCH.in(values).list();
    assertEquals(list.toString(), 1, list.size());
    return list.get(0);
  }

  @Test
  public void eachShapeIsFoundWithItsRowsAndSize() {
    for (int seed = 0; seed < 5; seed++) {
      assertEquals(new Break(70, 71, 0), only(noisy(seed, t -> t == 70 ? 15 : 0)));
      assertEquals(new Break(70, 95, 0), only(noisy(seed, t -> t >= 70 && t < 95 ? -15 : 0)));
      Break step = only(noisy(seed, t -> t >= 200 ? 15 : 0));
      assertEquals(List.of(200, 200), List.of(step.from(), step.to()));
      assertEquals(15, step.shift(), 1);
      Break recovery = only(noisy(seed, t -> t < 70 ? 0 : -30 * Statistics.ramp(t, 100, 70)));
      assertEquals(70, recovery.from());
      assertEquals(100, recovery.to(), 3);
      assertEquals(
          0,
          Statistics.deviation(
              SEARCH
                  .in(noisy(seed, t -> 40 * Statistics.ramp(t, 100, 130)))
                  .mend(noisy(seed, t -> 40 * Statistics.ramp(t, 100, 130)))),
          1.5);
    }
  }

  @Test
  public void noiseWalksAndTrendsWithGapsSeldomHaveOne() {
    Random random = new Random(1);
    for (int sums = 0; sums <= 2; sums++) {
      int found = 0;
      for (int trial = 0; trial < 100; trial++) {
        double[] values = HardSeries.of(40 + 5 * trial, t -> random.nextGaussian());
        for (int pass = 0; pass < sums; pass++) {
          Arrays.parallelPrefix(values, Double::sum);
        }
        Arrays.setAll(values, t -> t % 40 > 33 ? Double.NaN : values[t] + 2.0 * t);
        found += SEARCH.in(values).list().isEmpty() ? 0 : 1;
      }
      assertTrue(found + " of 100 after " + sums + " sums", found <= 5);
    }
  }

  @Test
  public void aJumpInTheLastRowPassesInNoiseAndStaysInAWalk() {
    double[] noise = noisy(1, t -> t == 299 ? 15 : 0);
    assertEquals(new Break(299, 300, 0), only(noise));
    double[] walk = noisy(1, t -> (t == 0 ? 400 : t == 299 ? 15 : 0) - 100);
    Arrays.parallelPrefix(walk, Double::sum);
    assertEquals(List.of(), SEARCH.in(walk).list());
    assertEquals(15, SEARCH.in(walk).jump().orElseThrow().shift(), 3);
  }
}
