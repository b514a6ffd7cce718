package org.lsar.core.sarima;

import java.util.List;
import org.lsar.core.model.Estimate;
import org.lsar.core.model.Fitted;
import org.lsar.core.model.Forecaster;
import org.lsar.core.sarima.likelihood.SarimaEstimate;
import org.lsar.core.sarima.likelihood.SarimaModel;
import org.lsar.core.sarima.likelihood.SarimaTerms.Part;

/** The result of {@link Sarima}. Immutable. */
public final class SarimaFit implements Fitted {
  /**
   * A model that the search compared.
   *
   * @param aicc from a rough fit to the recent rows; infinite if they are too few
   */
  public record Trial(String name, double aicc) {}

  private final SarimaModel model;
  private final double[] standardErrors;
  private final double logLikelihood;
  private final double aicc;
  private final List<Trial> trials;
  private final Estimate.Counts counts;
  private final List<String> warnings;

  SarimaFit(
      SarimaModel model,
      SarimaEstimate estimate,
      double[] standardErrors,
      List<SarimaEstimate> tried,
      Estimate.Counts counts,
      List<String> warnings) {
    this.model = model;
    this.standardErrors = standardErrors;
    this.counts = counts;
    this.warnings = List.copyOf(warnings);
    boolean exact = estimate.value().isExact();
    logLikelihood = exact ? Double.NaN : estimate.value().logLikelihood();
    aicc = exact || Double.isInfinite(estimate.aicc()) ? Double.NaN : estimate.aicc();
    trials = tried.stream().map(each -> new Trial(each.orders().name(), each.aicc())).toList();
  }

  /** Such as "ARIMA(0,1,1)(0,1,1)[12]" or "ARIMA(1,1,0) with drift". */
  public String name() {
    return model.describe();
  }

  /** The rows in a season; 1 if there is none. */
  public int period() {
    return model.terms().orders().period();
  }

  /** d. */
  public int differences() {
    return model.terms().orders().differences();
  }

  /** D. */
  public int seasonalDifferences() {
    return model.terms().orders().seasonalDifferences();
  }

  /** φ, from lag 1. */
  public double[] ar() {
    return model.terms().of(Part.AR);
  }

  /** θ, from lag 1. */
  public double[] ma() {
    return model.terms().of(Part.MA);
  }

  /** Φ, from a lag of one season. */
  public double[] seasonalAr() {
    return model.terms().of(Part.SEASONAL_AR);
  }

  /** Θ, from a lag of one season. */
  public double[] seasonalMa() {
    return model.terms().of(Part.SEASONAL_MA);
  }

  /** Whether μ was estimated. */
  public boolean hasMean() {
    return model.terms().orders().constant();
  }

  /** μ: the mean, or the drift in a row if d = 1 and in a season if D = 1. Otherwise it is 0. */
  public double mean() {
    return model.mean();
  }

  /** The names of the regressors. */
  public List<String> regressorNames() {
    return model.regressors();
  }

  /** β, in the order of the names. */
  public double[] regressors() {
    return model.slopes();
  }

  /**
   * The standard errors of φ, θ, Φ, Θ, then of μ if it {@link #hasMean was estimated}, and then of
   * β. They are NaN where the data do not determine a coefficient.
   */
  public double[] standardErrors() {
    return standardErrors.clone();
  }

  /** σ², the maximum-likelihood variance of the one-step error after any log. */
  public double sigma2() {
    return model.sigma2();
  }

  /** The log-likelihood, after any log; NaN if the model leaves no error. */
  public double logLikelihood() {
    return logLikelihood;
  }

  /** The AICc, which counts σ² as a parameter; NaN if there is no error or too few rows. */
  public double aicc() {
    return aicc;
  }

  /** The models that were compared, the chosen one first; none if all orders were given. */
  public List<Trial> trials() {
    return trials;
  }

  @Override
  public Forecaster forecaster() {
    return model;
  }

  @Override
  public Estimate.Counts counts() {
    return counts;
  }

  @Override
  public List<String> warnings() {
    return warnings;
  }
}
