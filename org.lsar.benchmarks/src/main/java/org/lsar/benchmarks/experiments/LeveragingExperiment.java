package org.lsar.benchmarks.experiments;

import java.io.PrintStream;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.lsar.benchmarks.experiments.SyntheticDesign.Kind;
import org.lsar.benchmarks.experiments.SyntheticDesign.Outcome;
import org.lsar.core.regression.Estimator;
import org.lsar.core.regression.FeatureLeverage;
import org.lsar.core.regression.Regression;
import org.lsar.core.regression.ScoreMethod;

/** Sections 4 and 5 of Ma, Mahoney and Yu, and the coverage of our intervals on their data. */
final class LeveragingExperiment implements Experiment {
  private static final int ROWS = 1000;
  private static final FeatureLeverage EXACT = FeatureLeverage.withMethod(ScoreMethod.EXACT);

  /** The largest score over the median one in the paper's Table 1, by p and then by kind. */
  private static final Map<Integer, List<Double>> PAPER_SPREAD =
      new TreeMap<>(Map.of(10, List.of(2.88, 138.0, 2.14e4), 50, List.of(1.76, 37.5, 323.0)));

  @Override
  public void run(PrintStream out, boolean quick) {
    int runs = quick ? 20 : 1000;
    spread(out);
    estimators(out, runs);
    lostRank(out, runs / 2);
    fastScores(out, quick ? 2000 : 20_000, quick ? 30 : 200);
    fastScoresInSlev(out, runs);
  }

  private static void spread(PrintStream out) {
    MarkdownTable table = new MarkdownTable(out, "Data", "p", "Largest / median score", "Paper");
    PAPER_SPREAD.forEach(
        (features, paper) -> {
          for (Kind kind : Kind.values()) {
            double[] scores = SyntheticDesign.of(kind, ROWS, features).scores(EXACT);
            double ratio = StatUtils.max(scores) / StatUtils.percentile(scores, 50);
            table.row(kind, features, ratio, paper.get(List.of(Kind.values()).indexOf(kind)));
          }
        });
    table.end();
  }

  private static void estimators(PrintStream out, int runs) {
    Map<List<Object>, List<Outcome>> outcomes = new LinkedHashMap<>();
    for (Kind kind : Kind.values()) {
      for (int features : new int[] {10, 50}) {
        SyntheticDesign design = SyntheticDesign.of(kind, ROWS, features);
        for (int size : new int[] {5 * features, 10 * features}) {
          outcomes.put(
              List.of(kind, features, size),
              Arrays.stream(Estimator.values())
                  .map(
                      each ->
                          design.repeat(Regression.withEstimator(each).withSampleSize(size), runs))
                  .toList());
        }
      }
    }
    compare(out, "Variance", outcomes, Outcome::variance);
    compare(out, "Squared bias", outcomes, Outcome::squaredBias);
    compare(out, "Coverage", outcomes, outcome -> MarkdownTable.percent(outcome.coverage()));
  }

  private static void compare(
      PrintStream out,
      String measure,
      Map<List<Object>, List<Outcome>> outcomes,
      Function<Outcome, Object> cell) {
    MarkdownTable table =
        new MarkdownTable(out, measure, "p", "r", "OLS", "UNIF", "LEV", "SLEV", "LEVUNW");
    outcomes.forEach(
        (setting, row) ->
            table.row(Stream.concat(setting.stream(), row.stream().map(cell)).toArray()));
    table.end();
  }

  private static void lostRank(PrintStream out, int runs) {
    SyntheticDesign design = SyntheticDesign.of(Kind.T3, ROWS, 10).keepingHighest(50);
    MarkdownTable table = new MarkdownTable(out, "r", "UNIF loses rank", "LEV loses rank");
    for (int size : new int[] {12, 20, 100, 200, 300, 400}) {
      Function<Estimator, String> share =
          estimator ->
              MarkdownTable.percent(
                  design
                      .repeat(Regression.withEstimator(estimator).withSampleSize(size), runs)
                      .lostRank());
      table.row(size, share.apply(Estimator.UNIFORM), share.apply(Estimator.LEV));
    }
    table.end();
  }

  private static void fastScores(PrintStream out, int rows, int features) {
    SyntheticDesign design = SyntheticDesign.of(Kind.T1, rows, features);
    double[] exact = design.scores(EXACT);
    MarkdownTable table =
        new MarkdownTable(out, "Scores", "r₂", "Correlation with exact", "Median relative error");
    for (ScoreMethod method : List.of(ScoreMethod.BFAST, ScoreMethod.GFAST, ScoreMethod.HADAMARD)) {
      for (int multiple : new int[] {1, 10}) {
        int count = (int) Math.ceil(multiple * Math.log(rows));
        double[] scores = design.scores(FeatureLeverage.withMethod(method).withProjections(count));
        double[] errors = new double[rows];
        Arrays.setAll(errors, row -> Math.abs(scores[row] / exact[row] - 1));
        table.row(
            method,
            count,
            new PearsonsCorrelation().correlation(exact, scores),
            MarkdownTable.percent(StatUtils.percentile(errors, 50)));
      }
    }
    table.end();
  }

  private static void fastScoresInSlev(PrintStream out, int runs) {
    SyntheticDesign design = SyntheticDesign.of(Kind.T3, 5 * ROWS, 10);
    Regression slev = Regression.withEstimator(Estimator.SLEV).withSampleSize(100);
    MarkdownTable table = new MarkdownTable(out, "Scores", "Variance of SLEV", "Coverage");
    for (ScoreMethod method : ScoreMethod.values()) {
      Outcome outcome = design.repeat(slev.withScores(method), runs);
      table.row(method, outcome.variance(), MarkdownTable.percent(outcome.coverage()));
    }
    table.end();
  }
}
