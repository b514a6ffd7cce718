package org.lsar.core;

/** A slice of another monitor's progress. An empty slice reports nothing. */
record MonitorPart(Monitor whole, double from, double to, int threads) implements Monitor {
  @Override
  public boolean isCancelled() {
    return whole.isCancelled();
  }

  @Override
  public void progress(double fraction) {
    if (to > from) {
      whole.progress(from + (to - from) * fraction);
    }
  }

  /** A part of a part refers to the whole, so that no call passes through a chain of them. */
  @Override
  public Monitor part(double start, double end) {
    double length = to - from;
    return length > 0
        ? new MonitorPart(whole, from + length * start, from + length * end, threads)
        : this;
  }

  @Override
  public Monitor withThreads(int count) {
    return count == threads ? this : whole.withThreads(count).part(from, to);
  }
}
