package org.lsar.core.table;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.time.LocalDate;
import java.time.Month;
import java.time.format.DateTimeFormatter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.Test;
import org.lsar.core.BadInputException;
import org.lsar.core.time.DateOrder;

public class TableReadingTest {
  private static final LocalDate START = LocalDate.of(2020, 1, 1);
  private static final InputSpec SALES = InputSpec.of("sales");

  /** A table that ends with the column "sales". */
  private record Sheet(int rows, Map<Column, IntFunction<Object>> cells, boolean isReadable)
      implements HostTable {
    static Sheet of(int rows) {
      return new Sheet(rows, Map.of(), true).with(Column.number("sales"), row -> row % 17 + 0.5);
    }

    Sheet with(Column column, IntFunction<Object> values) {
      Map<Column, IntFunction<Object>> more = new LinkedHashMap<>(cells);
      more.put(column, values);
      return new Sheet(rows, more, isReadable);
    }

    Sheet days(IntUnaryOperator day) {
      return with(new Column("date", ColumnType.DATE), row -> START.plusDays(day.applyAsInt(row)));
    }

    Sheet text(String name, IntFunction<Object> values) {
      return with(Column.text(name), row -> "" + values.apply(row));
    }

    Sheet whole(String name, IntUnaryOperator values) {
      return with(Column.integer(name), values::applyAsInt);
    }

    Sheet withoutRows() {
      return new Sheet(rows, cells, false);
    }

    @Override
    public List<Column> columns() {
      return List.copyOf(cells.keySet());
    }

    @Override
    public List<String> knownTexts(Column column) {
      List<String> texts =
          IntStream.range(0, rows)
              .mapToObj(row -> (String) cells.get(column).apply(row))
              .distinct()
              .limit(61)
              .toList();
      return texts.size() > 60 ? List.of() : texts;
    }

    @Override
    public void scan(List<Column> columns, Predicate<List<Object>> reader) {
      assertTrue(isReadable);
      for (int row = 0; row < rows; row++) {
        int at = row;
        if (!reader.test(columns.stream().map(column -> cells.get(column).apply(at)).toList())) {
          return;
        }
      }
    }
  }

  private static TableReading automatic(Sheet sheet) {
    return TableReading.dated(sheet, SALES, true).grouped(sheet, false);
  }

  private static List<String> groups(Sheet sheet) {
    return automatic(sheet).spec().groups().stream().map(Column::name).toList();
  }

  private static int scattered(int row, int range) {
    return new SplittableRandom(row).nextInt(range);
  }

  @Test
  public void storeAndItemAreToldFromWhatDescribesTheirRows() {
    Sheet sheet =
        Sheet.of(1800)
            .days(row -> row / 9)
            .text("order", row -> "#" + row)
            .text("region", row -> row % 3 == 0)
            .whole("store id", row -> row % 3)
            .text("store", row -> "S" + row % 3)
            .whole("item", row -> row / 3 % 3)
            .text("weekday", row -> START.plusDays(row / 9).getDayOfWeek())
            .whole("promotion", row -> scattered(row, 2))
            .whole("customers", row -> scattered(row, 500));
    assertEquals(List.of("store", "item"), groups(sheet));
    assertEquals(List.of(), automatic(sheet).warnings());
    assertEquals(TableReading.Pending.TIME_AND_GROUPS, automatic(sheet.withoutRows()).pending());
  }

  @Test
  public void groupsAreFoundFarBeyondTheFirstRows() {
    Sheet sheet = Sheet.of(120_000).days(row -> row % 60_000).text("meter", row -> row / 60_000);
    assertEquals(List.of("meter"), groups(sheet));
  }

  @Test
  public void manyStoresOutrankCountsThatHappenToDiffer() {
    Sheet sheet =
        Sheet.of(12_000)
            .whole("year", row -> 2020 + row / 500 / 12)
            .whole("month", row -> 1 + row / 500 % 12)
            .whole("store", row -> row % 500)
            .whole("visits", row -> scattered(row, 400))
            .whole("baskets", row -> scattered(-row, 400));
    assertEquals(List.of("store"), groups(sheet));
    assertEquals(List.of("year", "month"), automatic(sheet).spec().timeColumn().sources());
  }

  @Test
  public void namedSeriesMayCoverDifferentYears() {
    Sheet sheet =
        Sheet.of(2000).days(row -> row % 50 + row / 50 * 25).text("series", row -> row / 50);
    assertEquals(List.of("series"), groups(sheet));
  }

  @Test
  public void oneSeriesIsNotSplitByItsLabels() {
    Sheet sheet =
        Sheet.of(400)
            .days(row -> row)
            .text("weekday", row -> row % 7)
            .whole("holiday", row -> row % 30 / 29);
    assertEquals(List.of(), groups(sheet));
    assertEquals(List.of(), automatic(sheet).warnings());
  }

  @Test
  public void eventsAreRefusedUnlessTheyAreWanted() {
    Sheet plain = Sheet.of(2000).days(row -> row / 5);
    for (Sheet sheet :
        List.of(
            plain,
            plain.text("order", row -> row),
            plain.text("customer", row -> scattered(row, 50)))) {
      String message = assertThrows(BadInputException.class, () -> groups(sheet)).getMessage();
      assertTrue(message, message.contains("Resample") && message.contains("Group column"));
      assertEquals(
          List.of(), TableReading.dated(sheet, SALES, true).grouped(sheet, true).spec().groups());
    }
  }

  @Test
  public void withoutTimesALabelIsPointedOut() {
    String warning = automatic(Sheet.of(100).text("store", row -> "S" + row % 2)).warnings().get(0);
    assertTrue(warning, warning.contains("\"store\"") && warning.contains("one series"));
  }

  @Test
  public void typedDatesAreSettledWithoutRows() {
    Sheet sheet =
        Sheet.of(100).whole("year", row -> 2020).days(row -> row).text("note", row -> "n" + row);
    TableReading early = TableReading.dated(sheet.withoutRows(), SALES, false);
    assertEquals(TableReading.Pending.NOTHING, early.pending());
    assertEquals(List.of("date"), early.spec().timeColumn().sources());
    assertEquals(early.spec(), TableReading.dated(sheet, SALES, false).spec());
  }

  @Test
  public void textBecomesDatesOnceItIsRead() {
    Sheet sheet = Sheet.of(40).text("when", row -> START.plusMonths(row));
    assertEquals(
        TableReading.Pending.TIME, TableReading.dated(sheet.withoutRows(), SALES, false).pending());
    assertEquals(
        new Column("when", ColumnType.DATE), TableReading.dated(sheet, SALES, false).spec().time());
  }

  @Test
  public void aLateDateSettlesTheOrderOfDayAndMonth() {
    DateTimeFormatter american = DateTimeFormatter.ofPattern("MM/dd/yyyy HH:mm", Locale.ROOT);
    IntFunction<Object> quarters =
        row -> american.format(START.atStartOfDay().plusMinutes(15L * row));
    TableReading settled = TableReading.dated(Sheet.of(1300).text("time", quarters), SALES, false);
    assertEquals(DateOrder.MDY, settled.times().order());
    assertEquals(List.of(), settled.warnings());
    List<String> open =
        TableReading.dated(Sheet.of(900).text("time", quarters), SALES, false).warnings();
    assertTrue(open.toString(), open.get(0).contains("day or the month first"));
  }

  @Test
  public void unreadableTimesAreNamed() {
    List<String> warnings =
        TableReading.dated(Sheet.of(40).text("period", row -> "P" + row), SALES, false).warnings();
    assertTrue(warnings.toString(), warnings.get(0).contains("\"period\" holds \"P0\""));
  }

  @Test
  public void partsOfTheTimeLeaveTheValuesAndTemperaturesStay() {
    Sheet sheet =
        Sheet.of(48)
            .whole("year", row -> 2020 + row / 12)
            .whole("month", row -> 1 + row % 12)
            .whole("t", row -> scattered(row, 30));
    InputSpec all = InputSpec.of("sales", "year", "month", "t");
    assertEquals(List.of("sales", "t"), TableReading.dated(sheet, all, false).spec().values());
  }

  @Test
  public void anUndatedReadingOnlyWatches() {
    TableReading reading = TableReading.undated(Sheet.of(40).days(row -> -row), SALES);
    assertEquals(SALES, reading.spec());
    assertEquals(List.of("date"), reading.times().column().sources());
  }

  @Test
  public void valuesAreFoundByNameAndThenByPlace() {
    Column sold = Column.integer("unitsSold");
    Column price = Column.number("Sales price");
    Column year = Column.integer("Year");
    assertEquals(Optional.of(sold), ValueFinder.byName(List.of(sold, price)));
    assertEquals(Optional.of(price), ValueFinder.byPlace(List.of(price, sold)));
    assertEquals(List.of(sold), ValueFinder.withoutTimes(List.of(sold, year)));
    assertEquals(List.of(year), ValueFinder.withoutTimes(List.of(year)));
  }

  @Test
  public void anOrderNumberIsNoKeyAmongVeryManySeries() {
    Sheet sheet =
        Sheet.of(120_000)
            .days(row -> row / 30_000)
            .whole("order", row -> row)
            .text("store", row -> row % 30_000 / 300)
            .text("item", row -> row % 300);
    assertEquals(List.of("store", "item"), groups(sheet));
  }

  @Test
  public void aConstantDateBesideTheTimeIsDoubted() {
    Sheet sheet =
        Sheet.of(36)
            .days(row -> 0)
            .whole("year", row -> 2023 - row / 12)
            .whole("month", row -> 12 - row % 12);
    assertTrue(
        TableReading.dated(sheet, SALES, false)
            .warnings()
            .get(0)
            .contains("\"year\" with \"month\""));
    assertEquals(
        List.of(),
        TableReading.dated(
                sheet.with(
                    new Column("date", ColumnType.DATE),
                    row -> LocalDate.of(2023, 12, 1).minusMonths(row)),
                SALES,
                false)
            .warnings());
  }

  @Test
  public void salesOutrankTheirTargetAndTheirTax() {
    List<Column> columns = Stream.of("Target", "Sales tax", "Sales").map(Column::number).toList();
    assertEquals("Sales", ValueFinder.byName(columns).orElseThrow().name());
  }

  @Test
  public void clearGroupsNeedNoWarningAndTooFewAreRefused() {
    Sheet sheet =
        Sheet.of(540)
            .days(row -> row / 9)
            .text("store", row -> row % 3)
            .text("item", row -> row / 3 % 3);
    assertEquals(List.of(), automatic(sheet).warnings());
    InputSpec byStore = SALES.withGroup(Column.text("store"));
    TableReading few = TableReading.dated(sheet, byStore, false);
    String message =
        assertThrows(BadInputException.class, () -> few.requireAllGroups(sheet)).getMessage();
    assertTrue(message, message.contains("differ in \"item\""));
    TableReading all = TableReading.dated(sheet, byStore.withGroup(Column.text("item")), false);
    assertEquals(all, all.requireAllGroups(sheet));
    Sheet unclear = Sheet.of(180).days(row -> row / 3).whole("n", row -> row % 3);
    assertTrue(automatic(unclear).warnings().get(0).contains("confirm"));
  }

  @Test
  public void theStoresOfOrdersAreKeptApart() {
    Sheet orders =
        Sheet.of(3000)
            .days(row -> row / 30)
            .text("customer", row -> scattered(row, 900))
            .text("payment", row -> scattered(row, 2))
            .whole("store", row -> scattered(-row, 3));
    TableReading reading = TableReading.dated(orders, SALES, true).groupedEvents(orders);
    assertEquals(List.of(Column.integer("store")), reading.spec().groups());
    assertEquals(List.of(), reading.warnings());
  }

  @Test
  public void ordersAreForecastRatherThanTheirDiscount() {
    List<Column> columns =
        List.of(Column.integer("Store"), Column.integer("Orders"), Column.number("Discount"));
    assertEquals("Orders", ValueFinder.byName(columns).orElseThrow().name());
    List<Column> unknown =
        List.of(Column.integer("Guests"), Column.number("Discount"), Column.integer("Shop"));
    assertEquals("Guests", ValueFinder.byName(unknown).orElseThrow().name());
  }

  @Test
  public void typedRowsAreReadAsAFileIs() {
    Sheet months =
        Sheet.of(36).whole("a", row -> 2020 + row / 12).text("b", row -> Month.of(row % 12 + 1));
    assertEquals(List.of("a", "b"), automatic(months).spec().timeColumn().sources());
    assertEquals(List.of(), groups(months));

    Sheet weeks =
        Sheet.of(1060)
            .whole("year", row -> 2021 + row / 530)
            .whole("week", row -> row / 10 % 53 + 1)
            .text("shop", row -> row % 10);
    assertEquals(
        LocalDate.of(2021, 12, 31), automatic(weeks).times().read(List.of(2021, 53)).cell());

    Sheet mixed =
        Sheet.of(25)
            .text(
                "a",
                row -> row < 5 ? 2005 + row : 2005 + (row - 5) / 4 + " Q" + ((row - 5) % 4 + 1));
    assertThrows(BadInputException.class, () -> automatic(mixed));

    Sheet across = Sheet.of(30);
    for (int day = 1; day <= 20; day++) {
      across = across.whole("d_" + day, row -> row % 5);
    }
    assertTrue(automatic(across).warnings().get(0).contains("Unpivot"));
  }

  @Test
  public void aTableThatWasAppendedToItselfIsNoTableOfEvents() {
    assertEquals(List.of(), groups(Sheet.of(68).days(row -> row % 34)));
  }
}
