package org.lsar.core.job;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lsar.core.BadInputException;
import org.lsar.core.internal.runtime.Text;

/**
 * Options as text, by name. Any enum constant stands for the option that is spelled like it. The
 * names that are read are noted, so that a host can report options that had no effect.
 */
public class Options {
  private final Map<String, List<String>> given;
  private final Set<String> read = new HashSet<>();

  /** Takes the values of each option, under a name such as "max-order". */
  public Options(Map<String, List<String>> given) {
    this.given = given;
  }

  private static String name(Enum<?> option) {
    return Text.spelling(option);
  }

  /** How a message names an option. */
  static String flag(Enum<?> option) {
    return "--" + name(option);
  }

  Options withNoneRead() {
    return new Options(given);
  }

  /** Whether an option was given, and nothing has read it. */
  public boolean isUnread(Enum<?> option) {
    return given.containsKey(name(option)) && !read.contains(name(option));
  }

  public boolean has(Enum<?> option) {
    read.add(name(option));
    return given.containsKey(name(option));
  }

  public List<String> all(Enum<?> option) {
    read.add(name(option));
    return given.getOrDefault(name(option), List.of());
  }

  public @Nullable String text(Enum<?> option) {
    return has(option) ? value(option) : null;
  }

  /** The value of an option that was given. */
  public String value(Enum<?> option) {
    return all(option).get(0);
  }

  public int integer(Enum<?> option) {
    return toInteger(option, value(option));
  }

  public int integer(Enum<?> option, int absent) {
    return has(option) ? integer(option) : absent;
  }

  public int[] integers(Enum<?> option) {
    return Arrays.stream(value(option).split(",", -1))
        .mapToInt(part -> toInteger(option, part))
        .toArray();
  }

  public double number(Enum<?> option) {
    return decimal(option, value(option)).doubleValue();
  }

  public double number(Enum<?> option, double absent) {
    return has(option) ? number(option) : absent;
  }

  public double[] numbers(Enum<?> option) {
    return Arrays.stream(value(option).split(",", -1))
        .mapToDouble(part -> decimal(option, part).doubleValue())
        .toArray();
  }

  public long seed() {
    try {
      return has(LearnerOption.SEED)
          ? decimal(LearnerOption.SEED, value(LearnerOption.SEED)).longValueExact()
          : 1;
    } catch (ArithmeticException e) {
      throw invalid(
          LearnerOption.SEED, value(LearnerOption.SEED), "a whole number of at most 18 digits");
    }
  }

  private static int toInteger(Enum<?> option, String text) {
    try {
      return decimal(option, text).intValueExact();
    } catch (ArithmeticException e) {
      throw invalid(option, text, "a whole number up to " + Integer.MAX_VALUE);
    }
  }

  private static BigDecimal decimal(Enum<?> option, String text) {
    try {
      return new BigDecimal(text.strip());
    } catch (NumberFormatException e) {
      throw invalid(option, text, "a number, with a point as its decimal mark");
    }
  }

  /** The one of the words that was given; the first is the default. */
  public String word(Enum<?> option, String... words) {
    if (!has(option)) {
      return words[0];
    }
    return Arrays.stream(words)
        .filter(value(option)::equalsIgnoreCase)
        .findFirst()
        .orElseThrow(() -> invalid(option, value(option), "one of " + String.join(", ", words)));
  }

  public <E extends Enum<E>> E choice(Enum<?> option, E absent) {
    if (!has(option)) {
      return absent;
    }
    E[] constants = absent.getDeclaringClass().getEnumConstants();
    String[] words = Arrays.stream(constants).map(Text::spelling).toArray(String[]::new);
    return constants[List.of(words).indexOf(word(option, words))];
  }

  public static BadInputException invalid(Enum<?> option, String text, String wanted) {
    return new BadInputException(flag(option) + " is \"" + text + "\". Give " + wanted + ".");
  }

  /** Refuses two of these options together. */
  public void atMostOne(Enum<?>... options) {
    List<String> found =
        Arrays.stream(options)
            .filter(option -> given.containsKey(name(option)))
            .map(Options::flag)
            .toList();
    if (found.size() > 1) {
      throw new BadInputException(
          found.get(0) + " and " + found.get(1) + " exclude each other. Give one of them.");
    }
  }

  /** Refuses the first of these options without the second. */
  public void needs(Enum<?> option, Enum<?> other) {
    if (given.containsKey(name(option)) && !given.containsKey(name(other))) {
      throw new BadInputException(
          flag(option) + " needs " + flag(other) + ". Give both or neither.");
    }
  }
}
