package org.lsar.core.auto.member;

import java.util.Arrays;
import org.lsar.core.Monitor;
import org.lsar.core.internal.linalg.Medians;
import org.lsar.core.internal.pattern.Scale;
import org.lsar.core.internal.pattern.Statistics;
import org.lsar.core.sarima.likelihood.ArimaPath;
import org.lsar.core.sarima.likelihood.Differencing;
import org.lsar.core.sarima.likelihood.Sample;

/**
 * Fits the ARIMA members to the last rows of a remainder. They differ in what they expect of its
 * trend.
 */
final class ArimaFits {
  /** They read so many rows, or eight seasons. */
  static final int ROWS = 600;

  private final Scale scale;
  private final double[] values;
  private final int period;
  private final Scale plain;
  private final Scale root;
  private final Monitor monitor;

  /** The squared coefficient of variation of the noise. */
  private final double noise;

  ArimaFits(Remainder remainder, Monitor monitor) {
    this.monitor = monitor;
    scale = remainder.scale();
    period = remainder.season().rows();
    values = Sample.of(remainder.values()).last(ROWS).values();
    boolean positive =
        remainder.robust() && Arrays.stream(values).noneMatch(value -> scale.undo(value) < 0);
    plain = scale.withPower(Scale.VALUES);
    root = positive || scale.power() < Scale.VALUES ? scale.withPower(Scale.ROOTS) : plain;
    // Noise that passes makes neighbouring changes cancel: their covariance is minus its variance.
    double[] changes = Statistics.changes(values, 1);
    double variance =
        Math.pow(Statistics.deviation(changes), 2)
            - Math.pow(Statistics.deviation(Statistics.changes(values, 2)), 2) / 2;
    double level = Statistics.mean(values);
    double relative = variance * Math.pow(scale.slope(level) / scale.undo(level), 2);
    noise = relative > 0 ? Math.min(1, relative) : 0;
  }

  private double[] on(Scale own) {
    return own.equals(scale)
        ? values
        : Arrays.stream(values).map(value -> own.apply(scale.undo(value))).toArray();
  }

  /**
   * The mean of a power p of noisy values lies about p × cv² / 2 above their median. A small cv² is
   * too rough an estimate to act on.
   */
  private Member member(String name, Scale own, ArimaPath path) {
    double factor =
        Math.exp(Statistics.ramp(noise, 0.05, 0.2) * (scale.power() - own.power()) * noise / 2);
    return new Arima(name, scale, own, values.length, factor, path.withSigma2(1));
  }

  private Member member(String name, Scale own, ArimaFamily family) {
    return member(name, own, family.fit(on(own), monitor));
  }

  Member lastValue() {
    return member("last value", scale, ArimaFamily.naive(1));
  }

  /** A level that follows the values slowly, as the rate of a series that is often 0 does. */
  Member smoothedLevel(double sparse) {
    return member(
        "smoothed level", scale, ArimaFamily.smoothing(0.02, 0.12, 1 - 0.6 * sparse, false));
  }

  Member steadyTrend() {
    return member("steady trend", plain, ArimaFamily.steadyTrend());
  }

  Member dampedTrend() {
    return member("damped trend", root, ArimaFamily.dampedTrend());
  }

  Member localTrend() {
    return member("local trend", plain, ArimaFamily.localTrend());
  }

  Member levelWithDrift() {
    return member("smoothed level with drift", root, ArimaFamily.smoothing(0.02, 0.7, 1.6, true));
  }

  /** Follows what the season has changed since the terms were fitted. */
  Member seasonal() {
    return member("seasonal ARIMA", root, ArimaFamily.changingSeason(period));
  }

  /** The Theta method: a smoothed level that moves by half the slope of the trend line. */
  Member theta() {
    double[] own = on(root);
    ArimaPath path = ArimaFamily.smoothing(0.02, 0.5, 1, true).fit(own, monitor);
    return member("Theta", root, path.withMean(Statistics.slope(own) / 2));
  }

  /**
   * A smoothed level that moves by the median step, which a few jumps do not sway. Among noisy
   * values the median step is itself noise, so there the mean drift takes its place.
   */
  Member typicalStep() {
    double[] own = on(plain);
    ArimaPath path = ArimaFamily.smoothing(0.02, 0.8, 1, true).fit(own, monitor);
    double median = Medians.of(Statistics.changes(own, 1));
    double trust = Math.pow(1 + path.process().ma(1), 2);
    double drift = Double.isNaN(median) ? path.mean() : trust * median + (1 - trust) * path.mean();
    return member("typical step", plain, path.withMean(drift));
  }

  /** The only member that can swing, and return to a mean if the KPSS test allows one. */
  Member cyclic() {
    int differences = Math.min(1, new Differencing(Sample.of(on(root)), 1, monitor).ordinary(0));
    return member("ARIMA(2," + differences + ",1)", root, ArimaFamily.cyclic(differences));
  }
}
