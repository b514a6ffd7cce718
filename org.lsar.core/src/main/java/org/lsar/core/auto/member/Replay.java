package org.lsar.core.auto.member;

import org.lsar.core.Monitor;
import org.lsar.core.internal.pattern.Statistics;

/**
 * How a member does on the last rows of the remainder that it was fitted on.
 *
 * @param oneStep the mean absolute error at one step, over at most three quarters of the rows
 * @param manySteps the same at several steps
 * @param predictions of each of the usual rows from those before it, and then of the next row
 */
@SuppressWarnings("ArrayRecordComponent")
record Replay(double oneStep, double manySteps, double[] predictions) {
  private static final int ORIGINS = 40;

  static Replay of(Member member, Remainder remainder, Monitor monitor) {
    int period = remainder.season().rows();
    int range = Math.min(24, period == 1 ? 6 : Math.max(12, period));
    int size = remainder.values().length;
    double scored =
        Math.min(ArimaFits.ROWS, Math.min(0.75 * size, size - Math.min(period, size / 2.0) - 2));
    int usual = remainder.usualRows();
    double[] values =
        Statistics.last(
            remainder.values(),
            Math.max(ArimaFits.ROWS, usual) + (member instanceof Arima ? 0 : member.memory()));
    Member.Run run = member.start(Remainder.startingLevel(values));
    double[] predictions = new double[usual + 1];
    Mean oneStep = new Mean();
    Mean manySteps = new Mean();
    for (int row = 0; row < values.length; row++) {
      int age = values.length - row;
      double weight = Statistics.ramp(age, scored + 1, scored);
      double prediction = weight > 0 || age <= usual ? run.prediction() : Double.NaN;
      if (age <= usual) {
        predictions[usual - age] = prediction;
      }
      if (weight > 0 && !Double.isNaN(prediction)) {
        oneStep.add(prediction - values[row], weight);
        // The origins thin out with their age, and keep their places when the series grows.
        int stride = Integer.highestOneBit(1 + 3 * age / ORIGINS);
        if ((age & (stride - 1)) == 0) {
          double[] ahead = run.forecasts(Math.min(range, age), monitor);
          for (int step = 0; step < ahead.length; step++) {
            manySteps.add(ahead[step] - values[row + step], weight * stride);
          }
        }
      }
      run.accept(values[row]);
    }
    predictions[usual] = run.prediction();
    return new Replay(
        oneStep.sum / oneStep.weights, manySteps.sum / manySteps.weights, predictions);
  }

  /** A weighted mean of the sizes of errors, which passes over NaN. */
  private static final class Mean {
    double sum;
    double weights;

    void add(double error, double weight) {
      if (!Double.isNaN(error)) {
        sum += weight * Math.abs(error);
        weights += weight;
      }
    }
  }
}
