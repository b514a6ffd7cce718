package org.lsar.core.amvar;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.lsar.core.amvar.Tables.fit;
import static org.lsar.core.amvar.Tables.flat;
import static org.lsar.core.testing.Closeness.assertClose;
import static org.lsar.core.testing.Closeness.assertRefused;
import static org.lsar.core.testing.Closeness.assertWarns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.UnaryOperator;
import org.junit.Test;
import org.lsar.core.Monitor;
import org.lsar.core.amar.Amar;
import org.lsar.core.model.Estimate;
import org.lsar.core.model.Forecast;
import org.lsar.core.model.Model;
import org.lsar.core.series.MissingPolicy;
import org.lsar.core.series.Series;
import org.lsar.core.simulate.Simulator;
import org.lsar.core.testing.HardSeries;

public class AmvarTest {
  @Test
  public void matchesTheExplicitRegression() {
    double[][] two = Tables.coupled(5000, 1);
    double[][] three = {two[0], Tables.map(two[1], y -> 7 + 3 * y), HardSeries.plain(5000, 2)};
    for (int[] scales : new int[][] {{1}, {2, 300}, {1, 2, 3, 5, 6, 12, 22, 40}}) {
      new NaiveAmvar(scales, three).assertMatches(fit(Amar.withScales(scales), three), 1e-10);
    }
  }

  @Test
  public void recoversTheCoupledModel() {
    AmvarFit fit = fit(Tables.coupled(20_000, 2));
    double[][][] alpha = fit.model().alpha();
    assertArrayEquals(Tables.SCALES, Arrays.copyOf(fit.model().scales(), 2));
    assertArrayEquals(flat(Tables.ALPHA), flat(Arrays.copyOf(alpha, 2)), 0.05);
    assertArrayEquals(new double[] {1, 0.6, 0.6, 1}, flat(fit.model().covariance()), 0.03);
    assertEquals(
        new Estimate.Counts(20_000, 20_000 - fit.model().memory(), 2 * alpha.length, 0),
        fit.counts());
    assertEquals(List.of(), fit.warnings());
  }

  @Test
  public void scalesAreTheUnionOfTheColumns() {
    AmvarFit fit =
        fit(
            Simulator.multiscale(new int[] {1, 10}, new double[] {0.3, 0.6}).generate(8000),
            Simulator.multiscale(new int[] {11}, new double[] {0.9}).withSeed(2).generate(8000));
    assertArrayEquals(new int[] {1, 10, 11}, fit.model().scales());
    assertArrayEquals(new int[] {11}, fit.columnFits().get(1).scales());
  }

  @Test
  public void oneColumnIsAmar() {
    double[] values =
        Tables.map(HardSeries.summed(Tables.coupled(900, 3)[0]), y -> Math.exp(y / 99));
    Series series = Series.of(values).log().difference(1).seasonalDifference(4);
    Model single = Amar.withScales(1, 6).fit(series, Monitor.NONE).model();
    AmvarModel joint = fit(Amar.withScales(1, 6), List.of(series)).model();
    assertClose(
        "forecast", flat(single.forecast(30, 0.9)), flat(joint.forecast(30, 0.9).get(0)), 1e-10);
  }

  @Test
  public void columnsMayDifferInTheirDifferences() {
    double[][] columns = Tables.coupled(600, 4);
    AmvarFit fit =
        fit(
            Amar.withScales(1, 6),
            List.of(
                Series.of(HardSeries.summed(columns[0])).difference(1).withZeroMean(),
                Series.of(columns[1]).withZeroMean()));
    AmvarFit plain =
        fit(
            Amar.withScales(1, 6),
            Tables.series(Series::withZeroMean, Tables.rows(columns, 1, 600)));
    assertClose("alpha", flat(plain.model().alpha()), flat(fit.model().alpha()), 1e-10);
    double[] steps = HardSeries.summed(plain.model().forecast(9, 0.9).get(0).mean());
    double last = Arrays.stream(columns[0]).sum();
    assertClose(
        "levels",
        Tables.map(steps, y -> last + y),
        fit.model().forecast(9, 0.9).get(0).mean(),
        1e-10);
  }

  @Test
  public void whiteNoiseHasNoScaleAndSaysWhatThatHides() {
    AmvarFit fit = fit(HardSeries.noise(2000, 1), HardSeries.noise(2000, 2));
    assertEquals(0, fit.model().scales().length);
    assertWarns(fit.warnings(), "one column leads another");
    Forecast forecast = fit.model().forecast(3, 0.95).get(1);
    assertEquals(fit.model().columns().get(1).mean(), forecast.mean()[2], 0);
    assertEquals(1, forecast.standardErrors()[2], 0.05);
  }

  @Test
  public void resultIgnoresTheNumberOfThreads() {
    double[][] columns = Tables.coupled(40_000, 5);
    List<Series> series = Tables.series(UnaryOperator.identity(), columns);
    for (Amar amar : List.of(Amar.withMaxOrder(30), Amar.withScales(1, 2, 3, 4, 6, 8, 12, 24))) {
      AmvarModel one =
          Amvar.of(amar).fit(Tables.names(2), series, Monitor.NONE.withThreads(1)).model();
      AmvarModel five =
          Amvar.of(amar).fit(Tables.names(2), series, Monitor.NONE.withThreads(5)).model();
      assertArrayEquals(flat(one.alpha()), flat(five.alpha()), 0);
      assertArrayEquals(flat(one.covariance()), flat(five.covariance()), 0);
    }
  }

  @Test
  public void progressRisesToOneAndCancellingStopsTheFit() {
    List<Series> series = Tables.series(UnaryOperator.identity(), Tables.coupled(9000, 6));
    List<Double> heard = new ArrayList<>();
    Amvar.withDefaultOrders().fit(Tables.names(2), series, listener(heard, 2));
    assertEquals(heard.stream().sorted().toList(), heard);
    assertEquals(1, heard.get(heard.size() - 1), 0);
    assertThrows(
        CancellationException.class,
        () ->
            Amvar.withDefaultOrders()
                .fit(Tables.names(2), series, listener(new ArrayList<>(), 0.6)));
  }

  private static Monitor listener(List<Double> heard, double cancelAt) {
    return new Monitor() {
      @Override
      public boolean isCancelled() {
        return !heard.isEmpty() && heard.get(heard.size() - 1) > cancelAt;
      }

      @Override
      public void progress(double fraction) {
        heard.add(Math.rint(fraction * 1e9) / 1e9);
      }
    }.withThreads(1);
  }

  @Test
  public void mismatchedColumnsAreRefused() {
    Amvar amvar = Amvar.withDefaultOrders();
    Series series = Series.of(HardSeries.noise(50, 1));
    assertRefused(() -> fit(HardSeries.noise(50, 1), HardSeries.noise(49, 2)), "\"b\" has 49 rows");
    assertRefused(
        () -> amvar.fit(List.of("x", "x"), List.of(series, series), Monitor.NONE), "twice");
    assertRefused(() -> amvar.fit(List.of("x"), List.of(series, series), Monitor.NONE), "1 column");
    assertRefused(() -> amvar.fit(List.of(), List.of(), Monitor.NONE), "number of columns is 0");
    assertRefused(() -> fit(new double[101][20]), "from 1 to 100");
    assertRefused(
        () -> fit(Amar.withOrder(1), List.of(series, series.withMissing(MissingPolicy.DROP))),
        "one way for all");
  }
}
