package org.lsar.core.ar;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;
import static org.lsar.core.testing.Closeness.assertClose;
import static org.lsar.core.testing.Closeness.assertWarns;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.junit.Test;
import org.lsar.core.Monitor;
import org.lsar.core.model.Estimate;
import org.lsar.core.model.Model;
import org.lsar.core.series.MissingPolicy;
import org.lsar.core.series.Series;
import org.lsar.core.simulate.RandomCoefficients;
import org.lsar.core.simulate.Simulator;
import org.lsar.core.testing.HardSeries;
import org.lsar.core.testing.LagMatrixQr;

public class ArTest {
  @Test
  public void everyOrderMatchesQrWithOrWithoutGaps() {
    Random random = new Random(1);
    for (int trial = 0; trial < 12; trial++) {
      int maxOrder = 1 + random.nextInt(40);
      double[] whole = HardSeries.plain(500 + random.nextInt(12_000), trial);
      double[] values = trial % 2 == 0 ? whole : HardSeries.withGaps(whole, 0.01);
      ArFit fit =
          Ar.withMaxOrder(maxOrder)
              .fit(Series.of(values).withMissing(MissingPolicy.SPLIT), Monitor.NONE);
      LagMatrixQr common = new LagMatrixQr(values, maxOrder);
      assertClose(
          "PACF",
          HardSeries.of(maxOrder, k -> common.coefficients(k + 1)[k]),
          fit.path().partials().values(),
          1e-11);
      assertEquals(common.sigma2(maxOrder / 2), fit.path().sigma2()[maxOrder / 2], 1e-11);
      int order = fit.model().order();
      LagMatrixQr all = new LagMatrixQr(values, order);
      assertClose("φ", all.coefficients(order), fit.model().ar(), 1e-11);
      assertEquals(all.sigma2(order), fit.model().sigma2(), 1e-11);
    }
  }

  @Test
  public void illConditionedSeriesMatchQr() {
    int n = 200_000;
    double[] walk = HardSeries.summed(HardSeries.noise(n, 1));
    for (double[] values :
        List.of(
            walk,
            HardSeries.sineWithTinyNoise(n),
            HardSeries.summed(walk),
            HardSeries.lowPass(n, 0.02))) {
      LagMatrixQr qr = new LagMatrixQr(values, 30);
      Model model = Ar.withOrder(30).fit(Series.of(values), Monitor.NONE).model();
      assertEquals(1, model.sigma2() / qr.sigma2(30), 1e-6);
      assertClose("φ", qr.coefficients(30), model.ar(), 1e-4);
    }
  }

  @Test
  public void standardErrorsMatchAnOrdinaryRegression() {
    double[] values = HardSeries.plain(400, 1);
    double[][] lags = new double[398][];
    Arrays.setAll(lags, t -> new double[] {values[t + 1], values[t]});
    OLSMultipleLinearRegression regression = new OLSMultipleLinearRegression();
    regression.setNoIntercept(true);
    regression.newSampleData(Arrays.copyOfRange(values, 2, 400), lags);
    // The regression divides the RSS by its degrees of freedom, and we by the rows.
    double[] expected =
        Arrays.stream(regression.estimateRegressionParametersStandardErrors())
            .map(error -> error * Math.sqrt(396.0 / 398))
            .toArray();
    Estimate estimate =
        Ar.withOrder(2).fit(Series.of(values).withZeroMean(), Monitor.NONE).estimate();
    assertClose("errors", expected, estimate.standardErrors(), 1e-12);
  }

  private static long timesFound(Criterion criterion) {
    return LongStream.range(0, 20)
        .mapToObj(
            seed -> Simulator.ar(RandomCoefficients.ar(10, seed)).withSeed(seed).generate(20_000))
        .map(
            values ->
                Ar.withMaxOrder(80).withCriterion(criterion).fit(Series.of(values), Monitor.NONE))
        .filter(fit -> fit.model().order() == 10)
        .count();
  }

  @Test
  public void theWidenedBandAndBicFindTheOrderWhereTheTextbookBandOvershoots() {
    assertTrue(timesFound(Criterion.PACF) >= 19);
    assertTrue(timesFound(Criterion.BIC) >= 19);
    assertTrue(timesFound(Criterion.AIC) >= 10);
    assertTrue(timesFound(Criterion.PACF_PAPER) <= 4);
  }

  @Test
  public void whiteNoiseHasOrderZeroAndNoWarning() {
    ArFit fit = Ar.withDefaultOrders().fit(Series.of(HardSeries.noise(5000, 1)), Monitor.NONE);
    assertEquals(0, fit.model().order());
    assertEquals(List.of(), fit.warnings());
  }

  @Test
  public void anOrderAtTheLimitIsFlagged() {
    assertWarns(
        Ar.withMaxOrder(2).fit(Series.of(HardSeries.plain(5000, 1)), Monitor.NONE).warnings(),
        "Raise the maximum order");
  }

  @Test
  public void nearlyAllRandomWalksAreFlaggedAndNoClearlyStationarySeries() {
    for (int n : new int[] {100, 1000, 20_000}) {
      assertTrue(n + " rows", timesFlagged(Simulator.ar(1), n) >= 97);
      assertEquals(0, timesFlagged(Simulator.ar(n == 100 ? 0.3 : 0.85), n));
    }
  }

  private static long timesFlagged(Simulator simulator, int n) {
    return LongStream.range(0, 100)
        .mapToObj(seed -> Series.of(simulator.withSeed(seed).generate(n)))
        .map(series -> Ar.withDefaultOrders().fit(series, Monitor.NONE).warnings())
        .filter(warnings -> warnings.toString().contains("differencing"))
        .count();
  }

  @Test
  public void anOrderThatUsesUpTheRowsIsToldToFall() {
    Series noise = Series.of(HardSeries.noise(200, 1));
    double[] phi = new double[40];
    phi[39] = 0.9;
    ArFit searched =
        Ar.withMaxOrder(40).fit(Series.of(Simulator.ar(phi).generate(200)), Monitor.NONE);
    assertWarns(searched.warnings(), "160 rows for 40 coefficients");
    assertFalse(searched.warnings().toString().contains("Raise"));
    assertWarns(Ar.withOrder(34).fit(noise, Monitor.NONE).warnings(), "166 rows for 34");
    assertTrue(Ar.withOrder(33).fit(noise, Monitor.NONE).warnings().isEmpty());
  }

  @Test
  public void anOrderJustBelowItsMaximumMayBeCutShort() {
    double[] phi = new double[59];
    phi[58] = 0.5;
    Series series = Series.of(Simulator.ar(phi).generate(5000));
    assertWarns(Ar.withMaxOrder(60).fit(series, Monitor.NONE).warnings(), "(59) is close");
    assertTrue(Ar.withMaxOrder(70).fit(series, Monitor.NONE).warnings().isEmpty());
  }
}
