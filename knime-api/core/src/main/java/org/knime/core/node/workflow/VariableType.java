package org.knime.core.node.workflow;

public abstract class VariableType<T> {
  public static final class DoubleType extends VariableType<Double> {
    public static final DoubleType INSTANCE = new DoubleType();
  }

  public static final class IntType extends VariableType<Integer> {
    public static final IntType INSTANCE = new IntType();
  }

  public static final class StringType extends VariableType<String> {
    public static final StringType INSTANCE = new StringType();
  }
}
