package org.lsar.core.model;

import java.util.List;

/** The result of a learner. Each method adds the evidence for its choice of order. */
public interface Fit {
  /** The model with its standard errors and counts. */
  Estimate estimate();

  /** The fitted model, ready to forecast after the last value of the series. */
  default Model model() {
    return estimate().model();
  }

  /** What the user should know before trusting the model. */
  default List<String> warnings() {
    return estimate().warnings();
  }
}
