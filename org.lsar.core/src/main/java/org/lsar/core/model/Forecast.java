package org.lsar.core.model;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.lsar.core.BadInputException;
import org.lsar.core.Monitor;
import org.lsar.core.internal.filter.Recursion;
import org.lsar.core.internal.runtime.Limits;
import org.lsar.core.internal.runtime.Normal;
import org.lsar.core.internal.runtime.Text;

/** Forecasts for the steps 1..h with their prediction intervals. Immutable. */
public final class Forecast {
  private static final int STEPS_PER_CHECK = 1024;

  private final double level;
  private final double[] mean;
  private final double[] median;
  private final double[] standardErrors;
  private final double[] lower;
  private final double[] upper;

  private Forecast(
      double[] mean,
      double[] median,
      double[] lower,
      double[] upper,
      double[] standardErrors,
      double level) {
    this.level = Limits.requireFraction("confidence level", level);
    this.mean = mean;
    this.median = median;
    this.lower = lower;
    this.upper = upper;
    this.standardErrors = standardErrors;
    for (int step = 0; step < mean.length; step++) {
      if (!Double.isFinite(lower[step]) || !Double.isFinite(upper[step])) {
        throw new BadInputException(
            Text.format(
                "The forecast grows beyond the range of numbers at step %d. Use a shorter horizon,"
                    + " or fit the model on differences or logs.",
                step + 1));
      }
    }
  }

  /**
   * Gaussian intervals around expected values.
   *
   * @param log whether both arrays are on the log scale, which the forecast undoes
   */
  public static Forecast of(double[] expected, double[] standardErrors, boolean log, double level) {
    if (expected.length != standardErrors.length) {
      throw new IllegalArgumentException("Each step needs one standard error.");
    }
    double z = Normal.twoSided(Limits.requireFraction("confidence level", level));
    DoubleUnaryOperator undoLog = log ? Math::exp : value -> value;
    double[][] columns = new double[3][expected.length];
    for (int step = 0; step < expected.length; step++) {
      columns[0][step] = undoLog.applyAsDouble(expected[step]);
      columns[1][step] = undoLog.applyAsDouble(expected[step] - z * standardErrors[step]);
      columns[2][step] = undoLog.applyAsDouble(expected[step] + z * standardErrors[step]);
    }
    return new Forecast(
        columns[0], columns[0], columns[1], columns[2], standardErrors.clone(), level);
  }

  /** Intervals of any shape, on the original scale. They have no standard errors. */
  public static Forecast between(double[] lower, double[] mean, double[] upper, double level) {
    if (lower.length != mean.length || upper.length != mean.length) {
      throw new IllegalArgumentException("Each step needs two bounds.");
    }
    double[] none = new double[mean.length];
    Arrays.fill(none, Double.NaN);
    double[] centre = mean.clone();
    return new Forecast(centre, centre, lower.clone(), upper.clone(), none, level);
  }

  static Forecast of(Model model, int horizon, double level, Monitor monitor) {
    Limits.requireRange("horizon", horizon, 1, Limits.MAX_HORIZON);
    Limits.requireMemory("A horizon of " + horizon, 8.0 * Double.BYTES * horizon, "Lower it");
    double[] expected = new double[horizon];
    double[] standardErrors = new double[horizon];
    Recursion path = model.continuing();
    Recursion response = model.atRest(model.ma());
    double sumOfSquares = 0;
    // An error in the intercept is a shock at every step, which bypasses the MA part.
    double interceptError = model.interceptError();
    Recursion drifting = interceptError == 0 ? null : model.atRest(new double[0]);
    for (int step = 0; step < horizon; step++) {
      if (step % STEPS_PER_CHECK == 0) {
        monitor.checkCancelled();
        monitor.progress((double) step / horizon);
      }
      double psi = step == 0 ? 1 : response.expected();
      response.accept(flushed(psi));
      sumOfSquares += psi * psi;
      double offset = 0;
      if (drifting != null) {
        offset = drifting.expected() + interceptError;
        drifting.accept(offset);
      }
      standardErrors[step] = Math.sqrt(model.sigma2()) * Math.sqrt(sumOfSquares + offset * offset);
      expected[step] = path.expected();
      path.accept(flushed(expected[step]));
    }
    return of(expected, standardErrors, model.preparation().log(), level);
  }

  /** Paths decay into subnormal numbers, on which processors are very slow. */
  private static double flushed(double value) {
    return Math.abs(value) < 1e-250 ? 0 : value;
  }

  /** This forecast with a {@link #median} that differs from its mean, on the original scale. */
  public Forecast withMedian(double[] median) {
    if (median.length != mean.length) {
      throw new IllegalArgumentException("Each step needs one median.");
    }
    return new Forecast(mean, median.clone(), lower, upper, standardErrors, level);
  }

  /** The number of steps. */
  public int horizon() {
    return mean.length;
  }

  /** The coverage of the intervals. */
  public double level() {
    return level;
  }

  /** The point forecasts. For a model of the log they are medians, not means. */
  public double[] mean() {
    return mean.clone();
  }

  /**
   * The values that are as likely to be exceeded as not; the {@link #mean} unless they were set.
   */
  public double[] median() {
    return median.clone();
  }

  /** The standard errors of the forecasts; for a model of the log, on the log scale. */
  public double[] standardErrors() {
    return standardErrors.clone();
  }

  /** The lower ends of the intervals. */
  public double[] lower() {
    return lower.clone();
  }

  /** The upper ends of the intervals. */
  public double[] upper() {
    return upper.clone();
  }
}
