package org.lsar.core.arma;

import java.util.List;
import org.lsar.core.model.Estimate;
import org.lsar.core.model.Fit;

/** An ARMA model with the evidence for its orders. {@link Roots} gives its roots. Immutable. */
public final class DurbinFit implements Fit {
  private final Estimate estimate;
  private final LongOrderPath longOrder;
  private final List<Candidate> candidates;
  private final int refinementSteps;

  DurbinFit(
      Estimate estimate, LongOrderPath longOrder, List<Candidate> candidates, int refinementSteps) {
    this.estimate = estimate;
    this.longOrder = longOrder;
    this.candidates = List.copyOf(candidates);
    this.refinementSteps = refinementSteps;
  }

  @Override
  public Estimate estimate() {
    return estimate;
  }

  /** The order of the long autoregression, and how the others scored. */
  public LongOrderPath longOrder() {
    return longOrder;
  }

  /** The pairs of orders that the search fitted, best first; empty if there was no search. */
  public List<Candidate> candidates() {
    return candidates;
  }

  /** The number of Gauss-Newton steps on the whole series. */
  public int refinementSteps() {
    return refinementSteps;
  }
}
