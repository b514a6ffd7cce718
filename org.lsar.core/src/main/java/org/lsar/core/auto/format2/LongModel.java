package org.lsar.core.auto.format2;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.jspecify.annotations.Nullable;
import org.lsar.core.BadInputException;
import org.lsar.core.Monitor;
import org.lsar.core.auto.format2.LongState.Kind;
import org.lsar.core.chart.Rows;
import org.lsar.core.internal.json.JsonFields;
import org.lsar.core.internal.prepare.Regressors;
import org.lsar.core.internal.prepare.Scan;
import org.lsar.core.internal.runtime.Limits;
import org.lsar.core.internal.runtime.Text;
import org.lsar.core.model.Forecast;
import org.lsar.core.model.Forecaster;
import org.lsar.core.model.RowPredictor;
import org.lsar.core.series.Covariates;
import org.lsar.core.series.Series;
import org.lsar.core.series.Values;

/**
 * The part {@code long}: the effects of cycles and regressors, plus the mean of a few
 * autoregressions of what they leave. Immutable.
 */
final class LongModel extends RawForecaster {
  /** The rows beyond twice its memory that bring a fresh start up to date. */
  private static final int SETTLING_ROWS = 2000;

  private static final double GOLDEN_RATIO = 0.6180339887498949;

  private final LongParameters model;

  /** Null before enough rows have been seen. */
  private final @Nullable LongState end;

  private final boolean floored;
  private final List<String> names;

  private LongModel(LongParameters model, @Nullable LongState end, boolean floored) {
    this.model = model;
    this.end = end;
    this.floored = floored;
    names = model.effects.names();
  }

  static LongModel read(JsonFields in) {
    LongParameters model = new LongParameters(in);
    LongState end = in.has("state") ? LongState.read(in.object("state"), model) : null;
    return new LongModel(model, end, in.flag("never_negative"));
  }

  String describe() {
    return "Mean of " + model.members.length + " autoregressions";
  }

  @Override
  public int memory() {
    return model.memory();
  }

  private LongState resume() {
    if (end == null) {
      throw new BadInputException(
          Text.format(
              "The model needs a history of at least %s. Supply a longer one.",
              Text.count(memory(), "row")));
    }
    return end.copy();
  }

  /**
   * Student's t intervals with 8 degrees of freedom, widened by the members' disagreement, a last
   * value that may be a spike, and the trend that has faded.
   */
  @Override
  public List<Forecast> forecast(int horizon, double level, Covariates future, Monitor monitor) {
    Limits.requireRange("horizon", horizon, 1, Limits.MAX_HORIZON);
    Limits.requireMemory("A horizon of " + horizon, 10.0 * Double.BYTES * horizon, "Lower it");
    double upper = (1 + Limits.requireFraction("confidence level", level)) / 2;
    double width = new TDistribution(null, 8).inverseCumulativeProbability(upper) * Math.sqrt(0.75);
    LongState path = resume();
    int unknown = (int) Math.min(path.unknown(), Limits.MAX_HORIZON);
    double[] growth = model.varianceGrowth(unknown + horizon, monitor);
    double variance = path.variance();
    double doubt = path.doubtsLastValue() ? 2 * variance : 0;
    List<double[]> regressors = Regressors.future(names, future, horizon);
    double[] row = new double[names.size() + 1];
    double[][] columns = new double[3][horizon];
    double faded = 0;
    for (int step = 0; step < horizon; step++) {
      monitor.checkCancelled();
      double spans = (double) step / model.span;
      double trend = 1 / (1 + spans * spans);
      faded += (1 - trend) * model.slope;
      for (int i = 0; i < names.size(); i++) {
        row[i + 1] = regressors.get(i)[step];
      }
      boolean open = path.open(row, future.time(step)) == Kind.OPEN;
      double mean = path.predict(trend);
      double ofLevel = model.dispersion * (mean - model.scaled(0));
      double noise = Math.max(variance, ofLevel) * growth[unknown + step];
      double reach = width * Math.sqrt(noise + path.disagreement(mean) + doubt + faded * faded / 4);
      for (int side = 0; side < 3 && open; side++) {
        double value = model.unscaled(mean + (side - 1) * reach);
        columns[side][step] = floored ? Math.max(0, value) : value;
      }
      path.pass(true);
    }
    return List.of(Forecast.between(columns[0], columns[1], columns[2], level));
  }

  @Override
  public Continued continued(List<Series> history, long steps, Monitor monitor) {
    Series series = history.get(0);
    if (!series.covariates().names().equals(names)) {
      throw new BadInputException(
          Text.format(
              "The model was fitted with the regressors %s, but the history has %s. Supply the same columns, in that order.",
              names, series.covariates().names()));
    }
    Values values = series.values();
    long last = Scan.previous(values, values.size(), Scan::isPresent);
    long latest = Math.max(0, last - 2L * memory() - SETTLING_ROWS);
    // Without dates, only an unbroken count of the rows keeps the place in the cycles.
    boolean placed = steps > 0 && model.counted() > 0;
    long first = placed ? 0 : Math.max(0, Scan.previous(values, latest, Scan::isPresent));
    return super.continued(
        List.of(series.slice(first, values.size())), first > 0 ? 0 : steps, monitor);
  }

  @Override
  public RowPredictor rowPredictor(boolean continuing) {
    return new LongRows(continuing ? resume() : null);
  }

  /** A fresh start first gathers the rows that it needs. */
  private final class LongRows extends Rows {
    private final int needed = memory();
    private final List<double[]> rows = new ArrayList<>();
    private final List<@Nullable LocalDateTime> times = new ArrayList<>();

    /** The rows that came before the gathered ones. */
    private long start;

    private @Nullable LongState state;
    private boolean neverNegative = floored;

    LongRows(@Nullable LongState state) {
      this.state = state;
    }

    @Override
    public void next(double[] row, @Nullable LocalDateTime time) {
      if (row.length != names.size() + 1) {
        throw new BadInputException(
            Text.format(
                "The model was fitted with the regressors %s, but the rows have %s. Supply the same columns.",
                names, Text.count(row.length - 1, "regressor")));
      }
      Regressors.checkRow(row, names, false);
      neverNegative &= !(row[0] < 0);
      prediction = Double.NaN;
      innovation = Double.NaN;
      if (state == null) {
        gather(row, time);
        return;
      }
      Kind kind = state.open(row, time);
      double expected = state.predict(1);
      if (kind != Kind.UNKNOWN) {
        prediction = kind == Kind.CLOSED ? 0 : model.unscaled(expected);
        prediction = neverNegative ? Math.max(0, prediction) : prediction;
        innovation = state.unknown() == 0 ? row[0] - prediction : Double.NaN;
      }
      if (kind == Kind.OPEN && !Double.isNaN(row[0])) {
        state.accept(model.scaled(row[0]), expected);
      } else {
        state.pass(kind != Kind.CLOSED);
      }
      state.count(row);
    }

    private void gather(double[] row, @Nullable LocalDateTime time) {
      if (rows.isEmpty() && Arrays.stream(row).anyMatch(Double::isNaN)) {
        start++;
        return;
      }
      rows.add(row.clone());
      times.add(time);
      if (rows.size() < needed) {
        return;
      }
      LongState fresh = new LongState(model, start + (model.counted() == 0 ? 0 : offset()));
      boolean first = true;
      for (int t = 0; t < needed; t++) {
        double[] each = rows.get(t);
        boolean open = fresh.open(each, times.get(t)) == Kind.OPEN && !Double.isNaN(each[0]);
        fresh.remember(open ? model.scaled(each[0]) : Double.NaN, first);
        fresh.count(each);
        first &= !open;
      }
      rows.clear();
      times.clear();
      // A start of closed rows alone tells nothing of the level, so the gathering begins again.
      start += first ? needed : 0;
      state = first ? null : fresh;
    }

    /**
     * Where in the counted cycles the gathered rows begin, found by sliding the fitted profile
     * along them. The fitted series' own start is kept unless it fits 10% worse than the best.
     */
    private int offset() {
      Effects effects = model.effects;
      double shortest = effects.cycles.get(0).period();
      int places = model.counted();
      if (places % shortest != 0) {
        places = (int) Math.min(Cycle.MAX_COUNTED, places * Math.min(7, Math.ceil(shortest)));
      }
      double[] values = new double[needed];
      double[] versions = effects.newVersions();
      double[] signals = new double[effects.size()];
      for (int t = 0; t < needed; t++) {
        effects.advance(versions, rows.get(t));
        if (!Double.isNaN(rows.get(t)[0])) {
          effects.fill(start + t, times.get(t), versions, signals);
          values[t] =
              model.scaled(rows.get(t)[0]) - effects.plus(0, signals, i -> !effects.isCounted(i));
        }
      }
      double[] profile = new double[places + needed];
      double[] noFlags = new double[names.size() + 1];
      Arrays.fill(noFlags, Double.NaN);
      for (int t = 0; t < profile.length; t++) {
        effects.fill(start + t, times.get(0), effects.newVersions(), signals);
        boolean closed = times.get(0) == null && model.isClosed(noFlags, start + t, null);
        profile[t] = closed ? Double.NaN : effects.plus(0, signals, effects::isCounted);
      }
      // About a thousand complete rows, scattered so that they are in step with no period.
      int[] kept =
          IntStream.range(0, needed)
              .filter(t -> t * GOLDEN_RATIO % 1 * needed < 1000)
              .filter(t -> Arrays.stream(rows.get(t)).noneMatch(Double::isNaN))
              .toArray();
      double[] costs = new double[places];
      int best = 0;
      for (int place = 0; place < places; place++) {
        costs[place] = misfit(kept, values, profile, place);
        best = Double.compare(costs[place], costs[best]) < 0 ? place : best;
      }
      return costs[0] <= 1.1 * costs[best] ? 0 : best;
    }

    /** The summed distances of the residuals from their exponentially smoothed level. */
    private double misfit(int[] kept, double[] values, double[] profile, int place) {
      double sum = 0;
      double level = 0;
      int count = 0;
      for (int t : kept) {
        double residual = values[t] - profile[place + t];
        if (Double.isNaN(residual)) {
          // The whole range of the fitted values is 1, which a sale on a closed day is charged.
          sum += rows.get(t)[0] != 0 ? 1 : 0;
        } else {
          sum += count++ == 0 ? 0 : Math.abs(residual - level);
          level += Math.max(0.1, 1.0 / count) * (residual - level);
        }
      }
      return sum;
    }

    @Override
    public Forecaster model() {
      return new LongModel(model, state == null ? null : state.copy(), neverNegative);
    }
  }
}
