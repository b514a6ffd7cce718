package org.lsar.core.internal.estimate;

import java.util.Optional;
import org.lsar.core.internal.linalg.Kernels;
import org.lsar.core.internal.prepare.Prepared;
import org.lsar.core.internal.prepare.SeriesFacts;
import org.lsar.core.internal.runtime.Limits;
import org.lsar.core.internal.runtime.Scratch;
import org.lsar.core.series.Values;

/**
 * A trend or a step in values that a model takes to vary around one mean. Each is tested against
 * the long-run variance of what it leaves, since slow swings of a stationary series resemble both.
 */
enum LevelChange {
  TREND,
  SHIFT;

  /** The values in each sample. Samples reach back ever further, in ever longer strides. */
  private static final int POINTS = 128;

  private static final int ZOOM = 8;
  private static final int LEAST_SEGMENT = 3;

  /** These many standard errors are seldom reached by a stationary series. */
  private static final double TREND_SCORE = 5.5;

  private static final double SHIFT_SCORE = 6;

  /** The share of the variance that a trend must explain to matter. */
  private static final double TREND_SHARE = 0.25;

  /** How many standard deviations from the mean a new level must be to matter. */
  private static final double SHIFT_SIZE = 0.5;

  /** The same where only the end of the series is compared, so that slow swings look larger. */
  private static final double RECENT_SHIFT_SIZE = 2;

  private static final Scratch SAMPLES = new Scratch();

  /** Looks at a bounded sample. Where only the end of a series is known, it finds recent shifts. */
  static Optional<LevelChange> of(SeriesFacts series) {
    Prepared values = series.end();
    double deviation = series.scaling().deviation();
    long stride = (values.size() - 1) / POINTS + 1;
    Optional<LevelChange> found =
        values.count() >= series.count()
            ? in(values, stride, SHIFT_SIZE * deviation)
            : Optional.empty();
    if (found.isPresent() || !endsFarOut(values, RECENT_SHIFT_SIZE * deviation / 2)) {
      return found;
    }
    for (; ; stride = (stride - 1) / ZOOM + 1) {
      if (in(values, stride, RECENT_SHIFT_SIZE * deviation).equals(Optional.of(SHIFT))) {
        return Optional.of(SHIFT);
      }
      if (stride == 1) {
        return Optional.empty();
      }
    }
  }

  private static boolean endsFarOut(Values values, double distance) {
    int count = (int) Math.min(LEAST_SEGMENT, values.size());
    double sum = 0;
    for (double value : values.copy(values.size() - count, count)) {
      sum += value;
    }
    return !(Math.abs(sum) < count * distance);
  }

  /** Looks at the values that are present in the last rows that lie so far apart. */
  private static Optional<LevelChange> in(Prepared series, long stride, double leastLevel) {
    Values values = series.unscaled();
    int length = (int) Math.min(POINTS, (values.size() - 1) / stride + 1);
    long first = values.size() - 1 - (length - 1) * stride;
    boolean dense = stride <= ZOOM;
    double[] rows = SAMPLES.get(POINTS * ZOOM);
    if (dense) {
      values.read(first, rows, 0, (int) (values.size() - first));
    }
    double factor = series.scaling().factor();
    int count = 0;
    for (int i = 0; i < length; i++) {
      if (dense) {
        rows[count] = rows[i * (int) stride];
      } else {
        values.read(first + i * stride, rows, count, 1);
      }
      rows[count] = (rows[count] - series.mean()) * factor;
      count += Double.isNaN(rows[count]) ? 0 : 1;
    }
    return count < Limits.MIN_ROWS ? Optional.empty() : in(rows, count, leastLevel);
  }

  /** Looks at the first n values, and overwrites them. */
  private static Optional<LevelChange> in(double[] x, int n, double leastLevel) {
    double mean = 0;
    for (int t = 0; t < n; t++) {
      mean += x[t];
    }
    mean /= n;
    double total = 0;
    double moment = 0;
    double sum = 0;
    double byStep = 0;
    double sumBefore = 0;
    int split = 0;
    for (int before = 1; before <= n; before++) {
      double deviation = x[before - 1] - mean;
      total += deviation * deviation;
      moment += deviation * before;
      sum += deviation;
      double weight = (double) before * (n - before);
      if (Math.min(before, n - before) >= LEAST_SEGMENT && sum * sum * n > byStep * weight) {
        byStep = sum * sum * n / weight;
        sumBefore = sum;
        split = before;
      }
    }
    double slope = moment / (n * (n * n - 1.0) / 12);
    double byTrend = slope * moment;
    if (byTrend >= byStep) {
      if (byTrend <= TREND_SHARE * total) {
        return Optional.empty();
      }
      for (int t = 0; t < n; t++) {
        x[t] -= mean + slope * (t - (n - 1) / 2.0);
      }
      return standsOut(byTrend, x, n, TREND_SCORE) ? Optional.of(TREND) : Optional.empty();
    }
    double earlier = mean + sumBefore / split;
    double later = mean - sumBefore / (n - split);
    // Even independent errors would not let a smaller step stand out.
    if (Math.abs(later) < leastLevel
        || byStep * (n - 2) < SHIFT_SCORE * SHIFT_SCORE * (total - byStep)) {
      return Optional.empty();
    }
    int moved = 0;
    for (int t = 0; t < n; t++) {

      moved += t >= split && Math.abs(x[t] - later) < Math.abs(x[t] - earlier) ? 1 : 0;
      x[t] -= t < split ? earlier : later;
    }
    // A spike raises the mean of a short segment, but not most of its values.
    return 4 * moved >= 3 * (n - split) && standsOut(byStep, x, n, SHIFT_SCORE)
        ? Optional.of(SHIFT)
        : Optional.empty();
  }

  /** Whether a sum of squares is large beside the long-run variance of what it leaves. */
  private static boolean standsOut(double explained, double[] left, int n, double score) {
    double squares = Kernels.dot(left, 0, left, 0, n);
    double affordable = explained / (score * score * squares / (n - 2));
    if (affordable < 1 || squares == 0) {
      return affordable >= 1;
    }
    // Fitting the trend or the step makes what is left look less persistent than it is.
    double first = Kernels.dot(left, 1, left, 0, n - 1) / squares;
    double persistence = Math.min(1, first + (4 + 8 * Math.max(0, first)) / n);
    int width = 2 * (int) Math.sqrt(n);
    double bartlett = 1;
    for (int lag = 1; lag < width; lag++) {
      bartlett +=
          2 * (1 - (double) lag / width) * Kernels.dot(left, lag, left, 0, n - lag) / squares;
    }
    double inflation =
        Math.max((1 + persistence) / (1 - persistence), bartlett * (1 + 3.0 * width / n));
    // The more persistent a series is, the more a short sample understates that.
    return affordable > inflation * Math.sqrt(inflation);
  }
}
