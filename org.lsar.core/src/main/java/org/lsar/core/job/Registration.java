package org.lsar.core.job;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.lsar.core.amar.Amar;
import org.lsar.core.ar.Ar;
import org.lsar.core.arma.Durbin;
import org.lsar.core.auto.AutoForecast;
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
import org.lsar.core.rollage.Rollage;
import org.lsar.core.sarima.Sarima;
import org.lsar.core.store.Method;

/**
 * What the jobs need of a learner of one series. A line in {@link #ALL} registers a learner with
 * the jobs and the command line.
 *
 * @param method its name in a model file
 * @param learner its class
 * @param builder builds it from options
 * @param report turns its results into tables and a chart
 */
public record Registration<F extends Fitted>(
    Method method,
    Class<? extends Fitter<F>> learner,
    Function<Options, Fitter<?>> builder,
    FitReport<F> report) {
  private static final List<Registration<?>> ALL =
      List.of(
          new Registration<>(Method.AR, Ar.class, Learners::exact, new ArReport()),
          new Registration<>(Method.LSAR, Lsar.class, Learners::lsar, new LsarReport()),
          new Registration<>(Method.ROLLAGE, Rollage.class, Learners::rollage, new RollageReport()),
          new Registration<>(Method.AMAR, Amar.class, Learners::amar, new AmarReport()),
          new Registration<>(Method.ARMA, Durbin.class, Learners::arma, new ArmaReport()),
          new Registration<>(Method.SARIMA, Sarima.class, Learners::sarima, new SarimaReport()),
          new Registration<>(Method.AUTO, AutoForecast.class, Learners::auto, new AutoReport()));

  /** The registration of a method of one series. */
  public static Registration<?> of(Method method) {
    return find(each -> each.method == method, method);
  }

  static Registration<?> of(Fitter<?> learner) {
    return find(each -> each.learner.isInstance(learner), learner.getClass());
  }

  private static Registration<?> find(Predicate<Registration<?>> test, Object wanted) {
    return ALL.stream()
        .filter(test)
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException(wanted + " is not registered."));
  }
}
