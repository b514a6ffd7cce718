package org.lsar.core.regression;

import java.util.function.IntToDoubleFunction;
import org.lsar.core.Monitor;
import org.lsar.core.engine.Kernels;

/**
 * The factor R of a QR decomposition, to which rows are added by Householder reflections. It is as
 * stable as a QR of the whole matrix, in memory that does not grow with the rows.
 */
final class Triangle {
  /** Entries are about 1 at most, so a sum of squares below this is rounding, and may underflow. */
  private static final double NEGLIGIBLE = 1e-250;

  /** R by column. */
  private final double[][] columns;

  private final Monitor monitor;

  Triangle(int width, Monitor monitor) {
    this.columns = new double[width][width];
    this.monitor = monitor;
  }

  /** The factor of a matrix, given by column, whose rows are multiplied by {@code rowFactors}. */
  static Triangle of(double[][] matrix, IntToDoubleFunction rowFactors, Monitor monitor) {
    Triangle triangle = new Triangle(matrix.length, monitor);
    int rows = matrix[0].length;
    double[][] part = new double[matrix.length][Math.min(rows, Block.ROWS)];
    double[] factors = new double[part[0].length];
    for (int from = 0; from < rows; from += Block.ROWS) {
      int count = Math.min(Block.ROWS, rows - from);
      for (int row = 0; row < count; row++) {
        factors[row] = rowFactors.applyAsDouble(from + row);
      }
      for (int column = 0; column < matrix.length; column++) {
        for (int row = 0; row < count; row++) {
          part[column][row] = factors[row] * matrix[column][from + row];
        }
      }
      triangle.absorb(part, count);
      monitor.progress((double) (from + count) / rows);
    }
    return triangle;
  }

  /** Adds the first {@code count} rows of a matrix, which is given by column and is overwritten. */
  void absorb(double[][] rows, int count) {
    for (int pivot = 0; pivot < columns.length; pivot++) {
      monitor.checkCancelled();
      double[] reflector = rows[pivot];
      double below = Kernels.dot(reflector, 0, reflector, 0, count);
      if (below < NEGLIGIBLE) {
        continue;
      }
      double old = columns[pivot][pivot];
      double diagonal = -Math.copySign(Math.sqrt(old * old + below), old);
      double head = old - diagonal;
      columns[pivot][pivot] = diagonal;
      for (int column = pivot + 1; column < columns.length; column++) {
        double product =
            head * columns[column][pivot] + Kernels.dot(reflector, 0, rows[column], 0, count);
        double step = product / (head * diagonal);
        columns[column][pivot] += step * head;
        Kernels.addScaled(rows[column], step, reflector, count);
      }
    }
  }

  /** Adds the rows that went into another factor, which is overwritten. */
  void absorb(Triangle other) {
    absorb(other.columns, columns.length);
  }

  /** Takes away the direction that column {@code pivot} added, so later columns cannot use it. */
  void dropDirection(int pivot) {
    double[][] row = new double[columns.length][1];
    columns[pivot][pivot] = 0;
    for (int column = pivot + 1; column < columns.length; column++) {
      row[column][0] = columns[column][pivot];
      columns[column][pivot] = 0;
    }
    absorb(row, 1);
  }

  /** A column of R, not a copy. */
  double[] column(int index) {
    return columns[index];
  }

  /** The length of the rows {@code from..} of a column; from 0, that of the matrix's column. */
  double length(int column, int from) {
    return Math.sqrt(Kernels.dot(columns[column], from, columns[column], from, column + 1 - from));
  }
}
