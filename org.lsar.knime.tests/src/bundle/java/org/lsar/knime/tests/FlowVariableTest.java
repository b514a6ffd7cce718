package org.lsar.knime.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.config.base.AbstractConfigEntry;
import org.knime.core.node.workflow.FlowVariable;
import org.knime.core.node.workflow.VariableType;

/** A flow variable with another value reaches the node for each of its single-valued settings. */
@RunWith(Parameterized.class)
public class FlowVariableTest {
  private static final String VARIABLE = "chosen";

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
    try (Workflow workflow = Workflow.create()) {
      Node node = kind.addTo(workflow.source(Samples.twoSeries(100)));
      NodeSettings defaults = node.settings();
      JsonNode schema = node.dialogData().at("/schema/properties/model");
      Map<String, AbstractConfigEntry> settings =
          Settings.leaves(defaults.getNodeSettings("model"));
      settings.values().removeIf(setting -> setting instanceof NodeSettings);
      assertFalse(settings.isEmpty());
      for (String path : settings.keySet()) {
        JsonNode choices = schema.at(("/" + path).replace("/", "/properties/") + "/oneOf");
        FlowVariable variable = otherValue(settings.get(path), choices);
        node.load(defaults);
        workflow.define(variable);
        node.bind(path, VARIABLE);
        assertEquals(
            path, variable.getValueAsString(), node.settingsInUse().get(path).toStringValue());
      }
    }
  }

  private static FlowVariable otherValue(AbstractConfigEntry setting, JsonNode choices) {
    String now = setting.toStringValue();
    return switch (setting.getType()) {
      case xint -> new FlowVariable(VARIABLE, Integer.parseInt(now) + 1);
      case xlong ->
          new FlowVariable(VARIABLE, VariableType.LongType.INSTANCE, Long.parseLong(now) + 1);
      case xdouble -> new FlowVariable(VARIABLE, 0.99 * Double.parseDouble(now) + 0.001);
      case xboolean ->
          new FlowVariable(VARIABLE, VariableType.BooleanType.INSTANCE, !Boolean.parseBoolean(now));
      default ->
          new FlowVariable(
              VARIABLE,
              choices.findValuesAsText("const").stream()
                  .filter(choice -> !choice.equals(now))
                  .findFirst()
                  .orElse("1"));
    };
  }
}
