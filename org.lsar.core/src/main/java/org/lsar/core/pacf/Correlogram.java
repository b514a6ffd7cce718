package org.lsar.core.pacf;

import java.util.List;
import org.lsar.core.model.Partials;

/** The autocorrelations and partial autocorrelations of a series. Immutable. */
public final class Correlogram {
  private final double[] acf;
  private final double[] acfBands;
  private final Partials partials;
  private final long observations;
  private final List<String> warnings;

  Correlogram(
      double[] acf,
      double[] acfBands,
      Partials partials,
      long observations,
      List<String> warnings) {
    this.acf = acf;
    this.acfBands = acfBands;
    this.partials = partials;
    this.observations = observations;
    this.warnings = List.copyOf(warnings);
  }

  /** The autocorrelations, from lag 0. A constant series has 1 and then zeros. */
  public double[] acf() {
    return acf.clone();
  }

  /**
   * The half-widths of their bands, from lag 0. Each uses Bartlett's variance for a series whose
   * autocorrelation ends before that lag.
   */
  public double[] acfBands() {
    return acfBands.clone();
  }

  /** The partial autocorrelations with their bands and the suggested order. */
  public Partials partials() {
    return partials;
  }

  /** The values of the series, after the missing-value policy and before differences. */
  public long observations() {
    return observations;
  }

  /** What the user should know before trusting the result. */
  public List<String> warnings() {
    return warnings;
  }
}
