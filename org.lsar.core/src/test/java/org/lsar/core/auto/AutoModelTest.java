package org.lsar.core.auto;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import com.google.gson.JsonParseException;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import org.junit.Test;
import org.lsar.core.BadInputException;
import org.lsar.core.Monitor;
import org.lsar.core.auto.pipeline.AutoModel;
import org.lsar.core.internal.pattern.Periods;
import org.lsar.core.model.Forecast;
import org.lsar.core.model.Forecaster;
import org.lsar.core.model.RowPredictor;
import org.lsar.core.series.Covariates;
import org.lsar.core.series.Series;
import org.lsar.core.series.Values;
import org.lsar.core.testing.ModelJson;
import org.lsar.core.testing.Shop;

public class AutoModelTest {
  private static final int ROWS = 800;
  private static final double[] PRICE = new Random(1).doubles(ROWS + 60, 1, 3).toArray();
  private static final double[] SALES =
      Shop.noisy(ROWS + 60, t -> t % 7 == 6 ? 0 : Shop.weekAndYear(t) - 15 * PRICE[t]);
  private static final Covariates KNOWN = Shop.DATES.with("price", Values.of(PRICE));
  private static final Series SERIES = Series.of(SALES).withCovariates(KNOWN);
  private static final Forecaster MODEL =
      Shop.fit(SERIES.slice(0, ROWS), Shop.WEEK_AND_YEAR).forecaster();

  private static void assertSameBits(Forecast expected, Forecast actual) {
    assertArrayEquals(expected.mean(), actual.mean(), 0);
    assertArrayEquals(expected.lower(), actual.lower(), 0);
    assertArrayEquals(expected.upper(), actual.upper(), 0);
  }

  private static Forecast after(Forecaster model, int rows) {
    return Shop.forecast(model, 30, KNOWN.from(rows));
  }

  private static String refusal(Forecaster model, Covariates future) {
    return String.valueOf(
        assertThrows(BadInputException.class, () -> Shop.forecast(model, 5, future)).getMessage());
  }

  @Test
  public void aModelReadBackForecastsTheSameBits() {
    String json = ModelJson.of(MODEL);
    Forecaster read = AutoModel.read(ModelJson.fields(json));
    assertSameBits(after(MODEL, ROWS), after(read, ROWS));
    assertEquals(json, ModelJson.of(read));
  }

  @Test
  public void refusesAnyStoredNumberThatIsSpoilt() {
    String json = ModelJson.of(MODEL);
    for (String key :
        List.of("unit", "period", "variance", "rate", "slope", "span", "patience", "next")) {
      String spoilt = json.replaceFirst("\"" + key + "\": [-0-9.E]+", "\"" + key + "\": null");
      assertThrows(key, JsonParseException.class, () -> AutoModel.read(ModelJson.fields(spoilt)));
    }
    for (String key :
        List.of("orders", "variances", "coefficients", "ar", "values", "flags", "slots")) {
      String spoilt = json.replaceFirst("\"" + key + "\": \\[", "$0 9999, ");
      assertThrows(key, JsonParseException.class, () -> AutoModel.read(ModelJson.fields(spoilt)));
    }
  }

  @Test
  public void aLongSeriesGivesASmallModelWithTheSameBitsOnAnyThreads() {
    Series series = Series.of(Shop.noisy(20_000, Shop::week));
    String json =
        ModelJson.of(
            AutoForecast.withDefaults().fit(series, Monitor.NONE.withThreads(1)).forecaster());
    assertEquals(
        json,
        ModelJson.of(
            AutoForecast.withDefaults().fit(series, Monitor.NONE.withThreads(3)).forecaster()));
    assertTrue(json.split(",", -1).length < 4000);
  }

  @Test
  public void eachPredictionIsTheFirstStepOfTheForecastBeforeIt() {
    RowPredictor predictor = MODEL.rowPredictor(true);
    for (int t = ROWS; t < ROWS + 20; t++) {
      double expected = after(predictor.model(), t).mean()[0];
      predictor.next(new double[] {SALES[t], PRICE[t]}, KNOWN.time(t));
      assertEquals(expected, predictor.prediction(0), 0);
      assertEquals(SALES[t] - expected, predictor.innovation(0), 0);
    }
  }

  @Test
  public void aFreshStartAndAContinuationAgree() {
    Forecaster fresh =
        MODEL.continued(List.of(SERIES.slice(0, ROWS + 20)), 0, Monitor.NONE).model();
    Forecaster next =
        MODEL.continued(List.of(SERIES.slice(ROWS, ROWS + 20)), 1, Monitor.NONE).model();
    assertSameBits(after(fresh, ROWS + 20), after(next, ROWS + 20));
  }

  @Test
  public void unknownRowsGetNoPredictionAndWidenTheIntervals() {
    RowPredictor predictor = MODEL.rowPredictor(true);
    for (int row = 0; row < 21; row++) {
      predictor.next(new double[] {Double.NaN, Double.NaN}, null);
      assertTrue(Double.isNaN(predictor.prediction(0)));
    }
    Forecast bridged = after(predictor.model(), ROWS + 21);
    Forecast direct = after(MODEL, ROWS);
    assertEquals(direct.mean()[21], bridged.mean()[0], 2);
    assertEquals(direct.upper()[21], bridged.upper()[0], 2);
    predictor.next(new double[] {100, Double.NaN}, KNOWN.time(ROWS + 21));
    assertTrue(Double.isNaN(predictor.prediction(0)));
  }

  @Test
  public void namesAMissingRegressorAndItsTime() {
    Covariates dates = Shop.DATES.from(ROWS);
    for (double[] price : List.of(new double[] {1, 2}, new double[] {1, 2, Double.NaN, 1, 1})) {
      String message = refusal(MODEL, dates.with("price", Values.of(price)));
      assertTrue(
          message, message.contains("\"price\" has no value for 2023-03-17 (forecast step 3)"));
    }
    assertTrue(refusal(MODEL, dates).contains("(forecast step 1)"));
  }

  @Test
  public void stepsWithoutDatesGoOnAtThePaceOfTheHistory() {
    Covariates undated = Covariates.NONE.with("price", Values.of(PRICE)).from(ROWS);
    assertSameBits(after(MODEL, ROWS), Shop.forecast(MODEL, 30, undated));
  }

  @Test
  public void asksForDatesIfItCannotTellThem() {
    Covariates openingHours =
        Covariates.NONE.withTimes(
            row -> LocalDateTime.of(2024, 1, 1, 9, 0).plusDays(row / 8).plusHours(row % 8));
    Series series =
        Series.of(Shop.noisy(400, t -> 100 + 10 * (t % 8))).withCovariates(openingHours);
    assertTrue(
        refusal(Shop.fit(series, List.of(8.0)).forecaster(), Covariates.NONE).contains("no dates"));
  }

  @Test
  public void threeDatedRowsAreEnoughOfAHistory() {
    Forecaster early = MODEL.continued(List.of(SERIES.slice(0, 3)), 0, Monitor.NONE).model();
    assertArrayEquals(Arrays.copyOfRange(SALES, 3, 33), after(early, 3).mean(), 15);
    assertTrue(refusal(MODEL.rowPredictor(false).model(), KNOWN).contains("Supply a longer one"));
  }

  @Test
  public void findsItsPlaceInAHistoryWithoutDates() {
    double[] values = Shop.noisy(1500, t -> t % 7 == 6 ? 0 : Shop.weekAndYear(t));
    Forecaster model = Shop.fit(Series.of(values).slice(0, 1100), Shop.WEEK_AND_YEAR).forecaster();
    for (int first : new int[] {0, 3, 600}) {
      Series history = Series.of(values).slice(first, 1400);
      Forecaster moved = model.continued(List.of(history), 0, Monitor.NONE).model();
      assertArrayEquals(
          Arrays.copyOfRange(values, 1400, 1500),
          Shop.forecast(moved, 100, Covariates.NONE).mean(),
          18);
    }
  }

  @Test
  public void canBeCancelled() {
    assertThrows(
        CancellationException.class, () -> AutoForecast.withDefaults().fit(SERIES, () -> true));
    assertThrows(CancellationException.class, () -> Periods.find(SERIES, () -> true));
    assertThrows(CancellationException.class, () -> MODEL.forecast(9, 0.9, KNOWN, () -> true));
  }

  @Test
  public void aFitEndsWhereAFreshStartOnItsRowsDoes() {
    for (int launch : new int[] {0, 90}) {
      for (Covariates known : List.of(Shop.DATES, KNOWN)) {
        double[] values =
            Shop.noisy(
                500,
                t ->
                    t < launch
                        ? 0
                        : t == 430 ? 900 : Shop.week(t) * (t > 380 ? 1.7 : 1) - 15 * PRICE[t]);
        Series series = Series.of(values).withCovariates(known);
        Forecaster fitted = Shop.fit(series, Shop.WEEK).forecaster();
        Forecaster fresh = fitted.continued(List.of(series), 0, Monitor.NONE).model();
        assertSameBits(
            Shop.forecast(fresh, 30, known.from(500)), Shop.forecast(fitted, 30, known.from(500)));
      }
    }
  }
}
