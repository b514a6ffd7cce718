package org.lsar.benchmarks.experiments;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.List;
import org.junit.Test;
import org.lsar.core.amar.Amar;
import org.lsar.core.series.Series;

public class AmarExperimentTest {
  @Test
  public void scalesAndCoefficientsAreAsGoodAsThePapersOnEveryModel() {
    int runs = 100;
    // A tenth of the paper's runs has √10 times its standard error.
    double allowed = AmarExperiment.ALLOWED_EXCESS * Math.sqrt(1000.0 / runs);
    int cells = 0;
    int better = 0;
    for (int model = 1; model <= AmarPaper.MODELS; model++) {
      for (int length : List.of(400, 1500)) {
        double[] means =
            AmarScores.means(Amar.withDefaultOrders(), Series::withZeroMean, model, length, runs);
        for (int measure = 0; measure < means.length; measure++) {
          double excess = AmarPaper.excess(model, length, measure, means[measure]);
          assertTrue("M" + model + ", n = " + length + ", measure " + measure, excess < allowed);
          cells++;
          better += excess < 0 ? 1 : 0;
        }
      }
    }
    assertTrue(better + " of " + cells, 2 * better > cells);
  }

  @Test
  public void hausdorffDistanceLooksBothWays() {
    assertEquals(7, AmarScores.hausdorff(new int[] {1, 3, 10}, new int[] {1, 3}));
    assertEquals(9, AmarScores.hausdorff(new int[] {1, 5}, new int[] {1, 5, 14}));
    assertEquals(10, AmarScores.hausdorff(new int[0], new int[] {10}));
  }

  @Test
  public void amvarIntervalsCoverAfterLogAndDifference() {
    double[] covered = AmvarCoverageExperiment.coverage(1000, true, 500);
    assertEquals(0.95, covered[0], 0.02);
    assertEquals(0.95, covered[11], 0.02);
  }
}
