package org.lsar.core.work;

import com.google.errorprone.annotations.FormatMethod;
import java.util.Locale;

/** Builds messages that read the same in every locale. */
public final class Text {
  private Text() {}

  /** {@link String#format} in the root locale. */
  @FormatMethod
  public static String format(String pattern, Object... arguments) {
    return String.format(Locale.ROOT, pattern, arguments);
  }

  /** A count with its noun, such as "1 row" or "2 rows". */
  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
