package org.lsar.core.internal.runtime;

import org.apache.commons.math3.special.Erf;

/** Critical values of the standard normal distribution. */
public final class Normal {
  /** The chance that a widened band is crossed by noise in any of its comparisons. */
  private static final double FAMILY_ERROR = 0.01;

  private static final int NEWTON_STEPS = 6;
  private static final int FRACTION_TERMS = 80;

  private record Widened(int comparisons, double z) {}

  /** Most series of a table ask for the same. */
  private static volatile Widened last = new Widened(-1, 0);

  private Normal() {}

  /** The z with P(|Z| ≤ z) = {@code level}: 1.96 for 0.95. */
  public static double twoSided(double level) {
    return Math.sqrt(2) * Erf.erfInv(level);
  }

  /** P(|Z| ≤ z), the reverse of {@link #twoSided}. */
  public static double covered(double z) {
    return Erf.erf(z / Math.sqrt(2));
  }

  /** P(Z ≤ z). */
  public static double below(double z) {
    return Erf.erfc(-z / Math.sqrt(2)) / 2;
  }

  /** The Bonferroni z for so many comparisons with an error of 1% in all. */
  public static double widened(int comparisons) {
    Widened known = last;
    if (known.comparisons() != comparisons) {
      known = new Widened(comparisons, farOut(FAMILY_ERROR / 2 / Math.max(1, comparisons)));
      last = known;
    }
    return known.z();
  }

  /**
   * The z above 2.5 with this upper tail, by Newton's method on the tail's logarithm. Every fit
   * asks for one, and loading Commons Math's tables would add a tenth to the time of a first fit.
   */
  private static double farOut(double tail) {
    double z = Math.sqrt(-2 * StrictMath.log(tail));
    for (int step = 0; step < NEWTON_STEPS; step++) {
      // Laplace's continued fraction for the density over the tail.
      double hazard = z;
      for (int term = FRACTION_TERMS; term > 0; term--) {
        hazard = z + term / hazard;
      }
      z -= (z * z / 2 + StrictMath.log(tail * hazard * Math.sqrt(2 * Math.PI))) / hazard;
    }
    return z;
  }
}
