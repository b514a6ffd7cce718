package org.lsar.core.internal.lag;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNotSame;
import static org.junit.Assert.assertSame;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import org.junit.Test;
import org.lsar.core.Monitor;
import org.lsar.core.internal.linalg.NestedFits;
import org.lsar.core.internal.prepare.Prepared;
import org.lsar.core.series.Series;
import org.lsar.core.testing.Closeness;
import org.lsar.core.testing.HardSeries;
import org.lsar.core.testing.LagMatrixQr;

/** The quick factor against a QR decomposition of the whole lag matrix. */
public class SchurFactorTest {
  private static Optional<double[][]> factor(double[] values, int order) {
    Prepared series = Prepared.of(Series.of(values), Monitor.NONE);
    return SchurFactor.of(series, LaggedProducts.of(series, order, Monitor.NONE), order);
  }

  @Test
  public void whatItTrustsAgreesWithQrAtEveryOrder() {
    Random random = new Random(1);
    int trusted = 0;
    for (int trial = 0; trial < 300; trial++) {
      int order = 1 + random.nextInt(45);
      int n = 3 * order + 10 + random.nextInt(300);
      double[] noise = HardSeries.noise(n, trial);
      double size = Math.pow(10, -4 * random.nextDouble());
      double pace = 3 * random.nextDouble();
      List<IntToDoubleFunction> shapes =
          List.of(
              t -> Math.sin(pace * t),
              t -> Math.exp(pace * t / n),
              t -> t % 7 == 0 ? 1 : 0,
              t -> t == 2 ? 1 : 0,
              t -> t == n - 2 ? 1 : 0);
      IntToDoubleFunction shape = shapes.get(trial % shapes.size());
      double[] values = HardSeries.of(n, t -> shape.applyAsDouble(t) + size * noise[t]);
      Optional<double[][]> factor = factor(values, order);
      if (factor.isPresent()) {
        trusted++;
        NestedFits fits = new NestedFits(factor.get(), n - order, false);
        LagMatrixQr qr = new LagMatrixQr(values, order);
        for (int lags = 1; lags <= order; lags++) {
          Closeness.assertClose("φ", qr.coefficients(lags), fits.coefficients(lags), 1e-7);
          assertEquals(1, fits.rss(lags) / fits.rss(0) * qr.sigma2(0) / qr.sigma2(lags), 1e-7);
        }
      }
    }
    assertTrue(trusted + " of 300", trusted > 150 && trusted < 300);
  }

  @Test
  public void singularMatricesAreNotTrusted() {
    for (int order : new int[] {2, 3, 20}) {
      assertFalse(factor(HardSeries.of(100, t -> 4), order).isPresent());
      assertFalse(factor(HardSeries.of(100, t -> t % 2), order).isPresent());
      assertFalse(factor(HardSeries.of(100, t -> t), order).isPresent());
      assertFalse(factor(HardSeries.of(100, t -> t == 99 ? 1 : 0), order).isPresent());
    }
  }

  @Test
  public void aRecycledFactorLeavesNoTrace() {
    double[] values = HardSeries.plain(200, 1);
    double[][] first = factor(values, 12).orElseThrow();
    double[][] used = factor(values, 12).orElseThrow();
    Arrays.stream(used).forEach(row -> Arrays.fill(row, Double.NaN));
    SchurFactor.recycle(used);
    assertSame(used, factor(values, 12).orElseThrow());
    assertArrayEquals(first, used);
    assertNotSame(used, factor(values, 12).orElseThrow());
  }
}
