package org.lsar.core.internal.auto;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.lsar.core.BadInputException;
import org.lsar.core.Monitor;
import org.lsar.core.internal.filter.StoredNumbers;
import org.lsar.core.internal.json.JsonFields;
import org.lsar.core.internal.json.JsonOut;
import org.lsar.core.internal.json.Storable;
import org.lsar.core.internal.prepare.Levels;
import org.lsar.core.internal.prepare.Regressors;
import org.lsar.core.internal.runtime.Limits;
import org.lsar.core.internal.runtime.Normal;
import org.lsar.core.internal.runtime.Text;
import org.lsar.core.model.Forecast;
import org.lsar.core.model.Forecaster;
import org.lsar.core.model.RowPredictor;
import org.lsar.core.sarima.likelihood.Sample;
import org.lsar.core.series.Covariates;
import org.lsar.core.series.Preparation;
import org.lsar.core.series.Series;

/**
 * The model of the {@link ShortRecipe}: a weighted mean of members, plus the regressors' effects.
 * Given another history, it keeps its coefficients but mends that history and learns its seasonal
 * indices anew, so the history may start anywhere in the season. Immutable.
 */
final class ShortModel implements Forecaster, Storable {
  final RegressorEffects effects;

  /** Whether breaks in a history are mended. */
  final boolean mends;

  final Spread spread;
  final List<ShortMember> members;
  final SeasonalIndices indices;

  /** The place of the next row in the indices. */
  final int place;

  /** Takes over the members and the indices. */
  ShortModel(
      RegressorEffects effects,
      boolean mends,
      Spread spread,
      List<ShortMember> members,
      SeasonalIndices indices,
      long rows) {
    this.effects = effects;
    this.mends = mends;
    this.spread = spread;
    this.members = members;
    this.indices = indices;
    place = (int) (rows % indices.period());
  }

  @Override
  public List<Preparation> preparations() {
    return AutoModel.AS_GIVEN;
  }

  @Override
  public int memory() {
    return indices.period();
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
    return new ShortPredictor(this, continuing);
  }

  @Override
  public Continued continued(List<Series> history, long steps, Monitor monitor) {
    if (steps > 0) {
      return Forecaster.super.continued(history, steps, monitor);
    }
    Series series = history.get(0).with(AutoModel.AS_GIVEN.get(0));
    Levels levels = Levels.of(series, monitor);
    long end = series.values().size() - levels.trailingMissing();
    Sample sample = History.recent(series, end, indices.period(), effects.names());
    if (sample.size() == 0) {
      throw new BadInputException(
          "The history has no row with a value and all regressors. Supply such rows.");
    }
    List<String> warnings = new ArrayList<>();
    if (sample.size() < 2 * indices.period() && !indices.isFlat()) {
      warnings.add(
          Text.format(
              "The history is shorter than two seasons of %d rows, so the forecast knows the"
                  + " seasonal pattern poorly or not at all. Supply a longer history.",
              indices.period()));
    }
    return new Continued(after(sample), levels.trailingMissing(), warnings);
  }

  /** This model after a sample that has a value, and nothing before it. */
  ShortModel after(Sample sample) {
    History history =
        History.of(
            History.Open.of(sample, indices.period()),
            effects,
            // Until a peak has come round again, it cannot be told from a spike.
            mends && sample.size() >= 2 * indices.period());
    List<ShortMember> moved = members.stream().map(member -> member.after(history)).toList();
    if (!history.seasonKnown() && !indices.isFlat()) {
      moved = moved.stream().map(ShortMember::doubted).toList();
    }
    return new ShortModel(
        effects, mends, spread, moved, history.indices(), history.values().length);
  }

  @Override
  public List<Forecast> forecast(int horizon, double level, Covariates future, Monitor monitor) {
    Limits.requireRange("horizon", horizon, 1, Limits.MAX_HORIZON);
    Limits.requireMemory(
        "A horizon of " + horizon,
        (24.0 + effects.names().size()) * Double.BYTES * horizon,
        "Lower it");
    double width = spread.width(Limits.requireFraction("confidence level", level));
    double z = Normal.twoSided(level);
    List<double[]> regressors = Regressors.future(effects.names(), future, horizon);
    List<double[]> means = members.stream().map(each -> each.path().forecasts(horizon)).toList();
    List<double[]> errors =
        members.stream().map(each -> each.path().standardErrors(horizon, monitor)).toList();
    double[][] columns = new double[3][horizon];
    for (int step = 0; step < horizon; step++) {
      monitor.checkCancelled();
      int row = place + step;
      if (indices.isClosed(row)) {
        continue;
      }
      Blend blend = new Blend();
      for (int i = 0; i < members.size(); i++) {
        ShortMember member = members.get(i);
        double mean = means.get(i)[step];
        double reach = width * Spread.growth(step) * errors.get(i)[step];
        blend.add(
            member.weight(),
            member.restore(mean - reach, row, indices),
            member.restore(mean, row, indices),
            member.restore(mean + reach, row, indices));
      }
      if (Double.isNaN(blend.mean())) {
        throw new BadInputException(
            Text.format(
                "The history does not determine forecast step %d. Supply at least %s.",
                step + 1, Text.count(memory(), "value")));
      }
      double extra =
          z
              * Math.sqrt(
                  Spread.DISAGREEMENT * blend.variance() + spread.shiftVariance() * (step + 1));
      int index = step;
      double effect = effects.of(j -> regressors.get(j)[index]);
      columns[0][step] = effects.add(blend.mean() - Math.hypot(blend.below(), extra), effect);
      columns[1][step] = effects.add(blend.mean(), effect);
      columns[2][step] = effects.add(blend.mean() + Math.hypot(blend.above(), extra), effect);
    }
    monitor.progress(1);
    return List.of(Forecast.between(columns[0], columns[1], columns[2], level));
  }

  @Override
  public String describe() {
    return members.size() == 1 ? members.get(0).name() : "Mean of " + members.size() + " models";
  }

  @Override
  public void write(JsonOut out) throws IOException {
    out.object("regressors", () -> effects.write(out));
    out.put("mendsBreaks", mends);
    spread.write(out);
    out.object("season", () -> indices.write(out));
    out.put("place", place);
    out.objects("members", members, member -> member.write(out));
  }

  static ShortModel read(JsonFields fields) {
    List<ShortMember> members = fields.objects("members").stream().map(ShortMember::read).toList();
    if (members.isEmpty()) {
      throw StoredNumbers.wrong("members", "at least one model");
    }
    return new ShortModel(
        RegressorEffects.read(fields.object("regressors")),
        fields.flag("mendsBreaks"),
        Spread.read(fields),
        members,
        SeasonalIndices.read(fields.object("season")),
        fields.integer("place"));
  }
}
