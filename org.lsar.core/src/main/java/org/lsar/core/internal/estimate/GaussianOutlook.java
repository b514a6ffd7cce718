package org.lsar.core.internal.estimate;

import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.lsar.core.Monitor;
import org.lsar.core.internal.filter.GaussianSteps;
import org.lsar.core.model.Forecast;
import org.lsar.core.model.Outlook;

/** The outlook of a forecast that {@link Forecast#of} made, at any level. */
public final class GaussianOutlook extends GaussianSteps implements Outlook {
  public GaussianOutlook(
      Forecast forecast, boolean log, Function<RandomGenerator, double[]> errors, Monitor monitor) {
    super(forecast.mean(), forecast.standardErrors(), log, errors, monitor);
  }
}
