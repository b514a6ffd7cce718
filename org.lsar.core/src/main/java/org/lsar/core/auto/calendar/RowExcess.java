package org.lsar.core.auto.calendar;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.lsar.core.internal.linalg.Kernels;
import org.lsar.core.internal.linalg.Medians;
import org.lsar.core.internal.pattern.Statistics;

/**
 * How far each week or month lies above its neighbours, and above the same one of other years. A
 * feast is seen only in the rows between which it moves, since the season has the rest.
 */
final class RowExcess implements RuleSearch.Excess {
  private static final int NEIGHBOURS = 3;

  private final long[] times;
  private final double[] excess;
  private final int[] slots;
  private final int[] rowsInSlot = new int[54];
  private final double sigma;
  private final int rowsInYear;

  /** Where each row starts, in days since 1970, and where the last one ends. */
  private final int[] starts;

  RowExcess(double[] residuals, long[] allTimes, Pace pace) {
    rowsInYear = pace.months() > 0 ? 12 / pace.months() : 52;
    int first = Math.max(0, residuals.length - RuleSearch.YEARS * rowsInYear);
    times = Arrays.copyOfRange(allTimes, first, allTimes.length);
    starts = new int[times.length + 1];
    Arrays.setAll(
        starts, row -> pace.firstDay(row < times.length ? times[row] : pace.after(times[row - 1])));
    Cycle year =
        new Cycle(
            rowsInYear, pace.months() > 0 ? Cycle.Unit.MONTHS_12 : Cycle.Unit.YEAR, rowsInYear);
    slots = IntStream.range(0, times.length).map(row -> year.slot(row, times[row])).toArray();
    excess = new double[times.length];
    for (int row = 0; row < excess.length; row++) {
      int at = first + row;
      int reach = Math.max(NEIGHBOURS, rowsInYear / 8);
      excess[row] = residuals[at] - Medians.of(residuals, at - reach, at + reach + 1);
      rowsInSlot[slots[row]] += Double.isNaN(excess[row]) ? 0 : 1;
    }
    // One wild row must not pass to the other years through their mean.
    double limit = 8 * Statistics.winsorisedScale(excess, 2.5);
    Arrays.setAll(excess, row -> Math.max(-limit, Math.min(limit, excess[row])));
    centre(excess);
    double years = (double) Statistics.present(excess) / rowsInYear;
    sigma =
        Math.max(
            1e-6 * Statistics.meanAbsolute(residuals),
            Statistics.winsorisedScale(excess, 2.5) * Math.sqrt(years / (years - 1)));
  }

  private void centre(double[] values) {
    double[] sums = new double[rowsInSlot.length];
    for (int row = 0; row < values.length; row++) {
      sums[slots[row]] += Double.isNaN(excess[row]) ? 0 : values[row];
    }
    for (int row = 0; row < values.length; row++) {
      values[row] -= sums[slots[row]] / rowsInSlot[slots[row]];
    }
  }

  /** The rule's share of each row, less its mean share of that week or month. */
  private double[] column(DayRule rule) {
    double[] shares = new double[times.length];
    int[] days = rule.anchor().days();
    for (int i = rule.anchor().firstFrom(starts[0] - 60);
        i < days.length && days[i] + rule.offset() < starts[shares.length];
        i++) {
      int from = days[i] + rule.offset();
      for (int row = Math.max(0, Statistics.firstFrom(starts, from + 1) - 1);
          row < shares.length && starts[row] < from + rule.length();
          row++) {
        shares[row] = rule.share(starts[row], starts[row + 1]);
      }
    }
    centre(shares);
    return shares;
  }

  @Override
  public List<Candidates.Candidate> screen(double relief) {
    return Candidates.FOR_WEEKS;
  }

  @Override
  public int measure(DayRule rule, double[] effects, double[] precisions) {
    double[] shares = column(rule);
    int[] days = rule.anchor().days();
    int years = 0;
    int row = 0;
    for (int i = rule.anchor().firstFrom(starts[0] - 180);
        i < days.length && row < shares.length && years < effects.length;
        i++) {
      double products = 0;
      double squares = 0;
      for (; row < shares.length && starts[row] < days[i] + 180; row++) {
        if (!Double.isNaN(excess[row])) {
          products += shares[row] * excess[row];
          squares += shares[row] * shares[row];
        }
      }
      if (squares > 1e-9) {
        effects[years] = products / squares;
        precisions[years++] = Math.sqrt(squares) / sigma;
      }
    }
    // Two years that differ are one observation.
    return years < 4 ? 0 : years;
  }

  @Override
  public void subtract(DayRule rule, double effect) {
    Kernels.addScaled(excess, -effect, column(rule), excess.length);
  }
}
