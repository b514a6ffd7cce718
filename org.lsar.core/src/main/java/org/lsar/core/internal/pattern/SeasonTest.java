package org.lsar.core.internal.pattern;

import java.util.Arrays;
import org.apache.commons.math3.special.Beta;
import org.lsar.core.Monitor;
import org.lsar.core.internal.linalg.Cholesky;
import org.lsar.core.internal.linalg.Kernels;
import org.lsar.core.internal.linalg.Medians;

/**
 * Tests a series for a pattern that repeats with a given period.
 *
 * <p>It compares the best account of the series without such a pattern against the best with one,
 * by an F test. Both accounts have a moving level and autocorrelated errors, so that neither a
 * random walk nor a smooth trend passes for a season.
 */
public final class SeasonTest {
  /** The levels that are tried, from a fixed one to the last value. */
  private static final double[] RATES = {0.01, 0.1, 0.35, 1};

  /** The numbers of harmonics that are tried: few for a smooth pattern, many for a sharp one. */
  private static final int[] HARMONICS = {1, 3, 8, 32};

  /** Eight for each wave of the highest harmonic. */
  private static final int MAX_BINS = 256;

  private static final int FIRST_LAG_ROWS = 16;
  private static final int SECOND_LAG_ROWS = 300;

  /** Errors count as at most so many standard deviations, lest one spike hide a season. */
  private static final double CLIP = 4;

  private static final double STANDS_OUT = 3;

  /**
   * A difference at most doubles a pattern, so under errors that are no smoother than a random walk
   * it saves at most so many times its sum of squares.
   */
  private static final double MAX_GAIN = 4;

  /** For each rate, the values less their level, centred; 0 where one is missing. */
  private final double[][] errors;

  /** For each rate, what is left without a pattern. */
  private final double[] alone;

  /** 1 where there is an error, and else 0. */
  private final double[] present;

  private final int count;
  private final double plain;

  public SeasonTest(double[] values) {
    this(values, RATES);
  }

  /** A test with one usual level. It is quicker, and enough for a pattern that is plain to see. */
  static SeasonTest quick(double[] values) {
    return new SeasonTest(values, new double[] {RATES[1]});
  }

  private SeasonTest(double[] values, double[] rates) {
    errors = new double[rates.length][];
    alone = new double[rates.length];
    present = new double[values.length];

    for (int i = 0; i < rates.length; i++) {
      double[] each = new LevelFilter(rates[i], 0).errors(values);
      double median = Medians.of(each);
      for (int t = 0; t < each.length; t++) {
        present[t] = Double.isNaN(each[t]) ? 0 : 1;
        each[t] -= median;
      }
      errors[i] = each;
      centre(each, CLIP * Statistics.winsorisedScale(each, CLIP));
      alone[i] = unexplained(each);
    }
    count = Math.max(0, Statistics.present(values) - 1);
    plain = Arrays.stream(alone).min().orElseThrow();
  }

  /** Clips the errors at ±limit, unless that is 0 as for rare events, and removes their mean. */
  private static void centre(double[] values, double limit) {
    for (int t = 0; t < values.length && limit > 0; t++) {
      values[t] = Math.max(-limit, Math.min(limit, values[t]));
    }
    double mean = Statistics.mean(values);
    for (int t = 0; t < values.length; t++) {
      values[t] = Double.isNaN(values[t]) ? 0 : values[t] - mean;
    }
  }

  /** The order of the errors' autoregression. In few rows it would take a season for its own. */
  private static int lags(int rows) {
    return rows < FIRST_LAG_ROWS ? 0 : rows < SECOND_LAG_ROWS ? 1 : 2;
  }

  /** The sum of squares that the errors' autoregression leaves. */
  private static double unexplained(double[] values) {
    int lags = lags(values.length);
    // The first row has no error.
    int rows = values.length - lags - 1;
    double[][] gram = new double[lags + 1][];
    for (int i = 0; i <= lags; i++) {
      gram[i] = new double[i + 1];
      for (int j = 0; j <= i; j++) {
        // Along a diagonal, one product leaves the sum and one joins it.
        gram[i][j] =
            j == 0
                ? Kernels.dot(values, i + 1, values, 1, rows)
                : gram[i - 1][j - 1] - values[i] * values[j] + values[i + rows] * values[j + rows];
      }
    }
    // Needless differencing leaves a correlation of −½. A stronger one is a season of two rows.
    if (lags > 0 && gram[lags][lags - 1] < -0.8 * gram[lags][lags]) {
      return 1.25 * gram[lags][lags] + gram[lags][lags - 1];
    }
    Cholesky.factor(gram, j -> 0, Monitor.NONE);
    return gram[lags][lags] * gram[lags][lags];
  }

  /** The standard deviation of what the best account without a pattern leaves. */
  double noise() {
    return Math.sqrt(plain / count);
  }

  /**
   * The whole period up to a limit whose places differ most in their mean errors, by the z score of
   * an analysis of variance; 0 if none stands out. It proposes a candidate, and proves nothing.
   */
  int likeliestWholePeriod(int longest) {
    double[] each = errors[1];
    double variance = Kernels.dot(each, 0, each, 0, each.length) / count;
    int best = 0;
    double highest = STANDS_OUT;
    double[][] folds = new double[longest + 1][];
    for (int period = longest; period >= 2; period--) {
      folds[period] = fold(2 * period <= longest ? folds[2 * period] : each, period);
    }
    for (int period = 2; period <= longest; period++) {
      double[] sums = folds[period];
      double chiSquared = Kernels.dot(sums, 0, sums, 0, period) * period / count / variance;
      double score = (chiSquared - (period - 1)) / Math.sqrt(2.0 * (period - 1));
      if (score > highest) {
        highest = score;
        best = period;
      }
    }
    return best;
  }

  /** The sum of the values at each place of a period. */
  private static double[] fold(double[] values, int period) {
    double[] sums = new double[period];
    for (int place = 0; place < period; place++) {
      double sum = 0;
      for (int t = place; t < values.length; t += period) {
        sum += values[t];
      }
      sums[place] = sum;
    }
    return sums;
  }

  /** About −ln of the chance that a series without this period shows it so clearly. */
  public double evidence(double period) {
    int most = (int) Math.min(period / 2, HARMONICS[HARMONICS.length - 1]);
    if (!(plain > 0)) {
      return 0;
    }
    PhaseBins fold = new PhaseBins(period, present.length, MAX_BINS);
    double[] counts = fold.sums(present);
    int[] tried =
        Arrays.stream(HARMONICS)
            .map(h -> h > 0.7 * most || most < 3 ? most : h)
            .distinct()
            .toArray();
    double[] least = new double[tried.length];
    Arrays.fill(least, plain);
    double[] left = new double[present.length];
    for (int rate = 0; rate < errors.length; rate++) {
      double[] each = errors[rate];
      double[] sums = fold.sums(each);
      double[][] shapes = fold.shapes(sums, counts, tried);
      for (int i = 0; i < tried.length; i++) {
        double[] shape = shapes[i];
        double energy = 0;
        for (int bin = 0; bin < shape.length; bin++) {
          energy += counts[bin] * shape[bin] * shape[bin];
        }
        double factor = energy > 0 ? Kernels.dot(shape, 0, sums, 0, shape.length) / energy : 0;
        if (alone[rate] - MAX_GAIN * factor * factor * energy <= least[i]) {
          fold.subtract(each, present, factor, shape, left);
          least[i] = Math.min(least[i], unexplained(left));
        }
      }
    }
    double best = 0;
    for (int i = 0; i < tried.length; i++) {
      best =
          Math.max(best, surprise(least[i] / plain, Math.min(2 * tried[i], Math.ceil(period) - 1)));
    }
    return best - Math.log(tried.length) / 2;
  }

  private double surprise(double ratio, double parameters) {
    return evidence(
        ratio, parameters, count - parameters - 1 - 2 * Math.min(1, lags(present.length)));
  }

  /**
   * −ln p of the F test, for errors that are independent already.
   *
   * @param ratio the sum of squares with the pattern, over that without it
   * @param freedom the degrees that the former has left
   */
  public static double evidence(double ratio, double parameters, double freedom) {
    double a = freedom / 2;

    double b = parameters / 2;
    if (a < 1 || !(b > 0 && ratio < 1)) {
      return 0;
    }
    double x = Math.max(ratio, 1e-12);
    double chance = Beta.regularizedBeta(x, a, b);
    return chance > 1e-200
        ? -Math.log(chance)
        : Math.log(a) + Beta.logBeta(a, b) - a * Math.log(x) - (b - 1) * Math.log1p(-x);
  }
}
