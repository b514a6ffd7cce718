package org.lsar.knime.nodes.port;

import org.lsar.core.store.ModelSet;
import org.lsar.core.store.ModelSpec;

/** The spec of a {@link RegressionModelPortObject}. */
public final class RegressionModelPortObjectSpec extends ModelPortObjectSpec {
  /** For KNIME, which then loads the content. */
  public RegressionModelPortObjectSpec() {
    super(null);
  }

  RegressionModelPortObjectSpec(ModelSpec spec) {
    super(spec);
  }

  @Override
  ModelPortObject with(ModelSet models) {
    return new RegressionModelPortObject(models);
  }

  /** Registered in plugin.xml. */
  public static final class Serializer
      extends AbstractSimplePortObjectSpecSerializer<RegressionModelPortObjectSpec> {}
}
