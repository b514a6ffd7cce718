package org.lsar.cli.csv;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import org.lsar.core.table.TextCells;

/** What the text of a cell means, apart from numbers and dates. */
final class Cells {
  private static final int SHOWN_CHARACTERS = 60;

  private Cells() {}

  static boolean isMissing(String cell, List<String> markers) {
    return TextCells.isMissing(cell) || markers.contains(cell);
  }

  /** Removes padding, with no-break spaces and the byte-order marks that joining files leaves. */
  static String strip(String text) {
    int from = 0;
    int to = text.length();
    while (from < to && isPadding(text.charAt(from))) {
      from++;
    }
    while (to > from && isPadding(text.charAt(to - 1))) {
      to--;
    }
    return text.substring(from, to);
  }

  private static boolean isPadding(char c) {
    return c <= ' ' || (c > '~' && (Character.isSpaceChar(c) || c == '\ufeff' || c == '\u200b'));
  }

  /** The text in a Unicode normal form. ASCII is spared the loading of the tables. */
  static String normalize(String text, Normalizer.Form form) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > '~') {
        return Normalizer.normalize(text, form);
      }
    }
    return text;
  }

  /** The letters and digits of a name, in lower case. */
  static String key(String name) {
    StringBuilder key = new StringBuilder();
    for (char c : normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT).toCharArray()) {
      if (Character.isLetterOrDigit(c)) {
        key.append(c);
      }
    }
    return key.toString();
  }

  /** The text in quotation marks, shortened and without control characters. */
  static String quote(String text) {
    StringBuilder shown = new StringBuilder("\"");
    for (int i = 0; i < Math.min(text.length(), SHOWN_CHARACTERS); i++) {
      shown.append(Character.isISOControl(text.charAt(i)) ? ' ' : text.charAt(i));
    }
    return shown.append(text.length() > SHOWN_CHARACTERS ? "...\"" : "\"").toString();
  }
}
