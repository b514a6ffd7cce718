package org.lsar.core.job;

import org.lsar.core.anomaly.AnomalyDetector;

/** The named options of the search for anomalies. */
public enum AnomalyOption {
  PAST_ONLY,
  FALSE_EVENTS,
  LATEST_ROWS;

  /** The job that the options ask for. */
  public static AnomalyJob job(Options args) {
    AnomalyDetector detector = AnomalyDetector.withDefaults().withPastOnly(args.has(PAST_ONLY));
    return new AnomalyJob(
        args.has(FALSE_EVENTS) ? detector.withFalseEvents(args.number(FALSE_EVENTS)) : detector,
        args.integer(LATEST_ROWS, 1));
  }
}
