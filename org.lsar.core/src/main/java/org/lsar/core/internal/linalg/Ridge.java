package org.lsar.core.internal.linalg;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.lsar.core.Monitor;
import org.lsar.core.internal.runtime.Parallel;

/**
 * Least squares with a ridge penalty for each group of columns. The penalties are estimated from
 * the data by MacKay's evidence iteration, so a group that explains no more than noise would is
 * dropped, and a strong one is hardly shrunk.
 *
 * @param variances that of each coefficient, if the others were known
 * @param freedom the effective number of coefficients
 */
@SuppressWarnings("ArrayRecordComponent")
public record Ridge(double[] coefficients, double[] variances, double freedom) {
  private static final int ITERATIONS = 4;
  private static final int GRAIN = 4096;

  /** A group is dropped once less than this share of its coefficients is in effect. */
  private static final double NEGLIGIBLE = 0.1;

  /** The least penalty, as a share of the columns' sums of squares. */
  private static final double MIN_PENALTY = 1e-12;

  /** The lower triangle of the products of the columns of some rows, which have these weights. */
  public static double[][] gram(double[][] rows, double[] weights, Monitor monitor) {
    List<double[][]> parts =
        Parallel.mapRanges(
            monitor,
            weights.length,
            GRAIN,
            () -> (from, to) -> gram(rows, weights, (int) from, (int) to));
    double[][] gram = parts.get(0);
    parts.subList(1, parts.size()).forEach(part -> add(gram, part));
    return gram;
  }

  /** Adds the Gram matrix of further rows. */
  public static void add(double[][] gram, double[][] further) {
    for (int i = 0; i < gram.length; i++) {
      Kernels.addScaled(gram[i], 1, further[i], i + 1);
    }
  }

  /** Adds three rows to two rows of sums at a time, which is the most that the JIT vectorises. */
  private static double[][] gram(double[][] rows, double[] weights, int from, int to) {
    double[][] gram = new double[rows[0].length][];
    Arrays.setAll(gram, i -> new double[i + 1]);
    double[][] three = new double[3][];
    double[] own = new double[3];
    double[] none = {};
    for (int row = from; row < to; ) {
      for (int k = 0; k < three.length; k++, row++) {
        while (row < to && weights[row] == 0) {
          row++;
        }
        three[k] = rows[Math.min(row, to - 1)];
        own[k] = row < to ? weights[row] : 0;
      }
      for (int i = gram.length - 1; i >= 0; i -= 2) {
        addProducts(i > 0 ? gram[i - 1] : none, gram[i], own, three[0], three[1], three[2]);
      }
    }
    return gram;
  }

  private static void addProducts(
      double[] upper, double[] lower, double[] weights, double[] a, double[] b, double[] c) {
    int last = upper.length;
    int above = Math.max(0, last - 1);
    double upperA = weights[0] * a[above];
    double upperB = weights[1] * b[above];
    double upperC = weights[2] * c[above];
    double lowerA = weights[0] * a[last];
    double lowerB = weights[1] * b[last];
    double lowerC = weights[2] * c[last];
    for (int j = 0; j < upper.length; j++) {
      double x = a[j];
      double y = b[j];
      double z = c[j];
      upper[j] += upperA * x + upperB * y + upperC * z;
      lower[j] += lowerA * x + lowerB * y + lowerC * z;
    }
    lower[last] += lowerA * a[last] + lowerB * b[last] + lowerC * c[last];
  }

  /**
   * Fits the last column of a Gram matrix on the others.
   *
   * @param groups for each column, ascending from 0
   * @param trusts for each group, from 0 to 1; as it falls, a least penalty fades the group out
   * @param doubt the evidence that a group needs, in coefficients; at 0 all are merely shrunk
   */
  public static Ridge fit(
      double[][] gram, int[] groups, double[] trusts, double rows, double doubt, Monitor monitor) {
    int count = groups.length;
    double[] energy = new double[count == 0 ? 0 : groups[count - 1] + 1];
    int[] widths = new int[energy.length];
    for (int i = 0; i < count; i++) {
      widths[groups[i]]++;
      energy[groups[i]] = Math.max(energy[groups[i]], gram[i][i]);
    }
    double[] floors = new double[energy.length];
    Arrays.setAll(floors, g -> energy[g] * (MIN_PENALTY + Math.pow(1 / trusts[g] - 1, 2) / 4));
    double[] penalties = new double[energy.length];
    Arrays.setAll(penalties, g -> trusts[g] > 0 ? Math.max(floors[g], energy[g] / rows) : 0);
    double[] variances = new double[count];
    double[] coefficients = new double[count];
    double freedom = 0;
    for (int iteration = 0; iteration < ITERATIONS; iteration++) {
      int[] kept = Kernels.where(count, i -> penalties[groups[i]] > 0);
      double[][] factor = factor(gram, kept, i -> penalties[groups[i]], monitor);
      double[] solution = new double[kept.length];
      Arrays.setAll(solution, i -> gram[count][kept[i]]);
      Cholesky.solveLower(factor, solution);
      double rss = gram[count][count] - Kernels.dot(solution, 0, solution, 0, kept.length);
      Cholesky.solveUpper(factor, solution);
      double[] diagonal = inverseDiagonal(factor);
      double[] used = new double[energy.length];
      double[] squares = new double[energy.length];
      Arrays.fill(coefficients, 0);
      for (int i = 0; i < kept.length; i++) {
        int group = groups[kept[i]];
        coefficients[kept[i]] = solution[i];
        used[group] += 1 - penalties[group] * diagonal[i];
        squares[group] += solution[i] * solution[i];
        rss -= penalties[group] * solution[i] * solution[i];
      }
      freedom = Kernels.sum(used);
      double noise = Math.max(0, rss) / Math.max(1, rows - freedom);
      Arrays.setAll(
          variances, i -> coefficients[i] == 0 ? 0 : noise / (gram[i][i] + penalties[groups[i]]));
      for (int group = 0; group < energy.length; group++) {
        penalties[group] =
            used[group] < NEGLIGIBLE * widths[group] || squares[group] == 0
                ? 0
                : Math.max(floors[group], (used[group] + doubt) * noise / squares[group]);
      }
    }
    return new Ridge(coefficients, variances, freedom);
  }

  private static double[][] factor(
      double[][] gram, int[] kept, IntToDoubleFunction penalty, Monitor monitor) {
    double[][] matrix = new double[kept.length][];
    for (int i = 0; i < kept.length; i++) {
      double[] row = gram[kept[i]];
      matrix[i] = new double[i + 1];
      for (int j = 0; j <= i; j++) {
        matrix[i][j] = row[kept[j]];
      }
      matrix[i][i] += penalty.applyAsDouble(kept[i]);
    }
    Cholesky.factor(matrix, j -> 0, monitor);
    return matrix;
  }

  /** The squared lengths of the columns of L⁻¹, which are solved for four at a time. */
  private static double[] inverseDiagonal(double[][] factor) {
    int size = factor.length;
    double[] diagonal = new double[size + 3];
    double[] columns = new double[4 * size];
    for (int first = 0; first < size; first += 4) {
      for (int i = first; i < size; i++) {
        double[] row = factor[i];
        double a = i == first ? 1 : 0;
        double b = i == first + 1 ? 1 : 0;
        double c = i == first + 2 ? 1 : 0;
        double d = i == first + 3 ? 1 : 0;
        for (int k = first; k < i; k++) {
          a -= row[k] * columns[4 * k];
          b -= row[k] * columns[4 * k + 1];
          c -= row[k] * columns[4 * k + 2];
          d -= row[k] * columns[4 * k + 3];
        }
        double inverse = row[i] == 0 ? 0 : 1 / row[i];
        columns[4 * i] = a * inverse;
        columns[4 * i + 1] = b * inverse;
        columns[4 * i + 2] = c * inverse;
        columns[4 * i + 3] = d * inverse;
        for (int k = 0; k < 4; k++) {
          diagonal[first + k] += columns[4 * i + k] * columns[4 * i + k];
        }
      }
    }
    return diagonal;
  }

  /** The last number of each row less the fit. */
  public double[] residuals(double[][] rows) {
    int count = coefficients.length;
    double[] residuals = new double[rows.length];
    for (int i = 0; i < rows.length; i++) {
      residuals[i] = rows[i][count] - Kernels.dot(rows[i], 0, coefficients, 0, count);
    }
    return residuals;
  }
}
