package org.lsar.knime.tests;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.Test;
import org.knime.core.data.def.StringCell;

/** A newcomer's workflows between KNIME's own nodes, with no setting of ours changed. */
public class WorkflowChainTest extends OpenWorkflow {
  private static final Path SALES = Project.example("store_sales.csv");

  @Test
  public void theForecastJoinsTheHeldOutRowsAndIsScored() throws Exception {
    for (String pattern : List.of("uuuu-MM-dd", "dd.MM.uuuu", "M/d/uuuu", "MMM uuuu", "uuuu-MM")) {
      Node reader = BaseNodes.csvReader(workflow, salesWithDatesAs(pattern));
      Node split = BaseNodes.splitInTime(reader.output(0), 80);
      Node auto = workflow.add(Kind.AUTO, split.output(0)).execute();
      Node joiner = BaseNodes.joiner(auto.output(0), split.output(1), "date", "store", "item");
      Node scorer = BaseNodes.numericScorer(joiner.output(0), "sales", "Forecast");
      reader.reset();
      scorer.execute();
      assertEquals(pattern, 9 * 12, joiner.table(0).rows().size());
      assertTrue(pattern + ": R\u00b2", scorer.table(0).numbers("Forecast")[0] > 0.9);
      if (!pattern.startsWith("M/")) {
        assertEquals(pattern, "", auto.message());
      }
      Node both = BaseNodes.concatenate(split.output(0), auto.output(0)).execute();
      assertEquals(StringCell.TYPE, both.data(0).getSpec().getColumnSpec("date").getType());
    }
  }

  private static Path salesWithDatesAs(String pattern) throws Exception {
    DateTimeFormatter format = DateTimeFormatter.ofPattern(pattern, Locale.US);
    List<String> lines = Files.readAllLines(SALES);
    for (int row = 1; row < lines.size(); row++) {
      String line = lines.get(row);
      lines.set(row, format.format(LocalDate.parse(line.substring(0, 10))) + line.substring(10));
    }
    return Files.write(Project.newFolder().resolve("sales.csv"), lines);
  }

  /** North takes 20 orders a day and South 5, twice as many on Saturdays, of 10 to 30 each. */
  @Test
  public void ordersAreAddedUpByStoreAndDayAndForecast() throws Exception {
    Random random = new Random(1);
    LocalDateTime monday = LocalDateTime.of(2024, 1, 1, 8, 0);
    DateTimeFormatter format = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.US);
    StringBuilder text = new StringBuilder("order_id,placed,store,amount\n");
    Map<String, Double> totals = new HashMap<>();
    int id = 1000;
    for (int day = 0; day < 40 * 7; day++) {
      for (int order = 0; order < (day % 7 == 5 ? 50 : 25); order++) {
        String store = random.nextInt(5) == 0 ? "South" : "North";
        double amount = (1000 + random.nextInt(2000)) / 100.0;
        String time = format.format(monday.plusDays(day).plusSeconds(random.nextInt(36_000)));
        text.append(id++ + "," + time + "," + store + "," + amount + "\n");
        totals.merge(store, amount, Double::sum);
      }
    }
    Path orders = Files.writeString(Project.newFolder().resolve("orders.csv"), text);
    Node resample = workflow.add(Kind.RESAMPLE, BaseNodes.csvReader(workflow, orders).output(0));
    Node auto = workflow.add(Kind.AUTO, resample.output(0)).execute();

    assertEquals(List.of("", ""), List.of(resample.message(), auto.message()));
    assertEquals(2 * 40 * 7, resample.table(0).rows().size());
    totals.forEach(
        (store, total) ->
            assertEquals(
                total,
                Arrays.stream(resample.table(0).where("store", store).numbers("amount")).sum(),
                1e-6));
    String done = resample.table("Summary").texts("Summary").get(0);
    assertTrue(done, done.contains("sum of \"amount\"") && done.contains("by \"store\""));
    Table north = auto.table(0).where("store", "North");
    assertEquals("2024-10-07 00:00:00", north.texts("placed").get(0));
    assertArrayEquals(
        new double[] {400, 400, 400, 400, 400, 800, 400},
        Arrays.copyOf(north.numbers("Forecast"), 7),
        50);
  }

  @Test
  public void aGroupLoopGivesWhatOneNodeGives() throws Exception {
    Node.Output sales = BaseNodes.csvReader(workflow, SALES).output(0);
    Table whole = workflow.add(Kind.AUTO, sales).execute().table(0);
    for (String[] columns : new String[][] {{"store"}, {"store", "item"}}) {
      Node auto = workflow.add(Kind.AUTO, BaseNodes.groupLoopStart(sales, columns).output(0));
      Table looped = BaseNodes.loopEnd(auto.output(0)).execute().table(0);
      assertEquals(whole.columns(), looped.columns().subList(0, whole.columns().size()));
      assertEquals(Set.copyOf(whole.rows()), Set.copyOf(looped.only(whole.columns()).rows()));
      assertEquals("", auto.message());
    }
  }

  @Test
  public void aLearnersModelCarriesTheLoopsColumnsUnlessItWasSavedBefore() throws Exception {
    Node.Output sales = BaseNodes.csvReader(workflow, SALES).output(0);
    Node start = BaseNodes.groupLoopStart(sales, "store", "item");
    Node learner = workflow.add(Kind.AR, start.output(0));
    Node end = BaseNodes.loopEnd(workflow.add(Kind.FORECASTER, learner.output(0)).output(0));
    assertEquals(
        12, end.execute().table(0).where("store", "North").where("item", "Coffee").rows().size());
    learner.without("keepLoopColumns");
    assertFalse(end.execute().table(0).columns().contains("store"));
  }
}
