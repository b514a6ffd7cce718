package org.lsar.benchmarks.speed;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.lsar.core.Monitor;

/** The Java counterpart of the peers' scripts: times one job in this process. */
final class Worker {
  private Worker() {}

  /**
   * Takes {@code HOST THREADS JOB ORDER INPUT ANSWER SECONDS}, writes the answer, and prints the
   * time of each run.
   */
  public static void main(String[] args) throws IOException {
    Monitor monitor = Monitor.NONE.withThreads(Integer.parseInt(args[1]));
    int order = Integer.parseInt(args[3]);
    double[] values = DoubleFile.read(Path.of(args[4]));
    Work work =
        Host.valueOf(args[0]) == Host.OURS
            ? OurJobs.prepare(args[2], values, order)
            : JavaPeers.prepare(args[2], values, order);
    List<Supplier<double[]>> latest = new ArrayList<>();
    double[] times =
        Timing.repeat(
            () -> {
              latest.clear();
              latest.add(work.run(monitor));
            },
            Double.parseDouble(args[6]));
    DoubleFile.write(Path.of(args[5]), latest.get(0).get());
    Arrays.stream(times).forEach(System.out::println);
  }
}
