package org.lsar.core.auto.rows;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lsar.core.Monitor;
import org.lsar.core.auto.calendar.DayRule;
import org.lsar.core.auto.distribution.Support;
import org.lsar.core.internal.pattern.BreakSearch;
import org.lsar.core.internal.pattern.Periods;
import org.lsar.core.internal.pattern.Season;
import org.lsar.core.internal.pattern.Statistics;
import org.lsar.core.series.Series;

/**
 * The first step: which rows tell of the demand, and what kind of values they hold.
 *
 * @param given the rows as they were read
 * @param total whether they are a running total, whose increases take their place
 * @param open those values without the zeros of closed rows
 * @param rows the same without the runs of zeros too, from the first to the last that is left
 * @param namedPeriods those that the dates suggest
 */
@SuppressWarnings("ArrayRecordComponent")
public record UsableRows(
    Observations given,
    boolean total,
    Closures closures,
    double[] open,
    ZeroRuns runs,
    Observations rows,
    Support support,
    List<Double> namedPeriods) {
  /** The share of zeros is that of so many values. */
  private static final int LATEST = 200;

  /** All but four weeks of three years, roughly. */
  public static final double MOST = 0.97;

  /** Regressors take so many values, and two more for each. */
  private static final int SPARE_ROWS = 6;

  /**
   * Reads a series that has a value.
   *
   * @param periods the user's, if any
   * @param floored whether no forecast may be negative
   */
  public static UsableRows of(
      Series series, Optional<List<Double>> periods, boolean floored, Monitor monitor) {
    List<Double> named = series.covariates().periods();
    int limit = Periods.rowsFor(periods.orElse(named), series.values().size());
    Observations given = Observations.of(series, limit);
    if (Statistics.present(given.values()) < rowsNeeded(given.inputs().sources().size())) {
      given = Observations.of(series, new Inputs(List.of(), given.inputs().pace()), limit);
    }
    return of(given, periods, named, floored, null, monitor);
  }

  /**
   * The rows before an index of the series, with the same closed days. Empty unless they are of the
   * same kind, and lack too few to change what a search finds.
   */
  public Optional<UsableRows> before(
      long end, Optional<List<Double>> periods, boolean floored, Monitor monitor) {
    int size = (int) (end - given.first());
    return Optional.of(given)
        .filter(all -> size >= MOST * all.size())
        .map(
            all -> of(all.slice(0, size), periods, namedPeriods, floored, closures.days(), monitor))
        .filter(
            first ->
                first.rows.first() == rows.first()
                    && first.rows.size() >= MOST * rows.size()
                    && first.rows.size() <= rows.size()
                    && first.total == total
                    && first.support.sparse() == support.sparse()
                    && first.support.floored() == support.floored());
  }

  private static UsableRows of(
      Observations given,
      Optional<List<Double>> periods,
      List<Double> named,
      boolean floored,
      @Nullable List<DayRule> closedDays,
      Monitor monitor) {
    boolean total = RunningTotal.isOne(given.values());
    Observations flows = total ? given.withValues(RunningTotal.increases(given.values())) : given;
    List<Double> usual = Stream.concat(Periods.USUAL.stream(), Stream.of(168.0)).sorted().toList();
    Closures closures =
        Closures.find(flows, periods.orElse(named.isEmpty() ? usual : named))
            .withDays(closedDays == null ? List.of() : closedDays);
    double[] open = closures.blank(flows);
    ZeroRuns runs = ZeroRuns.of(open);
    List<DayRule> days =
        closedDays == null ? Closures.closedDays(open, runs, flows.times(), monitor) : List.of();
    if (!days.isEmpty()) {
      closures = closures.withDays(days);
      open = closures.blank(flows);
      runs = ZeroRuns.of(open);
    }
    Observations rows = flows.withValues(runs.blank(open)).trimmed();
    double[] latest = Statistics.last(Statistics.withoutGaps(rows.values()), LATEST);
    boolean positive = (floored || total) && Arrays.stream(open).noneMatch(value -> value < 0);
    double zeros =
        positive
            ? (double) Arrays.stream(latest).filter(value -> value == 0).count() / latest.length
            : 0;
    boolean whole = Arrays.stream(open).noneMatch(value -> Math.abs(value - Math.rint(value)) > 0);
    return new UsableRows(
        given, total, closures, open, runs, rows, new Support(positive, whole, zeros), named);
  }

  public static int rowsNeeded(int regressors) {
    return regressors == 0 ? 0 : SPARE_ROWS + 2 * regressors;
  }

  /** The rows that were read before the first that is usable. */
  public int skipped() {
    return (int) (rows.first() - given.first());
  }

  /** Whether the rows are weeks or shorter, as far as the dates or else the seasons tell. */
  public boolean isFine(List<Season> seasons) {
    return Stream.concat(namedPeriods.stream(), seasons.stream().map(Season::period))
        .anyMatch(period -> period > 12.5 || period == 5 || period == 7);
  }

  /**
   * The rows for which a new level, or a run of zeros, must last before it is taken to stay: a week
   * of days, or seven cycles of a finer series, and at least three rows.
   */
  public int patience(List<Season> seasons) {
    double cycle =
        Stream.concat(namedPeriods.stream(), seasons.stream().map(Season::period))
            .findFirst()
            .filter(period -> period != 12 && period != 4 && !Season.isYearLong(period))
            .orElse(0.0);
    return (int)
        Math.max(BreakSearch.LEAST_PATIENCE, Math.min(1000, cycle > 7 ? 7 * cycle : cycle));
  }
}
