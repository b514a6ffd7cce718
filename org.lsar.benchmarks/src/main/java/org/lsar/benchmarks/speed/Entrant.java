package org.lsar.benchmarks.speed;

/**
 * A job of one host, on some data.
 *
 * @param job its name in {@link OurJobs}, {@link JavaPeers}, peers.py or peers.R
 */
record Entrant(String label, Host host, String job, Data data) {
  /** The one job that starts from a CSV file and is timed as a whole process. */
  static final String FORECAST = "forecast";

  static Entrant ours(String job, Data data) {
    return new Entrant("ours", Host.OURS, job, data);
  }

  Entrant on(Data newData) {
    return new Entrant(label, host, job, newData);
  }
}
