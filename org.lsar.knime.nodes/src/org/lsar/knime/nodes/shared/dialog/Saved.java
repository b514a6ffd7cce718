package org.lsar.knime.nodes.shared.dialog;

import org.knime.node.parameters.migration.DefaultProvider;

/** What a setting is in a node that was saved before it existed, where a new node's differs. */
public final class Saved {
  private Saved() {}

  /** For a check box. */
  public static final class Off implements DefaultProvider<Boolean> {
    @Override
    public Boolean getDefault() {
      return false;
    }
  }

  /** For a list of columns. */
  public static final class NoColumns implements DefaultProvider<String[]> {
    @Override
    public String[] getDefault() {
      return new String[0];
    }
  }
}
