package org.lsar.knime.tests;

import static org.junit.Assert.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.knime.core.webui.node.NodeWrapper;
import org.knime.core.webui.node.dialog.NodeDialogManager;

/**
 * Records the updates that an open dialog asks KNIME for, such as the columns to offer: those after
 * opening, and those after any one choice in a list, a switch or a checkbox.
 */
final class DialogReplies {
  private static final ObjectMapper JSON = new ObjectMapper();

  private final Node node;
  private final JsonNode dialog;
  private final Map<JsonNode, JsonNode> resultsByRequest = new LinkedHashMap<>();

  private DialogReplies(Node node) throws IOException {
    this.node = node;
    this.dialog = node.dialogData();
  }

  /** Each reply has the trigger, the values of the settings that it depends on, and the results. */
  static ArrayNode record(Node node) throws IOException {
    return new DialogReplies(node).openAndChoose();
  }

  /** The settings that a dialog shows once it has filled in what it found. */
  static JsonNode afterOpening(Node node) throws IOException {
    return new DialogReplies(node).open();
  }

  private JsonNode open() throws IOException {
    JsonNode opened = dialog.get("data").deepCopy();
    apply(dialog.path("initialUpdates"), opened);
    for (JsonNode update : dialog.path("globalUpdates")) {
      if (update.path("triggerInitially").asBoolean()) {
        apply(ask(update, opened), opened);
      }
    }
    return opened;
  }

  private ArrayNode openAndChoose() throws IOException {
    JsonNode opened = open();
    for (JsonNode update : dialog.path("globalUpdates")) {
      String scope = update.at("/trigger/scope").asText();
      for (JsonNode choice : choices(scope)) {
        change(scope, choice, opened.deepCopy());
      }
    }
    ArrayNode replies = JSON.createArrayNode();
    resultsByRequest.forEach(
        (request, results) -> replies.add(request.<ObjectNode>deepCopy().set("results", results)));
    return replies;
  }

  private List<JsonNode> choices(String scope) {
    JsonNode schema = dialog.get("schema").at(scope.replace("#", ""));
    if (schema.path("type").asText().equals("boolean")) {
      return List.of(BooleanNode.TRUE, BooleanNode.FALSE);
    }
    List<JsonNode> choices = new ArrayList<>(schema.path("oneOf").findValues("const"));
    if (schema.path("type").asText().equals("string")) {
      List<JsonNode> results = new ArrayList<>();
      dialog.path("initialUpdates").forEach(results::add);
      resultsByRequest.values().forEach(reply -> reply.forEach(results::add));
      for (JsonNode result : results) {
        if (result.path("scope").asText().equals(scope)
            && result.path("providedOptionName").asText().equals("possibleValues")) {
          result.at("/values/0/value").forEach(choice -> choices.add(choice.get("id")));
        }
      }
    }
    return choices;
  }

  private void apply(JsonNode results, JsonNode data) throws IOException {
    for (JsonNode result : results) {
      String scope = result.path("scope").asText();
      JsonNode value = result.at("/values/0/value");
      if (!result.has("providedOptionName") && !data.at(pointer(scope)).equals(value)) {
        change(scope, value, data);
      }
    }
  }

  /** Sets a value, and follows the updates that watch it. */
  private void change(String scope, JsonNode value, JsonNode data) throws IOException {
    String pointer = pointer(scope);
    int last = pointer.lastIndexOf('/');
    ((ObjectNode) data.at(pointer.substring(0, last)))
        .set(pointer.substring(last + 1), value.deepCopy());
    for (JsonNode update : dialog.path("globalUpdates")) {
      if (update.at("/trigger/scope").asText().equals(scope)) {
        apply(ask(update, data), data);
      }
    }
  }

  private JsonNode ask(JsonNode update, JsonNode data) throws IOException {
    ObjectNode request = JSON.createObjectNode().set("trigger", update.get("trigger"));
    ObjectNode given = request.putObject("given");
    ObjectNode dependencies = JSON.createObjectNode();
    for (JsonNode dependency : update.path("dependencies")) {
      String scope = dependency.asText();
      JsonNode value = data.at(pointer(scope));
      given.set(scope, value.isMissingNode() ? null : value.deepCopy());
      ObjectNode pair = dependencies.putArray(scope).addObject();
      pair.putArray("indices");
      pair.set("value", given.get(scope));
    }
    ObjectNode call =
        JSON.createObjectNode()
            .put("jsonrpc", "2.0")
            .put("id", 1)
            .put("method", "settings.update2");
    call.putArray("params").addNull().add(update.get("trigger")).add(dependencies);
    String text =
        NodeDialogManager.getInstance()
            .getDataServiceManager()
            .callRpcDataService(NodeWrapper.of(node.container()), call.toString());
    JsonNode reply = JSON.readTree(text).path("result");
    assertEquals(text, "SUCCESS", reply.path("state").asText());
    resultsByRequest.put(request, reply.get("result"));
    return reply.get("result");
  }

  /** From {@code #/properties/model/properties/level} to {@code /model/level}. */
  private static String pointer(String scope) {
    return scope.substring(1).replace("/properties/", "/");
  }
}
