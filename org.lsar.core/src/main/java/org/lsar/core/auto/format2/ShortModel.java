package org.lsar.core.auto.format2;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.jspecify.annotations.Nullable;
import org.lsar.core.BadInputException;
import org.lsar.core.Monitor;
import org.lsar.core.chart.Rows;
import org.lsar.core.internal.filter.ArimaProcess;
import org.lsar.core.internal.filter.StoredNumbers;
import org.lsar.core.internal.json.JsonFields;
import org.lsar.core.internal.prepare.Levels;
import org.lsar.core.internal.prepare.Regressors;
import org.lsar.core.internal.runtime.Limits;
import org.lsar.core.internal.runtime.Normal;
import org.lsar.core.internal.runtime.Text;
import org.lsar.core.model.Forecast;
import org.lsar.core.model.Forecaster;
import org.lsar.core.model.RowPredictor;
import org.lsar.core.sarima.likelihood.ArimaPath;
import org.lsar.core.sarima.likelihood.Sample;
import org.lsar.core.series.Covariates;
import org.lsar.core.series.Series;

/**
 * The part {@code short}: a weighted mean of small ARIMA models, plus seasonal indices and the
 * regressors' effects. Given another history, it keeps its coefficients but mends that history and
 * takes its indices from it, so the history may start anywhere in the season. Immutable.
 */
final class ShortModel extends RawForecaster {
  /** A new history is cut to so many rows, or to eight seasons. */
  private static final int LEAST_WINDOW = 600;

  /** The factor on a member's weight while the indices that it needs are unknown. */
  private static final double LAST_RESORT = 1e-9;

  /**
   * One of the models that are averaged. Its path changes as it takes rows.
   *
   * @param adjusted whether the indices are removed first; if not, it has its own season
   */
  private record Member(String name, Scale scale, boolean adjusted, double weight, ArimaPath path) {
    static Member read(JsonFields in) {
      return new Member(
          in.text("name"),
          in.constant("scale", Scale.class),
          in.flag("adjusted"),
          Checked.number(in, "weight", Double.MIN_VALUE, Double.MAX_VALUE),
          ArimaPath.read(in, ArimaProcess.read(in)));
    }

    Member copy(boolean continuing, double factor) {
      return new Member(
          name, scale, adjusted, weight * factor, continuing ? path.copy() : path.fresh());
    }

    double prepare(double value, long row, Season season) {
      return scale.apply(adjusted ? season.remove(value, row) : value);
    }

    double restore(double modelled, long row, Season season) {
      return adjusted ? season.restore(scale.undo(modelled), row) : scale.undo(modelled);
    }
  }

  /** What the regressors add, on a scale, when they leave their usual values. */
  private record Regression(List<String> names, Scale scale, double[] usual, double[] slopes) {
    static Regression read(JsonFields in) {
      List<String> names = in.texts("names");
      return new Regression(
          names,
          in.constant("scale", Scale.class),
          StoredNumbers.numbers(in, "usual", names.size()),
          StoredNumbers.numbers(in, "coefficients", names.size()));
    }

    double effect(IntToDoubleFunction regressors) {
      double sum = 0;
      for (int j = 0; j < slopes.length; j++) {
        sum += slopes[j] * (regressors.applyAsDouble(j) - usual[j]);
      }
      return sum;
    }

    double add(double value, double effect) {
      return effect == 0 ? value : scale.shift(value, effect);
    }
  }

  private final Regression regression;
  private final boolean mendsBreaks;
  private final int fittedRows;

  /** What shifts of the level add to the variance with each step. */
  private final double shiftVariance;

  private final List<Member> members;
  private final Season season;
  private final int period;

  /** The place of the next row in the season. */
  private final int place;

  ShortModel(JsonFields in) {
    regression = Regression.read(in.object("regressors"));
    mendsBreaks = in.flag("mendsBreaks");
    fittedRows = in.integer("fittedRows");
    shiftVariance = StoredNumbers.variance(in, "shiftVariance");
    members = in.objects("members").stream().map(Member::read).toList();
    Checked.require(!members.isEmpty(), "members");
    season = Season.read(in.object("season"));
    period = season.period();
    place = in.integer("place") % period;
  }

  private ShortModel(ShortModel before, List<Member> members, Season season, long rows) {
    regression = before.regression;
    mendsBreaks = before.mendsBreaks;
    fittedRows = before.fittedRows;
    shiftVariance = before.shiftVariance;
    period = before.period;
    this.members = members;
    this.season = season;
    place = (int) (rows % period);
  }

  String describe() {
    return members.size() == 1 ? members.get(0).name : "Mean of " + members.size() + " models";
  }

  @Override
  public int memory() {
    return period;
  }

  /** Student's t intervals, widened by the step, the members' disagreement and past shifts. */
  @Override
  public List<Forecast> forecast(int horizon, double level, Covariates future, Monitor monitor) {
    Limits.requireRange("horizon", horizon, 1, Limits.MAX_HORIZON);
    Limits.requireMemory(
        "A horizon of " + horizon,
        (24.0 + regression.names.size()) * Double.BYTES * horizon,
        "Lower it");
    double z = Normal.twoSided(Limits.requireFraction("confidence level", level));
    TDistribution student = new TDistribution(null, Math.max(2, fittedRows / 2.0 - 2));
    double inflation = Math.sqrt((fittedRows + 2.0) / Math.max(3, fittedRows - 1));
    double width = student.inverseCumulativeProbability((1 + level) / 2) * inflation * 1.07;
    List<double[]> regressors = Regressors.future(regression.names, future, horizon);
    List<double[]> means = members.stream().map(each -> each.path.forecasts(horizon)).toList();
    List<double[]> errors =
        members.stream().map(each -> each.path.standardErrors(horizon, monitor)).toList();
    double[][] columns = new double[3][horizon];
    for (int step = 0; step < horizon; step++) {
      monitor.checkCancelled();
      int row = place + step;
      if (season.isClosed(row)) {
        continue;
      }
      Blend blend = new Blend();
      for (int i = 0; i < members.size(); i++) {
        Member member = members.get(i);
        double mean = means.get(i)[step];
        double reach = width * Math.pow(Math.min(step + 1, 24), 0.03) * errors.get(i)[step];
        blend.add(
            member.weight,
            member.restore(mean - reach, row, season),
            member.restore(mean, row, season),
            member.restore(mean + reach, row, season));
      }
      if (Double.isNaN(blend.mean())) {
        throw new BadInputException(
            Text.format(
                "The history does not determine forecast step %d. Supply at least %s.",
                step + 1, Text.count(period, "value")));
      }
      double extra = z * Math.sqrt(2 * blend.variance() + shiftVariance * (step + 1));
      int index = step;
      double effect = regression.effect(j -> regressors.get(j)[index]);
      columns[0][step] = regression.add(blend.mean() - Math.hypot(blend.below(), extra), effect);
      columns[1][step] = regression.add(blend.mean(), effect);
      columns[2][step] = regression.add(blend.mean() + Math.hypot(blend.above(), extra), effect);
    }
    return List.of(Forecast.between(columns[0], columns[1], columns[2], level));
  }

  @Override
  public Continued continued(List<Series> history, long steps, Monitor monitor) {
    if (steps > 0) {
      return super.continued(history, steps, monitor);
    }
    Series series = history.get(0).with(preparations().get(0));
    long missing = Levels.of(series, monitor).trailingMissing();
    long end = series.values().size() - missing;
    int rows = (int) Math.min(end, Math.max(LEAST_WINDOW, 8 * period));
    List<double[]> regressors = Regressors.past(regression.names, series, end - rows, rows);
    Sample sample =
        Sample.withGapsOf(series.values().copy(end - rows, rows), regressors).last(rows);
    if (sample.size() == 0) {
      throw new BadInputException(
          "The history has no row with a value and all regressors. Supply such rows.");
    }
    String warning =
        Text.format(
            "The history is shorter than two seasons of %d rows, so the forecast knows the seasonal pattern poorly or not at all. Supply a longer history.",
            period);
    boolean poor = sample.size() < 2 * period && !season.isFlat();
    return new Continued(after(sample), missing, poor ? List.of(warning) : List.of());
  }

  /** This model after a sample that has a value, and nothing before it. */
  private ShortModel after(Sample given) {
    Sample sample = given.last(given.size() - zerosBeforeLaunch(given.values()));
    boolean seasonal = period > 1 && sample.size() >= 2 * period;
    boolean[] closed =
        seasonal ? Season.closedPlaces(sample.values(), period) : new boolean[period];
    double[] values = new double[sample.size()];
    Arrays.setAll(
        values,
        row ->
            regression.add(
                closed[row % period] ? Double.NaN : sample.values()[row],
                -regression.effect(j -> sample.regressors().get(j)[row])));
    // Until a peak has come round again, it cannot be told from a spike.
    boolean mends = mendsBreaks && given.size() >= 2 * period;
    if (mends) {
      values = Breaks.mended(values, period, Scale.evenest(values, seasonal ? period : 1));
    }
    Season found =
        seasonal
            ? Season.of(values, period, mends ? Scale.evenest(values, period) : Scale.NONE, closed)
            : Season.flat(period);
    boolean lost = period > 1 && !seasonal && !season.isFlat();
    List<Member> moved =
        members.stream()
            .map(each -> each.copy(false, lost && each.adjusted ? LAST_RESORT : 1))
            .toList();
    for (Member member : moved) {
      for (int row = 0; row < values.length; row++) {
        member.path.accept(member.prepare(values[row], row, found));
      }
    }
    return new ShortModel(this, moved, found, values.length);
  }

  /** The rows before the first positive value, if they outlast each later run of zeros. */
  private static int zerosBeforeLaunch(double[] values) {
    int first = (int) Arrays.stream(values).takeWhile(value -> !(value > 0)).count();
    int longest = 0;
    for (int row = first, run = 0; row < values.length; row++) {
      run = values[row] > 0 ? 0 : values[row] == 0 ? run + 1 : run;
      longest = Math.max(longest, run);
    }
    boolean negative = Arrays.stream(values).anyMatch(value -> value < 0);
    return first < values.length && !negative && first > longest ? first : 0;
  }

  @Override
  public RowPredictor rowPredictor(boolean continuing) {
    return new ShortRows(continuing);
  }

  /**
   * After a fresh start it keeps the first five seasons and takes the indices from them; from then
   * on each row corrects its own index. A lone value far from every expectation is passed over.
   */
  private final class ShortRows extends Rows {
    /** Indices take two seasons to learn; a member with a season of its own needs one. */
    private final int rowsNeeded =
        season.isFlat() || members.stream().anyMatch(each -> !each.adjusted) ? period : 2 * period;

    private final List<double[]> early = new ArrayList<>();
    private boolean learning;
    private List<Member> running;
    private Season indices;
    private long at;
    private boolean afterGap;
    private boolean afterSpike;

    ShortRows(boolean continuing) {
      learning = !continuing && period > 1;
      running = members.stream().map(each -> each.copy(continuing, 1)).toList();
      indices = continuing ? season.copy() : Season.flat(period);
      at = continuing ? place : 0;
    }

    @Override
    public void next(double[] row, @Nullable LocalDateTime time) {
      Regressors.checkRow(row, regression.names, false);
      double effect = regression.effect(j -> row[j + 1]);
      boolean closed = indices.isClosed(at);
      double value = closed ? Double.NaN : regression.add(row[0], -effect);
      Blend blend = new Blend();
      boolean far = mendsBreaks && !afterSpike;
      for (Member member : running) {
        blend.add(member.weight, member.restore(member.path.prediction(), at, indices));
        double error = member.prepare(value, at, indices) - member.path.prediction();
        far &= Math.abs(error) > 8 * member.path.standardError();
      }
      double expected = blend.mean();
      boolean ready = !learning || early.size() >= rowsNeeded;
      prediction = closed ? 0 : ready ? regression.add(expected, effect) : Double.NaN;
      innovation = afterGap ? Double.NaN : row[0] - prediction;
      afterGap = Double.isNaN(row[0] + effect);
      afterSpike = far && Math.abs(value - expected) > Math.abs(expected) / 2;
      double taken = afterSpike ? Double.NaN : value;
      running.forEach(member -> member.path.accept(member.prepare(taken, at, indices)));
      if (!learning && !indices.isFlat()) {
        indices.learn(taken, expected, at);
      }
      at++;
      if (learning && (!early.isEmpty() || !afterGap)) {
        learn(row);
      }
    }

    /** Takes the indices anew from all early rows, about twelve times a season. */
    private void learn(double[] row) {
      early.add(row.clone());
      learning = early.size() < 5 * period;
      if (early.size() >= period && early.size() % period % Math.max(1, period / 12) == 0) {
        List<double[]> regressors =
            IntStream.rangeClosed(1, regression.names.size()).mapToObj(this::column).toList();
        ShortModel settled = after(Sample.withGapsOf(column(0), regressors));
        running = settled.members;
        indices = settled.season;
        at = settled.place;
      }
    }

    private double[] column(int index) {
      return early.stream().mapToDouble(row -> row[index]).toArray();
    }

    @Override
    public Forecaster model() {
      List<Member> copies = running.stream().map(each -> each.copy(true, 1)).toList();
      return new ShortModel(ShortModel.this, copies, indices.copy(), at);
    }
  }
}
