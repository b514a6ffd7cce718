package org.knime.core.node.port;

import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.ModelContentRO;
import org.knime.core.node.ModelContentWO;

public abstract class AbstractSimplePortObjectSpec implements PortObjectSpec {
  protected abstract void save(ModelContentWO content);

  protected abstract void load(ModelContentRO content) throws InvalidSettingsException;

  public abstract static class AbstractSimplePortObjectSpecSerializer<
      T extends AbstractSimplePortObjectSpec> {}
}
