package org.lsar.knime.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.Test;
import org.knime.core.data.def.IntCell;

/** Auto Forecast on tables as people have them, with no setting touched. */
public class AutoForecastTest extends OpenWorkflow {
  private static final Path SALES = Project.example("store_sales.csv");
  private static final LocalDate START = LocalDate.of(2020, 1, 1);

  @Test
  public void aFileOfSalesGivesADatedForecastForEachStoreAndItem() throws Exception {
    Node node = workflow.add(Kind.AUTO, BaseNodes.csvReader(workflow, SALES).output(0)).execute();
    assertEquals("", node.message());
    assertEquals(9, node.table("Summary").rows().size());
    assertEquals(Set.of("sales"), Set.copyOf(node.table("Summary").texts("Value column")));
    Table iceCream = node.table("Forecast").where("store", "North").where("item", "Ice cream");
    assertEquals(
        IntStream.range(0, 12)
            .mapToObj(step -> LocalDate.of(2026, 12, 1).plusMonths(step).toString())
            .toList(),
        iceCream.texts("date"));
    assertTrue(Arrays.stream(iceCream.numbers("Standard error")).allMatch(error -> error > 0));
    double[] forecast = iceCream.numbers("Forecast");
    assertTrue("July outsells January", forecast[7] > 2 * forecast[1]);

    Table before = node.table("Forecast");
    workflow.reload();
    Node forecaster = workflow.add(Kind.FORECASTER, Kind.AUTO.model(node));
    assertEquals(before, forecaster.execute().table("Forecast"));
    node.set("groupColumn", "store", "moreGroupColumns", new String[] {"item"});
    assertEquals(before, node.execute().table("Forecast"));
  }

  @Test
  public void theDialogListsTheGroupsThatWereFoundAndTooFewStopTheNode() throws Exception {
    Node.Output sales = BaseNodes.csvReader(workflow, SALES).execute().output(0);
    for (Kind kind : List.of(Kind.AUTO, Kind.SARIMA, Kind.ANOMALY)) {
      Node node = workflow.add(kind, sales);
      assertEquals(
          "[\"store\",\"item\"]",
          DialogReplies.afterOpening(node).at("/model/groupColumns").toString());
      node.set("groupColumns", new String[] {"store"}).assertRefuses("differ in \"item\"");
      assertFalse(node.message(), node.message().contains("--"));
      assertEquals(
          "[\"store\"]", DialogReplies.afterOpening(node).at("/model/groupColumns").toString());
    }
  }

  @Test
  public void oneModelHasOneDefaultHorizonButInASavedForecaster() throws Exception {
    Node.Output sales = BaseNodes.csvReader(workflow, SALES).output(0);
    Node.Output model = Kind.AUTO.model(workflow.add(Kind.AUTO, sales).execute());
    assertEquals(9 * 12, model.node().table(0).rows().size());
    Node forecaster = workflow.add(Kind.FORECASTER, model);
    assertEquals(9 * 12, forecaster.execute().table(0).rows().size());
    assertEquals(9 * 24, forecaster.without("suitedHorizon").execute().table(0).rows().size());
    Node backtest = workflow.add(Kind.BACKTEST, model, sales).execute();
    assertEquals(9 * 12, backtest.table("Steps").rows().size());
    assertEquals("", backtest.message());
  }

  @Test
  public void aLastRowThatIsBlankOrATotalCostsNoDates() throws Exception {
    List<String> lines = Files.readAllLines(Project.ordinaryTable("total_row"));
    for (String last : List.of("Total,12345", ",")) {
      lines.set(lines.size() - 1, last);
      Path file = Files.write(Project.newFolder().resolve("sales.csv"), lines);
      for (String time : List.of("<automatic>", "date")) {
        Table forecast = read(file).set("timeColumn", time).execute().table(0);
        assertEquals(last, "2025-02-04", forecast.texts("date").get(0));
        assertEquals(last, 60, forecast.numbers("Forecast")[0], 30);
        Node detector = workflow.add(Kind.ANOMALY, BaseNodes.csvReader(workflow, file).output(0));
        Table rows = detector.set("timeColumn", time).execute().table("Rows");
        assertEquals(detector.input(0).node().data(0).size(), rows.rows().size());
        assertFalse(last, detector.table("Events").texts("Peak value").contains("12345.0"));
      }
    }
  }

  @Test
  public void ordersAreForecastAndNotTheirDiscount() throws Exception {
    StringBuilder text = new StringBuilder("Date,Store,Orders,Discount\n");
    for (int day = 0; day < 100; day++) {
      text.append(START.plusDays(day) + ",101," + (50 + day * 5 % 11) + ",0." + day % 2 + "\n");
    }
    Node node = read(Files.writeString(Project.newFolder().resolve("orders.csv"), text));
    assertEquals(List.of("Orders"), node.execute().table("Summary").texts("Value column"));
  }

  @Test
  public void singleOrdersStopTheNodeWithTheRemedy() throws Exception {
    read(Project.ordinaryTable("order_lines")).assertRefuses("Resample");
  }

  private Node read(Path file) throws Exception {
    return workflow.add(Kind.AUTO, BaseNodes.csvReader(workflow, file).output(0));
  }

  @Test
  public void numberedStoresOneAfterAnotherAreFoundAndThePriceIsPassedOver() throws Exception {
    double[] noise = Rows.autoregression(1200, 1);
    Rows rows =
        Rows.of(1200)
            .withDays("day", row -> START.plusDays(row % 400))
            .with("store", IntCell.TYPE, row -> new IntCell(row / 400))
            .with(
                "units",
                IntCell.TYPE,
                row -> new IntCell((int) (100 * (1 + row / 400) + 3 * noise[row])))
            .withNumbers("price", row -> 2.5);
    Node node = workflow.add(Kind.AUTO, workflow.source(rows)).execute();
    assertEquals("", node.message());
    assertEquals(Set.of("units"), Set.copyOf(node.table("Summary").texts("Value column")));
    for (int store = 0; store < 3; store++) {
      assertEquals(
          100 * (1 + store), node.table(0).where("store", "" + store).numbers("Forecast")[5], 5);
    }
  }

  @Test
  public void repeatedDatesAreNeverOneSeriesWithoutAWord() throws Exception {
    Node.Output orders =
        workflow.source(Samples.oneSeries(600).withDays("day", row -> START.plusDays(row / 3)));
    for (Kind kind : List.of(Kind.AUTO, Kind.SARIMA)) {
      Node node = workflow.add(kind, orders);
      node.assertRefuses("\"Group column\"", "Resample");
    }
    for (Kind kind : List.of(Kind.AUTO, Kind.SARIMA, Kind.AR, Kind.AUTOCORRELATION)) {
      Node node = workflow.add(kind, orders).set("groupColumns", new String[0]);
      node.assertRefuses("twice", "\"Group column\"", "Resample");
      Node saved = workflow.add(kind, orders).without("groupColumns", "stopAtRepeatedTimes");
      saved.execute().assertSays("twice", "\"Group column\"");
    }
  }

  @Test
  public void periodsAndNegativeForecastsCanBeAskedFor() throws Exception {
    double[] noise = Rows.autoregression(60, 1);
    Node node =
        workflow
            .add(
                Kind.AUTO,
                workflow.source(Rows.of(60).withNumbers("x", row -> 125 - 2 * row + noise[row])))
            .set("horizon", 20);
    assertTrue(
        Arrays.stream(node.execute().table(0).numbers("Lower bound"))
            .allMatch(bound -> bound >= 0));
    assertTrue(node.set("allowNegative", true).execute().table(0).numbers("Lower bound")[19] < 0);
    node.set("periods", "7,168").execute().assertSays("period of 168");
    node.set("periods", "week").assertRefuses("\"week\"");
  }
}
