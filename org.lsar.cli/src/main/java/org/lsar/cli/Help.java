package org.lsar.cli;

/** The texts of --help. */
final class Help {
  private static final int INDENT = 26;
  private static final int WIDTH = 100;

  private Help() {}

  static String overview() {
    StringBuilder text = new StringBuilder("Usage: lsar COMMAND [OPTIONS]\n");
    text.append("Finds the order of, fits and forecasts time series of any length.\n\n");
    for (Command command : Command.values()) {
      text.append(entry(synopsis(command), command.description()));
    }
    return text.append("\nFILE is a CSV file, or - for standard input.")
        .append(" For the options, see lsar COMMAND --help.\n")
        .append("Example: lsar fit examples/sunspots_yearly.csv --horizon 11\n")
        .toString();
  }

  static String of(Command command) {
    StringBuilder text = new StringBuilder("Usage: lsar " + synopsis(command) + " [OPTIONS]\n");
    text.append(command.description()).append("\n\n");
    for (Flag flag : command.flags()) {
      text.append(entry(flag + " " + flag.label(), command.describe(flag)));
    }
    return text.toString();
  }

  private static String synopsis(Command command) {
    return (command + " " + String.join(" ", command.operands())).strip();
  }

  private static String entry(String term, String description) {
    StringBuilder text = new StringBuilder("  " + term + " ".repeat(INDENT - 3 - term.length()));
    int lineStart = 0;
    for (String word : description.split(" ", -1)) {
      if (text.length() - lineStart + 1 + word.length() > WIDTH) {
        lineStart = text.append('\n').length();
        text.append(" ".repeat(INDENT - 1));
      }
      text.append(' ').append(word);
    }
    return text.append('\n').toString();
  }
}
