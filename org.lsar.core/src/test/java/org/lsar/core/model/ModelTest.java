package org.lsar.core.model;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;
import static org.lsar.core.testing.Closeness.assertRefused;
import static org.lsar.core.testing.Closeness.assertWarns;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.Test;
import org.lsar.core.Monitor;
import org.lsar.core.series.MissingPolicy;
import org.lsar.core.series.Preparation;
import org.lsar.core.series.Series;
import org.lsar.core.simulate.RandomCoefficients;
import org.lsar.core.simulate.Simulator;
import org.lsar.core.testing.HardSeries;
import org.lsar.core.testing.SharedData;

public class ModelTest {
  private static final double[] NONE = {};

  private static Model after(Model model, double... history) {
    return model.after(Series.of(history), Monitor.NONE).model();
  }

  /**
   * R 4.2.2: predict(arima(log(sunspots + 10), c(2, 1, 1), list(order = c(0, 1, 0), period = 11),
   * fixed = c(0.5, -0.2, -0.4)), n.ahead = 14).
   */
  @Test
  public void aSeasonalArimaOfTheLogForecastsAsRDoes() {
    Preparation preparation = new Preparation(MissingPolicy.AUTO, true, 1, 11, false);
    Model model = Model.of(preparation, 0, new double[] {0.5, -0.2}, new double[] {-0.4}, 1);
    double[] sunspots = SharedData.lastColumn("sunspots_yearly.csv");
    Forecast forecast =
        after(model, Arrays.stream(sunspots).map(y -> y + 10).toArray()).forecast(14, 0.9);
    int[] steps = {0, 1, 11, 13};
    double[] logs = {3.32643035423936, 3.77785650406589, 2.54431528541777, 3.3012675749055};
    double[] errors = {1, 1.48660687473185, 3.51974836253009, 4.41415281672885};
    for (int i = 0; i < steps.length; i++) {
      assertEquals(logs[i], Math.log(forecast.mean()[steps[i]]), 1e-9);
      assertEquals(errors[i], forecast.standardErrors()[steps[i]], 1e-9);
      assertEquals(
          logs[i] + 1.6448536269514722 * errors[i], Math.log(forecast.upper()[steps[i]]), 1e-8);
      assertEquals(
          logs[i] - 1.6448536269514722 * errors[i], Math.log(forecast.lower()[steps[i]]), 1e-8);
    }
  }

  @Test
  public void aPredictionIsTheForecastFromTheRowsBeforeIt() {
    Random random = new Random(1);
    for (int trial = 0; trial < 20; trial++) {
      Preparation preparation =
          new Preparation(
              MissingPolicy.AUTO, false, random.nextInt(3), 4 * random.nextInt(2), true);
      double[] ar = RandomCoefficients.ar(random.nextInt(4), trial);
      Model model =
          Model.of(preparation, 0.3, ar, RandomCoefficients.ma(random.nextInt(3), trial), 1);
      double[] values = HardSeries.plain(3000, trial);
      Predictor fresh = model.predictor();
      double[] predictions = Arrays.stream(values).map(fresh::next).toArray();
      assertEquals(model.memory(), Arrays.stream(predictions).filter(Double::isNaN).count());
      Model continued = after(model, Arrays.copyOf(values, 2998));
      assertEquals(predictions[2998], continued.forecast(1, 0.95).mean()[0], 1e-10);
      Predictor continuing = continued.continuingPredictor();
      assertEquals(predictions[2998], continuing.next(values[2998]), 1e-10);
      assertEquals(predictions[2999], continuing.next(values[2999]), 1e-10);
      assertEquals(values[2999] - predictions[2999], continuing.innovation(), 1e-10);
    }
  }

  @Test
  public void aMissingValueIsBridgedByItsPrediction() {
    Predictor predictor = Model.of(Preparation.DEFAULT, 0, new double[] {0.5}, NONE, 1).predictor();
    double[] predictions = DoubleStream.of(8, Double.NaN, 3, 1).map(predictor::next).toArray();
    assertArrayEquals(new double[] {Double.NaN, 4, 2, 1.5}, predictions, 0);
  }

  @Test
  public void gapsAtTheEndOfAHistoryAreFlagged() {
    Model model = Model.of(Preparation.DEFAULT, 0, new double[] {0.5, 0.25}, NONE, 1);
    Series history = Series.of(new double[] {4, 8, Double.NaN, 2}).withMissing(MissingPolicy.SPLIT);
    Continuation continuation = model.after(history, Monitor.NONE);
    assertEquals(0.5 * 2 + 0.25 * 5, continuation.model().forecast(1, 0.95).mean()[0], 0);
    assertWarns(continuation.warnings(), "have gaps");
  }

  @Test
  public void stationarityAndInvertibilityFollowTheRoots() {
    assertTrue(Simulator.ar(1.4, -0.5).model().isStationary());
    assertFalse(Simulator.ar(1.5, -0.5).model().isStationary());
    assertFalse(Simulator.ar(0.2, 0.9).model().isStationary());
    assertTrue(Simulator.arma(NONE, new double[] {1.4, 0.5}).model().isInvertible());
    assertFalse(Simulator.arma(NONE, new double[] {1.4, -0.5}).model().isInvertible());
  }

  @Test
  public void refusesWhatItCannotForecast() {
    Model model = Simulator.ar(2, 0.1).model();
    assertRefused(() -> model.forecast(1, 0.95), "no history");
    assertRefused(() -> after(model, 1), "2 values");
    assertRefused(() -> after(model, 1, 2).forecast(0, 0.95), "horizon", "1000000");
    assertRefused(() -> after(model, 1, 2).forecast(1, 95), "level", "below 1");
    assertRefused(() -> after(model, 1, 2).forecast(5000, 0.95), "beyond the range", "shorter");
  }
}
