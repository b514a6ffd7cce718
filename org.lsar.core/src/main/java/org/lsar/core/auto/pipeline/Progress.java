package org.lsar.core.auto.pipeline;

import org.lsar.core.auto.distribution.Noise;
import org.lsar.core.auto.member.Ensemble;
import org.lsar.core.auto.member.Remainder;

/**
 * The members and the current size of their errors, on their way along a history. Not thread-safe.
 */
final class Progress {
  private final Noise noise;
  final Ensemble.Run members;
  private double variance;

  /** Starts along a remainder whose first rows lie at about this level. */
  Progress(Parameters model, double level) {
    noise = model.noise();
    variance = noise.variance();
    members = model.ensemble().start(level);
  }

  /** Runs along a whole history. */
  static Progress along(Parameters model, History history) {
    double[] remainder = history.remainder(model);
    Progress progress = new Progress(model, Remainder.startingLevel(remainder));
    int measured = Math.max(0, Math.min(model.window(), remainder.length) - model.noise().memory());
    for (int row = 0; row < remainder.length; row++) {
      progress.accept(remainder[row], row < measured ? Double.NaN : progress.members.prediction());
    }
    return progress;
  }

  void accept(double value, double prediction) {
    variance = noise.update(variance, value, prediction);
    members.accept(value);
  }

  /** The variance to expect of the next error. */
  double variance() {
    return noise.expected(variance);
  }
}
