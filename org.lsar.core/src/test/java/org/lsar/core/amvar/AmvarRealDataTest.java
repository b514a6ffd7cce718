package org.lsar.core.amvar;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static org.lsar.core.amvar.Tables.fit;
import static org.lsar.core.amvar.Tables.flat;
import static org.lsar.core.testing.Closeness.assertClose;
import static org.lsar.core.testing.Closeness.assertRefused;
import static org.lsar.core.testing.Closeness.assertWarns;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.junit.Test;
import org.lsar.core.amar.Amar;
import org.lsar.core.model.Forecast;
import org.lsar.core.series.Series;
import org.lsar.core.simulate.Simulator;
import org.lsar.core.testing.HardSeries;

/** Columns of the kinds that break estimators. */
public class AmvarRealDataTest {
  private static final int N = 3000;
  private static final Amar HAR = Amar.withScales(1, 6);

  private final double[][] coupled = Tables.coupled(N, 1);

  private static double[] forecast(AmvarFit fit, int column) {
    return flat(fit.model().forecast(24, 0.95).get(column));
  }

  @Test
  public void constantColumnIsForecastAndChangesNothingElse() {
    AmvarFit fit = fit(HardSeries.of(N, t -> 0.1), coupled[0], coupled[1]);
    assertWarns(fit.warnings(), "Column \"a\": The series is constant");
    assertEquals(1, fit.warnings().size());
    assertArrayEquals(HardSeries.of(72, t -> 0.1), forecast(fit, 0), 0);
    assertClose("others", forecast(fit(coupled), 1), forecast(fit, 2), 1e-10);
    AmvarFit both = fit(new double[20], HardSeries.of(20, t -> 3));
    assertArrayEquals(HardSeries.of(72, t -> 3), forecast(both, 1), 0);
  }

  @Test
  public void rampSineAndPatternAreContinued() {
    List<IntToDoubleFunction> shapes =
        List.of(
            t -> 5 + 0.3 * t,
            t -> Math.sin(0.2 * t),
            t -> Math.cos(0.2 * t),
            t -> t * t % 7,
            t -> -t);
    double[][] columns = new double[shapes.size() + 1][];
    Arrays.setAll(columns, i -> i < shapes.size() ? HardSeries.of(N, shapes.get(i)) : coupled[0]);
    for (Amar amar : List.of(Amar.withDefaultOrders(), Amar.withScales(1, 5, 22))) {
      AmvarFit fit = fit(amar, columns);
      assertWarns(fit.warnings(), "fits the series exactly");
      List<Forecast> forecasts = fit.model().forecast(200, 0.95);
      for (int i = 0; i < shapes.size(); i++) {
        IntToDoubleFunction shape = shapes.get(i);
        double[] truth = HardSeries.of(200, step -> shape.applyAsDouble(N + step));
        assertClose("column " + i, truth, forecasts.get(i).upper(), 1e-7);
      }
      Forecast noisy = forecasts.get(shapes.size());
      assertEquals(1, noisy.standardErrors()[0], 0.05);
      assertEquals(0, noisy.mean()[199], 1);
    }
  }

  @Test
  public void duplicateAndCollinearColumnsAreForecastButExplainNothing() {
    AmvarFit plain = fit(HAR, coupled);
    for (double offset : new double[] {0, 1e9}) {
      double[] total = HardSeries.of(N, t -> coupled[0][t] - 2 * coupled[1][t] + offset);
      AmvarFit fit = fit(HAR, coupled[0], coupled[0], coupled[1], total);
      assertWarns(fit.warnings(), "Columns \"b\", \"d\": The values repeat");
      assertEquals(4, fit.counts().parameters());
      assertTrue(Double.isNaN(fit.standardErrors()[0][0][1]));
      assertClose("copy", forecast(plain, 0), forecast(fit, 1), 1e-10);
      assertClose("other", forecast(plain, 1), forecast(fit, 2), 1e-10);
      assertEquals(
          forecast(plain, 0)[3] - 2 * forecast(plain, 1)[3] + offset, forecast(fit, 3)[3], 1e-6);
    }
  }

  @Test
  public void columnsOnOneSteepTrendAreNoRepeats() {
    double[] one = HardSeries.summed(Tables.map(coupled[0], y -> 1e6 + y));
    double[] other = HardSeries.summed(Tables.map(coupled[1], y -> 2e6 + y));
    AmvarFit fit = fit(Amar.withScales(1, 2), one, other);
    assertEquals(4, fit.counts().parameters());
    assertTrue(fit.model().covariance()[1][1] < 2);
  }

  @Test
  public void delayedCopyIsPredictedWithoutError() {
    double[] delayed = HardSeries.of(N, t -> t == 0 ? 0 : coupled[0][t - 1]);
    AmvarFit fit =
        fit(Amar.withScales(1, 2), Tables.series(Series::withZeroMean, coupled[0], delayed));
    assertWarns(fit.warnings(), "delayed copy");
    Forecast forecast = fit.model().forecast(2, 0.95).get(1);
    assertEquals(coupled[0][N - 1], forecast.upper()[0], 1e-10);
    assertEquals(1, forecast.standardErrors()[1], 0.05);
  }

  @Test
  public void unitsAndOffsetsChangeNothing() {
    AmvarFit plain = fit(coupled);
    for (double[] unit :
        new double[][] {{1e100, 1e-100}, {1e-100, 1e-100}, {1e100, 1e100}, {1e-6, 1e6}}) {
      AmvarFit fit =
          fit(Tables.map(coupled[0], y -> y * unit[0]), Tables.map(coupled[1], y -> y * unit[1]));
      assertArrayEquals(plain.model().scales(), fit.model().scales());
      assertEquals(plain.warnings(), fit.warnings());
      for (int i = 0; i < 2; i++) {
        double own = unit[i];
        assertClose(
            "forecast", forecast(plain, i), Tables.map(forecast(fit, i), y -> y / own), 1e-10);
      }
    }
    AmvarFit shifted = fit(Tables.map(coupled[0], y -> y + 1e9), coupled[1]);
    assertClose("alpha", flat(plain.model().alpha()), flat(shifted.model().alpha()), 1e-6);
  }

  @Test
  public void randomWalkAndExplosionAreFiniteAndWarned() {
    double[] explosive = Simulator.ar(1.005).generate(N);
    for (double[] column : List.of(HardSeries.summed(HardSeries.noise(N, 2)), explosive)) {
      AmvarFit fit = fit(coupled[0], column);
      assertTrue(
          fit.warnings().stream()
              .anyMatch(w -> w.startsWith("Column \"b\"") && w.contains("differencing")));
      assertEquals(1, fit.model().forecast(24, 0.95).get(1).standardErrors()[0], 0.05);
    }
  }

  @Test
  public void spikesHeavyTailsZerosAndSmoothColumnsMatchQr() {
    int[] scales = {1, 2, 3, 4, 5, 9, 14, 20};
    for (double[] column :
        List.of(
            HardSeries.withSpike(N, 700),
            HardSeries.cauchy(N),
            HardSeries.mostlyZeros(N),
            HardSeries.sineWithTinyNoise(N),
            HardSeries.summed(HardSeries.summed(HardSeries.noise(N, 2))),
            HardSeries.lowPass(N, 0.02))) {
      NaiveAmvar naive = new NaiveAmvar(scales, coupled[0], column);
      AmvarFit fit = fit(Amar.withScales(scales), coupled[0], column);
      naive.assertMatches(fit, 1e-6);
      assertEquals(1, fit.model().covariance()[1][1] / naive.covariance[1][1], 1e-6);
    }
  }

  @Test
  public void unusableValuesAreNamedByColumnAndRow() {
    coupled[0][0] = Double.NaN;
    coupled[1][0] = Double.POSITIVE_INFINITY;
    assertRefused(() -> fit(coupled), "Column \"b\"", "Infinity in row 1");
    assertRefused(
        () ->
            fit(
                HAR,
                Tables.series(
                    Series::log, HardSeries.of(N, t -> 1 + t), HardSeries.of(N, t -> 8 - t))),
        "Column \"b\"",
        "0.0 in row 9");
  }

  @Test
  public void tooFewRowsAreRefusedAndChosenScalesShrink() {
    for (int rows : new int[] {0, 1, 5}) {
      assertRefused(() -> fit(Tables.rows(coupled, 0, rows)), "10 rows are needed");
    }
    assertEquals(10, fit(Tables.rows(coupled, 0, 10)).counts().observations());
    double[][] wide = new double[12][];
    Arrays.setAll(
        wide,
        i ->
            Simulator.multiscale(new int[] {1 + i % 6}, new double[] {0.95})
                .withSeed(i)
                .generate(90));
    AmvarFit fit = fit(wide);
    assertEquals(2, fit.model().scales().length);
    assertWarns(fit.warnings(), "Left out the scales");
    assertWarns(fit.warnings(), "too narrow");
    assertRefused(
        () -> fit(Amar.withScales(1, 2, 3, 4, 5, 6, 7, 8), wide),
        "at least 106 rows",
        "there are 90");
  }
}
