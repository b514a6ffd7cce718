package org.lsar.core.auto.pipeline;

import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.lsar.core.Monitor;
import org.lsar.core.auto.distribution.Paths;
import org.lsar.core.auto.distribution.Predictive;
import org.lsar.core.auto.finding.Sentences;
import org.lsar.core.auto.finding.Wording;
import org.lsar.core.auto.format2.Format2Model;
import org.lsar.core.internal.estimate.Explained;
import org.lsar.core.internal.estimate.Parts;
import org.lsar.core.internal.json.JsonFields;
import org.lsar.core.internal.json.JsonOut;
import org.lsar.core.internal.json.Storable;
import org.lsar.core.internal.runtime.Limits;
import org.lsar.core.model.Forecast;
import org.lsar.core.model.Forecaster;
import org.lsar.core.model.NaiveError;
import org.lsar.core.model.Outlook;
import org.lsar.core.model.RowPredictor;
import org.lsar.core.series.Covariates;
import org.lsar.core.series.MissingPolicy;
import org.lsar.core.series.Preparation;
import org.lsar.core.series.Series;

/** The model of Auto Forecast: what a fit has settled, and the last rows of a series. Immutable. */
public final class AutoModel implements Forecaster, Storable, Explained {
  private static final List<Preparation> AS_GIVEN =
      List.of(new Preparation(MissingPolicy.SPLIT, false, 0, 0, false));

  final Parameters parameters;
  final State state;

  AutoModel(Parameters parameters, State state) {
    this.parameters = parameters;
    this.state = state;
  }

  /** Whether it was told of regressors or events. */
  public boolean hasInputs() {
    return !parameters.inputs().list().isEmpty();
  }

  /** The upper limit, which is infinite if there is none. */
  public double maximum() {
    return parameters.maximum();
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
    return parameters.readsBlankAsZero(regressor);
  }

  @Override
  public RowPredictor rowPredictor(boolean continuing) {
    return new AutoPredictor(parameters, state, continuing);
  }

  @Override
  public Continued continued(List<Series> history, long steps, Monitor monitor) {
    return NewHistory.of(this, history.get(0).with(AS_GIVEN.get(0)), steps, monitor);
  }

  private Outcomes outcomes(int horizon, Covariates future, Monitor monitor) {
    return new Outcomes(state, Future.of(parameters, state, horizon, future), monitor);
  }

  @Override
  public List<Forecast> forecast(int horizon, double level, Covariates future, Monitor monitor) {
    Limits.requireFraction("confidence level", level);
    Outcomes outcomes = outcomes(horizon, future, monitor);
    double[][] columns = new double[4][horizon];
    for (int step = 0; step < horizon; step++) {
      Predictive value = outcomes.next().value();
      columns[0][step] = value.bound((1 - level) / 2);
      columns[1][step] = value.mean();
      columns[2][step] = value.bound((1 + level) / 2);
      columns[3][step] = value.quantile(0.5);
    }
    monitor.progress(1);
    return List.of(
        Forecast.between(columns[0], columns[1], columns[2], level).withMedian(columns[3]));
  }

  @Override
  public List<Outlook> outlooks(int horizon, Covariates future, Monitor monitor) {
    Limits.requireMemory(
        "A horizon of " + horizon, (double) Paths.BYTES_PER_STEP * horizon, "Lower it");
    Outcomes outcomes = outcomes(horizon, future, monitor);
    Predictive[] steps = new Predictive[horizon];
    double[] shared = new double[horizon];
    for (int step = 0; step < horizon; step++) {
      Outcomes.Step next = outcomes.next();
      steps[step] = next.value();
      shared[step] = next.shared();
    }
    return List.of(new Paths(steps, outcomes.response(), shared));
  }

  @Override
  public Parts past(Series history, double level, Monitor monitor) {
    return FittedPast.of(this, history.with(AS_GIVEN.get(0)), level, monitor);
  }

  @Override
  public Parts ahead(int horizon, double level, Covariates future, Monitor monitor) {
    Outcomes outcomes = outcomes(horizon, future, monitor);
    Components components = new Components(parameters, state.support(), horizon, level);
    for (int step = 0; step < horizon; step++) {
      components.set(step, outcomes.next());
    }
    return components.parts(0, row -> null);
  }

  @Override
  public double[] recent() {
    return state.history().given(parameters, state.total());
  }

  @Override
  public List<String> warnings(int horizon, Covariates future) {
    return new Sentences(
            Future.of(parameters, state, horizon, future).findings(future),
            new Wording(Series.of(new double[0])))
        .warnings();
  }

  /** The dates of each event that the fit was given, by its name. */
  public Map<String, List<LocalDate>> events() {
    return parameters.inputs().events();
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
