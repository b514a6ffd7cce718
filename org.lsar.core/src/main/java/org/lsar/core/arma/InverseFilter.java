package org.lsar.core.arma;

import java.util.Arrays;

/** Applies 1 / θ(B) to a stream, a block at a time. */
final class InverseFilter {
  /** Outputs that have decayed this far become 0, before they turn subnormal and slow. */
  private static final double FADED = 1e-60;

  private static final int GROUP = 4;

  /** θ from its last lag to its first, after zeros that fill whole groups. */
  private final double[] weights;

  /** The outputs before the block, and then the block's. */
  private final double[] outputs;

  InverseFilter(double[] ma, int blockLength) {
    weights = new double[Math.max(1, (ma.length + GROUP - 1) / GROUP) * GROUP];
    for (int j = 0; j < ma.length; j++) {
      weights[weights.length - 1 - j] = ma[j];
    }
    outputs = new double[weights.length + blockLength];
  }

  /** Forgets all earlier input. */
  void reset() {
    Arrays.fill(outputs, 0, weights.length, 0);
  }

  /** Whether earlier input has no more effect. */
  boolean isAtRest() {
    for (int i = 0; i < weights.length; i++) {
      if (!(Math.abs(outputs[i]) < FADED)) {
        return false;
      }
    }
    return true;
  }

  /** Replaces the next {@code count} inputs with their outputs. */
  void apply(double[] block, int count) {
    int older = weights.length - GROUP;
    double weight4 = weights[older];
    double weight3 = weights[older + 1];
    double weight2 = weights[older + 2];
    double weight1 = weights[older + 3];
    // Each output waits for the last, so the newest stay in registers and are subtracted last.
    double lag4 = outputs[older];
    double lag3 = outputs[older + 1];
    double lag2 = outputs[older + 2];
    double lag1 = outputs[older + 3];
    for (int t = 0; t < count; t++) {
      double output = block[t];
      for (int j = 0; j < older; j += GROUP) {
        output -=
            (weights[j] * outputs[t + j] + weights[j + 1] * outputs[t + j + 1])
                + (weights[j + 2] * outputs[t + j + 2] + weights[j + 3] * outputs[t + j + 3]);
      }
      output = output - weight4 * lag4 - weight3 * lag3 - weight2 * lag2 - weight1 * lag1;
      outputs[t + weights.length] = output;
      lag4 = lag3;
      lag3 = lag2;
      lag2 = lag1;
      lag1 = output;
    }
    System.arraycopy(outputs, weights.length, block, 0, count);
    System.arraycopy(outputs, count, outputs, 0, weights.length);
    if (isAtRest()) {
      reset();
    }
  }
}
