package org.lsar.benchmarks.speed;

import java.util.function.Function;
import java.util.function.Supplier;
import org.lsar.core.Monitor;

/** What is timed. Its input is ready, and its answer is extracted after the clock has stopped. */
@FunctionalInterface
interface Work {
  Supplier<double[]> run(Monitor monitor);

  static <T> Work of(Function<Monitor, T> timed, Function<T, double[]> answer) {
    return monitor -> {
      T result = timed.apply(monitor);
      return () -> answer.apply(result);
    };
  }
}
