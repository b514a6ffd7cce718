package org.lsar.knime.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertNotNull;
import static org.junit.Assert.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.Assume;
import org.junit.Before;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;
import org.knime.core.node.NodeFactory;
import org.knime.core.node.NodeSettings;
import org.knime.core.webui.node.NodeWrapper;
import org.knime.core.webui.node.view.NodeViewManager;

/** What a user meets who drops a node on a table and picks a column. */
@RunWith(Parameterized.class)
public class EveryNodeTest extends OpenWorkflow {
  private final Kind kind;
  private Node node;

  public EveryNodeTest(Object kind) {
    this.kind = (Kind) kind;
  }

  @Parameterized.Parameters(name = "{0}")
  public static Object[] kinds() {
    return Kind.values();
  }

  @Before
  public void addNode() throws Exception {
    Rows rows = kind == Kind.ANOMALY ? Samples.withSpike(3000) : Samples.twoSeries(3000);
    node = kind.addTo(workflow.source(rows));
  }

  @Test
  public void isDescribed() {
    NodeFactory<?> factory = node.container().getNode().getFactory();
    assertTrue(factory.getIcon().toString(), !factory.getIcon().getPath().endsWith("default.png"));
    assertTrue(factory.getKeywords().length > 0);
    assertTrue(factory.getXMLDescription().getElementsByTagName("p").getLength() > 0);
  }

  @Test
  public void deliversWhatItPromisedAtConfigureTime() throws Exception {
    assertTrue(node.message(), node.container().getNodeContainerState().isConfigured());
    node.specs().forEach(spec -> assertNotNull(spec));
    node.execute();
    if (kind == Kind.PREDICTOR) {
      node.assertSays("2 rows have too little history");
    } else {
      assertEquals("", node.message());
    }
    node.tables().forEach(table -> assertFalse(table.rows().isEmpty()));
  }

  @Test
  public void survivesSavingAndRepeatsItself() throws Exception {
    List<Table> tables = node.execute().tables();
    JsonNode view = node.viewData();
    workflow.reload();
    assertTrue(node.isExecuted());
    assertEquals(tables, node.tables());
    assertEquals(view, node.viewData());
    node.reset();
    assertEquals(tables, node.execute().tables());
  }

  /** A pasted node shares its factory with the original. */
  @Test
  public void aCopyShowsItsOwnResult() throws Exception {

    JsonNode original = node.execute().viewData();
    workflow.reload();
    Node copy = workflow.copy(node);
    if (kind == Kind.SIMULATOR) {
      copy.set("rows", 77);
    } else {
      copy.connect(kind.takesModel() ? 1 : 0, workflow.source(Samples.twoSeries(700)));
    }
    assertNotEquals(original, copy.execute().viewData());
    assertEquals(original, node.viewData());
  }

  @Test
  public void hasAViewWithAPageAndData() throws Exception {

    assertTrue(node.execute().viewData().toString().length() > 200);
    try (InputStream page =
        NodeViewManager.getInstance()
            .getPageResourceManager()
            .getPage(NodeWrapper.of(node.container()))
            .getInputStream()) {
      assertTrue(new String(page.readAllBytes(), StandardCharsets.UTF_8).contains("<script"));
    }
  }

  @Test
  public void dialogExplainsEverySetting() throws Exception {
    Assume.assumeTrue(kind.hasSettings());
    JsonNode dialog = node.dialogData();
    assertExplained(
        dialog.at("/schema/properties/model"), "model", dialog.get("ui_schema").toString());
  }

  /** A field of the layout has its help, and anything else is a group of such fields. */
  private static void assertExplained(JsonNode setting, String path, String layout) {
    if (layout.contains("#/properties/" + path + "\"")) {
      assertFalse(path, setting.path("title").asText().isBlank());
      assertFalse(path, setting.path("description").asText().isBlank());
      return;
    }
    assertFalse(path, setting.path("properties").isEmpty());
    setting
        .get("properties")
        .fields()
        .forEachRemaining(
            part ->
                assertExplained(part.getValue(), path + "/properties/" + part.getKey(), layout));
  }

  @Test
  public void dialogOpensWithoutInput() throws Exception {
    Assume.assumeTrue(kind.hasSettings());
    assertFalse(workflow.add(kind).dialogData().at("/data/model").isEmpty());
  }

  @Test
  public void applyingTheUntouchedDialogChangesNoResult() throws Exception {
    Assume.assumeTrue(kind.hasSettings());
    List<Table> tables = node.execute().tables();
    node.reset();
    node.applyDialog(node.dialogData().get("data"));
    assertEquals(tables, node.execute().tables());
  }

  @Test
  public void absentSettingsTakeTheirDefaults() throws Exception {
    if (kind == Kind.FORECASTER) {
      // A node that was saved without this setting keeps its 24 steps.
      node.set("suitedHorizon", false);
    }
    List<Table> tables = node.execute().tables();
    NodeSettings all = node.settings();
    all.addNodeSettings("model");
    node.load(all);
    if (kind == Kind.RESAMPLE) {
      node.applyDialog(withTime(node.dialogData().get("data")));
    }
    assertEquals(tables, node.execute().tables());
  }

  private static JsonNode withTime(JsonNode dialog) {
    ((ObjectNode) dialog.get("model"))
        .put("timeColumn", "x")
        .put("unit", "NUMBERS")
        .put("aggregate", "MEAN");
    return dialog;
  }
}
