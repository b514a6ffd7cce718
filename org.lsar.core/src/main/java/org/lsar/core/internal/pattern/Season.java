package org.lsar.core.internal.pattern;

/**
 * A period with which a series repeats.
 *
 * @param period in rows
 * @param trust from 0 to 1; it rises as the series runs through more cycles, so that no one row
 *     switches a season on
 */
public record Season(double period, double trust) {
  /** The days in a year. */
  public static final double YEAR = 365.25;

  /** Whether so many weeks or days make a year. */
  public static boolean isYearLong(double period) {
    return Math.abs(period - YEAR / 7) < 1 || Math.abs(period - YEAR) < 1.5;
  }

  /** The nearest whole period. */
  public int rows() {
    return (int) Math.round(period);
  }

  /** Whether it is more trusted than not. */
  public boolean isClear() {
    return trust >= 0.5;
  }
}
