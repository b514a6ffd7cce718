package org.knime.core.node;

public final class Node {
  public native String getOutportName(int index);
}
