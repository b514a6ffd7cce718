package org.lsar.core.auto.term;

import java.util.Arrays;
import org.lsar.core.auto.calendar.Cycle;
import org.lsar.core.internal.pattern.Statistics;

/** Lets large errors and turbulent spells count less in the regression. */
final class RobustWeights {
  /** Errors beyond so many standard deviations count less the larger they are. Tuned. */
  private static final double OUTLYING = 2.2;

  private RobustWeights() {}

  /** For the errors of a fit with so many effective coefficients. */
  static double[] of(double[] errors, double freedom, Design design) {
    double limit =
        OUTLYING
            * Statistics.winsorisedScale(errors, 4)
            * Math.sqrt(1 + 2 * freedom / errors.length);
    double[] weights = new double[errors.length];
    Arrays.setAll(weights, i -> Math.abs(errors[i]) > limit ? Math.pow(limit / errors[i], 2) : 1);
    discountTurbulence(weights, errors, design);
    return weights;
  }

  /** Rows in a turbulent spell count less, by the variance around them over the usual one. */
  private static void discountTurbulence(double[] weights, double[] errors, Design design) {
    double cycle =
        design.cycles().stream()
            .filter(each -> !each.isYear())
            .mapToDouble(Cycle::period)
            .findFirst()
            .orElse(1);
    int reach = (int) (12 * cycle);
    double usual = Statistics.medianScale(errors);
    double[] sums = new double[errors.length + 1];
    for (int i = 0; i < errors.length; i++) {
      sums[i + 1] = sums[i] + (Double.isNaN(errors[i]) ? 0 : Math.abs(errors[i]));
    }
    for (int i = 0; i < weights.length; i++) {
      int from = Math.max(0, i - reach);
      int to = Math.min(errors.length, i + reach + 1);
      double local = (sums[to] - sums[from]) / (to - from) * Math.sqrt(Math.PI / 2);
      weights[i] *= local > usual && usual > 0 ? Math.pow(usual / local, 2) : 1;
    }
  }
}
