package org.lsar.core.internal.auto;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lsar.core.internal.prepare.Regressors;
import org.lsar.core.model.Forecaster;
import org.lsar.core.model.RowPredictor;
import org.lsar.core.sarima.likelihood.ArimaPath;
import org.lsar.core.sarima.likelihood.Sample;

/**
 * Runs a {@link ShortModel} along a table. After a fresh start it keeps the first few seasons and
 * learns the seasonal indices from them; from then on each row corrects its own index. A lone value
 * that is far from every expectation is passed over.
 */
final class ShortPredictor implements RowPredictor {
  private static final int LEARNING_SEASONS = 5;
  private static final int LESSONS_PER_SEASON = 12;

  /** A spike misses each member by so many standard errors, and the prediction by half of it. */
  private static final double SPIKE = 8;

  private final ShortModel fitted;
  private final int period;

  /** Indices take two seasons to learn; a member with a season of its own needs one. */
  private final int seasonsNeeded;

  /** The rows since a fresh start, for as long as the indices are learned from them. */
  private final List<double[]> early = new ArrayList<>();

  private boolean learning;
  private List<ShortMember> members;
  private SeasonalIndices indices;
  private long place;
  private boolean afterGap;
  private boolean afterSpike;
  private double prediction = Double.NaN;
  private double innovation = Double.NaN;

  ShortPredictor(ShortModel model, boolean continuing) {
    fitted = model;
    period = model.indices.period();
    seasonsNeeded =
        model.indices.isFlat() || model.members.stream().anyMatch(member -> !member.adjusted())
            ? 1
            : 2;
    learning = !continuing && period > 1;
    members = copies(model.members, continuing);
    indices = continuing ? model.indices.copy() : SeasonalIndices.flat(period);
    place = continuing ? model.place : 0;
  }

  private static List<ShortMember> copies(List<ShortMember> members, boolean continuing) {
    return members.stream()
        .map(member -> member.with(continuing ? member.path().copy() : member.path().fresh()))
        .toList();
  }

  @Override
  public void next(double[] row, @Nullable LocalDateTime time) {
    RegressorEffects effects = fitted.effects;
    Regressors.checkRow(row, effects.names(), false);
    double effect = effects.of(j -> row[j + 1]);
    boolean closed = indices.isClosed(place);
    double value = closed ? Double.NaN : effects.add(row[0], -effect);
    Blend blend = new Blend();
    boolean far = fitted.mends && !afterSpike;
    for (ShortMember member : members) {
      ArimaPath path = member.path();
      blend.add(member.weight(), member.restore(path.prediction(), place, indices));
      double error = member.prepare(value, place, indices) - path.prediction();
      far &= Math.abs(error) > SPIKE * path.standardError();
    }
    double expected = blend.mean();
    boolean ready = !learning || early.size() >= seasonsNeeded * period;
    prediction = closed ? 0 : ready ? effects.add(expected, effect) : Double.NaN;
    innovation = afterGap ? Double.NaN : row[0] - prediction;
    afterGap = Double.isNaN(row[0] + effect);
    afterSpike = far && Math.abs(value - expected) > Math.abs(expected) / 2;
    double taken = afterSpike ? Double.NaN : value;
    for (ShortMember member : members) {
      member.path().accept(member.prepare(taken, place, indices));
    }
    if (!learning && !indices.isFlat()) {
      indices.learn(taken, expected, place);
    }
    place++;
    if (learning && (!early.isEmpty() || !afterGap)) {
      learn(row);
    }
  }

  private void learn(double[] row) {
    early.add(row.clone());
    learning = early.size() < LEARNING_SEASONS * period;
    int stride = Math.max(1, period / LESSONS_PER_SEASON);
    if (early.size() >= period && (early.size() % period % stride == 0)) {
      List<double[]> regressors =
          IntStream.rangeClosed(1, fitted.effects.names().size()).mapToObj(this::column).toList();
      ShortModel settled = fitted.after(Sample.withGapsOf(column(0), regressors));
      members = settled.members;
      indices = settled.indices;
      place = settled.place;
    }
  }

  private double[] column(int index) {
    return early.stream().mapToDouble(row -> row[index]).toArray();
  }

  @Override
  public double prediction(int series) {
    return prediction;
  }

  @Override
  public double innovation(int series) {
    return innovation;
  }

  @Override
  public Forecaster model() {
    return new ShortModel(
        fitted.effects, fitted.mends, fitted.spread, copies(members, true), indices.copy(), place);
  }
}
