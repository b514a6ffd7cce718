package org.lsar.core.amvar;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.lsar.core.Monitor;
import org.lsar.core.amar.Amar;
import org.lsar.core.model.Forecast;
import org.lsar.core.series.Series;

/** Simulated columns, and fits of them. */
final class Tables {
  static final int[] SCALES = {1, 6};
  static final double[][][] ALPHA = {{{0.4, 0.2}, {0, 0.3}}, {{0.3, 0}, {-0.2, 0.5}}};

  private Tables() {}

  /** Two columns of the model above, whose errors have correlation 0.6. */
  static double[][] coupled(int length, long seed) {
    int burnIn = 300;
    Random random = new Random(seed);
    double[][] columns = new double[2][burnIn + length];
    for (int t = SCALES[1]; t < burnIn + length; t++) {
      columns[0][t] = random.nextGaussian();
      columns[1][t] = 0.6 * columns[0][t] + 0.8 * random.nextGaussian();
      for (int k = 0; k < 2; k++) {
        for (int source = 0; source < 2; source++) {
          double sum = 0;
          for (int lag = 1; lag <= SCALES[k]; lag++) {
            sum += columns[source][t - lag];
          }
          columns[0][t] += ALPHA[k][0][source] * sum / SCALES[k];
          columns[1][t] += ALPHA[k][1][source] * sum / SCALES[k];
        }
      }
    }
    return rows(columns, burnIn, burnIn + length);
  }

  static double[][] rows(double[][] columns, int from, int to) {
    return Arrays.stream(columns)
        .map(column -> Arrays.copyOfRange(column, from, to))
        .toArray(double[][]::new);
  }

  static double[] row(double[][] columns, int index) {
    return Arrays.stream(columns).mapToDouble(column -> column[index]).toArray();
  }

  static double[] map(double[] column, DoubleUnaryOperator function) {
    return Arrays.stream(column).map(function).toArray();
  }

  static List<Series> series(UnaryOperator<Series> prepare, double[]... columns) {
    return Arrays.stream(columns).map(column -> prepare.apply(Series.of(column))).toList();
  }

  /** The names a, b, c and so on. */
  static List<String> names(int count) {
    return IntStream.range(0, count).mapToObj(i -> Character.toString('a' + i)).toList();
  }

  static AmvarFit fit(Amar amar, List<Series> columns) {
    return Amvar.of(amar).fit(names(columns.size()), columns, Monitor.NONE);
  }

  static AmvarFit fit(Amar amar, double[]... columns) {
    return fit(amar, series(UnaryOperator.identity(), columns));
  }

  static AmvarFit fit(double[]... columns) {
    return fit(Amar.withDefaultOrders(), columns);
  }

  static double[] flat(double[][] matrix) {
    return Arrays.stream(matrix).flatMapToDouble(Arrays::stream).toArray();
  }

  static double[] flat(double[][][] matrices) {
    return flat(Arrays.stream(matrices).map(Tables::flat).toArray(double[][]::new));
  }

  /** All numbers of a forecast, for comparisons. */
  static double[] flat(Forecast forecast) {
    return flat(new double[][] {forecast.mean(), forecast.lower(), forecast.upper()});
  }
}
