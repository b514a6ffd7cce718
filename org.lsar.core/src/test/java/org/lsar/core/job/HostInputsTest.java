package org.lsar.core.job;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static org.lsar.core.testing.Closeness.assertRefused;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.Test;
import org.lsar.core.Monitor;
import org.lsar.core.auto.AutoForecast;
import org.lsar.core.backtest.Backtest;
import org.lsar.core.series.Covariates;
import org.lsar.core.series.Preparation;
import org.lsar.core.store.Method;
import org.lsar.core.store.ModelSet;
import org.lsar.core.store.ModelSpec;
import org.lsar.core.table.CategoryFinder;
import org.lsar.core.table.Column;
import org.lsar.core.table.ColumnType;
import org.lsar.core.table.Cursor;
import org.lsar.core.table.GroupKey;
import org.lsar.core.table.HostTable;
import org.lsar.core.table.InputSpec;
import org.lsar.core.table.Output;
import org.lsar.core.table.Table;

/** Regressors and events from a host whose columns have types. */
public class HostInputsTest {
  private static final LocalDate START = LocalDate.of(2024, 1, 1);
  private static final Column DATE = new Column("date", ColumnType.DATE);
  private static final Column EVENT = Column.text("event");
  private static final InputSpec PROMO = InputSpec.of("sales").withRegressors(List.of("promo"));

  private record Cells(List<Column> columns, List<List<Object>> rows) implements HostTable {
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
      for (List<Object> row : rows) {
        if (!reader.test(wanted.stream().map(each -> row.get(columns.indexOf(each))).toList())) {
          return;
        }
      }
    }
  }

  @Test
  public void aBacktestOfAModelKnowsItsEvents() {
    List<Integer> fairs = List.of(11, 45, 83, 130, 166, 191);
    InputSpec spec = InputSpec.of("sales").withTime(DATE);
    List<List<Object>> rows =
        fairs.stream().map(day -> List.<Object>of(START.plusDays(day), "Fair")).toList();
    ForecastJob forecast =
        new ForecastJob(7, 0.95)
            .withEvents(EventTable.read(new Cells(List.of(DATE, EVENT), rows), spec));
    SplittableRandom random = new SplittableRandom(1);
    try (Input input = new Input(spec)) {
      for (int day = 0; day < 200; day++) {
        input.add(
            null,
            START.plusDays(day),
            new double[] {(fairs.contains(day) ? 150 : 100) + random.nextGaussian()});
      }
      ModelSet models =
          new AutoForecastJob(Recipe.of(Method.AUTO), forecast).run(input, Monitor.NONE).models();
      Result result =
          BacktestJob.ofModels(Backtest.withHorizon(10).withOrigins(1))
              .run(models, input, Monitor.NONE);
      assertEquals(150, Hosts.numbers(result, Output.FORECAST, "Forecast")[1], 3);
    }
  }

  private static boolean areCategories(Object... texts) {
    Cells table =
        new Cells(List.of(Column.text("promo")), Stream.of(texts).map(Arrays::asList).toList());
    return CategoryFinder.settle(table, PROMO).categories().contains("promo");
  }

  @Test
  public void onlyWordsMakeCategories() {
    assertTrue(areCategories("none", "tv", null));
    assertTrue(areCategories("0", "0", "0", "a", "b"));
    assertTrue(areCategories("yes", "no", "maybe"));
    assertTrue(!areCategories("Yes", "NO", "NA", null, " true "));
    assertTrue(!areCategories("1.5", "2.5", "n/a", "oops"));
    assertTrue(!areCategories("1,5", "12%", "$3"));
  }

  @Test
  public void aCellOfAnyTypeGetsTheNumberOfItsText() {
    try (Input numbers = new Input(PROMO);
        Input codes = new Input(PROMO.withCategories(List.of("promo")))) {
      assertEquals(
          List.of(1.0, 1.0, 0.0, 0.0, -2.5, 3.0, Double.NaN, Double.NaN),
          Stream.of(true, "YES", false, "False ", "-2.5", 3, "NA", null)
              .map(cell -> numbers.number(1, cell))
              .toList());
      assertRefused(() -> numbers.number(1, "1,5"), "\"1,5\" in row 1");
      Stream.of(0, 0L, 0.0, " 0")
          .forEach(cell -> assertEquals(Covariates.code("0"), codes.number(1, cell), 0));
    }
  }

  @Test
  public void codesNeverMeetAModelOfAmounts() {
    InputSpec coded = PROMO.withCategories(List.of("promo"));
    ModelSpec model = new ModelSpec(Method.AUTO, coded);
    assertEquals(model, ModelSpec.fromJson(model.toJson()));
    assertRefused(() -> Requirements.newData(model, PROMO), "as categories");
    assertRefused(() -> Requirements.future(model, InputSpec.of("promo")), "as categories");
    assertRefused(
        () -> Requirements.newData(new ModelSpec(Method.AUTO, PROMO), coded), "as numbers");
  }

  @Test
  public void aGroupGetsTheEventsWhoseKeysAreItsOwnOrBlank() {
    Random random = new Random(1);
    List<List<Object>> rows = new ArrayList<>();
    for (int row = 0; row < 200; row++) {
      rows.add(
          Arrays.asList(
              random.nextBoolean() ? null : (double) random.nextInt(3),
              "e" + random.nextInt(4),
              START.plusDays(random.nextInt(30)),
              random.nextBoolean() ? null : "s" + random.nextInt(3)));
    }
    InputSpec data =
        InputSpec.of("sales").withGroup(Column.text("store")).withGroup(Column.integer("item"));
    EventTable events =
        EventTable.read(
            new Cells(List.of(Column.number("item"), EVENT, DATE, Column.text("Store")), rows),
            data);
    for (int group = 0; group < 16; group++) {
      String store = "s" + group / 4;
      int item = group % 4;
      Map<String, TreeSet<LocalDate>> own = new TreeMap<>();
      for (List<Object> row : rows) {
        if ((row.get(0) == null || (Double) row.get(0) == item)
            && (row.get(3) == null || row.get(3).equals(store))) {
          own.computeIfAbsent((String) row.get(1), any -> new TreeSet<>())
              .add((LocalDate) row.get(2));
        }
      }
      assertEquals(own.toString(), events.of(GroupKey.ofCells(List.of(store, item))).toString());
    }
  }

  @Test
  public void datesOfAnyTypeAreRead() {
    Map<List<Column>, List<Object>> spellings =
        Map.of(
            List.of(EVENT, new Column("at", ColumnType.DATE_TIME)),
            List.of("Fair", LocalDateTime.of(2024, 3, 14, 18, 0)),
            List.of(EVENT, Column.integer("day")),
            List.of("Fair", 20240314),
            List.of(EVENT, Column.text("when")),
            List.of("Fair", "03/14/2024"),
            List.of(Column.integer("day"), Column.integer("month"), Column.count("year"), EVENT),
            List.of(14, 3, 2024L, "Fair"));
    spellings.forEach(
        (columns, row) ->
            assertEquals(
                Map.of("Fair", List.of(LocalDate.of(2024, 3, 14))),
                EventTable.read(new Cells(columns, List.of(row)), PROMO).of(GroupKey.NONE)));
  }

  @Test
  public void aLearnerKeepsTheEventsInItsModel() {
    List<Integer> days = List.of(17, 40, 71, 95, 122);
    InputSpec spec = InputSpec.of("sales").withTime(DATE);
    EventTable events =
        EventTable.read(
            new Cells(
                List.of(DATE, EVENT),
                days.stream().map(day -> List.<Object>of(START.plusDays(day), "Fair")).toList()),
            spec);
    Random noise = new Random(2);
    try (Input input = new Input(spec)) {
      IntStream.range(0, 120)
          .forEach(
              day ->
                  input.add(
                      null,
                      START.plusDays(day),
                      new double[] {(days.contains(day) ? 150 : 100) + noise.nextGaussian()}));
      ModelSet models =
          new LearnerJob(AutoForecast.withDefaults(), Preparation.DEFAULT)
              .withEvents(events)
              .run(input, Monitor.NONE)
              .models();
      Table table = new ForecastJob(4, 0.95).run(models, null, Monitor.NONE).table(Output.FORECAST);
      Cursor row = table.rows();
      for (int day = 120; row.next(); day++) {
        assertEquals(day == 122 ? 150 : 100, row.number(table.indexOf("Forecast")), 5);
      }
    }
  }
}
