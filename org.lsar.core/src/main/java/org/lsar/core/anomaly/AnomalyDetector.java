package org.lsar.core.anomaly;

import org.lsar.core.Monitor;
import org.lsar.core.series.Series;

/** Finds the anomalies of a series, with no period, window or threshold to choose. Immutable. */
public final class AnomalyDetector {
  private final boolean pastOnly;
  private final double falseEvents;

  private AnomalyDetector(boolean pastOnly, double falseEvents) {
    this.pastOnly = pastOnly;
    this.falseEvents = falseEvents;
  }

  /** Judges each row by the whole series, and allows a false event in one series of fifty. */
  public static AnomalyDetector withDefaults() {
    return new AnomalyDetector(false, 0.02);
  }

  /** Sets whether each row is judged by earlier rows alone, so that no alarm ever changes. */
  public AnomalyDetector withPastOnly(boolean only) {
    return new AnomalyDetector(only, falseEvents);
  }

  /** Sets the number of events to expect, above 0, in a series that has no anomaly. */
  public AnomalyDetector withFalseEvents(double perSeries) {
    return new AnomalyDetector(pastOnly, perSeries);
  }

  /**
   * Finds the anomalies. It passes over missing values.
   *
   * @throws org.lsar.core.BadInputException with the reason, if the series cannot be judged
   */
  public Anomalies detect(Series series, Monitor monitor) {
    throw new UnsupportedOperationException();
  }
}
