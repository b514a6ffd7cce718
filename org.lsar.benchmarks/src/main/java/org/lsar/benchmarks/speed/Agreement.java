package org.lsar.benchmarks.speed;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.lsar.benchmarks.experiments.MarkdownTable;

/** How our answer is compared with a peer's, and the range in which the result must lie. */
record Agreement(Measure measure, double low, double high) {
  enum Measure {
    /** The largest difference, relative to the peer's largest value. */
    DIFFERENCE,
    /** By what share our AR coefficients leave a higher sum of squared residuals. */
    AR_EXCESS,
    /** The same for φ and then as many θ. */
    ARMA_EXCESS,
    /** The share of entries that differ. */
    MISMATCHES
  }

  /** For two exact methods. */
  static final Agreement ROUNDING = new Agreement(Measure.DIFFERENCE, 0, 1e-9);

  /** Yule-Walker differs from least squares by the P rows at each end of the series. */
  static Agreement yuleWalker(Data data) {
    return new Agreement(Measure.DIFFERENCE, 0, 2.0 * data.order() / data.rows());
  }

  /** NaN, which no range holds, if the answers differ in length. */
  double compare(double[] ours, double[] theirs, double[] series) {
    if (ours.length != theirs.length || ours.length == 0) {
      return Double.NaN;
    }
    IntStream entries = IntStream.range(0, ours.length);
    return switch (measure) {
      case DIFFERENCE ->
          entries.mapToDouble(i -> Math.abs(ours[i] - theirs[i])).max().orElseThrow()
              / Arrays.stream(theirs).map(Math::abs).max().orElseThrow();
      case MISMATCHES -> (double) entries.filter(i -> ours[i] != theirs[i]).count() / ours.length;
      case AR_EXCESS, ARMA_EXCESS -> sumOfSquares(ours, series) / sumOfSquares(theirs, series) - 1;
    };
  }

  boolean holds(double result) {
    return low <= result && result <= high;
  }

  String describe(double result) {
    String name =
        switch (measure) {
          case DIFFERENCE -> "difference ";
          case AR_EXCESS, ARMA_EXCESS -> "excess sum of squares ";
          case MISMATCHES -> "share of other orders ";
        };
    return (holds(result) ? "yes: " : "**NO**: ") + name + MarkdownTable.number(result);
  }

  /** The conditional sum of squares as R's arima defines it: the first p residuals are 0. */
  private double sumOfSquares(double[] coefficients, double[] series) {
    int order = measure == Measure.AR_EXCESS ? coefficients.length : coefficients.length / 2;
    double[] residuals = new double[series.length];
    double sum = 0;
    for (int t = order; t < series.length; t++) {
      double residual = series[t];
      for (int i = 0; i < coefficients.length; i++) {
        residual -=
            coefficients[i] * (i < order ? series[t - 1 - i] : residuals[t - 1 - i + order]);
      }
      residuals[t] = residual;
      sum += residual * residual;
    }
    return sum;
  }
}
