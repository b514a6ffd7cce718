package org.lsar.core.testing;

import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import org.lsar.core.Monitor;
import org.lsar.core.auto.AutoFit;
import org.lsar.core.auto.AutoForecast;
import org.lsar.core.model.Forecast;
import org.lsar.core.model.Forecaster;
import org.lsar.core.series.Covariates;
import org.lsar.core.series.Series;

/** Daily sales with a known week and year, from Monday 4 January 2021. */
public final class Shop {
  public static final List<Double> WEEK = List.of(7.0);
  public static final List<Double> WEEK_AND_YEAR = List.of(7.0, 365.25);
  public static final Covariates DATES =
      Covariates.NONE
          .withTimes(LocalDateTime.of(2021, 1, 4, 0, 0)::plusDays)
          .withPeriods(WEEK_AND_YEAR);

  private Shop() {}

  /** 100 on weekdays and 140 at weekends. */
  public static double week(int day) {
    return day % 7 > 4 ? 140 : 100;
  }

  public static double weekAndYear(int day) {
    return week(day) + 25 * Math.sin(2 * Math.PI * day / 365.25);
  }

  /** The truth plus noise with a standard deviation of 4. Zeros stay. */
  public static double[] noisy(int rows, IntToDoubleFunction truth) {
    Random random = new Random(rows);
    double[] values = new double[rows];
    Arrays.setAll(values, truth);
    Arrays.setAll(values, t -> values[t] == 0 ? 0 : values[t] + 4 * random.nextGaussian());
    return values;
  }

  public static Series dated(double[] values) {
    return Series.of(values).withCovariates(DATES);
  }

  public static AutoFit fit(Series series, List<Double> periods) {
    return AutoForecast.withDefaults().withPeriods(periods).fit(series, Monitor.NONE);
  }

  public static Forecast forecast(Forecaster model, int horizon, Covariates future) {
    return model.forecast(horizon, 0.95, future, Monitor.NONE).get(0);
  }
}
