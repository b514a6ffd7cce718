package org.lsar.core.job;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.lsar.core.BadInputException;
import org.lsar.core.Monitor;
import org.lsar.core.job.ResampleJob.Aggregate;
import org.lsar.core.job.rows.Events;
import org.lsar.core.job.rows.GroupedRows;
import org.lsar.core.series.Values;
import org.lsar.core.table.ColumnNames;
import org.lsar.core.time.Buckets;
import org.lsar.core.time.Spacing;
import org.lsar.core.time.Time;

/** Chooses how to resample a whole table, from the first rows of its first groups. */
final class ResampleChoice {
  private static final int ROWS = 100_000;
  private static final List<String> CLOCK_STEPS =
      List.of("1s", "10s", "1min", "5min", "15min", "1h");
  private static final List<String> CALENDAR_STEPS = List.of("1d", "1w", "1mo", "1q", "1y");

  /** The share of the steps that must have a row. An empty sum is 0, but an empty mean is a gap. */
  private static final double FILLED_SUMS = 0.5;

  private static final double FILLED_MEANS = 0.8;

  /** No step is chosen that leaves fewer rows than this, if a shorter one would leave more. */
  private static final int LEAST_STEPS = 10;

  /** Events of four weeks or more are added up by whole days. */
  private static final double LONG_SPAN = 28.0 * Time.SECONDS_PER_DAY;

  private final List<Events> groups;

  ResampleChoice(GroupedRows table, Monitor monitor) {
    table.gather(monitor);
    groups =
        IntStream.range(0, Math.min(table.groups(), GroupedRows.SAMPLED_GROUPS))
            .mapToObj(group -> new Events(table, group, monitor))
            .filter(events -> events.size() > 0)
            .toList();
    if (groups.isEmpty()) {
      throw new BadInputException("No row has a time. Check the time column.");
    }
  }

  /** Whether most rows belong to groups that have a row for each time already. */
  boolean areSeries() {
    return 2 * groups.stream().filter(Events::isSeries).mapToLong(Events::size).sum()
        > groups.stream().mapToLong(Events::size).sum();
  }

  /**
   * The sum for amounts and the mean for readings. Where the name does not tell, the values are
   * amounts if they come at uneven times and neighbours are no more alike than any two.
   */
  Aggregate aggregate(String name, int column) {
    boolean adds =
        ColumnNames.namesAmount(name)
            || (!ColumnNames.namesReading(name) && !areSeries() && !isSmooth(column));
    return adds ? Aggregate.SUM : Aggregate.MEAN;
  }

  /** Whether von Neumann's ratio is below 1, which means an autocorrelation above one half. */
  private boolean isSmooth(int column) {
    double changes = 0;
    double deviations = 0;
    for (Events events : groups) {
      Values all = events.values().get(column);
      double[] values =
          Arrays.stream(all.copy(0, (int) Math.min(ROWS, all.size())))
              .filter(Double::isFinite)
              .toArray();
      double mean = Arrays.stream(values).average().orElse(0);
      for (int row = 1; row < values.length; row++) {
        changes += Math.pow(values[row] - values[row - 1], 2);
        deviations += Math.pow(values[row] - mean, 2);
      }
    }
    return changes < deviations;
  }

  /**
   * The step that series have already, or else the shortest round one at which enough have rows.
   */
  Buckets step(boolean sums) {
    Events longest = groups.stream().max(Comparator.comparingLong(Events::size)).orElseThrow();
    Spacing spacing = longest.grid().spacing();
    if (spacing.isOffCalendar()) {
      throw new BadInputException(
          "The rows have a step of "
              + spacing.describe()
              + ", which the calendar's steps would split unevenly. Use them as they are, or choose a step (--step).");
    }
    String own = spacing.asBuckets();
    if (own != null && areSeries()) {
      return Buckets.parse(own);
    }
    List<Buckets> steps = roundSteps(longest, sums).stream().map(Buckets::parse).toList();
    Buckets chosen = steps.get(0);
    for (Buckets step : steps) {
      double all = groups.stream().mapToDouble(events -> span(events, step)).sum();
      if (all < LEAST_STEPS * groups.size()) {
        break;
      }
      chosen = step;
      if (filled(step) >= (sums ? FILLED_SUMS : FILLED_MEANS)) {
        break;
      }
    }
    return chosen;
  }

  private static List<String> roundSteps(Events events, boolean sums) {
    Time newest = events.meaning(events.newest());
    double span = events.meaning(events.oldest()).until(newest);
    List<String> steps = new ArrayList<>();
    if (newest.isNumber()) {
      int least = span > 0 ? (int) Math.floor(Math.log10(span / events.size())) : 0;
      least = newest.type() == Time.Type.NUMBER ? least : Math.max(0, least);
      for (int power = least; power < least + 6; power++) {
        for (int factor : new int[] {1, 2, 5}) {
          steps.add(BigDecimal.valueOf(factor).scaleByPowerOfTen(power).toPlainString());
        }
      }
      return steps;
    }
    if (newest.type() != Time.Type.DATE && !(sums && span >= LONG_SPAN)) {
      steps.addAll(CLOCK_STEPS);
    }
    steps.addAll(CALENDAR_STEPS);
    return steps;
  }

  private static double span(Events events, Buckets step) {
    Time newest = events.meaning(events.newest());
    return step.number(newest, newest) - step.number(events.meaning(events.oldest()), newest) + 1.0;
  }

  /** The share of the steps that have a row. */
  private double filled(Buckets step) {
    double filled = 0;
    double all = 0;
    for (Events events : groups) {
      Time anchor = events.meaning(events.newest());
      long first = step.number(events.meaning(events.oldest()), anchor);
      long last = first - 1;
      int rows = 0;
      for (Time time : events.times()) {
        long number = step.number(time, anchor);
        filled += number > last ? 1 : 0;
        last = Math.max(last, number);
        if (++rows == ROWS) {
          break;
        }
      }
      all += last - first + 1.0;
    }
    return filled / all;
  }
}
