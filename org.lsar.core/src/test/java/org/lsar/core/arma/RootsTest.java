package org.lsar.core.arma;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;
import static org.lsar.core.testing.Closeness.assertClose;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.junit.Test;
import org.lsar.core.Monitor;
import org.lsar.core.model.Model;
import org.lsar.core.series.Preparation;
import org.lsar.core.testing.HardSeries;

public class RootsTest {
  @Test
  public void areTheEigenvaluesOfTheCompanionMatrix() {
    for (int order : new int[] {1, 2, 3, 10, 41, 100}) {
      double[] ar = Arrays.stream(HardSeries.noise(order, order)).map(value -> 3 * value).toArray();
      DMatrixRMaj companion = new DMatrixRMaj(order, order);
      System.arraycopy(ar, 0, companion.data, 0, order);
      IntStream.range(1, order).forEach(row -> companion.set(row, row - 1, 1));
      EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(order, false);
      assertTrue(eigen.decompose(companion));
      List<Root> roots =
          Roots.ar(Model.of(Preparation.DEFAULT, 0, ar, new double[0], 1), Monitor.NONE);
      assertEquals(order, roots.size());
      for (int i = 0; i < order; i++) {
        Root expected = new Root(eigen.getEigenvalue(i).real, eigen.getEigenvalue(i).imaginary);
        assertTrue(
            expected + " of order " + order,
            roots.stream().anyMatch(root -> root.minus(expected).modulus() < 1e-9));
      }
    }
  }

  @Test
  public void findsSeasonalRepeatedAndZeroRoots() {
    double[] seasonal = new double[336];
    seasonal[335] = -0.5;
    Roots.of(seasonal, Monitor.NONE)
        .forEach(root -> assertEquals(Math.pow(0.5, 1.0 / 336), root.modulus(), 1e-13));
    List<Root> roots =
        Roots.ma(
            Model.of(Preparation.DEFAULT, 0, new double[0], new double[] {-2, 1, 0}, 1),
            Monitor.NONE);
    assertArrayEquals(
        new double[] {1, 1, 0}, roots.stream().mapToDouble(Root::real).toArray(), 1e-6);
    assertEquals(List.of(), Roots.of(new double[0], Monitor.NONE));
  }

  @Test
  public void repairKeepsTheAutocorrelations() {
    assertArrayEquals(
        new double[] {0.5}, Invertibility.repair(new double[] {2}, Monitor.NONE), 1e-15);
    for (int order : new int[] {2, 5, 30, 100}) {
      double[] ma = Arrays.stream(HardSeries.noise(order, order)).map(value -> 2 * value).toArray();
      assertFalse(Invertibility.holds(ma));
      double[] repaired = Invertibility.repair(ma, Monitor.NONE);
      assertTrue(Invertibility.holds(repaired));
      assertArrayEquals(autocorrelations(ma), autocorrelations(repaired), 1e-9);
    }
  }

  @Test
  public void repairMovesUnitRootsOnlyALittle() {
    for (double[] ma : new double[][] {{-1}, {-2, 1}, {-3, 3, -1}, {0, 0, 0, -1}}) {
      double[] repaired = Invertibility.repair(ma, Monitor.NONE);
      assertTrue(Invertibility.holds(repaired));
      assertClose("θ", ma, repaired, 0.01);
    }
  }

  private static double[] autocorrelations(double[] ma) {
    double[] weights = MathArrays.concatenate(new double[] {1}, ma);
    double[] products =
        MathArrays.convolve(weights, HardSeries.of(weights.length, i -> weights[ma.length - i]));
    return MathArrays.scale(1 / products[ma.length], products);
  }
}
