package org.lsar.cli;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.lsar.core.BadInputException;
import org.lsar.core.job.Options;

/** The options and operands that the user gave. */
final class Arguments extends Options {
  /** A script may pass these to every command or method, so one without effect is no error. */
  private static final Set<Flag> TOLERATED =
      EnumSet.of(
          Flag.COLUMN,
          Flag.TIME,
          Flag.GROUP,
          Flag.MISSING,
          Flag.ORDER,
          Flag.MAX_ORDER,
          Flag.MA_ORDER,
          Flag.SAMPLE_SIZE);

  private final List<String> warnings = new ArrayList<>();
  private final List<String> operands;

  Arguments(Map<String, List<String>> given, List<String> operands) {
    super(given);
    this.operands = operands;
  }

  List<String> operands() {
    return operands;
  }

  /**
   * Refuses an option that nothing has read, or warns of it if it is one of the usual ones.
   *
   * @param setting ends the sentence "--x does not apply ..."
   */
  void settleUnread(String setting) {
    for (Flag flag : Flag.values()) {
      if (!isUnread(flag)) {
        continue;
      }
      if (!TOLERATED.contains(flag)) {
        throw new BadInputException(flag + " does not apply " + setting + ". Leave it out.");
      }
      warn(flag + " does not apply " + setting + ", so it was ignored.");
    }
  }

  void warn(String warning) {
    warnings.add(warning);
  }

  /** What the user should know about the options. */
  List<String> warnings() {
    return List.copyOf(warnings);
  }
}
