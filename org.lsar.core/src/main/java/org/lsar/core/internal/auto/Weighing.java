package org.lsar.core.internal.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.lsar.core.Monitor;
import org.lsar.core.sarima.likelihood.ArimaPath;

/**
 * Runs members along their history and weighs them by their errors there. Weights that follow past
 * errors closely forecast badly, so a short series leaves them near their starting values, and only
 * a long one can single a member out.
 */
final class Weighing {
  private static final int ORIGINS = 40;

  /** The share of σ² that comes from the recent errors, and not from all. */
  private static final double RECENT_SHARE = 0.8;

  /** One error counts in that as at most so many times σ². */
  private static final double LARGEST_SQUARE = 16;

  private static final double LEAST_WEIGHT = 0.01;

  private record Run(ShortMember member, double oneStep, double manySteps) {}

  private Weighing() {}

  /**
   * The members that count, after the history, with weights that sum to 1. The first member must
   * use the indices.
   */
  static List<ShortMember> of(List<ShortMember> members, History history, Monitor monitor) {
    List<Run> runs = members.stream().map(member -> run(member, history, monitor)).toList();
    double tiny = Math.max(1e-12 * Statistics.meanAbsolute(history.values()), Double.MIN_NORMAL);
    int rows = Statistics.present(history.values());
    double least = runs.stream().mapToDouble(Run::oneStep).min().orElseThrow();
    boolean comparable =
        runs.stream().allMatch(run -> Double.isFinite(run.oneStep + run.manySteps));
    double[] logs = new double[runs.size()];
    for (int i = 0; i < logs.length; i++) {
      Run run = runs.get(i);
      double penalty =
          penalty(
              Math.log((run.oneStep + tiny) / (least + tiny)),
              Math.log(run.manySteps + tiny),
              rows);
      logs[i] = Math.log(run.member.weight()) - (comparable ? penalty : 0);
    }
    double best = Arrays.stream(logs).max().orElseThrow();
    List<ShortMember> kept = new ArrayList<>();
    for (int i = 0; i < logs.length; i++) {
      if (Math.exp(logs[i] - best) >= LEAST_WEIGHT) {
        kept.add(runs.get(i).member.weighted(Math.exp(logs[i] - best)));
      }
    }
    double sum = kept.stream().mapToDouble(ShortMember::weight).sum();
    kept.replaceAll(member -> member.weighted(member.weight() / sum));
    if (kept.stream().noneMatch(ShortMember::adjusted)) {
      // A member with a season of its own knows nothing of a place that has never had a value.
      kept.add(runs.get(0).member.weighted(1).doubted());
    }
    return List.copyOf(kept);
  }

  /**
   * What a member's log weight loses. The square lets a clear lead count, as when one member
   * follows a cycle, while small leads hardly do.
   *
   * @param oneStep the log of its mean error at step 1, over the best member's
   * @param manySteps the log of its mean error over several steps
   */
  private static double penalty(double oneStep, double manySteps, int rows) {
    return Math.min(2, rows / 20.0) * oneStep
        + rows / 5.0 * oneStep * oneStep
        + rows / 60.0 * manySteps;
  }

  private static Run run(ShortMember member, History history, Monitor monitor) {
    double[] values = history.values();
    SeasonalIndices indices = history.indices();
    int period = indices.period();
    int firstOrigin = Math.max(period + 2, values.length / 4);
    int stride = 1 + values.length / ORIGINS;
    int range = Math.min(24, period == 1 ? 6 : Math.max(8, period));
    double decay = 1 - 1 / Math.max(8, 1.5 * period);
    Mean oneStep = new Mean();
    Mean manySteps = new Mean();
    Mean recent = new Mean();
    ArimaPath path = member.path().fresh();
    for (int row = 0; row < values.length; row++) {
      monitor.checkCancelled();
      double modelled = member.prepare(values[row], row, indices);
      double prediction = path.prediction();
      if (row >= firstOrigin) {
        oneStep.add(Math.abs(member.restore(prediction, row, indices) - values[row]), 1);
        if ((values.length - 1 - row) % stride == 0 && !Double.isNaN(prediction)) {
          double[] ahead = path.forecasts(Math.min(range, values.length - row));
          for (int step = 0; step < ahead.length; step++) {
            double forecast = member.restore(ahead[step], row + (long) step, indices);
            manySteps.add(Math.abs(forecast - values[row + step]), 1);
          }
        }
      }
      double surprise = (modelled - prediction) / path.standardError();
      recent.add(Math.min(LARGEST_SQUARE, surprise * surprise), decay);
      path.accept(modelled);
    }
    double factor = recent.weight > 0 ? 1 + RECENT_SHARE * (recent.value() - 1) : 1;
    return new Run(
        member.with(path.withSigma2(factor * path.sigma2())), oneStep.value(), manySteps.value());
  }

  /** A mean in which earlier terms may fade. */
  private static final class Mean {
    private double sum;
    private double weight;

    void add(double term, double decay) {
      if (Double.isFinite(term)) {
        sum = decay * sum + term;
        weight = decay * weight + 1;
      }
    }

    double value() {
      return sum / weight;
    }
  }
}
