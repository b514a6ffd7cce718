package org.lsar.core.auto.pipeline;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.lsar.core.Monitor;
import org.lsar.core.auto.calendar.Pace;
import org.lsar.core.auto.distribution.Predictive;
import org.lsar.core.auto.finding.Finding;
import org.lsar.core.auto.finding.Sentences;
import org.lsar.core.auto.finding.Wording;
import org.lsar.core.auto.format2.Format2Model;
import org.lsar.core.auto.term.Regressor;
import org.lsar.core.internal.json.JsonFields;
import org.lsar.core.internal.json.JsonOut;
import org.lsar.core.internal.json.Storable;
import org.lsar.core.internal.prepare.Regressors;
import org.lsar.core.internal.prepare.Views;
import org.lsar.core.internal.runtime.Limits;
import org.lsar.core.model.Forecast;
import org.lsar.core.model.Forecaster;
import org.lsar.core.model.NaiveError;
import org.lsar.core.model.RowPredictor;
import org.lsar.core.series.Covariates;
import org.lsar.core.series.MissingPolicy;
import org.lsar.core.series.Preparation;
import org.lsar.core.series.Series;

/** The model of Auto Forecast: what a fit has settled, and the last rows of a series. Immutable. */
public final class AutoModel implements Forecaster, Storable {
  private static final List<Preparation> AS_GIVEN =
      List.of(new Preparation(MissingPolicy.SPLIT, false, 0, 0, false));

  /** From this level on, the bounds always hold the mean, however skewed the distribution is. */
  private static final double WIDE = 0.9;

  final Parameters parameters;
  final State state;

  AutoModel(Parameters parameters, State state) {
    this.parameters = parameters;
    this.state = state;
  }

  private List<Regressor> regressors() {
    return parameters.effects().design().regressors();
  }

  @Override
  public List<Preparation> preparations() {
    return AS_GIVEN;
  }

  @Override
  public List<NaiveError> naiveErrors() {
    return List.of(parameters.naiveError());
  }

  @Override
  public int memory() {
    return Math.max(1, Alignment.rowsNeeded(parameters, true));
  }

  @Override
  public long rowsToForget(double share, long limit) {
    return 0;
  }

  @Override
  public boolean handlesGaps() {
    return true;
  }

  @Override
  public boolean readsBlankAsZero(String regressor) {
    return regressors().stream()
        .anyMatch(each -> each.name().equals(regressor) && each.blankIsZero());
  }

  @Override
  public RowPredictor rowPredictor(boolean continuing) {
    return new AutoPredictor(parameters, state, continuing);
  }

  @Override
  public Continued continued(List<Series> history, long steps, Monitor monitor) {
    return NewHistory.of(this, history.get(0).with(AS_GIVEN.get(0)), steps, monitor);
  }

  /** The regressors at the steps ahead, which must all be known. */
  private List<double[]> ahead(Covariates future, int horizon) {
    Covariates filled = Covariates.NONE;
    if (future.time(0) != null) {
      filled = filled.withTimes(row -> Objects.requireNonNull(future.time(row)));
    }
    for (Regressor regressor : regressors()) {
      int index = future.names().indexOf(regressor.name());
      if (index >= 0) {
        filled =
            filled.with(
                regressor.name(), Views.map(future.regressors().get(index), regressor::read));
      }
    }
    return Regressors.future(parameters.effects().design().names(), filled, horizon);
  }

  @Override
  public List<Forecast> forecast(int horizon, double level, Covariates future, Monitor monitor) {
    Limits.requireRange("horizon", horizon, 1, Limits.MAX_HORIZON);
    Limits.requireFraction("confidence level", level);
    Limits.requireMemory(
        "A horizon of " + horizon,
        (12.0 + 2 * parameters.ensemble().members().size() + regressors().size())
            * Double.BYTES
            * horizon,
        "Lower it");
    List<double[]> ahead = ahead(future, horizon);
    Outcomes outcomes = new Outcomes(parameters, state, horizon, monitor);
    double[] cells = new double[ahead.size() + 1];
    double[][] columns = new double[4][horizon];
    for (int step = 0; step < horizon; step++) {
      monitor.checkCancelled();
      for (int i = 0; i < ahead.size(); i++) {
        cells[i + 1] = ahead.get(i)[step];
      }
      Predictive value = outcomes.next(cells, Pace.second(future.time(step)));
      double mean = value.mean();
      double lower = value.quantile((1 - level) / 2);
      double upper = value.quantile((1 + level) / 2);
      boolean counts = state.support().whole() && upper == Math.rint(upper);
      columns[0][step] =
          level >= WIDE && lower > mean + 1e-9 * Math.abs(lower)
              ? Math.floor(mean)
              : Math.min(lower, level >= WIDE ? mean : lower);
      columns[1][step] = mean;
      columns[2][step] =
          level >= WIDE && upper < mean
              ? (counts && mean - upper > 1e-9 ? Math.ceil(mean) : mean)
              : upper;
      columns[3][step] = value.quantile(0.5);
    }
    monitor.progress(1);
    return List.of(
        Forecast.between(columns[0], columns[1], columns[2], level).withMedian(columns[3]));
  }

  @Override
  public List<String> warnings(int horizon, Covariates future) {
    List<double[]> ahead = ahead(future, horizon);
    List<Finding> findings = new ArrayList<>();
    for (int i = 0; i < ahead.size(); i++) {
      Regressor regressor = regressors().get(i);
      Arrays.stream(ahead.get(i))
          .boxed()
          .max(Comparator.comparingDouble(regressor::excess))
          .filter(value -> regressor.excess(value) > Regressor.NEAR)
          .ifPresent(value -> findings.add(regressor.outOfRange(value)));
    }
    return new Sentences(findings, new Wording(Series.of(new double[0]))).warnings();
  }

  @Override
  public String describe() {
    List<String> names = parameters.ensemble().names();
    return names.size() == 1 ? names.get(0) : "Mean of " + names.size() + " models";
  }

  @Override
  public int version() {
    return 3;
  }

  @Override
  public void write(JsonOut out) throws IOException {
    parameters.write(out);
    out.object("state", () -> state.write(out));
  }

  /** Reads what {@link #write} wrote, or a model of file version 2. */
  public static Forecaster read(JsonFields in) {
    if (!in.has("members")) {
      return Format2Model.read(in);
    }
    Parameters parameters = Parameters.read(in);
    return new AutoModel(parameters, State.read(in.object("state"), parameters));
  }
}
