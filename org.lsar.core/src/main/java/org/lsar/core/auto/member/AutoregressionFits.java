package org.lsar.core.auto.member;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.lsar.core.Monitor;
import org.lsar.core.auto.member.LagRegression.Lags;
import org.lsar.core.internal.lag.ExactEngine;
import org.lsar.core.internal.linalg.Kernels;
import org.lsar.core.internal.linalg.NestedFits;
import org.lsar.core.internal.pattern.LevelFilter;
import org.lsar.core.internal.pattern.Season;
import org.lsar.core.internal.pattern.Statistics;
import org.lsar.core.internal.prepare.Prepared;
import org.lsar.core.sarima.likelihood.Sample;
import org.lsar.core.series.Series;

/**
 * Fits the least-squares members to a remainder whose gaps are filled and whose trend is removed.
 */
final class AutoregressionFits {
  private static final int MAX_DENSE_ORDER = 720;
  private final double[] values;

  /** 0 for a row that was filled in, and else 1. */
  private final double[] given;

  private final List<Double> periods;
  private final boolean robust;
  private final Trend trend;
  private final Map<String, Integer> orders;
  private final Monitor monitor;

  /**
   * Prepares the fits.
   *
   * @param orders the highest to try, as far as they are known. Those that are chosen are put there
   */
  AutoregressionFits(Remainder remainder, Map<String, Integer> orders, Monitor monitor) {
    this.orders = orders;
    this.monitor = monitor;
    robust = remainder.robust();
    List<Double> all = remainder.seasons().stream().map(Season::period).toList();
    // A year of days or hours is left to the terms: one day of last year says little.
    periods =
        all.stream()
            .filter(period -> period <= 30 * all.get(0) && period < Autoregression.MAX_LAG)
            .toList();
    double[] filled =
        Sample.of(remainder.values()).last(remainder.values().length).values().clone();
    given = new double[filled.length];
    Arrays.setAll(given, row -> Double.isNaN(filled[row]) ? 0 : 1);
    LevelFilter filter = LevelFilter.fit(Statistics.last(filled, ArimaFits.ROWS), 1);
    double[] forwards = bridged(filled, filter);
    double[] backwards =
        Kernels.reversed(bridged(Kernels.reversed(filled, filled.length), filter), filled.length);
    for (int row = 0, start = 0; row < filled.length; row++) {
      for (int gap = start; given[row] == 1 && gap < row; gap++) {
        filled[gap] =
            forwards[gap]
                + (backwards[gap] - forwards[gap]) * (gap - start + 1) / (row - start + 1);
      }
      start = given[row] == 1 ? row + 1 : start;
      filled[row] = forwards[row];
    }

    trend = Trend.of(filled, all.isEmpty() ? 0 : all.get(all.size() - 1));
    values = trend.removedFrom(filled);
  }

  /** The values, with what a filter expects in their gaps. */
  private static double[] bridged(double[] values, LevelFilter like) {
    LevelFilter filter = like.fresh();
    double[] filled = new double[values.length];
    for (int row = 0; row < filled.length; row++) {
      filled[row] = Double.isNaN(values[row]) ? filter.expected() : values[row];
      filter.accept(filled[row]);
    }
    return filled;
  }

  /** An autoregression of the changes on all lags up to an order that AIC chooses. */
  Member dense() {
    double[] coefficients = byAic("changes", Series.of(values).difference(1).withZeroMean());
    return Autoregression.ofChanges(
        "AR(" + coefficients.length + ") of the changes", coefficients, trend);
  }

  /** The same of the values, around the mean of the last rows, to which it slowly returns. */
  Member reverting() {
    int span = Math.min(values.length, ArimaFits.ROWS);
    double[] near = byAic("values", Series.of(values));
    List<Lags> lags =
        new ArrayList<>(
            IntStream.rangeClosed(1, near.length).mapToObj(lag -> new Lags(lag, 1, 1)).toList());
    lags.add(new Lags(1, span, 1));
    double[] coefficients = Arrays.copyOf(near, near.length + 1);
    coefficients[near.length] = Math.max(0, 1 - Arrays.stream(near).sum());
    return Autoregression.ofChanges(
        "AR(" + near.length + ") around the mean",
        LagRegression.onChanges(lags, coefficients),
        trend);
  }

  /**
   * How far the last rows have a mean to return to, from 0 to 1. The von Neumann ratio of the means
   * of twelve blocks is about 2 if they do, and near 0 along a curve. The limits are tuned.
   */
  double steadiness() {
    double[] means = Statistics.blockMeans(Statistics.last(values, ArimaFits.ROWS), 12);
    double ratio = Statistics.deviation(Statistics.changes(means, 1)) / Statistics.deviation(means);
    return Statistics.ramp(ratio * ratio, 0.5, 1.5);
  }

  private double[] byAic(String name, Series series) {
    double longest = periods.isEmpty() ? 0 : periods.get(periods.size() - 1);
    double wanted = Math.max(2 * longest + 2, 3 * Math.sqrt(values.length));
    int limit =
        (int)
            Math.min(
                wanted,
                Math.min(
                    values.length / 4, Math.max(1, orders.getOrDefault(name, MAX_DENSE_ORDER))));
    ExactEngine engine = ExactEngine.of(Prepared.of(series, 2, monitor), limit, monitor);
    NestedFits fits = engine.allOrders();
    int order = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int p = 0; p <= engine.lastInformativeOrder(); p++) {
      double aic = fits.rows() * Math.log(fits.rss(p)) + 2.0 * p;
      if (aic < least) {
        least = aic;
        order = p;
      }
    }
    orders.put(name, order);
    return order == 0 ? new double[0] : engine.onAllRows(order, monitor).coefficients(order);
  }

  /** Whether a cycle is so long that the multiscale means pass over most of its lags. */
  boolean hasLongCycle() {
    return periods.stream().anyMatch(period -> period > 12);
  }

  /** The last three rows, and the rows around the same point of each of the last few cycles. */
  Member seasonal() {
    List<List<Lags>> groups = new ArrayList<>();
    groups.add(List.of(new Lags(2, 1, 1), new Lags(3, 1, 1)));
    for (int i = 0; i < periods.size(); i++) {
      // A day within a week reaches back two weeks, less the lag that the week has itself.
      int cycles = i == 0 && periods.size() > 1 ? 13 : 6;
      for (int k = 1; k <= cycles; k++) {
        int lag = (int) Math.round(k * periods.get(i));
        groups.add(
            IntStream.rangeClosed(lag - 1, lag + 2).mapToObj(at -> new Lags(at, 1, 1)).toList());
      }
    }
    return regress("AR of the seasonal lags", groups);
  }

  /**
   * The last rows, and means over ever longer stretches and over the same point of past cycles.
   *
   * @param widest the rows that a mean beyond the cycles may span
   */
  Member multiscale(int widest) {
    List<List<Lags>> groups = new ArrayList<>();
    groups.add(List.of(new Lags(2, 1, 1), new Lags(3, 1, 1)));
    int width = 6;
    for (double period : periods) {
      int lag = (int) Math.round(period);
      for (; 2 * width <= lag; width *= 3) {
        groups.add(List.of(new Lags(1, width, 1)));
      }
      groups.add(List.of(new Lags(1, lag, 1)));
      if (lag > 12) {
        groups.add(List.of(new Lags(lag - 5, 4, 1), new Lags(lag + 2, 4, 1)));
      }
      width = 4 * lag;
      for (int count : new int[] {1, 3, 8, 20}) {
        groups.add(
            IntStream.rangeClosed(lag - 1, lag + 3)
                .mapToObj(at -> new Lags(at, count, lag))
                .toList());
      }
    }
    for (; width <= widest; width *= 3) {
      groups.add(List.of(new Lags(1, width, 1)));
    }
    return regress("AR of multiscale means", groups);
  }

  private Member regress(String name, List<List<Lags>> candidates) {
    return Autoregression.ofChanges(
        name, LagRegression.fit(values, given, candidates, robust, monitor), trend);
  }
}
