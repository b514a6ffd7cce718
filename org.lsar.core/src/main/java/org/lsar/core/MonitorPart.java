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
}
