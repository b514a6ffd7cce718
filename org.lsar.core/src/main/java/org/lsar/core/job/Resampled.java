package org.lsar.core.job;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lsar.core.BadInputException;
import org.lsar.core.Monitor;
import org.lsar.core.internal.prepare.Views;
import org.lsar.core.internal.runtime.Text;
import org.lsar.core.job.rows.ColumnReader;
import org.lsar.core.job.rows.Events;
import org.lsar.core.job.rows.Spool;
import org.lsar.core.job.rows.SpooledColumn;
import org.lsar.core.series.Values;
import org.lsar.core.table.TableRows;
import org.lsar.core.time.Buckets;
import org.lsar.core.time.ClockChanges;
import org.lsar.core.time.Grid;
import org.lsar.core.time.Time;

/** One group's values in equal steps. Only the steps that have rows take room. */
final class Resampled {
  private static final int BLOCK = 1024;
  private static final long UNEVEN_STEPS = 4;

  /** More steps than this need a row for at least one in {@link #STEPS_PER_ROW}. */
  private static final long MANY_STEPS = 10_000_000;

  private static final long STEPS_PER_ROW = 100;

  /** A first or last step is partial if its rows keep so much further from its edge than usual. */
  private static final double WIDE_MARGIN = 1.25;

  /**
   * What becomes of one column.
   *
   * @param blank the value of a step whose rows have none
   * @param empty the value of a step without a row
   */
  record Rule(ResampleJob.Aggregate aggregate, double blank, double empty) {}

  private final List<Rule> rules;
  private final Buckets buckets;
  private final Time anchor;
  private final Time oldest;
  private final long first;
  private final int count;

  /** The steps that have rows, counted from the first. */
  private final SpooledColumn occupied;

  private final List<SpooledColumn> values;
  private final Events events;

  /** Aggregates at least one event. The steps go on to {@code until}, if that is given. */
  Resampled(
      Events events,
      Buckets buckets,
      List<Rule> rules,
      Spool spool,
      @Nullable Time until,
      Monitor monitor) {
    this.buckets = buckets;
    this.rules = rules;
    this.events = events;
    anchor = events.meaning(events.newest());
    oldest = events.meaning(events.oldest());
    if (events.newest().isNumber()) {
      buckets.require(events.newest(), anchor);
    }
    first = buckets.number(oldest, anchor);
    long span =
        Math.subtractExact(
            Math.max(
                buckets.number(anchor, anchor),
                buckets.number(until == null ? anchor : events.meaning(until), anchor)),
            first);
    if (span >= Integer.MAX_VALUE) {
      throw new BadInputException(
          Text.format(
              "From %s to %s there are more than %d steps, which is the limit. Choose a longer step.",
              oldest, anchor, Integer.MAX_VALUE));
    }
    if (span > Math.max(MANY_STEPS, STEPS_PER_ROW * events.size())) {
      throw new BadInputException(
          Text.format(
              "From %s to %s there are %d steps for %s, so nearly all would be empty. Choose a longer step.",
              oldest, anchor, span + 1, Text.count(events.size(), "row")));
    }
    count = (int) span + 1;
    Spool own = spool.forRows(events.size());
    occupied = own.newColumn();
    values = Stream.generate(own::newColumn).limit(events.values().size()).toList();
    aggregate(monitor);
  }

  private void aggregate(Monitor monitor) {
    ColumnReader[] readers =
        events.values().stream().map(ColumnReader::new).toArray(ColumnReader[]::new);
    double[] totals = new double[readers.length];
    long[] counts = new long[readers.length];
    long step = 0;
    long row = 0;

    for (Time time : events.times()) {
      // A wall clock that goes back stays in the step that it has reached.
      long next = Math.min(count - 1, Math.max(step, buckets.number(time, anchor) - first));
      if (next > step) {
        close(step, totals, counts);
        step = next;
      }
      for (int column = 0; column < readers.length; column++) {
        double value = readers[column].next();
        if (!Double.isNaN(value)) {
          totals[column] = counts[column]++ == 0 ? value : merge(column, totals[column], value);
        }
      }

      if (++row % BLOCK == 0) {
        monitor.progress((double) row / events.size());
      }
    }
    close(step, totals, counts);
  }

  private double merge(int column, double total, double value) {
    return switch (rules.get(column).aggregate) {
      case LAST -> value;
      case MIN -> Math.min(total, value);
      case MAX -> Math.max(total, value);
      default -> total + value;
    };
  }

  private void close(long step, double[] totals, long[] counts) {
    occupied.add((double) step);
    for (int column = 0; column < totals.length; column++) {
      Rule rule = rules.get(column);
      double value =
          switch (rule.aggregate) {
            case MEAN -> totals[column] / (double) counts[column];
            case COUNT -> (double) counts[column];
            default -> totals[column];
          };
      values.get(column).add(counts[column] == 0 || Double.isNaN(value) ? rule.blank : value);
    }
    Arrays.fill(counts, 0);
  }

  int count() {
    return count;
  }

  /** The number of steps without a row. */
  long empty() {
    return count - occupied.size();
  }

  Time time(long step) {
    return buckets.start(first + step, anchor);
  }

  /** Warns of the sums that cover less or more time than the others. */
  List<String> unevenSums() {
    long last = buckets.number(anchor, anchor) - first;
    List<String> warnings = new ArrayList<>();
    String pattern =
        "The rows cover only part of the %s step (%s), so its sum is too low. Remove it before fitting a model.";
    if (last > 0
        && between(time(0), beyond(events.oldest(), -1)) >= 0
        && between(time(0), oldest) >= WIDE_MARGIN * usualMargin(true)) {
      warnings.add(pattern.formatted("first", time(0)));
    }
    if (last > 0
        && between(beyond(events.newest(), 1), time(last + 1)) > 0
        && between(anchor, time(last + 1)) >= WIDE_MARGIN * usualMargin(false)) {
      warnings.add(pattern.formatted("last", time(last)));
    }
    ClockChanges changes = new ClockChanges();
    if (anchor.type() == Time.Type.LOCAL
        && events.grid().isRegular()
        && events.size() < 2 * events.grid().rows()) {
      events.times().forEach(changes::elapsed);
    }
    if (changes.wentBack()) {
      warnings.add(
          "The clocks went back, and one sum holds the repeated hour twice. To keep both apart, give the times with their zone.");
    }
    return warnings;
  }

  /**
   * How far the other steps' rows keep from their start or their end on average, as those of a shop
   * do from midnight. It is 0 for a series, whose step tells where a row is due.
   */
  private double usualMargin(boolean atStart) {
    if (events.grid().isRegular()) {
      return 0;
    }
    double sum = 0;
    long edges = 0;
    Time before = oldest;
    long step = 0;
    for (Time time : events.times()) {
      long next = buckets.number(time, anchor) - first;
      if (next > step) {
        sum += atStart ? between(time(next), time) : between(before, time(step + 1));
        edges++;
        step = next;
      }
      before = time;
    }
    return sum / (double) Math.max(1, edges);
  }

  /** Where a further row would have been due: a step on, or for uneven times several mean steps. */
  private Time beyond(Time end, int direction) {
    Grid grid = events.grid();
    return events.meaning(
        grid.spacing().after(end, direction * (grid.isRegular() ? 1 : UNEVEN_STEPS)));
  }

  private static double between(Time from, Time to) {
    return from.isNumber() ? from.until(to) : Time.of(from.local()).until(Time.of(to.local()));
  }

  Values positions() {
    return Views.of(
        count,
        (from, into, offset, length) -> {
          for (int i = 0; i < length; i++) {
            into[offset + i] = time(from + i).position();
          }
        });
  }

  /** A column with a row for each step. */
  Values values(int column) {
    return Views.of(
        count,
        (from, into, offset, length) -> {
          Arrays.fill(into, offset, offset + length, rules.get(column).empty);
          long start = occupiedBefore(from);
          int most = (int) Math.min(length, occupied.size() - start);
          double[] steps = occupied.copy(start, most);
          double[] own = values.get(column).copy(start, most);
          for (int i = 0; i < most && (long) steps[i] < from + length; i++) {
            into[offset + (int) ((long) steps[i] - from)] = own[i];
          }
        });
  }

  private long occupiedBefore(long step) {
    long low = Math.max(0, step - empty());
    long high = Math.min(step, occupied.size());
    while (low < high) {
      long middle = (low + high) >>> 1;
      if ((long) occupied.copy(middle, 1)[0] < step) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /**
   * The rows of the table, which are read a block at a time.
   *
   * @param keepsType whether whole days keep the events' type of time, as midnights
   */
  TableRows rows(boolean keepsType) {
    double[][] block = new double[values.size()][];
    int[] blockStart = {-1};
    return new TableRows(
        count,
        step -> {
          int start = step - step % BLOCK;
          if (start != blockStart[0]) {
            blockStart[0] = start;
            Arrays.setAll(
                block, column -> values(column).copy(start, Math.min(BLOCK, count - start)));
          }
          Time time = time(step);
          time = keepsType && time.type() != anchor.type() ? anchor.at(time.local()) : time;
          List<@Nullable Object> cells = new ArrayList<>(List.of(time.cell()));
          for (double[] column : block) {
            cells.add(column[step - start]);
          }
          return cells;
        });
  }
}
