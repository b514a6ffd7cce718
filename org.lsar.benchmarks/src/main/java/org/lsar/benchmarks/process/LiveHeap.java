package org.lsar.benchmarks.process;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import org.lsar.core.Monitor;

/**
 * Measures what a job keeps alive: the heap in use after a full collection, at every twentieth of
 * its progress. Garbage does not count, and neither does a peak between two samples.
 */
public final class LiveHeap implements Monitor {
  private static final double STEP = 0.05;
  private static final double MEGABYTE = 1 << 20;

  private final long before = collect();
  private long peak = before;
  private double nextSample;

  @Override
  public boolean isCancelled() {
    return false;
  }

  @Override
  public int threads() {
    return 2;
  }

  @Override
  public synchronized void progress(double fraction) {
    if (fraction >= nextSample) {
      nextSample = Math.min(1, fraction + STEP);
      peak = Math.max(peak, collect());
    }
  }

  /** The largest sample, less the heap in use when this monitor was made. */
  public synchronized double addedMegabytes() {
    return (peak - before) / MEGABYTE;
  }

  /** Asks the pools, since other threads allocate again as soon as the collection ends. */
  private static long collect() {
    System.gc();
    return ManagementFactory.getMemoryPoolMXBeans().stream()
        .filter(pool -> pool.getType() == MemoryType.HEAP)
        .mapToLong(pool -> pool.getCollectionUsage().getUsed())
        .sum();
  }
}
