package org.lsar.core.auto.member;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.lsar.core.Monitor;
import org.lsar.core.internal.linalg.Ridge;
import org.lsar.core.internal.pattern.Statistics;

/**
 * Regresses the change of a series on how far some means of its past lie from the last value. A row
 * counts more the later it is.
 */
final class LagRegression {
  private static final int MAX_ROWS = 32_768;
  private static final int REWEIGHTINGS = 2;

  /** Errors beyond so many standard deviations count by their size, not by its square. Tuned. */
  private static final double HUBER = 2;

  /** The mean of {@code count} past values, from lag {@code first} in steps of {@code stride}. */
  record Lags(int first, int count, int stride) {
    int last() {
      return first + (count - 1) * stride;
    }
  }

  private LagRegression() {}

  /**
   * Fits complete values, and returns the autoregression of the changes that this amounts to. A
   * group of lags fades in as the series grows to a multiple of its reach.
   *
   * @param given 0 for a row that was filled in, and else 1
   * @param robust whether the rows get Huber's weights
   */
  static double[] fit(
      double[] values,
      double[] given,
      List<List<Lags>> candidates,
      boolean robust,
      Monitor monitor) {
    List<Lags> lags = new ArrayList<>();
    List<Integer> groups = new ArrayList<>();
    double[] trusts = new double[candidates.size()];
    for (int group = 0; group < trusts.length; group++) {
      int reach = candidates.get(group).stream().mapToInt(Lags::last).max().orElseThrow();
      trusts[group] =
          reach > Autoregression.MAX_LAG
              ? 0
              : Statistics.ramp((double) values.length / reach, 1.5, 2.5);
      for (Lags each : candidates.get(group)) {
        if (trusts[group] > 0 && each.first() > 0 && each.last() > 1 && !lags.contains(each)) {
          lags.add(each);
          groups.add(group);
        }
      }
    }
    // The first quarter would have less than 1% of the weight.
    int rows = Math.min(values.length - Math.max(1, values.length / 4), MAX_ROWS);
    double[][] matrix = matrix(values, rows, lags);
    double[] weights = Statistics.last(given, rows);
    double count = 0;
    for (int t = 0; t < rows; t++) {
      double lateness = (t + values.length - rows) / (double) values.length;
      weights[t] *= lateness * lateness * Math.sqrt(lateness);
      count += weights[t];
    }
    count = Math.max(1, count);
    int[] groupOf = groups.stream().mapToInt(Integer::intValue).toArray();
    double[][] plain = Ridge.gram(matrix, weights, monitor);
    Ridge fit = Ridge.fit(plain, groupOf, trusts, count, 0, monitor);
    for (int pass = 0; robust && pass < REWEIGHTINGS; pass++) {
      // Most rows keep their weight, so only what the others lose is summed.
      double[][] gram = Ridge.gram(matrix, huberLosses(fit.residuals(matrix), weights), monitor);
      Ridge.add(gram, plain);
      fit = Ridge.fit(gram, groupOf, trusts, count, 0, monitor);
    }
    return onChanges(lags, fit.coefficients());
  }

  /** For each of the last rows, each mean and then its own value, less the value before. */
  private static double[][] matrix(double[] values, int rows, List<Lags> lags) {
    int memory = lags.stream().mapToInt(Lags::last).max().orElse(1);
    // The rows before the first are taken to lie at its level.
    double[] padded = new double[memory + rows];
    int known = Math.min(values.length, padded.length);
    Arrays.fill(padded, 0, padded.length - known, Remainder.startingLevel(values));
    System.arraycopy(values, values.length - known, padded, padded.length - known, known);
    Map<Lags, double[]> shared = new HashMap<>();
    double[][] means =
        lags.stream()
            .map(each -> new Lags(0, each.count, each.stride))
            .map(each -> shared.computeIfAbsent(each, any -> means(padded, each)))
            .toArray(double[][]::new);
    int[] firsts = lags.stream().mapToInt(Lags::first).toArray();
    double[][] matrix = new double[rows][];
    for (int t = memory; t < padded.length; t++) {
      double before = padded[t - 1];
      double[] row = new double[firsts.length + 1];
      for (int i = 0; i < firsts.length; i++) {
        row[i] = means[i][t - firsts[i]] - before;
      }
      row[firsts.length] = padded[t] - before;
      matrix[t - memory] = row;
    }
    return matrix;
  }

  /** The mean from lag 0, at each row that has all its values. */
  private static double[] means(double[] values, Lags lags) {
    if (lags.count == 1) {
      return values;
    }
    double[] means = new double[values.length];
    int span = lags.count * lags.stride;
    double share = 1.0 / lags.count;
    for (int start = 0; start < lags.stride; start++) {
      double sum = 0;
      for (int t = start; t < values.length; t += lags.stride) {
        sum += t < span ? values[t] : values[t] - values[t - span];
        means[t] = share * sum;
      }
    }
    return means;
  }

  /** The change of each row's weight that Huber's rule asks for: 0 unless its error is large. */
  private static double[] huberLosses(double[] errors, double[] weights) {
    for (int t = 0; t < errors.length; t++) {
      errors[t] = weights[t] == 0 ? Double.NaN : Math.abs(errors[t]);
    }
    double limit = HUBER * Statistics.winsorisedScale(errors, 4);
    double[] losses = new double[errors.length];
    for (int t = 0; t < errors.length; t++) {
      losses[t] = errors[t] > limit ? weights[t] * (limit / errors[t] - 1) : 0;
    }
    return losses;
  }

  /** The value at lag k, less the last value, is minus the sum of the k − 1 changes since. */
  static double[] onChanges(List<Lags> lags, double[] coefficients) {
    int memory =
        IntStream.range(0, lags.size())
            .filter(i -> coefficients[i] != 0)
            .map(i -> lags.get(i).last())
            .max()
            .orElse(1);
    double[] changes = new double[memory - 1];
    for (int i = 0; i < lags.size(); i++) {
      Lags each = lags.get(i);
      for (int lag = each.first();
          lag <= each.last() && coefficients[i] != 0;
          lag += each.stride()) {
        if (lag > 1) {
          changes[lag - 2] -= coefficients[i] / each.count();
        }
      }
    }
    for (int i = changes.length - 2; i >= 0; i--) {
      changes[i] += changes[i + 1];
    }
    return changes;
  }
}
