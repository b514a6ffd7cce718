package org.lsar.core.store;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lsar.core.amar.Amar;
import org.lsar.core.ar.Ar;
import org.lsar.core.arma.Durbin;
import org.lsar.core.auto.AutoForecast;
import org.lsar.core.internal.auto.AutoModel;
import org.lsar.core.internal.json.JsonFields;
import org.lsar.core.internal.runtime.Text;
import org.lsar.core.job.report.AmarReport;
import org.lsar.core.job.report.ArReport;
import org.lsar.core.job.report.ArmaReport;
import org.lsar.core.job.report.AutoReport;
import org.lsar.core.job.report.FitReport;
import org.lsar.core.job.report.LsarReport;
import org.lsar.core.job.report.RollageReport;
import org.lsar.core.job.report.SarimaReport;
import org.lsar.core.lsar.Lsar;
import org.lsar.core.model.Fitted;
import org.lsar.core.model.Fitter;
import org.lsar.core.model.Forecaster;
import org.lsar.core.rollage.Rollage;
import org.lsar.core.sarima.Sarima;
import org.lsar.core.sarima.likelihood.SarimaModel;

/**
 * The learners. A line here registers a learner of one series with the jobs, the model file and the
 * command line.
 */
public enum Method {
  AR("AR", new Registration<>(Ar.class, Learners::exact, new ArReport())),
  LSAR("LSAR", new Registration<>(Lsar.class, Learners::lsar, new LsarReport())),
  ROLLAGE("Rollage", new Registration<>(Rollage.class, Learners::rollage, new RollageReport())),
  AMAR("AMAR", new Registration<>(Amar.class, Learners::amar, new AmarReport())),
  ARMA("ARMA", new Registration<>(Durbin.class, Learners::arma, new ArmaReport())),
  SARIMA(
      "Seasonal ARIMA",
      new Registration<>(Sarima.class, Learners::sarima, new SarimaReport(), SarimaModel::read)),
  AUTO(
      "Auto Forecast",
      new Registration<>(AutoForecast.class, Learners::auto, new AutoReport(), AutoModel::read)),
  AMVAR("AMVAR", ModelKind.VECTOR),
  REGRESSION("Regression", ModelKind.REGRESSION);

  /**
   * What the jobs need of a learner of one series.
   *
   * @param learner its class
   * @param learners builds it from options
   * @param report turns its results into tables and a chart
   * @param models reads what its {@link Storable} model has written; null if it fits a {@code
   *     Model}
   */
  public record Registration<F extends Fitted>(
      Class<? extends Fitter<F>> learner,
      Function<Options, Fitter<?>> learners,
      FitReport<F> report,
      @Nullable Function<JsonFields, Forecaster> models) {
    Registration(
        Class<? extends Fitter<F>> learner,
        Function<Options, Fitter<?>> learners,
        FitReport<F> report) {
      this(learner, learners, report, null);
    }
  }

  private final String label;
  private final ModelKind kind;

  @SuppressWarnings("ImmutableEnumChecker") // Its parts have no state.
  private final @Nullable Registration<?> registration;

  Method(String label, Registration<?> registration) {
    this.label = label;
    this.registration = registration;
    kind = ModelKind.SERIES;
  }

  Method(String label, ModelKind kind) {
    this.label = label;
    this.kind = kind;
    registration = null;
  }

  /** The method of a learner of one series. */
  public static Method of(Fitter<?> learner) {
    return Arrays.stream(values())
        .filter(
            method ->
                method.registration != null && method.registration.learner().isInstance(learner))
        .findFirst()
        .orElseThrow(
            () -> new IllegalArgumentException(learner.getClass() + " is not registered."));
  }

  /** The name that users know. */
  public String label() {
    return label;
  }

  /** The name among options. */
  public String word() {
    return this == AR ? "exact" : Text.spelling(this);
  }

  /** The kind of model that it makes. */
  public ModelKind kind() {
    return kind;
  }

  /** Whether its models are of a class of their own. Only such models take regressors. */
  public boolean hasOwnModels() {
    return registration != null && registration.models() != null;
  }

  /** What was registered for a learner of one series. */
  public Registration<?> registration() {
    return Objects.requireNonNull(registration);
  }
}
