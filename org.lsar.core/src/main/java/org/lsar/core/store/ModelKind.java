package org.lsar.core.store;

/** What a model predicts, which decides the jobs that can use it. */
public enum ModelKind {
  /** One series from its own past. */
  SERIES,
  /** Several series from their joint past. */
  VECTOR,
  /** A target from the features in its row. */
  REGRESSION
}
