package org.lsar.cli;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lsar.core.BadInputException;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Parses one command's words. Its model is built without reflection, which starts faster. */
final class Syntax {
  private static final int HELP_WIDTH = 100;
  private static final int HELP_OPTION_WIDTH = 28;

  private final Command command;
  private final CommandLine parser;

  Syntax(Command command) {
    this.command = command;
    CommandSpec spec = CommandSpec.create().name("lsar " + command);
    for (Flag flag : command.flags()) {
      OptionSpec.Builder option =
          OptionSpec.builder(flag.toString()).description(command.describe(flag));
      if (flag.isRepeatable()) {
        option.type(String[].class).arity("1").paramLabel(flag.label());
      } else if (!flag.label().isEmpty()) {
        option.type(String.class).paramLabel(flag.label());
      } else {
        option.arity("0");
      }
      spec.addOption(option.build());
    }
    spec.addOption(
        OptionSpec.builder("-h", "--help").usageHelp(true).description("Show this help.").build());
    spec.addPositional(PositionalParamSpec.builder().type(String[].class).hidden(true).build());
    spec.parser().expandAtFiles(false).posixClusteredShortOptionsAllowed(false);
    parser = new CommandLine(spec);
  }

  /** The arguments, or nothing if the user asks for help. */
  Optional<Arguments> parse(String[] words) {
    ParseResult parsed;
    try {
      parsed = parser.parseArgs(words);
    } catch (ParameterException e) {
      throw new BadInputException(e.getMessage() + "." + suggestion(e) + seeHelp(), e);
    }
    if (parsed.isUsageHelpRequested()) {
      return Optional.empty();
    }
    Map<Flag, List<String>> given = new EnumMap<>(Flag.class);
    for (Flag flag : command.flags()) {
      OptionSpec option = parsed.matchedOption(flag.toString());
      if (option != null) {
        given.put(flag, option.originalStringValues());
      }
    }
    List<String> operands = List.of(parsed.matchedPositionalValue(0, new String[0]));
    List<String> expected = command.operands();
    int optional = expected.contains("[FILE]") ? 1 : 0;
    if (operands.size() > expected.size()) {
      throw new BadInputException(
          "The word \""
              + operands.get(expected.size())
              + "\" is not expected. Write "
              + synopsis()
              + "."
              + seeHelp());
    }
    if (operands.size() < expected.size() - optional) {
      throw new BadInputException(
          "The "
              + expected.get(operands.size())
              + " is not named. Write "
              + synopsis()
              + "."
              + seeHelp());
    }
    return Optional.of(new Arguments(given, operands));
  }

  private static String suggestion(ParameterException failure) {
    if (!(failure instanceof UnmatchedArgumentException unmatched)
        || unmatched.getUnmatched().isEmpty()) {
      return "";
    }
    String word = unmatched.getUnmatched().get(0);
    for (Flag flag : Flag.values()) {
      if (word.equals(flag.toString())) {
        return " It does not apply to this command.";
      }
    }
    List<String> similar = unmatched.getSuggestions();
    return similar.isEmpty() ? "" : " Did you mean " + String.join(" or ", similar) + "?";
  }

  private String seeHelp() {
    return " See lsar " + command + " --help.";
  }

  private String synopsis() {
    return ("lsar " + command + " " + String.join(" ", command.operands())).strip() + " [OPTIONS]";
  }

  String help() {
    parser.getCommandSpec().parser().separator(" ");
    parser
        .getCommandSpec()
        .usageMessage()
        .customSynopsis(synopsis())
        .description(command.description(), "")
        .sortOptions(false)
        .width(HELP_WIDTH)
        .longOptionsMaxWidth(HELP_OPTION_WIDTH);
    return parser.getUsageMessage(Ansi.OFF);
  }

  /** The help for the program as a whole. */
  static String overview() {
    StringBuilder text = new StringBuilder("Usage: lsar COMMAND [OPTIONS]\n");
    text.append("Finds the order of, fits and forecasts time series of any length.\n\n");
    for (Command each : Command.values()) {
      String start = "  " + each + " " + String.join(" ", each.operands());
      text.append(start)
          .append(" ".repeat(25 - start.length()))
          .append(each.description())
          .append('\n');
    }
    return text.append(
            "\nFILE is a CSV file, or - for standard input. For the options, see lsar COMMAND --help.\n")
        .append("Example: lsar fit examples/sunspots_yearly.csv --horizon 11\n")
        .toString();
  }
}
