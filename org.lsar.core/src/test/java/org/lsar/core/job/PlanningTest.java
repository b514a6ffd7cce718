package org.lsar.core.job;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;
import static org.lsar.core.job.Hosts.cells;
import static org.lsar.core.job.Hosts.numbers;
import static org.lsar.core.testing.Closeness.assertRefused;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.Test;
import org.lsar.core.Monitor;
import org.lsar.core.ar.Ar;
import org.lsar.core.job.Planning.SumBy;
import org.lsar.core.series.MissingPolicy;
import org.lsar.core.series.Preparation;
import org.lsar.core.store.Method;
import org.lsar.core.store.ModelSet;
import org.lsar.core.table.Column;
import org.lsar.core.table.ColumnType;
import org.lsar.core.table.HostTable;
import org.lsar.core.table.InputSpec;
import org.lsar.core.table.Output;
import org.lsar.core.testing.Shop;

/** Quantiles, sums, the table of the history, and regressors that are forecast. */
public class PlanningTest {
  private static final LocalDate MONDAY = LocalDate.of(2021, 1, 4);

  /** Up to 10 June 2021. */
  private static final double[] SALES = Shop.noisy(158, Shop::week);

  private static final Planning HISTORY = new Planning(List.of(), null, false, true, false);
  private static final Planning ESTIMATES = new Planning(List.of(), null, false, true, true);
  private static final InputSpec HEATED = Hosts.DATED.withRegressors(List.of("heat"));

  private static ForecastJob job(int horizon, Planning planning) {
    return new ForecastJob(horizon, 0.9).withPlanning(planning);
  }

  private static Planning sums(SumBy by) {
    return new Planning(List.of(0.05, 0.5), by, false, false, false);
  }

  private static Result auto(ForecastJob job, Input input) {
    return new AutoForecastJob(Recipe.of(Method.AUTO), job).run(input, Monitor.NONE);
  }

  private static Input daily() {
    return Hosts.dated(MONDAY::plusDays, SALES);
  }

  private static Result summed(IntFunction<Object> times, double[] values, int steps, SumBy by) {
    ModelSet models = Hosts.AR.run(Hosts.dated(times, values), Monitor.NONE).models();
    return job(steps, sums(by)).run(models, null, Monitor.NONE);
  }

  private static boolean warns(Result result, String words) {
    return result.warnings().stream().anyMatch(warning -> warning.contains(words));
  }

  @Test
  public void quantilesAreReadAndChecked() {
    assertEquals(List.of(0.1, 0.9, 0.995), Planning.parseQuantiles(" 0.1, .9;0.995 "));
    assertEquals(List.of(), Planning.parseQuantiles(" "));
    assertRefused(() -> Planning.parseQuantiles("90"), "90", "between 0 and 1");
    assertRefused(() -> Planning.parseQuantiles("0,9"), "decimal point");
    assertRefused(() -> Planning.parseQuantiles("0.5,0.50"), "twice");
    assertRefused(() -> Planning.parseQuantiles("90%"), "no number");
  }

  @Test
  public void rowsBeforeAClosedGapAreNotCountedInTheCurrentMonth() {
    LocalDate june = LocalDate.of(2021, 6, 1);
    Random random = new Random(1);
    // Two days in three are absent, and the last rows are of 6 to 10 June.
    List<LocalDate> days =
        june.minusDays(400)
            .datesUntil(june.plusDays(10))
            .filter(day -> day.isBefore(june) ? random.nextInt(3) == 0 : day.getDayOfMonth() > 5)
            .toList();
    double[] values = Shop.noisy(days.size(), Shop::week);
    ForecastJob job = job(7, sums(SumBy.MONTH));
    Result fit = auto(job, Hosts.dated(days::get, values));
    assertTrue(warns(fit, "gaps closed"));
    Input next = Hosts.dated(june.plusDays(10)::plusDays, new double[] {100, 101});
    for (Result result :
        List.of(
            fit,
            job.run(fit.models(), null, Monitor.NONE),
            job.run(fit.models(), next, Monitor.NONE))) {
      assertEquals(Double.NaN, numbers(result, Output.TOTALS, "Actual so far")[0], 0);
    }
    // The week from Monday 7 June has no gap.
    assertEquals(
        Arrays.stream(values, values.length - 4, values.length).sum() + 201,
        numbers(
            job(7, sums(SumBy.WEEK)).run(fit.models(), next, Monitor.NONE),
            Output.TOTALS,
            "Actual so far")[0],
        1e-9);
  }

  @Test
  public void monthsThatTheHorizonCoversInPartSaySo() {
    Result result = auto(job(60, sums(SumBy.MONTH)), daily());
    assertEquals(List.of("2021-06", "2021-07", "2021-08"), cells(result, Output.TOTALS, "Period"));
    assertEquals(List.of(20, 31, 9), cells(result, Output.TOTALS, "Steps"));
    assertEquals(List.of(false, true, false), cells(result, Output.TOTALS, "Complete"));
    assertEquals(LocalDate.of(2021, 6, 11), cells(result, Output.TOTALS, "First time").get(0));
    assertEquals(LocalDate.of(2021, 8, 9), cells(result, Output.TOTALS, "Last time").get(2));
    assertArrayEquals(
        new double[] {Arrays.stream(SALES, 148, 158).sum(), 0, 0},
        numbers(result, Output.TOTALS, "Actual so far"),
        1e-9);
    assertTrue(warns(result, "only a part of 2021-06 and of 2021-08"));
    double july = numbers(result, Output.TOTALS, "Forecast")[1];
    assertEquals(
        Arrays.stream(numbers(result, Output.FORECAST, "Forecast"), 20, 51).sum(), july, 1e-9);
    assertEquals(IntStream.range(178, 209).mapToDouble(Shop::week).sum(), july, 60);
    double lower = numbers(result, Output.TOTALS, "Lower bound")[1];
    assertTrue(lower < july);
    assertTrue(
        lower > Arrays.stream(numbers(result, Output.FORECAST, "Lower bound"), 20, 51).sum());
    assertArrayEquals(
        numbers(result, Output.FORECAST, "Lower bound"),
        numbers(result, Output.FORECAST, "Quantile 0.05"),
        1e-9);
    Result stored = job(60, sums(SumBy.MONTH)).run(result.models(), null, Monitor.NONE);
    assertEquals(Hosts.rows(result.table(Output.TOTALS)), Hosts.rows(stored.table(Output.TOTALS)));
  }

  @Test
  public void weeksAreIsoWeeks() {
    Result result = summed(LocalDate.of(2020, 7, 23)::plusDays, SALES, 14, SumBy.WEEK);
    assertEquals(List.of("2020-W53", "2021-W01"), cells(result, Output.TOTALS, "Period"));
    assertEquals(List.of(true, true), cells(result, Output.TOTALS, "Complete"));
    assertFalse(warns(result, "only a part"));
  }

  @Test
  public void stepsThatDoNotFitThePeriodAreRefusedOrNoted() {
    IntFunction<Object> months = LocalDate.of(2010, 1, 1)::plusMonths;
    assertRefused(() -> summed(months, SALES, 5, SumBy.WEEK), "1 month apart", "by week");
    assertEquals(
        List.of(1, 3, 1), cells(summed(months, SALES, 5, SumBy.QUARTER), Output.TOTALS, "Steps"));
    assertTrue(warns(summed(MONDAY::plusWeeks, SALES, 9, SumBy.MONTH), "do not fit into a month"));
    ModelSet undated = Hosts.AR.run(Hosts.input(SALES), Monitor.NONE).models();
    assertRefused(() -> job(5, sums(SumBy.YEAR)).columns(undated.spec(), null), "dates");
    Result whole = job(5, sums(SumBy.HORIZON)).run(undated, null, Monitor.NONE);
    assertEquals(List.of(5), cells(whole, Output.TOTALS, "Steps"));
  }

  @Test
  public void sumsThatWouldMisleadGetAWarning() {
    double[] running = SALES.clone();
    Arrays.parallelPrefix(running, Double::sum);
    assertTrue(warns(auto(job(9, sums(SumBy.HORIZON)), Hosts.input(running)), "running total"));
    Random random = new Random(1);
    double[] skewed =
        IntStream.range(0, 300).mapToDouble(t -> Math.exp(random.nextGaussian())).toArray();
    Preparation log = new Preparation(MissingPolicy.AUTO, true, 0, 0, true);
    ModelSet models =
        new LearnerJob(Ar.withOrder(1), log).run(Hosts.input(skewed), Monitor.NONE).models();
    assertTrue(warns(job(90, sums(SumBy.HORIZON)).run(models, null, Monitor.NONE), "medians"));
  }

  @Test
  public void totalsHaveTheirGroupsAsText() {
    InputSpec spec = Hosts.PLAIN.withGroup(new Column("store", ColumnType.INTEGER));
    Input input = Hosts.input(spec, row -> row % 2, row -> null, SALES);
    ModelSet models = Hosts.AR.run(input, Monitor.NONE).models();
    Result result = job(3, sums(SumBy.HORIZON)).run(models, null, Monitor.NONE);
    assertEquals(List.of("0", "1"), cells(result, Output.TOTALS, "store"));
  }

  private static void assertPartsAddUp(Result result, int past, int horizon) {
    List<String> names = result.table(Output.HISTORY).columns().stream().map(Column::name).toList();
    double[] forecast = numbers(result, Output.HISTORY, "Forecast");
    double[] sum = new double[past + horizon];
    for (String name : names.subList(names.indexOf("Level"), names.indexOf("Set aside"))) {
      double[] part = numbers(result, Output.HISTORY, name);
      Arrays.setAll(sum, row -> sum[row] + part[row]);
    }
    assertArrayEquals(forecast, sum, 1e-8);
    for (String name : List.of("Forecast", "Lower bound", "Upper bound")) {
      assertArrayEquals(
          numbers(result, Output.FORECAST, name),
          Arrays.copyOfRange(numbers(result, Output.HISTORY, name), past, past + horizon),
          1e-9);
    }
  }

  @Test
  public void theHistoryHasPastAndFutureRowsWhosePartsAddUp() {
    double[] values = Shop.noisy(600, Shop::week);
    values[400] = 900;
    Result fitted = auto(job(7, HISTORY), Hosts.dated(MONDAY::plusDays, values));
    Result stored = job(7, HISTORY).run(fitted.models(), null, Monitor.NONE);
    for (Result result : List.of(fitted, stored)) {
      double[] actual = numbers(result, Output.HISTORY, "Actual");
      int past = actual.length - 7;
      int first = 600 - past;
      assertTrue(result == stored ? past >= 500 : past == 600);
      assertPartsAddUp(result, past, 7);
      assertArrayEquals(Arrays.copyOfRange(values, first, 600), Arrays.copyOf(actual, past), 0);
      assertTrue(Double.isNaN(actual[past]));
      assertEquals(
          IntStream.range(first, 607).mapToObj(MONDAY::plusDays).toList(),
          cells(result, Output.HISTORY, "day"));
      double[] week = numbers(result, Output.HISTORY, "Weekly pattern");
      assertEquals(40, week[593 - first] - week[592 - first], 4);
      List<Object> reasons = cells(result, Output.HISTORY, "Set aside");
      assertEquals(
          List.of(400 - first),
          IntStream.range(0, reasons.size())
              .filter(row -> reasons.get(row) != null)
              .boxed()
              .toList());
      assertTrue(result.chart(Monitor.NONE).contains("Weekly pattern"));
    }
  }

  @Test
  public void otherModelsGiveThePredictorsNumbers() {
    ModelSet models = Hosts.AR.run(daily(), Monitor.NONE).models();
    double[] predicted =
        numbers(
            new PredictorJob(PredictorJob.Start.FRESH).run(models, daily(), Monitor.NONE),
            Output.APPENDED,
            "Prediction (y)");
    for (Input input : Arrays.asList(daily(), null)) {
      Result result = job(4, HISTORY).run(models, input, Monitor.NONE);
      assertPartsAddUp(result, SALES.length, 4);
      assertArrayEquals(
          predicted, Arrays.copyOf(numbers(result, Output.HISTORY, "Level"), SALES.length), 1e-9);
    }
  }

  @Test
  public void storedRowsAreNeverGivenTimesThatTheyDidNotHave() {
    IntFunction<Object> uneven = row -> MONDAY.plusDays(30L * row + row * row % 7);
    ModelSet models = Hosts.AR.run(Hosts.dated(uneven, SALES), Monitor.NONE).models();
    List<Object> days =
        cells(job(1, HISTORY).run(models, null, Monitor.NONE), Output.HISTORY, "day");
    int past = days.size() - 1;
    assertTrue(past > 0);
    assertEquals(
        IntStream.range(SALES.length - past, SALES.length).mapToObj(uneven).toList(),
        days.subList(0, past));
  }

  private static EventTable fairs(List<Integer> days) {
    HostTable table =
        new HostTable() {
          @Override
          public List<Column> columns() {
            return List.of(new Column("date", ColumnType.DATE), Column.text("name"));
          }

          @Override
          public List<String> knownTexts(Column column) {
            return List.of();
          }

          @Override
          public boolean isReadable() {
            return true;
          }

          @Override
          public void scan(List<Column> columns, Predicate<List<Object>> reader) {
            for (int day : days) {
              List<Object> row = List.of(MONDAY.plusDays(day), "fair");
              if (!reader.test(columns.stream().map(c -> row.get(columns().indexOf(c))).toList())) {
                return;
              }
            }
          }
        };
    return EventTable.read(table, Hosts.DATED);
  }

  @Test
  public void eventsAreLearntOrRefused() {
    List<Integer> days = List.of(20, 65, 101, 143, 160);
    double[] values = Shop.noisy(158, day -> Shop.week(day) + (days.contains(day) ? 60 : 0));
    ForecastJob job = job(5, HISTORY).withEvents(fairs(days));
    Result result = auto(job, Hosts.dated(MONDAY::plusDays, values));
    double[] calendar = numbers(result, Output.HISTORY, "Calendar");
    assertEquals(60, calendar[143], 15);
    assertArrayEquals(new double[] {0, 0, 60, 0, 0}, Arrays.copyOfRange(calendar, 158, 163), 15);
    assertRefused(() -> auto(job, Hosts.input(values)), "the rows have none");
    ModelSet other = Hosts.AR.run(daily(), Monitor.NONE).models();
    assertRefused(() -> job.run(other, null, Monitor.NONE), "cannot use events");
  }

  @Test
  public void aJointModelHasRowsForEachColumn() {
    double[] other = Arrays.stream(Shop.noisy(159, Shop::week), 1, 159).toArray();
    Input input = Hosts.input(InputSpec.of("a", "b"), row -> null, row -> null, SALES, other);
    ModelSet models = FittingJob.of(Recipe.of(Method.AMVAR)).run(input, Monitor.NONE).models();
    Result result =
        job(2, new Planning(List.of(0.95), SumBy.HORIZON, false, true, false))
            .run(models, input, Monitor.NONE);
    assertEquals(List.of("a", "b"), cells(result, Output.TOTALS, "Column"));
    assertArrayEquals(
        numbers(result, Output.FORECAST, "Upper bound"),
        numbers(result, Output.FORECAST, "Quantile 0.95"),
        1e-9);
    assertEquals(
        Arrays.asList("b", 1L, other[0]),
        Hosts.rows(result.table(Output.HISTORY)).get(160).subList(0, 3));
  }

  /** A heat that wanders for 300 days, and is −2 on so many more. */
  private static double[] heat(int known) {
    Random random = new Random(4);
    double[] heat = new double[300 + known];
    Arrays.setAll(
        heat, t -> t >= 300 ? -2 : t == 0 ? 0 : 0.7 * heat[t - 1] + random.nextGaussian());
    return heat;
  }

  /** Sales of 100 plus 10 times the heat. */
  private static Input heated(int known) {
    Random random = new Random(5);
    double[] heat = heat(known);
    double[] sales = new double[heat.length];
    Arrays.setAll(sales, t -> t >= 300 ? Double.NaN : 100 + 10 * heat[t] + random.nextGaussian());
    return Hosts.input(HEATED, row -> null, MONDAY::plusDays, sales, heat);
  }

  @Test
  public void aRegressorThatIsForecastWidensTheBounds() {
    assertRefused(() -> auto(job(9, HISTORY), heated(2)), "step 3", "--forecast-regressors");
    Result result = auto(job(9, ESTIMATES), heated(2));
    assertTrue(warns(result, "\"heat\" lacks future values"));
    assertPartsAddUp(result, 300, 9);
    double[] mean = numbers(result, Output.FORECAST, "Forecast");
    double[] upper = numbers(result, Output.FORECAST, "Upper bound");
    assertEquals(80, mean[1], 1.5);
    assertEquals(1.645, upper[1] - mean[1], 0.6);
    Result heat = auto(job(7, Planning.NONE), Hosts.dated(MONDAY::plusDays, heat(2)));
    assertArrayEquals(
        Arrays.stream(numbers(heat, Output.FORECAST, "Forecast")).map(x -> 100 + 10 * x).toArray(),
        Arrays.copyOfRange(mean, 2, 9),
        1.5);
    double ofHeat =
        numbers(heat, Output.FORECAST, "Upper bound")[6]
            - numbers(heat, Output.FORECAST, "Forecast")[6];
    assertEquals(10 * ofHeat, upper[8] - mean[8], 2 * ofHeat);
    // Far ahead, the heat's true deviation is 1 / √(1 − 0.7²).
    assertTrue(upper[8] - mean[8] > 1.645 * 14);
    assertRefused(
        () -> job(9, ESTIMATES).run(result.models(), null, Monitor.NONE), "supply a history");
    Result usual = auto(ForecastJob.withDefaultHorizon(0.9).withPlanning(ESTIMATES), heated(0));
    assertTrue(cells(usual, Output.FORECAST, "Step").size() >= 10);
  }

  @Test
  public void aSeasonalArimaShowsItsRegressorsAndOwnsToItsNarrowBounds() {
    for (boolean log : List.of(false, true)) {
      Recipe recipe = Recipe.of(Method.SARIMA).withIf(log, LearnerOption.LOG, true);
      ModelSet models = FittingJob.of(recipe).run(heated(2), Monitor.NONE).models();
      Result result = job(5, ESTIMATES).run(models, heated(2), Monitor.NONE);
      assertTrue(warns(result, "too narrow"));
      assertPartsAddUp(result, 300, 5);
      assertEquals(-20, numbers(result, Output.HISTORY, "Effect of heat")[300], log ? 7 : 1);
      Result stored = job(2, HISTORY).run(models, null, Monitor.NONE);
      assertPartsAddUp(stored, 300, 2);
    }
  }
}
