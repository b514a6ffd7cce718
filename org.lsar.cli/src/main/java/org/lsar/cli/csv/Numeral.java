package org.lsar.cli.csv;

import java.text.Normalizer;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.lsar.cli.csv.Dialect.DecimalMark;

/**
 * A cell that is spelled as a number, with its value under either decimal mark.
 *
 * @param withPoint the value if the point is the decimal mark, or NaN if it cannot be
 * @param withComma the same for the comma
 * @param unit a currency or percent sign beside the digits, or nothing
 */
record Numeral(double withPoint, double withComma, String unit) {
  private static final String UNITS = "$\u20ac\u00a3\u00a5\u20b9%";

  /** Reads any spelling: grouped thousands, a minus before or after, brackets, a unit. */
  static @Nullable Numeral of(String cell) {
    String text = unwrap(Cells.normalize(cell, Normalizer.Form.NFKC));
    text = text.replace('\u2212', '-').replace('\u2013', '-').replace('\u2019', '\'');
    String unit = "";
    for (int i = 0; i < text.length() && unit.isEmpty(); i++) {
      if (UNITS.indexOf(text.charAt(i)) >= 0 && (i <= 1 || i >= text.length() - 2)) {
        unit = text.substring(i, i + 1);
        text = text.substring(0, i).strip() + text.substring(i + 1).strip();
      }
    }
    int sign = 1;
    if (text.startsWith("(") && text.endsWith(")")) {
      sign = -1;
      text = text.substring(1, text.length() - 1);
    } else if (text.startsWith("-") || text.startsWith("+")) {
      sign = text.startsWith("-") ? -1 : 1;
      text = text.substring(1);
    } else if (text.endsWith("-")) {
      sign = -1;
      text = text.substring(0, text.length() - 1);
    }
    text = text.strip().toLowerCase(Locale.ROOT);
    double withPoint = sign * unsigned(text, DecimalMark.POINT);
    double withComma = sign * unsigned(text, DecimalMark.COMMA);
    return Double.isNaN(withPoint) && Double.isNaN(withComma)
        ? null
        : new Numeral(withPoint, withComma, unit);
  }

  /** Removes what keeps a number as text in a spreadsheet: '1', '1 and ="1". */
  private static String unwrap(String text) {
    if (text.length() > 3 && text.startsWith("=\"") && text.endsWith("\"")) {
      return text.substring(2, text.length() - 1);
    }
    if (text.length() > 1 && text.startsWith("'")) {
      return text.substring(1, text.length() - (text.endsWith("'") ? 1 : 0));
    }
    return text;
  }

  private static double unsigned(String text, DecimalMark mark) {
    if (text.equals("inf") || text.equals("infinity") || text.equals("\u221e")) {
      return Double.POSITIVE_INFINITY;
    }
    int exponent = text.indexOf('e');
    String mantissa = exponent < 0 ? text : text.substring(0, exponent);
    String power = exponent < 0 ? "0" : text.substring(exponent + 1);
    int point = mantissa.indexOf(mark.symbol());
    String whole = ungroup(point < 0 ? mantissa : mantissa.substring(0, point), mark);
    String fraction = point < 0 ? "" : mantissa.substring(point + 1);
    boolean signed = power.startsWith("-") || power.startsWith("+");
    if (!isDigits(whole + fraction) || !isDigits(power.substring(signed ? 1 : 0))) {
      return Double.NaN;
    }
    return Double.parseDouble(whole + "." + fraction + "e" + power);
  }

  /** Removes one kind of grouping sign if it stands as in 1,234,567 or 12,34,567. */
  private static String ungroup(String whole, DecimalMark mark) {
    int first = 0;
    while (first < whole.length() && isDigit(whole.charAt(first))) {
      first++;
    }
    if (first == whole.length() || first == 0 || first > 3 || whole.charAt(0) == '0') {
      return whole;
    }
    char sign = whole.charAt(first);
    if (sign != mark.grouping() && sign != ' ' && sign != '\'') {
      return whole;
    }
    int at = first;
    while (at < whole.length()) {
      int next = whole.indexOf(sign, at + 1);
      int end = next < 0 ? whole.length() : next;
      if (end - at != 4 && !(end - at == 3 && next >= 0 && sign == ',')) {
        return whole;
      }
      at = end;
    }
    return whole.replace(String.valueOf(sign), "");
  }

  private static boolean isDigits(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (!isDigit(text.charAt(i))) {
        return false;
      }
    }
    return !text.isEmpty();
  }

  /**
   * Whether a cell looks like 12 or -12.345, and so has no {@link #evidence}. A column of readings
   * with three decimals has only such cells, which are too many to make a numeral of each.
   */
  static boolean isPlainlyUndecided(byte[] bytes, int from, int to) {
    int first = from < to && bytes[from] == '-' ? from + 1 : from;
    int mark = to - 4;
    boolean mayGroup = mark > first && mark - first <= 3 && bytes[first] != '0';
    for (int at = first; at < to; at++) {
      if (!isDigit(bytes[at])
          && !(mayGroup && at == mark && (bytes[at] == '.' || bytes[at] == ','))) {
        return false;
      }
    }
    return true;
  }

  static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  double value(DecimalMark mark) {
    return mark == DecimalMark.POINT ? withPoint : withComma;
  }

  /** The value under whichever mark gives one, the point first. */
  double anyValue() {
    return Double.isNaN(withPoint) ? withComma : withPoint;
  }

  /** The only decimal mark under which this is a number, if there is only one. */
  @Nullable DecimalMark evidence() {
    if (Double.isNaN(withPoint)) {
      return DecimalMark.COMMA;
    }
    return Double.isNaN(withComma) ? DecimalMark.POINT : null;
  }

  /** Whether the value depends on the mark, as that of 1.234 does. */
  boolean isAmbiguous() {
    return evidence() == null && withPoint != withComma;
  }
}
