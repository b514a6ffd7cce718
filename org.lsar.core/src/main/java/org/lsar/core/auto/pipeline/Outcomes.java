package org.lsar.core.auto.pipeline;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.lsar.core.BadInputException;
import org.lsar.core.Monitor;
import org.lsar.core.auto.distribution.Family;
import org.lsar.core.auto.distribution.Predictive;
import org.lsar.core.auto.member.Ensemble;
import org.lsar.core.auto.term.Effects;
import org.lsar.core.auto.term.Regressor;
import org.lsar.core.auto.term.Row;
import org.lsar.core.internal.pattern.Statistics;

/** The distribution of each future step in turn. Not thread-safe. */
final class Outcomes {
  /**
   * Shifts are rare and large, so their full variance would make a 95% interval too wide. Tuned.
   */
  private static final double SHIFT_SHARE = 0.04;

  /**
   * One step. Its row and its cells are valid until the next.
   *
   * @param level the centre on the scale, without the terms' effects
   * @param shared the share of its variance that comes from one error common to all steps
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Step(
      Predictive value, Row row, double[] cells, double level, double growth, double shared) {}

  private final Parameters model;
  private final Future future;
  private final Monitor monitor;
  private final double[] cells;

  /** For each input that is a forecast, a row in which it is one standard error higher. */
  private final Map<Integer, Row> raised = new TreeMap<>();

  /** What doubles the level, on the scale. */
  private final double doubling;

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

  Outcomes(State state, Future future, Monitor monitor) {
    model = future.model();
    this.future = future;
    this.monitor = monitor;
    cells = future.rows().newRow();
    future.errors().keySet().forEach(input -> raised.put(input, state.row().copy()));
    this.state = state;
    History history = state.history();
    row = state.row().copy();
    columns = model.effects().newColumns();
    family = new Family(model.scale(), model.noise(), state.support());
    uncertain = model.effects().withoutSeasons();
    Progress progress = Progress.along(model, history);
    int horizon = future.rows().size();
    outlook =
        progress.members.outlook(
            model.blocks().map(blocks -> blocks.reach(horizon)).orElse(horizon), monitor);
    model
        .blocks()
        .ifPresent(blocks -> blocks.adjust(outlook.centres(), history.remainder(model), monitor));
    double first = outlook.centres()[0];
    doubling = Math.abs(model.scale().apply(2 * model.scale().undo(first)) - first);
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
    return state.support().floored() ? Math.min(Math.abs(size), doubling) : Math.abs(size);
  }

  /**
   * The chance that a run of zeros goes on to a step, counted from 1. It falls as a power of the
   * step, so that the longer a run has lasted the longer it is expected to go on.
   */
  static double chanceOfZero(int zeros, int step) {
    return zeros / (zeros + 2.0 * step);
  }

  Step next() {
    monitor.checkCancelled();
    long time = future.rows().times()[step];
    row.advance(future.rows().row(step, cells), time);
    model.requireTime(row.time());
    double effect = model.effects().at(row, columns);

    double level = outlook.centres()[step];
    double centre = model.effects().added(level, effect);
    // The variance that an error of 1 in the effects makes.
    double exposure = model.effects().factors() ? centre * centre : 1;
    double ofInputs = exposure * ofEstimates(effect, time);
    double growth = outlook.growth()[step];
    step++;
    double ofEffects = exposure * uncertain.variance(row, columns) + Math.pow(beyondRange(), 2);
    double ofLevel =
        model.noise().at(step, 0, outlook.disagreement()[step - 1])
            + doubt
            + shifts * step
            + ofInputs;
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
    if (model.total()) {
      value =
          total(
              value.mean(),
              closed || ended ? 0 : family.variance(centre, 1),
              ofLevel + exposure * model.effects().variance(row, columns) / 3);
    }
    double shared = model.total() || idle > 0 ? 1 : variance > 0 ? ofLevel / variance : 0;
    return new Step(value.atMost(model.maximum()), row, cells, level, growth, shared);
  }

  /** The variance of the effects of those inputs that are forecasts themselves. */
  private double ofEstimates(double effect, long time) {
    double variance = 0;
    for (Map.Entry<Integer, double[]> errors : future.errors().entrySet()) {
      double[] higher = cells.clone();
      higher[errors.getKey() + 1] += errors.getValue()[step];
      Row other = Objects.requireNonNull(raised.get(errors.getKey()));
      other.advance(higher, time);
      variance += Math.pow(model.effects().at(other, columns) - effect, 2);
    }
    return variance;
  }

  /**
   * What one error adds to each later step, from its own on, as the growth of the variance tells.
   */
  double[] response() {
    return IntStream.range(0, future.rows().size()).mapToDouble(this::response).toArray();
  }

  private double response(int lag) {
    double[] growth = outlook.growth();
    return Math.sqrt(Math.max(0, growth[lag] - (lag > 0 ? growth[lag - 1] : 0)));
  }

  /** Nothing is known of a regressor's effect far outside its range: it may double or halve. */
  private double beyondRange() {
    List<Regressor> regressors = model.effects().design().regressors();
    double excess =
        IntStream.range(0, regressors.size())
            .mapToDouble(i -> regressors.get(i).excess(cells[i + 1]))
            .max()
            .orElse(0);
    return Statistics.ramp(excess, Regressor.NEAR, 3) * Math.max(doubling, Math.sqrt(oneStep));
  }

  /**
   * The total so far plus the sum of the increases. An error is carried into all later increases by
   * the members' response.
   */
  private Predictive total(double mean, double unit, double ofLevel) {
    response += response(step - 1);
    sum += mean;
    sumVariance += unit * oneStep * response * response;
    effectErrors += Math.sqrt(unit * ofLevel);
    return family.amounts(sum, sumVariance + effectErrors * effectErrors).plus(state.total());
  }
}
