package org.lsar.core;

import static org.junit.Assert.assertEquals;
import static org.lsar.core.testing.Closeness.assertClose;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.Before;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;
import org.lsar.core.ar.Ar;
import org.lsar.core.leverage.Leverage;
import org.lsar.core.model.Estimate;
import org.lsar.core.model.Model;
import org.lsar.core.pacf.Autocorrelation;
import org.lsar.core.pacf.Correlogram;
import org.lsar.core.pacf.PacfMethod;
import org.lsar.core.series.Series;
import org.lsar.core.testing.SharedData;

/**
 * Real series against values from LAPACK's QR, statsmodels and R. Those for the examples are stored
 * in the project, so their tests always run.
 */
@RunWith(Parameterized.class)
public class ReferenceValuesTest {
  private static final double TOLERANCE = 1e-8;
  private static final Path STORED = Path.of("..", "checks", "reference", "values.json");

  @Parameterized.Parameter public String file;

  private JsonObject reference;
  private Series series;
  private int order;

  @Parameterized.Parameters(name = "{0}")
  public static List<String> files() {
    return List.of(
        "sunspots_yearly.csv", "unrate.csv", "nyc_taxi.csv", "ecg_108k.csv", "ecg_650k.csv");
  }

  @Before
  public void read() throws IOException {
    series = Series.of(SharedData.lastColumn(file));
    Path source = SharedData.isExample(file) ? STORED : SharedData.file("reference.json");
    reference =
        JsonParser.parseString(Files.readString(source)).getAsJsonObject().getAsJsonObject(file);
    order = reference.get("order").getAsInt();
  }

  private void check(String key, double... actual) {
    double[] expected =
        reference.get(key).isJsonArray()
            ? new Gson().fromJson(reference.get(key), double[].class)
            : new double[] {reference.get(key).getAsDouble()};
    assertClose(key, expected, actual, TOLERANCE);
    if (reference.has("r") && reference.getAsJsonObject("r").has(key)) {
      double[] fromR = new Gson().fromJson(reference.getAsJsonObject("r").get(key), double[].class);
      assertClose(key + " of R", fromR, actual, TOLERANCE);
    }
  }

  @Test
  public void fitAndForecast() {
    Estimate estimate = Ar.withOrder(order).fit(series, Monitor.NONE).estimate();
    Model model = estimate.model();
    check("n", estimate.counts().observations());
    check("mean", model.mean());
    check("ar", model.ar());
    check("sigma2", model.sigma2());
    check("forecast", model.forecast(5, 0.95).mean());
    check("forecast_se", model.forecast(5, 0.95).standardErrors());
  }

  @Test
  public void correlations() {
    Autocorrelation lags = Autocorrelation.withMaxLag(order);
    Correlogram leastSquares = lags.compute(series, Monitor.NONE);
    check("acf", leastSquares.acf());
    check("pacf_ols", leastSquares.partials().values());
    check(
        "pacf_yule_walker",
        lags.withMethod(PacfMethod.YULE_WALKER).compute(series, Monitor.NONE).partials().values());
  }

  @Test
  public void leverage() {
    double[] scores = Leverage.withOrder(order).compute(series, Monitor.NONE).scores();
    double largest = Arrays.stream(scores).max().orElseThrow();
    check("leverage_first5", Arrays.copyOf(scores, 5));
    check("leverage_max", largest);
    assertEquals(largest, scores[reference.get("leverage_argmax").getAsInt()], 0);
  }
}
