package org.lsar.benchmarks.speed;

import java.util.concurrent.TimeUnit;
import org.lsar.core.Monitor;
import org.lsar.core.ar.Ar;
import org.lsar.core.ar.ArFit;
import org.lsar.core.series.Series;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The exact fit of all orders up to 200 beside the Yule-Walker fit of JDemetra+, under JMH. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(
    value = 2,
    jvmArgs = {"-Xmx2g", "-XX:+UseG1GC"})
public class ExactFitBenchmark {
  @Param("2000000")
  public int rows;

  private double[] values;

  /** Simulates the series, and refuses to time methods whose answers differ. */
  @Setup
  public void simulate() {
    Data data = Races.LONG.withRows(rows);
    values = data.generate();
    Agreement agreement = Agreement.yuleWalker(data);
    double result = agreement.compare(exact().model().ar(), levinson(), values);
    if (!agreement.holds(result)) {
      throw new IllegalStateException("The answers differ by " + result);
    }
  }

  /** Ours, on two threads. */
  @Benchmark
  public ArFit exact() {
    return Ar.withMaxOrder(Races.LONG.order()).fit(Series.of(values), Monitor.NONE.withThreads(2));
  }

  /** Theirs, which has one thread. */
  @Benchmark
  public double[] levinson() {
    return JavaPeers.levinson(values, Races.LONG.order());
  }
}
