package org.lsar.core.auto.rows;

import java.io.IOException;
import java.time.DayOfWeek;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lsar.core.Monitor;
import org.lsar.core.auto.calendar.Cycle;
import org.lsar.core.auto.calendar.DayRule;
import org.lsar.core.auto.calendar.RuleSearch;
import org.lsar.core.auto.finding.Finding;
import org.lsar.core.auto.finding.Wording;
import org.lsar.core.internal.filter.StoredNumbers;
import org.lsar.core.internal.json.JsonFields;
import org.lsar.core.internal.json.JsonOut;
import org.lsar.core.internal.pattern.Breaks;

/**
 * The rows that are known in advance to be 0: a slot of a cycle, such as Sunday or the night, days
 * of the calendar, and rows that a flag marks. They are forecast as 0, and are gaps to the rest.
 *
 * @param cycle the one whose slots are closed; null if none is
 * @param flags for each regressor, the value that means closed, or NaN
 */
@SuppressWarnings("ArrayRecordComponent")
public record Closures(@Nullable Cycle cycle, BitSet slots, List<DayRule> days, double[] flags) {
  /** A slot is judged on so many of the last cycles, and may have been open in one of them. */
  private static final int CYCLES = 8;

  /** The chance of closing a slot or a flag whose zeros have no cause. */
  private static final double FALSE_ALARM = 0.02;

  /** A week of five minutes. Longer cycles are left to the calendar. */
  private static final int MAX_SLOTS = 2016;

  /**
   * Finds the closures by flags and by slots.
   *
   * @param periods those whose slots are tried; the one that explains most zeros is taken
   */
  static Closures find(Observations rows, List<Double> periods) {
    double[] values = rows.values();
    double[] flags = new double[rows.regressors().size()];
    Arrays.fill(flags, Double.NaN);
    Closures none = new Closures(null, new BitSet(), List.of(), flags);
    if (Arrays.stream(values).noneMatch(value -> value == 0)
        || Arrays.stream(values).anyMatch(value -> value < 0)) {
      return none;
    }
    Arrays.setAll(flags, i -> closingValue(rows.regressors().get(i), values));
    Observations unflagged = rows.withValues(none.blank(rows));
    Closures best = none;
    double most = 0;
    for (double period : periods) {
      Cycle cycle = Cycle.of(period, rows.times());
      if (cycle.slots() <= (cycle.isYear() ? 54 : MAX_SLOTS)
          && period <= values.length
          && (cycle.isDated() || period == Math.rint(period))) {
        BitSet slots = closedSlots(unflagged, cycle);
        double share = slots.cardinality() / cycle.slots();
        if (share > 1.1 * most) {
          most = share;
          best = new Closures(cycle, slots, List.of(), flags);
        }
      }
    }
    return best;
  }

  Closures withDays(List<DayRule> closed) {
    return new Closures(cycle, slots, closed, flags);
  }

  /** The one of a flag's values, where a blank is 0, with which the series is nearly always 0. */
  private static double closingValue(double[] flag, double[] values) {
    int[] counts = new int[2];
    int[] zeros = new int[2];
    for (int row = 0; row < values.length; row++) {
      if (flag[row] != 0 && flag[row] != 1 && !Double.isNaN(flag[row])) {
        return Double.NaN;
      }
      counts[flag[row] == 1 ? 1 : 0] += Double.isNaN(values[row]) ? 0 : 1;
      zeros[flag[row] == 1 ? 1 : 0] += values[row] == 0 ? 1 : 0;
    }
    for (int closed = 0; closed < 2; closed++) {
      double elsewhere = (zeros[1 - closed] + 0.5) / (counts[1 - closed] + 1);
      if (zeros[closed] >= 0.95 * counts[closed]
          && counts[1 - closed] - zeros[1 - closed] >= 3
          && zeros[closed] > 1
          && Math.pow(elsewhere, zeros[closed]) < FALSE_ALARM / 10) {
        return closed;
      }
    }
    return Double.NaN;
  }

  /** A run of zeros that fills a whole cycle is a stock-out, and tells nothing of the slots. */
  private static BitSet closedSlots(Observations rows, Cycle cycle) {
    double[] values = rows.values();
    int size = (int) cycle.slots() + 2;
    int[] counts = new int[size];
    int[] zeros = new int[size];
    // The zeros since each slot was last open.
    int[] streaks = new int[size];
    int row = values.length - 1;
    for (int read = 0; row >= 0 && read < CYCLES * cycle.period(); ) {
      int sale = row;
      while (sale >= 0 && !(values[sale] > 0)) {
        sale--;
      }
      for (row = row - sale >= cycle.period() ? sale : row;
          row >= Math.max(0, sale);
          row--, read++) {
        if (!Double.isNaN(values[row])) {
          int slot = cycle.slot(rows.first() + row, rows.times()[row]);
          counts[slot]++;
          zeros[slot] += values[row] == 0 ? 1 : 0;
          streaks[slot] += zeros[slot] == counts[slot] ? 1 : 0;
        }
      }
    }

    Arrays.setAll(
        streaks,
        slot ->
            streaks[slot] > 0 && zeros[slot] >= Math.max(CYCLES, counts[slot]) - 1
                ? zeros[slot]
                : streaks[slot]);
    int least = cycle.isYear() ? 2 : 3;
    double otherZeros = 0.5;
    double others = 1;
    for (int slot = 0; slot < size; slot++) {
      otherZeros += streaks[slot] < least ? zeros[slot] : 0;
      others += streaks[slot] < least ? counts[slot] : 0;
    }
    BitSet closed = new BitSet();
    for (int slot = 0; slot < size; slot++) {
      // A slot that has had sales may have closed in any of the cycles, and needs more proof.
      double trials =
          Math.min(7, cycle.slots()) * (zeros[slot] < counts[slot] ? CYCLES * CYCLES : 1);
      closed.set(
          slot,
          streaks[slot] >= least
              && Math.pow(otherZeros / others, streaks[slot]) * trials < FALSE_ALARM);
    }
    return closed;
  }

  /**
   * The calendar of the runs of zeros that chance does not explain. Among many stock-outs two may
   * share a date, so two years suffice only if the calendar explains most of the runs.
   */
  static List<DayRule> closedDays(double[] values, ZeroRuns zeros, long[] times, Monitor monitor) {
    List<Breaks.Break> runs =
        zeros.runs().stream().filter(run -> !ZeroRuns.isLaunch(values, run)).toList();
    if (runs.size() < 2) {
      return List.of();
    }
    double[] shut = new double[values.length];
    Arrays.setAll(shut, row -> values[row] > 0 ? 0 : Double.NaN);
    runs.forEach(
        run -> IntStream.range(run.from(), run.to()).forEach(row -> shut[row] = values[row] + 1));
    List<RuleSearch.Found> found = RuleSearch.inIndicator(shut, times, monitor);
    long explained =
        runs.stream()
            .filter(run -> found.stream().anyMatch(each -> each.rule().holds(times[run.from()])))
            .count();
    return found.stream()
        .filter(each -> each.years() > 2 || 2 * explained > runs.size())
        .map(RuleSearch.Found::rule)
        .toList();
  }

  /** The values without the zeros of closed rows. */
  public double[] blank(Observations rows) {
    double[] open = rows.values().clone();
    double[] cells = rows.newRow();
    for (int row = 0; row < open.length; row++) {
      if (open[row] == 0 && isClosed(rows.first() + row, rows.times()[row], rows.row(row, cells))) {
        open[row] = Double.NaN;
      }
    }
    return open;
  }

  /** Whether a row is closed; its cells are its value and then its regressors. */
  public boolean isClosed(long row, long time, double[] cells) {
    return closingFlag(cells) >= 0
        || isClosedDay(time)
        || (cycle != null && slots.get(cycle.slot(row, time)));
  }

  /** The first regressor that closes a row with these cells, or −1. */
  public int closingFlag(double[] cells) {
    for (int i = 0; i < flags.length; i++) {
      if (flags[i] == (cells[i + 1] >= 0.5 ? 1 : 0)) {
        return i;
      }
    }
    return -1;
  }

  public boolean isClosedDay(long time) {
    return !days.isEmpty() && days.stream().anyMatch(rule -> rule.holds(time));
  }

  public List<Finding> findings(Inputs inputs, Wording words) {
    List<String> when = new ArrayList<>();
    if (cycle != null) {
      when.add(describe(cycle, words));
    }
    DayRule.names(days).forEach(name -> when.add("on " + name));
    for (int i = 0; i < flags.length; i++) {
      if (!Double.isNaN(flags[i])) {
        when.add("when " + inputs.list().get(i).holds(flags[i]));
      }
    }
    return when.stream().map(subject -> Finding.of(Finding.Kind.CLOSED, 0, subject)).toList();
  }

  private String describe(Cycle closing, Wording words) {
    if (closing.unit() == Cycle.Unit.WEEK && closing.slots() == 7) {
      return "every "
          + Wording.list(
              slots.stream()
                  .mapToObj(day -> DayOfWeek.of(day + 1).getDisplayName(TextStyle.FULL, Locale.US))
                  .toList());
    }
    return "in the same "
        + words.steps(slots.cardinality())
        + " of every "
        + words.cycle(closing.period());
  }

  public void write(JsonOut out) throws IOException {
    out.put("flags", flags);
    out.objects("days", days, rule -> rule.write(out));
    Cycle closing = cycle;
    if (closing != null) {
      out.object("cycle", () -> closing.write(out));
      out.put("slots", slots.stream().asDoubleStream().toArray());
    }
  }

  public static Closures read(JsonFields in, int regressors) {
    double[] flags = in.numbers("flags");
    StoredNumbers.require(flags.length == regressors, "flags");
    BitSet slots = new BitSet();
    for (double slot : in.has("cycle") ? in.numbers("slots") : new double[0]) {
      StoredNumbers.require(slot >= 0 && slot <= MAX_SLOTS, "slots");
      slots.set((int) slot);
    }
    return new Closures(
        in.has("cycle") ? Cycle.read(in.object("cycle")) : null,
        slots,
        in.objects("days").stream().map(DayRule::read).toList(),
        flags);
  }
}
