package org.lsar.core.anomaly;

/**
 * One unusual stretch of a series. Rows count from 0.
 *
 * @param first its first row; if judged from the past only, the row of the alarm
 * @param last its last row
 * @param peak the row furthest from what was expected; if judged from the past only, the alarm's
 * @param severity how far it lies beyond the usual, in standard deviations of normal noise
 */
public record Anomaly(long first, long last, long peak, Kind kind, double severity) {
  /** What is unusual. */
  public enum Kind {
    SPIKE("spike"),
    DIP("dip"),
    SHIFT("shift"),
    SHAPE("unusual shape"),
    NOISE("more noise"),
    STUCK("stuck value");

    private final String label;

    Kind(String label) {
      this.label = label;
    }

    /** Its name in plain words. */
    public String label() {
      return label;
    }
  }
}
