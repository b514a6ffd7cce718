package org.lsar.core.job;

import java.util.List;
import org.lsar.core.Monitor;
import org.lsar.core.diagnostics.Accuracy;
import org.lsar.core.diagnostics.Diagnosis;
import org.lsar.core.diagnostics.Diagnostics;
import org.lsar.core.model.Estimate;
import org.lsar.core.model.Forecast;
import org.lsar.core.series.Preparation;
import org.lsar.core.store.GroupModel;
import org.lsar.core.store.StoredSeries;
import org.lsar.core.store.StoredVector;

/** A model of one series or of several, as the jobs that forecast and predict see it. */
interface Dynamics {
  /** One-step predictions, a row at a time. */
  @FunctionalInterface
  interface Stepper {
    /** Predicts each column from the rows before this one, and then takes the row. */
    void next(double[] row, double[] predictions);
  }

  /** The residuals after any log, and the errors on the original scale. */
  record Verdict(Diagnosis diagnosis, Accuracy accuracy) {}

  static Dynamics of(GroupModel stored) {
    if (stored.model() instanceof StoredVector vector) {
      Estimate.Counts counts = vector.counts();
      return new VectorDynamics(
          vector.model(), counts.parameters(), counts.trailingMissing(), List.of());
    }
    Estimate estimate = ((StoredSeries) stored.model()).estimate();
    return new SeriesDynamics(
        estimate.model(),
        estimate.counts().parameters(),
        estimate.counts().trailingMissing(),
        List.of());
  }

  Preparation preparation(int column);

  /** The past rows that a prediction needs. */
  int memory();

  /** The missing rows after the history's last value. */
  long trailingMissing();

  /** What was done about the missing values of a new history. */
  List<String> warnings();

  /**
   * The same model, after another history.
   *
   * @param steps as for {@link Predictions#of}: above 0 if the history follows the model's own
   */
  Dynamics after(Group history, long steps, Monitor monitor);

  /** Whether a fresh start, which takes past errors as 0, still shows after so many rows. */
  default boolean remembersStart(long rows, Monitor monitor) {
    return false;
  }

  /** Warns if a fresh start spoils more than the first tenth of a table's predictions. */
  default List<String> startWarnings(long rows, Monitor monitor) {
    return rows > memory() && remembersStart(memory() + (rows - memory()) / 10, monitor)
        ? List.of(
            "The past errors of the MA part start at 0, which it forgets slowly, so the early"
                + " predictions are worse than the model can do. Supply more rows, or rows that"
                + " directly follow the training data.")
        : List.of();
  }

  /** A forecast for each column. */
  List<Forecast> forecast(int horizon, double level, Monitor monitor);

  /** A verdict for each column. */
  List<Verdict> diagnose(
      Diagnostics options, Diagnostics.Relation relation, Group group, Monitor monitor);

  /** Predictions that go on from the history, or else start afresh. */
  Stepper stepper(boolean continuing);
}
