package org.lsar.core.auto.format2;

import java.util.Arrays;
import java.util.List;

/** A transform under which a series may vary evenly. Each takes any number, and keeps NaN. */
enum Scale {
  NONE,
  /** The square root, with the sign of the value. */
  ROOT,
  /** The logarithm. A value of 0 or less counts as missing. */
  LOG;

  /** How much smaller, in logs, the changes must be on a weaker scale in a long series. */
  private static final double MARGIN = 0.15;

  double apply(double value) {
    return switch (this) {
      case NONE -> value;
      case ROOT -> Math.copySign(Math.sqrt(Math.abs(value)), value);
      case LOG -> value > 0 ? Math.log(value) : Double.NaN;
    };
  }

  double[] apply(double[] values) {
    double[] result = new double[values.length];
    Arrays.setAll(result, row -> apply(values[row]));
    return result;
  }

  double undo(double value) {
    return switch (this) {
      case NONE -> value;
      case ROOT -> value * Math.abs(value);
      case LOG -> Math.exp(value);
    };
  }

  /** A value after an amount was added on this scale. For the log that is a factor. */
  double shift(double value, double amount) {
    return this == LOG ? value * Math.exp(amount) : undo(apply(value) + amount);
  }

  /** The mean log of the transform's slope, which makes likelihoods on two scales comparable. */
  private double meanLogSlope(double[] values) {
    if (this == NONE) {
      return 0;
    }
    // The root is infinitely steep at 0, which must not decide the matter.
    double least = meanAbsolute(values) / 10;
    double sum = 0;
    int count = 0;
    for (double value : values) {
      if (!Double.isNaN(value)) {
        sum += Math.log(value > 0 ? value : least);
        count++;
      }
    }
    return this == LOG ? -sum / count : -sum / count / 2 - Math.log(2);
  }

  /** The scales that suit the signs of the values, the strongest first. */
  private static List<Scale> suiting(double[] values) {
    double least = Double.POSITIVE_INFINITY;
    for (double value : values) {
      least = value < least ? value : least;
    }
    return least > 0 ? List.of(LOG, ROOT, NONE) : least == 0 ? List.of(ROOT, NONE) : List.of(NONE);
  }

  /**
   * The scale on which the changes, less those of a season before, are most even. Swings usually
   * grow with the level, so a weaker transform must be clearly better.
   */
  static Scale evenest(double[] values, int period) {
    Scale best = NONE;
    double lowest = Double.POSITIVE_INFINITY;
    double margin = 0;
    for (Scale scale : suiting(values)) {
      double[] changes = changes(changes(scale.apply(values), 1), period);
      double misfit = Math.log(meanAbsolute(changes)) - scale.meanLogSlope(values);
      if (misfit + margin < lowest) {
        lowest = misfit + margin;
        best = scale;
      }
      margin += MARGIN + 4.0 / values.length;
    }
    return best;
  }

  /** Each value less the one so many rows before it. */
  static double[] changes(double[] values, int lag) {
    double[] changes = new double[Math.max(0, values.length - lag)];
    Arrays.setAll(changes, row -> values[row + lag] - values[row]);
    return changes;
  }

  /** The mean size of the values that are not NaN. */
  static double meanAbsolute(double[] values) {
    double sum = 0;
    int count = 0;
    for (double value : values) {
      sum += Double.isNaN(value) ? 0 : Math.abs(value);
      count += Double.isNaN(value) ? 0 : 1;
    }
    return sum / count;
  }
}
