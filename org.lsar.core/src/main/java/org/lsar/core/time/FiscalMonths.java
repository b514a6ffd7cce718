package org.lsar.core.time;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Counts in periods of 4, 4 and 5 weeks, in any rotation, as retailers' calendars have them. The
 * extra week of a long year is accepted in the past, but not foreseen.
 *
 * @param phase the first day after 1970 that follows a period of 5 weeks, counted from 1
 */
record FiscalMonths(int phase) {
  private static final int QUARTER = 91;
  private static final int SHORT = 28;

  /** A place in the quarter holds its long period if that is long in this share of the quarters. */
  private static final double USUAL = 0.9;

  /** Long years make other periods long in less than this share. */
  private static final double RARE = 0.15;

  /** The calendar that some rising days follow; null if they follow none. */
  static @Nullable FiscalMonths of(Iterable<Time> times, Spacing usual) {
    int[] all = new int[3];
    int[] longer = new int[3];
    long period = 0;
    Long last = null;
    for (Time time : times) {
      long day = usual.meaning(time).epochDay();
      if (last != null) {
        double steps = steps(day - last);
        if (steps < 1 || steps % 1 != 0) {
          return null;
        }
        all[(int) (period % 3)] += steps == 1 ? 1 : 0;
        longer[(int) (period % 3)] += steps == 1 && day - last > SHORT ? 1 : 0;
        period += (long) steps;
      }
      last = day;
    }
    for (int place = 0; last != null && place < 3; place++) {
      int others = IntStream.of(longer).sum() - longer[place];
      if (longer[place] >= Math.max(2, USUAL * all[place])
          && others <= RARE * (IntStream.of(all).sum() - all[place])) {
        long start = last - (long) SHORT * Math.floorMod(period - place - 1, 3);
        return new FiscalMonths(Math.floorMod(start, QUARTER) + 1);
      }
    }
    return null;
  }

  /** The periods in so many days, which are a whole number only for whole weeks. */
  static double steps(long days) {
    double steps = 3.0 * days / QUARTER;
    return days % 7 == 0 && days >= SHORT ? Math.rint(steps) : steps;
  }

  boolean isValid() {
    return phase >= 1 && phase <= QUARTER;
  }

  /** The day so many periods after another. */
  long after(long day, long periods) {
    long number = Math.round(3.0 * (day - start(0)) / QUARTER);
    return day + start(Math.addExact(number, periods)) - start(number);
  }

  private long start(long number) {
    return phase
        - 1
        + Math.multiplyExact(Math.floorDiv(number, 3), QUARTER)
        + (long) SHORT * Math.floorMod(number, 3);
  }
}
