package org.lsar.core.internal.lag;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lsar.core.internal.linalg.Cholesky;
import org.lsar.core.internal.linalg.Kernels;
import org.lsar.core.series.Values;

/**
 * The Cholesky factor of an unbroken stretch's Gram matrix in O(P²), without the matrix: the
 * generalised Schur algorithm (Kailath and Sayed 1995).
 *
 * <p>The matrix less its own shift down the diagonal is u u′ + h h′ − v v′ − t t′, where u and v
 * hold its first column, h the head of the stretch and t its tail. Each step rotates these four
 * until only u has a first entry. Then u is the next column of the factor, and is shifted down.
 */
final class SchurFactor {
  /** The squares of smaller entries are too coarse to make a rotation from. */
  private static final double NEGLIGIBLE = 1e-100;

  /**
   * On sharp spectral peaks, so many lags add about the rounding error of a plain Cholesky factor.
   */
  private static final double LAGS_PER_ROUNDING = 20;

  /** A factor is a third of what the fit of a short series allocates. */
  private static final ThreadLocal<double @Nullable [][]> SPARE = new ThreadLocal<>();

  private static final int LARGEST_SPARE = 256;

  private final int order;

  /** Entry 0 belongs to the row of the current pivot, so that it needs no shifting. */
  private final double[] u;

  private final double[] v;
  private final double[] head;
  private final double[] tail;

  /** The last row holds the target's products with the lags, less what earlier columns explain. */
  private final double[][] factor;

  private SchurFactor(double[] head, double[] tail) {
    order = head.length;
    this.head = head;
    this.tail = tail;
    u = new double[order];
    v = new double[order];
    factor = triangle(order + 1);
  }

  private static double[][] triangle(int size) {
    double[][] rows = SPARE.get();
    if (rows != null && rows.length == size) {
      SPARE.set(null);
      return rows;
    }
    rows = new double[size][];
    for (int row = 0; row < size; row++) {
      rows[row] = new double[row + 1];
    }
    return rows;
  }

  /** Lets this thread's next factor overwrite one that nobody will read again. */
  static void recycle(double[][] factor) {
    SPARE.set(factor.length <= LARGEST_SPARE ? factor : null);
  }

  /**
   * The factor for the lags 1..P and then lag 0, or empty if it cannot be trusted.
   *
   * @param products of the stretch, up to at least lag P
   */
  static Optional<double[][]> of(Values stretch, double[] products, int order) {
    SchurFactor schur =
        new SchurFactor(
            Kernels.reversed(stretch.copy(0, order), order),
            Kernels.reversed(stretch.copy(stretch.size() - order, order), order));
    schur.start(products);
    for (int column = 1; column < order; column++) {
      schur.step(column);
    }
    double[] target = schur.factor[order];
    target[order] = Math.sqrt(target[order] - Kernels.dot(target, 0, target, 0, order));
    return Cholesky.ifTrusted(schur.factor, products[0] * (1 + order / LAGS_PER_ROUNDING));
  }

  private void start(double[] products) {
    double[] target = factor[order];
    for (int lag = 0; lag <= order; lag++) {
      // The first P values are no targets, so their pairs leave the sums.
      double withTarget = products[lag] - Kernels.dot(head, 0, head, lag, order - lag);
      target[lag == 0 ? order : lag - 1] = withTarget;
      if (lag < order) {
        u[lag] = withTarget + (head[lag] * head[0] - tail[lag] * tail[0]);
      }
    }
    double inverse = order == 0 ? 0 : 1 / Math.sqrt(u[0]);
    for (int row = 0; row < order; row++) {
      u[row] *= inverse;
      v[row] = u[row];
      factor[row][0] = u[row];
      target[row] = row == 0 ? target[0] * inverse : target[row] - u[row] * target[0];
    }
  }

  /** A matrix that is not positive definite gives a pivot of 0 or NaN. */
  private void step(int column) {
    double gained = Math.sqrt(u[0] * u[0] + head[column] * head[column]);
    double lost = Math.sqrt(v[column] * v[column] + tail[column] * tail[column]);
    double byGained = 1 / gained;
    double gainCos = u[0] * byGained;
    double gainSin = head[column] * byGained;
    double lossCos = lost < NEGLIGIBLE ? 1 : v[column] / lost;
    double lossSin = lost < NEGLIGIBLE ? 0 : tail[column] / lost;
    double pivot = Math.sqrt((gained - lost) * (gained + lost));
    double byPivot = 1 / pivot;
    double sin = lost * byGained;
    double cos = pivot * byGained;
    double byCos = gained * byPivot;
    double[] target = factor[order];
    double explained = target[column] * byPivot;
    target[column] = explained;
    factor[column][column] = pivot;
    u[0] = pivot;
    for (int row = column + 1; row < order; row++) {
      double before = u[row - column];
      double gain = gainCos * before + gainSin * head[row];
      double loss = lossCos * v[row] + lossSin * tail[row];
      head[row] = gainCos * head[row] - gainSin * before;
      tail[row] = lossCos * tail[row] - lossSin * v[row];
      // The hyperbolic rotation is stable only in this mixed form, which reuses its first result.
      double entry = (gain - sin * loss) * byCos;
      v[row] = cos * loss - sin * entry;
      u[row - column] = entry;
      factor[row][column] = entry;
      target[row] -= entry * explained;
    }
  }
}
