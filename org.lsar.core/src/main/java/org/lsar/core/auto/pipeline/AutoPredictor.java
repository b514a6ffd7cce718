package org.lsar.core.auto.pipeline;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lsar.core.auto.calendar.Pace;
import org.lsar.core.auto.rows.Observations;
import org.lsar.core.auto.term.Row;
import org.lsar.core.internal.prepare.Regressors;
import org.lsar.core.model.Forecaster;
import org.lsar.core.model.RowPredictor;

/** Runs a model along a table. A fresh start first gathers the rows that tell its place. */
final class AutoPredictor implements RowPredictor {
  private final Parameters model;
  private final State fitted;
  private final List<String> sources;
  private final List<double[]> firstRows = new ArrayList<>();
  private final List<Long> firstTimes = new ArrayList<>();
  private long skipped;
  private @Nullable Tracker tracker;
  private boolean afterGap;
  private double prediction = Double.NaN;
  private double innovation = Double.NaN;

  AutoPredictor(Parameters model, State fitted, boolean continuing) {
    this.model = model;
    this.fitted = fitted;
    sources = model.inputs().sources();
    tracker = continuing ? new Tracker(model, fitted) : null;
  }

  /** A tracker that has taken the rows of a new history, the first of which has a value. */
  static Tracker afresh(Parameters model, State fitted, Observations rows) {
    Row before = Alignment.before(model, fitted.row(), rows, rows.first());
    return along(model, new State(before, History.NONE, fitted.support(), Double.NaN), rows);
  }

  /** A tracker that has gone on from a state along some rows. */
  static Tracker along(Parameters model, State state, Observations rows) {
    Tracker tracker = new Tracker(model, state);
    double[] cells = rows.newRow();
    for (int row = 0; row < rows.size(); row++) {
      tracker.append(rows.row(row, cells), rows.times()[row]);
    }
    tracker.search();
    return tracker;
  }

  @Override
  public void next(double[] row, @Nullable LocalDateTime time) {
    Regressors.checkRow(row, sources, false);
    prediction = tracker == null ? Double.NaN : tracker.next(row, Pace.second(time));
    innovation = afterGap ? Double.NaN : row[0] - prediction;
    afterGap = Double.isNaN(row[0]);
    if (tracker != null) {
      return;
    }
    if (firstRows.isEmpty() && afterGap) {
      skipped++;
      return;
    }
    firstRows.add(row.clone());
    firstTimes.add(Pace.second(time));
    if (firstRows.size() >= Alignment.rowsNeeded(model, time != null)) {
      tracker = started();
    }
  }

  private Tracker started() {
    long[] times = firstTimes.stream().mapToLong(Long::longValue).toArray();
    IntFunction<double[]> column =
        index -> firstRows.stream().mapToDouble(row -> row[index]).toArray();
    return afresh(
        model,
        fitted,
        new Observations(
            skipped,
            column.apply(0),
            times,
            model.inputs(),
            model
                .inputs()
                .columns(
                    IntStream.rangeClosed(1, sources.size()).mapToObj(column).toList(), times)));
  }

  @Override
  public double prediction(int series) {
    return prediction;
  }

  @Override
  public double innovation(int series) {
    return innovation;
  }

  @Override
  public Forecaster model() {
    if (tracker == null && firstRows.isEmpty()) {
      return new AutoModel(
          model, new State(fitted.row(), History.NONE, fitted.support(), Double.NaN));
    }
    return new AutoModel(model, (tracker == null ? started() : tracker).state());
  }
}
