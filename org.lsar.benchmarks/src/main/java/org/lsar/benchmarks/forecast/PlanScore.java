package org.lsar.benchmarks.forecast;

import java.util.Arrays;
import java.util.List;
import org.lsar.core.model.Outlook;

/**
 * How well some forecasts serve a plan. Missing values are not scored.
 *
 * @param loss twice the pinball loss, as a mean over the nine deciles, summed over the steps
 * @param forecast the sum of the means
 * @param actual the sum of the values
 * @param sums the horizons that have all their values
 * @param sumsCovered those whose sum lies within its 95% interval
 */
record PlanScore(double loss, double forecast, double actual, int sums, int sumsCovered) {
  static PlanScore of(double[] test, Outlook outlook) {
    double[] losses = new double[test.length];
    for (int decile = 1; decile <= 9; decile++) {
      double share = decile / 10.0;
      double[] quantiles = outlook.quantiles(share);
      for (int step = 0; step < test.length; step++) {
        double error = test[step] - quantiles[step];
        losses[step] += 2 * Math.max(share * error, (share - 1) * error) / 9;
      }
    }
    double sum = Arrays.stream(test).sum();
    Outlook whole = outlook.sums(test.length);
    boolean covered =
        whole.quantiles((1 - Score.LEVEL) / 2)[0] <= sum
            && sum <= whole.quantiles((1 + Score.LEVEL) / 2)[0];
    return new PlanScore(
        scored(losses, test),
        scored(outlook.mean(), test),
        scored(test, test),
        Double.isNaN(sum) ? 0 : 1,
        covered ? 1 : 0);
  }

  private static double scored(double[] values, double[] test) {
    double sum = 0;
    for (int step = 0; step < test.length; step++) {
      sum += Double.isNaN(test[step]) ? 0 : values[step];
    }
    return sum;
  }

  static PlanScore pooled(List<PlanScore> scores) {
    return scores.stream()
        .reduce(
            (a, b) ->
                new PlanScore(
                    a.loss + b.loss,
                    a.forecast + b.forecast,
                    a.actual + b.actual,
                    a.sums + b.sums,
                    a.sumsCovered + b.sumsCovered))
        .orElseThrow();
  }

  /** The weighted quantile loss. */
  double weightedLoss() {
    return loss / actual;
  }

  double bias() {
    return forecast / actual;
  }

  double sumCoverage() {
    return (double) sumsCovered / sums;
  }
}
