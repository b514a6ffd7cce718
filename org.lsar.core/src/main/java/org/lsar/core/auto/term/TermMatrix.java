package org.lsar.core.auto.term;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.lsar.core.auto.calendar.Pace;
import org.lsar.core.auto.rows.Observations;
import org.lsar.core.internal.linalg.Kernels;
import org.lsar.core.internal.pattern.LevelFilter;
import org.lsar.core.internal.pattern.Statistics;

/**
 * The numbers of the regression. Each row holds the columns of the terms, a straight line that
 * keeps a trend out of them, and the value. Nobody may change the arrays.
 *
 * @param kept the index of each row in the series, ascending
 * @param columns the places in a row that are in use, ascending
 * @param groups for each of those but the value, the index of its term; the line's is the next
 */
@SuppressWarnings("ArrayRecordComponent")
record TermMatrix(int[] kept, double[][] rows, int[] columns, int[] groups) {
  /** More rows are thinned to about this many. */
  private static final int MAX_ROWS = 36_000;

  /** For the rows that have a value. */
  static TermMatrix of(Observations rows, Design design, List<Term> terms) {
    double[] values = rows.values();
    double share = (double) MAX_ROWS / Statistics.present(values);
    int[] kept =
        Kernels.where(
            values.length,
            row -> !Double.isNaN(values[row]) && Statistics.scattered(values.length - row) < share);
    int[] groups =
        IntStream.rangeClosed(0, terms.size())
            .flatMap(
                i -> IntStream.range(0, i < terms.size() ? terms.get(i).width() : 1).map(any -> i))
            .toArray();
    int[] starts =
        IntStream.range(0, groups.length)
            .filter(i -> i == 0 || groups[i] > groups[i - 1])
            .toArray();
    Term[] all = terms.toArray(Term[]::new);
    double[][] matrix = new double[kept.length][];
    Row row = new Row(design, rows.first(), Pace.NO_TIME);
    double[] cells = rows.newRow();
    for (int index = 0, i = 0; i < kept.length; index++) {
      row.advance(rows.row(index, cells), rows.times()[index]);
      if (index == kept[i]) {
        double[] numbers = new double[groups.length + 1];
        for (int term = 0; term < all.length; term++) {
          all[term].fill(row, numbers, starts[term]);
        }
        numbers[groups.length - 1] = (double) index / rows.size();
        numbers[groups.length] = cells[0];
        matrix[i++] = numbers;
      }
    }
    return new TermMatrix(kept, matrix, IntStream.rangeClosed(0, groups.length).toArray(), groups);
  }

  /**
   * For each term, what it would explain of some residuals, over what it would of noise: an F
   * ratio. Its columns are taken one by one, which suits harmonics.
   */
  double[] promise(LevelFilter filter, double[] residuals, double[] weights) {
    double[] errors = filter.errors(residuals);

    double[] products = new double[groups.length];
    double[] squares = new double[groups.length];
    filter.forEachRow(
        rows,
        columns,
        (filtered, row) -> {
          Kernels.addScaled(products, weights[row] * errors[row], filtered, products.length);
          Kernels.addSquares(squares, weights[row], filtered);
        });
    double left = 0;
    for (int row = 1; row < rows.length; row++) {
      left += weights[row] * errors[row] * errors[row];
    }
    double[] promise = new double[groups[groups.length - 1]];
    for (int i = 0; i < groups.length - 1; i++) {
      double explained = squares[i] > 0 ? products[i] * products[i] / squares[i] : 0;
      promise[groups[i]] += explained;
      left -= explained;
    }
    double noise = Math.max(0, left) / Math.max(1, Kernels.sum(weights) - groups.length);
    Arrays.setAll(promise, term -> promise[term] / noise / (start(term + 1) - start(term)));
    return promise;
  }

  /** The number of its rows that lie before an index of the series. */
  int before(int index) {
    return Statistics.firstFrom(kept, index);
  }

  /** So many of the first rows. */
  TermMatrix first(int count) {
    return new TermMatrix(Arrays.copyOf(kept, count), Arrays.copyOf(rows, count), columns, groups);
  }

  double[] values() {
    double[] values = new double[rows.length];
    Arrays.setAll(values, i -> rows[i][columns[groups.length]]);
    return values;
  }

  /** The sum of each row's columns times their coefficients. */
  double[] times(double[] coefficients) {
    double[] sums = new double[rows.length];
    for (int row = 0; row < rows.length; row++) {
      double[] numbers = rows[row];
      double sum = 0;
      for (int i = 0; i < coefficients.length; i++) {
        sum += coefficients[i] * numbers[columns[i]];
      }
      sums[row] = sum;
    }
    return sums;
  }

  /**
   * The one-step errors of each column, with a response in place of the value; 0 in the first row.
   */
  double[][] filtered(LevelFilter filter, double[] response) {
    double[] errors = filter.errors(response);
    double[][] filtered = new double[rows.length][];
    filtered[0] = new double[columns.length];
    filter.forEachRow(
        rows,
        columns,
        (numbers, row) -> {
          filtered[row] = numbers.clone();
          filtered[row][groups.length] = errors[row];
        });
    return filtered;
  }

  /** The number of columns that belong to the terms before one. */
  int start(int term) {
    int column = 0;
    while (groups[column] < term) {
      column++;
    }
    return column;
  }

  /** The same without the columns of some terms, given by their indices. */
  TermMatrix without(IntPredicate term) {
    int[] used =
        Kernels.where(columns.length, i -> i >= groups.length - 1 || !term.test(groups[i]));
    return new TermMatrix(
        kept,
        rows,
        Arrays.stream(used).map(i -> columns[i]).toArray(),
        Arrays.stream(used, 0, used.length - 1).map(i -> groups[i]).toArray());
  }
}
