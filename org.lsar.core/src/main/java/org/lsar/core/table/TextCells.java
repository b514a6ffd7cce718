package org.lsar.core.table;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a cell of text means, for every host alike. */
public final class TextCells {
  private static final Set<String> MISSING =
      Set.of(
          "", ".", "..", "...", "?", "-", "--", "\u2013", "\u2014", "na", "n/a", "n.a.", "#n/a",
          "#na", "<na>", "nan", "-nan", "nat", "null", "none", "\\n");
  private static final Pattern PLAIN =
      Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?");
  private static final Pattern SPELLED =
      Pattern.compile("[-+(\\p{Sc}\\h]*+[.,]?\\d[\\d.,'\\h]*+[)%\\p{Sc}\\h]*+");

  private static final Set<String> TOTALS =
      Set.of("total", "totals", "grandtotal", "sum", "summe", "gesamt", "average", "mean");

  private TextCells() {}

  /** Whether a text labels a row that sums up the others, as "Grand total:" does. */
  public static boolean isTotal(String text) {
    return TOTALS.contains(ColumnSample.key(text));
  }

  /** Whether a text stands for a missing number, as "NA" does. */
  public static boolean isMissing(String text) {
    return MISSING.contains(text.toLowerCase(Locale.ROOT));
  }

  /** 1 for yes and true, 0 for no and false, in any case; otherwise NaN. */
  public static double flag(String text) {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "yes", "true" -> 1;
      case "no", "false" -> 0;
      default -> Double.NaN;
    };
  }

  /** A number with a decimal point, or a {@link #flag}; otherwise NaN. */
  public static double number(String text) {
    return PLAIN.matcher(text).matches() ? Double.parseDouble(text) : flag(text);
  }

  /** Whether a text is a number in some spelling, such as "1.234,5" or "12%". */
  public static boolean looksLikeNumber(String text) {
    return SPELLED.matcher(text).matches() || PLAIN.matcher(text).matches();
  }

  /** A cell of any type as text without padding, with 7.0 as "7". A missing one is empty. */
  public static String text(@Nullable Object cell) {
    if (cell instanceof Double number && number == number.longValue()) {
      return Long.toString(number.longValue());
    }
    return cell == null ? "" : Normalizer.normalize(cell.toString().strip(), Normalizer.Form.NFC);
  }
}
