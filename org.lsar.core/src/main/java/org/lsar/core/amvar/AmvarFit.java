package org.lsar.core.amvar;

import java.util.List;
import org.lsar.core.amar.AmarFit;
import org.lsar.core.model.Estimate;

/** A fitted multiscale vector autoregression with the evidence for its scales. Immutable. */
public final class AmvarFit {
  private final AmvarModel model;
  private final double[][][] standardErrors;
  private final List<AmarFit> columnFits;
  private final Estimate.Counts counts;
  private final boolean stationary;
  private final List<String> warnings;

  AmvarFit(
      AmvarModel model,
      double[][][] standardErrors,
      List<AmarFit> columnFits,
      Estimate.Counts counts,
      boolean stationary,
      List<String> warnings) {
    this.model = model;
    this.standardErrors = standardErrors;
    this.columnFits = List.copyOf(columnFits);
    this.counts = counts;
    this.stationary = stationary;
    this.warnings = List.copyOf(warnings);
  }

  /** The fitted model, ready to forecast after the last complete row. */
  public AmvarModel model() {
    return model;
  }

  /**
   * The standard errors of {@link AmvarModel#alpha}, which take the scales as known; NaN for a
   * coefficient that was set to 0 and not estimated.
   */
  public double[][][] standardErrors() {
    return Matrices.copy(standardErrors);
  }

  /** Each column's own AMAR fit, from which the scales come. */
  public List<AmarFit> columnFits() {
    return columnFits;
  }

  /** How many rows the fit rests on. The parameters are those of one equation. */
  public Estimate.Counts counts() {
    return counts;
  }

  /** Whether all roots of the model of the differenced columns lie outside the unit circle. */
  public boolean isStationary() {
    return stationary;
  }

  /** What the user should know before trusting the model. */
  public List<String> warnings() {
    return warnings;
  }
}
