package org.lsar.core.amar;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.lsar.core.Monitor;
import org.lsar.core.engine.Kernels;

/**
 * Moves, adds or drops one scale at a time while SIC falls. One projection of each lag sum prices
 * all the changes that involve it, so a round costs O(q P²).
 */
final class LocalSearch {
  private static final int NONE = -1;

  private final LagSums sums;
  private final ScaleRegression current;

  /** For each scale, the unit vector that the fit loses with it. */
  private final double[][] lost;

  /** For each scale, how much of the fitted values lies along that vector. */
  private final double[] lostFit;

  /** The least RSS after a change, by its effect on the number of scales: −1, 0 and +1. */
  private final double[] leastRss = new double[3];

  private final int[] dropped = {NONE, NONE, NONE};
  private final int[] added = {NONE, NONE, NONE};

  private LocalSearch(LagSums sums, ScaleRegression current) {
    this.sums = sums;
    this.current = current;
    int count = current.scales().length;
    lost = new double[count][];
    lostFit = new double[count];
    Arrays.fill(leastRss, Double.POSITIVE_INFINITY);
    for (int k = 0; k < count; k++) {
      double[] dual = current.dual(k);
      double length = Math.sqrt(ScaleRegression.square(dual));
      Arrays.setAll(dual, j -> length == 0 ? 0 : dual[j] / length);
      lost[k] = dual;
      lostFit[k] = current.fittedTimes(dual);
      offer(k, NONE, current.rss() + lostFit[k] * lostFit[k]);
    }
  }

  /** The fit, reached from the start, that no single change improves. */
  static ScaleRegression from(ScaleRegression start, LagSums sums, int maxScales, Monitor monitor) {
    ScaleRegression best = start;
    for (boolean improved = true; improved; ) {
      LocalSearch round = new LocalSearch(sums, best);
      round.priceNewScales(monitor);
      improved = false;
      for (int kind = 0; kind < round.leastRss.length; kind++) {
        int[] scales = round.changed(kind);
        if (scales.length <= maxScales) {
          // Prices are differences, which can cancel, so a fresh fit has the last word.
          ScaleRegression next = new ScaleRegression(sums, scales, monitor);
          if (next.sic() < best.sic()) {
            best = next;
            improved = true;
          }
        }
      }
    }
    return best;
  }

  private void priceNewScales(Monitor monitor) {
    int[] scales = current.scales();
    double[] inBasis = new double[scales.length];
    for (int scale = 1; scale <= sums.maxScale(); scale++) {
      monitor.checkCancelled();
      if (Arrays.binarySearch(scales, scale) < 0) {
        double[] rest = Arrays.copyOf(sums.sum(scale), Math.max(scale, current.longestScale()));
        double square = current.project(rest, scales.length, inBasis);
        double product = square == 0 ? 0 : current.residualTimes(rest);
        offer(NONE, scale, current.rss() - gain(product, square));
        for (int k = 0; k < scales.length; k++) {
          double along = Kernels.dot(lost[k], 0, inBasis, 0, inBasis.length);
          double regained = gain(product + along * lostFit[k], square + along * along);
          offer(k, scale, current.rss() + lostFit[k] * lostFit[k] - regained);
        }
      }
    }
  }

  private static double gain(double product, double square) {
    return square == 0 ? 0 : product * product / square;
  }

  private void offer(int droppedIndex, int addedScale, double rss) {
    int kind = 1 - (droppedIndex == NONE ? 0 : 1) + (addedScale == NONE ? 0 : 1);
    if (rss < leastRss[kind]) {
      leastRss[kind] = rss;
      dropped[kind] = droppedIndex;
      added[kind] = addedScale;
    }
  }

  private int[] changed(int kind) {
    int[] scales = current.scales();
    return IntStream.rangeClosed(0, scales.length)
        .filter(k -> k != dropped[kind])
        .map(k -> k < scales.length ? scales[k] : added[kind])
        .filter(scale -> scale != NONE)
        .sorted()
        .toArray();
  }
}
