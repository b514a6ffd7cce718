package org.knime.node.parameters.migration;

public interface DefaultProvider<T> extends NodeParametersMigration<T> {
  T getDefault();
}
