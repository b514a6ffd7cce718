package org.lsar.knime.nodes.port;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.ModelContentRO;
import org.knime.core.node.ModelContentWO;
import org.knime.core.node.port.AbstractSimplePortObjectSpec;
import org.lsar.core.BadInputException;
import org.lsar.core.store.ModelKind;
import org.lsar.core.store.ModelSet;
import org.lsar.core.store.ModelSpec;

/** What a model port tells the next nodes before it is executed: the method and its columns. */
public abstract class ModelPortObjectSpec extends AbstractSimplePortObjectSpec {
  private static final String KEY = "spec";

  private @Nullable ModelSpec spec;

  ModelPortObjectSpec(@Nullable ModelSpec spec) {
    this.spec = spec;
  }

  /** The spec of the port type that carries such models. */
  public static ModelPortObjectSpec of(ModelSpec spec) {
    return spec.kind() == ModelKind.REGRESSION
        ? new RegressionModelPortObjectSpec(spec)
        : new SeriesModelPortObjectSpec(spec);
  }

  public final ModelSpec modelSpec() {
    return Objects.requireNonNull(spec, "The spec has not been loaded");
  }

  abstract ModelPortObject with(ModelSet models);

  @Override
  protected final void save(ModelContentWO content) {
    content.addString(KEY, modelSpec().toJson());
  }

  @Override
  protected final void load(ModelContentRO content) throws InvalidSettingsException {
    try {
      spec = ModelSpec.fromJson(content.getString(KEY));
    } catch (BadInputException e) {
      throw new InvalidSettingsException(e.getMessage(), e);
    }
  }
}
