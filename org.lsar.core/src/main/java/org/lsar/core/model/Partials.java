package org.lsar.core.model;

/** Partial autocorrelations for the lags 1..P, with the band around 0 of each. Immutable. */
public final class Partials {
  private final double[] values;
  private final double[] bands;

  /** Takes the values and the half-widths of their bands, both from lag 1. */
  public Partials(double[] values, double[] bands) {
    if (values.length != bands.length) {
      throw new IllegalArgumentException("Each partial autocorrelation needs one band.");
    }
    this.values = values.clone();
    this.bands = bands.clone();
  }

  /** The largest lag, P. */
  public int maxLag() {
    return values.length;
  }

  /** The partial autocorrelations, from lag 1. */
  public double[] values() {
    return values.clone();
  }

  /** The half-widths of the bands, from lag 1. */
  public double[] bands() {
    return bands.clone();
  }

  /** The largest lag whose value lies outside its band, or 0 if there is none. */
  public int suggestedOrder() {
    int order = values.length;
    while (order > 0 && Math.abs(values[order - 1]) <= bands[order - 1]) {
      order--;
    }
    return order;
  }
}
