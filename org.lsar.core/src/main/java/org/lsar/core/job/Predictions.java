package org.lsar.core.job;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.lsar.core.BadInputException;
import org.lsar.core.Monitor;
import org.lsar.core.prepare.Levels;
import org.lsar.core.series.MissingPolicy;
import org.lsar.core.series.Values;
import org.lsar.core.work.Text;

/**
 * The one-step predictions of a group's columns.
 *
 * @param columns for each column a prediction for each row, or NaN
 * @param rows the rows whose first column has a prediction
 */
record Predictions(List<Values> columns, long rows) {
  /**
   * Predicts each row from those before it.
   *
   * @param stepsAfterHistory 0 to start afresh, 1 if the first row directly follows the model's
   *     history, and more if there are missing rows between them
   */
  static Predictions of(Dynamics dynamics, Group group, long stepsAfterHistory, Monitor monitor) {
    Dynamics.Stepper stepper = dynamics.stepper(stepsAfterHistory > 0);
    // A model that was fitted with its gaps closed must be applied in the same way.
    boolean closeGaps = dynamics.preparation(0).missing() == MissingPolicy.DROP;
    Reader[] readers = group.allValues().stream().map(Reader::new).toArray(Reader[]::new);
    SpoolWriter[] writers = new SpoolWriter[readers.length];
    Arrays.setAll(writers, column -> group.newColumn());
    double[] values = new double[readers.length];
    double[] predicted = new double[readers.length];
    Arrays.fill(values, Double.NaN);
    for (long gap = 1; gap < stepsAfterHistory && !closeGaps; gap++) {
      monitor.checkCancelled();
      stepper.next(values, predicted);
    }
    long count = 0;
    for (long row = 0; row < group.size(); row++) {
      if (row % Reader.BLOCK == 0) {
        monitor.checkCancelled();
        monitor.progress((double) row / group.size());
      }
      boolean complete = true;
      for (int column = 0; column < values.length; column++) {
        values[column] = readers[column].next();
        complete &= !Double.isNaN(values[column]);
        check(dynamics, group, row, column, values[column]);
      }
      if (closeGaps && !complete) {
        Arrays.fill(predicted, Double.NaN);
      } else {
        stepper.next(values, predicted);
      }
      for (int column = 0; column < values.length; column++) {
        writers[column].add(predicted[column]);
      }
      count += Double.isNaN(predicted[0]) ? 0 : 1;
    }
    return new Predictions(Arrays.stream(writers).map(SpoolWriter::finish).toList(), count);
  }

  private static void check(Dynamics dynamics, Group group, long row, int column, double value) {
    Optional<String> objection = Levels.objection(value, dynamics.preparation(column).log());
    if (objection.isPresent()) {
      throw new BadInputException(
          Text.format(
              "The value %s in %s of column \"%s\" %s",
              value, group.rowName(row), group.spec().values().get(column), objection.get()));
    }
  }
}
