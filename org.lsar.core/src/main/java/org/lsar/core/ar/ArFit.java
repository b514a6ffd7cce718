package org.lsar.core.ar;

import org.lsar.core.model.Estimate;
import org.lsar.core.model.Fit;

/** An exact autoregression with the evidence for its order. Immutable. */
public final class ArFit implements Fit {
  private final Estimate estimate;
  private final OrderPath path;

  ArFit(Estimate estimate, OrderPath path) {
    this.estimate = estimate;
    this.path = path;
  }

  @Override
  public Estimate estimate() {
    return estimate;
  }

  /** The orders that were compared; for a given order, those up to it. */
  public OrderPath path() {
    return path;
  }
}
