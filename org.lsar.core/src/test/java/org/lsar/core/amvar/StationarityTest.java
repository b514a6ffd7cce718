package org.lsar.core.amvar;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.junit.Test;
import org.lsar.core.Monitor;
import org.lsar.core.amar.Amar;
import org.lsar.core.series.Preparation;
import org.lsar.core.testing.Closeness;
import org.lsar.core.testing.HardSeries;

public class StationarityTest {
  private static boolean holds(int[] scales, double[][]... alpha) {
    int width = alpha[0].length;
    List<AmvarModel.Column> columns =
        Tables.names(width).stream()
            .map(name -> new AmvarModel.Column(name, Preparation.DEFAULT, 0))
            .toList();
    return Stationarity.holds(
        AmvarModel.of(columns, scales, alpha, diagonal(width, 1)), Monitor.NONE);
  }

  private static double[][] diagonal(int width, double value) {
    return MatrixUtils.createRealIdentityMatrix(width).scalarMultiply(value).getData();
  }

  private static double spectralRadius(int[] scales, double[][][] alpha) {
    EigenDecomposition eigen = new EigenDecomposition(NaiveAmvar.companion(scales, alpha));
    double[] real = eigen.getRealEigenvalues();
    return IntStream.range(0, real.length)
        .mapToDouble(i -> Math.hypot(real[i], eigen.getImagEigenvalue(i)))
        .max()
        .orElseThrow();
  }

  @Test
  public void agreesWithTheEigenvaluesOfTheCompanionMatrix() {
    Random random = new Random(1);
    int stationary = 0;
    for (int run = 0; run < 400; run++) {
      int width = 1 + run % 5;
      int[] scales = random.ints(3, 1, 10).distinct().sorted().toArray();
      double[][][] alpha = new double[scales.length][width][width];
      for (double[][] matrix : alpha) {
        for (double[] row : matrix) {
          Arrays.setAll(row, j -> 0.6 * random.nextGaussian() / Math.sqrt(width));
        }
      }
      boolean expected = spectralRadius(scales, alpha) < 1;
      assertEquals("run " + run, expected, holds(scales, alpha));
      stationary += expected ? 1 : 0;
    }
    assertEquals(200, stationary, 120);
  }

  @Test
  public void rootsThatManyColumnsShareAreResolvedCloseToTheCircle() {
    for (int width : new int[] {1, 2, 8}) {
      for (double weight : new double[] {0.9999, 1, 1.0001, -0.9999, -1.0001}) {
        boolean expected = Math.abs(weight) < 1;
        assertEquals(expected, holds(new int[] {1}, diagonal(width, weight)));
        // Lag 48 alone, whose roots lie all around the circle.
        assertEquals(
            expected,
            holds(new int[] {47, 48}, diagonal(width, -47 * weight), diagonal(width, 48 * weight)));
      }
    }
  }

  @Test
  public void fitsReportIt() {
    double[][] coupled = Tables.coupled(2000, 1);
    assertTrue(Tables.fit(coupled).isStationary());
    assertTrue(Tables.fit(HardSeries.noise(500, 1), new double[500]).isStationary());
    assertFalse(Tables.fit(coupled[0], HardSeries.of(2000, t -> 0.1 * t)).isStationary());
    assertFalse(Tables.fit(coupled[0], HardSeries.of(2000, Math::sin)).isStationary());
  }

  @Test
  public void columnsThatExplodeOnlyTogetherAreWarnedOf() {
    // A spiral, of which one lag of either column shows only the cosine of the angle.
    double[][] columns = {HardSeries.noise(300, 1), HardSeries.noise(300, 2)};
    for (int t = 1; t < 300; t++) {
      columns[0][t] += 0.5 * columns[0][t - 1] - 0.9 * columns[1][t - 1];
      columns[1][t] += 0.9 * columns[0][t - 1] + 0.5 * columns[1][t - 1];
    }
    Closeness.assertWarns(
        Tables.fit(Amar.withScales(1), columns).warnings(), "joint model is not stationary");
  }
}
