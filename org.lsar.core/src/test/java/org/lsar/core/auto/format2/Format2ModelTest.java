package org.lsar.core.auto.format2;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.Test;
import org.lsar.core.Monitor;
import org.lsar.core.internal.json.JsonFields;
import org.lsar.core.internal.runtime.Text;
import org.lsar.core.model.Forecast;
import org.lsar.core.model.Forecaster;
import org.lsar.core.model.Outlook;
import org.lsar.core.series.Covariates;
import org.lsar.core.series.Series;
import org.lsar.core.series.Values;
import org.lsar.core.testing.Closeness;
import org.lsar.core.testing.ModelJson;

/** The Auto Forecast models of release 1.1.0 must behave for ever as they did there. */
public class Format2ModelTest {
  private static JsonObject recorded(RecordedSeries kind) {
    String name = "/org/lsar/core/store/version-2/auto/" + Text.spelling(kind) + ".json";
    try (InputStream in = Format2ModelTest.class.getResourceAsStream(name)) {
      return JsonParser.parseString(new String(in.readAllBytes(), StandardCharsets.UTF_8))
          .getAsJsonObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Format2Model model(RecordedSeries kind) {
    return Format2Model.read(new JsonFields("model", recorded(kind).get("model")));
  }

  /** Logarithms and powers may differ in their last bit between processors. */
  private static void assertSame(String path, JsonElement expected, JsonElement actual) {
    if (expected instanceof JsonObject object) {
      assertEquals(path, object.keySet(), actual.getAsJsonObject().keySet());
      object
          .asMap()
          .forEach(
              (key, value) ->
                  assertSame(path + " / " + key, value, actual.getAsJsonObject().get(key)));
    } else if (expected instanceof JsonArray array) {
      assertEquals(path, array.size(), actual.getAsJsonArray().size());
      for (int i = 0; i < array.size(); i++) {
        double number = array.get(i).getAsDouble();
        assertEquals(
            path,
            number,
            actual.getAsJsonArray().get(i).getAsDouble(),
            1e-12 * Math.max(1, Math.abs(number)));
      }
    } else {
      assertEquals(path, expected, actual);
    }
  }

  @Test
  public void eachKindOfModelKeepsItsForecastsPredictionsAndWarnings() {
    for (RecordedSeries kind : RecordedSeries.values()) {
      assertEquals(recorded(kind).get("description").getAsString(), model(kind).describe());
      assertSame(
          kind.name(),
          recorded(kind).get("behaviour"),
          Behaviour.of(model(kind), kind.series(1), kind.fittedRows));
    }
  }

  @Test
  public void theBoundsOfASumLieWithinTheSumsOfTheBounds() {
    for (RecordedSeries kind : RecordedSeries.values()) {
      Covariates future = kind.series(1).covariates().from(kind.fittedRows);
      Outlook steps = model(kind).outlooks(14, future, Monitor.NONE).get(0);
      Forecast forecast = model(kind).forecast(14, 0.9, future, Monitor.NONE).get(0);
      assertArrayEquals(kind.name(), forecast.upper(), steps.quantiles(0.95), 1e-6);
      Outlook sum = steps.sums(14);
      double width = sum.quantiles(0.95)[0] - sum.quantiles(0.05)[0];
      double widest = Arrays.stream(forecast.upper()).sum() - Arrays.stream(forecast.lower()).sum();
      // Independent steps would give 1 / √14 of the widest.
      assertTrue(kind + " " + width / widest, width >= 0.2 * widest && width <= 1.05 * widest);
    }
  }

  @Test
  public void aModelWritesWhatWasRead() {
    for (RecordedSeries kind : RecordedSeries.values()) {
      assertEquals(
          recorded(kind).get("model").toString(),
          ModelJson.fields(ModelJson.of(model(kind))).toJson());
    }
  }

  @Test
  public void aModelThatHasMovedOnDoesNotWriteItsOldState() {
    Forecaster moved = model(RecordedSeries.SHORT_PLAIN).rowPredictor(false).model();
    assertThrows(IllegalStateException.class, () -> ModelJson.of(moved));
  }

  private static void assertDamaged(RecordedSeries kind, String pattern, String replacement) {
    String spoilt = recorded(kind).get("model").toString().replaceFirst(pattern, replacement);
    assertThrows(
        pattern, JsonParseException.class, () -> Format2Model.read(ModelJson.fields(spoilt)));
  }

  @Test
  public void refusesAnyStoredNumberThatIsSpoilt() {
    for (String key :
        List.of(
            "unit",
            "centre",
            "period",
            "variance",
            "rate",
            "spike",
            "inflation",
            "dispersion",
            "slope",
            "span",
            "age",
            "limit",
            "ending",
            "freedom",
            "row")) {
      assertDamaged(RecordedSeries.LONG_CLOSURES, "(\"" + key + "\":)[-0-9.E]+", "$1null");
    }
    for (String key : List.of("left", "right", "coefficients", "ar", "past", "flags", "slots")) {
      assertDamaged(RecordedSeries.LONG_CLOSURES, "\"" + key + "\":\\[", "$0 9999,");
    }
    assertDamaged(RecordedSeries.LONG_DATES, "\"dates\":\\[", "$0 1231,");
    for (String key : List.of("weight", "sigma2", "fittedRows", "shiftVariance", "place")) {
      assertDamaged(RecordedSeries.SHORT_REGRESSORS, "(\"" + key + "\":)[-0-9.E]+", "$1-1");
    }
    for (String key : List.of("usual", "coefficients", "forward", "arPolynomial")) {
      assertDamaged(RecordedSeries.SHORT_REGRESSORS, "\"" + key + "\":\\[", "$0 9999,");
    }
    assertDamaged(RecordedSeries.SHORT_PLAIN, "\"indices\":\\[[^]]*", "\"indices\":[");
    assertDamaged(RecordedSeries.SHORT_PLAIN, "\"members\":", "$0[],\"others\":");
    assertDamaged(RecordedSeries.SHORT_PLAIN, "\"short\"", "\"other\"");
  }

  @Test
  public void namesWhatAForecastOrAHistoryLacks() {
    Format2Model model = model(RecordedSeries.LONG_HINGES);
    Covariates undated = Covariates.NONE.with("heat", Values.of(new double[] {1, 2}));
    Closeness.assertRefused(() -> model.forecast(2, 0.9, undated, Monitor.NONE), "no dates");
    Closeness.assertRefused(
        () -> model.forecast(3, 0.9, undated, Monitor.NONE),
        "\"heat\" has no value for forecast step 3");
    List<Series> bare = List.of(Series.of(new double[] {1, 2, 3}));
    Closeness.assertRefused(() -> model.continued(bare, 0, Monitor.NONE), "the regressors [heat]");
    Closeness.assertRefused(
        () -> model(RecordedSeries.SHORT_REGRESSORS).continued(bare, 0, Monitor.NONE), "\"promo\"");
  }

  @Test
  public void canBeCancelled() {
    for (RecordedSeries kind : List.of(RecordedSeries.SHORT_PLAIN, RecordedSeries.LONG_COUNTED)) {
      assertThrows(
          CancellationException.class,
          () -> model(kind).forecast(9, 0.9, Covariates.NONE, () -> true));
    }
  }
}
