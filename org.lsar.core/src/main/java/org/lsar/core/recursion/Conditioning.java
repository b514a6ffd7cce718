package org.lsar.core.recursion;

import java.util.ArrayList;
import java.util.List;
import org.lsar.core.BadInputException;
import org.lsar.core.Monitor;
import org.lsar.core.prepare.Levels;
import org.lsar.core.prepare.Scan;
import org.lsar.core.series.Values;
import org.lsar.core.work.Text;

/** Finds the state from which a model forecasts after a series. */
public final class Conditioning {
  private Conditioning() {}

  /** Brings a fresh recursion to the end of the levels, and returns a new list of warnings. */
  public static List<String> advance(Recursion recursion, Levels levels, Monitor monitor) {
    Values values = levels.values();
    int needed = Math.max(1, recursion.memory());
    long start = lastWindow(levels, needed, monitor);
    if (start < 0) {
      throw new BadInputException(
          Text.format(
              "The model needs %s in a row to forecast from, but the history has fewer. Supply a"
                  + " longer history, or interpolate its missing values.",
              Text.count(needed, "value")));
    }
    List<String> warnings = new ArrayList<>(levels.warnings());
    if (start + needed < values.size()) {
      warnings.add(
          Text.format(
              "The last %d values have gaps. Forecasts bridge them with the model's own"
                  + " predictions, so their first intervals are too narrow.",
              needed));
    }
    boolean unbroken = levels.count() == values.size();
    // Across a gap the errors carry over, so no later start is sure to forget the beginning.
    long forgetting = recursion.errorMemory(start);
    Scan.forEach(
        values, unbroken || forgetting == 0 ? start - forgetting : 0, monitor, recursion::accept);
    return warnings;
  }

  /** Where the last run of {@code length} values with none missing starts; negative if nowhere. */
  private static long lastWindow(Levels levels, int length, Monitor monitor) {
    if (levels.count() == levels.values().size()) {
      return levels.count() - length;
    }
    long[] start = {-1};
    Scan.forEachStretch(
        levels.values(),
        monitor.silent(),
        (from, to) -> {
          if (to - from >= length) {
            start[0] = to - length;
          }
        });
    return start[0];
  }
}
