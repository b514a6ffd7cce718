package org.lsar.core.auto.distribution;

import java.io.IOException;
import java.util.Arrays;
import org.lsar.core.auto.member.Remainder;
import org.lsar.core.internal.filter.StoredNumbers;
import org.lsar.core.internal.json.JsonFields;
import org.lsar.core.internal.json.JsonOut;
import org.lsar.core.internal.linalg.Kernels;
import org.lsar.core.internal.linalg.Medians;
import org.lsar.core.internal.pattern.LevelFilter;
import org.lsar.core.internal.pattern.Scale;
import org.lsar.core.internal.pattern.Statistics;

/**
 * The size of the ensemble's errors on the model's scale.
 *
 * @param variance the usual variance of a one-step error
 * @param rate the share by which each error moves the estimate of their current variance
 * @param inflation how much larger the variance is on new rows than on those that were fitted
 * @param freedom that of Student's t
 * @param level the mean of the rows that gave the usual variance
 * @param spread the variance of the remainder around its trend line
 * @param latest for logs, the last level of the remainder; else NaN
 * @param brevity 1 for a short series and 0 for a long one
 * @param skew for logs, the log of the errors' mean factor, over what normal errors would have
 * @param lean the standard deviations by which the median lies below the centre, as it does if the
 *     series has bursts upwards
 */
public record Noise(
    double variance,
    double rate,
    double inflation,
    double freedom,
    double level,
    double spread,
    double skew,
    double latest,
    double brevity,
    double lean) {
  /** The lean is that of so many of the last rows. */
  private static final int LEAN_ROWS = 4000;

  /** One error counts in the current variance as at most so many standard deviations. */
  private static final double CLIP = 4;

  /** Real errors have heavier tails than normal ones, and come in spells. Both are tuned. */
  private static final double MAX_FREEDOM = 10;

  private static final double CURRENT_SHARE = 0.8;

  /** The lower side of the errors keeps at least half its width. */
  private static final double MAX_LEAN = 0.5;

  /**
   * Measures the errors of an ensemble on the rows that it was fitted on.
   *
   * @param predictions of the last rows and then of the next
   * @param effects what the terms add to those rows
   * @param coefficients the effective number that the terms have
   */
  public static Noise of(
      double[] predictions, Remainder remainder, double[] effects, double coefficients) {
    int rows = predictions.length - 1;
    double[] recent = Statistics.last(remainder.values(), rows);
    double latest = remainder.scale().power() == Scale.LOGS ? predictions[rows] : Double.NaN;
    double[] errors = Statistics.minus(recent, predictions);
    Arrays.setAll(errors, row -> errors[row] * growthFactor(predictions[row] - latest));
    double[] known = Statistics.withoutGaps(errors);
    double variance = Kernels.dot(known, 0, known, 0, known.length) / Math.max(1, known.length);
    double level = Statistics.mean(recent) + Statistics.mean(Statistics.last(effects, rows));
    int count = Statistics.present(remainder.values());
    // A handful of values may agree by chance, so their error is at least a share of them.
    Scale scale = remainder.scale();
    double size = Math.max(Math.abs(scale.undo(level)), level == 0 ? scale.unit() : 0);
    double least =
        Statistics.ramp(count, 10, 6)
            * 0.2
            / count
            * size
            / Math.max(scale.slope(level), Double.MIN_NORMAL);
    double share = Math.min(0.5, (coefficients / 2 + 1) / count);
    double mean = Statistics.mean(errors);
    double factor =
        Statistics.mean(
            Arrays.stream(errors)
                .map(error -> Math.exp(Math.min(error - mean, CLIP * Math.sqrt(variance))))
                .toArray());
    double skew = 2 * Math.log(factor) / variance;
    return new Noise(
        Math.max(variance, least * least),
        1 / Math.max(Math.max(8, 2 * remainder.cycle()), Math.min(30, count / 25.0)),
        (1 + share) / (1 - share),
        Math.max(2, Math.min(MAX_FREEDOM, count / 2.0 - 2)),
        level,
        Math.pow(
            Statistics.deviation(Statistics.withoutSlope(recent, Statistics.slope(recent))), 2),
        scale.power() == Scale.LOGS && variance > 1e-6 && skew > 0 ? Math.min(2, skew) : 1,
        latest,
        Statistics.ramp(Math.log(count), Math.log(450), Math.log(45)),
        lean(remainder.values(), variance));
  }

  /**
   * Pearson's skewness of the distances from a slow level, shrunk by its sampling variance. That is
   * (π/2 − 1) / n for independent rows, and larger if the distances last. The factors are tuned.
   */
  private static double lean(double[] remainder, double oneStep) {
    double[] distances = new LevelFilter(0.03, 0).errors(Statistics.last(remainder, LEAN_ROWS));
    double deviation = Statistics.deviation(distances);
    double skewness = (Statistics.mean(distances) - Medians.of(distances)) / deviation;
    double rows = Statistics.present(distances) * Math.min(1, oneStep / deviation / deviation);
    double doubt = 3 * (Math.PI / 2 - 1) / rows;
    return skewness > Math.sqrt(doubt)
        ? Math.min(MAX_LEAN, 1.5 * (skewness - doubt / skewness))
        : 0;
  }

  /** A standard quantile of the two-piece distribution that has this lean. */
  double leaning(double quantile) {
    return quantile + lean * (Math.abs(quantile) - 1);
  }

  /**
   * Errors grow more slowly than a rising level, although seasons grow in proportion. So one in
   * logs counts less if it was made so far below another level. Tuned.
   */
  private static double growthFactor(double logRatio) {
    return logRatio < -0.2 ? Math.exp(0.8 * (logRatio + 0.2)) : 1;
  }

  /**
   * The variance at a step, counted from 1. Models that were chosen and fitted on a short history
   * are too sure of themselves, the more so the further the step. The factor below 1 makes up for
   * the wide tails of t. The numbers are tuned.
   *
   * @param ofMembers the variance that the members expect
   * @param disagreement the variance among their forecasts
   */
  public double at(int step, double ofMembers, double disagreement) {
    return (0.93 - 0.05 * brevity) * ofMembers * Math.pow(Math.min(step, 24), 0.06 * brevity)
        + (1 + 1.3 * brevity) * disagreement;
  }

  /** The last rows that the current variance rests on. */
  public int memory() {
    return (int) (5 / rate);
  }

  /** The current variance after one more error, which may be missing. */
  public double update(double current, double value, double prediction) {
    double error = (value - prediction) * growthFactor(prediction - latest);
    double limit = CLIP * CLIP * Math.max(variance, current);
    return Double.isNaN(error)
        ? current
        : current + rate * (Math.min(error * error, limit) - current);
  }

  /** The variance to expect of the next error, given the current one. */
  public double expected(double current) {
    return inflation * (CURRENT_SHARE * current + (1 - CURRENT_SHARE) * variance);
  }

  public void write(JsonOut out) throws IOException {
    out.put("variance", variance);
    out.put("rate", rate);
    out.put("inflation", inflation);
    out.put("freedom", freedom);
    out.put("level", level);
    out.put("spread", spread);
    out.put("skew", skew);
    out.put("latest", latest);
    out.put("brevity", brevity);
    out.put("lean", lean);
  }

  public static Noise read(JsonFields in) {
    return new Noise(
        StoredNumbers.variance(in, "variance"),
        StoredNumbers.within(in, "rate", 1e-7, 1),
        StoredNumbers.variance(in, "inflation"),
        StoredNumbers.within(in, "freedom", 1, 1000),
        StoredNumbers.number(in, "level"),
        StoredNumbers.variance(in, "spread"),
        StoredNumbers.variance(in, "skew"),
        in.number("latest"),
        StoredNumbers.within(in, "brevity", 0, 1),
        StoredNumbers.within(in, "lean", 0, MAX_LEAN));
  }
}
