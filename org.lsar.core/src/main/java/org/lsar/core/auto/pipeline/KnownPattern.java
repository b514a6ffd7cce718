package org.lsar.core.auto.pipeline;

import java.util.Arrays;
import java.util.Optional;
import org.lsar.core.Monitor;
import org.lsar.core.auto.calendar.Pace;
import org.lsar.core.auto.rows.Closures;
import org.lsar.core.auto.rows.UsableRows;
import org.lsar.core.auto.term.Effects;
import org.lsar.core.auto.term.Row;
import org.lsar.core.internal.pattern.LevelFilter;
import org.lsar.core.internal.pattern.Scale;
import org.lsar.core.internal.pattern.Statistics;
import org.lsar.core.internal.runtime.Parallel;
import org.lsar.core.series.Covariates;
import org.lsar.core.series.Series;

/** What Auto Forecast knows of a row in advance, for a method that judges the rest. Immutable. */
public final class KnownPattern {
  /** More rows leave no doubt about the scale. */
  private static final int FEW_ROWS = 2000;

  private final Scale scale;
  private final Effects effects;
  private final Closures closures;
  private final double freedom;

  private KnownPattern(Decomposition parts, Closures closures) {
    scale = parts.scale();
    effects = parts.terms().effects();
    freedom = parts.terms().freedom();
    this.closures = closures;
  }

  /** Fits a series that has values and no regressors. A running total has no pattern. */
  public static Optional<KnownPattern> of(Series series, Monitor monitor) {
    UsableRows usable = UsableRows.of(series, Optional.empty(), true, monitor.silent());
    if (usable.total()) {
      return Optional.empty();
    }
    Decomposition parts = Decomposition.of(usable, Optional.empty(), monitor);
    // A forecast leans to logs where the rows hardly tell, but to judge them the closer fit is
    // best.
    if (parts.scale().power() != Scale.VALUES && usable.rows().size() <= FEW_ROWS) {
      UsableRows signed = UsableRows.of(series, Optional.empty(), false, monitor.silent());
      Decomposition plain = Decomposition.of(signed, Optional.empty(), monitor.silent());
      double[] values = usable.rows().values();
      parts = misfit(plain, values) < misfit(parts, values) ? plain : parts;
    }
    return Optional.of(new KnownPattern(parts, usable.closures()));
  }

  /**
   * The log size of the errors, in the unit of the values and with a price for each coefficient.
   */
  private static double misfit(Decomposition parts, double[] values) {
    Scale scale = parts.scale();
    double[] rest = Statistics.minus(scale.apply(values), parts.effects());
    double[] even = Statistics.withoutSlope(rest, Statistics.slope(parts.remainder()));
    double[] logSlopes =
        Arrays.stream(values)
            .map(value -> value > 0 ? Math.log(scale.slope(scale.apply(value))) : Double.NaN)
            .toArray();
    return Math.log(
            Statistics.winsorisedScale(LevelFilter.fit(parts.remainder(), 1).errors(even), 3))
        + Statistics.mean(logSlopes)
        + parts.terms().freedom() / values.length;
  }

  /** The effective number of coefficients. */
  public double freedom() {
    return freedom;
  }

  /** The scale on which the effects add up. */
  public Scale scale() {
    return scale;
  }

  /**
   * The sum of the seasons, holidays and events in some rows, which may lie beyond the fit. It is
   * NaN for the zero of a closed row.
   *
   * @param values those of the rows, the first of which has the index {@code first}
   */
  public double[] along(Covariates known, int first, double[] values, Monitor monitor) {
    double[] sums = new double[values.length];
    Parallel.RangeTask<Long> range =
        (from, to) -> {
          Row row = new Row(effects.design(), first + from, Pace.NO_TIME);
          double[] columns = effects.newColumns();
          for (int i = (int) from; i < to; i++) {
            long time = Pace.second(known.time(first + i));
            double[] cells = effects.design().inputs().cells(new double[1], time);
            row.advance(cells, time);
            boolean closed = values[i] == 0 && closures.isClosed(first + i, time, cells);
            sums[i] = closed ? Double.NaN : effects.at(row, columns);
          }
          return to;
        };
    Parallel.mapRanges(monitor, values.length, 1 << 14, () -> range);
    return sums;
  }
}
