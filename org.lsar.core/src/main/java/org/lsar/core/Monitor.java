package org.lsar.core;

import java.util.concurrent.CancellationException;

/**
 * The caller's hold on long work: it hears of progress, can cancel, and grants threads. Any thread
 * may call it. No result depends on the number of threads.
 */
public interface Monitor {
  /** Never cancels, ignores progress and grants every processor. */
  Monitor NONE = () -> false;

  /** Whether the work should stop, which it does with a {@link CancellationException}. */
  boolean isCancelled();

  /** Hears the share of the work that is done, from 0 to 1. */
  default void progress(double fraction) {}

  /** How many threads the work may use, the caller's included. */
  default int threads() {
    return Runtime.getRuntime().availableProcessors();
  }

  /** Throws {@link CancellationException} if the work should stop. */
  default void checkCancelled() {
    if (isCancelled()) {
      throw new CancellationException("The computation was cancelled.");
    }
  }

  /** The monitor for a step that takes this one's progress from {@code from} to {@code to}. */
  default Monitor part(double from, double to) {
    return new MonitorPart(this, from, to, threads());
  }

  /** The monitor for a step that can be cancelled but reports no progress. */
  default Monitor silent() {
    return part(0, 0);
  }

  /** This monitor with another number of threads. */
  default Monitor withThreads(int threads) {
    if (threads < 1) {
      throw new BadInputException("The number of threads is " + threads + ". Use at least 1.");
    }
    return new MonitorPart(this, 0, 1, threads);
  }
}
