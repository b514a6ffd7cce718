package org.lsar.knime.nodes.port;

import org.knime.core.node.port.PortType;
import org.knime.core.node.port.PortTypeRegistry;
import org.lsar.core.store.ModelSet;

/** The port object of the Leveraged Regression Learner. */
public final class RegressionModelPortObject extends ModelPortObject {
  RegressionModelPortObject(ModelSet models) {
    super(models);
  }

  public static PortType type() {
    return PortTypeRegistry.getInstance().getPortType(RegressionModelPortObject.class);
  }

  /** Registered in plugin.xml. */
  public static final class Serializer extends ModelSerializer<RegressionModelPortObject> {
    public Serializer() {
      super(RegressionModelPortObject::new);
    }
  }
}
