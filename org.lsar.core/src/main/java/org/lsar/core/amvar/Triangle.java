package org.lsar.core.amvar;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.lsar.core.Monitor;
import org.lsar.core.engine.Kernels;

/**
 * The R of a QR decomposition that takes its rows in blocks, by Householder reflections. Column j
 * is variable j in orthonormal coordinates.
 */
final class Triangle {
  /** Variables are near 1, so a smaller sum of squares is rounding, and close to underflow. */
  private static final double VANISHING = 1e-200;

  private final double[][] columns;

  Triangle(int size) {
    columns = new double[size][];
    Arrays.setAll(columns, j -> new double[j + 1]);
  }

  int size() {
    return columns.length;
  }

  /** The j + 1 coordinates of variable j. It is not a copy. */
  double[] column(int j) {
    return columns[j];
  }

  double length(int j) {
    return Math.sqrt(product(j, j, 0));
  }

  /** The inner product of two variables, after the first {@code removed} are regressed out. */
  double product(int one, int other, int removed) {
    return Kernels.dot(
        columns[one], removed, columns[other], removed, Math.min(one, other) + 1 - removed);
  }

  boolean isDependent(int j) {
    return columns[j][j] == 0;
  }

  /**
   * Places the next variable, given its inner products with those up to it: a step of Cholesky's
   * method.
   *
   * @return whether it is independent of them
   */
  boolean setFromProducts(int j, double[] products) {
    double[] column = columns[j];
    for (int i = 0; i < j; i++) {
      column[i] = (products[i] - Kernels.dot(column, 0, columns[i], 0, i)) / columns[i][i];
    }
    column[j] = Math.sqrt(products[j] - Kernels.dot(column, 0, column, 0, j));
    return column[j] > 0;
  }

  /** Adds rows, which are given by variable and are overwritten. */
  void add(double[][] block, int rows, Monitor monitor) {
    add(block, rows, j -> 0, monitor);
  }

  /** Adds the rows behind another triangle. */
  void add(Triangle other, Monitor monitor) {
    add(other.padded(IntStream.range(0, size()).toArray()), size(), monitor);
  }

  private void add(double[][] block, int rows, IntToDoubleFunction negligible, Monitor monitor) {
    for (int j = 0; j < columns.length; j++) {
      monitor.checkCancelled();
      double[] below = block[j];
      double square = Kernels.dot(below, 0, below, 0, rows);
      if (square > VANISHING && Math.sqrt(square) > negligible.applyAsDouble(j)) {
        double top = columns[j][j];
        double pivot = -Math.copySign(Math.sqrt(top * top + square), top);
        double head = top - pivot;
        columns[j][j] = pivot;
        for (int k = j + 1; k < columns.length; k++) {
          double product = head * columns[k][j] + Kernels.dot(below, 0, block[k], 0, rows);
          double factor = product / (pivot * head);
          columns[k][j] += factor * head;
          Kernels.addScaled(block[k], factor, below, rows);
        }
      }
    }
  }

  /**
   * The triangle of some variables. One that adds no more than a negligible length to those before
   * it is dependent, and takes no part in explaining later ones.
   *
   * @param negligible that length, by the variable's index in this triangle
   */
  Triangle select(int[] variables, IntToDoubleFunction negligible, Monitor monitor) {
    double[] lengths = Arrays.stream(variables).mapToDouble(negligible).toArray();
    Triangle selected = new Triangle(variables.length);
    selected.add(padded(variables), size(), j -> lengths[j], monitor);
    return selected;
  }

  private double[][] padded(int[] variables) {
    return Arrays.stream(variables)
        .mapToObj(j -> Arrays.copyOf(columns[j], size()))
        .toArray(double[][]::new);
  }

  /** Overwrites b with R⁻¹ b, for the leading block of b's size. Dependent variables get 0. */
  double[] solve(double[] b) {
    for (int j = b.length - 1; j >= 0; j--) {
      b[j] = isDependent(j) ? 0 : b[j] / columns[j][j];
      Kernels.addScaled(b, -b[j], columns[j], j);
    }
    return b;
  }

  /** The diagonal of (X′X)⁻¹ for the first variables; 0 for a dependent one. */
  double[] inverseDiagonal(int count, Monitor monitor) {
    double[] diagonal = new double[count];
    for (int j = 0; j < count; j++) {
      monitor.checkCancelled();
      double[] unit = new double[j + 1];
      unit[j] = 1;
      double[] inverse = solve(unit);
      Arrays.setAll(inverse, i -> inverse[i] * inverse[i]);
      Kernels.addScaled(diagonal, 1, inverse, inverse.length);
    }
    return diagonal;
  }
}
