package org.lsar.benchmarks.experiments;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.lsar.core.Monitor;
import org.lsar.core.regression.Coefficient;
import org.lsar.core.regression.FeatureLeverage;
import org.lsar.core.regression.Features;
import org.lsar.core.regression.Regression;
import org.lsar.core.regression.RegressionFit;
import org.lsar.core.regression.RowScores;
import org.lsar.core.regression.ScoreMethod;
import org.lsar.core.series.Values;

/**
 * A fixed matrix X of section 4.1 of Ma, Mahoney and Yu, on which y = X1 + N(0, 9) is fitted many
 * times without an intercept.
 */
final class SyntheticDesign {
  private static final double NOISE = 3;
  private static final double LEVEL = 0.95;

  /** Rows are N(1, Σ) with Σᵢⱼ = 2 × 0.5^|i − j|, or multivariate t with that scale matrix. */
  enum Kind {
    GA(0),
    T3(3),
    T1(1);

    private final int freedom;

    Kind(int freedom) {
      this.freedom = freedom;
    }
  }

  /**
   * How an estimator did over fresh noise and fresh samples.
   *
   * @param variance summed over the coefficients
   * @param squaredBias summed over the coefficients
   * @param coverage the share of 95% intervals that held the true coefficient
   * @param lostRank the share of samples that lost rank
   */
  record Outcome(double variance, double squaredBias, double coverage, double lostRank) {}

  private final double[][] columns;

  private SyntheticDesign(double[][] columns) {
    this.columns = columns;
  }

  static SyntheticDesign of(Kind kind, int rows, int features) {
    SplittableRandom random = new SplittableRandom(1);
    double[][] columns = new double[features][rows];
    for (int row = 0; row < rows; row++) {
      double chiSquare = 0;
      for (int i = 0; i < kind.freedom; i++) {
        chiSquare += Math.pow(random.nextGaussian(), 2);
      }
      double unit = random.nextGaussian();
      for (double[] column : columns) {
        unit = 0.5 * unit + Math.sqrt(0.75) * random.nextGaussian();
        double value = Math.sqrt(2) * unit;
        column[row] = kind == Kind.GA ? 1 + value : value * Math.sqrt(kind.freedom / chiSquare);
      }
    }
    return new SyntheticDesign(columns);
  }

  /** Section 5.1: the rows of highest leverage stay, and the lowest replaces all others. */
  SyntheticDesign keepingHighest(int count) {
    double[] scores = scores(FeatureLeverage.withMethod(ScoreMethod.EXACT));
    List<Integer> order =
        IntStream.range(0, scores.length)
            .boxed()
            .sorted(Comparator.comparingDouble(row -> -scores[row]))
            .toList();
    double[][] kept = new double[columns.length][scores.length];
    for (int column = 0; column < kept.length; column++) {
      double[] old = columns[column];
      Arrays.setAll(kept[column], row -> old[order.get(row < count ? row : old.length - 1)]);
    }
    return new SyntheticDesign(kept);
  }

  double[] scores(FeatureLeverage leverage) {
    RowScores scores = leverage.withIntercept(false).compute(features(), Monitor.NONE);
    return scores.byInputRow().copy(0, columns[0].length);
  }

  Outcome repeat(Regression regression, int runs) {
    List<RegressionFit> fits =
        IntStream.range(0, runs).parallel().mapToObj(run -> fit(regression, run)).toList();
    List<List<Coefficient>> results = fits.stream().map(fit -> fit.coefficients(LEVEL)).toList();
    double variance = 0;
    double squaredBias = 0;
    int covered = 0;
    for (int column = 0; column < columns.length; column++) {
      SummaryStatistics estimates = new SummaryStatistics();
      for (List<Coefficient> result : results) {
        Coefficient coefficient = result.get(column);
        estimates.addValue(coefficient.estimate());
        covered += coefficient.lower() <= 1 && 1 <= coefficient.upper() ? 1 : 0;
      }
      variance += estimates.getVariance();
      squaredBias += Math.pow(estimates.getMean() - 1, 2);
    }
    double lost = (double) fits.stream().filter(fit -> fit.rank() < columns.length).count();
    return new Outcome(
        variance, squaredBias, (double) covered / runs / columns.length, lost / runs);
  }

  private RegressionFit fit(Regression regression, int run) {
    SplittableRandom random = new SplittableRandom(-1 - run);
    double[] target = new double[columns[0].length];
    Arrays.setAll(target, row -> NOISE * random.nextGaussian());
    for (double[] column : columns) {
      Arrays.setAll(target, row -> target[row] + column[row]);
    }
    return regression
        .withIntercept(false)
        .withSeed(run)
        .fit(features(), "y", Values.of(target), Monitor.NONE.withThreads(1));
  }

  private Features features() {
    return featuresOf(columns);
  }

  /** The columns as features x1, x2, …. */
  static Features featuresOf(double[][] columns) {
    return Features.of(
        IntStream.rangeClosed(1, columns.length).mapToObj(column -> "x" + column).toList(),
        Arrays.stream(columns).map(Values::of).toList());
  }
}
