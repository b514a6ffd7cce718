package org.lsar.benchmarks.forecast;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.lsar.benchmarks.forecast.Competition.Split;
import org.lsar.core.model.Forecast;

/**
 * How well a series was forecast, or several on average.
 *
 * @param mase that of the median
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
            .average()
            .orElseThrow();
    double[] test = split.test();
    double[] median = forecast.median();
    double[] lower = forecast.lower();
    double[] upper = forecast.upper();
    double errors = 0;
    double covered = 0;
    double penalties = 0;
    for (int step = 0; step < test.length; step++) {
      double miss = Math.max(0, Math.max(lower[step] - test[step], test[step] - upper[step]));
      errors += Math.abs(test[step] - median[step]);
      covered += miss == 0 ? 1 : 0;
      penalties += upper[step] - lower[step] + 2 / (1 - LEVEL) * miss;
    }
    int steps = test.length;
    return new Score(errors / steps / scale, covered / steps, penalties / steps / scale, seconds);
  }

  static Score mean(List<Score> scores) {
    return new Score(
        mean(scores, Score::mase),
        mean(scores, Score::coverage),
        mean(scores, Score::intervalScore),
        mean(scores, Score::seconds));
  }

  private static double mean(List<Score> scores, ToDoubleFunction<Score> part) {
    return scores.stream().mapToDouble(part).average().orElseThrow();
  }
}
