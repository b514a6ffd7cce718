package org.lsar.core.testing;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import org.lsar.core.Monitor;
import org.lsar.core.internal.json.JsonOut;
import org.lsar.core.internal.json.Storable;
import org.lsar.core.internal.prepare.Regressors;
import org.lsar.core.internal.prepare.Scan;
import org.lsar.core.model.Estimate;
import org.lsar.core.model.Fitted;
import org.lsar.core.model.Forecast;
import org.lsar.core.model.Forecaster;
import org.lsar.core.model.RowPredictor;
import org.lsar.core.series.Covariates;
import org.lsar.core.series.Preparation;
import org.lsar.core.series.Series;
import org.lsar.core.series.Values;

/**
 * A stand-in for a model with a skewed forecast and a regressor "promo" whose blank cells mean 0.
 * Its median is 10 + 5 × promo, and its mean lies 2 higher.
 */
public record FlagForecaster(int version) implements Forecaster, Storable, Fitted {
  @Override
  public List<Forecast> forecast(int horizon, double level, Covariates future, Monitor monitor) {
    double[] promo = Regressors.future(List.of("promo"), future, horizon).get(0);
    DoubleFunction<double[]> from =
        base -> Arrays.stream(promo).map(flag -> base + 5 * flag).toArray();
    return List.of(
        Forecast.between(from.apply(0), from.apply(12), from.apply(30), level)
            .withMedian(from.apply(10)));
  }

  @Override
  public List<String> warnings(int horizon, Covariates future) {
    return List.of(
        "Promo sums to " + Arrays.stream(future.regressors().get(0).copy(0, horizon)).sum() + ".");
  }

  @Override
  public boolean readsBlankAsZero(String regressor) {
    return regressor.equals("promo");
  }

  @Override
  public Continued continued(List<Series> history, long steps, Monitor monitor) {
    Values values = history.get(0).values();
    return new Continued(
        this, values.size() - 1 - Scan.previous(values, values.size(), Scan::isPresent), List.of());
  }

  @Override
  public List<Preparation> preparations() {
    return List.of(Preparation.DEFAULT);
  }

  @Override
  public int memory() {
    return 0;
  }

  @Override
  public long rowsToForget(double share, long limit) {
    return 0;
  }

  @Override
  public RowPredictor rowPredictor(boolean continuing) {
    throw new UnsupportedOperationException();
  }

  @Override
  public void write(JsonOut out) {}

  @Override
  public String describe() {
    return "flag";
  }

  @Override
  public Forecaster forecaster() {
    return this;
  }

  @Override
  public Estimate.Counts counts() {
    return new Estimate.Counts(1, 1, 0, 0);
  }

  @Override
  public List<String> warnings() {
    return List.of();
  }
}
