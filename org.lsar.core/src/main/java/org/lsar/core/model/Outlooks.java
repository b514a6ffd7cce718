package org.lsar.core.model;

import java.util.List;
import org.lsar.core.Monitor;
import org.lsar.core.series.Covariates;

/** The outlooks of a model that has no way of its own to give them. */
final class Outlooks {
  private Outlooks() {}

  static List<Outlook> of(Forecaster model, int horizon, Covariates future, Monitor monitor) {
    throw new UnsupportedOperationException();
  }
}
