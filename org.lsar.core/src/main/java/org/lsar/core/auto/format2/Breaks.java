package org.lsar.core.auto.format2;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.lsar.core.internal.linalg.Medians;

/**
 * Finds where a series leaves its course abruptly, and mends its history. If the series comes back,
 * the rows between were a spike or a crisis and are left out. If it stays away, its level has
 * shifted, and the rows before are moved to the new level. All rests on medians, which the breaks
 * themselves cannot move.
 */
final class Breaks {
  private static final int LEAST_ROWS = 6;
  private static final int NEIGHBOURS = 3;
  private static final int LOCAL_REACH = 10;
  private static final int LONGEST_CRISIS = 36;

  /** The standard deviation of normal errors, over their median size. */
  private static final double NORMAL_SPREAD = 1.4826;

  /** The standard deviations by which a long series must leave its course. */
  private static final double LIMIT = 4.5;

  /** A change over three rows, beside one over a single row: 1 for noise, 1.7 for a random walk. */
  private static final double TAKES_BACK = 1.3;

  private static final double IN_PROPORTION = 0.6;

  private final double[] mended;
  private final int period;
  private final Scale scale;
  private int events;

  /** The rows that have a value. The arrays below have an entry for each of them. */
  private final int[] rows;

  /** The values on the scale, and the same less the season and the usual slope. */
  private final double[] scaled;

  private final double[] course;
  private final double[] surprises;
  private final double usualSurprise;

  private Breaks(double[] values, int period, Scale scale) {
    mended = values.clone();
    this.period = period;
    this.scale = scale;
    rows = IntStream.range(0, values.length).filter(row -> !Double.isNaN(values[row])).toArray();
    scaled = scale.apply(values);
    double[] adjusted = withoutSeason(scaled, period);
    int lag = Math.max(1, Math.min(values.length / 8, 4));
    double slope = Medians.of(Scale.changes(adjusted, lag)) / lag;
    course = new double[rows.length];
    Arrays.setAll(course, i -> adjusted[rows[i]] - (Double.isNaN(slope) ? 0 : slope * rows[i]));
    surprises = new double[rows.length];
    Arrays.setAll(surprises, i -> Math.abs(course[i] - before(i)));
    usualSurprise =
        Math.max(
            Math.max(Medians.of(surprises), Scale.meanAbsolute(surprises) / 1e3),
            1e-9 * Scale.meanAbsolute(scaled));
  }

  /** The values without their breaks, unless those are so many that they are the series' way. */
  static double[] mended(double[] values, int period, Scale scale) {
    Breaks breaks = new Breaks(values, period, scale);
    if (breaks.rows.length >= LEAST_ROWS) {
      breaks.search();
    }
    return breaks.events > 2 + values.length / 20 ? values : breaks.mended;
  }

  private static double[] withoutSeason(double[] values, int period) {
    if (period < 2 || values.length < 3 * period) {
      return values;
    }
    double[] adjusted = values.clone();
    double[] distances = new double[values.length];
    int reach = Math.max(2, period / 2);
    for (int pass = 0; pass < 2; pass++) {
      for (int row = 0; row < values.length; row++) {
        int middle = pass == 0 ? Math.max(reach, Math.min(values.length - 1 - reach, row)) : row;
        distances[row] = values[row] - Medians.of(adjusted, middle - reach, middle + reach + 1);
      }
      for (int place = 0; place < period; place++) {
        double index = Medians.of(Season.atPlace(distances, place, period));
        for (int row = place; row < values.length; row += period) {
          adjusted[row] = values[row] - index;
        }
      }
    }
    return adjusted;
  }

  private double before(int index) {
    return Medians.of(course, index - NEIGHBOURS, index);
  }

  private double after(int index) {
    return Medians.of(course, index, index + NEIGHBOURS);
  }

  private void search() {
    // Few rows, and few seasons, tell little of what is usual.
    double seasons = (double) rows.length / period;
    double limit = LIMIT * (1 + 10.0 / rows.length) * (period > 1 ? 1 + 1 / seasons : 1);
    int settled = 1;
    int index = 1;
    while (index < rows.length) {
      double distance = course[index] - before(index);
      double spread = NORMAL_SPREAD * usualSurprise;
      if (Math.abs(distance) > limit * spread) {
        double local = Medians.of(surprises, index - LOCAL_REACH, index + LOCAL_REACH + 1);
        spread = Math.max(spread, NORMAL_SPREAD * local);
      }
      if (Math.abs(distance) > limit * spread && !isSeasonal(rows[index], distance)) {
        double sign = Math.signum(distance);
        int first = index;
        while (first > Math.max(settled, index - 2)
            && sign * (course[first - 1] - before(first - 1)) > 2.5 * spread) {
          first--;
        }
        settled = mend(first, index, sign, spread);
        index = settled;
      } else {
        index++;
      }
    }
  }

  /** Whether the series jumps in the same way a season earlier or later. */
  private boolean isSeasonal(int row, double distance) {
    double jump = jump(row);
    int slack = period > 12 ? 1 : 0;
    if (period < 2 || !(jump * distance > 0)) {
      return false;
    }
    for (int offset = -slack; offset <= slack; offset++) {
      if (jump(row - period + offset) / jump > 0.6 || jump(row + period + offset) / jump > 0.6) {
        return true;
      }
    }
    return false;
  }

  private double jump(int row) {
    return row < 1 || row >= scaled.length
        ? Double.NaN
        : scaled[row] - Medians.of(scaled, row - NEIGHBOURS, row);
  }

  /** Mends a break that began at {@code first}, and returns where the search goes on. */
  private int mend(int first, int found, double sign, double spread) {
    double level = before(first);
    int longest = Math.max(2, Math.min(rows.length / 3, Math.max(LONGEST_CRISIS, 3 * period)));
    double furthest = 0;
    int peak = found;
    for (int end = found; end < Math.min(rows.length, first + longest + 1); end++) {
      if (sign * (course[end] - level) > furthest) {
        furthest = sign * (course[end] - level);
        peak = end < found + NEIGHBOURS ? end : peak;
      }
      double near = Math.max(2 * spread, 0.1 * furthest);
      if (end > found
          && sign * (course[end] - level) < near
          && sign * (after(end) - level) < near) {
        leaveOut(first, end, after(end));
        return end;
      }
    }
    if (rows.length - first < NEIGHBOURS) {
      if (isForeign(first, peak, level)) {
        leaveOut(first, rows.length, level);
      }
      return rows.length;
    }
    int last = rows.length - 1;
    if (first < NEIGHBOURS) {
      leaveOut(0, first, after(first));
    } else if (!isForeign(first, peak, level)) {
      // The next rows are as far from the old level, and are no break of their own.
      return Math.min(rows.length, found + NEIGHBOURS);
    } else if (rows.length - first <= longest && sign * (course[last] - level) < furthest / 2) {
      // A crisis that is still fading says little of the future but where it now stands.
      leaveOut(first, last, level);
      shift(last, course[last] - level);
      return rows.length;
    } else {
      // The rows on the way belong to neither level.
      Arrays.fill(mended, rows[first], rows[found], Double.NaN);
      Arrays.fill(course, first, found, level);
      shift(found, Medians.of(course, found, found + 2 * NEIGHBOURS - 1) - level);
    }
    return found + 1;
  }

  /**
   * Whether a break that has not ended needs mending: if the series usually takes back its changes,
   * or the value is out of all proportion. A series that wanders is followed as it is.
   */
  private boolean isForeign(int first, int found, double level) {
    double value = mended[rows[found]];
    double expected = scale.shift(value, level - course[found]);
    double[] past = Arrays.copyOf(course, first);
    double oneRow = Scale.meanAbsolute(Scale.changes(past, 1));
    double threeRows = Scale.meanAbsolute(Scale.changes(past, 3));
    return threeRows <= TAKES_BACK * oneRow
        || !(value / expected > IN_PROPORTION && expected / value > IN_PROPORTION);
  }

  private void leaveOut(int first, int end, double level) {
    Arrays.fill(course, first, end, level);
    Arrays.fill(mended, rows[first], rows[end - 1] + 1, Double.NaN);
    events++;
  }

  private void shift(int first, double amount) {
    for (int i = 0; i < first; i++) {
      course[i] += amount;
    }
    double now = Medians.of(mended, rows[first], rows[first] + Math.max(NEIGHBOURS, period));
    double earlier = scale.shift(now, -amount);
    // A factor keeps positive values positive, and shrinks their swings with their level.
    boolean factor = scale != Scale.NONE && now > 0 && earlier > 0;
    for (int row = 0; row < rows[first]; row++) {
      mended[row] = factor ? mended[row] * now / earlier : mended[row] + now - earlier;
    }
    events++;
  }
}
