package org.lsar.core.backtest;

/** How far forecasts were from the values. A measure of no forecasts is NaN. Immutable. */
public final class Errors {
  /** The errors of no forecasts. */
  public static final Errors NONE = new Errors(0, 0, 0, 0, 0, 0, 0, new Volumes(0, 0, 0, 0));

  /**
   * The sums of the values, of their magnitudes, of the mean forecasts and of the quantile losses.
   */
  private record Volumes(double actual, double magnitude, double forecast, double loss) {
    Volumes plus(Volumes other) {
      return new Volumes(
          actual + other.actual,
          magnitude + other.magnitude,
          forecast + other.forecast,
          loss + other.loss);
    }

    double shareOfMagnitude(double sum) {
      return magnitude > 0 ? sum / magnitude : Double.NaN;
    }
  }

  private final long count;
  private final long scaledCount;
  private final double absolute;
  private final double scaled;
  private final double relative;
  private final double length;
  private final long covered;
  private final Volumes volumes;

  private Errors(
      long count,
      long scaledCount,
      double absolute,
      double scaled,
      double relative,
      double length,
      long covered,
      Volumes volumes) {
    this.count = count;
    this.scaledCount = scaledCount;
    this.absolute = absolute;
    this.scaled = scaled;
    this.relative = relative;
    this.length = length;
    this.covered = covered;
    this.volumes = volumes;
  }

  /** The error of one forecast, where {@code scale} is the denominator of the MASE. */
  static Errors of(
      double value, double mean, double median, boolean covered, double scale, double loss) {
    if (Double.isNaN(value)) {
      return NONE;
    }
    double miss = Math.abs(value - median);
    return new Errors(
        1,
        scale > 0 ? 1 : 0,
        miss,
        scale > 0 ? miss / scale : 0,
        miss == 0 ? 0 : 200 * miss / (Math.abs(value) + Math.abs(median)),
        Math.abs(value - mean),
        covered ? 1 : 0,
        new Volumes(value, Math.abs(value), mean, loss));
  }

  /** The errors of these forecasts and of others together. */
  public Errors plus(Errors other) {
    return new Errors(
        count + other.count,
        scaledCount + other.scaledCount,
        absolute + other.absolute,
        scaled + other.scaled,
        relative + other.relative,
        Math.hypot(length, other.length),
        covered + other.covered,
        volumes.plus(other.volumes));
  }

  /** The number of forecasts whose value is known. */
  public long count() {
    return count;
  }

  /** The mean absolute error of the median. */
  public double mae() {
    return absolute / count;
  }

  /**
   * The mean absolute error of the median, each divided by the mean absolute seasonal naive error
   * of the rows before its origin (Hyndman and Koehler 2006). Origins at which that is 0 are left
   * out.
   */
  public double mase() {
    return scaled / scaledCount;
  }

  /**
   * The mean of 200 |y − f| / (|y| + |f|) for the median f, from 0 to 200. A forecast of 0 for 0
   * counts as 0.
   */
  public double smape() {
    return relative / count;
  }

  /** The root of the mean squared error of the mean. */
  public double rmse() {
    return length / Math.sqrt((double) count);
  }

  /** The share of the values that lay within their intervals. */
  public double coverage() {
    return (double) covered / count;
  }

  /** The sum of the median's absolute errors over that of the absolute values; NaN if all are 0. */
  public double wape() {
    return volumes.shareOfMagnitude(absolute);
  }

  /**
   * The sum of the mean forecasts over that of the values, so 1.05 is 5% too much. It is NaN if the
   * values are all 0, or if positive and negative ones cancel half of their magnitude or more.
   */
  public double bias() {
    return 2 * Math.abs(volumes.actual) > volumes.magnitude
        ? volumes.forecast / volumes.actual
        : Double.NaN;
  }

  /**
   * The weighted quantile loss: twice the pinball loss as a mean over the nine deciles, summed and
   * divided by the sum of the absolute values. It is NaN if all are 0, and without {@link
   * Backtest#withQuantileLoss}.
   */
  public double quantileLoss() {
    return volumes.shareOfMagnitude(volumes.loss);
  }
}
