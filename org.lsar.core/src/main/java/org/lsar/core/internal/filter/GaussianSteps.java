package org.lsar.core.internal.filter;

import java.util.Arrays;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.lsar.core.Monitor;
import org.lsar.core.internal.runtime.Limits;
import org.lsar.core.internal.runtime.Normal;

/**
 * The methods of an outlook whose errors are Gaussian, perhaps on the log scale. The package of
 * that interface uses this one, so the subclasses declare it.
 */
public abstract class GaussianSteps {
  private final double[] mean;
  private final double[] standardErrors;
  private final boolean log;
  private final Function<RandomGenerator, double[]> errors;
  private final Monitor monitor;

  /**
   * Steps around point forecasts in the series' own unit.
   *
   * @param errors draws the errors of all steps together, after any log as the standard errors are
   */
  protected GaussianSteps(
      double[] mean,
      double[] standardErrors,
      boolean log,
      Function<RandomGenerator, double[]> errors,
      Monitor monitor) {
    this.mean = mean;
    this.standardErrors = standardErrors;
    this.log = log;
    this.errors = errors;
    this.monitor = monitor;
  }

  /** The level of the interval that ends at a quantile. */
  public static double central(double share) {
    return Math.min(Math.abs(2 * share - 1), Math.nextDown(1.0));
  }

  public double[] mean() {
    return mean.clone();
  }

  public double[] quantiles(double share) {
    double level = central(Limits.requireFraction("quantile", share));
    double z = Math.copySign(Normal.twoSided(level), share - 0.5);
    return shifted(Arrays.stream(standardErrors).map(error -> z * error).toArray());
  }

  public double[] path(RandomGenerator random) {
    monitor.checkCancelled();
    return shifted(errors.apply(random));
  }

  private double[] shifted(double[] by) {
    double[] values = new double[mean.length];
    Arrays.setAll(values, i -> log ? mean[i] * Math.exp(by[i]) : mean[i] + by[i]);
    return values;
  }
}
