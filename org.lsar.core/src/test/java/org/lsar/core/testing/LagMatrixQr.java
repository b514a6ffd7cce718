package org.lsar.core.testing;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.QRDecomposition;

/**
 * The slow twin of the engine: it builds the mean-removed lag matrix and takes its Householder QR.
 */
public final class LagMatrixQr {
  private final int order;
  private final QRDecomposition<DMatrixRMaj> qr;
  private final DMatrixRMaj r;

  /** Uses every row whose lags and target are all present. */
  public LagMatrixQr(double[] series, int order) {
    this.order = order;
    double mean = Arrays.stream(series).filter(Double::isFinite).average().orElseThrow();
    double[][] rows =
        IntStream.range(order, series.length)
            .mapToObj(
                t ->
                    IntStream.rangeClosed(1, order + 1)
                        .mapToDouble(lag -> series[t - lag % (order + 1)] - mean)
                        .toArray())
            .filter(row -> Arrays.stream(row).allMatch(Double::isFinite))
            .toArray(double[][]::new);
    qr = DecompositionFactory_DDRM.qr(rows.length, order + 1);
    if (!qr.decompose(new DMatrixRMaj(rows))) {
      throw new AssertionError("The lag matrix has no QR decomposition.");
    }
    r = qr.getR(null, true);
  }

  /** The coefficients of a lower or equal order on these rows. */
  public double[] coefficients(int lags) {
    double[] phi = new double[lags];
    for (int i = lags - 1; i >= 0; i--) {
      double rest = r.get(i, order);
      for (int j = i + 1; j < lags; j++) {
        rest -= r.get(i, j) * phi[j];
      }
      phi[i] = rest / r.get(i, i);
    }
    return phi;
  }

  /** The mean squared residual of a lower or equal order on these rows. */
  public double sigma2(int lags) {
    double rss =
        IntStream.rangeClosed(lags, order).mapToDouble(i -> Math.pow(r.get(i, order), 2)).sum();
    return rss / qr.getQ(null, true).numRows;
  }

  /** The squared norms of the rows of Q. */
  public double[] leverage() {
    DMatrixRMaj q = qr.getQ(null, true);
    double[] scores = new double[q.numRows];
    Arrays.setAll(
        scores,
        row -> IntStream.range(0, order).mapToDouble(j -> Math.pow(q.get(row, j), 2)).sum());
    return scores;
  }
}
