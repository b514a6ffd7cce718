package org.lsar.cli;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import org.lsar.core.BadInputException;

/**
 * Splits a command's words into operands and options, as in {@code --name value} or {@code
 * --name=value}. Loading a library for this would take longer than a typical fit.
 */
final class Syntax {
  private static final int SIMILAR_LETTERS = 3;

  private final Command command;
  private final Map<Flag, List<String>> given = new EnumMap<>(Flag.class);
  private final List<String> operands = new ArrayList<>();

  private Syntax(Command command) {
    this.command = command;
  }

  static Arguments parse(Command command, List<String> words) {
    Syntax syntax = new Syntax(command);
    Deque<String> rest = new ArrayDeque<>(words);
    while (!rest.isEmpty()) {
      String word = rest.remove();
      if (word.equals("--")) {
        syntax.operands.addAll(rest);
        rest.clear();
      } else if (word.startsWith("-") && word.length() > 1) {
        syntax.option(word, rest);
      } else {
        syntax.operands.add(word);
      }
    }
    syntax.checkOperands();
    return new Arguments(syntax.given, syntax.operands);
  }

  private void option(String word, Deque<String> rest) {
    int equals = word.indexOf('=');
    Flag flag = flag(equals < 0 ? word : word.substring(0, equals));
    if (given.containsKey(flag) && !flag.isRepeatable()) {
      throw refusal("Give " + flag + " only once.");
    }
    List<String> values = new ArrayList<>(given.getOrDefault(flag, List.of()));
    if (flag.label().isEmpty()) {
      if (equals >= 0) {
        throw refusal(flag + " takes no value.");
      }
    } else if (equals >= 0) {
      values.add(word.substring(equals + 1));
    } else if (rest.isEmpty() || rest.element().startsWith("--")) {
      throw refusal(flag + " needs a value: " + flag + " " + flag.label() + ".");
    } else {
      values.add(rest.remove());
    }
    given.put(flag, values);
  }

  private Flag flag(String name) {
    List<Flag> flags = command.flags();
    for (Flag flag : Flag.values()) {
      if (flag.toString().equals(name)) {
        if (!flags.contains(flag) && !EnumSet.range(Flag.COLUMN, Flag.SEASON).contains(flag)) {
          throw refusal(name + " does not apply to " + command + ".");
        }
        return flag;
      }
    }
    String letters = name.replaceFirst("^-+", "");
    String start = "--" + letters.substring(0, Math.min(letters.length(), SIMILAR_LETTERS));
    List<String> similar =
        flags.stream().map(Flag::toString).filter(flag -> flag.startsWith(start)).toList();
    throw refusal(
        "There is no option "
            + name
            + "."
            + (similar.isEmpty() ? "" : " Did you mean " + String.join(" or ", similar) + "?"));
  }

  private void checkOperands() {
    List<String> expected = command.operands();
    if (operands.size() > expected.size()) {
      throw refusal("The word \"" + operands.get(expected.size()) + "\" is not expected.");
    }
    if (operands.size() < expected.size() && !expected.get(operands.size()).startsWith("[")) {
      throw refusal("The " + expected.get(operands.size()) + " is not named.");
    }
  }

  private BadInputException refusal(String message) {
    return new BadInputException(message + " See lsar " + command + " --help.");
  }
}
