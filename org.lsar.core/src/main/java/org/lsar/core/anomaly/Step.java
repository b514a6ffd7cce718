package org.lsar.core.anomaly;

import java.util.OptionalInt;
import org.lsar.core.internal.linalg.Medians;
import org.lsar.core.internal.pattern.Statistics;

/**
 * A change of level, as the medians of some rows on either side tell it.
 *
 * @param row the first at the new level
 * @param width the rows on either side
 */
record Step(int row, int width, double before, double after) {
  /** A level that has lasted fewer rows cannot be told from a spike. */
  private static final int LEAST_ROWS = 3;

  /** A step is sought so many widths away for its way back. */
  private static final int MAX_WIDTHS = 256;

  /** The likeliest step that starts in the rows from one up to and including another. */
  static Step within(double[] values, int first, int last, int width) {
    int from = Math.max(0, first - width);
    int to = Math.min(values.length, last + width);
    double mean = Statistics.mean(values, from, to);
    int best = Math.max(1, Math.min(first, values.length - 1));
    double most = 0;
    double sum = 0;
    for (int row = from + 1; row <= Math.min(last, to - 1); row++) {
      sum += values[row - 1] - mean;
      double gain = sum * sum / (row - from) / (to - row);
      if (row >= first && gain > most) {
        most = gain;
        best = row;
      }
    }
    return new Step(
        best,
        width,
        Medians.of(values, best - width, best),
        Medians.of(values, best, best + width));
  }

  double size() {
    return after - before;
  }

  /** Whether it leaves at most a share of the absolute deviations around it. */
  boolean explains(double[] values, int from, int to, double share) {
    int start = Math.max(0, Math.min(from, row - width));
    int end = Math.min(values.length, Math.max(to, row + width));
    double left = 0;
    double all = 0;
    double mean = Statistics.mean(values, start, end);
    for (int i = start; i < end; i++) {
      left += Math.abs(values[i] - (i < row ? before : after));
      all += Math.abs(values[i] - mean);
    }
    return row >= LEAST_ROWS && row + LEAST_ROWS <= values.length && left < share * all;
  }

  /** Whether three times as many rows on either side still show much of it. */
  boolean lasts(double[] values) {
    double wider =
        Medians.of(values, row, row + 3 * width) - Medians.of(values, row - 3 * width, row);
    return wider / size() > 0.4;
  }

  /** The row of the nearest step, earlier or later, that undoes this one soon or abruptly. */
  OptionalInt reverse(double[] values) {
    int stride = Math.max(1, width / 2);
    boolean[] open = {true, true};
    for (int away = stride;
        away <= Math.min(values.length / 3, MAX_WIDTHS * width);
        away += stride) {
      for (int side = 0; side < 2; side++) {
        int from = side == 0 ? row + away : row - away - width;
        double level = open[side] ? Medians.of(values, from, from + width) : Double.NaN;
        if ((side == 0 ? level - before : after - level) / size() < 0.25) {
          int end = endOfLevel(values, side == 0 ? 1 : -1, away + width);
          double back = Medians.of(values, end, end + width) - Medians.of(values, end - width, end);
          if (away <= width * Math.min(8, width / 3) || back / size() < -0.6) {
            return OptionalInt.of(end);
          }
          open[side] = false;
        }
      }
    }
    return OptionalInt.empty();
  }

  /** Where the rows on one side, at most so many, stop being nearer to that side's level. */
  private int endOfLevel(double[] values, int direction, int most) {
    int best = 1;
    double greatest = 0;
    double sum = 0;
    for (int rows = 1; rows <= Math.min(most, direction > 0 ? values.length - row : row); rows++) {
      sum +=
          direction
              * (values[direction > 0 ? row + rows - 1 : row - rows] - (before + after) / 2)
              / size();
      if (sum > greatest) {
        greatest = sum;
        best = rows;
      }
    }
    return row + direction * best;
  }
}
