package org.lsar.core.rollage;

import org.lsar.core.model.Estimate;
import org.lsar.core.model.Fit;

/** An exact autoregression with the rolling averages that chose its order. Immutable. */
public final class RollageFit implements Fit {
  private final Estimate estimate;
  private final RollingAverages averages;

  RollageFit(Estimate estimate, RollingAverages averages) {
    this.estimate = estimate;
    this.averages = averages;
  }

  @Override
  public Estimate estimate() {
    return estimate;
  }

  /** The rolling averages and bands of every order that was compared. */
  public RollingAverages rollingAverages() {
    return averages;
  }
}
