package org.lsar.core.internal.estimate;

import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The forecasts of some rows, split into parts in the series' own unit that add up to them. All
 * arrays have one length, and hold NaN in a row that has no forecast.
 *
 * @param first the index of the first of these rows in the series
 * @param parts the level, and those others that the model has
 * @param regressors the effect of each of the model's regressors, by its name
 * @param setAside for an index into the arrays, why the fit left that row out; else null
 */
@SuppressWarnings("ArrayRecordComponent")
public record Parts(
    long first,
    double[] forecast,
    double[] lower,
    double[] upper,
    Map<Kind, double[]> parts,
    Map<String, double[]> regressors,
    IntFunction<@Nullable String> setAside) {
  /** The parts other than regressors, in the order of a table's columns. */
  public enum Kind {
    LEVEL("Level"),
    DAY("Daily pattern"),
    WEEK("Weekly pattern"),
    YEAR("Yearly pattern"),
    OTHER("Other pattern"),
    /** Holidays that were learnt, and the user's events. */
    CALENDAR("Calendar");

    private final String label;

    Kind(String label) {
      this.label = label;
    }

    public String label() {
      return label;
    }
  }
}
