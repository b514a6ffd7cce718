package org.lsar.core.store;

/** The learner that made a model. */
public enum Method {
  AR("AR", ModelKind.SERIES),
  LSAR("LSAR", ModelKind.SERIES),
  ROLLAGE("Rollage", ModelKind.SERIES),
  AMAR("AMAR", ModelKind.SERIES),
  ARMA("ARMA", ModelKind.SERIES),
  AMVAR("AMVAR", ModelKind.VECTOR),
  REGRESSION("Regression", ModelKind.REGRESSION);

  private final String label;
  private final ModelKind kind;

  Method(String label, ModelKind kind) {
    this.label = label;
    this.kind = kind;
  }

  /** The name that users know. */
  public String label() {
    return label;
  }

  /** The kind of model that it makes. */
  public ModelKind kind() {
    return kind;
  }
}
