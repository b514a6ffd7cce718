package org.lsar.benchmarks.size;

import java.util.function.Function;
import org.lsar.core.Monitor;
import org.lsar.core.job.rows.Spool;

/**
 * A job on simulated data, and the heap in which it must succeed.
 *
 * @param job makes its input in the spool, and returns the work that is measured
 * @param expected what the work must return
 */
record Trial(String name, String title, long rows, int heapMegabytes, Job job, String expected) {
  interface Job {
    Function<Monitor, String> prepare(Spool spool, long rows);
  }
}
