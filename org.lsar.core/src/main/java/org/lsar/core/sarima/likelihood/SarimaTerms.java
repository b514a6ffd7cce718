package org.lsar.core.sarima.likelihood;

import java.util.Arrays;
import java.util.Optional;
import org.lsar.core.internal.filter.ArimaProcess;
import org.lsar.core.internal.filter.Polynomials;
import org.lsar.core.internal.linalg.Levinson;

/**
 * The coefficients of a seasonal ARIMA model, with the signs of R's {@code arima}. Immutable.
 *
 * <p>The optimiser sees angles whose sines are each polynomial's partial autocorrelations. All
 * angles then give a stationary and invertible model, the edge of invertibility is within reach,
 * and the likelihood of a row curves by about 1 in each.
 */
public final class SarimaTerms {
  /** The four polynomials, in the order of {@link #values}. */
  public enum Part {
    AR,
    MA,
    SEASONAL_AR,
    SEASONAL_MA;

    int order(SarimaOrders orders) {
      return switch (this) {
        case AR -> orders.ar();
        case MA -> orders.ma();
        case SEASONAL_AR -> orders.seasonalAr();
        case SEASONAL_MA -> orders.seasonalMa();
      };
    }

    /** The sign of the coefficients in their polynomial. */
    int sign() {
      return this == AR || this == SEASONAL_AR ? -1 : 1;
    }
  }

  private static final Part[] PARTS = Part.values();
  private static final double LARGEST_AR_PARTIAL = 0.99999;

  /** The gradient vanishes at a partial of ±1, so no search starts there. */
  private static final double LARGEST_START = 0.95;

  private final SarimaOrders orders;
  private final double[] values;

  /** Takes over the coefficients of all parts. */
  public SarimaTerms(SarimaOrders orders, double[] values) {
    this.orders = orders;
    this.values = values;
  }

  /** All coefficients 0. */
  public static SarimaTerms zero(SarimaOrders orders) {
    return new SarimaTerms(orders, new double[orders.termCount()]);
  }

  static SarimaTerms ofAngles(SarimaOrders orders, double[] angles) {
    double[] values = new double[angles.length];

    int first = 0;
    for (Part part : PARTS) {
      double largest = part.sign() < 0 ? LARGEST_AR_PARTIAL : 1;
      double[] coefficients = new double[0];
      for (int i = 0; i < part.order(orders); i++) {
        coefficients = Levinson.extend(coefficients, largest * Math.sin(angles[first + i]));
      }
      for (double coefficient : coefficients) {
        values[first++] = -part.sign() * coefficient;
      }
    }
    return new SarimaTerms(orders, values);
  }

  /** Angles near these coefficients, cut or padded for a search with other orders. */
  double[] startFor(SarimaOrders other) {
    double[] angles = new double[other.termCount()];

    int first = 0;
    for (Part part : PARTS) {
      double[] partials =
          partials(part, 1).or(() -> partials(part, LARGEST_START)).orElse(new double[0]);
      int count = part.order(other);
      for (int i = 0; i < Math.min(count, partials.length); i++) {
        double largest = part.sign() < 0 ? 0.999 : LARGEST_START;
        angles[first + i] = Math.asin(Math.max(-largest, Math.min(largest, partials[i])));
      }
      first += count;
    }
    return angles;
  }

  /** The partials of a polynomial whose inverse roots have been multiplied by a factor. */
  private Optional<double[]> partials(Part part, double factor) {
    double[] coefficients = of(part);
    double scale = -part.sign();
    for (int i = 0; i < coefficients.length; i++) {
      scale *= factor;
      coefficients[i] *= scale;
    }
    return Levinson.partials(coefficients);
  }

  /** Whether all roots of a polynomial lie beyond this radius. */
  public boolean hasRootsBeyond(Part part, double radius) {
    return partials(part, radius).isPresent();
  }

  public SarimaOrders orders() {
    return orders;
  }

  /** The coefficients of all parts. */
  public double[] values() {
    return values.clone();
  }

  /** The coefficients of one part. */
  public double[] of(Part part) {
    int first = 0;
    for (int i = 0; PARTS[i] != part; i++) {
      first += PARTS[i].order(orders);
    }
    return Arrays.copyOfRange(values, first, first + part.order(orders));
  }

  /** φ(B) Φ(B<sup>period</sup>). */
  public double[] arPolynomial() {
    return product(Part.AR, Part.SEASONAL_AR);
  }

  /** θ(B) Θ(B<sup>period</sup>). */
  public double[] maPolynomial() {
    return product(Part.MA, Part.SEASONAL_MA);
  }

  private double[] product(Part ordinary, Part seasonal) {
    return Polynomials.times(
        Polynomials.of(ordinary.sign(), of(ordinary), 1),
        Polynomials.of(seasonal.sign(), of(seasonal), orders.period()));
  }

  /** The process with its differences; empty if it is not stationary after them. */
  public Optional<ArimaProcess> process() {
    return ArimaProcess.of(arPolynomial(), maPolynomial(), orders.differencePolynomial());
  }
}
