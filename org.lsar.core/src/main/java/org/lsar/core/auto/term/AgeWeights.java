package org.lsar.core.auto.term;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.lsar.core.auto.calendar.Cycle;
import org.lsar.core.internal.linalg.Kernels;
import org.lsar.core.internal.pattern.LevelFilter;
import org.lsar.core.internal.pattern.Statistics;

/**
 * Lets older years count less in the regression, since a yearly pattern changes. The weights add up
 * to the effective number of rows (Kish).
 */
final class AgeWeights {
  /** The share of its weight that a year usually loses to the next: of months, and finer. Tuned. */
  private static final double OF_MONTHS = 0.2;

  private static final double OF_FINER = 0.1;

  /** The shares that the rows may choose among, each two thirds of the one before. */
  private static final double[] RATES =
      DoubleStream.iterate(0.5, rate -> rate * 2 / 3).limit(9).toArray();

  private final int[] rows;
  private final double year;
  private final double usual;

  /** For the rows with these ascending indices. */
  AgeWeights(int[] rows, Design design) {
    this.rows = rows;
    year =
        design.cycles().stream()
            .filter(Cycle::isYear)
            .mapToDouble(Cycle::period)
            .max()
            .orElse(Double.POSITIVE_INFINITY);
    usual = year > 12 ? OF_FINER : OF_MONTHS;
  }

  double usual() {
    return usual;
  }

  /**
   * The rate for a pattern that changes as fast as the errors of a fit show. Each rate smooths the
   * errors of each month, week or day over the years. The result is the rates' posterior mean, with
   * a Laplace likelihood and a log-normal prior. Quarters are too few, and hours too many, to tell.
   */
  double suiting(double[] errors) {
    if (year < 12 || year > 366) {
      return usual;
    }
    int[] places = new int[rows.length];
    Arrays.setAll(places, i -> (int) (rows[i] - year * Math.floor(rows[i] / year)));
    double[] misfits =
        Arrays.stream(RATES)
            .map(rate -> misfit(errors, places, rate) + Math.pow(Math.log(rate / usual), 2) / 2)
            .toArray();
    double least = Arrays.stream(misfits).min().orElseThrow();
    double sum = 0;
    double total = 0;
    for (int i = 0; i < RATES.length; i++) {
      double weight = Math.exp(least - misfits[i]);
      sum += weight * Math.log(RATES[i]);
      total += weight;
    }
    return total > 0 ? Math.exp(sum / total) : usual;
  }

  private double misfit(double[] errors, int[] places, double rate) {
    LevelFilter[] slots = new LevelFilter[(int) year + 1];
    Arrays.setAll(slots, any -> new LevelFilter(rate, 0));
    double[] misses = new double[errors.length];
    for (int i = 0; i < errors.length; i++) {
      LevelFilter slot = slots[places[i]];
      misses[i] = errors[i] - slot.expected();
      slot.accept(errors[i]);
    }
    return Statistics.present(misses) * Math.log(Statistics.meanAbsolute(misses) + 1e-12);
  }

  /** The weights if each year loses this share of its weight to the next. */
  double[] at(double rate) {
    double decay = Math.log1p(-rate) / year;
    double[] weights = new double[rows.length];
    Arrays.setAll(weights, i -> Math.exp(decay * (rows[rows.length - 1] - rows[i])));
    double factor = Kernels.sum(weights) / Kernels.dot(weights, 0, weights, 0, weights.length);
    Arrays.setAll(weights, i -> factor * weights[i]);
    return weights;
  }
}
