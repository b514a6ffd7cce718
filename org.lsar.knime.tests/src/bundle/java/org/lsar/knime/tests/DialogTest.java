package org.lsar.knime.tests;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.Test;
import org.knime.core.data.def.IntCell;
import org.knime.core.node.NodeSettings;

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
      node.assertSays("\"y\" was picked");
      assertEquals(
          workflow.add(kind, data).set(kind.columnKey(), "y").execute().tables(),
          node.execute().tables());
      node.assertSays("\"y\" was picked");
      assertEquals(List.of("y"), node.table("Summary").texts("Value column"));
    }
  }

  @Test
  public void aLevelMayBeAPercentageOrAFraction() throws Exception {
    Node.Output data = workflow.source(Samples.twoSeries(500));
    for (Kind kind : List.of(Kind.FORECASTER, Kind.REGRESSION, Kind.AUTO, Kind.BACKTEST)) {
      Node node = kind.addTo(data);
      List<Table> usual = node.execute().tables();
      assertEquals(usual, node.set("level", 0.95).execute().tables());
      List<Table> wide = node.set("level", 99.9).execute().tables();
      assertNotEquals(usual, wide);
      assertEquals(wide, node.set("level", 0.999).execute().tables());
      for (double doubtful : new double[] {0, 1, 100}) {
        node.set("level", doubtful).assertRefuses("95", "0.95");
      }
    }
  }

  @Test
  public void theNodeAcceptsTheLimitsOfItsNumberFields() throws Exception {
    Node.Output data = workflow.source(Samples.twoSeries(100));
    List<String> refused = new ArrayList<>();
    int tried = 0;
    for (Kind kind : Stream.of(Kind.values()).filter(Kind::hasSettings).toList()) {
      Node node = kind.addTo(data);
      NodeSettings start = node.settings();
      JsonNode dialog = node.dialogData();
      for (JsonNode field : dialog.get("ui_schema").findParents("options")) {
        String key = field.path("scope").asText().replace(SCOPE, "");
        for (String end : List.of("min", "max")) {
          JsonNode limit = field.at("/options/validation/" + end + "/parameters/" + end);
          if (limit.isMissingNode() || Math.abs(limit.asDouble()) > 1e9) {
            continue;
          }
          boolean whole =
              dialog
                  .at("/schema/properties/model/properties/" + key + "/type")
                  .asText()
                  .equals("integer");
          node.load(start)
              .set(showing(field.at("/rule"), dialog))
              .set(key, whole ? (Object) limit.asInt() : (Object) limit.asDouble());
          tried++;
          if (!node.container().getNodeContainerState().isConfigured()) {
            refused.add(kind + " " + key + "=" + limit + ": " + node.message());
          }
        }
      }
    }
    assertEquals(List.of(), refused);
    assertTrue("Tried " + tried, tried > 100);
  }

  /** The choice, as a key and a value, under which a field shows; none if it needs none. */
  private static Object[] showing(JsonNode rule, JsonNode dialog) {
    JsonNode choice = rule.at("/condition/schema/oneOf/0/const");
    if (rule.path("effect").asText().equals("SHOW") && !choice.isMissingNode()) {
      return new Object[] {
        rule.at("/condition/scope").asText().replace(SCOPE, ""), choice.asText()
      };
    }
    // The Seasonal ARIMA Learner shows its orders by a rule of their rows.
    return dialog.at("/data/model").has("seasonalOrder")
        ? new Object[] {"selection", "FIXED"}
        : new Object[0];
  }

  @Test
  public void anOpeningDialogFillsAnEmptyColumnAndKeepsAChosenOne() throws Exception {
    Node node = workflow.add(Kind.AR, workflow.source(mixedColumns()));
    assertEquals("y", columnAfterOpening(node, ""));
    assertEquals("x", columnAfterOpening(node, "x"));
    node.applyDialog(DialogReplies.afterOpening(node.set("column", "").assertSays("picked")));
    assertEquals("", node.execute().message());
  }

  @Test
  public void offersOnlyFittingColumns() throws Exception {
    Node.Output data = workflow.source(mixedColumns());
    for (Kind kind : Kind.values()) {
      if (kind.takesModel() || kind == Kind.SIMULATOR) {
        continue;
      }
      JsonNode dialog =
          (kind == Kind.AMVAR
                  ? workflow.add(kind, data)
                  : workflow.add(kind, data).set(kind.columnKey(), "y"))
              .dialogData();
      assertEquals(
          List.of("x", "y", "id"),
          offered(dialog, kind == Kind.AMVAR ? "columns" : kind.columnKey()));
      if (kind == Kind.REGRESSION) {
        assertEquals(List.of("<none>", "label", "id"), offered(dialog, "groupColumn"));
        assertEquals(List.of("label", "id"), offered(dialog, "groupColumns"));
        assertEquals(List.of("x", "id"), offered(dialog, "features"));
        continue;
      }
      assertEquals(List.of("<automatic>", "<none>", "label", "id"), offered(dialog, "groupColumn"));
      assertEquals(List.of("<automatic>", "label", "id"), offered(dialog, "groupColumns"));
      assertEquals(
          kind == Kind.AMVAR
              ? List.of("<automatic>", "<none>", "x", "y", "id")
              : List.of("<automatic>", "<none>", "x", "id"),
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
        // ResampleTest tries the units, which need dates.
        for (JsonNode choice : settings.get(key).path(key.equals("unit") ? "" : "oneOf")) {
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

  private static String columnAfterOpening(Node node, String setting) throws Exception {
    return DialogReplies.afterOpening(node.set("column", setting)).at("/model/column").asText();
  }
}
