package org.lsar.knime.tests;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.ArrayList;
import java.util.List;
import org.junit.Test;
import org.knime.core.data.def.IntCell;
import org.knime.core.webui.node.NodeWrapper;
import org.knime.core.webui.node.dialog.NodeDialogManager;

/** What the dialogs pick, offer and accept. */
public class DialogTest extends OpenWorkflow {
  private static final String SCOPE = "#/properties/model/properties/";

  private static Rows mixedColumns() {
    return Samples.twoSeries(500).with("id", IntCell.TYPE, IntCell::new);
  }

  @Test
  public void aNewNodePicksTheLastFloatingPointColumnAndSaysSo() throws Exception {
    Node.Output data = workflow.source(mixedColumns());
    for (Kind kind : List.of(Kind.AR, Kind.AMAR, Kind.LEVERAGE, Kind.REGRESSION)) {
      Node node = workflow.add(kind, data);
      assertTrue(node.message(), node.message().contains("\"y\" was picked"));
      assertEquals(
          workflow.add(kind, data).set(kind.columnKey(), "y").execute().tables(),
          node.execute().tables());
    }
  }

  @Test
  public void anOpeningDialogFillsAnEmptyColumnAndKeepsAChosenOne() throws Exception {
    Node node = workflow.add(Kind.AR, workflow.source(mixedColumns()));
    assertEquals("y", columnAfterOpening(node, ""));
    assertEquals("x", columnAfterOpening(node, "x"));
  }

  @Test
  public void offersOnlyFittingColumns() throws Exception {
    Node.Output data = workflow.source(mixedColumns());
    for (Kind kind : Kind.values()) {
      if (kind.takesModel() || kind == Kind.SIMULATOR) {
        continue;
      }
      JsonNode dialog = workflow.add(kind, data).dialogData();
      assertEquals(
          List.of("x", "y", "id"),
          offered(dialog, kind == Kind.AMVAR ? "columns" : kind.columnKey()));
      assertEquals(List.of("<none>", "label", "id"), offered(dialog, "groupColumn"));
      assertEquals(
          kind == Kind.REGRESSION ? List.of() : List.of("<none>", "x", "y", "id"),
          offered(dialog, "timeColumn"));
    }
  }

  @Test
  public void everyChoiceExecutes() throws Exception {
    Node.Output data = workflow.source(Samples.twoSeries(500));
    int executed = 0;
    for (Kind kind : Kind.values()) {
      if (!kind.hasSettings()) {
        continue;
      }
      JsonNode settings = kind.addTo(data).dialogData().at("/schema/properties/model/properties");
      for (String key : (Iterable<String>) settings::fieldNames) {
        for (JsonNode choice : settings.get(key).path("oneOf")) {
          Node node = kind.addTo(data).set(key, choice.get("const").asText());
          if (key.equals("orderSelection")) {
            node.set("maxOrder", 16);
          } else if (kind == Kind.SIMULATOR) {
            node.set("rows", 500);
          }
          node.execute();
          executed++;
        }
      }
    }
    assertTrue(executed > 100);
  }

  @Test
  public void readsTypedCoefficientsAndRefusesDoubtfulOnes() throws Exception {
    Node node = workflow.add(Kind.SIMULATOR).set("rows", 50, "process", "GIVEN");
    for (String text : List.of("0.5, -0.3", "0.5,-0.3", " .5; -3e-1 ")) {
      Table coefficients = node.set("ar", text).execute().table("Coefficients");
      assertArrayEquals(new double[] {0.5, -0.3}, coefficients.numbers("Coefficient"), 0);
    }
    for (String text : List.of("0,5", "0,5; 0.3", "0,5 -0,3")) {
      assertTrue(text, node.set("ar", text).refusal().contains("ambiguous"));
    }
    assertTrue(node.set("ar", "0.5, half").refusal().contains("\"half\""));
  }

  private static List<String> offered(JsonNode dialog, String key) {
    List<String> names = new ArrayList<>();
    for (JsonNode update : dialog.get("initialUpdates")) {
      if (update.path("scope").asText().equals(SCOPE + key)) {
        update.at("/values/0/value").forEach(choice -> names.add(choice.get("id").asText()));
      }
    }
    return names;
  }

  /** Makes the call that the dialog's page makes once it is open. */
  private static String columnAfterOpening(Node node, String setting) throws Exception {
    node.dialogData();
    String request =
        """
        {"jsonrpc": "2.0", "id": 1, "method": "settings.update2", "params": [null,
          {"id": "after-open-dialog"}, {"%scolumn": [{"indices": [], "value": "%s"}]}]}
        """
            .formatted(SCOPE, setting);
    String reply =
        NodeDialogManager.getInstance()
            .getDataServiceManager()
            .callRpcDataService(NodeWrapper.of(node.container()), request);
    return new ObjectMapper().readTree(reply).at("/result/result/0/values/0/value").asText(reply);
  }
}
