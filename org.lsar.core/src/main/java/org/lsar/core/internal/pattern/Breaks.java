package org.lsar.core.internal.pattern;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/**
 * Where a series left its course.
 *
 * @param list in the order of their rows
 * @param jump a step in the last rows that is too young to judge, from its first row to the last
 */
public record Breaks(List<Break> list, Optional<Break> jump) {
  public static final Breaks NONE = new Breaks(List.of());

  /** Breaks with no jump at the end. */
  public Breaks(List<Break> list) {
    this(list, Optional.empty());
  }

  /**
   * The rows {@code from} up to but not including {@code to} are left out, and those after them lie
   * higher by {@code shift} than those before. A spike has no shift, and a step has no rows.
   */
  public record Break(int from, int to, double shift) {}

  /** The breaks as they fall in the rows from one up to but not including another. */
  public Breaks within(int from, int to) {
    Predicate<Break> shows = each -> each.to > from && each.from < to;
    UnaryOperator<Break> moved =
        each -> new Break(Math.max(0, each.from - from), Math.min(to, each.to) - from, each.shift);
    return new Breaks(
        list.stream().filter(shows).map(moved).toList(), jump.filter(shows).map(moved));
  }

  /** The rows that are left out alone, with no shift of the level. */
  public Breaks rowsOnly() {
    return new Breaks(list.stream().map(each -> new Break(each.from, each.to, 0)).toList());
  }

  /** The values without the rows that are left out, and moved to the latest level. */
  public double[] mend(double[] values) {
    double[] mended = values.clone();
    double[] shifts = new double[values.length + 1];
    for (Break each : list) {
      Arrays.fill(mended, each.from(), each.to(), Double.NaN);
      shifts[each.from()] += each.shift();
    }
    double later = 0;
    for (int row = values.length - 1; row >= 0; row--) {
      later += shifts[row + 1];
      mended[row] += later;
    }
    return mended;
  }
}
