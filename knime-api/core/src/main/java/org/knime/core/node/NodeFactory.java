package org.knime.core.node;

public abstract class NodeFactory {
  public enum NodeType {
    Learner,
    Manipulator,
    Predictor,
    Source,
    Visualizer
  }
}
