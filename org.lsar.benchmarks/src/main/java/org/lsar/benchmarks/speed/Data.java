package org.lsar.benchmarks.speed;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.lsar.core.simulate.RandomCoefficients;
import org.lsar.core.simulate.Simulator;

/**
 * A seeded series with mean 0, and the order that the jobs on it are given.
 *
 * @param order the largest order P; for ARMA both p and q
 */
record Data(Shape shape, int rows, int order) {
  static final int GROUP_LENGTH = 1000;
  private static final int TRUE_ORDER = 200;
  private static final int QUICK_DIVISOR = 20;

  enum Shape {
    /** AR(200). */
    AR,
    /** ARMA of the given order on both sides. */
    ARMA,
    /** AMAR with the scales 1, 20 and the given order. */
    MULTISCALE,
    /** Stretches of {@link Data#GROUP_LENGTH} values, each from its own AR(1) to AR(5). */
    GROUPS
  }

  Data withRows(int newRows) {
    return new Data(shape, newRows, order);
  }

  Data shortenedIf(boolean quick) {
    return quick ? withRows(rows / QUICK_DIVISOR) : this;
  }

  double[] generate() {
    double[] values =
        switch (shape) {
          case AR -> Simulator.ar(RandomCoefficients.ar(TRUE_ORDER, 1)).generate(rows);
          case ARMA ->
              Simulator.arma(RandomCoefficients.ar(order, 1), RandomCoefficients.ma(order, 1))
                  .generate(rows);
          case MULTISCALE ->
              Simulator.multiscale(new int[] {1, 20, order}, new double[] {0.3, -0.6, 0.9})
                  .generate(rows);
          case GROUPS ->
              IntStream.range(0, rows / GROUP_LENGTH)
                  .boxed()
                  .flatMapToDouble(Data::group)
                  .toArray();
        };
    double mean = Arrays.stream(values).average().orElseThrow();
    Arrays.setAll(values, row -> values[row] - mean);
    return values;
  }

  private static DoubleStream group(int index) {
    Simulator simulator = Simulator.ar(RandomCoefficients.ar(1 + index % 5, index));
    return Arrays.stream(simulator.withSeed(index).generate(GROUP_LENGTH));
  }
}
