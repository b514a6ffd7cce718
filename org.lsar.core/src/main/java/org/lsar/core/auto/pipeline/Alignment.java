package org.lsar.core.auto.pipeline;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.lsar.core.Monitor;
import org.lsar.core.auto.calendar.Cycle;
import org.lsar.core.auto.calendar.Pace;
import org.lsar.core.auto.rows.Observations;
import org.lsar.core.auto.term.Design;
import org.lsar.core.auto.term.Effects;
import org.lsar.core.auto.term.Row;
import org.lsar.core.internal.pattern.LevelFilter;
import org.lsar.core.internal.pattern.Periods;
import org.lsar.core.internal.pattern.Statistics;

/**
 * Finds where in a model's cycles a new history without dates begins, by sliding the fitted profile
 * along it. Without this, a history that starts on another weekday would get the wrong profile.
 */
final class Alignment {
  private static final int MAX_ROWS = 1000;

  /** The likely place is kept unless its errors are so much larger than those of the best. */
  private static final double MARGIN = 1.1;

  private Alignment() {}

  /** The rows in the longest cycle whose place the times do not tell, or 0. */
  static int rowsNeeded(Parameters model, boolean dated) {
    return model.cycles().stream()
        .filter(cycle -> !dated || !cycle.isDated())
        .mapToInt(cycle -> (int) Math.ceil(cycle.period()))
        .max()
        .orElse(0);
  }

  /**
   * The row before the first of a new history.
   *
   * @param last the last row that the model has seen
   * @param likely the index of the first if the history starts where the fitted series did
   */
  static Row before(Parameters model, Row last, Observations rows, long likely) {
    boolean dated = rows.times()[0] != Pace.NO_TIME;
    Design design = model.effects().design();
    int longest = rowsNeeded(model, dated);
    if (!dated && (model.hasCalendarDays() || longest > Periods.MAX_COUNTED)) {
      model.requireTime(Pace.NO_TIME);
    }
    if (longest == 0) {
      return new Row(design, likely, Pace.NO_TIME);
    }
    double shortest = model.cycles().get(0).period();
    int places =
        longest % shortest == 0
            ? longest
            : (int) Math.min(Periods.MAX_COUNTED, longest * Math.min(7, Math.ceil(shortest)));
    // Rows that need dates and have none are set after the fitted ones, and go on at their pace.
    long start = dated || !model.needsTimes() ? likely : last.index() + 1;
    Row row = new Row(design, start, last.time());
    Predicate<Cycle> unknown = cycle -> !dated || !cycle.isDated();
    Effects sliding = model.effects().ofCycles(unknown);
    Cycle closing = model.closures().cycle();
    double[] columns = sliding.newColumns();
    double[] profile = new double[places + rows.size()];
    long[] timesBefore = new long[profile.length];
    for (int i = 0; i < profile.length; i++) {
      timesBefore[i] = row.time();
      row.advance(rows.newRow(), rows.times()[0]);
      model.requireTime(row.time());
      boolean closed =
          closing != null
              && unknown.test(closing)
              && model.closures().slots().get(closing.slot(row.index(), row.time()));
      profile[i] = closed ? Double.NaN : sliding.at(row, columns);
    }
    double[] flows = model.flows(rows.values());
    double[] values =
        model
            .effects()
            .ofCycles(unknown.negate())
            .removed(model.scale().apply(flows), rows, Monitor.NONE);
    double[] rest = model.effects().ofRegressors().removed(values, rows, Monitor.NONE);
    double[] costs = new double[places];
    Arrays.setAll(costs, place -> cost(sliding, flows, rest, profile, place));
    int best =
        IntStream.range(0, places)
            .boxed()
            .min(Comparator.comparingDouble(i -> costs[i]))
            .orElseThrow();
    int usual = Math.floorMod(likely - start, places);
    int place = costs[usual] <= MARGIN * costs[best] ? usual : best;
    return new Row(design, start + place, timesBefore[place]);
  }

  /** The absolute errors of a smoothed level. A sale in a closed row costs as much as the level. */
  private static double cost(
      Effects effects, double[] flows, double[] values, double[] profile, int place) {
    LevelFilter filter = new LevelFilter(0.1, 0);
    double cost = 0;
    for (int row = 0; row < values.length; row++) {
      if (Statistics.scattered(row) * values.length < MAX_ROWS && !Double.isNaN(values[row])) {
        double effect = profile[place + row];
        double error =
            Double.isNaN(effect)
                ? (flows[row] == 0 ? 0 : values[row])
                : values[row] - effects.added(filter.expected(), effect);
        cost += Double.isNaN(error) ? 0 : Math.abs(error);
        filter.accept(effects.removed(values[row], effect));
      }
    }
    return cost;
  }
}
