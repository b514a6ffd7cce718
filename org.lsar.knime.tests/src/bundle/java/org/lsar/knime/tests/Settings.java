package org.lsar.knime.tests;

import static org.junit.Assert.assertTrue;

import java.util.LinkedHashMap;
import java.util.Map;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.config.base.AbstractConfigEntry;

/** Edits a node's stored settings by paths such as {@code model/series/column}. */
final class Settings {
  private Settings() {}

  /** Fails if the setting does not exist, so that a renamed key cannot go unnoticed. */
  static void replace(NodeSettings root, String path, Object value)
      throws InvalidSettingsException {
    String[] keys = path.split("/", -1);
    NodeSettings parent = root;
    for (int i = 0; i < keys.length - 1; i++) {
      parent = parent.getNodeSettings(keys[i]);
    }
    String key = keys[keys.length - 1];
    assertTrue("No setting " + path + " among " + parent.keySet(), parent.containsKey(key));
    if (value instanceof Integer number) {
      parent.addInt(key, number);
    } else if (value instanceof Long number) {
      parent.addLong(key, number);
    } else if (value instanceof Double number) {
      parent.addDouble(key, number);
    } else if (value instanceof Boolean flag) {
      parent.addBoolean(key, flag);
    } else if (value instanceof String[] texts) {
      parent.addStringArray(key, texts);
    } else {
      parent.addString(key, (String) value);
    }
  }

  static void bind(NodeSettings root, String path, String variable)
      throws InvalidSettingsException {
    child(root, "variables").addString("version", "V_2019_09_13");
    NodeSettings entry = child(child(root, "variables"), "tree");
    for (String key : path.split("/", -1)) {
      entry = child(entry, key);
    }
    entry.addString("used_variable", variable);
    entry.addString("exposed_variable", null);
  }

  /** Every single value by its path. An array counts as one value. */
  static Map<String, AbstractConfigEntry> leaves(NodeSettings settings) {
    Map<String, AbstractConfigEntry> leaves = new LinkedHashMap<>();
    for (String key : settings.keySet()) {
      AbstractConfigEntry entry = settings.getEntry(key);
      if (entry instanceof NodeSettings group && !group.containsKey("array-size")) {
        leaves(group).forEach((path, leaf) -> leaves.put(key + "/" + path, leaf));
      } else {
        leaves.put(key, entry);
      }
    }
    return leaves;
  }

  private static NodeSettings child(NodeSettings parent, String key)
      throws InvalidSettingsException {
    if (!parent.containsKey(key)) {
      parent.addNodeSettings(key);
    }
    return parent.getNodeSettings(key);
  }
}
