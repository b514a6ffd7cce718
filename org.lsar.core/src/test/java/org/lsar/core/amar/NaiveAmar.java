package org.lsar.core.amar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;

/** The paper's algorithms as printed, with explicit design matrices. */
final class NaiveAmar {
  /** So many zeros give the contrast of endlessly many to nine digits. */
  private static final int PADDED_END = 2_000_000_000;

  private NaiveAmar() {}

  /** The regression on moving averages of the centred series, for the rows from {@code start}. */
  static OLSMultipleLinearRegression regress(double[] series, int[] scales, int start) {
    double mean = Arrays.stream(series).filter(Double::isFinite).average().orElseThrow();
    int[] rows =
        IntStream.range(start, series.length)
            .filter(t -> Double.isFinite(Arrays.stream(series, t - start, t + 1).sum()))
            .toArray();
    double[][] design = new double[rows.length][scales.length];
    for (int i = 0; i < rows.length; i++) {
      int t = rows[i];
      Arrays.setAll(
          design[i], k -> Arrays.stream(series, t - scales[k], t).sum() / scales[k] - mean);
    }
    OLSMultipleLinearRegression regression = new OLSMultipleLinearRegression();
    regression.setNoIntercept(true);
    regression.newSampleData(
        Arrays.stream(rows).mapToDouble(t -> series[t] - mean).toArray(), design);
    return regression;
  }

  /** Equation 3.1 on the rows from {@code start}. */
  static double sic(double[] series, int[] scales, int start) {
    double mean = Arrays.stream(series).average().orElseThrow();
    double rss =
        scales.length == 0
            ? Arrays.stream(series, start, series.length).map(y -> (y - mean) * (y - mean)).sum()
            : regress(series, scales, start).calculateResidualSumOfSquares();
    int rows = series.length - start;
    return rows * Math.log(rss) + 2 * scales.length * Math.log(rows);
  }

  /** The unconstrained AR coefficients, from the regression on every scale. */
  static double[] rawCoefficients(double[] series, int order, int start) {
    double[] ar =
        regress(series, IntStream.rangeClosed(1, order).toArray(), start)
            .estimateRegressionParameters();
    for (int lag = order; lag >= 1; lag--) {
      ar[lag - 1] = ar[lag - 1] / lag + (lag < order ? ar[lag] : 0);
    }
    return ar;
  }

  /** Every interval within the lags, and every one that runs on into the zeros. */
  static List<Interval> intervals(double[] coefficients) {
    List<Interval> intervals = new ArrayList<>();
    for (int first = 1; first <= coefficients.length; first++) {
      for (int last = first + 1; last <= coefficients.length; last++) {
        intervals.add(strongestSplit(coefficients, first, last));
      }
      intervals.add(strongestSplit(coefficients, first, PADDED_END));
    }
    return intervals;
  }

  /** Equation 2.5 at its best split. */
  static Interval strongestSplit(double[] coefficients, int first, int last) {
    Interval best = new Interval(first, last, first, 0);
    int end = Math.min(last, coefficients.length);
    for (int split = first; split <= Math.min(last - 1, end); split++) {
      double all = last - first + 1.0;
      double left = split - first + 1.0;
      double right = all - left;
      double contrast =
          Math.abs(
              Math.sqrt(right / (all * left)) * Arrays.stream(coefficients, first - 1, split).sum()
                  - Math.sqrt(left / (all * right))
                      * Arrays.stream(coefficients, split, end).sum());
      if (contrast > best.contrast()) {
        best = new Interval(first, last, split, contrast);
      }
    }
    return best;
  }

  /** Algorithm 1. */
  static List<Integer> detect(List<Interval> intervals, double threshold) {
    return detect(intervals, threshold, 1, Interval.ENDLESS);
  }

  private static List<Integer> detect(List<Interval> all, double threshold, int start, int end) {
    List<Integer> scales = new ArrayList<>();
    all.stream()
        .filter(one -> one.first() >= start && one.last() <= end && one.contrast() > threshold)
        .min(Comparator.comparingInt(Interval::width).thenComparingDouble(one -> -one.contrast()))
        .ifPresent(
            narrowest -> {
              scales.addAll(detect(all, threshold, start, narrowest.split()));
              scales.add(narrowest.split());
              scales.addAll(detect(all, threshold, narrowest.split() + 1, end));
            });
    return scales;
  }

  /** The results of all thresholds that give at most so many scales. */
  static Set<List<Integer>> path(List<Interval> intervals, int maxScales) {
    return DoubleStream.concat(
            DoubleStream.of(0), intervals.stream().mapToDouble(Interval::contrast))
        .mapToObj(threshold -> detect(intervals, threshold))
        .filter(scales -> scales.size() <= maxScales)
        .collect(Collectors.toSet());
  }

  static List<Integer> list(int[] scales) {
    return Arrays.stream(scales).boxed().toList();
  }

  static int[] array(Collection<Integer> scales) {
    return scales.stream().mapToInt(Integer::intValue).sorted().toArray();
  }
}
