package org.lsar.benchmarks.speed;

import java.io.IOException;
import java.lang.ref.Reference;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.lsar.benchmarks.process.LiveHeap;

/** Measures the heap that one of our jobs needs beyond its input. */
final class HeapProbe {
  private HeapProbe() {}

  /** Takes {@code JOB ORDER INPUT}, and prints megabytes. */
  public static void main(String[] args) throws IOException {
    Work work =
        OurJobs.prepare(args[0], DoubleFile.read(Path.of(args[2])), Integer.parseInt(args[1]));
    LiveHeap heap = new LiveHeap();
    Supplier<double[]> result = work.run(heap);
    try {
      heap.progress(1);
    } finally {
      Reference.reachabilityFence(List.of(work, result));
    }
    System.out.println(heap.addedMegabytes());
  }
}
