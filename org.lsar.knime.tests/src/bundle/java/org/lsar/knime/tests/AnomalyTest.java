package org.lsar.knime.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.List;
import org.junit.Test;

/** The Anomaly Detector needs no setting, and tells a scheduled workflow of new alarms. */
public class AnomalyTest extends OpenWorkflow {
  private Node detector() throws Exception {
    Node reader = BaseNodes.csvReader(workflow, PumpData.write()).execute();
    return workflow.add(Kind.ANOMALY, reader.output(0));
  }

  static int latestAlarms(Node node) {
    return node.output(0)
        .get()
        .getFlowObjectStack()
        .getAllAvailableFlowVariables()
        .get("latestAlarms")
        .getIntValue();
  }

  @Test
  public void aFileOfReadingsGivesDatedEventsForEachPump() throws Exception {
    Node node = detector().execute();
    assertEquals("", node.message());
    Table events = node.table("Events").where("Pump", "A");
    assertEquals("spike", events.texts("Kind").get(0));
    assertEquals(
        node.table("Rows").cells("Time").get(3 * PumpData.SPIKE), events.cells("Peak").get(0));
    int row = 3 * PumpData.SPIKE;
    assertEquals(row + 1, events.numbers("Peak row")[0], 0);
    Table rows = node.table("Rows");
    assertEquals("true", rows.texts("Anomaly").get(row));
    assertEquals(rows.numbers("Pressure")[row] - 25, rows.numbers("Cleaned value")[row], 4);
    assertEquals(List.of("A", "B", "C"), node.table("Summary").texts("Pump"));
    assertTrue(node.viewData().toString().contains("Spike at 2026-03-14 12:00"));
  }

  @Test
  public void aVariableCountsTheAlarmsInTheLatestRows() throws Exception {
    Node node = detector().set("pastOnly", true, "latestRows", 6);
    assertEquals("It is offered before execution", 0, latestAlarms(node));
    assertEquals(1, latestAlarms(node.execute()));
    assertEquals(List.of("C"), node.table("Events").where("Latest", "true").texts("Pump"));
    workflow.reload();
    assertEquals(1, latestAlarms(node));
    assertEquals(0, latestAlarms(node.set("latestRows", 5).execute()));
  }
}
