package org.lsar.core.internal.estimate;

import org.lsar.core.internal.pattern.SeasonTest;

/**
 * How much of some values' variance the means of their places in a season explain. A model's
 * residuals need no filter, so their shares go to the {@link SeasonTest} as they are.
 */
final class SeasonalMeans {
  private final double[] sums;
  private final int[] counts;
  private final int count;
  private final double mean;
  private final double total;
  private final double between;
  private final int places;

  /** Takes the last whole seasons, in which NaN marks a missing value. */
  SeasonalMeans(double[] values, int period) {
    sums = new double[period];
    counts = new int[period];
    double squares = 0;
    for (int start = values.length % period; start < values.length; start += period) {
      for (int place = 0; place < period; place++) {
        double value = values[start + place];
        if (!Double.isNaN(value)) {
          sums[place] += value;
          counts[place]++;
          squares += value * value;
        }
      }
    }
    double sum = 0;
    double explained = 0;
    int present = 0;
    int filled = 0;
    for (int place = 0; place < period; place++) {
      if (counts[place] > 0) {
        sum += sums[place];
        explained += sums[place] * sums[place] / counts[place];
        present += counts[place];
        filled++;
      }
    }
    count = present;
    places = filled;
    mean = sum / count;
    total = squares - sum * mean;
    between = explained - sum * mean;
  }

  /** The share that they explain beyond chance: the adjusted R²; NaN without a spare value. */
  double share() {
    return 1 - (total - between) / total * (count - 1) / (count - places);
  }

  /** The share that they would explain of further values. */
  double predictiveShare() {
    return 1 - (1 - share()) * (count + places) / count;
  }

  /** Whether the F test that all places have one mean has a p-value below a level. */
  boolean differAt(double level) {
    return SeasonTest.evidence(Math.max(0, 1 - between / total), places - 1, count - places)
        > -Math.log(level);
  }

  /** The share that one sine wave of the season's length explains. */
  double waveShare() {
    double cosines = 0;
    double sines = 0;
    for (int place = 0; place < sums.length; place++) {
      double angle = 2 * Math.PI * place / sums.length;
      cosines += (sums[place] - counts[place] * mean) * Math.cos(angle);
      sines += (sums[place] - counts[place] * mean) * Math.sin(angle);
    }
    return Math.min(1, 2 * (cosines * cosines + sines * sines) / count / total);
  }

  /** The p-value of the F test that there is no such wave. */
  double waveProbability() {
    return Math.exp(-SeasonTest.evidence(1 - waveShare(), 2, count - 3));
  }
}
