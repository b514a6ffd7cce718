package org.lsar.core.auto.format2;

/** The weighted mean of forecasts of one step. A forecast with a NaN in it is passed over. */
final class Blend {
  private double weights;
  private double mean = Double.NaN;
  private double squares;
  private double below;
  private double above;

  void add(double weight, double lower, double forecast, double upper) {
    if (!Double.isNaN(lower + upper)) {
      double before = weights == 0 ? forecast : mean;
      weights += weight;
      mean = before + weight / weights * (forecast - before);
      squares += weight * (forecast - before) * (forecast - mean);
      below += weight * (forecast - lower);
      above += weight * (upper - forecast);
    }
  }

  void add(double weight, double forecast) {
    add(weight, forecast, forecast, forecast);
  }

  double mean() {
    return mean;
  }

  /** The variance among the forecasts. */
  double variance() {
    return Math.max(0, squares / weights);
  }

  /** The mean distance of the lower bounds. */
  double below() {
    return below / weights;
  }

  /** The mean distance of the upper bounds. */
  double above() {
    return above / weights;
  }
}
