package org.lsar.core.anomaly;

import java.util.Arrays;
import java.util.List;
import org.lsar.core.Monitor;
import org.lsar.core.internal.runtime.Parallel;

/** The distance from each window to the most similar one elsewhere, whatever their levels. */
final class Neighbours {
  /** The search reaches only so far that it compares at most so many pairs of windows. */
  private static final double MAX_PAIRS = 1.2e8;

  /** A search that reaches less than so many windows far would find too little. */
  private static final int LEAST_REACH = 32;

  /** The search among earlier windows reaches back so many. */
  private static final int EARLIER_REACH = 2048;

  private static final int TASK_WINDOWS = 1 << 12;

  private Neighbours() {}

  /** Whether so many values are enough for a window, and few enough to search. */
  static boolean suits(int values, int window) {
    return values >= 4 * window && MAX_PAIRS / values >= LEAST_REACH * window;
  }

  /** The mean squared difference, for the window that starts with each value. */
  static double[] distances(double[] values, int window, Monitor monitor) {
    int count = values.length - window + 1;
    int reach = (int) Math.min(count, MAX_PAIRS / values.length);
    List<double[]> parts =
        Parallel.map(
            monitor.silent(),
            (count - 1) / TASK_WINDOWS + 1,
            task -> search(values, window, task * TASK_WINDOWS, reach));
    double[] least = new double[count];
    Arrays.fill(least, Double.POSITIVE_INFINITY);
    for (int task = 0; task < parts.size(); task++) {
      double[] part = parts.get(task);
      for (int i = 0, at = task * TASK_WINDOWS; i < part.length; i++, at++) {
        least[at] = Math.min(least[at], Math.max(0, part[i]) / window);
      }
    }
    return least;
  }

  /**
   * The sum of squared differences from the most similar earlier window, whose level counts too.
   * The windows before {@code first} get NaN, as do those that have no earlier one.
   */
  static double[] fromEarlier(double[] values, int window, int first) {
    double[] least = new double[Math.max(0, values.length - window + 1)];
    Arrays.fill(least, Double.POSITIVE_INFINITY);
    for (int lag = window; lag < Math.min(EARLIER_REACH, least.length); lag++) {
      int from = Math.max(first, lag);
      double squares = 0;
      for (int at = from; at < values.length; at++) {
        double added = values[at] - values[at - lag];
        squares += added * added;
        int i = at - window + 1;
        if (i >= from) {
          if (squares < least[i]) {
            least[i] = squares;
          }
          double removed = values[i] - values[i - lag];
          squares -= removed * removed;
        }
      }
    }
    Arrays.setAll(least, i -> Double.isFinite(least[i]) ? Math.max(0, least[i]) : Double.NaN);
    return least;
  }

  /** Compares the windows of one task with later ones, and keeps the best match of both. */
  private static double[] search(double[] values, int window, int first, int reach) {
    double[] least = new double[Math.min(TASK_WINDOWS + reach, values.length - window + 1 - first)];
    Arrays.fill(least, Double.POSITIVE_INFINITY);
    double[] own = Arrays.copyOfRange(values, first, first + least.length + window);
    for (int lag = window; lag < Math.min(reach, least.length); lag++) {
      compare(own, window, lag, least);
    }
    return least;
  }

  private static void compare(double[] values, int window, int lag, double[] least) {
    double sum = 0;
    double squares = 0;
    for (int i = 0; i < window; i++) {
      double difference = values[i] - values[i + lag];
      sum += difference;
      squares += difference * difference;
    }
    double inverse = 1.0 / window;
    int count = Math.min(TASK_WINDOWS, least.length - lag);
    for (int i = 0; i < count; i++) {
      double distance = squares - sum * sum * inverse;
      if (distance < least[i]) {
        least[i] = distance;
      }
      if (distance < least[i + lag]) {
        least[i + lag] = distance;
      }
      double added = values[i + window] - values[i + window + lag];
      double removed = values[i] - values[i + lag];
      sum += added - removed;
      squares += (added - removed) * (added + removed);
    }
  }
}
