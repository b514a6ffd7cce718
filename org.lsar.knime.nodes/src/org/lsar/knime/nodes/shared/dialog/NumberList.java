package org.lsar.knime.nodes.shared.dialog;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.lsar.core.BadInputException;

/** Reads the lists of numbers that are typed into dialogs, such as "0.5, -0.3". */
public final class NumberList {
  private static final Pattern ITEM = Pattern.compile("[^,;\\s]+");
  private static final Pattern DECIMAL_COMMA =
      Pattern.compile("(?<![^;\\s])[-+]?\\d+,\\d+(?![.\\d]|,\\S)");

  private NumberList() {}

  /** Reads decimals. It refuses "0,5", which is one number to some and two to others. */
  public static double[] decimals(String name, String text) {
    if (DECIMAL_COMMA.matcher(text).find()) {
      throw new BadInputException(
          "The "
              + name
              + " \""
              + text
              + "\" are ambiguous. Write decimals with a point, and put a space after each comma.");
    }
    return items(name, text, "a number", BigDecimal::new).stream()
        .mapToDouble(BigDecimal::doubleValue)
        .toArray();
  }

  /** One typed number as a recipe takes it, or an empty text for none. */
  public static String single(String name, String text) {
    try {
      return text.isBlank() ? "" : new BigDecimal(text.strip()).toString();
    } catch (NumberFormatException e) {
      throw new BadInputException(
          "The "
              + name
              + " \""
              + text
              + "\" is not a number. Write it as in 1500 or 99.5, or leave it empty.",
          e);
    }
  }

  public static int[] integers(String name, String text) {
    return items(name, text, "a whole number", Integer::valueOf).stream()
        .mapToInt(Integer::intValue)
        .toArray();
  }

  private static <T> List<T> items(
      String name, String text, String kind, Function<String, T> parser) {
    List<T> items = new ArrayList<>();
    for (String item : ITEM.matcher(text).results().map(MatchResult::group).toList()) {
      try {
        items.add(parser.apply(item));
      } catch (NumberFormatException e) {
        throw new BadInputException(
            "\""
                + item
                + "\" among the "
                + name
                + " is not "
                + kind
                + ". Correct it, and separate the items with commas.",
            e);
      }
    }
    return items;
  }

  /** Whole numbers as a recipe takes them. */
  public static String joined(int... numbers) {
    return Arrays.stream(numbers).mapToObj(Integer::toString).collect(Collectors.joining(","));
  }

  /** Typed numbers as a recipe takes them. They are all 1 or more, so "24,168" is two. */
  public static String positives(String name, String text) {
    return items(name, text, "a number", BigDecimal::new).stream()
        .map(BigDecimal::toString)
        .collect(Collectors.joining(","));
  }
}
