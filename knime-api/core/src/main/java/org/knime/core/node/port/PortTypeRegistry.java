package org.knime.core.node.port;

public final class PortTypeRegistry {
  public static native PortTypeRegistry getInstance();

  public native PortType getPortType(Class<? extends PortObject> objectClass);
}
