package org.lsar.core.anomaly;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.lsar.core.internal.linalg.Medians;
import org.lsar.core.internal.runtime.Normal;

/**
 * How high a series' own peaks reach by chance. The excesses of the highest peaks follow a
 * generalised Pareto law, whose scale and shape are both averaged over their posterior. So a short
 * series, or one with heavy tails, needs a higher peak for an event.
 */
final class Tail {
  /** 0 suits the squares of normal errors, and 2/ν those of Student's with ν degrees of freedom. */
  private static final double[] SHAPES = {0.001, 0.1, 0.2, 0.35, 0.5, 0.7, 1, 1.5, 2, 3};

  /** The prior of a shape is e to minus a rate times the shape. Tuned on simulated series. */
  enum Prior {
    /** Few peaks cannot tell the shape, and are taken to have a light tail. */
    TRUSTING,
    /** For single rows of a series with no strong pattern, which may well have a heavy tail. */
    OPEN,
    /** For a fit that judges later rows. */
    WARY,
    /** The mean of many rows has a light tail, which its highest peaks must not bend. */
    LIGHT;

    double rate(int peaks) {
      return switch (this) {
        case TRUSTING -> Math.max(1, 15 * Math.min(1, 60.0 / peaks));
        case OPEN -> Math.max(1, 5 * Math.min(1, 150.0 / peaks));
        case WARY -> 6;
        case LIGHT -> Math.max(20, peaks / 2.0);
      };
    }
  }

  private static final int LEAST_PEAKS = 8;

  /** The fit reads this share of the peaks, and of many only 4 √n. Tuned. */
  private static final double HIGHEST = 0.45;

  /** A peak that chance would bring less often than this is no example of the usual. */
  static final double UNUSUAL = Math.log(0.02);

  private final double threshold;
  private final double floor;
  private final int count;
  private final double[] bends = new double[SHAPES.length];
  private final double[] totals = new double[SHAPES.length];
  private final double[] logWeights = new double[SHAPES.length];
  private final int usual;

  /** The squared severity of the threshold. */
  private final double base;

  /** Of all but the lowest {@code usual} excesses, it uses only that they are higher. */
  private Tail(
      double threshold, double[] excesses, int usual, double floor, int peaks, Prior prior) {
    this.threshold = threshold;
    this.usual = usual;
    count = excesses.length;
    this.floor = floor;
    base = Math.pow(Normal.twoSided(1 - (double) count / peaks), 2);
    double rate = prior.rate(peaks);
    for (int j = 0; j < SHAPES.length; j++) {
      // With the right bend, log(1 + bend × excess) is exponential.
      bends[j] = (Math.pow(2, SHAPES[j]) - 1) / Math.max(excesses[count / 2], floor);
      double sum = 0;
      double last = 0;
      for (int i = 0; i < usual; i++) {
        last = Math.log1p(bends[j] * Math.max(excesses[i], floor));
        sum += last;
      }
      totals[j] = sum + (count - usual) * last;
      logWeights[j] = usual * Math.log(bends[j] / totals[j]) - sum - rate * SHAPES[j];
    }
    double all = logSum(logWeights);
    Arrays.setAll(logWeights, j -> logWeights[j] - all);
  }

  /**
   * Fits some peaks, unless they are too few.
   *
   * @param rounding the excess over a score that the rounding of the values can cause, above 0
   */
  static Optional<Tail> of(double[] peaks, DoubleUnaryOperator rounding, Prior prior) {
    if (peaks.length < LEAST_PEAKS) {
      return Optional.empty();
    }
    int count = (int) Math.min(HIGHEST * peaks.length, 4 * Math.sqrt(peaks.length));
    double[] sample = Medians.sorted(Samples.scattered(peaks));
    double low = sample[(int) (sample.length * Math.max(0, 1 - 4.0 * count / peaks.length))];
    double[] high = Arrays.stream(peaks).filter(peak -> peak >= low).sorted().toArray();
    double[] excesses = new double[Math.min(count, high.length - 1)];
    double threshold = high[high.length - excesses.length - 1];
    Arrays.setAll(excesses, i -> high[high.length - excesses.length + i] - threshold);
    double floor = rounding.applyAsDouble(threshold);
    // Anomalies must not hide each other, so the top quarter starts out as suspect.
    int usual = excesses.length - excesses.length / 4;
    while (true) {
      Tail tail = new Tail(threshold, excesses, usual, floor, peaks.length, prior);
      while (prior != Prior.LIGHT
          && usual < excesses.length - 1
          && tail.logChance(threshold + excesses[usual]) > UNUSUAL) {
        usual++;
      }
      if (usual == tail.usual) {
        return Optional.of(tail);
      }
    }
  }

  /** The lowest score of which it knows anything. */
  double threshold() {
    return threshold;
  }

  /** The log of the number of peaks at least this high that chance brings to such a series. */
  double logChance(double score) {
    double excess = Math.max(0, score - threshold);
    double[] terms = new double[SHAPES.length];
    for (int j = 0; j < terms.length; j++) {
      terms[j] = logWeights[j] - usual * Math.log1p(Math.log1p(bends[j] * excess) / totals[j]);
    }
    return Math.log(count) + logSum(terms);
  }

  /** The lowest score that rounding alone cannot bring. */
  double least() {
    return threshold + floor;
  }

  /** The log of the chance that a record beats the last by so much, if the tail is exponential. */
  double logLightChance(double margin) {
    return -usual * Math.log1p(margin * bends[0] / totals[0]);
  }

  private static double logSum(double[] logs) {
    double top = Double.NEGATIVE_INFINITY;
    for (double log : logs) {
      top = Math.max(top, log);
    }
    double sum = 0;
    for (double log : logs) {
      sum += Math.exp(log - top);
    }
    return top + Math.log(sum);
  }

  /**
   * The standard deviations of a normal error that would lie as far beyond the usual peaks. It
   * leaves out the shape, which a short series tells too poorly to rank by.
   */
  double severity(double score) {
    return Math.sqrt(
        score > threshold
            ? base + 2 * (score - threshold) * usual * bends[0] / totals[0]
            : score > 0 ? base * score / threshold : 0);
  }
}
