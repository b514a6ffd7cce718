package org.lsar.core.internal.pattern;

import java.util.Arrays;
import java.util.List;

/**
 * Where a series left its course.
 *
 * @param list in the order of their rows
 * @param jump the size of a jump in the last one or two rows, which is too young to judge; else 0
 */
public record Breaks(List<Break> list, double jump) {
  public static final Breaks NONE = new Breaks(List.of(), 0);

  /**
   * The rows {@code from} up to but not including {@code to} are left out, and those after them lie
   * higher by {@code shift} than those before. A spike has no shift, and a step has no rows.
   */
  public record Break(int from, int to, double shift) {}

  /** The breaks as they fall in the rows from one up to but not including another. */
  public Breaks within(int from, int to) {
    return new Breaks(
        list.stream()
            .filter(each -> each.to > from && each.from < to)
            .map(
                each ->
                    new Break(
                        Math.max(0, each.from - from), Math.min(to, each.to) - from, each.shift))
            .toList(),
        jump);
  }

  /** The rows that are left out alone, with no shift of the level. */
  public Breaks rowsOnly() {
    return new Breaks(list.stream().map(each -> new Break(each.from, each.to, 0)).toList(), 0);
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
