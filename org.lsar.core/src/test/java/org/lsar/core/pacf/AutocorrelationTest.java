package org.lsar.core.pacf;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static org.lsar.core.testing.Closeness.assertRefused;
import static org.lsar.core.testing.Closeness.assertWarns;

import java.util.Arrays;
import java.util.List;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;
import org.lsar.core.Monitor;
import org.lsar.core.series.MissingPolicy;
import org.lsar.core.series.Series;
import org.lsar.core.simulate.Simulator;
import org.lsar.core.testing.HardSeries;

@RunWith(Parameterized.class)
public class AutocorrelationTest {
  @Parameterized.Parameter public PacfMethod method;

  @Parameterized.Parameters(name = "{0}")
  public static PacfMethod[] methods() {
    return PacfMethod.values();
  }

  private Correlogram compute(Series series) {
    return Autocorrelation.withDefaultLags().withMethod(method).compute(series, Monitor.NONE);
  }

  private Correlogram compute(double[] values) {
    return compute(Series.of(values));
  }

  @Test
  public void followsTheTheoryOfAnAr1WithOrWithoutGaps() {
    double[] values = Simulator.ar(0.6).generate(40_000);
    Series split = Series.of(HardSeries.withGaps(values, 0.01)).withMissing(MissingPolicy.SPLIT);
    for (Correlogram result : List.of(compute(values), compute(split))) {
      assertArrayEquals(new double[] {1, 0.6, 0.36, 0.216}, Arrays.copyOf(result.acf(), 4), 0.02);
      assertEquals(0.6, result.partials().values()[0], 0.05);
      assertEquals(1, result.partials().suggestedOrder());
      assertEquals(Math.sqrt(1 + 2 * 0.36), result.acfBands()[2] / result.acfBands()[1], 0.02);
    }
  }

  @Test
  public void aConstantHasOrderZero() {
    Correlogram result = compute(HardSeries.of(5000, t -> 0.1));
    assertEquals(0, result.partials().suggestedOrder());
    assertEquals(1, Arrays.stream(result.acf()).sum(), 0);
    assertWarns(result.warnings(), "constant");
  }

  @Test
  public void aRampHasTheOrderThatFitsIt() {
    Correlogram result = compute(HardSeries.of(5000, t -> 3 + 0.25 * t));
    assertEquals(2, result.partials().suggestedOrder());
    assertWarns(result.warnings(), "exactly");
  }

  @Test
  public void aWalkOrAnExplosionSuggestsDifferencing() {
    assertWarns(compute(HardSeries.summed(HardSeries.noise(5000, 1))).warnings(), "differencing");
    Correlogram explosive = compute(Simulator.ar(1.01).generate(1000));
    assertWarns(explosive.warnings(), "differencing");
    if (Math.abs(explosive.partials().values()[0]) > 1) {
      assertWarns(explosive.warnings(), "outside [-1, 1]");
    }
    assertTrue(Arrays.stream(explosive.partials().values()).allMatch(Double::isFinite));
  }

  @Test
  public void scaleDoesNotMatter() {
    double[] values = HardSeries.plain(5000, 1);
    double[] expected = compute(values).partials().values();
    for (double factor : new double[] {1e-100, 1e100}) {
      double[] scaled = HardSeries.of(values.length, t -> factor * values[t]);
      assertArrayEquals(expected, compute(scaled).partials().values(), 1e-9);
    }
  }

  @Test
  public void refusesFiveRows() {
    assertRefused(() -> compute(HardSeries.noise(5, 1)), "5 rows", "at least 10");
  }
}
