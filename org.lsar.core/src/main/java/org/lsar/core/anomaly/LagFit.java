package org.lsar.core.anomaly;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import org.lsar.core.Monitor;
import org.lsar.core.internal.lag.ExactEngine;
import org.lsar.core.internal.linalg.Medians;
import org.lsar.core.internal.linalg.NestedFits;
import org.lsar.core.internal.pattern.Statistics;
import org.lsar.core.internal.prepare.Prepared;
import org.lsar.core.series.MissingPolicy;
import org.lsar.core.series.Series;

/**
 * The exact engine's fit of the lag matrix of a series' usual rows.
 *
 * @param centre the mean of those rows
 * @param unit what the engine divided them by
 */
record LagFit(NestedFits fits, double centre, double unit) {
  /** The second fit leaves out at most this share of the rows. */
  private static final double LEFT_OUT = 0.03;

  /**
   * Fits twice, the second time without the rows that the first finds strangest, so that an anomaly
   * cannot make itself look usual.
   *
   * @param blur the standard deviation of noise that is added, over that of the values; it acts as
   *     a ridge, so that a pattern that is almost exact does not magnify every wrinkle
   * @param strangeness of each row under a fit; a row with 0 or NaN is never left out
   */
  static LagFit of(
      double[] values,
      int lags,
      double blur,
      BiFunction<LagFit, double[], double[]> strangeness,
      Monitor monitor) {
    double[] sample = Samples.pieces(values);
    LagFit first = once(sample, lags, blur, monitor);
    double[] strange = strangeness.apply(first, sample);
    double[] sorted = Medians.sorted(Samples.scattered(strange));
    double limit = sorted[(int) ((1 - LEFT_OUT) * (sorted.length - 1))];
    int windows = 0;
    boolean any = false;
    for (int row = 0, run = 0; row < sample.length; row++) {
      if (strange[row] > limit) {
        sample[row] = Double.NaN;
        any = true;
      }
      run = Double.isNaN(sample[row]) ? 0 : run + 1;
      windows += run > lags ? 1 : 0;
    }
    return any && 2 * windows > sample.length ? once(sample, lags, blur, monitor) : first;
  }

  private static LagFit once(double[] values, int lags, double blur, Monitor monitor) {
    double mean = Statistics.mean(values);
    double spread = Math.max(Statistics.deviation(values), 1e-12);
    SplittableRandom random = new SplittableRandom(1);
    double[] blurred = new double[values.length];
    double width = blur * Math.sqrt(3);
    Arrays.setAll(blurred, row -> (values[row] - mean) / spread + random.nextDouble(-width, width));
    Series series = Series.of(blurred).withMissing(MissingPolicy.SPLIT);
    Prepared prepared = Prepared.of(series, 1, monitor.silent());
    return new LagFit(
        ExactEngine.of(prepared, lags, monitor.silent()).allOrders(),
        mean,
        spread * prepared.scaling().scale());
  }
}
