package org.lsar.core.testing;

import static org.junit.Assert.assertArrayEquals;

import java.util.List;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;
import org.lsar.core.Monitor;
import org.lsar.core.model.Fit;
import org.lsar.core.model.Learner;
import org.lsar.core.model.Model;
import org.lsar.core.series.Series;
import org.lsar.core.simulate.Simulator;

/** The base of tests that run once for each learner. */
@RunWith(Parameterized.class)
public abstract class EveryLearner {
  /** Long enough that LSAR samples. */
  protected static final int N = 6000;

  @Parameterized.Parameter(0)
  public String name;

  @Parameterized.Parameter(1)
  public Learner<?> learner;

  @Parameterized.Parameters(name = "{0}")
  public static List<Object[]> learners() {
    return Learners.all();
  }

  protected Fit fit(Series series) {
    return learner.fit(series, Monitor.NONE);
  }

  protected Fit fit(double[] values) {
    return fit(Series.of(values));
  }

  /** A series that every learner can describe: it has the scales 1 and 3. */
  protected static double[] ordinary(int n, long seed) {
    return Simulator.multiscale(new int[] {1, 3}, new double[] {0.3, 0.5})
        .withSeed(seed)
        .generate(n);
  }

  protected static void assertSameModel(Model expected, Model actual, double tolerance) {
    assertArrayEquals(expected.ar(), actual.ar(), tolerance);
    assertArrayEquals(expected.ma(), actual.ma(), tolerance);
  }
}
