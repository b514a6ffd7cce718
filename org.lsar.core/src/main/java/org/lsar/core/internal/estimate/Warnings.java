package org.lsar.core.internal.estimate;

import java.util.Optional;
import java.util.OptionalInt;
import org.lsar.core.internal.lag.ExactEngine;
import org.lsar.core.internal.linalg.Levinson;
import org.lsar.core.internal.linalg.NestedFits;
import org.lsar.core.internal.prepare.Outlier;
import org.lsar.core.internal.prepare.SeriesFacts;
import org.lsar.core.internal.runtime.Limits;
import org.lsar.core.internal.runtime.Text;
import org.lsar.core.model.Partials;
import org.lsar.core.series.Preparation;

/** The warnings that several methods give, worded once. */
public final class Warnings {
  /** A random walk's n (1 − ρ) exceeds this once in about a thousand series (Dickey and Fuller). */
  private static final double UNIT_ROOT_BOUND = 30;

  /** It exceeds this once in fifty. Ordinary short series often stay below the higher bound. */
  private static final double SHORT_UNIT_ROOT_BOUND = 17;

  private static final double ROWS_PER_UNIT_OF_BOUND = 15;

  /** A search that its limit cuts short often ends a lag or two below it. */
  private static final int LAGS_PER_NEAR_MISS = 30;

  /** A lead that chance gives a higher order in about one series in a hundred. */
  private static final double CLEAR_BIC_GAIN = 2;

  /** On n rows, the lead must be larger by this over n. */
  private static final double SHORT_BIC_GAIN = 70;

  /** A σ² above this share of another makes no difference to a forecast. */
  private static final double NOTABLE_RATIO = 0.95;

  private Warnings() {}

  /** For a series that an order fits with no error. */
  public static String exactFit(SeriesFacts series, int order) {
    if (series.isConstant()) {
      return series.preparation().lostRows() == 0
          ? "The series is constant, so its order is 0 and its forecast is that constant."
          : "The differenced series is constant, so its order is 0 and forecasts continue the pattern.";
    }
    return Text.format(
        "Order %d fits the series exactly, as it would a ramp, a sine or a repeating pattern."
            + " Higher orders add nothing, and forecasts continue the pattern with almost no interval.",
        order);
  }

  /** For a series that one value dominates. */
  public static Optional<String> outlier(SeriesFacts series) {
    Optional<Outlier> outlier = series.outlier();
    return outlier.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Text.format(
                "The %s in %s alone makes up %.0f%% of the variance, so the results describe it more"
                    + " than the rest of the series. If it is an error, correct it or mark it as missing.",
                series.preparation().lostRows() == 0 ? "value" : "change",
                outlier.get().rowName(),
                100 * outlier.get().share()));
  }

  /** For a lag matrix of less than full rank. */
  public static String dependentLags(int rank, int order) {
    return Text.format(
        "Only %d of the %d lags are independent of each other; the others were left out. Lower the"
            + " order or supply a series that varies more.",
        rank, order);
  }

  /** For a fit with so many coefficients that it follows the noise. */
  static String fewRows(long rows, int coefficients) {
    return Text.format(
        "The fit has only %d rows for %s, so it follows the noise: σ² is too small and forecast"
            + " intervals are too narrow. Lower the order or its maximum, or supply a longer series.",
        rows, Text.count(coefficients, "coefficient"));
  }

  /** For an order search that ended at its upper limit. */
  static String orderAtLimit(int maxOrder) {
    return "The chosen order is the largest that was tried ("
        + maxOrder
        + "), so the true order may be higher. Raise the maximum order.";
  }

  /** For a chosen order at or just below the largest that was tried. */
  public static Optional<String> orderNearLimit(int order, int limit) {
    if (order == limit) {
      return Optional.of(orderAtLimit(limit));
    }
    return order < limit - limit / LAGS_PER_NEAR_MISS
        ? Optional.empty()
        : Optional.of(
            "The chosen order ("
                + order
                + ") is close to the largest that was tried ("
                + limit
                + "), so the true order may be higher. Raise the maximum order.");
  }

  /** For a search that could not reach the maximum that it was given. */
  public static Optional<String> shrunk(OptionalInt maximum, int limit) {
    return maximum.orElse(limit) <= limit
        ? Optional.empty()
        : Optional.of(
            Text.format(
                "The series is too short for a maximum of %d, so the search stopped at %d.",
                maximum.getAsInt(), limit));
  }

  /**
   * For an order that a band chose, if a higher one is clearly better. On a short series the bands
   * are so wide that they hide a strong correlation.
   *
   * @param ownSetting whether the method can be given an order
   */
  public static Optional<String> betterOrder(ExactEngine engine, int chosen, boolean ownSetting) {
    NestedFits fits = engine.allOrders();
    long rows = fits.rows();
    long last =
        Math.min(engine.lastInformativeOrder(), rows / Estimates.ROWS_PER_TRUSTED_COEFFICIENT);
    double penalty = Math.log((double) rows);
    int best = chosen;
    double bestGain = CLEAR_BIC_GAIN + SHORT_BIC_GAIN / rows;
    for (int order = chosen + 1; order <= last; order++) {
      double ratio = fits.rss(order) / fits.rss(chosen);
      double gain =
          ratio < NOTABLE_RATIO ? -rows * Math.log(ratio) - penalty * (order - chosen) : 0;
      if (gain > bestGain) {
        best = order;
        bestGain = gain;
      }
    }
    if (best == chosen) {
      return Optional.empty();
    }
    // Among many short series this is so frequent that formatting it would take long.
    return Optional.of(
        "Order "
            + best
            + " has a lower BIC than the chosen order "
            + chosen
            + ", and a σ² that is "
            + Math.round(100 * (1 - fits.rss(best) / fits.rss(chosen)))
            + "% lower, but the bands are too wide to confirm it. "
            + (ownSetting ? "Set" : "In the AR Learner (fit --method exact), set")
            + " \"Order\" (--order) to "
            + best
            + ".");
  }

  /** For partial autocorrelations outside [−1, 1], which least squares does not rule out. */
  public static Optional<String> partialBeyondOne(Partials partials) {
    double[] values = partials.values();
    for (int lag = 1; lag <= values.length; lag++) {
      if (Math.abs(values[lag - 1]) > 1) {
        return Optional.of(
            Text.format(
                "The partial autocorrelation at lag %d lies outside [-1, 1]. The series is not"
                    + " stationary, or has too few rows for that lag. Consider differencing it.",
                lag));
      }
    }
    return Optional.empty();
  }

  /**
   * For AR coefficients with a root on, inside or too near the unit circle.
   *
   * @param exact whether they leave no error, so that the series is no random walk
   */
  public static Optional<String> nonStationary(double[] ar, SeriesFacts series, boolean exact) {
    Optional<double[]> partials = Levinson.partials(ar);
    boolean near =
        partials.isPresent()
            && ar.length > 0
            && nearUnitRoot(ar, partials.get()[0], series.count());
    if (partials.isPresent() && !near) {
      return Optional.empty();
    }
    Preparation preparation = series.preparation();
    String cure =
        preparation.differences() == Limits.MAX_DIFFERENCES
            ? ""
            : " " + Advice.oneMoreDifference(preparation) + ".";
    if (near && !exact) {
      return Optional.of(
          "The series cannot be told from a random walk, so it may not be stationary and its mean"
              + " may say little."
              + cure);
    }
    return Optional.of(
        "The fitted model is not stationary: the series trends, explodes or never settles."
            + cure
            + (preparation.log() || !series.isNonNegative()
                ? ""
                : " If it grows by a steady share, turn \"Take the logarithm\" on (--log)."));
  }

  private static boolean nearUnitRoot(double[] ar, double firstCorrelation, long n) {
    double valueAtOne = 1;
    double slopeAtOne = 0;
    for (int lag = 1; lag <= ar.length; lag++) {
      valueAtOne -= ar[lag - 1];
      slopeAtOne += lag * ar[lag - 1];
    }
    // One Newton step from z = 1 gives the distance to the nearest root, even under added noise.
    double bound =
        Math.max(SHORT_UNIT_ROOT_BOUND, Math.min(UNIT_ROOT_BOUND, n / ROWS_PER_UNIT_OF_BOUND));
    boolean rootNearOne = n * valueAtOne < bound * slopeAtOne;
    boolean sluggish = n * (1 - firstCorrelation) < bound;
    return firstCorrelation > 0.9
        ? rootNearOne || sluggish
        : firstCorrelation > 0.7 && rootNearOne && sluggish;
  }
}
