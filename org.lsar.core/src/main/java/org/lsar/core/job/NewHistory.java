package org.lsar.core.job;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.lsar.core.Monitor;
import org.lsar.core.engine.Window;
import org.lsar.core.model.Continuation;
import org.lsar.core.model.Model;
import org.lsar.core.prepare.Levels;
import org.lsar.core.prepare.Scan;
import org.lsar.core.prepare.Views;
import org.lsar.core.recursion.Recursion;
import org.lsar.core.series.MissingPolicy;
import org.lsar.core.series.Series;
import org.lsar.core.series.Values;

/** What a new history takes from the training data before it, and what it lacks without them. */
final class NewHistory {
  /** The share of σ beyond which the error of a fresh start is worth a warning. */
  private static final double NOTICEABLE = 0.2;

  private static final double FORGOTTEN = 1e-9;

  private NewHistory() {}

  /**
   * The model after rows that follow its own history.
   *
   * @param steps 1 if they follow it directly, and more if missing rows lie between
   */
  static Continuation following(Model model, Series series, long steps, Monitor monitor) {
    Levels levels = Levels.of(series, monitor.part(0, 0.5));
    Values values = levels.values();
    if (levels.count() == 0 || (model.maOrder() == 0 && levels.count() >= model.memory())) {
      return model.after(series, monitor.part(0.5, 1));
    }
    Recursion recursion =
        new Recursion(model.preparation(), model.mean(), model.ar(), model.ma())
            .primed(model.history(), model.innovations());
    boolean closeGaps = model.preparation().missing() == MissingPolicy.DROP;
    long leading = series.values().size() - levels.trailingMissing() - values.size();
    long gap = closeGaps ? 0 : steps - 1 + leading;
    for (long row = 0; row < gap; row++) {
      monitor.checkCancelled();
      recursion.accept(Double.NaN);
    }
    Scan.forEach(values, 0, monitor.part(0.5, 1), recursion::accept);
    List<String> warnings = new ArrayList<>(levels.warnings());
    long firstNeeded = values.size() - Math.max(model.memory(), model.maOrder());
    Values needed = Views.slice(values, Math.max(0, firstNeeded), values.size());
    if ((gap > 0 && firstNeeded < 0)
        || Derived.count(needed, Double::isNaN, monitor.silent()) > 0) {
      warnings.add(
          "Forecasts bridge recent missing values with the model's own predictions, so their first"
              + " intervals are too narrow.");
    }
    return new Continuation(
        model.withState(recursion.history(), recursion.innovations()),
        levels.trailingMissing(),
        warnings);
  }

  /** A column's stored levels, moved on by fewer new ones. */
  static double[] shifted(double[] history, Values added) {
    int count = (int) added.size();
    double[] moved = Arrays.copyOfRange(history, count, count + history.length);
    added.read(0, moved, history.length - count, count);
    return moved;
  }

  /**
   * A fresh start takes the errors before it as 0. Whether that still shows after so many rows,
   * which the response of 1 / θ(B) tells.
   */
  static boolean remembersStart(Model model, long rows, Monitor monitor) {
    double[] ma = model.ma();
    Window response = new Window(ma.length);
    response.add(1);
    double left = ma.length == 0 ? 0 : 1;
    for (long row = model.memory(); row <= rows && left > FORGOTTEN; row++) {
      monitor.checkCancelled();
      response.add(-response.weigh(ma));
      left = 0;
      for (int lag = 1; lag <= ma.length; lag++) {
        left = Math.max(left, Math.abs(response.get(lag)));
      }
    }
    return left > NOTICEABLE;
  }
}
