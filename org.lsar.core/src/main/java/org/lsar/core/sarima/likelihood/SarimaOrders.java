package org.lsar.core.sarima.likelihood;

import org.lsar.core.BadInputException;
import org.lsar.core.internal.filter.Polynomials;
import org.lsar.core.internal.runtime.Limits;
import org.lsar.core.internal.runtime.Text;

/**
 * The orders (p, d, q)(P, D, Q) and the period of a seasonal ARIMA model.
 *
 * @param constant whether the differenced series has a mean, which is a drift if there is a
 *     difference
 */
public record SarimaOrders(
    int ar,
    int differences,
    int ma,
    int seasonalAr,
    int seasonalDifferences,
    int seasonalMa,
    int period,
    boolean constant) {

  /** Refuses a model that reaches back too far. */
  public SarimaOrders {
    long reach =
        Math.max(
            (long) ar + differences + ((long) seasonalAr + seasonalDifferences) * period,
            ma + (long) seasonalMa * period);
    if (reach > Limits.MAX_ORDER) {
      throw new BadInputException(
          Text.format(
              "These orders with a period of %d reach back %d rows, but the limit is %d. Use a"
                  + " shorter period, or Auto Forecast (--method auto).",
              period, reach, Limits.MAX_ORDER));
    }
  }

  /** The model with these differences and nothing else. */
  public static SarimaOrders differenced(int ordinary, int seasonal, int period, boolean constant) {
    return new SarimaOrders(0, ordinary, 0, 0, seasonal, 0, period, constant);
  }

  /** The same differences with other orders p, q, P and Q. */
  public SarimaOrders withTerms(int... terms) {
    return new SarimaOrders(
        terms[0], differences, terms[1], terms[2], seasonalDifferences, terms[3], period, constant);
  }

  public SarimaOrders withConstant(boolean with) {
    return new SarimaOrders(
        ar, differences, ma, seasonalAr, seasonalDifferences, seasonalMa, period, with);
  }

  /** p, q, P and Q. */
  public int[] terms() {
    return new int[] {ar, ma, seasonalAr, seasonalMa};
  }

  /** p + q + P + Q. */
  public int termCount() {
    return ar + ma + seasonalAr + seasonalMa;
  }

  public int lostRows() {
    return differences + seasonalDifferences * period;
  }

  /** The longest lag of the model. */
  int reach() {
    return Math.max(ar + lostRows() + seasonalAr * period, ma + seasonalMa * period);
  }

  public boolean isSeasonal() {
    return seasonalAr + seasonalDifferences + seasonalMa > 0;
  }

  public boolean hasDrift() {
    return constant && lostRows() > 0;
  }

  public double[] differencePolynomial() {
    return Polynomials.differences(differences, seasonalDifferences, period);
  }

  /** The regressor in a row whose coefficient is the constant: its differences are all 1. */
  public double constantTerm(long row) {
    return hasDrift() ? (double) row / lostRows() : 1;
  }

  /** Such as "ARIMA(0,1,1)(0,1,1)[12]" or "ARIMA(1,1,0) with drift". */
  public String name() {
    String season =
        isSeasonal()
            ? "(" + seasonalAr + "," + seasonalDifferences + "," + seasonalMa + ")[" + period + "]"
            : "";
    String mean = hasDrift() ? " with drift" : constant ? " with mean" : "";
    return "ARIMA(" + ar + "," + differences + "," + ma + ")" + season + mean;
  }
}
