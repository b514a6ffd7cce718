package org.lsar.core.auto.member;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.lsar.core.Monitor;
import org.lsar.core.internal.pattern.Statistics;

/**
 * Moves the members' weights by their errors on the last rows. Weights that follow past errors
 * closely forecast badly, so a small lead hardly counts, and only a clear one singles a member out.
 */
final class Weighing {
  private static final int ORIGINS = 40;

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

  static Ensemble of(List<Ensemble.Weighted> members, Remainder remainder, Monitor monitor) {
    double tiny = Math.max(1e-12 * Statistics.meanAbsolute(remainder.values()), Double.MIN_NORMAL);
    double rows = Statistics.present(remainder.values());
    double[][] errors =
        members.stream()
            .map(each -> errors(each.member(), remainder, monitor))
            .toArray(double[][]::new);
    double[] least = new double[2];
    Arrays.setAll(
        least, kind -> Arrays.stream(errors).mapToDouble(own -> own[kind]).min().orElseThrow());
    double[] logs = new double[errors.length];
    for (int i = 0; i < logs.length; i++) {
      double oneStep = Math.log((errors[i][0] + tiny) / (least[0] + tiny));
      double manySteps = Math.log((errors[i][1] + tiny) / (least[1] + tiny));
      double penalty =
          Math.min(rows, MAX_EVIDENCE) * CLEAR_LEAD * oneStep * oneStep
              + Math.min(rows, 2 * MAX_EVIDENCE) * LATER_STEPS * manySteps;
      logs[i] =
          Math.log(members.get(i).weight()) - (Double.isFinite(least[0] + least[1]) ? penalty : 0);
    }
    double best = Arrays.stream(logs).max().orElseThrow();
    double[] weights =
        Arrays.stream(logs).map(log -> Math.max(0, Math.exp(log - best) - LEAST_WEIGHT)).toArray();
    double sum = Arrays.stream(weights).sum();
    return new Ensemble(
        IntStream.range(0, weights.length)
            .filter(i -> weights[i] > 0)
            .mapToObj(i -> new Ensemble.Weighted(members.get(i).member(), weights[i] / sum))
            .toList());
  }

  /**
   * The mean absolute errors at one step and at several, over the last three quarters of the rows.
   */
  private static double[] errors(Member member, Remainder remainder, Monitor monitor) {
    int period = remainder.season().rows();
    int range = Math.min(24, period == 1 ? 6 : Math.max(12, period));
    int size = remainder.values().length;
    double scored =
        Math.min(ArimaFits.ROWS, Math.min(0.75 * size, size - Math.min(period, size / 2.0) - 2));
    double[] values =
        Statistics.last(
            remainder.values(), ArimaFits.ROWS + (member instanceof Arima ? 0 : member.memory()));
    Member.Run run = member.start(Remainder.startingLevel(values));
    double[] sums = new double[2];
    double[] counts = new double[2];
    for (int row = 0; row < values.length; row++) {
      int age = values.length - row;
      double weight = Statistics.ramp(age, scored + 1, scored);
      double prediction = weight > 0 ? run.prediction() : Double.NaN;
      if (!Double.isNaN(prediction)) {
        // The origins thin out with their age, and keep their places when the series grows.
        int stride = Integer.highestOneBit(1 + 3 * age / ORIGINS);
        double[] ahead =
            age % stride == 0
                ? run.forecasts(Math.min(range, age), monitor)
                : new double[] {prediction};
        for (int step = 0; step < ahead.length; step++) {
          double error = Math.abs(ahead[step] - values[row + step]);
          for (int kind = step == 0 ? 0 : 1;
              kind < (age % stride == 0 ? 2 : 1) && !Double.isNaN(error);
              kind++) {
            sums[kind] += weight * error * (kind == 0 ? 1 : stride);
            counts[kind] += weight * (kind == 0 ? 1 : stride);
          }
        }
      }
      run.accept(values[row]);
    }
    return new double[] {sums[0] / counts[0], sums[1] / counts[1]};
  }
}
