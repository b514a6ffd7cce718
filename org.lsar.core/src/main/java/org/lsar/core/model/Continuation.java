package org.lsar.core.model;

import java.util.List;

/**
 * A model that has been given a history to forecast from.
 *
 * @param model the same coefficients, ready to forecast after the last value of the history
 * @param trailingMissing the missing rows after that value; forecast step 1 is the first of them
 * @param warnings what was done about missing values
 */
public record Continuation(Model model, long trailingMissing, List<String> warnings) {
  /** Copies the warnings. */
  public Continuation {
    warnings = List.copyOf(warnings);
  }
}
