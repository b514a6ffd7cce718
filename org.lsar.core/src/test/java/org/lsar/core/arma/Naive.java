package org.lsar.core.arma;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.util.MathArrays;
import org.lsar.core.model.Model;
import org.lsar.core.testing.HardSeries;
import org.lsar.core.testing.LagMatrixQr;

/** The slow twins of the package's fast paths, written from the definitions. */
final class Naive {
  private Naive() {}

  static double[] joined(Model model) {
    return MathArrays.concatenate(model.ar(), model.ma());
  }

  static double[] leastSquares(List<double[]> rows, double[] target) {
    return new QRDecomposition(MatrixUtils.createRealMatrix(rows.toArray(double[][]::new)))
        .getSolver()
        .solve(new ArrayRealVector(target))
        .toArray();
  }

  /** Algorithm 1 on explicit matrices, for the rows with no missing value. */
  static double[] durbin(double[] values, int order, int maOrder, int longOrder) {
    double mean = Arrays.stream(values).filter(Double::isFinite).average().orElseThrow();
    double[] y = Arrays.stream(values).map(value -> value - mean).toArray();
    double[] longAr = new LagMatrixQr(values, longOrder).coefficients(longOrder);
    double[] w =
        HardSeries.of(y.length, t -> t < longOrder ? Double.NaN : y[t] - weighted(longAr, y, t));
    IntFunction<double[]> row =
        t -> HardSeries.of(order + maOrder, i -> i < order ? y[t - 1 - i] : w[t - 1 - i + order]);
    int[] usable =
        IntStream.range(longOrder + maOrder, y.length)
            .filter(t -> Double.isFinite(y[t] + Arrays.stream(row.apply(t)).sum()))
            .toArray();
    return leastSquares(
        Arrays.stream(usable).mapToObj(row).toList(),
        Arrays.stream(usable).mapToDouble(t -> y[t]).toArray());
  }

  /** The errors that follow the first {@code lead} values of each unbroken stretch. */
  static double[] errors(double[] y, double[] coefficients, int order, int lead) {
    double[] ar = Arrays.copyOf(coefficients, order);
    double[] ma = Arrays.copyOfRange(coefficients, order, coefficients.length);
    double[] errors = new double[y.length];
    DoubleStream.Builder counted = DoubleStream.builder();
    int start = 0;
    for (int t = 0; t < y.length; t++) {
      if (Double.isNaN(y[t])) {
        start = t + 1;
        Arrays.fill(errors, 0);
      } else if (t - start >= order) {
        errors[t] = y[t] - weighted(ar, y, t) - weighted(ma, errors, t);
        if (t - start >= lead) {
          counted.add(errors[t]);
        }
      }
    }
    return counted.build().toArray();
  }

  private static double weighted(double[] weights, double[] values, int t) {
    double sum = 0;
    for (int lag = 1; lag <= Math.min(t, weights.length); lag++) {
      sum += weights[lag - 1] * values[t - lag];
    }
    return sum;
  }
}
