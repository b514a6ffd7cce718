package org.lsar.knime.tests;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;

import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.Test;
import org.knime.core.data.def.IntCell;
import org.knime.core.data.time.localdatetime.LocalDateTimeCellFactory;

/** Orders become series. */
public class ResampleTest extends OpenWorkflow {
  private static final LocalDateTime START = LocalDateTime.of(2024, 1, 1, 9, 0);

  /** Shop A sells 1, 2 and 4 on the first day and 8 on the third. Shop B sells 16 on the first. */
  private Node resample() throws Exception {
    int[] hours = {50, 0, 2, 1, 3};
    Rows rows =
        Rows.of(hours.length)
            .withTexts("placed", row -> START.plusHours(hours[row]).toString())
            .withTexts("shop", row -> row < 4 ? "A" : "B")
            .withNumbers("amount", new double[] {8, 1, 4, 2, 16});
    return workflow.add(Kind.RESAMPLE, workflow.source(rows)).set("groupColumn", "shop");
  }

  @Test
  public void mergesEachDayAndFillsTheOthers() throws Exception {
    Node node = resample().set("unit", "DAYS", "aggregate", "MEAN", "fill", "MISSING");
    Table days = node.execute().table(0);
    assertEquals(List.of("shop", "placed", "amount"), days.columns());
    assertEquals(
        List.of("2024-01-01", "2024-01-02", "2024-01-03", "2024-01-01"), days.texts("placed"));
    assertArrayEquals(new double[] {7 / 3.0, Double.NaN, 8, 16}, days.numbers("amount"), 1e-12);
    node.set("aggregate", "LAST");
    assertArrayEquals(
        new double[] {4, Double.NaN, 8, 16}, node.execute().table(0).numbers("amount"), 0);
    for (Map.Entry<String, double[]> each :
        Map.of(
                "MIN", new double[] {1, Double.NaN, 8, 16},
                "MAX", new double[] {4, Double.NaN, 8, 16},
                "COUNT", new double[] {3, 0, 1, 1})
            .entrySet()) {
      node.set("aggregate", each.getKey());
      assertArrayEquals(each.getValue(), node.execute().table(0).numbers("amount"), 0);
    }
    node.set("aggregate", "SUM", "fill", "ZERO", "extend", true);
    assertArrayEquals(
        new double[] {7, 0, 8, 16, 0, 0}, node.execute().table(0).numbers("amount"), 0);
  }

  @Test
  public void monthlySalesStayAsTheyAreUnlessTheGroupsAreMerged() throws Exception {
    Node reader = BaseNodes.csvReader(workflow, Project.example("store_sales.csv")).execute();
    Node node = workflow.add(Kind.RESAMPLE, reader.output(0));
    assertEquals(
        "[\"store\",\"item\"]",
        DialogReplies.afterOpening(node).at("/model/groupColumns").toString());
    assertEquals("", node.execute().message());
    Table before = reader.table(0).where("store", "North").where("item", "Coffee");
    Table after = node.table(0).where("store", "North").where("item", "Coffee");
    assertEquals(before.cells("date"), after.cells("date"));
    assertArrayEquals(before.numbers("sales"), after.numbers("sales"), 0);
    double[] merged = node.set("groupColumns", new String[0]).execute().table(0).numbers("sales");
    assertEquals(60, merged.length);
    assertEquals(
        Arrays.stream(reader.table(0).numbers("sales")).sum(), Arrays.stream(merged).sum(), 0);
  }

  @Test
  public void eventsWithoutNumbersAreCounted() throws Exception {
    Node reader = BaseNodes.csvReader(workflow, Project.ordinaryTable("count_events"));
    Node node = workflow.add(Kind.RESAMPLE, reader.output(0));
    assertEquals(1500, Arrays.stream(node.execute().table(0).numbers("Count")).sum(), 0);
    Rows numbered =
        Rows.of(300)
            .withDays("day", row -> START.toLocalDate().plusDays(row / 3))
            .with("order_id", IntCell.TYPE, IntCell::new);
    node = workflow.add(Kind.RESAMPLE, workflow.source(numbered));
    node.applyDialog(DialogReplies.afterOpening(node));
    assertEquals(Collections.nCopies(100, "3.0"), node.execute().table(0).texts("Count"));
  }

  @Test
  public void eachUnitHasItsLength() throws Exception {
    Map<String, String> second =
        new TreeMap<>(
            Map.of(
                "MILLISECONDS",
                "2024-01-01T00:00:00.002",
                "SECONDS",
                "2024-01-01T00:00:02",
                "MINUTES",
                "2024-01-01T00:02",
                "HOURS",
                "2024-01-01T02:00",
                "MONTHS",
                "2024-03-01",
                "QUARTERS",
                "2024-07-01",
                "YEARS",
                "2026-01-01"));
    for (Map.Entry<String, String> unit : second.entrySet()) {
      assertEquals(unit.getValue(), secondStep(unit.getKey(), 2, "2024-01-01", unit.getValue()));
    }
    assertEquals("2024-01-08", secondStep("BUSINESS_DAYS", 1, "2024-01-05", "2024-01-10"));
    assertEquals("2024-01-08", secondStep("WEEKS", 1, "2024-01-05", "2024-01-20"));
  }

  @Test
  public void aTableWithoutTimesIsRefused() throws Exception {
    workflow
        .add(Kind.RESAMPLE, workflow.source(Samples.oneSeries(10)))
        .assertRefuses("\"Time column\"");
  }

  private String secondStep(String unit, int count, String... times) throws Exception {
    Rows rows =
        Rows.of(2)
            .with(
                "at",
                LocalDateTimeCellFactory.TYPE,
                row ->
                    LocalDateTimeCellFactory.create(
                        LocalDateTime.parse(
                            times[row].contains("T") ? times[row] : times[row] + "T00:00")))
            .withNumbers("x", row -> row);
    return workflow
        .add(Kind.RESAMPLE, workflow.source(rows))
        .set("unit", unit, "step", count)
        .execute()
        .table(0)
        .texts("at")
        .get(1);
  }
}
