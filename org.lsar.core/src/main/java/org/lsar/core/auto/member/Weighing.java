package org.lsar.core.auto.member;

import java.util.Arrays;
import java.util.List;
import org.lsar.core.internal.pattern.Statistics;

/**
 * Moves the members' weights by their errors on the last rows. Weights that follow past errors
 * closely forecast badly, so a small lead hardly counts, and only a clear one singles a member out.
 */
final class Weighing {

  /**
   * What each row costs a log weight: for the squared log ratio of errors at one step, and for that
   * at several. Tuned.
   */
  private static final double CLEAR_LEAD = 0.1;

  private static final double LATER_STEPS = 0.02;

  /**
   * More rows than this, or twice as many at several steps, move the weights no further, so that a
   * long series keeps its average.
   */
  private static final int MAX_EVIDENCE = 300;

  /** A member is dropped as its weight falls to this share of the largest. */
  private static final double LEAST_WEIGHT = 0.01;

  private Weighing() {}

  /** The new weight of each member. They add up to 1, and may be 0. */
  static double[] of(List<Ensemble.Weighted> members, List<Replay> replays, double[] values) {
    double tiny = Math.max(1e-12 * Statistics.meanAbsolute(values), Double.MIN_NORMAL);
    double rows = Statistics.present(values);
    double leastOne = replays.stream().mapToDouble(Replay::oneStep).min().orElseThrow();
    double leastMany = replays.stream().mapToDouble(Replay::manySteps).min().orElseThrow();
    double[] logs = new double[members.size()];
    for (int i = 0; i < logs.length; i++) {
      double oneStep = Math.log((replays.get(i).oneStep() + tiny) / (leastOne + tiny));
      double manySteps = Math.log((replays.get(i).manySteps() + tiny) / (leastMany + tiny));
      double penalty =
          Math.min(rows, MAX_EVIDENCE) * CLEAR_LEAD * oneStep * oneStep
              + Math.min(rows, 2 * MAX_EVIDENCE) * LATER_STEPS * manySteps;
      logs[i] =
          Math.log(members.get(i).weight()) - (Double.isFinite(leastOne + leastMany) ? penalty : 0);
    }
    double best = Arrays.stream(logs).max().orElseThrow();
    double[] weights =
        Arrays.stream(logs).map(log -> Math.max(0, Math.exp(log - best) - LEAST_WEIGHT)).toArray();
    double sum = Arrays.stream(weights).sum();
    return Arrays.stream(weights).map(weight -> weight / sum).toArray();
  }
}
