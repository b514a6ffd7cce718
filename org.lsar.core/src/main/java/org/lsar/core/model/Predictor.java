package org.lsar.core.model;

import java.util.Optional;
import org.lsar.core.BadInputException;
import org.lsar.core.prepare.Levels;
import org.lsar.core.recursion.Recursion;

/**
 * One-step predictions along a series, a row at a time and in constant memory. A prediction never
 * looks ahead: a missing value is replaced by its own prediction. Not thread-safe.
 */
public final class Predictor {
  private final Recursion recursion;
  private final boolean log;
  private final int memory;
  private long rowsUntilExact;
  private double innovation = Double.NaN;

  Predictor(Model model, Recursion recursion) {
    this.recursion = recursion;
    log = model.preparation().log();
    memory = model.memory();
  }

  /**
   * Returns the prediction for this row, made from the rows before it, and then takes its value.
   *
   * @param value on the original scale; NaN if missing
   * @return on the original scale; NaN while too few rows have been seen
   * @throws BadInputException if the value cannot be modelled; the caller knows and adds its row
   */
  public double next(double value) {
    Optional<String> objection = Levels.objection(value, log);
    if (objection.isPresent()) {
      throw new BadInputException("The value " + value + " " + objection.get());
    }
    double expected = recursion.expected();
    double level = log ? Math.log(value) : value;
    innovation = rowsUntilExact > 0 ? Double.NaN : level - expected;
    rowsUntilExact = Double.isNaN(value) ? memory : rowsUntilExact - 1;
    recursion.accept(level);
    double prediction = log ? Math.exp(expected) : expected;
    return Double.isFinite(prediction) ? prediction : Double.NaN;
  }

  /**
   * The error e<sub>t</sub> of the last row, after the log. It is NaN unless the row's value and
   * all the past values that its prediction used were present.
   */
  public double innovation() {
    return innovation;
  }
}
