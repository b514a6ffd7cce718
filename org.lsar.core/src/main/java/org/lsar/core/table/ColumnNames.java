package org.lsar.core.table;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** What the words in a column's name say about its cells. */
public final class ColumnNames {
  private static final Pattern WORD = Pattern.compile("\\p{Lu}?\\p{Ll}+|\\p{Lu}+");

  private static final Set<String> KEYS =
      words(
          "store shop branch outlet site location warehouse region country item product sku"
              + " article category sensor device meter station machine series group");

  private static final Set<String> IDENTIFIERS = words("id no nr nbr code key");

  private static final Set<String> AMOUNTS =
      words(
          "sales sold demand quantity qty units amount revenue turnover profit cost spend orders"
              + " count total sum volume consumption kwh calls visits visitors tickets");

  private static final Set<String> READINGS =
      words(
          "price rate ratio share percent pct discount mean avg average index score level stock"
              + " inventory balance temp temperature humidity pressure speed load voltage");

  private static final Set<String> DATES = words("date dates datetime datum fecha day week month");

  private static final Pattern COUNTED_TIME =
      Pattern.compile(
          "(?i)(d|day|w|wk|week|month|year|period)[ _.-]?\\d+|(19|20)\\d\\d([-/]\\d\\d){0,2}");

  private static final int LEAST_TIMES = 12;

  private ColumnNames() {}

  private static Set<String> words(String spaced) {
    return Set.of(spaced.split(" ", -1));
  }

  /** The words of a name such as "unitPrice" or "unit_price", in lower case. */
  static List<String> wordsOf(String name) {
    return WORD.matcher(name).results().map(word -> word.group().toLowerCase(Locale.ROOT)).toList();
  }

  /** Whether the name is that of something that has a series of its own, as "store_id" is. */
  public static boolean namesSeries(String name) {
    List<String> words = wordsOf(name);
    return !Collections.disjoint(words, KEYS)
        && words.stream()
            .allMatch(
                word -> KEYS.contains(word) || IDENTIFIERS.contains(word) || word.equals("name"));
  }

  /** Whether whole numbers under this name identify something, and measure nothing. */
  public static boolean namesIdentifier(String name) {
    List<String> words = wordsOf(name);
    return namesSeries(name)
        || (!words.isEmpty() && IDENTIFIERS.contains(words.get(words.size() - 1)));
  }

  /** Whether the name promises values that add up, as "sales" does and "sales_price" does not. */
  public static boolean namesAmount(String name) {
    return !namesReading(name) && !Collections.disjoint(wordsOf(name), AMOUNTS);
  }

  /** Whether the name promises values whose sum means nothing, such as prices. */
  public static boolean namesReading(String name) {
    return !Collections.disjoint(wordsOf(name), READINGS);
  }

  /** Whether the name promises dates, and not just times of any kind. */
  public static boolean namesDates(String name) {
    return !Collections.disjoint(wordsOf(name), DATES);
  }

  /** Whether many of a table's names count days, weeks, months or years, as d_1 and d_2 do. */
  public static boolean countTime(List<String> names) {
    return names.stream().filter(COUNTED_TIME.asMatchPredicate()).count() >= LEAST_TIMES;
  }
}
