package org.lsar.core.internal.lag;

import org.lsar.core.internal.linalg.Kernels;
import org.lsar.core.internal.linalg.WideSum;
import org.lsar.core.internal.linalg.WideVector;
import org.lsar.core.internal.runtime.Scratch;

/**
 * The lagged products of a block of values, in plain arithmetic and without an FFT.
 *
 * <p>Two values at two lags take three products in place of four (Karatsuba): u t₀ + v t₁ is (u +
 * v) t₀ + v (t₁ − t₀), and u t₋₁ + v t₀ shares the first of these. Nested, that gives four values
 * at four lags from nine products. Each of the nine is summed as a channel of its own, so the
 * differences are taken once for 32 lags.
 */
final class BlockProducts {
  /** The most values in a block. */
  static final int LENGTH = 1024;

  /** The entries that are read before a block, beyond its largest lag. */
  static final int BEFORE = 15;

  /** The entries that are read after a block, which must be zeros unless it is full. */
  static final int AFTER = 3;

  private static final int LAGS_PER_ROUND = 32;

  /** Up to so many lags, the plain sums are quicker than a round. */
  private static final int FEW_LAGS = 16;

  private static final int CHANNELS = 9;

  /** A channel has an entry for each four values, after seven for the values before the block. */
  private static final int LEAD = 7;

  private static final int WIDTH = LEAD + LENGTH / 4;

  private static final Scratch LATER = new Scratch();
  private static final Scratch EARLIER = new Scratch();
  private static final Scratch PRODUCTS = new Scratch();

  private final double[] later = LATER.get(CHANNELS * WIDTH);
  private final double[] earlier = EARLIER.get(CHANNELS * WIDTH);
  private final double[] products = PRODUCTS.get(CHANNELS * 8);
  private final WideSum sum = new WideSum();

  /** Adds Σ a[i] b[i − k] to each sum k, over so many values from {@code start} on. */
  void add(double[] a, double[] b, int start, int count, WideVector sums) {
    int lags = sums.high.length;
    int fours = (count + 3) / 4;
    int lag = 0;
    if (lags > FEW_LAGS) {
      splitLater(a, start, fours);
    }
    for (; lags - lag > FEW_LAGS; lag += LAGS_PER_ROUND) {
      splitEarlier(b, start - lag, fours);
      for (int channel = 0; channel < CHANNELS; channel++) {
        int first = channel * WIDTH + LEAD;
        Kernels.eightLags(later, earlier, first, first + fours, products, 8 * channel);
      }
      for (int k = 0; k < Math.min(LAGS_PER_ROUND, lags - lag); k++) {
        add(joined(k), sums, lag + k);
      }
    }
    for (; lag < lags; lag += 8) {
      System.arraycopy(a, start, later, LEAD, count);
      System.arraycopy(b, start - lag - LEAD, earlier, 0, LEAD + count);
      Kernels.eightLags(later, earlier, LEAD, LEAD + count, products, 0);
      for (int k = 0; k < Math.min(8, lags - lag); k++) {
        add(products[k], sums, lag + k);
      }
    }
  }

  private void add(double product, WideVector sums, int lag) {
    sums.load(lag, sum).add(product, 0);
    sums.store(lag, sum);
  }

  private void splitLater(double[] a, int start, int fours) {
    double[] into = later;
    for (int four = 0; four < fours; four++) {
      int at = start + 4 * four;
      double first = a[at];
      double second = a[at + 1];
      double third = a[at + 2];
      double fourth = a[at + 3];
      putValues(first + third, second + fourth, into, LEAD + four);
      putValues(third, fourth, into, LEAD + four + 3 * WIDTH);
      putValues(first, second, into, LEAD + four + 6 * WIDTH);
    }
  }

  private static void putValues(double u, double v, double[] into, int at) {
    into[at] = u + v;
    into[at + WIDTH] = v;
    into[at + 2 * WIDTH] = u;
  }

  private void splitEarlier(double[] b, int start, int fours) {
    double[] into = earlier;
    int first = start - 4 * LEAD;
    for (int four = 0; four < LEAD + fours; four++) {
      int at = first + 4 * four;
      double before = b[at - 1];
      double level = b[at];
      double after = b[at + 1];
      double rise = after - before;
      putLags(before, level, after, into, four);
      putLags(rise, b[at + 2] - level, b[at + 3] - after, into, four + 3 * WIDTH);
      putLags(b[at - 3] - before, b[at - 2] - level, -rise, into, four + 6 * WIDTH);
    }
  }

  private static void putLags(double before, double level, double after, double[] into, int at) {
    into[at] = level;
    into[at + WIDTH] = after - level;
    into[at + 2 * WIDTH] = before - level;
  }

  /** The product at a lag of the round, from the four channels that hold its parts. */
  private double joined(int lag) {
    int shared = lag / 4;
    int own = shared + 8 * 3 * (1 + lag / 2 % 2);
    int rest = 8 * (1 + lag % 2);
    return (products[shared] + products[shared + rest]) + (products[own] + products[own + rest]);
  }
}
