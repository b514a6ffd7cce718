package org.lsar.core.amvar;

import java.util.Arrays;
import java.util.List;
import org.lsar.core.BadInputException;
import org.lsar.core.Monitor;
import org.lsar.core.engine.Window;
import org.lsar.core.prepare.Levels;
import org.lsar.core.work.Text;

/** Finds the rows from which a model forecasts after aligned columns. */
final class History {
  private static final int BLOCK = 1024;

  private History() {}

  /** The last {@link AmvarModel#memory} levels by column, with any gaps bridged by the model. */
  static double[][] of(AmvarModel model, List<Levels> levels, Notes notes, Monitor monitor) {
    int needed = Math.max(1, model.memory());
    long size = levels.get(0).values().size();
    long start = CompleteRows.of(levels).lastRun(needed, monitor);
    if (start < 0) {
      throw new BadInputException(
          Text.format(
              "The model needs %s without a gap to forecast from, but the history has fewer. Supply"
                  + " a longer history, or interpolate its missing values.",
              Text.count(needed, "complete row")));
    }
    if (start + needed < size) {
      notes.add(
          Text.format(
              "The last %d rows have gaps, which the joint model bridges with its own predictions."
                  + " The first forecast intervals are too narrow.",
              needed));
    }
    JointRecursion recursion = JointRecursion.fresh(model);
    Window[] last = new Window[levels.size()];
    Arrays.setAll(last, column -> new Window(model.memory()));
    double[][] block = new double[last.length][BLOCK];
    double[] row = new double[last.length];
    for (long from = start; from < size; from += BLOCK) {
      int count = (int) Math.min(BLOCK, size - from);
      for (int i = 0; i < row.length; i++) {
        levels.get(i).values().read(from, block[i], 0, count);
      }
      for (int t = 0; t < count; t++) {
        monitor.checkCancelled();
        for (int i = 0; i < row.length; i++) {
          row[i] = Double.isNaN(block[i][t]) ? recursion.expected(i) : block[i][t];
          last[i].add(row[i]);
        }
        recursion.accept(row);
      }
    }
    return Arrays.stream(last).map(Window::oldestFirst).toArray(double[][]::new);
  }
}
