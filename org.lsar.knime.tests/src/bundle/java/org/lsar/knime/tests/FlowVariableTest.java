package org.lsar.knime.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.config.base.AbstractConfigEntry;
import org.knime.core.node.workflow.FlowVariable;
import org.knime.core.node.workflow.VariableType;

/** A flow variable with another value reaches the node for each of its settings. */
@RunWith(Parameterized.class)
public class FlowVariableTest extends OpenWorkflow {

  private final Kind kind;

  public FlowVariableTest(Object kind) {
    this.kind = (Kind) kind;
  }

  @Parameterized.Parameters(name = "{0}")
  public static Object[] kinds() {
    return Stream.of(Kind.values()).filter(Kind::hasSettings).toArray();
  }

  @Test
  public void controlsEverySetting() throws Exception {
    Node.Output data = workflow.source(Samples.twoSeries(100));
    Node node = kind.addTo(data);
    NodeSettings defaults = node.settings();
    JsonNode schema = node.dialogData().at("/schema/properties/model");
    List<FlowVariable> variables = new ArrayList<>();
    Settings.leaves(defaults.getNodeSettings("model"))
        .forEach((path, setting) -> variables.add(otherValue(path, setting, schema)));
    assertFalse(variables.isEmpty());
    workflow.define(variables.toArray(FlowVariable[]::new));
    workflow.deliver(data.node(), Samples.twoSeries(100));
    for (FlowVariable variable : variables) {
      String path = variable.getName();
      AbstractConfigEntry used = node.load(defaults).bind(path, path).settingsInUse().get(path);
      assertEquals(
          path + " " + node.message(),
          variable.getValueAsString(),
          used instanceof NodeSettings list
              ? "[" + list.getString("0") + "]"
              : used.toStringValue());
    }
  }

  private static FlowVariable otherValue(
      String path, AbstractConfigEntry setting, JsonNode schema) {
    JsonNode choices = schema.at(("/" + path).replace("/", "/properties/") + "/oneOf");
    String now = setting.toStringValue();
    return switch (setting.getType()) {
      case xint -> new FlowVariable(path, Integer.parseInt(now) + 1);
      case xlong -> new FlowVariable(path, VariableType.LongType.INSTANCE, Long.parseLong(now) + 1);
      case xdouble -> new FlowVariable(path, 0.99 * Double.parseDouble(now) + 0.001);
      case xboolean ->
          new FlowVariable(path, VariableType.BooleanType.INSTANCE, !Boolean.parseBoolean(now));
      case config ->
          new FlowVariable(path, VariableType.StringArrayType.INSTANCE, new String[] {"x"});
      default ->
          new FlowVariable(
              path,
              choices.findValuesAsText("const").stream()
                  .filter(choice -> !choice.equals(now))
                  .findFirst()
                  .orElse("1"));
    };
  }
}
