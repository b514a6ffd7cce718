package org.lsar.core.sarima.likelihood;

import java.util.Arrays;
import java.util.List;
import org.lsar.core.Monitor;
import org.lsar.core.internal.linalg.Kernels;

/**
 * A series and its regressors in memory, which nobody may change. The value is NaN in each row that
 * lacks it or a regressor.
 */
public final class Sample {
  private final double[] values;
  private final List<double[]> regressors;
  private final int missing;

  public Sample(double[] values, List<double[]> regressors) {
    this.values = values;
    this.regressors = regressors;
    int count = 0;
    for (double value : values) {
      count += Double.isNaN(value) ? 1 : 0;
    }
    missing = count;
  }

  /** A series with no regressors. */
  public static Sample of(double[] values) {
    return new Sample(values, List.of());
  }

  /** Takes over the arrays, and blanks the value in each row that lacks a regressor. */
  public static Sample withGapsOf(double[] values, List<double[]> regressors) {
    for (double[] regressor : regressors) {
      Arrays.setAll(values, row -> Double.isNaN(regressor[row]) ? Double.NaN : values[row]);
    }
    return new Sample(values, regressors);
  }

  /** The largest absolute value. */
  public double largest() {
    return largest(values);
  }

  static double largest(double[] column) {
    double largest = 0;
    for (double value : column) {
      largest = Math.abs(value) > largest ? Math.abs(value) : largest;
    }
    return largest;
  }

  /** Roughly the multiplications that the gaps add to one run of a model's filter. */
  public double gapWork(SarimaOrders orders) {
    double state = orders.reach();
    return size() * state * Math.min(state, missing);
  }

  public double[] values() {
    return values;
  }

  public List<double[]> regressors() {
    return regressors;
  }

  public int size() {
    return values.length;
  }

  public int missing() {
    return missing;
  }

  /** At most so many of the last rows, from one that has a value. */
  public Sample last(int rows) {
    int first = Math.max(0, size() - rows);
    while (first < size() && Double.isNaN(values[first])) {
      first++;
    }
    int from = first;
    return from == 0
        ? this
        : new Sample(
            Arrays.copyOfRange(values, from, size()),
            regressors.stream().map(each -> Arrays.copyOfRange(each, from, size())).toList());
  }

  /** The sample with plausible numbers in its gaps, for rough work. */
  public Sample filled(int period) {
    if (missing == 0) {
      return this;
    }
    return new Sample(
        filled(values, period),
        regressors.stream()
            .map(
                each -> {
                  double[] known = each.clone();
                  Arrays.setAll(known, i -> Double.isNaN(values[i]) ? Double.NaN : each[i]);
                  return filled(known, period);
                })
            .toList());
  }

  /** Fills gaps with straight lines, bent by the mean seasonal pattern. */
  private static double[] filled(double[] values, int period) {
    double[] result = interpolated(values);
    if (period > 1 && values.length >= 2 * period) {
      double[] pattern =
          ClassicalDecomposition.pattern(
              values, ClassicalDecomposition.trend(result, period), period);
      Arrays.setAll(result, i -> values[i] - pattern[i % period]);
      double[] adjusted = interpolated(result);
      Arrays.setAll(
          result, i -> Double.isNaN(values[i]) ? adjusted[i] + pattern[i % period] : values[i]);
    }
    return result;
  }

  /** Straight lines across the inner gaps, and the nearest value at the ends. */
  private static double[] interpolated(double[] values) {
    double[] result = values.clone();
    int previous = -1;
    for (int row = 0; row < values.length; row++) {
      if (!Double.isNaN(values[row])) {
        double from = previous < 0 ? values[row] : values[previous];
        for (int i = previous + 1; i < row; i++) {
          result[i] = from + (values[row] - from) * (i - previous) / (row - previous);
        }
        previous = row;
      }
    }
    Arrays.fill(result, previous + 1, values.length, previous < 0 ? 0 : values[previous]);
    return result;
  }

  /**
   * The values of a complete sample, less the effects that the regressors have on their changes.
   */
  public double[] unexplained(Monitor monitor) {
    if (regressors.isEmpty()) {
      return values;
    }
    double[] slopes =
        new Likelihood(this, SarimaOrders.differenced(1, 0, 1, true), monitor)
            .at(new double[] {1}, new double[] {1})
            .regression();
    double[] rest = values.clone();
    for (int j = 0; j < regressors.size(); j++) {
      Kernels.addScaled(rest, -slopes[j + 1], regressors.get(j), rest.length);
    }
    return rest;
  }
}
