package org.lsar.core.amvar;

import java.util.List;

/**
 * A model that has been given a history to forecast from.
 *
 * @param model the same coefficients, ready to forecast after the last complete row of the history
 * @param trailingMissing the incomplete rows after that one; forecast step 1 is the first of them
 * @param warnings what was done about missing values
 */
public record AmvarContinuation(AmvarModel model, long trailingMissing, List<String> warnings) {
  /** Copies the warnings. */
  public AmvarContinuation {
    warnings = List.copyOf(warnings);
  }
}
