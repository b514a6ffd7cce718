package org.lsar.core.internal.estimate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.lsar.core.Monitor;
import org.lsar.core.internal.filter.Conditioning;
import org.lsar.core.internal.filter.Recursion;
import org.lsar.core.internal.lag.ExactEngine;
import org.lsar.core.internal.linalg.Kernels;
import org.lsar.core.internal.linalg.NestedFits;
import org.lsar.core.internal.prepare.Levels;
import org.lsar.core.internal.prepare.Scan;
import org.lsar.core.internal.prepare.SeriesFacts;
import org.lsar.core.internal.runtime.Scratch;
import org.lsar.core.internal.runtime.Stage;
import org.lsar.core.model.Estimate;
import org.lsar.core.model.Model;
import org.lsar.core.model.NaiveError;
import org.lsar.core.model.Partials;

/**
 * Collects what a learner found, and turns it into an {@link Estimate} on the series' own scale.
 */
public final class Estimates {
  /** With fewer, σ² is over a fifth too small and 95% intervals cover under 90%. */
  static final int ROWS_PER_TRUSTED_COEFFICIENT = 5;

  private static final Scratch LAGGED = new Scratch();

  private final SeriesFacts series;
  private final double[] ar;
  private final double[] ma;
  private final double rss;
  private final long rows;
  private final List<String> warnings = new ArrayList<>();
  private double[] standardErrors;
  private int parameters;
  private boolean exactFit;
  private Optional<String> atLimit = Optional.empty();

  /**
   * Starts from the coefficients and their residuals.
   *
   * @param rss in the unit of the prepared values; σ² is {@code rss / rows}
   */
  public Estimates(SeriesFacts series, double[] ar, double[] ma, double rss, long rows) {
    this.series = series;
    this.ar = ar.clone();
    this.ma = ma.clone();
    this.rss = rss;
    this.rows = rows;
    parameters = ar.length + ma.length;
    standardErrors = new double[parameters];
    Arrays.fill(standardErrors, Double.NaN);
  }

  /**
   * The least-squares AR fit of an order on all its rows, with standard errors. If an order fits
   * exactly and is not higher, that order is fitted instead, with a warning.
   */
  public static Estimates autoregression(ExactEngine engine, int wanted, Monitor monitor) {
    OptionalInt exact = engine.exactOrder();
    int order = Math.min(wanted, exact.orElse(wanted));
    NestedFits fits = engine.onAllRows(order, monitor);
    double rss = fits.rss(order);
    Estimates estimates =
        new Estimates(engine.facts(), fits.coefficients(order), new double[0], rss, fits.rows())
            .standardErrors(fits.standardErrors(rss / fits.rows(), monitor));
    if (exact.isPresent() && exact.getAsInt() == order) {
      estimates.exactFit = true;
      estimates.warn(Warnings.exactFit(engine.facts(), order));
    } else if (fits.rank() < order) {
      estimates.warn(Warnings.dependentLags(fits.rank(), order));
    }
    return estimates;
  }

  /** Sets the standard errors of φ and then of θ. */
  public Estimates standardErrors(double[] errors) {
    standardErrors = errors.clone();
    return this;
  }

  /** Sets the number of free coefficients, if it is not p + q. */
  public Estimates parameters(int count) {
    parameters = count;
    return this;
  }

  /** Adds a warning of the method's own. */
  public Estimates warn(String warning) {
    warnings.add(warning);
    return this;
  }

  /** Notes the maximum that a search was given, if any, and the largest order that it tried. */
  public Estimates searchedUpTo(OptionalInt maximum, int limit) {
    add(Warnings.shrunk(maximum, limit), warnings);
    return this;
  }

  /** Notes that the chosen order is the largest that was tried. */
  public Estimates atLimit() {
    atLimit = Optional.of(Warnings.orderAtLimit(ar.length));
    return this;
  }

  /** Notes the partial autocorrelations, and whether the order was chosen among their lags. */
  public Estimates beside(Partials partials, boolean chosen) {
    if (chosen && !exactFit) {
      atLimit = Warnings.orderNearLimit(ar.length, partials.maxLag());
    }
    add(Warnings.partialBeyondOne(partials), warnings);
    return this;
  }

  /** The estimate, with the warnings about the data, overfitting and what the model misses. */
  public Estimate finish(Monitor monitor) {
    return new Stage<Estimate>() {
      @Override
      protected Estimate work() {
        return estimate(monitor);
      }
    }.run();
  }

  private Estimate estimate(Monitor monitor) {
    double sigma2 = rss / rows * series.scale() * series.scale();
    Model model = Model.of(series.preparation(), series.mean(), ar, ma, sigma2);
    List<String> all = new ArrayList<>(series.warnings());
    NaiveError naive = new NaiveError(series.naiveLag(), series.naiveError());
    Model trained = atEnd(model, all, monitor).withTraining(series.observations(), List.of(naive));
    Estimate.Counts counts =
        new Estimate.Counts(series.observations(), rows, parameters, series.trailingMissing());

    all.addAll(
        new Stage<List<String>>() {
          @Override
          protected List<String> work() {
            return warnings(trained, counts);
          }
        }.run());
    double[] early = residuals(model, series.first(EarlySpikes.rows(series.count())));
    double share = exactFit ? 1 : EarlySpikes.shareLeft(early, Math.sqrt(rss / rows), rows);
    monitor.progress(1);
    return new Estimate(trained, standardErrors, counts, all, share * sigma2);
  }

  /** The model after the last value of the series. */
  private Model atEnd(Model model, List<String> all, Monitor monitor) {
    Levels levels = series.end().levels();
    long size = levels.values().size();
    if (ma.length == 0 && levels.count() == size && size >= model.memory()) {
      return model.withState(levels.values().copy(size - model.memory(), model.memory()), ma);
    }
    Recursion recursion = new Recursion(series.preparation(), series.mean(), ar, ma);
    Conditioning plan =
        Conditioning.of(
            List.of(levels),
            model.memory(),
            limit -> model.rowsToForget(Conditioning.FORGOTTEN, limit),
            -1,
            monitor);
    Scan.forEach(levels.values(), plan.first(), monitor, recursion::accept);
    all.addAll(plan.warnings());
    return model.withState(recursion.history(), recursion.innovations());
  }

  private static void add(Optional<String> warning, List<String> list) {
    if (warning.isPresent()) {
      list.add(warning.get());
    }
  }

  private List<String> warnings(Model model, Estimate.Counts counts) {
    List<String> all = new ArrayList<>();
    List<String> seasonal = exactFit ? List.of() : Advice.aboutSeasons(series, model, counts);
    Optional<String> level = exactFit ? Optional.empty() : Advice.aboutLevel(series, model);
    if (!exactFit) {
      add(Warnings.outlier(series), all);
    }
    all.addAll(seasonal);
    add(level, all);
    all.addAll(warnings);
    if (!exactFit && rows < (long) ROWS_PER_TRUSTED_COEFFICIENT * parameters) {
      all.add(Warnings.fewRows(rows, parameters));
    } else {
      // With too few rows, a higher maximum would only make matters worse.
      add(atLimit, all);
    }
    // A season or a shift explains a root near the unit circle, and has a better cure. A season
    // takes at least two lags to do so.
    if ((seasonal.isEmpty() || ar.length < 2) && (level.isEmpty() || !model.isStationary())) {
      add(Warnings.nonStationary(ar, series, exactFit), all);
    }
    return all;
  }

  /**
   * The one-step errors of some prepared values; NaN where a value or one of its lags is missing.
   */
  static double[] residuals(Model model, double[] values) {
    double[] phi = model.ar();
    double[] residuals = values.clone();
    double[] lagged = LAGGED.get(values.length);
    for (int lag = 1; lag <= Math.min(phi.length, values.length); lag++) {
      lagged[lag - 1] = Double.NaN;
      System.arraycopy(values, 0, lagged, lag, values.length - lag);
      Kernels.addScaled(residuals, -phi[lag - 1], lagged, values.length);
    }
    if (model.maOrder() > 0) {
      removeEchoes(residuals, model.ma());
    }
    return residuals;
  }

  private static void removeEchoes(double[] residuals, double[] theta) {
    for (int t = 0; t < residuals.length; t++) {
      for (int lag = 1; lag <= Math.min(theta.length, t); lag++) {
        residuals[t] -= Double.isNaN(residuals[t - lag]) ? 0 : theta[lag - 1] * residuals[t - lag];
      }
    }
  }

  /**
   * The exact autoregression after a search, with the warnings about its order.
   *
   * @param chosen the order that the search chose; empty if the engine's largest was given
   * @param byBands whether the bands of the partial autocorrelations chose it
   */
  public static Estimates afterSearch(
      ExactEngine engine, Partials partials, OptionalInt chosen, boolean byBands, Monitor monitor) {
    OptionalInt exact = engine.exactOrder();
    int order = chosen.isEmpty() ? engine.allOrders().maxOrder() : exact.orElse(chosen.getAsInt());
    Estimates estimates =
        autoregression(engine, order, monitor).beside(partials, chosen.isPresent());
    if (byBands) {
      add(Warnings.betterOrder(engine, order, true), estimates.warnings);
    }
    return estimates;
  }
}
