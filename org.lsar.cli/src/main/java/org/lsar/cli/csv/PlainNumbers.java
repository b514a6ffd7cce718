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

  /** The value of a range that is not empty, or NaN if it has another form. */
  static double parse(byte[] bytes, int from, int to, byte mark) {
    boolean negative = bytes[from] == '-';
    int first = negative || bytes[from] == '+' ? from + 1 : from;
    long mantissa = 0;
    int point = -1;
    int at = first;
    for (; at < to; at++) {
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
    if (digits == 0 || (at < to && !isExponent(bytes, at, to))) {
      return Double.NaN;
    }
    if (at == to && digits <= EXACT_DIGITS) {
      double value = point < 0 ? (double) mantissa : (double) mantissa / POWERS[to - point - 1];
      return negative ? -value : value;
    }
    if (point < 0 || mark == '.') {
      return JavaDoubleParser.parseDouble(bytes, from, to - from);
    }
    bytes[point] = '.';
    double value = JavaDoubleParser.parseDouble(bytes, from, to - from);
    bytes[point] = mark;
    return value;
  }

  private static boolean isExponent(byte[] bytes, int from, int to) {
    int at = from + 1;
    if (at < to && (bytes[at] == '-' || bytes[at] == '+')) {
      at++;
    }
    boolean valid = (bytes[from] | 0x20) == 'e' && at < to;
    for (; at < to; at++) {
      valid &= Numeral.isDigit(bytes[at]);
    }
    return valid;
  }
}
