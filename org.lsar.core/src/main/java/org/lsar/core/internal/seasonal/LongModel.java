package org.lsar.core.internal.seasonal;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lsar.core.BadInputException;
import org.lsar.core.Monitor;
import org.lsar.core.internal.json.JsonFields;
import org.lsar.core.internal.json.JsonOut;
import org.lsar.core.internal.json.Storable;
import org.lsar.core.internal.prepare.Regressors;
import org.lsar.core.internal.prepare.Scan;
import org.lsar.core.internal.runtime.Limits;
import org.lsar.core.internal.runtime.Text;
import org.lsar.core.internal.seasonal.LongState.Kind;
import org.lsar.core.model.Forecast;
import org.lsar.core.model.Forecaster;
import org.lsar.core.model.RowPredictor;
import org.lsar.core.series.Covariates;
import org.lsar.core.series.MissingPolicy;
import org.lsar.core.series.Preparation;
import org.lsar.core.series.Series;
import org.lsar.core.series.Values;

/**
 * The model of the {@link LongRecipe}: the effects of cycles and regressors, plus the mean of a few
 * autoregressions of what they leave. Immutable.
 */
public final class LongModel implements Forecaster, Storable {
  private static final List<Preparation> AS_GIVEN =
      List.of(new Preparation(MissingPolicy.SPLIT, false, 0, 0, false));

  private static final int STEPS_PER_CHECK = 256;

  /** The rows beyond its memory that bring a fresh start up to date. */
  private static final int SETTLING_ROWS = 2000;

  /** A last value that may be a spike adds this many one-step variances, in case it is none. */
  private static final double DOUBT = 2;

  private final LongParameters parameters;
  private final @Nullable LongState state;
  private final boolean floored;

  /** Takes over the state, which is null before enough rows have been seen. */
  LongModel(LongParameters parameters, @Nullable LongState state, boolean floored) {
    this.parameters = parameters;
    this.state = state;
    this.floored = floored;
  }

  /** The model after the last of the rows that it was fitted on. */
  static LongModel after(LongParameters parameters, Recent rows, boolean floored, Monitor monitor) {
    int first = (int) settlingStart(parameters, Values.of(rows.values));
    LongPredictor predictor = new LongPredictor(parameters, null, floored, rows.first + first);
    double[] row = rows.newRow();
    for (int t = first; t < rows.size(); t++) {
      monitor.checkCancelled();
      predictor.next(rows.row(t, row), rows.known.time(t));
    }
    return predictor.model();
  }

  /** A row with a value from which on the rest of a history is enough. */
  private static long settlingStart(LongParameters parameters, Values history) {
    long end = Scan.previous(history, history.size(), Scan::isPresent);
    long latest = Math.max(0, end - 2L * parameters.memory() - SETTLING_ROWS);
    return Math.max(0, Scan.previous(history, latest, Scan::isPresent));
  }

  @Override
  public List<Preparation> preparations() {
    return AS_GIVEN;
  }

  /** The names of the regressors, in the order in which a {@link RowPredictor} takes them. */
  public List<String> regressorNames() {
    return parameters.effects.signals.regressors.stream().map(Regressor::name).toList();
  }

  @Override
  public int memory() {
    return parameters.memory();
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
  public RowPredictor rowPredictor(boolean continuing) {
    return new LongPredictor(parameters, continuing ? end() : null, floored, -1);
  }

  @Override
  public Continued continued(List<Series> history, long steps, Monitor monitor) {
    Series series = history.get(0);
    if (!series.covariates().names().equals(regressorNames())) {
      throw new BadInputException(
          Text.format(
              "The model was fitted with the regressors %s, but the history has %s. Supply the same"
                  + " columns, in that order.",
              regressorNames(), series.covariates().names()));
    }
    // Without dates, only an unbroken count of the rows keeps the place in the cycles.
    boolean placed = steps > 0 && parameters.counted() > 0;
    long first = placed ? 0 : settlingStart(parameters, series.values());
    return Forecaster.super.continued(
        List.of(series.slice(first, series.values().size())), first > 0 ? 0 : steps, monitor);
  }

  /** A copy of the state after the last row. */
  LongState end() {
    if (state == null) {
      throw new BadInputException(
          Text.format(
              "The model needs a history of at least %s. Supply a longer one.",
              Text.count(memory(), "row")));
    }
    return state.copy();
  }

  @Override
  public List<Forecast> forecast(int horizon, double level, Covariates future, Monitor monitor) {
    Limits.requireRange("horizon", horizon, 1, Limits.MAX_HORIZON);
    Limits.requireMemory("A horizon of " + horizon, 10.0 * Double.BYTES * horizon, "Lower it");
    double width = Noise.width(Limits.requireFraction("confidence level", level));
    LongState path = end();
    int unknown = (int) Math.min(path.unknown(), Limits.MAX_HORIZON);
    double[] growth = parameters.growth.upTo(unknown + horizon, monitor);
    double variance = path.variance();
    double doubt = path.doubtsLastValue() ? DOUBT * variance : 0;
    double[][] regressors =
        Regressors.future(regressorNames(), future, horizon).toArray(double[][]::new);
    double[] row = new double[regressors.length + 1];
    double[][] columns = new double[3][horizon];
    double faded = 0;
    for (int step = 0; step < horizon; step++) {
      double trend = parameters.trend.share(step);
      faded += (1 - trend) * parameters.trend.slope();
      if (step % STEPS_PER_CHECK == 0) {
        monitor.checkCancelled();
        monitor.progress((double) step / horizon);
      }
      for (int i = 0; i < regressors.length; i++) {
        row[i + 1] = regressors[i][step];
      }
      boolean open = path.open(row, future.time(step)) == Kind.OPEN;
      double mean = path.predict(trend);
      double ofLevel = parameters.noise.dispersion() * (mean - parameters.transform.apply(0));
      double spread =
          width
              * Math.sqrt(
                  Math.max(variance, ofLevel) * growth[unknown + step]
                      + path.disagreement(mean)
                      + doubt
                      + faded * faded / 4);
      for (int side = 0; side < 3 && open; side++) {
        double value = parameters.transform.undo(mean + (side - 1) * spread);
        columns[side][step] = floored ? Math.max(0, value) : value;
      }
      path.pass(true);
    }
    return List.of(Forecast.between(columns[0], columns[1], columns[2], level));
  }

  @Override
  public String describe() {
    return "Mean of " + parameters.members.size() + " autoregressions";
  }

  @Override
  public void write(JsonOut out) throws IOException {
    parameters.write(out);
    out.put("never_negative", floored);
    LongState end = state;
    if (end != null) {
      out.object("state", () -> end.write(out));
    }
  }

  /**
   * Reads what {@link #write} wrote.
   *
   * @throws com.google.gson.JsonParseException if a member is absent or does not fit the others
   */
  public static LongModel read(JsonFields in) {
    LongParameters parameters = LongParameters.read(in);
    return new LongModel(
        parameters,
        in.has("state") ? LongState.read(in.object("state"), parameters) : null,
        in.flag("never_negative"));
  }
}
