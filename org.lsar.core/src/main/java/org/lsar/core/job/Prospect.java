package org.lsar.core.job;

import java.util.List;
import java.util.function.Supplier;
import org.lsar.core.Monitor;
import org.lsar.core.model.Forecast;
import org.lsar.core.model.Forecaster;
import org.lsar.core.model.Outlook;
import org.lsar.core.series.Covariates;

/** A model that stands at the end of a group's history, and what is known of the steps ahead. */
record Prospect(
    Forecaster model,
    long trailingMissing,
    Supplier<Past> past,
    int horizon,
    Covariates future,
    Adjustment adjustment) {
  /** Those of all steps, the skipped ones included. */
  List<Forecast> forecasts(double level, Monitor monitor) {
    return model.forecast(horizon, level, future, monitor).stream().map(adjustment::moved).toList();
  }

  /** Those of the steps that are shown. */
  List<Outlook> outlooks(Monitor monitor) {
    return model.outlooks(horizon, future, monitor).stream().map(adjustment::shown).toList();
  }
}
