package org.lsar.core.chart;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.stream.LongStream;
import org.junit.Test;
import org.lsar.core.Monitor;
import org.lsar.core.series.Values;

public class TraceTest {
  private static Trace thin(double[] values, long end, int points) {
    return Trace.withEnd(Values.of(values), end, points, Monitor.NONE);
  }

  @Test
  public void keepsEveryRowAroundOneWhereverItLies() {
    Values values = Values.of(new SplittableRandom(1).doubles(5000).toArray());
    for (long row : new long[] {0, 51, 2500, 4948, 4999}) {
      long[] kept = Trace.around(values, row, 200, Monitor.NONE).rows();
      assertTrue(kept.length <= 200);
      assertEquals(4999, kept[kept.length - 1] - kept[0]);
      for (long near = Math.max(0, row - 49); near < Math.min(5000, row + 50); near++) {
        assertTrue(near + " around " + row, Arrays.binarySearch(kept, near) >= 0);
      }
    }
  }

  @Test
  public void keepsAShortColumnWhole() {
    for (double[] values : new double[][] {{}, {1}, {3, Double.NaN, -1, 2}}) {
      Trace trace = thin(values, 2, 4);
      assertArrayEquals(values, trace.values(), 0);
      assertFalse(trace.isThinned());
    }
  }

  @Test
  public void keepsTrueRowsInOrderWithBothEndsAndEverySpike() {
    SplittableRandom random = new SplittableRandom(1);
    for (int run = 0; run < 200; run++) {
      int points = random.nextInt(100, 300);
      double[] values =
          random.doubles(points + 1 + random.nextInt(1 << random.nextInt(17))).toArray();
      int up = random.nextInt(values.length - 1);
      values[up] = 9;
      values[up + 1] = -9;
      Trace trace = thin(values, run % 2 == 0 ? 0 : random.nextInt(2 * values.length), points);
      long[] rows = trace.rows();

      assertTrue(trace.isThinned() && rows.length <= points);
      assertArrayEquals(Arrays.stream(rows).distinct().sorted().toArray(), rows);
      assertArrayEquals(
          Arrays.stream(rows).mapToDouble(row -> values[(int) row]).toArray(), trace.values(), 0);
      for (long row : new long[] {0, up, up + 1, values.length - 1}) {
        assertTrue("run " + run + ", row " + row, Arrays.binarySearch(rows, row) >= 0);
      }
    }
  }

  @Test
  public void findsASpikeInAStretchLongerThanOneRead() {
    double[] values = new double[200_000];
    values[77_777] = -1;
    assertArrayEquals(new long[] {0, 1, 77_777, 199_999}, thin(values, 0, 4).rows());
  }

  @Test
  public void keepsTheEndRowByRow() {
    long[] rows = thin(new SplittableRandom(2).doubles(50_000).toArray(), 300, 1000).rows();
    assertArrayEquals(
        LongStream.range(49_700, 50_000).toArray(),
        Arrays.copyOfRange(rows, rows.length - 300, rows.length));
  }

  @Test
  public void breaksTheLineOnlyWhereAWholeStretchIsMissing() {
    double[] values = new SplittableRandom(3).doubles(10_002).toArray();
    values[500] = Double.NaN;
    Arrays.fill(values, 4001, 5001, Double.NaN);
    assertEquals(1, Arrays.stream(thin(values, 0, 22).values()).filter(Double::isNaN).count());
  }

  @Test
  public void canBeCancelled() {
    assertThrows(
        CancellationException.class, () -> Trace.of(Values.of(new double[99]), 10, () -> true));
  }
}
