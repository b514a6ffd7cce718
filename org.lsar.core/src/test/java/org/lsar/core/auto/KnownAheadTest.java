package org.lsar.core.auto;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.Test;
import org.lsar.core.Monitor;
import org.lsar.core.auto.pipeline.AutoModel;
import org.lsar.core.model.Forecast;
import org.lsar.core.model.Forecaster;
import org.lsar.core.model.RowPredictor;
import org.lsar.core.series.Covariates;
import org.lsar.core.series.Series;
import org.lsar.core.series.Values;
import org.lsar.core.testing.ModelJson;
import org.lsar.core.testing.Shop;

/** Events, categories, regressors that are forecasts, and an upper limit. */
public class KnownAheadTest {
  private static final int ROWS = 400;
  private static final LocalDate START = LocalDate.of(2021, 1, 4);

  private static Covariates events(Map<String, List<Integer>> days) {
    Map<String, List<LocalDate>> dates = new HashMap<>();
    days.forEach((name, own) -> dates.put(name, own.stream().map(START::plusDays).toList()));
    return Shop.DATES.withEvents(dates);
  }

  private static Covariates promotions(IntFunction<String> ofDay) {
    Map<Double, String> labels = new HashMap<>();
    double[] codes = new double[ROWS + 14];
    for (int day = 0; day < codes.length; day++) {
      String text = ofDay.apply(day);
      codes[day] = text.isEmpty() ? Double.NaN : Covariates.code(text);
      labels.put(codes[day], text);
    }
    return Shop.DATES.withCategories("promo", Values.of(codes), labels::get);
  }

  private static AutoFit fit(Covariates known, IntToDoubleFunction truth) {
    return AutoForecast.withDefaults()
        .fit(Series.of(Shop.noisy(ROWS, truth)).withCovariates(known), Monitor.NONE);
  }

  private static Forecaster stored(AutoFit fit) {
    return AutoModel.read(ModelJson.fields(ModelJson.of(fit.forecaster())));
  }

  @Test
  public void oneEventInThePastIsEnough() {
    Covariates known = events(Map.of("Fair", List.of(150, ROWS + 3)));
    AutoFit fit = fit(known, t -> Shop.week(t) * (t == 150 ? 2 : 1));
    double[] mean = Shop.forecast(stored(fit), 5, Covariates.NONE).mean();
    assertEquals(2 * Shop.week(ROWS + 3), mean[3], 20);
    assertEquals(Shop.week(ROWS + 4), mean[4], 4);
    assertTrue(fit.summary(), fit.summary().contains("When \"Fair\" takes place"));
    assertEquals(0, fit.leftOut());
  }

  @Test
  public void aNewTableMovesAnEvent() {
    AutoFit fit =
        fit(
            events(Map.of("Fair", List.of(50, 150, ROWS + 3))),
            t -> t == 50 || t == 150 ? 200 : 100);
    Covariates moved = events(Map.of("Fair", List.of(ROWS + 1))).from(ROWS);
    assertArrayEquals(
        new double[] {100, 200, 100, 100}, Shop.forecast(stored(fit), 4, moved).mean(), 12);
  }

  @Test
  public void anEventMayCloseTheShop() {
    Covariates known = events(Map.of("Stocktaking", List.of(30, 130, 290, ROWS + 1)));
    AutoFit fit = fit(known, t -> t == 30 || t == 130 || t == 290 ? 0 : 100);
    assertArrayEquals(
        new double[] {100, 0}, Shop.forecast(fit.forecaster(), 2, known.from(ROWS)).mean(), 3);
  }

  @Test
  public void anEventFallsInItsWeek() {
    Covariates weeks =
        events(Map.of("Fair", List.of(7 * 20 + 3, 7 * 95 + 6, 7 * (ROWS + 1))))
            .withTimes(START.atStartOfDay()::plusWeeks)
            .withPeriods(List.of(365.25 / 7));
    AutoFit fit = fit(weeks, t -> t == 20 || t == 95 ? 160 : 100);
    assertArrayEquals(
        new double[] {100, 160, 100},
        Shop.forecast(fit.forecaster(), 3, weeks.from(ROWS)).mean(),
        10);
  }

  @Test
  public void anEventWithNoPastIsAWarningWithinTheHorizon() {
    Covariates known = events(Map.of("Opening", List.of(ROWS + 5)));
    for (Covariates atFit : List.of(known, Shop.DATES)) {
      Forecaster model = stored(fit(atFit, Shop::week));
      assertEquals(List.of(), model.warnings(5, known.from(ROWS)));
      assertTrue(model.warnings(6, known.from(ROWS)).get(0).contains("no date of \"Opening\""));
      assertEquals(Shop.week(ROWS + 5), Shop.forecast(model, 6, known.from(ROWS)).mean()[5], 4);
    }
  }

  @Test
  public void eachCategoryHasItsEffectAndABlankIsOne() {
    IntFunction<String> promo = t -> t % 11 == 5 ? "tv" : t % 13 == 0 ? "flyer" : "";
    IntToDoubleFunction truth = t -> Map.of("tv", 200, "flyer", 130, "", 100).get(promo.apply(t));
    Covariates known = promotions(promo);
    AutoFit fit = fit(known, truth);
    assertArrayEquals(
        IntStream.range(ROWS, ROWS + 14).mapToDouble(truth).toArray(),
        Shop.forecast(stored(fit), 14, known.from(ROWS)).mean(),
        5);
    assertEquals(List.of(), stored(fit).warnings(14, known.from(ROWS)));
    assertTrue(
        fit.summary(), fit.summary().contains("When \"promo\" is \"tv\", the series is about"));
    RowPredictor predictor = stored(fit).rowPredictor(true);
    predictor.next(new double[] {0, Covariates.code("flyer")}, known.time(ROWS));
    assertEquals(130, predictor.prediction(0), 5);
  }

  @Test
  public void aNewCategoryIsAWarning() {
    Covariates known = promotions(t -> t == ROWS ? "radio" : t % 11 == 5 ? "tv" : "none");
    Forecaster model = stored(fit(known, t -> t % 11 == 5 ? 200 : 100));
    assertTrue(model.warnings(3, known.from(ROWS)).get(0).contains("\"radio\" in \"promo\""));
    assertEquals(100, Shop.forecast(model, 1, known.from(ROWS)).mean()[0], 4);
  }

  @Test
  public void theErrorOfARegressorAddsToTheBounds() {
    double[] heat = new Random(3).doubles(ROWS, 0, 10).toArray();
    Forecaster model =
        fit(Shop.DATES.with("heat", Values.of(heat)), t -> 200 + 10 * heat[t]).forecaster();
    Covariates dates = Shop.DATES.from(ROWS);
    Values five = Values.of(new double[] {5});
    Forecast sure = Shop.forecast(model, 1, dates.with("heat", five));
    Forecast unsure =
        Shop.forecast(model, 1, dates.withEstimates("heat", five, Values.of(new double[] {2})));
    assertEquals(sure.mean()[0], unsure.mean()[0], 0);
    double ratio = (unsure.upper()[0] - unsure.lower()[0]) / (sure.upper()[0] - sure.lower()[0]);
    assertEquals(Math.hypot(4, 20) / 4, ratio, 1.2);
  }

  @Test
  public void nothingExceedsTheLimitAndTheMeanIsThatOfTheCappedValues() {
    Series share = Shop.dated(Shop.noisy(ROWS, t -> 80));
    AutoFit fit = AutoForecast.withDefaults().withMaximum(80).fit(share, Monitor.NONE);
    Forecast forecast = Shop.forecast(stored(fit), 1, Covariates.NONE);
    assertEquals(80, forecast.upper()[0], 0);
    assertEquals(80 - 4 / Math.sqrt(2 * Math.PI), forecast.mean()[0], 0.6);
    assertTrue(fit.warnings().get(0).contains("above the upper limit"));
  }
}
