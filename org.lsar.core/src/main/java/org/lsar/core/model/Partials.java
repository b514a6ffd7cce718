package org.lsar.core.model;

import java.util.OptionalInt;

/** Partial autocorrelations for the lags 1..P, with the band around 0 of each. Immutable. */
public final class Partials {
  private final double[] values;
  private final double[] bands;
  private final OptionalInt exactOrder;

  /** Takes the values and the half-widths of their bands, both from lag 1. */
  public Partials(double[] values, double[] bands) {
    this(values, bands, OptionalInt.empty());
  }

  private Partials(double[] values, double[] bands, OptionalInt exactOrder) {
    if (values.length != bands.length) {
      throw new IllegalArgumentException("Each partial autocorrelation needs one band.");
    }
    this.values = values.clone();
    this.bands = bands.clone();
    this.exactOrder = exactOrder;
  }

  /** These values, for a series that the given order fits with no error. */
  public Partials withExactOrder(int order) {
    return new Partials(values, bands, OptionalInt.of(order));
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

  /** The order that fits exactly, or else the largest lag outside its band, or else 0. */
  public int suggestedOrder() {
    if (exactOrder.isPresent()) {
      return exactOrder.getAsInt();
    }
    int order = values.length;
    while (order > 0 && Math.abs(values[order - 1]) <= bands[order - 1]) {
      order--;
    }
    return order;
  }
}
