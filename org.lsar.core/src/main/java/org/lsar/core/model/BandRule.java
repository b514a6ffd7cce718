package org.lsar.core.model;

/** How wide a band must be before a value outside it counts as evidence of an order. */
public enum BandRule {
  /** Widened for the number of comparisons, so that noise crosses it in 1% of series. */
  WIDENED,
  /**
   * The papers' rule: 5% for each comparison. It overshoots the order when many lags are tested.
   */
  PAPER
}
