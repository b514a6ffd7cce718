package org.lsar.core.regression;

import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.lsar.core.Monitor;
import org.lsar.core.series.Values;

/** Features x1, x2, … by column and a target y, with naive answers about them. */
record TestTable(double[][] x, double[] y) {
  /** Gaussian features, or Cauchy ones if {@code heavy}; y = 5 + Σ j xⱼ + standard noise. */
  static TestTable random(int rows, int features, boolean heavy, long seed) {
    Random random = new Random(seed);
    TestTable table = new TestTable(new double[features][rows], new double[rows]);
    for (int row = 0; row < rows; row++) {
      double scale = heavy ? 1 / random.nextGaussian() : 1;
      table.y[row] = 5 + random.nextGaussian();
      for (int column = 0; column < features; column++) {
        table.x[column][row] = scale * random.nextGaussian();
        table.y[row] += (column + 1) * table.x[column][row];
      }
    }
    return table;
  }

  static void assertMentions(String text, String... parts) {
    for (String part : parts) {
      assertTrue(text, text.contains(part));
    }
  }

  TestTable withColumn(IntToDoubleFunction values) {
    double[][] wider = Arrays.copyOf(x, x.length + 1);
    wider[x.length] = IntStream.range(0, y.length).mapToDouble(values).toArray();
    return new TestTable(wider, y);
  }

  TestTable mapped(DoubleUnaryOperator features, DoubleUnaryOperator target) {
    return new TestTable(
        Arrays.stream(x)
            .map(c -> Arrays.stream(c).map(features).toArray())
            .toArray(double[][]::new),
        Arrays.stream(y).map(target).toArray());
  }

  TestTable rows(IntPredicate kept) {
    UnaryOperator<double[]> select =
        c -> IntStream.range(0, c.length).filter(kept).mapToDouble(row -> c[row]).toArray();
    return new TestTable(Arrays.stream(x).map(select).toArray(double[][]::new), select.apply(y));
  }

  Features features() {
    return Features.of(
        IntStream.rangeClosed(1, x.length).mapToObj(column -> "x" + column).toList(),
        Arrays.stream(x).map(Values::of).toList());
  }

  RegressionFit fit(Regression regression) {
    return fit(regression, Monitor.NONE);
  }

  RegressionFit fit(Regression regression, Monitor monitor) {
    return regression.fit(features(), "y", Values.of(y), monitor);
  }

  double[] scores(FeatureLeverage leverage) {
    return leverage.compute(features(), Monitor.NONE).byInputRow().copy(0, y.length);
  }

  double[][] byRow() {
    return MatrixUtils.createRealMatrix(x).transpose().getData();
  }

  /** The squared row lengths of U in the SVD of a matrix of full rank. */
  double[] naiveScores(boolean intercept) {
    RealMatrix matrix = MatrixUtils.createRealMatrix((intercept ? withColumn(row -> 1) : this).x);
    return Arrays.stream(new SingularValueDecomposition(matrix.transpose()).getU().getData())
        .mapToDouble(row -> Arrays.stream(row).map(value -> value * value).sum())
        .toArray();
  }
}
