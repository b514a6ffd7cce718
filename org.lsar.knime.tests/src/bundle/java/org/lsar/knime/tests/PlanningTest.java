package org.lsar.knime.tests;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNotNull;
import static org.junit.Assert.assertTrue;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.Test;
import org.knime.core.data.DataType;
import org.knime.core.data.def.BooleanCell;
import org.knime.core.data.def.StringCell;

/** The settings and ports for planners, in Auto Forecast and the Forecaster. */
public class PlanningTest extends OpenWorkflow {
  private static final int PAST = 365;
  private static final int AHEAD = 59;
  private static final LocalDate START = LocalDate.of(2025, 1, 1);
  private static final double[] NOISE = Rows.autoregression(2 * PAST, 1);
  private static final List<Integer> FAIRS = List.of(20, 75, 141, 200, 262, 333, PAST + 9);

  /** Two shops on each day of a year. */
  private static final Rows SHOPS =
      Rows.of(2 * PAST)
          .withDays("day", row -> START.plusDays(row / 2))
          .withTexts("shop", row -> row % 2 == 0 ? "A" : "B")
          .withNumbers("sales", row -> 100 + 50 * (row % 2) + 3 * (row / 2 % 7) + NOISE[row]);

  private Node auto(Rows rows) throws Exception {
    return workflow.add(Kind.AUTO, workflow.source(rows)).set("column", "sales", "horizon", AHEAD);
  }

  private Node byShop() throws Exception {
    return auto(SHOPS).set("groupColumn", "shop");
  }

  private Node forecaster(Node auto) throws Exception {
    return workflow.add(Kind.FORECASTER, Kind.AUTO.model(auto)).set("horizon", AHEAD);
  }

  /** One shop's days, whose sales are 100 and an effect. Those after the past are blank. */
  private static Rows days(int count, IntToDoubleFunction effect) {
    return Rows.of(count)
        .withDays("day", START::plusDays)
        .withNumbers(
            "sales", row -> row < PAST ? 100 + effect.applyAsDouble(row) + NOISE[row] : Double.NaN);
  }

  private static int draw(int day, int choices) {
    return new SplittableRandom(day).nextInt(choices);
  }

  @Test
  public void bothNodesGiveTheSameQuantilesAndSums() throws Exception {
    Object[] settings = {"planning/quantiles", "0.025, 0.9", "planning/sumBy", "MONTH"};
    Node auto = byShop().addOutput("Totals").set(settings);
    auto.specs().forEach(spec -> assertNotNull(spec));
    assertEquals("", auto.execute().message());
    Table steps = auto.table("Forecast").where("shop", "B");
    assertArrayEquals(steps.numbers("Lower bound"), steps.numbers("Quantile 0.025"), 1e-6);
    Table months = auto.table("Totals").where("shop", "B");
    assertEquals(List.of("2026-01", "2026-02"), months.texts("Period"));
    assertEquals(
        Arrays.stream(steps.numbers("Forecast"), 0, 31).sum(), months.numbers("Forecast")[0], 1e-6);
    assertTrue(months.numbers("Quantile 0.9")[0] > months.numbers("Forecast")[0]);
    assertTrue(
        months.numbers("Quantile 0.9")[0]
            < Arrays.stream(steps.numbers("Quantile 0.9"), 0, 31).sum());

    Node later = forecaster(auto).addOutput("Totals").set(settings).execute();
    auto.table("Forecast").assertSameAs(later.table("Forecast"));
    auto.table("Totals").assertSameAs(later.table("Totals"));
  }

  @Test
  public void totalsOverTheGroupsAddUp() throws Exception {
    Node auto = byShop();
    for (Node node : List.of(auto, forecaster(auto))) {
      Table totals =
          node.addOutput("Totals").set("planning/groupTotals", true).execute().table("Totals");
      double[] a = totals.where("shop", "A").numbers("Forecast");
      double[] b = totals.where("shop", "B").numbers("Forecast");
      assertArrayEquals(
          IntStream.range(0, AHEAD).mapToDouble(step -> a[step] + b[step]).toArray(),
          totals.where("shop", "(all)").numbers("Forecast"),
          1e-9);
    }
  }

  @Test
  public void sumsWaitForTheDatesAndGroupsThatOnlyTheRowsShow() throws Exception {
    Node.Output file = BaseNodes.csvReader(workflow, Project.example("store_sales.csv")).output(0);
    Node auto = workflow.add(Kind.AUTO, file).addOutput("Totals").addOutput("History");
    auto.set("planning/sumBy", "QUARTER", "planning/groupTotals", true).execute();
    Table all = auto.table("Totals").where("store", "(all)").where("item", "(all)");
    assertEquals("2027-Q1", all.texts("Period").get(1));
    assertEquals(9 * (60 + 12), auto.table("History").rows().size());
    Node later = workflow.add(Kind.FORECASTER, Kind.AUTO.model(auto), file).addOutput("Totals");
    assertFalse(later.set("planning/sumBy", "YEAR").execute().table("Totals").rows().isEmpty());
  }

  @Test
  public void thePortOfTheHistoryIsEnoughToFillIt() throws Exception {
    Node auto = byShop().addOutput("History");
    assertEquals("", auto.execute().message());
    Table history = auto.table("History").where("shop", "A");
    assertEquals(PAST + AHEAD, history.rows().size());
    assertEquals(100 + NOISE[0], history.numbers("Actual")[0], 0);
    double[] future = Arrays.copyOfRange(history.numbers("Forecast"), PAST, PAST + AHEAD);
    assertArrayEquals(auto.table("Forecast").where("shop", "A").numbers("Forecast"), future, 1e-9);
    Node later = forecaster(auto).connect(1, auto.input(0)).addOutput("History").execute();
    assertEquals(history.cells("day"), later.table("History").where("shop", "A").cells("day"));
  }

  @Test
  public void addedPortsSurviveSavingAndCopying() throws Exception {
    Node auto = byShop().addOutput("History").addOutput("Totals").set("planning/sumBy", "HORIZON");
    List<Table> tables = auto.execute().tables();
    assertEquals(2, auto.table(3).rows().size());
    workflow.reload();
    assertEquals(tables, auto.tables());
    assertEquals(tables, workflow.copy(auto).execute().tables());
  }

  @Test
  public void totalsWithNoSettingAreEmptyAndWithNoPortAWarning() throws Exception {
    Node auto = byShop().set("planning/sumBy", "HORIZON").assertSays("Add the port \"Totals\"");
    auto.execute().assertSays("Add the port \"Totals\"");
    auto.addOutput("Totals").set("planning/sumBy", "NONE");
    assertEquals("", auto.execute().message());
    assertEquals(new Table(List.of(), List.of()), auto.table("Totals"));
  }

  @Test
  public void badSettingsAreExplained() throws Exception {
    byShop().set("planning/quantiles", "95").assertRefuses("95", "between 0 and 1");
    byShop().set("planning/quantiles", "0,9").assertRefuses("ambiguous");
    byShop().set("upperLimit", "1,000").assertRefuses("\"1,000\"", "1500");
    auto(SHOPS.part(0, PAST, "sales"))
        .addOutput("Totals")
        .set("planning/sumBy", "WEEK")
        .assertRefuses("dates");
  }

  @Test
  public void noForecastOrBoundExceedsTheUpperLimit() throws Exception {
    Node auto = auto(Rows.of(100).withNumbers("sales", row -> 45 + 0.5 * row + 0.3 * NOISE[row]));
    assertTrue(auto.execute().table(0).numbers("Upper bound")[AHEAD - 1] > 100);
    auto.set("upperLimit", "100");
    for (Node node : List.of(auto, forecaster(auto))) {
      assertTrue(
          Arrays.stream(node.execute().table(0).numbers("Upper bound"))
              .allMatch(bound -> bound <= 100));
    }
  }

  private Node.Output events(List<Integer> days, String name) throws Exception {
    return workflow.source(
        Rows.of(days.size())
            .withDays("date", row -> START.plusDays(days.get(row)))
            .withTexts("name", row -> name));
  }

  @Test
  public void eventsAreLearntMovedAndBacktested() throws Exception {
    Node auto =
        auto(days(PAST, day -> FAIRS.contains(day) ? 40 : 0)).connect(2, events(FAIRS, "Fair"));
    assertEquals(140, auto.execute().table(0).numbers("Forecast")[9], 3);
    Node later = forecaster(auto);
    assertEquals(auto.table(0), later.execute().table(0));
    double[] moved =
        later.connect(2, events(List.of(PAST + 20), "Fair")).execute().table(0).numbers("Forecast");
    assertEquals(100, moved[9], 3);
    assertEquals(140, moved[20], 3);
    later.connect(2, events(List.of(PAST + 20), "Parade")).execute().assertSays("Parade");
    later.connect(2, workflow.source(Samples.oneSeries(5))).assertRefuses("no column of dates");

    Node backtest = workflow.add(Kind.BACKTEST, Kind.AUTO.model(auto), auto.input(0));
    assertTrue(backtest.set("horizon", 40, "origins", 1).execute().table(0).numbers("RMSE")[0] < 2);
  }

  @Test
  public void flagsAndWordsAreRegressors() throws Exception {
    Rows plain = days(PAST + AHEAD, day -> 30 * draw(day, 2));
    for (Rows rows :
        List.of(
            plain.with(
                "offer",
                BooleanCell.TYPE,
                day -> draw(day, 2) == 1 ? BooleanCell.TRUE : BooleanCell.FALSE),
            plain.withTexts("offer", day -> draw(day, 2) == 1 ? "Yes" : "no"))) {
      for (Kind kind : List.of(Kind.AUTO, Kind.SARIMA)) {
        Node learner =
            workflow
                .add(kind, workflow.source(rows))
                .set("column", "sales", "regressors", new String[] {"offer"});
        assertArrayEquals(
            IntStream.range(PAST, PAST + AHEAD)
                .mapToDouble(day -> 100 + 30 * draw(day, 2))
                .toArray(),
            workflow
                .add(Kind.FORECASTER, kind.model(learner))
                .execute()
                .table(0)
                .numbers("Forecast"),
            3);
      }
    }
  }

  @Test
  public void categoriesPassThroughEveryNode() throws Exception {
    String[] offers = {"", "flyer", "radio"};
    Rows all =
        days(PAST + AHEAD, day -> 30 * draw(day, 3))
            .with(
                "offer",
                StringCell.TYPE,
                day ->
                    draw(day, 3) == 0
                        ? DataType.getMissingCell()
                        : new StringCell(offers[draw(day, 3)]));
    Node.Output future = workflow.source(all.part(PAST, AHEAD, "day", "offer"));
    Node auto =
        auto(all.part(0, PAST, "day", "sales", "offer"))
            .set("regressors", new String[] {"offer"})
            .connect(1, future);
    assertArrayEquals(
        IntStream.range(PAST, PAST + AHEAD).mapToDouble(day -> 100 + 30 * draw(day, 3)).toArray(),
        auto.execute().table(0).numbers("Forecast"),
        3);
    workflow.reload();
    assertEquals(auto.table(0), forecaster(auto).connect(1, future).execute().table(0));
    Rows novel = all.part(PAST, AHEAD, "day").withTexts("offer", day -> "poster");
    forecaster(auto).connect(1, workflow.source(novel)).execute().assertSays("poster");
    for (Kind user : List.of(Kind.DIAGNOSTICS, Kind.BACKTEST)) {
      assertTrue(
          workflow
                  .add(user, Kind.AUTO.model(auto), auto.input(0))
                  .execute()
                  .table(0)
                  .numbers("RMSE")[0]
              < 3);
    }
    workflow
        .add(Kind.SARIMA, auto.input(0))
        .set("column", "sales", "regressors", new String[] {"offer"})
        .assertRefuses("only Auto Forecast");
  }

  @Test
  public void aRegressorWithNoFutureIsForecastOnRequest() throws Exception {
    Random random = new Random(2);
    double[] warmth =
        DoubleStream.generate(() -> random.nextGaussian(4, 2.6)).limit(PAST).toArray();
    Rows rows = days(PAST, day -> 5 * warmth[day]).withNumbers("warmth", warmth);
    Node auto = auto(rows).set("regressors", new String[] {"warmth"});
    auto.assertRefuses("\"warmth\" has no value");
    auto.set("planning/forecastRegressors", true).execute();
    Node later =
        forecaster(auto).connect(1, auto.input(0)).set("planning/forecastRegressors", true);
    for (Node node : List.of(auto, later.execute())) {
      double forecast = Arrays.stream(node.table(0).numbers("Forecast")).average().orElseThrow();
      assertEquals(120, forecast, 5);
      // The warmth has a standard deviation of 2.6, and each unit of it adds 5.
      assertEquals(
          forecast + 1.96 * 13,
          Arrays.stream(node.table(0).numbers("Upper bound")).average().orElseThrow(),
          7);
    }
  }

  @Test
  public void aTableOfTheFutureMayLackTheRegressorsThatAreForecast() throws Exception {
    Rows all =
        days(PAST + AHEAD, day -> 30 * draw(day, 2) + 5 * draw(-day, 9))
            .withNumbers("offer", day -> draw(day, 2))
            .withNumbers("warmth", day -> draw(-day, 9));
    Node auto =
        auto(all.part(0, PAST, "day", "sales", "offer", "warmth"))
            .set("regressors", new String[] {"offer", "warmth"});
    auto.connect(1, workflow.source(all.part(PAST, AHEAD, "day", "offer")))
        .assertRefuses("no column \"warmth\"");
    auto.set("planning/forecastRegressors", true).execute().assertSays("\"warmth\"");
    assertArrayEquals(
        IntStream.range(PAST, PAST + AHEAD).mapToDouble(day -> 120 + 30 * draw(day, 2)).toArray(),
        auto.table(0).numbers("Forecast"),
        10);
  }
}
