package org.lsar.core.auto;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;
import static org.lsar.core.testing.Closeness.assertClose;
import static org.lsar.core.testing.Closeness.assertRefused;
import static org.lsar.core.testing.Closeness.assertWarns;

import com.google.gson.JsonParseException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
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
import org.lsar.core.testing.SharedData;

public class AutoForecastTest {
  private static final AutoForecast AUTO = AutoForecast.withDefaults();
  private static final Covariates MONTHS =
      Covariates.NONE
          .withPeriods(List.of(12.0))
          .withTimes(row -> LocalDateTime.of(2010, 1, 1, 0, 0).plusMonths(row));

  private static double truth(int row) {
    return (200 + row) * (1 + 0.3 * Math.sin(2 * Math.PI * row / 12));
  }

  private static double[] rows(int count, IntToDoubleFunction value) {
    return IntStream.range(0, count).mapToDouble(value).toArray();
  }

  /** Monthly sales with a trend, a season and noise of 2%. */
  private static double[] sales(int count) {
    Random random = new Random(1);
    return rows(count, row -> truth(row) * (1 + 0.02 * random.nextGaussian()));
  }

  private static Series monthly(double[] values) {
    return Series.of(values).withCovariates(MONTHS);
  }

  private static AutoFit fit(double... values) {
    return AUTO.fit(monthly(values), Monitor.NONE);
  }

  private static Forecast forecast(Forecaster model) {
    return model.forecast(12, 0.95, Covariates.NONE, Monitor.NONE).get(0);
  }

  private static Forecast forecast(double... values) {
    return forecast(fit(values).forecaster());
  }

  private static void assertFollows(IntToDoubleFunction truth, double[] values, double share) {
    AutoFit fit = fit(values);
    assertClose(
        fit.summary(),
        rows(12, step -> truth.applyAsDouble(values.length + step)),
        forecast(fit.forecaster()).mean(),
        share);
  }

  private static void assertSame(Forecast expected, Forecast actual) {
    assertArrayEquals(expected.mean(), actual.mean(), 0);
    assertArrayEquals(expected.upper(), actual.upper(), 0);
  }

  /** The month's sum of a shop that sells 100 on a weekday and 250 at the weekend. */
  private static double monthOfDays(int row) {
    LocalDate first = LocalDate.of(2010, 1, 1).plusMonths(row);
    return first
        .datesUntil(first.plusMonths(1))
        .mapToDouble(day -> day.getDayOfWeek().getValue() < 6 ? 100 : 250)
        .sum();
  }

  @Test
  public void aMonthFollowsItsWeekends() {
    Random random = new Random(1);
    double[] values = rows(97, row -> monthOfDays(row) + 10 * random.nextGaussian());
    // One more weekend day moves a month by over 3%.
    assertFollows(AutoForecastTest::monthOfDays, values, 0.012);
    assertTrue(fit(values).summary().contains("a weekday in place of a Saturday"));
    assertFalse(fit(sales(97)).summary().contains("weekday"));
  }

  @Test
  public void aSpikeAnywhereLeavesTheForecastAlone() {
    for (int row : new int[] {0, 1, 30, 58, 59}) {
      double[] values = sales(60);
      values[row] *= 1000;
      assertFollows(AutoForecastTest::truth, values, 0.05);
    }
    double[] cutShort = sales(60);
    cutShort[59] /= 4;
    assertWarns(fit(cutShort).warnings(), "2014-12-01");
  }

  @Test
  public void aLongCrisisAndGapsArePassedOver() {
    double[] values = sales(120);
    for (int row = 86; row < 102; row++) {
      values[row] *= 0.1 + 0.055 * (row - 86);
    }
    assertFollows(AutoForecastTest::truth, values, 0.06);
    double[] gappy = sales(72);
    Arrays.setAll(gappy, row -> row % 5 == 2 ? Double.NaN : gappy[row]);
    assertFollows(AutoForecastTest::truth, gappy, 0.05);
  }

  @Test
  public void aLongClosureIsPassedOver() {
    for (int from : new int[] {14, 27, 38}) {
      double[] values = sales(60);
      Arrays.fill(values, from, from + 15, 0);
      assertFollows(AutoForecastTest::truth, values, 0.08);
    }
  }

  @Test
  public void aShiftIsFollowedWithTheSeason() {
    double[] values = sales(72);
    Arrays.setAll(values, row -> row < 66 ? values[row] : values[row] / 2);
    assertFollows(row -> truth(row) / 2, values, 0.07);
  }

  @Test
  public void zerosBeforeALaunchAreNoTrend() {
    double[] values = sales(72);
    Arrays.fill(values, 0, 30, 0);
    assertFollows(AutoForecastTest::truth, values, 0.05);
  }

  @Test
  public void aSeasonShowsBeforeItsSecondYearEnds() {
    assertFollows(AutoForecastTest::truth, sales(19), 0.12);
    double[] gappy = sales(19);
    gappy[9] = Double.NaN;
    assertFollows(AutoForecastTest::truth, gappy, 0.35);
  }

  @Test
  public void anOffSeasonIsNotTheEnd() {
    IntToDoubleFunction summer = row -> row % 12 < 4 || row % 12 > 8 ? 0 : truth(row);
    double[] values = sales(51);
    Arrays.setAll(values, row -> summer.applyAsDouble(row) == 0 ? 0 : values[row]);
    assertFollows(summer, values, 0.06);
    assertEquals(0, forecast(values).upper()[0], 0);
  }

  @Test
  public void intermittentSalesKeepTheirRate() {
    Random random = new Random(2);
    double[] values = rows(100, row -> random.nextDouble() < 0.25 ? 8 : 0);
    Forecast forecast = forecast(values);
    assertEquals(2, Arrays.stream(forecast.mean()).average().orElseThrow(), 1);
    assertTrue(forecast.upper()[0] > 8);
    assertTrue(forecast(0, 0, 0, 0, 0, 0, 2, 1, 0, 0, 0, 0, 0).mean()[0] > 0.1);
  }

  @Test
  public void exactPatternsAreContinued() {
    assertFollows(row -> -3.7, rows(40, row -> -3.7), 1e-12);
    assertArrayEquals(new double[12], forecast(new double[40]).upper(), 0);
    assertFollows(row -> 50 - 2.5 * row, rows(40, row -> 50 - 2.5 * row), 1e-9);
    assertFollows(row -> 5 + row % 12, rows(48, row -> 5 + row % 12), 1e-9);
  }

  @Test
  public void aCycleIsFollowedAndNoTrendIsMadeOfIt() {
    double[] spots = SharedData.lastColumn("sunspots_yearly.csv");
    AutoFit fit = AUTO.withHorizon(11).fit(Series.of(spots), Monitor.NONE);
    assertTrue(Arrays.stream(forecast(fit.forecaster()).mean(), 2, 6).max().orElseThrow() > 55);
    assertTrue(
        fit.heldBack().orElseThrow().mase() < fit.heldBack().orElseThrow().seasonalNaiveMase());
  }

  @Test
  public void oneToThreeValuesGetAForecast() {
    for (double[] values : new double[][] {{7}, {Double.NaN, 7, 7}, {6, 7, 7}, {-7, -7}}) {
      Forecast forecast = forecast(values);
      assertEquals(values[values.length - 1], forecast.mean()[0], 0.6);
      assertTrue(forecast.upper()[0] - forecast.mean()[0] > 1);
      assertTrue(fit(values).heldBack().isEmpty());
    }
    assertRefused(() -> fit(Double.NaN), "no value");
  }

  @Test
  public void aFallStopsAtZeroUnlessAllowed() {
    Random random = new Random(3);
    Series series = Series.of(rows(30, row -> 95 - 3 * row + random.nextGaussian()));
    Forecast floored = forecast(AUTO.fit(series, Monitor.NONE).forecaster());
    assertEquals(0, floored.mean()[11], 0);
    assertEquals(0, floored.lower()[11], 0);
    assertEquals(
        -28,
        forecast(AUTO.withNegativeValues(true).fit(series, Monitor.NONE).forecaster()).mean()[11],
        8);
  }

  @Test
  public void promotionsAreLearnedAndNeedTheirFuture() {
    Random random = new Random(4);
    double[] promotion = rows(72, row -> random.nextDouble() < 0.2 ? 1 : 0);
    double[] values = sales(60);
    Arrays.setAll(values, row -> values[row] * (1 + promotion[row]));
    Covariates known = MONTHS.with("promotion", Values.of(promotion));
    Series series = Series.of(values).withCovariates(known);
    Forecaster model = AUTO.fit(series, Monitor.NONE).forecaster();
    assertClose(
        "forecast",
        rows(12, step -> truth(60 + step) * (1 + promotion[60 + step])),
        model.forecast(12, 0.95, known.from(60), Monitor.NONE).get(0).mean(),
        0.04);
    assertRefused(
        () -> model.forecast(13, 0.95, known.from(60), Monitor.NONE), "promotion", "2016-01-01");
    RowPredictor predictor = model.rowPredictor(true);
    predictor.next(new double[] {Double.NaN, Double.NaN}, null);
    assertEquals(Double.NaN, predictor.prediction(0), 0);
    assertWarns(AUTO.fit(series.slice(0, 5), Monitor.NONE).warnings(), "regressors are not used");
  }

  @Test
  public void theCheckHasNotSeenItsRows() {
    double[] values = sales(72);
    HeldBack check = fit(values).heldBack().orElseThrow();
    assertSame(forecast(Arrays.copyOf(values, 60)), check.forecast());
    double unit =
        Arrays.stream(rows(48, row -> Math.abs(values[row + 12] - values[row]))).sum() / 48;
    double naive =
        Arrays.stream(rows(12, row -> Math.abs(values[row + 60] - values[row + 48]))).sum() / 12;
    assertEquals(naive / unit, check.seasonalNaiveMase(), 1e-12);
  }

  @Test
  public void aStoredOrRerunModelForecastsTheSameBits() {
    double[] values = sales(80);
    values[40] *= 5;
    values[70] = Double.NaN;
    Forecaster model = fit(values).forecaster();
    String json = ModelJson.of(model);
    Forecaster read = AutoModel.read(ModelJson.fields(json));
    assertSame(forecast(model), forecast(read));
    assertSame(
        forecast(model),
        forecast(read.continued(List.of(monthly(values)), 0, Monitor.NONE).model()));
    assertThrows(
        JsonParseException.class,
        () -> AutoModel.read(ModelJson.fields(json.replace("\"weight\": ", "\"weight\": -"))));
  }

  @Test
  public void newDataMayStartAnywhereInTheSeason() {
    double[] values = sales(200);
    Forecaster model = fit(Arrays.copyOf(values, 60)).forecaster();
    for (int start : new int[] {0, 60, 65}) {
      RowPredictor predictor = model.rowPredictor(start == 60);
      for (int row = start; row < values.length; row++) {
        predictor.next(new double[] {row == 150 ? 1e6 : values[row]}, null);
        if (start == 60 || row >= start + 12) {
          assertEquals("row " + row, truth(row), predictor.prediction(0), 0.1 * truth(row));
        }
      }
      assertClose(
          "after the rows",
          rows(12, step -> truth(200 + step)),
          forecast(predictor.model()).mean(),
          0.05);
    }
  }

  @Test
  public void theUnitDoesNotMatter() {
    double[] values = sales(50);
    for (double unit : new double[] {1e-9, 1e12}) {
      assertClose(
          "forecast",
          forecast(values).upper(),
          Arrays.stream(forecast(rows(50, row -> unit * values[row])).upper())
              .map(value -> value / unit)
              .toArray(),
          1e-4);
    }
  }

  @Test
  public void anySeriesWithAValueGetsOrderedFiniteBounds() {
    Random random = new Random(5);
    for (int trial = 0; trial < 150; trial++) {
      double zeros = Math.pow(random.nextDouble(), 3);
      double gaps = Math.pow(random.nextDouble(), 3);
      double tails = 2 * random.nextDouble();
      int offset = random.nextInt(4) == 0 ? -2 : 0;
      double[] values =
          rows(
              1 + random.nextInt(random.nextBoolean() ? 14 : 70),
              row ->
                  row > 0 && random.nextDouble() < gaps
                      ? Double.NaN
                      : random.nextDouble() < zeros
                          ? 0
                          : Math.rint(3 * Math.exp(tails * random.nextGaussian())) + offset);
      AutoForecast learner = AUTO.withPeriods(List.of(List.of(1.0, 2.0, 4.0, 12.0).get(trial % 4)));
      Forecaster model = learner.fit(Series.of(values), Monitor.NONE).forecaster();
      Forecast forecast = forecast(model);
      double largest =
          Arrays.stream(values).filter(Double::isFinite).map(Math::abs).max().orElseThrow();
      for (int step = 0; step < 12; step++) {
        double mean = forecast.mean()[step];
        assertTrue(
            Arrays.toString(values),
            forecast.lower()[step] <= mean
                && mean <= forecast.upper()[step]
                && (offset < 0 || forecast.lower()[step] >= 0)
                && Math.abs(mean) <= 20 * largest);
      }
      RowPredictor predictor = model.rowPredictor(false);
      Arrays.stream(values).forEach(value -> predictor.next(new double[] {value}, null));
      assertSame(forecast, forecast(AutoModel.read(ModelJson.fields(ModelJson.of(model)))));
    }
  }

  @Test
  public void theDefaultHorizonFollowsTheShortestPeriod() {
    assertEquals(10, AutoForecast.defaultHorizon(List.of()));
    assertEquals(14, AutoForecast.defaultHorizon(List.of(7.0, 365.25)));
    assertEquals(12, fit(sales(40)).horizon());
    assertRefused(() -> AUTO.withPeriods(List.of(0.0)), "period is 0");
  }
}
