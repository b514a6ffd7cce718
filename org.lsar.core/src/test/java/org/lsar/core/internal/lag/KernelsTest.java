package org.lsar.core.internal.lag;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.lsar.core.testing.Closeness.assertClose;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.Test;
import org.lsar.core.Monitor;
import org.lsar.core.internal.linalg.NestedFits;
import org.lsar.core.internal.linalg.RowFits;
import org.lsar.core.internal.linalg.WideVector;
import org.lsar.core.series.Values;
import org.lsar.core.simulate.RandomCoefficients;
import org.lsar.core.testing.HardSeries;
import org.lsar.core.testing.LagMatrixQr;

/** Each fast path against a plain loop, at lengths on both sides of every block border. */
public class KernelsTest {
  private static double[] naiveProducts(double[] a, double[] b, int maxLag) {
    return HardSeries.of(
        maxLag + 1,
        lag -> IntStream.range(lag, a.length).mapToDouble(t -> a[t] * b[t - lag]).sum());
  }

  @Test
  public void laggedProducts() {
    Random random = new Random(1);
    for (int trial = 0; trial < 30; trial++) {
      int maxLag = 1 + random.nextInt(trial < 25 ? 60 : 700);
      int n = 1 + random.nextInt(trial % 3 == 0 ? 70_000 : 900);
      double[] a = HardSeries.plain(n, trial);
      double[] b = trial % 2 == 0 ? a : HardSeries.noise(n, 100 + trial);
      Values first = Values.of(a);
      Values second = trial % 2 == 0 ? first : Values.of(b);
      double[] expected = naiveProducts(a, b, maxLag);
      for (WideVector sums :
          List.of(
              LaggedProducts.byFft(first, second, maxLag, Monitor.NONE),
              LaggedProducts.direct(first, second, maxLag, false, Monitor.NONE),
              LaggedProducts.direct(first, second, maxLag, true, Monitor.NONE))) {
        assertArrayEquals(expected, sums.high, 1e-14 * n);
      }
    }
  }

  @Test
  public void everyNumberOfLagsAtEveryRemainderOfTheLength() {
    for (int n : new int[] {1, 2, 19, 1023, 1024, 1025, 1026}) {
      double[] a = HardSeries.plain(n, n);
      double[] b = HardSeries.noise(n, 1);
      double[] expected = naiveProducts(a, b, 82);
      for (int maxLag = 0; maxLag <= 82; maxLag++) {
        double[] sums = LaggedProducts.cross(Values.of(a), Values.of(b), maxLag, Monitor.NONE);
        assertArrayEquals(Arrays.copyOf(expected, maxLag + 1), sums, 1e-14 * n);
      }
    }
  }

  @Test
  public void lagsThatFillABlockOrJustOutgrowIt() {
    double[] values = HardSeries.plain(70_000, 1);
    for (int maxLag : new int[] {56, 57, 120, 121, 248, 249}) {
      double[] sums = LaggedProducts.of(Values.of(values), maxLag, Monitor.NONE);
      assertClose("lags to " + maxLag, naiveProducts(values, values, maxLag), sums, 1e-14);
    }
  }

  @Test
  public void wideSumsKeepThirtyDigits() {
    double[] values = HardSeries.plain(5000, 1);
    Values column = Values.of(values);
    WideVector sums = LaggedProducts.direct(column, column, 1, true, Monitor.NONE);
    BigDecimal error = new BigDecimal(sums.high[1]).add(new BigDecimal(sums.low[1]));
    for (int t = 1; t < values.length; t++) {
      error = error.subtract(new BigDecimal(values[t]).multiply(new BigDecimal(values[t - 1])));
    }
    assertEquals(0, error.doubleValue() / sums.high[0], 1e-29);
  }

  @Test
  public void residuals() {
    for (int order : new int[] {0, 1, 31, 32, 100, 342}) {
      double[] values = HardSeries.withGaps(HardSeries.plain(70_001, order), 0.001);
      double[] phi = RandomCoefficients.ar(order, 1);
      double[] expected = HardSeries.of(values.length, t -> t < order ? Double.NaN : values[t]);
      for (int t = order; t < values.length; t++) {
        for (int lag = 1; lag <= order; lag++) {
          expected[t] -= phi[lag - 1] * values[t - lag];
        }
      }
      assertArrayEquals(expected, Convolution.residuals(values, phi, Monitor.NONE), 1e-12);
    }
  }

  @Test
  public void fitsOnRowsMatchQrInBothArithmetics() {
    int order = 30;
    for (double[] values :
        List.of(HardSeries.plain(20_001, 1), HardSeries.sineWithTinyNoise(3000))) {
      double mean = Arrays.stream(values).average().orElseThrow();
      RowFits.Rows rows =
          (row, into) ->
              IntStream.rangeClosed(0, order)
                  .forEach(i -> into[i] = values[row + order - (i + 1) % (order + 1)] - mean);
      NestedFits fits = RowFits.of(rows, values.length - order, order, 1e-16, Monitor.NONE);
      assertEquals(values.length == 3000, fits.isIllConditioned());
      assertClose(
          "φ", new LagMatrixQr(values, order).coefficients(order), fits.coefficients(order), 1e-7);
    }
  }
}
