package org.lsar.benchmarks.forecast;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.lsar.benchmarks.forecast.Competition.Split;
import org.lsar.core.model.Forecast;

/**
 * How well a series was forecast, or several on average. Missing values are not scored.
 *
 * @param mase that of the median; NaN if the history never changed
 * @param coverage the share of the values within their 95% intervals
 * @param intervalScore the interval's width plus 40 times any miss, on the scale of the MASE
 * @param seconds the processor time
 */
record Score(double mase, double coverage, double intervalScore, double seconds) {
  static final double LEVEL = 0.95;

  static Score of(Split split, int lag, Forecast forecast, double seconds) {
    double[] past = split.training();
    double scale =
        IntStream.range(lag, past.length)
            .mapToDouble(row -> Math.abs(past[row] - past[row - lag]))
            .filter(change -> !Double.isNaN(change))
            .average()
            .stream()
            .filter(mean -> mean > 0)
            .findAny()
            .orElse(Double.NaN);
    double[] test = split.test();
    double[] median = forecast.median();
    double[] lower = forecast.lower();
    double[] upper = forecast.upper();
    double errors = 0;
    double covered = 0;
    double penalties = 0;
    int[] scored =
        IntStream.range(0, test.length).filter(step -> !Double.isNaN(test[step])).toArray();
    for (int step : scored) {
      double miss = Math.max(0, Math.max(lower[step] - test[step], test[step] - upper[step]));
      errors += Math.abs(test[step] - median[step]);
      covered += miss == 0 ? 1 : 0;
      penalties += upper[step] - lower[step] + 2 / (1 - LEVEL) * miss;
    }
    int steps = scored.length;
    return new Score(errors / steps / scale, covered / steps, penalties / steps / scale, seconds);
  }

  /** A missing value gives way to the one before it, as in the published baselines. */
  static Score ofSeasonalNaive(Split split, int lag) {
    double[] past = split.training().clone();
    Arrays.setAll(past, row -> Double.isNaN(past[row]) && row > 0 ? past[row - 1] : past[row]);
    double[] ahead = new double[split.test().length];
    Arrays.setAll(ahead, step -> past[past.length - lag + step % lag]);
    Arrays.setAll(ahead, step -> Double.isNaN(ahead[step]) ? 0 : ahead[step]);
    return of(split, lag, Forecast.between(ahead, ahead, ahead, LEVEL), 0);
  }

  static Score mean(List<Score> scores) {
    return new Score(
        mean(scores, Score::mase),
        mean(scores, Score::coverage),
        mean(scores, Score::intervalScore),
        mean(scores, Score::seconds));
  }

  /** The mean of those that are numbers. */
  static <T> double mean(List<T> all, ToDoubleFunction<T> part) {
    return all.stream()
        .mapToDouble(part)
        .filter(each -> !Double.isNaN(each))
        .average()
        .orElse(Double.NaN);
  }
}
