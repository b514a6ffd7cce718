package org.lsar.core.backtest;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;
import static org.lsar.core.backtest.Contestant.MODEL;
import static org.lsar.core.backtest.Contestant.NAIVE;
import static org.lsar.core.backtest.Contestant.SEASONAL_NAIVE;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.Test;
import org.lsar.core.BadInputException;
import org.lsar.core.Monitor;
import org.lsar.core.ar.Ar;
import org.lsar.core.model.Forecast;
import org.lsar.core.model.Model;
import org.lsar.core.series.Series;
import org.lsar.core.testing.SharedData;

/** Backtests against fits and scores that are made one by one. */
public class BacktestTest {
  private static final double[] SUNSPOTS = SharedData.lastColumn("sunspots_yearly.csv");
  private static final Ar LEARNER = Ar.withOrder(3);
  private static final Monitor NONE = Monitor.NONE;

  private static Model fittedOn(double[] values, long rows) {
    return LEARNER.fit(Series.of(Arrays.copyOf(values, (int) rows)), NONE).model();
  }

  @Test
  public void measuresFollowTheirDefinitions() {
    BacktestResult result =
        Backtest.withHorizon(6)
            .withOrigins(4)
            .withSeason(11)
            .withLevel(0.8)
            .run(LEARNER, Series.of(SUNSPOTS), NONE);
    assertArrayEquals(new long[] {285, 291, 297, 303}, result.origins());
    double[] sums = new double[6];
    for (long origin : result.origins()) {
      int n = (int) origin;
      double scale =
          IntStream.range(11, n)
              .mapToDouble(t -> Math.abs(SUNSPOTS[t] - SUNSPOTS[t - 11]))
              .average()
              .orElseThrow();
      Forecast forecast = fittedOn(SUNSPOTS, n).forecast(6, 0.8);
      for (int h = 0; h < 6; h++) {
        double value = SUNSPOTS[n + h];
        double miss = Math.abs(value - forecast.mean()[h]);
        sums[0] += miss / scale;
        sums[1] += 200 * miss / (value + Math.abs(forecast.mean()[h]));
        sums[2] += miss * miss;
        sums[3] += forecast.lower()[h] <= value && value <= forecast.upper()[h] ? 1 : 0;
        sums[4] += Math.abs(value - SUNSPOTS[n - 1]) / scale;
        sums[5] += Math.abs(value - SUNSPOTS[n + h - 11]) / scale;
      }
    }
    Errors errors = result.errors(MODEL);
    assertEquals(24, errors.count());
    assertEquals(sums[0] / 24, errors.mase(), 1e-12);
    assertEquals(sums[1] / 24, errors.smape(), 1e-10);
    assertEquals(Math.sqrt(sums[2] / 24), errors.rmse(), 1e-10);
    assertEquals(sums[3] / 24, errors.coverage(), 0);
    assertEquals(sums[4] / 24, result.errors(NAIVE).mase(), 1e-12);
    assertEquals(sums[5] / 24, result.errors(SEASONAL_NAIVE).mase(), 1e-12);
  }

  /** Twice the mean pinball loss of a Gaussian forecast, from the deciles of Commons Math. */
  private static double pinball(double value, double mean, double deviation) {
    NormalDistribution normal = new NormalDistribution(mean, deviation);
    return DoubleStream.of(0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9)
        .map(
            share -> {
              double quantile = normal.inverseCumulativeProbability(share);
              return 2 * Math.abs((value - quantile) * ((value <= quantile ? 1 : 0) - share));
            })
        .average()
        .orElseThrow();
  }

  @Test
  public void sharesOfTheVolumeFollowTheirDefinitions() {
    double[] values = SUNSPOTS.clone();
    values[302] = Double.NaN;
    BacktestResult result =
        Backtest.withHorizon(6)
            .withOrigins(4)
            .withSeason(11)
            .withQuantileLoss()
            .run(LEARNER, Series.of(values), NONE);
    for (Contestant contestant : Contestant.values()) {
      double actual = 0;
      double[] sums = new double[3];
      for (long origin : result.origins()) {
        int n = (int) origin;
        int known = n == 303 ? 302 : n;
        int lag = contestant == NAIVE ? 1 : 11;
        double variance =
            IntStream.range(lag, known)
                .mapToDouble(t -> Math.pow(values[t] - values[t - lag], 2))
                .average()
                .orElseThrow();
        Forecast fitted = fittedOn(values, known).forecast(7, 0.95);
        for (int t : IntStream.range(n, n + 6).filter(row -> row != 302).toArray()) {
          int source = contestant == NAIVE ? known - 1 : t - 11;
          double mean = contestant == MODEL ? fitted.mean()[t - known] : values[source];
          double deviation =
              contestant == MODEL
                  ? fitted.standardErrors()[t - known]
                  : Math.sqrt(variance * (t - source) / lag);
          actual += values[t];
          sums[0] += Math.abs(values[t] - mean);
          sums[1] += mean;
          sums[2] += pinball(values[t], mean, deviation);
        }
      }
      Errors errors = result.errors(contestant);
      assertEquals(sums[0] / actual, errors.wape(), 1e-10);
      assertEquals(sums[1] / actual, errors.bias(), 1e-10);
      assertEquals(sums[2] / actual, errors.quantileLoss(), 1e-8);
    }
  }

  @Test
  public void theWapeJudgesTheMedianAndTheBiasTheMean() {
    Errors errors = Errors.of(4, 3, 1, true, 1, 2).plus(Errors.of(0, 2, 0, true, 1, 1));
    assertArrayEquals(
        new double[] {0.75, 1.25, 0.75},
        new double[] {errors.wape(), errors.bias(), errors.quantileLoss()},
        0);
  }

  @Test
  public void valuesThatAreZeroOrCancelGiveNoShare() {
    Errors zero = Errors.of(0, 2, 1, true, 1, 1);
    assertTrue(
        DoubleStream.of(zero.wape(), zero.bias(), zero.quantileLoss()).allMatch(Double::isNaN));
    Errors mixed = Errors.of(5, 4, 4, true, 1, 1).plus(Errors.of(-4, -2, -2, true, 1, 2));
    assertTrue(Double.isNaN(mixed.bias()));
    assertEquals(3.0 / 9, mixed.wape(), 1e-15);
  }

  @Test
  public void fixedCoefficientsAreThoseOfTheFirstOrigin() {
    BacktestResult result =
        Backtest.withHorizon(4)
            .withStep(2)
            .withFixedCoefficients()
            .run(LEARNER, Series.of(SUNSPOTS), NONE);
    long[] origins = result.origins();
    Model first = fittedOn(SUNSPOTS, origins[0]);
    for (int i = 0; i < origins.length; i++) {
      Model moved = first.after(Series.of(Arrays.copyOf(SUNSPOTS, (int) origins[i])), NONE).model();
      assertArrayEquals(moved.forecast(4, 0.95).mean(), result.forecast(i).mean(), 1e-9);
    }
  }

  @Test
  public void noForecastDependsOnALaterValue() {
    SplittableRandom random = new SplittableRandom(1);
    double[] values = SUNSPOTS.clone();
    random.ints(12, 250, 305).forEach(row -> values[row] = Double.NaN);
    Backtest refitted = Backtest.withHorizon(5).withOrigins(8);
    for (Backtest backtest : List.of(refitted, refitted.withFixedCoefficients())) {
      BacktestResult result = backtest.run(Ar.withDefaultOrders(), Series.of(values), NONE);
      assertEquals(8, result.origins().length);
      for (int origin = 0; origin < 8; origin++) {
        double[] changed = values.clone();
        Arrays.fill(changed, (int) result.origins()[origin], changed.length, 1000);
        Forecast again =
            backtest.run(Ar.withDefaultOrders(), Series.of(changed), NONE).forecast(origin);
        assertArrayEquals(result.forecast(origin).upper(), again.upper(), 0);
      }
    }
  }

  @Test
  public void missingRowsBeforeAnOriginDoNotShiftItsForecast() {
    double[] values = SUNSPOTS.clone();
    Arrays.fill(values, 303, 305, Double.NaN);
    Forecast forecast =
        Backtest.withHorizon(4).withOrigins(1).run(LEARNER, Series.of(values), NONE).forecast(0);
    assertArrayEquals(
        Arrays.copyOfRange(fittedOn(values, 303).forecast(6, 0.95).mean(), 2, 6),
        forecast.mean(),
        1e-9);
  }

  @Test
  public void naiveIntervalsCoverARandomWalk() {
    double[] walk = new SplittableRandom(2).doubles(20_000, -1, 1).toArray();
    Arrays.parallelPrefix(walk, Double::sum);
    BacktestResult result =
        Backtest.withHorizon(10)
            .withOrigins(1000)
            .withFixedCoefficients()
            .run(LEARNER, Series.of(walk), NONE);
    assertEquals(0.95, result.errorsByStep(NAIVE).get(9).coverage(), 0.02);
  }

  @Test
  public void shortSeriesGetFewerOriginsOrAReason() {
    Series series = Series.of(Arrays.copyOf(SUNSPOTS, 20));
    BacktestResult result =
        Backtest.withHorizon(6).withOrigins(30).run(Ar.withOrder(1), series, NONE);
    assertArrayEquals(new long[] {10, 11, 12, 13, 14}, result.origins());
    assertTrue(result.warnings().get(0).contains("only 13 of the 30 origins"));
    assertTrue(result.warnings().get(1).contains("Left out 8 of 13 origins"));
    for (int horizon : new int[] {15, 19}) {
      String message =
          assertThrows(
                  BadInputException.class,
                  () -> Backtest.withHorizon(horizon).run(LEARNER, series, NONE))
              .getMessage();
      assertTrue(message, message.contains("longer series"));
    }
  }
}
