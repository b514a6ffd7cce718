package org.lsar.core.lsar;

import org.lsar.core.model.Estimate;
import org.lsar.core.model.Fit;
import org.lsar.core.model.Partials;

/** An autoregression fitted on a sample, with the evidence for its order. Immutable. */
public final class LsarFit implements Fit {
  private final Estimate estimate;
  private final Partials partials;
  private final long sampleSize;
  private final boolean usedAllRows;

  LsarFit(Estimate estimate, Partials partials, long sampleSize, boolean usedAllRows) {
    this.estimate = estimate;
    this.partials = partials;
    this.sampleSize = sampleSize;
    this.usedAllRows = usedAllRows;
  }

  /** σ² comes from the residuals of all rows, and the standard errors include the sampling. */
  @Override
  public Estimate estimate() {
    return estimate;
  }

  /** The last sampled coefficient of each order, with its band. */
  public Partials partials() {
    return partials;
  }

  /** The number of rows drawn at the largest order. */
  public long sampleSize() {
    return sampleSize;
  }

  /** Whether the fit is exact: the sample would have held all rows, or there was no noise. */
  public boolean usedAllRows() {
    return usedAllRows;
  }
}
