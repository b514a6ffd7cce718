package org.lsar.core.amar;

/**
 * The lags {@code first..last} with their likeliest change point.
 *
 * @param last {@link #ENDLESS} if the interval takes in all the zeros beyond the order
 * @param split the last lag before the change
 * @param contrast the CUSUM statistic at that split
 */
record Interval(int first, int last, int split, double contrast) {
  static final int ENDLESS = Integer.MAX_VALUE;

  /** Whether a change after this lag lies inside. */
  boolean straddles(int lag) {
    return first <= lag && lag < last;
  }

  boolean contains(Interval other) {
    return first <= other.first && other.last <= last;
  }

  int width() {
    return last - first + 1;
  }
}
