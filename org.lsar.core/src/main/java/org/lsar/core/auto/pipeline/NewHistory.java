package org.lsar.core.auto.pipeline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.lsar.core.BadInputException;
import org.lsar.core.Monitor;
import org.lsar.core.auto.calendar.Pace;
import org.lsar.core.auto.finding.Sentences;
import org.lsar.core.auto.finding.Wording;
import org.lsar.core.auto.rows.Observations;
import org.lsar.core.auto.term.Row;
import org.lsar.core.internal.linalg.Medians;
import org.lsar.core.internal.pattern.Periods;
import org.lsar.core.internal.pattern.Statistics;
import org.lsar.core.internal.prepare.Levels;
import org.lsar.core.internal.runtime.Text;
import org.lsar.core.model.Forecaster;
import org.lsar.core.series.Series;

/** Brings a model to the end of another history, and says where that history contradicts it. */
final class NewHistory {
  private static final int WATCHED_ROWS = 28;

  private NewHistory() {}

  /** As {@link Forecaster#continued}. */
  static Forecaster.Continued of(AutoModel fitted, Series series, long steps, Monitor monitor) {
    Parameters model = fitted.parameters.withEvents(series.covariates(), fitted.state.row().time());
    Levels levels = Levels.of(series, monitor);
    if (levels.count() == 0) {
      throw new BadInputException("The history has no row with a value. Supply such rows.");
    }
    Observations rows =
        Observations.of(series, model.inputs(), Periods.rowsFor(List.of(), series.values().size()));
    List<String> warnings = new ArrayList<>();
    Tracker tracker;
    if (steps > 0) {
      tracker = AutoPredictor.along(model, before(fitted, rows, steps - 1 + rows.first()), rows);
    } else {
      tracker = AutoPredictor.afresh(model, fitted.state, rows);
      int needed = Alignment.rowsNeeded(model, rows.times()[0] != Pace.NO_TIME);
      if (rows.size() < needed) {
        warnings.add(
            Text.format(
                "The history is shorter than a season of %d rows, so its place in the season is a guess. Supply a longer history.",
                needed));
      }
    }
    State state = tracker.state();
    warnings.addAll(
        new Sentences(
                Findings.ofEnd(
                    model,
                    state.history(),
                    Findings.start(state.history(), model.flows(rows.values()), rows.first())),
                new Wording(series))
            .warnings());
    if (contradicts(model, state, rows)) {
      warnings.add(
          "The latest rows do not behave like those that the model was fitted on, so its forecasts and intervals may be far off. Fit it again on the new rows.");
    }
    return new Forecaster.Continued(
        new AutoModel(model, state), levels.trailingMissing(), warnings);
  }

  /** The fitted state, moved over some rows that are missing or too old to matter. */
  private static State before(AutoModel fitted, Observations rows, long passed) {
    State state = fitted.state;
    if (passed > fitted.parameters.window()) {
      Row row =
          new Row(
              fitted.parameters.effects().design(), state.row().index() + 1 + passed, Pace.NO_TIME);
      return new State(row, History.NONE, state.support(), Double.NaN);
    }
    Tracker tracker = new Tracker(fitted.parameters, state);
    double[] missing = rows.newRow();
    Arrays.fill(missing, Double.NaN);
    for (long row = 0; row < passed; row++) {
      tracker.append(missing, Pace.NO_TIME);
    }
    return tracker.state();
  }

  /** Whether the last errors are thrice their usual size, or closed rows have had sales. */
  private static boolean contradicts(Parameters model, State state, Observations rows) {
    History history = state.history();
    double[] remainder = history.unmended(model);
    double[] latest = Statistics.last(Statistics.changes(remainder, 1), WATCHED_ROWS);
    double usual = Medians.of(latest);
    double changes =
        Statistics.medianScale(Arrays.stream(latest).map(change -> change - usual).toArray());

    double[] cells = rows.newRow();
    long reopened =
        IntStream.range(Math.max(0, rows.size() - WATCHED_ROWS), rows.size())
            .filter(
                row ->
                    rows.values()[row] != 0 && !Double.isNaN(rows.values()[row]) && !model.total())
            .filter(row -> rows.times()[row] != Pace.NO_TIME || !model.needsTimes())
            .filter(
                row ->
                    model
                        .closures()
                        .isClosed(
                            state.row().index() + 1 - rows.size() + row,
                            rows.times()[row],
                            rows.row(row, cells)))
            .count();
    return reopened >= 2
        || (Statistics.present(latest) >= 8
            && changes > 3 * Math.sqrt(2 * model.noise().variance()) + 1e-9);
  }
}
