package org.lsar.core.store;

import org.lsar.core.auto.AutoFit;
import org.lsar.core.model.Estimate;
import org.lsar.core.model.Fit;
import org.lsar.core.model.Fitted;
import org.lsar.core.model.Forecaster;

/** A stored model of a time series, or of several. */
public abstract sealed class StoredForecaster extends StoredModel
    permits StoredSeries, StoredFilter, StoredVector {

  /** The stored form of a learner's result. */
  public static StoredForecaster of(Method method, Fitted fit) {
    return fit instanceof Fit plain
        ? new StoredSeries(plain.estimate())
        : new StoredFilter(
            method,
            fit.forecaster(),
            fit.counts(),
            fit instanceof AutoFit auto ? auto.horizon() : 0);
  }

  /** The horizon that the fit chose or was given; 0 if it has none. */
  public int horizon() {
    return 0;
  }

  /** The model. */
  public abstract Forecaster model();

  /** How much data the fit rests on. For a joint model the parameters are those of one equation. */
  public abstract Estimate.Counts counts();
}
