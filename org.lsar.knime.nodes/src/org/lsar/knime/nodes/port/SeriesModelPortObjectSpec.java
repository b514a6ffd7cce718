package org.lsar.knime.nodes.port;

import org.lsar.core.store.ModelSet;
import org.lsar.core.store.ModelSpec;

/** The spec of a {@link SeriesModelPortObject}. */
public final class SeriesModelPortObjectSpec extends ModelPortObjectSpec {
  /** For KNIME, which then loads the content. */
  public SeriesModelPortObjectSpec() {
    super(null);
  }

  SeriesModelPortObjectSpec(ModelSpec spec) {
    super(spec);
  }

  @Override
  ModelPortObject with(ModelSet models) {
    return new SeriesModelPortObject(models);
  }

  /** Registered in plugin.xml. */
  public static final class Serializer
      extends AbstractSimplePortObjectSpecSerializer<SeriesModelPortObjectSpec> {}
}
