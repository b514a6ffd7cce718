package org.lsar.core.internal.lag;

import org.lsar.core.internal.linalg.Kernels;
import org.lsar.core.internal.linalg.WideSum;
import org.lsar.core.internal.linalg.WideVector;
import org.lsar.core.series.Values;

/**
 * Builds the Gram matrix of the lags 0..P from lagged products, never from the lag matrix. Moving
 * one step down a diagonal shifts the rows of each stretch by one, which adds a product from its
 * head and removes one from its tail.
 */
final class LagGram {
  private final int order;

  /** The products of lag 0 with each lag. */
  private final WideVector withTarget;

  /** Entry (i, j) is the step from the lags (i, j) to the lags (i + 1, j + 1). */
  private final WideVector[] matrix;

  private long rows;
  private double energy;

  LagGram(int order) {
    this(new WideVector(order + 1), WideVector.triangle(order + 1), 0, 0);
  }

  /** Takes over sums that were collected elsewhere. */
  LagGram(WideVector withTarget, WideVector[] steps, long rows, double energy) {
    order = steps.length - 1;
    this.withTarget = withTarget;
    matrix = steps;
    this.rows = rows;
    this.energy = energy;
  }

  /** Adds a stretch of more than P values, given its lagged products up to at least lag P. */
  void add(Values stretch, WideVector products) {
    double[] head = Kernels.reversed(stretch.copy(0, order), order);
    double[] tail = Kernels.reversed(stretch.copy(stretch.size() - order, order), order);
    rows += stretch.size() - order;
    energy += products.high[0];
    withTarget.add(products);
    WideSum sum = new WideSum();
    for (int lag = 0; lag < order; lag++) {
      // The first P values are no targets, so their pairs leave the sums.
      sum.set(0, 0).addDot(head, 0, head, lag, order - lag);
      sum.set(-sum.high(), -sum.low()).add(withTarget.high[lag], withTarget.low[lag]);
      withTarget.store(lag, sum);
      matrix[lag].addScaled(head[lag], head);
      matrix[lag].addScaled(-tail[lag], tail);
    }
  }

  long rows() {
    return rows;
  }

  /** The sum of squares of all values, which sets the size of the entries' rounding. */
  double energy() {
    return energy;
  }

  /** The Gram matrix of the lags 1..P and then lag 0. Call it once, after the last stretch. */
  WideVector[] finish() {
    WideSum sum = new WideSum();
    for (int i = 0; i < order; i++) {
      for (int j = 0; j <= i; j++) {
        (j == 0 ? withTarget.load(i, sum) : matrix[i - 1].load(j - 1, sum))
            .add(matrix[i].high[j], matrix[i].low[j]);
        matrix[i].store(j, sum);
      }
      matrix[order].store(i, withTarget.load(i + 1, sum));
    }
    matrix[order].store(order, withTarget.load(0, sum));
    return matrix;
  }
}
