package org.lsar.core.sarima;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;
import static org.lsar.core.testing.Closeness.assertRefused;
import static org.lsar.core.testing.Closeness.assertWarns;

import com.google.gson.JsonParseException;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.Test;
import org.lsar.core.Monitor;
import org.lsar.core.internal.prepare.Views;
import org.lsar.core.model.Forecast;
import org.lsar.core.model.Forecaster;
import org.lsar.core.model.RowPredictor;
import org.lsar.core.sarima.likelihood.SarimaModel;
import org.lsar.core.series.Covariates;
import org.lsar.core.series.Series;
import org.lsar.core.series.Values;
import org.lsar.core.testing.ModelJson;

public class SarimaTest {
  private static final Sarima AIRLINE =
      Sarima.withOrders(0, 1, 1).withSeasonalOrders(0, 1, 1).withPeriod(12);

  /** (1 − B)(1 − B^period) y = (1 − 0.4 B)(1 − 0.6 B^period) e, around a strong pattern. */
  private static double[] airline(int rows, int period, long seed) {
    Random random = new Random(seed);
    double[] e = new double[rows];
    double[] y = new double[rows];
    for (int t = 0; t < rows; t++) {
      e[t] = random.nextGaussian();
      y[t] =
          t <= period
              ? 500 + 30 * Math.sin(2 * Math.PI * t / period) + e[t]
              : y[t - 1]
                  + y[t - period]
                  - y[t - period - 1]
                  + e[t]
                  - 0.4 * e[t - 1]
                  - 0.6 * e[t - period]
                  + 0.24 * e[t - period - 1];
    }
    return y;
  }

  private static Forecast forecast(Forecaster model, Covariates future) {
    return model.forecast(14, 0.95, future, Monitor.NONE).get(0);
  }

  private static void assertSame(Forecast expected, Forecast actual) {
    assertArrayEquals(expected.mean(), actual.mean(), 0);
    assertArrayEquals(expected.upper(), actual.upper(), 0);
  }

  private static Series promoted(int rows) {
    double[] values = airline(rows, 12, 5);
    double[] promotion = new Random(6).ints(rows + 14, 0, 2).asDoubleStream().toArray();
    Arrays.setAll(values, t -> t % 17 == 3 ? Double.NaN : values[t] + 25 * promotion[t]);
    return Series.of(values)
        .withCovariates(
            Covariates.NONE
                .with("promotion", Values.of(promotion))
                .withTimes(row -> LocalDateTime.of(2000, 1, 1, 0, 0).plusMonths(row)));
  }

  @Test
  public void choosesTheTrueOrdersWithThePeriodOfTheTimes() {
    Series series =
        Series.of(airline(400, 12, 1)).withCovariates(Covariates.NONE.withPeriods(List.of(12.0)));
    SarimaFit fit = Sarima.withDefaultOrders().fit(series, Monitor.NONE);
    assertEquals("ARIMA(0,1,1)(0,1,1)[12]", fit.name());
    assertEquals(fit.name(), fit.trials().get(0).name());
    assertEquals(-2 * fit.logLikelihood() + 6 + 24.0 / (387 - 4), fit.aicc(), 1e-9);
  }

  @Test
  public void takesThePreparationsDifferencesAndKeepsAGivenOrder() {
    Series series = Series.of(airline(200, 12, 2)).difference(1).seasonalDifference(12);
    SarimaFit fit = Sarima.withDefaultOrders().withArOrder(2).fit(series, Monitor.NONE);
    assertTrue(fit.name(), fit.name().matches("ARIMA\\(2,1,.\\)\\(.,1,.\\)\\[12]"));
    assertRefused(() -> AIRLINE.withPeriod(7).fit(series, Monitor.NONE), "--period", "--season");
  }

  @Test
  public void aFewGapsHardlyChangeTheFitOfAYearOfDays() {
    double[] values = airline(2200, 365, 3);
    SarimaFit complete = AIRLINE.withPeriod(365).fit(Series.of(values.clone()), Monitor.NONE);
    Arrays.setAll(values, t -> t % 190 == 50 ? Double.NaN : values[t]);
    SarimaFit fit = AIRLINE.withPeriod(365).fit(Series.of(values), Monitor.NONE);
    assertEquals(complete.ma()[0], fit.ma()[0], 0.01);
    assertEquals(complete.seasonalMa()[0], fit.seasonalMa()[0], 0.01);
    assertEquals(1, fit.sigma2(), 0.1);
  }

  @Test
  public void aRandomWalksIntervalAllowsForTheErrorOfItsDrift() {
    double[] values = {3, 5, 4, 8, 9, 13, 12, 15, 19};
    SarimaFit fit = Sarima.withOrders(0, 1, 0).fit(Series.of(values), Monitor.NONE);
    assertEquals("ARIMA(0,1,0) with drift", fit.name());
    assertEquals(2, fit.mean(), 1e-12);
    assertEquals(32.0 / 8, fit.sigma2(), 1e-12);
    Forecast forecast = forecast(fit.forecaster(), Covariates.NONE);
    assertEquals(19 + 2 * 10, forecast.mean()[9], 1e-10);
    assertEquals(Math.sqrt(4 * (10 + 100.0 / 8)), forecast.standardErrors()[9], 1e-10);
  }

  @Test
  public void aStoredOrRerunModelForecastsTheSameBits() {
    Series series = promoted(150);
    Covariates future = series.covariates().from(150);
    Forecaster model = AIRLINE.fit(series.slice(0, 100), Monitor.NONE).forecaster();
    Forecaster read = SarimaModel.read(ModelJson.fields(ModelJson.of(model)));
    assertSame(forecast(model, future), forecast(read, future));
    assertSame(
        forecast(model.continued(List.of(series), 0, Monitor.NONE).model(), future),
        forecast(read.continued(List.of(series.slice(100, 150)), 1, Monitor.NONE).model(), future));
  }

  @Test
  public void aDamagedModelIsRefused() {
    String json = ModelJson.of(AIRLINE.fit(promoted(60), Monitor.NONE).forecaster());
    for (String key : List.of("forward", "regressorCoefficients", "seasonalAr")) {
      String damaged = json.replaceFirst("\"" + key + "\": \\[[^]]*", "\"" + key + "\": [1, 2");
      assertThrows(JsonParseException.class, () -> SarimaModel.read(ModelJson.fields(damaged)));
    }
  }

  @Test
  public void anAbsentFutureRegressorNamesItsColumnAndTime() {
    Series series = promoted(120);
    SarimaFit fit = AIRLINE.fit(series, Monitor.NONE);
    assertEquals(25, fit.regressors()[0], 0.5);
    assertRefused(
        () -> forecast(fit.forecaster(), series.covariates().from(122)),
        "\"promotion\"",
        "2011-03-01");
    assertRefused(() -> forecast(fit.forecaster(), Covariates.NONE), "\"promotion\"", "step 1");
    RowPredictor predictor = fit.forecaster().rowPredictor(true);
    predictor.next(new double[] {500, Double.NaN}, null);
    assertEquals(Double.NaN, predictor.prediction(0), 0);
  }

  @Test
  public void aRegressorThatRepeatsAnotherGetsNoEffectAndAWarning() {
    Series series = promoted(120);
    Covariates known = series.covariates();
    Values twice = Views.map(known.regressors().get(0), value -> 2 * value + 7);
    SarimaFit fit = AIRLINE.fit(series.withCovariates(known.with("again", twice)), Monitor.NONE);
    assertEquals(0, fit.regressors()[1], 0);
    assertEquals(AIRLINE.fit(series, Monitor.NONE).logLikelihood(), fit.logLikelihood(), 1e-5);
    assertWarns(fit.warnings(), "\"again\"");
  }

  @Test
  public void aConstantAndALineAreContinued() {
    for (int slope = 0; slope < 2; slope++) {
      int rise = slope;
      double[] values = IntStream.range(0, 40).mapToDouble(t -> 0.7 + 0.1 * rise * t).toArray();
      SarimaFit fit = Sarima.withDefaultOrders().fit(Series.of(values), Monitor.NONE);
      assertEquals(0.7 + 5.3 * rise, forecast(fit.forecaster(), Covariates.NONE).upper()[13], 1e-9);
      assertWarns(fit.warnings(), "exactly");
    }
  }

  @Test
  public void refusesTooFewRowsAndASeasonWithNoPeriod() {
    Series series = Series.of(airline(15, 12, 1));
    assertRefused(() -> AIRLINE.fit(series, Monitor.NONE), "at least 18 values", "--method auto");
    assertRefused(
        () -> Sarima.withDefaultOrders().withSeasonalMaOrder(1).fit(series, Monitor.NONE),
        "--period");
  }

  @Test
  public void canBeCancelled() {
    AtomicInteger checks = new AtomicInteger();
    assertThrows(
        CancellationException.class,
        () -> AIRLINE.fit(promoted(100), () -> checks.incrementAndGet() > 200));
  }

  @Test
  public void aRecentSpikeGetsAWarning() {
    double[] values = airline(100, 12, 2);
    assertEquals(List.of(), AIRLINE.fit(Series.of(values.clone()), Monitor.NONE).warnings());
    values[90] += 200;
    assertWarns(AIRLINE.fit(Series.of(values), Monitor.NONE).warnings(), "abruptly in row 91");
  }
}
