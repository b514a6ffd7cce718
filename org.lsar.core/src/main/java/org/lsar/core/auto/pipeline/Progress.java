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

  /** Runs along a whole history. */
  Progress(Parameters model, History history) {
    noise = model.noise();
    variance = noise.variance();
    double[] remainder = history.remainder(model.scale());
    members = model.ensemble().start(Remainder.startingLevel(remainder));
    int measured = Math.max(0, Math.min(model.window(), remainder.length) - noise.memory());
    for (int row = 0; row < remainder.length; row++) {
      accept(remainder[row], row < measured ? Double.NaN : members.prediction());
    }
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
