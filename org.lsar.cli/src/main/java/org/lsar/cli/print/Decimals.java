package org.lsar.cli.print;

import java.util.stream.LongStream;

/**
 * Spells doubles with the fewest digits that read back to the same bits. For the usual sizes it is
 * several times as fast as {@link Double#toString} on Java 17, in the same layout.
 */
final class Decimals {
  /** The sizes whose 17 digits a long holds, and which Java writes without an exponent. */
  private static final double LEAST = 1e-2;

  private static final double LIMIT = 1e7;
  private static final int DIGITS = 17;
  private static final int FRACTION_BITS = 52;
  private static final long[] POWERS =
      LongStream.iterate(1, power -> 10 * power).limit(DIGITS + 2).toArray();

  private Decimals() {}

  static void append(double value, TextBytes text) {
    double size = Math.abs(value);
    if (!(size >= LEAST && size < LIMIT)) {
      text.add(Double.toString(value));
      return;
    }
    int decimals = size < 0.1 ? DIGITS + 1 : DIGITS;
    while (decimals <= DIGITS && size >= (double) POWERS[DIGITS - decimals]) {
      decimals--;
    }
    int wholeDigits = Math.max(1, DIGITS - decimals);
    // The size is quarters / 2^shift, and all between its two midpoints reads back to it.
    long fraction = Double.doubleToRawLongBits(size) & ((1L << FRACTION_BITS) - 1);
    long quarters = 4 * (fraction | 1L << FRACTION_BITS);
    int shift = FRACTION_BITS + 2 - Math.getExponent(size);
    long scale = POWERS[decimals];
    long below = scaled(quarters - (fraction == 0 ? 1 : 2), scale, shift);
    long highest = scaled(quarters + 2, scale, shift);
    long doubled = scaled(quarters, scale, shift - 1);
    while (decimals > 1 && highest / 10 > below / 10) {
      highest /= 10;
      below /= 10;
      doubled /= 10;
      decimals--;
    }
    long digits = Math.max(below + 1, Math.min(highest, (doubled + 1) / 2));
    long whole = digits / POWERS[decimals];
    if (value < 0) {
      text.add('-');
    }
    text.addDigits(whole, wholeDigits);
    text.add('.');
    text.addDigits(digits - whole * POWERS[decimals], decimals);
  }

  /** The whole part of factor × scale / 2^shift, for a shift below 64. */
  private static long scaled(long factor, long scale, int shift) {
    return Math.multiplyHigh(factor, scale) << (Long.SIZE - shift) | (factor * scale) >>> shift;
  }
}
