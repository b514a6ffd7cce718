package org.lsar.core.model;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.lsar.core.BadInputException;
import org.lsar.core.Monitor;
import org.lsar.core.internal.filter.Conditioning;
import org.lsar.core.internal.filter.GaussianSteps;
import org.lsar.core.internal.filter.Recursion;
import org.lsar.core.internal.linalg.Levinson;
import org.lsar.core.internal.runtime.Limits;
import org.lsar.core.internal.runtime.Text;
import org.lsar.core.series.Covariates;
import org.lsar.core.series.Preparation;
import org.lsar.core.series.Series;

/**
 * An ARIMA model: y<sub>t</sub> − μ = Σ φ<sub>i</sub> (y<sub>t−i</sub> − μ) + e<sub>t</sub> + Σ
 * θ<sub>j</sub> e<sub>t−j</sub>, where y is the series after its log and differences, and e has
 * variance σ². It may carry the end of a series, to forecast from. Immutable.
 */
public final class Model implements Forecaster {
  private static final double[] NONE = {};

  private final Preparation preparation;
  private final double mean;
  private final double[] ar;
  private final double[] ma;
  private final double sigma2;
  private final double[] history;
  private final double[] innovations;
  private final long observations;
  private final List<NaiveError> naiveErrors;

  private Model(
      Preparation preparation,
      double mean,
      double[] ar,
      double[] ma,
      double sigma2,
      double[] history,
      double[] innovations,
      long observations,
      List<NaiveError> naiveErrors) {
    this.preparation = preparation;
    this.mean = mean;
    this.ar = ar;
    this.ma = ma;
    this.sigma2 = sigma2;
    this.history = history;
    this.innovations = innovations;
    this.observations = observations;
    this.naiveErrors = naiveErrors;
  }

  /** A model with no history. */
  public static Model of(
      Preparation preparation, double mean, double[] ar, double[] ma, double sigma2) {
    Limits.requireRange("AR order", ar.length, 0, Limits.MAX_ORDER);
    Limits.requireRange("MA order", ma.length, 0, Limits.MAX_ORDER);
    if (!Double.isFinite(mean) || !Double.isFinite(sigma2) || sigma2 < 0) {
      throw new BadInputException(
          Text.format(
              "A model needs a finite mean and a finite σ² of at least 0, but has %s and %s.",
              mean, sigma2));
    }
    return new Model(
        preparation,
        mean,
        finiteCopy("AR coefficients", ar),
        finiteCopy("MA coefficients", ma),
        sigma2,
        NONE,
        ma.length == 0 ? NONE : new double[ma.length],
        0,
        List.of());
  }

  private static double[] finiteCopy(String name, double[] values) {
    for (double value : values) {
      if (!Double.isFinite(value)) {
        throw new BadInputException(
            "A model's " + name + " must be finite, but one is " + value + ".");
      }
    }
    return values.length == 0 ? NONE : values.clone();
  }

  /** This model with a stored state; see {@link #history} and {@link #innovations}. */
  public Model withState(double[] newHistory, double[] newInnovations) {
    if (newHistory.length != memory() || newInnovations.length != ma.length) {
      throw new BadInputException(
          Text.format(
              "The model needs %d past values and %d past errors, but has %d and %d.",
              memory(), ma.length, newHistory.length, newInnovations.length));
    }
    return new Model(
        preparation,
        mean,
        ar,
        ma,
        sigma2,
        finiteCopy("past values", newHistory),
        finiteCopy("past errors", newInnovations),
        observations,
        naiveErrors);
  }

  /**
   * This model with stored facts of its training data: {@link #observations} and {@link
   * #naiveErrors}.
   */
  public Model withTraining(long newObservations, List<NaiveError> newErrors) {
    return new Model(
        preparation,
        mean,
        ar,
        ma,
        sigma2,
        history,
        innovations,
        newObservations,
        List.copyOf(newErrors));
  }

  /**
   * This model, set to forecast after another series. The series' missing-value policy applies, but
   * the log and the differences are the model's.
   */
  public Continuation after(Series series, Monitor monitor) {
    Continued next = continued(List.of(series), 0, monitor);
    return new Continuation((Model) next.model(), next.trailingMissing(), next.warnings());
  }

  /**
   * Forecasts on the original scale. The intervals assume Gaussian errors and take the coefficients
   * as known, but allow for the error of an estimated drift.
   *
   * @param level the coverage of the intervals, such as 0.95
   */
  public Forecast forecast(int horizon, double level) {
    return forecast(horizon, level, Monitor.NONE);
  }

  /** As {@link #forecast(int, double)}, with progress and cancellation. */
  public Forecast forecast(int horizon, double level, Monitor monitor) {
    return Forecast.of(this, horizon, level, monitor);
  }

  @Override
  public List<Forecast> forecast(int horizon, double level, Covariates future, Monitor monitor) {
    return List.of(forecast(horizon, level, monitor));
  }

  @Override
  public List<Outlook> outlooks(int horizon, Covariates future, Monitor monitor) {
    return List.of(new Steps(this, forecast(horizon, 0.5, monitor), monitor));
  }

  private static final class Steps extends GaussianSteps implements Outlook {
    Steps(Model model, Forecast forecast, Monitor monitor) {
      super(
          forecast.mean(),
          forecast.standardErrors(),
          model.preparation.log(),
          random -> model.errors(forecast.horizon(), random),
          monitor);
    }
  }

  /** Draws the errors of a forecast. That of a drift is one shock, which recurs at every step. */
  private double[] errors(int horizon, RandomGenerator random) {
    double sigma = Math.sqrt(sigma2);
    double drift = sigma * interceptError() * random.nextGaussian();
    Recursion shocked = atRest(ma);
    Recursion drifting = drift == 0 ? null : atRest(NONE);
    double[] errors = new double[horizon];
    for (int step = 0; step < horizon; step++) {
      errors[step] = shocked.expected() + sigma * random.nextGaussian();
      shocked.accept(errors[step]);
      if (drifting != null) {
        double offset = drifting.expected() + drift;
        drifting.accept(offset);
        errors[step] += offset;
      }
    }
    return errors;
  }

  /** One-step predictions for a series of its own; the first {@link #memory} rows get none. */
  public Predictor predictor() {
    return new Predictor(this, new Recursion(preparation, mean, ar, ma));
  }

  /** One-step predictions for values that directly follow the model's history. */
  public Predictor continuingPredictor() {
    return new Predictor(this, continuing());
  }

  @Override
  public Predictor rowPredictor(boolean continuing) {
    return continuing ? continuingPredictor() : predictor();
  }

  @Override
  public List<Preparation> preparations() {
    return List.of(preparation);
  }

  @Override
  public long rowsToForget(double share, long limit) {
    return Conditioning.rowsToForget(ma, share, limit);
  }

  /** A recursion that has seen the history. */
  Recursion continuing() {
    if (history.length < memory()) {
      throw new BadInputException("The model has no history to continue. Give it a series first.");
    }
    return new Recursion(preparation, mean, ar, ma).primed(history, innovations);
  }

  /**
   * A recursion with this MA part, at rest around zero. Its answer to a single level of 1 is the
   * ψ-weights.
   */
  Recursion atRest(double[] theta) {
    return new Recursion(preparation, 0, ar, theta).primed(new double[memory()], new double[0]);
  }

  /**
   * The standard error of the intercept μ (1 − Σ φ), in units of σ, if μ is an estimated drift, and
   * else 0. It is θ(1) / √n for the mean of n differences.
   */
  double interceptError() {
    long rows = observations - preparation.lostRows();
    return preparation.removeMean() && preparation.lostRows() > 0 && rows > 0
        ? (1 + Arrays.stream(ma).sum()) / Math.sqrt((double) rows)
        : 0;
  }

  /** The values that the model was fitted on, before differences; 0 if that is unknown. */
  public long observations() {
    return observations;
  }

  @Override
  public List<NaiveError> naiveErrors() {
    return naiveErrors;
  }

  /** How the series is prepared. */
  public Preparation preparation() {
    return preparation;
  }

  /** μ, the mean after the log and the differences. */
  public double mean() {
    return mean;
  }

  /** The AR order p. */
  public int order() {
    return ar.length;
  }

  /** The MA order q. */
  public int maOrder() {
    return ma.length;
  }

  /** φ, from lag 1. */
  public double[] ar() {
    return ar.clone();
  }

  /** θ, from lag 1. */
  public double[] ma() {
    return ma.clone();
  }

  /** σ², the variance of the one-step error after the log. */
  public double sigma2() {
    return sigma2;
  }

  @Override
  public int memory() {
    return ar.length + preparation.lostRows();
  }

  /**
   * The last {@link #memory} values, after the log and oldest first; empty if there is no history.
   */
  public double[] history() {
    return history.clone();
  }

  /** The last q one-step errors, oldest first. */
  public double[] innovations() {
    return innovations.clone();
  }

  /** Whether all roots of 1 − Σ φ<sub>i</sub> z<sup>i</sup> lie outside the unit circle. */
  public boolean isStationary() {
    return Levinson.partials(ar).isPresent();
  }

  /** Whether all roots of 1 + Σ θ<sub>j</sub> z<sup>j</sup> lie outside the unit circle. */
  public boolean isInvertible() {
    return Levinson.partials(Arrays.stream(ma).map(theta -> -theta).toArray()).isPresent();
  }
}
