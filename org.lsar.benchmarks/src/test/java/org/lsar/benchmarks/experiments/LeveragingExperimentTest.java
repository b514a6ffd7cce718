package org.lsar.benchmarks.experiments;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.List;
import org.junit.Test;
import org.lsar.benchmarks.experiments.SyntheticDesign.Kind;
import org.lsar.benchmarks.experiments.SyntheticDesign.Outcome;
import org.lsar.core.regression.Estimator;
import org.lsar.core.regression.Regression;

/** The pattern of Ma, Mahoney and Yu at n = 1000 and p = 10. */
public class LeveragingExperimentTest {
  @Test
  public void allEstimatorsAreAlikeOnGaussianRows() {
    double uniform = outcome(Kind.GA, Estimator.UNIFORM).variance();
    for (Estimator estimator : List.of(Estimator.LEV, Estimator.SLEV, Estimator.LEVUNW)) {
      assertEquals(estimator.name(), 1, outcome(Kind.GA, estimator).variance() / uniform, 0.25);
    }
  }

  @Test
  public void leverageIsAheadOnHeavyTails() {
    assertTrue(
        outcome(Kind.T3, Estimator.LEV).variance()
            < outcome(Kind.T3, Estimator.UNIFORM).variance());
    Outcome leverage = outcome(Kind.T1, Estimator.LEV);
    assertTrue(5 * leverage.variance() < outcome(Kind.T1, Estimator.UNIFORM).variance());
    assertTrue(outcome(Kind.T1, Estimator.SLEV).variance() <= leverage.variance());
    assertTrue(leverage.squaredBias() < leverage.variance() / 20);
    assertEquals(0.95, leverage.coverage(), 0.02);
  }

  @Test
  public void onlyUniformSamplesLoseRank() {
    SyntheticDesign design = SyntheticDesign.of(Kind.T3, 1000, 10).keepingHighest(50);
    assertTrue(design.repeat(regression(Estimator.UNIFORM), 50).lostRank() > 0.8);
    assertEquals(0, design.repeat(regression(Estimator.LEV), 50).lostRank(), 0);
  }

  private static Outcome outcome(Kind kind, Estimator estimator) {
    return SyntheticDesign.of(kind, 1000, 10).repeat(regression(estimator), 300);
  }

  private static Regression regression(Estimator estimator) {
    return Regression.withEstimator(estimator).withSampleSize(100);
  }
}
