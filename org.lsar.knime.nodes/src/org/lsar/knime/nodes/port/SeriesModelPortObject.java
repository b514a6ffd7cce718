package org.lsar.knime.nodes.port;

import org.knime.core.node.port.PortType;
import org.knime.core.node.port.PortTypeRegistry;
import org.lsar.core.store.ModelSet;

/** The port object of the time series learners. */
public final class SeriesModelPortObject extends ModelPortObject {
  SeriesModelPortObject(ModelSet models) {
    super(models);
  }

  public static PortType type() {
    return PortTypeRegistry.getInstance().getPortType(SeriesModelPortObject.class);
  }

  /** Registered in plugin.xml. */
  public static final class Serializer extends ModelSerializer<SeriesModelPortObject> {
    public Serializer() {
      super(SeriesModelPortObject::new);
    }
  }
}
