package org.lsar.core.internal.auto;

import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.lsar.core.Monitor;
import org.lsar.core.internal.filter.StoredNumbers;
import org.lsar.core.internal.json.JsonFields;
import org.lsar.core.internal.json.JsonOut;
import org.lsar.core.internal.linalg.Medians;
import org.lsar.core.sarima.likelihood.ClassicalDecomposition;
import org.lsar.core.sarima.likelihood.Likelihood;
import org.lsar.core.sarima.likelihood.Sample;
import org.lsar.core.sarima.likelihood.SarimaEstimate;
import org.lsar.core.sarima.likelihood.SarimaOrders;
import org.lsar.core.sarima.likelihood.SarimaTerms;
import org.lsar.core.sarima.likelihood.StepwiseSearch;

/**
 * What regressors add to a series, on the scale on which they explain it best, when they leave
 * their usual values. The members forecast the series without these effects. Immutable.
 */
final class RegressorEffects {
  static final RegressorEffects NONE =
      new RegressorEffects(List.of(), Scale.NONE, new double[0], new double[0]);

  /** The values that a fit needs beyond two for each regressor. */
  private static final int SPARE_ROWS = 6;

  private final List<String> names;
  private final Scale scale;
  private final double[] usual;
  private final double[] slopes;

  private RegressorEffects(List<String> names, Scale scale, double[] usual, double[] slopes) {
    this.names = names;
    this.scale = scale;
    this.usual = usual;
    this.slopes = slopes;
  }

  static int rowsNeeded(int regressors) {
    return 2 * regressors + SPARE_ROWS;
  }

  /**
   * A regression with ARIMA errors, fitted again without the breaks that it leaves. Each
   * coefficient is shrunk by the share of it that is noise.
   */
  static RegressorEffects fit(
      List<String> names, Sample sample, int period, boolean intermittent, Monitor monitor) {
    if (intermittent) {
      return fit(names, sample, 1, List.of(Scale.NONE), monitor);
    }
    RegressorEffects first = fit(names, sample, period, Scale.suiting(sample.values()), monitor);
    double[] rest = first.remove(sample);
    Breaks breaks =
        Breaks.of(rest, period, Scale.evenest(rest, rest.length < 2 * period ? 1 : period));
    double[] kept = sample.values().clone();
    breaks.stretches().forEach(each -> Arrays.fill(kept, each.from(), each.to(), Double.NaN));
    return breaks.stretches().isEmpty() || Statistics.present(kept) < rowsNeeded(names.size())
        ? first
        : fit(
            names,
            new Sample(kept, sample.regressors()),
            period,
            Scale.suiting(sample.values()),
            monitor);
  }

  private record Trial(Scale scale, SarimaEstimate estimate, double misfit) {}

  private static RegressorEffects fit(
      List<String> names, Sample sample, int period, List<Scale> scales, Monitor monitor) {
    boolean seasonal =
        sample.size() - sample.missing() >= period + rowsNeeded(names.size())
            && ClassicalDecomposition.seasonalStrength(
                    sample.filled(period).unexplained(monitor), period)
                > 0.2;
    SarimaOrders orders =
        seasonal
            ? SarimaOrders.differenced(1, 1, period, false).withTerms(0, 1, 0, 1)
            : SarimaOrders.differenced(1, 0, 1, true).withTerms(1, 1, 0, 0);
    Trial best =
        scales.stream()
            .map(scale -> trial(scale, sample, orders, monitor))
            .min(Comparator.comparingDouble(Trial::misfit))
            .orElseThrow();
    int first = orders.constant() ? 1 : 0;
    double[] estimates = best.estimate().value().regression();
    double[] variances = best.estimate().value().regressionVariances();
    double[] slopes = new double[names.size()];
    for (int j = 0; j < slopes.length; j++) {
      double slope = estimates[first + j];
      slopes[j] = slope * slope > variances[first + j] ? slope - variances[first + j] / slope : 0;
    }
    double[] usual = sample.regressors().stream().mapToDouble(Medians::of).toArray();
    return new RegressorEffects(names, best.scale(), usual, slopes);
  }

  private static Trial trial(Scale scale, Sample sample, SarimaOrders orders, Monitor monitor) {
    Sample scaled = new Sample(scale.apply(sample.values()), sample.regressors());
    SarimaEstimate estimate =
        new Likelihood(scaled, orders, monitor)
            .maximum(orders, SarimaTerms.zero(orders), StepwiseSearch.TOLERANCE);
    return new Trial(
        scale, estimate, estimate.value().misfit() - scale.meanLogSlope(sample.values()));
  }

  List<String> names() {
    return names;
  }

  /** The effect of the regressors' values in a row, on the scale; NaN if one is missing. */
  double of(IntToDoubleFunction regressors) {
    double sum = 0;
    for (int j = 0; j < slopes.length; j++) {
      sum += slopes[j] * (regressors.applyAsDouble(j) - usual[j]);
    }
    return sum;
  }

  /** A value with an effect, or with minus one. */
  double add(double value, double effect) {
    return effect == 0 ? value : scale.shift(value, effect);
  }

  /** The values as they would have been with the usual regressors. */
  double[] remove(Sample sample) {
    double[] values = sample.values().clone();
    Arrays.setAll(values, row -> add(values[row], -of(j -> sample.regressors().get(j)[row])));
    return values;
  }

  /** What a rise of a regressor adds to a value. */
  double change(int regressor, double rise, double value) {
    return add(value, rise * slopes[regressor]) - value;
  }

  void write(JsonOut out) throws IOException {
    out.put("names", names);
    out.put("scale", scale);
    out.put("usual", usual);
    out.put("coefficients", slopes);
  }

  static RegressorEffects read(JsonFields fields) {
    List<String> names = fields.texts("names");
    return new RegressorEffects(
        names,
        fields.constant("scale", Scale.class),
        StoredNumbers.numbers(fields, "usual", names.size()),
        StoredNumbers.numbers(fields, "coefficients", names.size()));
  }
}
