package org.lsar.core.internal.auto;

import java.io.IOException;
import java.util.Arrays;
import org.lsar.core.internal.filter.StoredNumbers;
import org.lsar.core.internal.json.JsonFields;
import org.lsar.core.internal.json.JsonOut;
import org.lsar.core.sarima.likelihood.ClassicalDecomposition;
import org.lsar.core.sarima.likelihood.Sample;

/**
 * What each place in the season adds on some scale. Recent seasons count most, and the pattern is
 * shrunk by the share of it that is noise. Rows are counted from the first of the history. Not
 * thread-safe.
 */
final class SeasonalIndices {
  /** The weight of a season beside the one after it. */
  private static final double DISCOUNT = 0.8;

  /** The trend takes up some of the noise, so the remainder understates it. */
  private static final double NOISE_MARGIN = 1.2;

  private final Scale scale;

  /** NaN at a place where the series is always 0. */
  private final double[] pattern;

  private SeasonalIndices(Scale scale, double[] pattern) {
    this.scale = scale;
    this.pattern = pattern;
  }

  /** No pattern. */
  static SeasonalIndices flat(int period) {
    return new SeasonalIndices(Scale.NONE, new double[period]);
  }

  /** The indices of a series of at least two periods. */
  static SeasonalIndices of(double[] values, int period, Scale scale, boolean[] closed) {
    double[] scaled = scale.apply(values);
    double[] trend =
        ClassicalDecomposition.trend(Sample.of(scaled).filled(period).values(), period);
    double decay = Math.pow(DISCOUNT, 1.0 / period);
    double[] weights = new double[period];
    double[] squaredWeights = new double[period];
    double[] means = new double[period];
    double squares = 0;
    double weight = 1;
    for (int row = values.length - 1; row >= 0; row--) {
      double distance = scaled[row] - trend[row];
      if (!Double.isNaN(distance)) {
        weights[row % period] += weight;
        squaredWeights[row % period] += weight * weight;
        means[row % period] += weight * distance;
        squares += weight * distance * distance;
      }
      weight *= decay;
    }
    int places = 0;
    double freedom = 0;
    double noiseShare = 0;
    for (int place = 0; place < period; place++) {
      if (weights[place] > 0) {
        means[place] /= weights[place];
        squares -= weights[place] * means[place] * means[place];
        freedom += weights[place] - squaredWeights[place] / weights[place];
        noiseShare += squaredWeights[place] / (weights[place] * weights[place]);
        places++;
      }
    }
    double centre = Arrays.stream(means).sum() / places;
    Arrays.setAll(means, place -> weights[place] > 0 ? means[place] - centre : 0);
    double spread = Arrays.stream(means).map(mean -> mean * mean).sum() / (places - 1);
    double noise = NOISE_MARGIN * Math.max(0, squares) / freedom * noiseShare / places;
    double kept = freedom > 1e-9 && spread > noise ? 1 - noise / spread : 0;
    Arrays.setAll(means, place -> closed[place] ? Double.NaN : kept * means[place]);
    return new SeasonalIndices(scale, means);
  }

  SeasonalIndices copy() {
    return new SeasonalIndices(scale, pattern.clone());
  }

  int period() {
    return pattern.length;
  }

  Scale scale() {
    return scale;
  }

  boolean isFlat() {
    return Arrays.stream(pattern).allMatch(index -> index == 0);
  }

  /** Whether the series is always 0 at this row's place. */
  boolean isClosed(long row) {
    return Double.isNaN(at(row));
  }

  private double at(long row) {
    return pattern[(int) (row % pattern.length)];
  }

  double remove(double value, long row) {
    return scale.shift(value, -at(row));
  }

  double[] remove(double[] values) {
    double[] adjusted = new double[values.length];
    Arrays.setAll(adjusted, row -> remove(values[row], row));
    return adjusted;
  }

  double restore(double adjusted, long row) {
    return scale.shift(adjusted, at(row));
  }

  /** Moves a row's index toward what would have predicted its value. */
  void learn(double value, double prediction, long row) {
    double error = scale.apply(value) - scale.apply(prediction);
    if (pattern.length > 1 && Double.isFinite(error)) {
      pattern[(int) (row % pattern.length)] += (1 - DISCOUNT) * error;
    }
  }

  void write(JsonOut out) throws IOException {
    out.put("scale", scale);
    out.put("indices", pattern);
  }

  static SeasonalIndices read(JsonFields fields) {
    double[] pattern = fields.numbers("indices");
    if (pattern.length == 0) {
      throw StoredNumbers.wrong("indices", "a number for each place in the season");
    }
    return new SeasonalIndices(fields.constant("scale", Scale.class), pattern);
  }
}
