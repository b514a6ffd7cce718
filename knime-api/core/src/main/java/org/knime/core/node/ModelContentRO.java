package org.knime.core.node;

public interface ModelContentRO {
  String getString(String key) throws InvalidSettingsException;
}
