package org.lsar.core.job.rows;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;
import org.lsar.core.BadInputException;
import org.lsar.core.Monitor;
import org.lsar.core.internal.prepare.Scan;
import org.lsar.core.internal.runtime.Text;
import org.lsar.core.series.Values;
import org.lsar.core.table.TimeColumn;
import org.lsar.core.time.ClockChanges;
import org.lsar.core.time.Grid;
import org.lsar.core.time.Time;

/**
 * Puts the rows of one group in the order of their times. A fault in a column that the user named
 * is an error. With one that was found, the rows are then taken as they stand, with a warning.
 */
final class TimeOrder {
  /** Times that were found may repeat in up to this share of the rows, and still be used. */
  private static final double FEW_REPEATS = 0.01;

  /** With more repeats than this share, no clock change is looked for. */
  private static final double MANY_REPEATS = 0.2;

  /** Times that turn back in up to this share of the rows still have a direction. */
  private static final double FEW_REVERSALS = 0.1;

  /**
   * A gap of over this share of the rows, and of so many steps, shows a wrong time that sorting
   * moved.
   */
  private static final double LARGE_GAP = 0.1;

  private static final int SMALL_GAP = 10;

  /**
   * Sorting that makes the squared changes of the values grow by this factor has torn the series.
   */
  private static final double ROUGHER = 1.5;

  private static final String GROUP_HINT =
      "If the table holds several series, choose their \"Group column\" (--group). If the rows are events, such as orders, add them up with Resample (lsar resample FILE --aggregate sum).";

  private final RowSet given;
  private final TimeColumn column;
  private final boolean refusesRepeats;
  private final LongFunction<String> rowNames;
  private final Spool spool;
  private final Monitor monitor;
  private final Direction direction;
  private final List<String> warnings = new ArrayList<>();

  /** The {@code rowNames} name a row of the table by its index. */
  TimeOrder(
      RowSet given,
      TimeColumn column,
      boolean refusesRepeats,
      LongFunction<String> rowNames,
      Spool spool,
      Monitor monitor) {
    this.given = given;
    this.column = column;
    this.refusesRepeats = refusesRepeats;
    this.rowNames = rowNames;
    this.spool = spool;
    this.monitor = monitor;
    direction = directionOf(given);
  }

  private Direction directionOf(RowSet rows) {
    return new Direction(rows.index().columns(), monitor);
  }

  Timeline arrange() {
    if (column.found() && given.size() > 1 && direction.rises.count + direction.falls.count == 0) {
      // One time throughout, such as that of the export, says nothing about the rows.
      return Timeline.undated(given, List.of());
    }
    if (direction.missing.count > 0) {
      return unusable(
          "has no time at " + name(given, direction.missing.firstRow) + ".",
          "Fill it in or remove the row.");
    }
    RowSet rows = direction.mostlyFalls() ? given.reversed() : given;
    long reversals = direction.reversals().count;
    if (reversals > 0) {
      rows = rows.sortedByTime(spool, monitor);
    }
    if (reversals > 0 || direction.repeats.count > 0) {
      rows = withSingleTimes(rows);
      Timeline undated = checkRepeats(rows, reversals > 0);
      if (undated != null) {
        return undated;
      }
    }
    Grid grid = Grid.of(rows.index().all(monitor));
    Direction moved =
        reversals == 0 && direction.repeats.count == 0
            ? direction
            : new Direction(List.of(rows.origin()), monitor);
    if (column.found()
        && reversals > 0
        && moved.reversals().count > 0
        && !isMendedBySorting(rows, grid)) {
      return unusable(
          "is out of order, first at "
              + firstReversal()
              + ", but sorting by it gives no likelier series.",
          "To sort by it, choose it as the \"Time column\" (--time).");
    }
    warnOfOrder(moved);
    boolean gappy = grid.absent() > 0 && grid.isRegular();
    return new Timeline(
        rows, grid, gappy ? new Gaps(grid, rows.index().all(monitor), spool) : null, warnings);
  }

  /** Returns the rows without their times if too many of those repeat; otherwise null. */
  private @Nullable Timeline checkRepeats(RowSet rows, boolean disordered) {
    Direction.Tally repeats = directionOf(rows).repeats;
    if (repeats.count == 0) {
      return null;
    }
    String finding =
        Text.format(
            "has %s twice, at %s and %s.",
            rows.index().get(repeats.firstRow),
            name(rows, repeats.firstRow - 1),
            name(rows, repeats.firstRow));
    if (refusesRepeats) {
      throw new BadInputException(column.subject() + " " + finding + " " + GROUP_HINT);
    }
    if (column.found() && disordered) {
      return unusable(
          "is out of order, first at " + firstReversal() + ", and " + finding, GROUP_HINT);
    }
    if (!column.found() || repeats.count > FEW_REPEATS * rows.size()) {
      return unusable(finding, GROUP_HINT);
    }
    warn(finding + " Each such row counts as a step of its own. " + GROUP_HINT);
    return null;
  }

  /** A typing error, a fiscal year or a date of something else also looks like disorder. */
  private boolean isMendedBySorting(RowSet sorted, Grid grid) {
    long[] lastAndLongest = {0, 0};
    grid.forEachPlace(
        sorted.index().all(monitor),
        place -> {
          lastAndLongest[1] = Math.max(lastAndLongest[1], place - lastAndLongest[0]);
          lastAndLongest[0] = place;
        });
    if (!grid.isRegular() || lastAndLongest[1] > Math.max(SMALL_GAP, LARGE_GAP * sorted.size())) {
      return false;
    }
    Values values = given.numbers().get(0);
    boolean ranked = new Direction(List.of(values), monitor).reversals().count == 0;
    return ranked || roughness(sorted.numbers().get(0)) <= ROUGHER * roughness(values);
  }

  private double roughness(Values values) {
    double[] lastAndSum = {Double.NaN, 0};
    Scan.forEach(
        values,
        0,
        monitor,
        value -> {
          double change = value - lastAndSum[0];
          lastAndSum[1] += Double.isNaN(change) ? 0 : change * change;
          lastAndSum[0] = Double.isNaN(value) ? lastAndSum[0] : value;
        });
    return lastAndSum[1];
  }

  /** Explains repeated times by a clock change, or else by rows that were copied. */
  private RowSet withSingleTimes(RowSet sorted) {
    RowSet elapsed = acrossClockChanges(sorted);
    Direction.Tally repeats = directionOf(elapsed).repeats;
    RowSet single = repeats.count == 0 ? null : sorted.withoutCopies(spool, monitor);
    if (single == null || !Grid.of(single.index().all(monitor)).isRegular()) {
      return elapsed;
    }
    warnings.add(
        Text.format(
            "Skipped %s with the time and the values of another, first %s. If such rows are events, add them up with Resample (lsar resample FILE --aggregate sum).",
            Text.count(sorted.size() - single.size(), "row"), name(elapsed, repeats.firstRow)));
    return single;
  }

  private RowSet acrossClockChanges(RowSet sorted) {
    long repeats = sorted.index().type() == Time.Type.LOCAL ? directionOf(sorted).repeats.count : 0;
    if (repeats == 0 || repeats > Math.max(4, MANY_REPEATS * sorted.size())) {
      return sorted;
    }
    ClockChanges changes = new ClockChanges();
    TimeIndex.Builder elapsed =
        new TimeIndex.Builder(Time.Type.LOCAL, spool.forRows(sorted.size()));
    sorted.index().all(monitor).forEach(time -> elapsed.add(changes.elapsed(time)));
    return changes.wentBack()
        ? sorted.withTimes(elapsed.build()).sortedByTime(spool, monitor)
        : sorted;
  }

  /** The steps tell how the rows were moved, which a clock change alone does not call for. */
  private void warnOfOrder(Direction moved) {
    if (moved.reversals().count > 0) {
      warn(
          direction.reversals().count == 0
              ? "repeats an hour of a clock change, whose rows were sorted."
              : "is out of order, first at "
                  + firstReversal()
                  + ", so the rows were sorted by it.");
    } else if (moved.mostlyFalls()) {
      warn("runs newest first, so the rows were read from last to first.");
    }
  }

  private Timeline unusable(String finding, String remedy) {
    if (!column.found()) {
      throw new BadInputException(column.subject() + " " + finding + " " + remedy);
    }
    boolean falls =
        direction.mostlyFalls() && direction.rises.count <= FEW_REVERSALS * given.size();
    String treatment =
        falls
            ? "Most times run newest first, so the rows were read from last to first, as evenly spaced."
            : "The rows are taken as they stand, as evenly spaced.";
    warn(finding + " " + treatment + " " + remedy);
    return Timeline.undated(falls ? given.reversed() : given, warnings);
  }

  private void warn(String predicate) {
    warnings.add(column.subject() + " " + predicate);
  }

  private String firstReversal() {
    return name(given, direction.reversals().firstRow);
  }

  private String name(RowSet rows, long row) {
    return rowNames.apply((long) rows.origin().copy(row, 1)[0]);
  }
}
