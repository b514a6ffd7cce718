package org.lsar.core.anomaly;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lsar.core.internal.pattern.Statistics;

/**
 * What a repeating series does between surroundings like those of a stretch.
 *
 * @param values one for each row of the stretch, at the level of its surroundings
 * @param drift how much more the level rises across the stretch than it does elsewhere
 */
@SuppressWarnings("ArrayRecordComponent")
record Analogue(double[] values, double drift) {
  private static final int REACH = 4096;
  private static final int POINTS = 32;
  private static final int MATCHES = 5;

  /** The matches must leave at most this share of the surroundings' variance. */
  private static final double MAX_MISFIT = 0.2;

  /** Averages the best matches of the rows {@code from} up to but not including {@code to}. */
  static Optional<Analogue> of(double[] series, int from, int to) {
    int stride = 1 + (to - from) / POINTS;
    // Calm surroundings tell nothing, and wider ones may.
    return of(series, from, to, stride).or(() -> of(series, from, to, 3 * stride));
  }

  private static Optional<Analogue> of(double[] series, int from, int to, int stride) {
    int side = POINTS * stride;
    int[] starts =
        IntStream.of(from - side, to).filter(at -> at >= 0 && at + side <= series.length).toArray();
    if (starts.length == 0) {
      return Optional.empty();
    }
    int least = Math.max(-REACH, -Math.min(from, starts[0]));
    int most = Math.min(REACH, series.length - Math.max(to, starts[starts.length - 1] + side));
    double[] misfits = new double[most - least + 1];
    Arrays.fill(misfits, Double.POSITIVE_INFINITY);
    double variance = 0;
    for (int start : starts) {
      variance += misfit(series, start, stride, 0);
    }
    for (int lag = least; lag <= most; lag++) {
      if (Math.abs(lag) >= to - from + side) {
        misfits[lag - least] = misfit(series, starts[0], stride, lag);
        misfits[lag - least] += starts.length > 1 ? misfit(series, to, stride, lag) : 0;
      }
    }
    double limit = MAX_MISFIT * variance;
    int[] lags =
        IntStream.range(1, misfits.length - 1)
            .filter(i -> misfits[i] < limit)
            .filter(i -> misfits[i] < misfits[i - 1] && misfits[i] <= misfits[i + 1])
            .boxed()
            .sorted(Comparator.comparingDouble(i -> misfits[i]))
            .limit(MATCHES)
            .mapToInt(i -> i + least)
            .toArray();
    if (lags.length < MATCHES) {
      return Optional.empty();
    }
    // The level is taken from the nearest quarter of each side.
    double before = offset(series, starts[0] == to ? to : from - side / 4, side / 4, lags);
    double after = starts[starts.length - 1] == to ? offset(series, to, side / 4, lags) : before;
    double[] values = new double[to - from];
    for (int i = 0; i < values.length; i++) {
      values[i] = before + (after - before) * (i + 0.5) / values.length;
      for (int lag : lags) {
        values[i] += series[from + i + lag] / lags.length;
      }
    }
    return Optional.of(new Analogue(values, after - before));
  }

  /** The sum of squares of one side, less the rows at a lag other than 0, about its mean. */
  private static double misfit(double[] series, int start, int stride, int lag) {
    double sum = 0;
    double squares = 0;
    for (int row = start; row < start + POINTS * stride; row += stride) {
      double difference = series[row] - (lag == 0 ? series[start] : series[row + lag]);
      sum += difference;
      squares += difference * difference;
    }
    return squares - sum * sum / POINTS;
  }

  private static double offset(double[] series, int from, int rows, int[] lags) {
    double offset = Statistics.mean(series, from, from + rows);
    for (int lag : lags) {
      offset -= Statistics.mean(series, from + lag, from + lag + rows) / lags.length;
    }
    return offset;
  }
}
