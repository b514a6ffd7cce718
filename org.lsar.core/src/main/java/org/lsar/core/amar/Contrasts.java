package org.lsar.core.amar;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.lsar.core.Monitor;

/** The CUSUM contrasts of AR coefficients over intervals of lags (the paper's equation 2.5). */
final class Contrasts {
  /** Above this order the intervals are drawn at random. */
  static final int MAX_EXHAUSTIVE_ORDER = 500;

  private static final int RANDOM_INTERVALS = 10_000;

  private final int order;

  /** Entry j is the sum of the coefficients of the lags 1..j. */
  private final double[] sums;

  /** Entry k turns the excess of an interval's first k lags into their squared contrast. */
  private final double[] weights;

  private int width;
  private int split;

  private Contrasts(double[] coefficients) {
    order = coefficients.length;
    sums = new double[order + 1];
    for (int lag = 1; lag <= order; lag++) {
      sums[lag] = sums[lag - 1] + coefficients[lag - 1];
    }
    weights = new double[order];
  }

  /** The intervals that some threshold could select. */
  static List<Interval> of(double[] coefficients, long seed, Monitor monitor) {
    Contrasts contrasts = new Contrasts(coefficients);
    List<Interval> intervals =
        coefficients.length > MAX_EXHAUSTIVE_ORDER
            ? contrasts.random(seed, monitor)
            : contrasts.undominated(monitor);
    contrasts.addEndless(intervals);
    return intervals;
  }

  /**
   * All intervals but those that contain one with at least their contrast: the narrower one passes
   * every threshold that they pass, and wins.
   */
  private List<Interval> undominated(Monitor monitor) {
    List<Interval> intervals = new ArrayList<>();
    double[] largestInside = new double[order + 1];
    for (int lags = 2; lags <= order; lags++) {
      monitor.checkCancelled();
      setWidth(lags);
      for (int first = 1; first + lags - 1 <= order; first++) {
        double toBeat = Math.max(largestInside[first], largestInside[first + 1]);
        largestInside[first] = largestSquare(first, toBeat);
        if (largestInside[first] > toBeat) {
          intervals.add(
              new Interval(first, first + lags - 1, split, Math.sqrt(largestInside[first])));
        }
      }
    }
    return intervals;
  }

  private List<Interval> random(long seed, Monitor monitor) {
    SplittableRandom random = new SplittableRandom(seed);
    List<Interval> intervals = new ArrayList<>();
    for (int drawn = 0; drawn < RANDOM_INTERVALS; ) {
      monitor.checkCancelled();
      int one = random.nextInt(1, order + 1);
      int other = random.nextInt(1, order + 1);
      if (one != other) {
        drawn++;
        int first = Math.min(one, other);
        setWidth(Math.abs(one - other) + 1);
        double square = largestSquare(first, 0);
        if (square > 0) {
          intervals.add(new Interval(first, Math.max(one, other), split, Math.sqrt(square)));
        }
      }
    }
    return intervals;
  }

  /**
   * The coefficients beyond the order are zero, and without them a scale equal to the order is no
   * change point. With endlessly many, the contrast tends to |sum| / √count of the lags before the
   * split.
   */
  private void addEndless(List<Interval> intervals) {
    double largest = 0;
    for (int first = order; first >= 1; first--) {
      double toBeat = largest;
      for (int lag = first; lag <= order; lag++) {
        double sum = sums[lag] - sums[first - 1];
        double square = sum * sum / (lag - first + 1);
        if (square > largest) {
          largest = square;
          split = lag;
        }
      }
      if (largest > toBeat) {
        intervals.add(new Interval(first, Interval.ENDLESS, split, Math.sqrt(largest)));
      }
    }
  }

  private void setWidth(int lags) {
    width = lags;
    for (int left = 1; left < lags; left++) {
      weights[left] = lags / ((double) left * (lags - left));
    }
  }

  /** The largest squared contrast if it beats the given one, in which case its split is kept. */
  private double largestSquare(int first, double toBeat) {
    int before = first - 1;
    double mean = (sums[before + width] - sums[before]) / width;
    double ifLevel = sums[before];
    double largest = toBeat;
    for (int left = 1; left < width; left++) {
      ifLevel += mean;
      double excess = sums[before + left] - ifLevel;
      double square = excess * excess * weights[left];
      if (square > largest) {
        largest = square;
        split = before + left;
      }
    }
    return largest;
  }
}
