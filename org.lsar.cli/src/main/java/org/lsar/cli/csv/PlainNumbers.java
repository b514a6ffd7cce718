package org.lsar.cli.csv;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;

/** Parses numbers of the form -12.5e3 from bytes, correctly rounded and with no allocation. */
final class PlainNumbers {
  /** A mantissa of so many digits and each of these powers is exact, so one division rounds. */
  private static final int EXACT_DIGITS = 15;

  private static final double[] POWERS = {
    1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
  };

  private PlainNumbers() {}

  /**
   * Reads the number that starts at {@code from} into an array, and returns where it ends. If none
   * starts there, it reads NaN and ends at once. Some byte that is no part of it must follow.
   */
  static int read(byte[] bytes, int from, int mark, double[] into, int index) {
    int first = bytes[from] == '-' || bytes[from] == '+' ? from + 1 : from;
    long mantissa = 0;
    int point = -1;
    int at = first;
    for (; ; at++) {
      int digit = bytes[at] - '0';
      if (digit >= 0 && digit <= 9) {
        mantissa = 10 * mantissa + digit;
      } else if (bytes[at] == mark && point < 0) {
        point = at;
      } else {
        break;
      }
    }
    int digits = at - first - (point < 0 ? 0 : 1);
    if (digits == 0) {
      into[index] = Double.NaN;
      return from;
    }
    if (digits > EXACT_DIGITS || (bytes[at] | 0x20) == 'e') {
      int end = afterExponent(bytes, at);
      into[index] = parseInFull(bytes, from, point, end);
      return end;
    }
    double value = point < 0 ? (double) mantissa : (double) mantissa / POWERS[at - point - 1];
    into[index] = bytes[from] == '-' ? -value : value;
    return at;
  }

  private static double parseInFull(byte[] bytes, int from, int point, int to) {
    if (point < 0 || bytes[point] == '.') {
      return JavaDoubleParser.parseDouble(bytes, from, to - from);
    }
    byte mark = bytes[point];
    bytes[point] = '.';
    double value = JavaDoubleParser.parseDouble(bytes, from, to - from);
    bytes[point] = mark;
    return value;
  }

  /** The end of the exponent that starts at {@code from}, or that place if there is none. */
  private static int afterExponent(byte[] bytes, int from) {
    if ((bytes[from] | 0x20) != 'e') {
      return from;
    }
    int first = bytes[from + 1] == '-' || bytes[from + 1] == '+' ? from + 2 : from + 1;
    int at = first;
    while (Numeral.isDigit(bytes[at])) {
      at++;
    }
    return at > first ? at : from;
  }
}
