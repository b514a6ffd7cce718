package org.lsar.core.auto.pipeline;

import java.util.List;
import java.util.stream.IntStream;
import org.lsar.core.BadInputException;
import org.lsar.core.Monitor;
import org.lsar.core.auto.distribution.Family;
import org.lsar.core.auto.distribution.Predictive;
import org.lsar.core.auto.member.Ensemble;
import org.lsar.core.auto.term.Effects;
import org.lsar.core.auto.term.Regressor;
import org.lsar.core.auto.term.Row;
import org.lsar.core.internal.pattern.Scale;
import org.lsar.core.internal.pattern.Statistics;

/** The distribution of each future step in turn. Not thread-safe. */
final class Outcomes {
  /**
   * Shifts are rare and large, so their full variance would make a 95% interval too wide. Tuned.
   */
  private static final double SHIFT_SHARE = 0.04;

  private final Parameters model;
  private final State state;
  private final Row row;
  private final double[] columns;
  private final Family family;

  /** The terms that rest on few rows. The error of the seasons is part of the noise. */
  private final Effects uncertain;

  private final Ensemble.Outlook outlook;
  private final double oneStep;
  private final int idle;
  private final boolean ended;

  /** What a jump in the last rows adds to the variance, and what shifts add with each step. */
  private final double doubt;

  private final double shifts;
  private int step;

  /** For a running total: the sum of the means, its variance, and the sum of the responses. */
  private double sum;

  private double sumVariance;
  private double response;
  private double effectErrors;

  Outcomes(Parameters model, State state, int horizon, Monitor monitor) {
    this.model = model;
    this.state = state;
    History history = state.history();
    row = state.row().copy();
    columns = model.effects().newColumns();
    family = new Family(model.scale(), model.noise(), state.support());
    uncertain = model.effects().withoutSeasons();
    Progress progress = new Progress(model, history);
    outlook = progress.members.outlook(horizon, monitor);
    if (Double.isNaN(progress.members.prediction() + (model.total() ? state.total() : 0))) {
      throw new BadInputException(
          "The history has too few values to forecast from. Supply a longer one.");
    }

    // The variance of a sparse series follows its mean, so a quiet spell must not lower it twice.
    oneStep =
        Math.max(progress.variance(), state.support().sparse() ? model.noise().variance() : 0);
    idle = history.zeros().open(history.values());
    ended = history.zeros().hasEnded(history.values(), model.patience());
    // A new level is doubted for as long as it is young.
    int end = history.values().length;
    doubt =
        history
                .breaks()
                .jump()
                .map(
                    jump ->
                        Math.pow(capped(jump.shift()) / Math.max(2, jump.to() - jump.from()), 2))
                .orElse(0.0)
            + history.breaks().list().stream()
                .mapToDouble(
                    each -> Math.pow(capped(each.shift()) / Math.max(1, end - each.to()), 2))
                .sum();
    double squares =
        history.breaks().list().stream()
            .mapToDouble(each -> Math.pow(capped(each.shift()), 2))
            .sum();
    shifts = SHIFT_SHARE * squares / history.values().length;
  }

  /** No break is taken to be larger than the level. */
  private double capped(double size) {
    Scale scale = model.scale();
    double centre = outlook.centres()[0];
    double most =
        state.support().floored()
            ? Math.abs(scale.apply(2 * scale.undo(centre)) - centre)
            : Double.POSITIVE_INFINITY;
    return Math.min(Math.abs(size), most);
  }

  /**
   * The chance that a run of zeros goes on to a step, counted from 1. It falls as a power of the
   * step, so that the longer a run has lasted the longer it is expected to go on.
   */
  static double chanceOfZero(int zeros, int step) {
    return zeros / (zeros + 2.0 * step);
  }

  /**
   * The next step.
   *
   * @param cells any value, and then its regressors
   */
  Predictive next(double[] cells, long time) {
    row.advance(cells, time);
    model.requireTime(row.time());
    double centre = outlook.centres()[step] + model.effects().at(row, columns);
    double growth = outlook.growth()[step];
    step++;
    double ofEffects = uncertain.variance(row, columns) + Math.pow(beyondRange(cells), 2);
    double ofLevel =
        model.noise().at(step, 0, outlook.disagreement()[step - 1]) + doubt + shifts * step;
    double variance = model.noise().at(step, oneStep * growth, 0) + ofEffects + ofLevel;
    boolean closed = model.closures().isClosed(row.index(), row.time(), cells);
    Predictive value = closed ? Predictive.of(0) : family.at(centre, growth, variance);
    if (ended) {
      // The longer the zeros have lasted, the less of the old level can come back.
      double most = value.mean() / idle;
      value = Predictive.of(0, share -> Math.max(0, share - 0.5) * most);
    } else {
      value = value.orZero(chanceOfZero(idle, step));
    }
    return model.total()
        ? total(
            value.mean(),
            closed || ended ? 0 : family.variance(centre, 1),
            ofLevel + model.effects().variance(row, columns) / 3)
        : value;
  }

  /** Nothing is known of a regressor's effect far outside its range: it may double or halve. */
  private double beyondRange(double[] cells) {
    List<Regressor> regressors = model.effects().design().regressors();
    double excess =
        IntStream.range(0, regressors.size())
            .mapToDouble(i -> regressors.get(i).excess(cells[i + 1]))
            .max()
            .orElse(0);
    Scale scale = model.scale();
    double level = outlook.centres()[0];
    double size =
        Math.max(Math.abs(scale.apply(2 * scale.undo(level)) - level), Math.sqrt(oneStep));
    return Statistics.ramp(excess, Regressor.NEAR, 3) * size;
  }

  /**
   * The total so far plus the sum of the increases. An error is carried into all later increases by
   * the members' response, which the growth of their variance tells.
   */
  private Predictive total(double mean, double unit, double ofLevel) {
    double[] growth = outlook.growth();
    response += Math.sqrt(Math.max(0, growth[step - 1] - (step > 1 ? growth[step - 2] : 0)));
    sum += mean;
    sumVariance += unit * oneStep * response * response;
    effectErrors += Math.sqrt(unit * ofLevel);
    return family.amounts(sum, sumVariance + effectErrors * effectErrors).plus(state.total());
  }
}
