package org.lsar.core.job;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertTrue;
import static org.lsar.core.job.Hosts.cells;
import static org.lsar.core.job.Hosts.numbers;
import static org.lsar.core.testing.Closeness.assertRefused;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.Test;
import org.lsar.core.Monitor;
import org.lsar.core.ar.Ar;
import org.lsar.core.auto.AutoFit;
import org.lsar.core.chart.Chart;
import org.lsar.core.internal.estimate.Parts;
import org.lsar.core.job.ForecastJob.Forecasts;
import org.lsar.core.job.Planning.SumBy;
import org.lsar.core.job.rows.Spool;
import org.lsar.core.series.Preparation;
import org.lsar.core.store.Method;
import org.lsar.core.store.ModelSet;
import org.lsar.core.table.Column;
import org.lsar.core.table.ColumnType;
import org.lsar.core.table.HostTable;
import org.lsar.core.table.InputSpec;
import org.lsar.core.table.Output;
import org.lsar.core.table.Table;

public class GroupTotalsTest {
  static final LocalDate MONDAY = LocalDate.of(2021, 1, 4);
  static final int DAYS = 140;
  static final InputSpec SHOPS = Hosts.DATED.withGroup(Column.text("shop"));
  private static final InputSpec ITEMS = SHOPS.withGroup(Column.integer("item"));
  private static final Recipe AUTO = Recipe.of(Method.AUTO);

  private static ForecastJob job(int horizon, SumBy by) {
    return new ForecastJob(horizon, 0.95)
        .withPlanning(new Planning(List.of(0.9), by, true, true, false));
  }

  static Result auto(Input input) {
    return auto(job(7, null), input);
  }

  static Result auto(ForecastJob job, Input input) {
    return new AutoForecastJob(AUTO, job).run(input, Monitor.NONE);
  }

  /**
   * A week's pattern around a level, with an error of 5% that all shops share and one of its own.
   */
  static double[] sales(long seed, double level, int days) {
    Random own = new Random(31 * seed + 7);
    Random common = new Random(0);
    return IntStream.range(0, days)
        .mapToDouble(
            day -> level * (week(day) + 0.05 * (own.nextGaussian() + common.nextGaussian())))
        .toArray();
  }

  private static double week(int day) {
    return 1 + 0.1 * (day % 7 - 3);
  }

  /** Adds a group's values from one day up to another. */
  static Input with(Input input, Object key, double[] values, int from, int to) {
    for (int day = from; day < to; day++) {
      input.add(key, MONDAY.plusDays(day), new double[] {values[day]});
    }
    return input;
  }

  /** The shops A and B, which sell 100 and 200 a day. */
  static Input shops() {
    Input input = with(new Input(SHOPS), "A", sales(1, 100, DAYS), 0, DAYS);
    return with(input, "B", sales(2, 200, DAYS), 0, DAYS);
  }

  private static Input items() {
    return items(new Input(ITEMS));
  }

  private static Input items(Input input) {
    for (int group = 0; group < 6; group++) {
      with(
          input, List.of("S" + group / 3, group % 3), sales(group, 10 + 20 * group, DAYS), 0, DAYS);
    }
    return input;
  }

  /** A column of the rows that start with a key. */
  static double[] of(Result result, Output output, String column, Object... key) {
    int index = result.table(output).indexOf(column);
    return Hosts.rows(result.table(output)).stream()
        .filter(row -> row.subList(0, key.length).equals(List.of(key)))
        .mapToDouble(
            row -> row.get(index) instanceof Number number ? number.doubleValue() : Double.NaN)
        .toArray();
  }

  static double[] total(Result result, String column) {
    return of(result, Output.TOTALS, column, "(all)");
  }

  private static void assertWeek(double level, double[] found) {
    assertArrayEquals(
        IntStream.range(0, 7).mapToDouble(day -> level * week(day)).toArray(), found, 0.06 * level);
  }

  static void assertWarns(Result result, String words) {
    assertTrue(
        result.warnings().toString(),
        result.warnings().stream().anyMatch(each -> each.contains(words)));
  }

  static boolean holds(List<?> total, List<?> group) {
    return IntStream.range(0, total.size())
        .allMatch(i -> "(all)".equals(total.get(i)) || Objects.equals(total.get(i), group.get(i)));
  }

  /**
   * Each total is the sum of the groups' rows that agree with it in all cells before the numbers.
   */
  static void assertAddsUp(Result result, int width) {
    Table table = result.table(Output.TOTALS);
    int forecast = table.indexOf("Forecast");
    Map<List<Object>, List<List<Object>>> byTime =
        Hosts.rows(table).stream()
            .collect(Collectors.groupingBy(row -> row.subList(width, forecast)));
    for (List<List<Object>> rows : byTime.values()) {
      List<List<Object>> groups = rows.stream().filter(row -> !row.contains("(all)")).toList();
      assertTrue(rows.get(0).toString(), groups.size() < rows.size());
      for (List<Object> total : rows) {
        double mean = (Double) total.get(forecast);
        double sum =
            groups.stream()
                .filter(row -> holds(total.subList(0, width), row))
                .mapToDouble(row -> (Double) row.get(forecast))
                .sum();
        assertEquals(total.toString(), sum, mean, 1e-13 * Math.abs(sum));
        assertTrue(
            total.toString(),
            (Double) total.get(forecast + 1) <= mean && mean <= (Double) total.get(forecast + 2));
      }
    }
  }

  @Test
  public void everyLevelAddsUpAndAllTablesAgree() {
    Result result = auto(items());
    assertAddsUp(result, 2);
    assertEquals(7 * (1 + 2 + 3 + 6), cells(result, Output.TOTALS, "Step").size());
    assertWeek(360, of(result, Output.TOTALS, "Forecast", "(all)", "(all)"));
    assertWeek(120, of(result, Output.TOTALS, "Forecast", "(all)", "1"));
    assertWarns(result, "were adjusted");
    for (String column : List.of("Forecast", "Lower bound", "Upper bound")) {
      double[] expected = of(result, Output.TOTALS, column, "S1", "2");
      assertArrayEquals(expected, of(result, Output.FORECAST, column, "S1", 2), 0);
      assertArrayEquals(
          expected,
          Arrays.copyOfRange(of(result, Output.HISTORY, column, "S1", 2), DAYS, DAYS + 7),
          0);
    }
    double[] means = of(result, Output.FORECAST, "Forecast", "S1", 2);
    assertArrayEquals(
        of(result, Output.TOTALS, "Quantile 0.9", "S1", "2"),
        of(result, Output.FORECAST, "Quantile 0.9", "S1", 2),
        0);
    GroupResult last = result.groups().get(5);
    assertArrayEquals(means, last.detail(Forecasts.class).orElseThrow().columns().get(0).mean(), 0);
    assertEquals(List.of(7.0), last.detail(AutoFit.class).orElseThrow().periods());
    assertEquals(
        means[0],
        Stream.of(Parts.Kind.values())
            .mapToDouble(kind -> of(result, Output.HISTORY, kind.label(), "S1", 2)[DAYS])
            .sum(),
        1e-9);
    Result alone = auto(new ForecastJob(7, 0.95), items());
    assertNotEquals(of(alone, Output.FORECAST, "Forecast", "S1", 2)[0], means[0], 1e-3);
    assertEquals(Hosts.rows(alone.table(Output.SUMMARY)), Hosts.rows(result.table(Output.SUMMARY)));
    assertNotEquals(alone.chart(Monitor.NONE), result.chart(Monitor.NONE));
  }

  @Test
  public void periodsAreSumsOfTheStepsWithTheirActualValues() {
    Result result = auto(job(14, SumBy.MONTH), items());
    assertAddsUp(result, 2);
    double[] steps = of(auto(job(14, null), items()), Output.TOTALS, "Forecast", "S0", "(all)");
    assertArrayEquals(
        new double[] {Arrays.stream(steps, 0, 8).sum(), Arrays.stream(steps, 8, 14).sum()},
        of(result, Output.TOTALS, "Forecast", "S0", "(all)"),
        1e-9);
    double may =
        IntStream.range(0, 3)
            .mapToDouble(g -> Arrays.stream(sales(g, 10 + 20 * g, DAYS), DAYS - 23, DAYS).sum())
            .sum();
    assertArrayEquals(
        new double[] {may, 0}, of(result, Output.TOTALS, "Actual so far", "S0", "(all)"), 1e-9);
  }

  @Test
  public void storedModelsAndAHistoryGiveTheSameTotals() {
    Result fitted = auto(items());
    double[] expected = numbers(fitted, Output.TOTALS, "Upper bound");
    assertArrayEquals(
        expected,
        numbers(
            job(7, null).run(fitted.models(), null, Monitor.NONE), Output.TOTALS, "Upper bound"),
        1e-9);
    assertArrayEquals(
        expected,
        numbers(
            job(7, null).run(fitted.models(), items(), Monitor.NONE), Output.TOTALS, "Upper bound"),
        1e-6);
  }

  @Test
  public void resultsThatLeaveTheHeapGiveTheSameTotals() {
    List<Result> results = new ArrayList<>();
    for (long heap : new long[] {0, 1 << 30}) {
      Input input = new Input(ITEMS, row -> "", new Spool(heap));
      for (int group = 0; group < Chart.MAX_GROUPS + 6; group++) {
        with(input, List.of("S" + group % 2, group / 2), sales(group, 10, 12), 0, 12);
      }
      results.add(auto(input));
    }
    for (Output output : List.of(Output.TOTALS, Output.FORECAST, Output.SUMMARY)) {
      assertEquals(
          Hosts.rows(results.get(1).table(output)), Hosts.rows(results.get(0).table(output)));
    }
    assertTrue(results.get(0).groups().get(Chart.MAX_GROUPS + 1).detail(AutoFit.class).isPresent());
  }

  @Test
  public void boundsAllowForErrorsThatGroupsShare() {
    Input input = new Input(SHOPS);
    IntStream.range(0, 16)
        .forEach(shop -> with(input, "S" + shop, sales(shop, 100, DAYS), 0, DAYS));
    // Independent errors would give 55, and the sum of the bounds 222.
    double expected = 1.96 * 5 * Math.sqrt(16 * 16 + 16);
    ModelSet models = Hosts.AR.run(input, Monitor.NONE).models();
    Result ofAuto = auto(input);
    assertEquals(
        expected, total(ofAuto, "Upper bound")[3] - total(ofAuto, "Forecast")[3], 0.2 * expected);
    Result plain = job(7, null).run(models, input, Monitor.NONE);
    assertAddsUp(plain, 1);
    assertEquals(
        expected, total(plain, "Upper bound")[3] - total(plain, "Forecast")[3], 0.25 * expected);
    assertArrayEquals(
        numbers(Hosts.forecast(models, 7), Output.FORECAST, "Forecast"),
        numbers(plain, Output.FORECAST, "Forecast"),
        0);
  }

  @Test
  public void withoutPastErrorsTheGroupsErrAsOne() {
    Input input = with(new Input(SHOPS), "A", sales(1, 100, DAYS), 0, 12);
    with(input, "B", sales(2, 200, DAYS), 0, 12);
    ModelSet models =
        new LearnerJob(Ar.withOrder(1), Preparation.DEFAULT).run(input, Monitor.NONE).models();
    Result result = job(1, null).run(models, null, Monitor.NONE);
    assertWarns(result, "err as one");
    double[] lower = numbers(result, Output.TOTALS, "Lower bound");
    double[] upper = numbers(result, Output.TOTALS, "Upper bound");
    assertEquals(1, (upper[0] - lower[0]) / (upper[1] - lower[1] + upper[2] - lower[2]), 0.01);
  }

  @Test
  public void aLateStartAndGapsDoNotBendTheTotal() {
    double[] gappy = sales(4, 100, DAYS);
    IntStream.range(0, DAYS / 5).forEach(i -> gappy[5 * i + 2] = Double.NaN);
    Result result =
        auto(
            with(
                with(shops(), "new", sales(3, 200, DAYS), DAYS - 28, DAYS),
                "gaps",
                gappy,
                0,
                DAYS));
    assertAddsUp(result, 1);
    assertWeek(600, total(result, "Forecast"));
    assertWeek(100, of(result, Output.FORECAST, "Forecast", "A"));
  }

  @Test
  public void aGroupThatIsLateSkipsToTheCommonSteps() {
    Supplier<Input> input = () -> with(shops(), "late", sales(3, 300, DAYS), 0, DAYS - 2);
    Result result = auto(input.get());
    assertAddsUp(result, 1);
    assertWeek(600, total(result, "Forecast"));
    assertWeek(300, of(result, Output.FORECAST, "Forecast", "late"));
    assertEquals(7, Set.copyOf(cells(result, Output.FORECAST, "day")).size());
    assertEquals(DAYS + 7, of(result, Output.HISTORY, "Forecast", "late").length);
    assertWarns(
        result, "Group \"late\": Counted in the totals despite ending shortly before 2021-05-23");
    Result months =
        job(7, SumBy.MONTH)
            .run(Hosts.AR.run(input.get(), Monitor.NONE).models(), null, Monitor.NONE);
    assertAddsUp(months, 1);
    assertArrayEquals(
        Arrays.copyOfRange(
            of(
                Hosts.forecast(Hosts.AR.run(input.get(), Monitor.NONE).models(), 9),
                Output.FORECAST,
                "Standard error",
                "late"),
            2,
            9),
        of(months, Output.FORECAST, "Standard error", "late"),
        0);
    assertEquals(4200, total(months, "Forecast")[0], 200);
    assertEquals(Double.NaN, total(months, "Actual so far")[0], 0);
  }

  @Test
  public void groupsThatEndedOrFailedAreLeftOutAndCounted() {
    double[] blank = new double[DAYS];
    Arrays.fill(blank, Double.NaN);
    Input input =
        with(with(shops(), "gone", sales(3, 300, DAYS), 0, DAYS - 20), "blank", blank, 0, DAYS);
    Result result = auto(job(28, null), input);
    assertAddsUp(result, 1);
    assertWeek(300, Arrays.copyOf(total(result, "Forecast"), 7));
    assertEquals(2, total(result, "Groups left out")[0], 0);
    assertEquals(20, of(result, Output.FORECAST, "Forecast", "gone").length);
    assertWarns(result, "Group \"gone\": Left out of the totals, having ended");
    assertWarns(result, "Group \"blank\": Left out of the totals, having no forecast");
    assertEquals(1, result.models().failures().size());
    assertEquals(
        2, total(job(7, null).run(result.models(), null, Monitor.NONE), "Groups left out")[0], 0);
  }

  @Test
  public void closedDaysAndEndedItemsStayAtZero() {
    double[] closed = sales(3, 50, DAYS);
    double[] ended = sales(4, 300, DAYS);
    IntStream.range(0, DAYS / 7).forEach(week -> closed[7 * week + 6] = 0);
    Arrays.fill(ended, DAYS - 60, DAYS, 0);
    Result result = auto(with(with(shops(), "closed", closed, 0, DAYS), "ended", ended, 0, DAYS));
    assertAddsUp(result, 1);
    assertEquals(0, of(result, Output.FORECAST, "Upper bound", "closed")[6], 0);
    assertArrayEquals(new double[7], of(result, Output.FORECAST, "Forecast", "ended"), 0);
    assertWeek(200, of(result, Output.FORECAST, "Forecast", "B"));
  }

  @Test
  public void aShopThatJustClosedOrOpenedDoesNotMoveTheOthers() {
    for (int days : new int[] {1, 2, 4, 10, 25}) {
      double[] closing = sales(3, 300, DAYS);
      double[] opening = sales(3, 300, DAYS);
      Arrays.fill(closing, DAYS - days, DAYS, 0);
      Arrays.fill(opening, 0, DAYS - days, 0);
      for (double[] values : List.of(closing, opening)) {
        assertWeek(
            200, of(auto(with(shops(), "C", values, 0, DAYS)), Output.FORECAST, "Forecast", "B"));
      }
    }
  }

  @Test
  public void smallCountsKeepWholeBoundsAndStayAboveZero() {
    Random random = new Random(5);
    Input input = new Input(ITEMS);
    for (int group = 0; group < 12; group++) {
      double chance = 0.03 * (group + 1);
      with(
          input,
          List.of("S" + group % 2, group / 2),
          random.doubles(DAYS).map(u -> u < chance ? 1 + random.nextInt(3) : 0).toArray(),
          0,
          DAYS);
    }
    Result result = auto(input);
    assertAddsUp(result, 2);
    assertEquals(0.06 * 78, of(result, Output.TOTALS, "Forecast", "(all)", "(all)")[0], 1);
    for (String column : List.of("Lower bound", "Upper bound", "Quantile 0.9")) {
      assertTrue(
          Arrays.stream(numbers(result, Output.FORECAST, column))
              .allMatch(each -> each >= 0 && each == Math.rint(each)));
    }
  }

  @Test
  public void aPromotionIsNotReconciledAway() {
    Input input = new Input(SHOPS.withRegressors(List.of("promo")));
    for (int shop = 0; shop < 3; shop++) {
      double[] values = sales(shop, 100, DAYS + 9);
      for (int day = 0; day < DAYS + 7 + shop; day++) {
        double promo = day % 11 == shop || day == DAYS + 3 ? 1 : 0;
        input.add(
            "S" + shop,
            MONDAY.plusDays(day),
            new double[] {day < DAYS ? values[day] * (1 + promo) : Double.NaN, promo});
      }
    }
    Planning planning = job(7, null).planning();
    Result result = auto(ForecastJob.withDefaultHorizon(0.95).withPlanning(planning), input);
    assertAddsUp(result, 1);
    assertEquals(7, total(result, "Forecast").length);
    assertEquals(600, total(result, "Forecast")[3], 20);
    // Half of each shop's variance is shared, so the sum's is 6 times a shop's, and not 3 or 9.
    double ofOne = 0;
    for (String shop : List.of("S0", "S1", "S2")) {
      double upper = of(result, Output.TOTALS, "Upper bound", shop)[3];
      ofOne += (upper - of(result, Output.TOTALS, "Forecast", shop)[3]) / 3;
    }
    double ofAll = total(result, "Upper bound")[3] - total(result, "Forecast")[3];
    assertEquals(Math.sqrt(6), ofAll / ofOne, 0.35);
    assertWarns(job(7, null).run(result.models(), null, Monitor.NONE), "err as one");
  }

  @Test
  public void anEventIsNotReconciledAway() {
    List<Integer> days = List.of(20, 53, 101, DAYS + 3);
    double[] values = sales(3, 300, DAYS);
    days.subList(0, 3).forEach(day -> values[day] += 600);
    Input input = with(shops(), "C", values, 0, DAYS);
    HostTable table =
        new HostTable() {
          @Override
          public List<Column> columns() {
            return List.of(
                new Column("date", ColumnType.DATE), Column.text("name"), Column.text("shop"));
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
          public void scan(List<Column> wanted, Predicate<List<Object>> reader) {
            for (int day : days) {
              List<Object> row = List.of(MONDAY.plusDays(day), "fair", "C");
              if (!reader.test(
                  wanted.stream().map(each -> row.get(columns().indexOf(each))).toList())) {
                return;
              }
            }
          }
        };
    Result result = auto(job(7, null).withEvents(EventTable.read(table, SHOPS)), input);
    assertEquals(1200, total(result, "Forecast")[3], 120);
    assertEquals(
        1200, total(job(7, null).run(result.models(), null, Monitor.NONE), "Forecast")[3], 120);
  }

  @Test
  public void anUpperLimitHoldsAndIsWarnedOf() {
    Input input = new Input(SHOPS);
    IntStream.range(0, 2)
        .forEach(
            shop ->
                with(
                    input,
                    "S" + shop,
                    Arrays.stream(sales(shop, 90, DAYS)).map(v -> Math.min(100, v)).toArray(),
                    0,
                    DAYS));
    Result result =
        new AutoForecastJob(AUTO.with(LearnerOption.MAX, 100), job(7, null))
            .run(input, Monitor.NONE);
    assertWarns(result, "shares or rates");
    assertEquals(
        100, Arrays.stream(numbers(result, Output.FORECAST, "Upper bound")).max().orElseThrow(), 0);
    assertEquals(200, Arrays.stream(total(result, "Upper bound")).max().orElseThrow(), 0);
  }

  private static Input spaced(Input input, String key, int rows, IntFunction<LocalDate> back) {
    IntStream.range(0, rows)
        .forEach(row -> input.add(key, back.apply(rows - 1 - row), new double[] {50 + row % 3}));
    return input;
  }

  @Test
  public void differentStepsAreRefusedUnlessAGroupIsTooShortToTell() {
    LocalDate last = MONDAY.plusDays(DAYS - 1);
    assertRefused(
        () -> auto(spaced(shops(), "weekly", 20, last::minusWeeks)),
        "\"weekly\" has steps of 1 week",
        "Resample");
    assertRefused(
        () ->
            auto(
                spaced(
                    spaced(new Input(SHOPS), "Sundays", 20, last::minusWeeks),
                    "Fridays",
                    20,
                    last.minusDays(2)::minusWeeks)),
        "\"Fridays\"",
        "2021-05-21",
        "2021-05-23");
    assertWarns(auto(spaced(shops(), "few", 3, last::minusWeeks)), "Group \"few\": Left out");
    Result result =
        auto(
            spaced(
                spaced(new Input(SHOPS), "old", 20, last::minusWeeks), "new", 1, last::minusWeeks));
    assertAddsUp(result, 1);
    assertEquals(101, total(result, "Forecast")[6], 2);
  }

  @Test
  public void undatedGroupsEndTogether() {
    double[] blankEnd = sales(2, 200, DAYS);
    blankEnd[DAYS - 1] = Double.NaN;
    Result result = auto(Hosts.interleaved(sales(1, 100, DAYS), blankEnd));
    assertAddsUp(result, 1);
    assertWeek(300, total(result, "Forecast"));
    assertWarns(
        auto(Hosts.interleaved(sales(1, 100, DAYS), sales(2, 200, 70))), "differ in length");
  }

  @Test
  public void eachColumnIsTotalledByItself() {
    Input input = new Input(SHOPS.withValues(List.of("units", "profit")));
    for (int shop = 0; shop < 2; shop++) {
      double[] units = sales(shop, 100, DAYS);
      double[] profit = sales(shop + 2, -10, DAYS);
      for (int day = 0; day < DAYS; day++) {
        input.add("S" + shop, MONDAY.plusDays(day), new double[] {units[day], profit[day]});
      }
    }
    Result result = auto(input);
    assertAddsUp(result, 1);
    assertWeek(200, of(result, Output.TOTALS, "Forecast", "(all)", "units"));
    assertEquals(-20, of(result, Output.TOTALS, "Forecast", "(all)", "profit")[3], 1);
    ModelSet joint =
        new AmvarJob(Recipe.of(Method.AMVAR).jointLearner(), Preparation.DEFAULT)
            .run(input, Monitor.NONE)
            .models();
    Result together = job(7, SumBy.HORIZON).run(joint, input, Monitor.NONE);
    assertAddsUp(together, 1);
    assertEquals(-140, of(together, Output.TOTALS, "Forecast", "(all)", "profit")[0], 15);
    assertEquals(-140, of(together, Output.TOTALS, "Lower bound", "(all)", "profit")[0], 40);
  }

  @Test
  public void sumsOfMediansAndOfOnlySomeGroupsAreWarnedOf() {
    Recipe logs = Recipe.of(Method.AR).with(LearnerOption.LOG, "");
    Input three = with(shops(), "C", sales(3, 300, DAYS), 0, DAYS);
    ModelSet models =
        new LearnerJob(logs.learner(), logs.preparation()).run(three, Monitor.NONE).models();
    Result result = job(7, null).run(models, shops(), Monitor.NONE);
    assertWarns(result, "forecast medians, whose sum");
    assertWarns(result, "only the 2 series of the history, though there are models for 3");
    assertEquals(2100, Arrays.stream(total(result, "Forecast")).sum(), 100);
  }

  @Test
  public void aHistoryThatIsShorterThanTheModelsKnowMovesNothing() {
    ModelSet models = auto(shops()).models();
    Input recent = with(new Input(SHOPS), "A", sales(1, 100, DAYS), 70, DAYS - 7);
    with(recent, "B", sales(2, 200, DAYS), 70, DAYS - 7);
    Result result = job(7, null).run(models, recent, Monitor.NONE);
    assertAddsUp(result, 1);
    assertArrayEquals(
        numbers(
            new ForecastJob(7, 0.95).run(models, recent, Monitor.NONE),
            Output.FORECAST,
            "Forecast"),
        numbers(result, Output.FORECAST, "Forecast"),
        0);
  }

  @Test
  public void oddKeysAreExplained() {
    assertRefused(
        () -> auto(with(shops(), "(all)", sales(3, 300, DAYS), 0, DAYS)),
        "\"shop\"",
        "marks a total");
    assertWarns(auto(with(shops(), "Total", sales(3, 300, DAYS), 0, DAYS)), "count it twice");
    assertAddsUp(auto(with(shops(), null, sales(3, 300, DAYS), 0, DAYS)), 1);
    Result single = auto(Hosts.dated(MONDAY::plusDays, sales(1, 100, DAYS)));
    assertWarns(single, "no group column");
    assertWeek(100, numbers(single, Output.TOTALS, "Forecast"));
    Result one = auto(with(new Input(SHOPS), "A", sales(1, 100, DAYS), 0, DAYS));
    assertArrayEquals(numbers(one, Output.FORECAST, "Upper bound"), total(one, "Upper bound"), 0);
  }
}
