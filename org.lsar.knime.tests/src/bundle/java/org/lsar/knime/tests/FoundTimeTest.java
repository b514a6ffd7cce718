package org.lsar.knime.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Objects;
import org.junit.Test;
import org.knime.core.data.def.IntCell;
import org.knime.core.data.def.StringCell;

/** A new node finds the time. A saved one without a time column keeps its results. */
public class FoundTimeTest extends OpenWorkflow {
  private static final int MONTHS = 120;
  private static final LocalDate START = LocalDate.of(2010, 1, 1);
  private static final double[] VALUES = Rows.autoregression(MONTHS, 1);

  private static LocalDate month(int row) {
    return START.plusMonths(MONTHS - 1L - row);
  }

  private static Rows newestFirst() {
    return Rows.of(MONTHS).withNumbers("x", row -> VALUES[MONTHS - 1 - row]);
  }

  private static Rows inParts(String year, String month) {
    return newestFirst()
        .with(year, IntCell.TYPE, row -> new IntCell(month(row).getYear()))
        .with(month, IntCell.TYPE, row -> new IntCell(month(row).getMonthValue()));
  }

  @Test
  public void typedTextAndPartsAllGiveTheSameDatedForecast() throws Exception {
    Table expected = forecast(learner(newestFirst().withDays("Date", FoundTimeTest::month)));
    assertEquals("2020-01-01", expected.texts("Date").get(0));
    Rows oldestFirst = Rows.of(MONTHS).withNumbers("x", VALUES).withDays("Date", START::plusMonths);
    assertEquals(expected, forecast(learner(oldestFirst)));
    for (Rows rows :
        List.of(
            newestFirst().withTexts("Date", row -> month(row).toString()),
            inParts("year", "month"))) {
      Node learner = learner(rows).without("keepTextTimes");
      assertEquals(expected, forecast(learner));
      learner.assertSays("newest first");
      assertEquals(
          expected,
          workflow.add(Kind.FORECASTER, learner.output(0), learner.input(0)).execute().table(0));
    }
  }

  @Test
  public void partsUnderOtherNamesCanBeChosen() throws Exception {
    Node learner =
        learner(inParts("a", "b")).set("timeColumn", "a", "moreTimeColumns", new String[] {"b"});
    assertEquals("2020-01-01", forecast(learner).texts("Date").get(0));
  }

  @Test
  public void aSavedNodeWithoutATimeKeepsItsResultsAndWarns() throws Exception {
    Node undated = learner(newestFirst());
    Table expected = forecast(undated);
    for (Rows rows :
        List.of(
            newestFirst().withDays("Date", FoundTimeTest::month),
            newestFirst().withTexts("Date", row -> month(row).toString()))) {
      Node saved = learner(rows).set("timeColumn", "<none>");
      assertFalse(saved.specs().contains(null));
      assertEquals(expected, forecast(saved));
      saved.assertSays("\"Date\"", "do not run oldest first", "\"Time column\"");
    }
    Rows harmless = newestFirst().withDays("Date", START::plusMonths);
    assertEquals(
        undated.message(), learner(harmless).set("timeColumn", "<none>").execute().message());
  }

  @Test
  public void onlyWhatDependsOnTextDatesWaitsForTheRows() throws Exception {
    Node learner = learner(newestFirst().withTexts("Date", row -> month(row).toString()));
    assertEquals(
        List.of(false, true, true, true), learner.specs().stream().map(Objects::nonNull).toList());
  }

  @Test
  public void chosenTextOrPartsGiveAllColumnsBeforeExecution() throws Exception {
    Node.Output text = workflow.source(newestFirst().withTexts("Date", FoundTimeTest::german));
    for (Kind kind : List.of(Kind.AUTO, Kind.AR, Kind.ANOMALY, Kind.RESAMPLE)) {
      Node node = workflow.add(kind, text).set("timeColumn", "Date");
      assertFalse(kind.name(), node.specs().contains(null));
      if (Kind.MODEL_LEARNERS.contains(kind)) {
        for (Kind user : Kind.MODEL_USERS) {
          node.reset();
          Node next = workflow.add(user, kind.model(node), text);
          assertFalse(user.name(), next.specs().contains(null));
          next.execute();
        }
      }
      node.execute();
    }
    Node parts =
        learner(inParts("year", "month"))
            .set("timeColumn", "year", "moreTimeColumns", new String[] {"month"});
    Node forecaster = workflow.add(Kind.FORECASTER, parts.output(0));
    assertFalse(forecaster.specs().contains(null));
    forecaster.execute();
  }

  @Test
  public void aModelKeepsTheSpellingOfItsTimes() throws Exception {
    Node learner = learner(newestFirst().withTexts("Date", FoundTimeTest::german)).execute();
    workflow.reload();
    assertEquals(new StringCell("1.1.2020"), forecast(learner).cells("Date").get(0));
    Node.Output other =
        workflow.source(
            newestFirst().withTexts("Date", row -> YearMonth.from(month(row)).toString()));
    assertEquals(
        "2020-01",
        workflow
            .add(Kind.FORECASTER, learner.output(0), other)
            .execute()
            .table(0)
            .texts("Date")
            .get(0));
  }

  private static String german(int row) {
    return "1." + month(row).getMonthValue() + "." + month(row).getYear();
  }

  @Test
  public void aChosenTextColumnNamesTheCellThatIsNoDate() throws Exception {
    Rows rows = newestFirst().withTexts("Date", row -> row == 41 ? "soon" : month(row).toString());
    learner(rows).set("timeColumn", "Date").assertRefuses("\"soon\"", "row 42");
    learner(rows).set("timeColumn", "<automatic>").execute().assertSays("row 42");
  }

  private Node learner(Rows rows) throws Exception {
    return workflow.add(Kind.AR, workflow.source(rows)).set("column", "x");
  }

  private Table forecast(Node learner) throws Exception {
    return workflow.add(Kind.FORECASTER, learner.output(0)).execute().table(0);
  }
}
