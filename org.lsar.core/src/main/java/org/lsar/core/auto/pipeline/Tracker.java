package org.lsar.core.auto.pipeline;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.lsar.core.auto.calendar.Pace;
import org.lsar.core.auto.distribution.Family;
import org.lsar.core.auto.distribution.Support;
import org.lsar.core.auto.rows.Observations;
import org.lsar.core.auto.rows.RunningTotal;
import org.lsar.core.auto.rows.UsableRows;
import org.lsar.core.auto.term.Row;
import org.lsar.core.internal.pattern.BreakSearch;
import org.lsar.core.internal.pattern.Breaks;

/**
 * Takes a model along further rows. An ordinary row only moves the members on. After a surprise the
 * last rows are searched for zeros and breaks as in the fit, a few times, until it is clear what
 * the surprise was. Not thread-safe.
 */
final class Tracker {
  /** An error of so many standard deviations may be the start of a break. */
  private static final double SURPRISE = 3.5;

  private final Parameters model;
  private final boolean needsTimes;
  private final Row row;
  private final double[] columns;
  private Support support;
  private Family family;
  private double total;
  private boolean totalIsKnown;

  /** The rows up to the last search, and those since. */
  private History searched;

  private double[] values = new double[16];
  private double[] effects = new double[16];
  private int added;
  private @Nullable Progress progress;

  /** The rows since the first of the surprises that are not yet settled; −1 if there is none. */
  private int unsettled;

  private int idle;
  private boolean ended;

  Tracker(Parameters model, State state) {
    this.model = model;
    needsTimes = model.needsTimes();
    row = state.row().copy();
    columns = model.effects().newColumns();
    support = state.support();
    family = new Family(model.scale(), model.noise(), support);
    total = state.total();
    totalIsKnown = !Double.isNaN(total);
    searched = state.history();
    adopt(searched);
    unsettled = searched.breaks().jump().map(jump -> jump.to() - jump.from()).orElse(-1);
  }

  /**
   * Where a model stands after the rows that it was fitted on. It takes the fit's effects and
   * breaks wherever it would come to the same itself.
   */
  static State afterFit(Parameters model, UsableRows usable, Decomposition parts) {
    Observations rows = usable.given();
    Row before = new Row(model.effects().design(), rows.first(), Pace.NO_TIME);
    State start = new State(before, History.NONE, usable.support(), Double.NaN);
    // A regressor's past starts with the first row that is read.
    if (rows.size() > History.SEARCHED_ROWS
        || (usable.skipped() > 0 && !rows.regressors().isEmpty())) {
      return AutoPredictor.along(model, start, rows).state();
    }
    Tracker tracker = new Tracker(model, start);
    double[] known = parts.effects();
    double[] cells = rows.newRow();
    for (int row = 0, used = -usable.skipped(); row < rows.size(); row++, used++) {
      double effect = used >= 0 && used < known.length ? known[used] : Double.NaN;
      tracker.append(rows.row(row, cells), rows.times()[row], effect);
    }
    History all = tracker.history();
    History found = parts.history(usable);
    tracker.adopt(
        new History(all.values(), all.effects(), found.zeros(), found.breaks()).needed(model));
    return tracker.state();
  }

  private void adopt(History history) {
    searched = history;
    added = 0;
    progress = null;
    idle = history.zeros().open(history.values());
    ended = history.zeros().hasEnded(history.values(), model.patience());
  }

  /**
   * Takes a row without predicting it. {@link #search} must follow the last of them.
   *
   * @param cells its value and then its regressors
   */
  void append(double[] cells, long time) {
    append(cells, time, Double.NaN);
  }

  /** The same for a row whose effect is known, unless that is NaN. */
  private void append(double[] cells, long time, double effect) {
    row.advance(cells, time);
    double value = flow(cells[0]);
    if (Double.isNaN(value)) {
      add(value, 0);
    } else {
      if (needsTimes) {
        model.requireTime(row.time());
      }
      boolean closed = value == 0 && model.closures().isClosed(row.index(), row.time(), cells);
      if (closed) {
        add(Double.NaN, Double.NaN);
      } else {
        add(value, Double.isNaN(effect) ? model.effects().at(row, columns) : effect);
      }
    }
  }

  /** The value that is modelled, which for a running total is its increase. */
  private double flow(double value) {
    double flow = value;
    if (model.total()) {
      flow = totalIsKnown ? RunningTotal.increase(total, value) : Double.NaN;
      totalIsKnown = !Double.isNaN(value);
      total = totalIsKnown ? value : total;
    }
    Support next = support.after(flow);
    if (!next.equals(support)) {
      support = next;
      family = new Family(model.scale(), model.noise(), support);
    }
    return flow;
  }

  private void add(double value, double effect) {
    if (added == values.length) {
      values = Arrays.copyOf(values, 2 * added);
      effects = Arrays.copyOf(effects, 2 * added);
    }
    values[added] = value;
    effects[added++] = effect;
  }

  /** Predicts a row's mean from the rows before it, and then takes it. NaN if it cannot. */
  double next(double[] given, long time) {
    double[] cells = model.inputs().cells(given, row.next(time));
    Progress along = progress == null ? Progress.along(model, history()) : progress;
    progress = along;
    double centre = along.members.prediction();
    double before = model.total() ? total : 0;
    append(cells, time);
    double value = values[added - 1];
    double mean = Double.NaN;
    if (row.time() != Pace.NO_TIME || !needsTimes) {
      boolean zero = ended || model.closures().isClosed(row.index(), row.time(), cells);
      double effect = Double.isNaN(value) ? model.effects().at(row, columns) : effects[added - 1];
      mean =
          before
              + (zero
                  ? 0
                  : (1 - Outcomes.chanceOfZero(idle, 1))
                      * family.mean(model.effects().added(centre, effect), 1));
    }
    total = model.total() && !totalIsKnown && !Double.isNaN(mean) ? mean : total;
    double remainder = model.effects().removed(model.scale().apply(value), effects[added - 1]);
    boolean surprise =
        Math.abs(remainder - centre) > SURPRISE * Math.sqrt(along.variance())
            && model.search().isPresent();
    along.accept(remainder, centre);
    settle(value, surprise);
    return row.hasBlank() ? Double.NaN : Math.min(mean, model.maximum());
  }

  private void settle(double value, boolean surprise) {
    if (ended && value == 0) {
      // Nothing is learnt from one more zero.
      added--;
      return;
    }
    unsettled = unsettled >= 0 && unsettled < model.patience() ? unsettled + 1 : surprise ? 1 : -1;
    boolean due =
        unsettled > 0 && (unsettled <= BreakSearch.LEAST_PATIENCE || unsettled == model.patience());
    boolean newZero = value == 0 && !support.sparse();
    if (due
        || surprise
        || newZero
        || (idle > 0 && !Double.isNaN(value))
        || added >= model.window()) {
      search();
    }
  }

  /** Searches the last rows for zeros and breaks. */
  void search() {
    adopt(history().searched(model));
  }

  private History history() {
    return added == 0
        ? searched
        : new History(
            joined(searched.values(), values),
            joined(searched.effects(), effects),
            searched.zeros(),
            new Breaks(searched.breaks().list()));
  }

  private double[] joined(double[] earlier, double[] later) {
    double[] all = Arrays.copyOf(earlier, earlier.length + added);
    System.arraycopy(later, 0, all, earlier.length, added);
    return all;
  }

  State state() {
    return new State(row.copy(), history(), support, total);
  }
}
