package org.lsar.core.auto.member;

import java.io.IOException;
import java.util.Arrays;
import org.apache.commons.math3.util.FastMath;
import org.lsar.core.Monitor;
import org.lsar.core.internal.filter.StoredNumbers;
import org.lsar.core.internal.json.JsonFields;
import org.lsar.core.internal.json.JsonOut;
import org.lsar.core.internal.linalg.Kernels;
import org.lsar.core.internal.linalg.Levinson;
import org.lsar.core.internal.pattern.Statistics;

/**
 * An autoregression around a trend. Its coefficients add up to 1, so it follows the level of the
 * series and never returns to an old mean.
 */
final class Autoregression implements Member {
  static final String TYPE = "ar";
  static final int MAX_LAG = 4096;

  /** The share of a steady change that may carry over; at 1 a forecast would rise for ever. */
  private static final double MAX_PERSISTENCE = 0.97;

  private final String name;

  /** From lag 1. */
  private final double[] coefficients;

  private final LagWeights weights;
  private final Trend trend;

  /** What the trend adds to a prediction: its slope times the mean lag. */
  private final double drift;

  /** The response to one error, as far as it was asked for: a backtest asks at every origin. */
  private volatile double[] response = {};

  private Autoregression(String name, double[] coefficients, Trend trend) {
    this.name = name;
    this.coefficients = coefficients;
    weights = new LagWeights(coefficients);
    this.trend = trend;
    double meanLag = 0;
    for (int i = 0; i < coefficients.length; i++) {
      meanLag += (i + 1) * coefficients[i];
    }
    drift = trend.slope() * meanLag;
  }

  /** From an autoregression of the changes, which is damped as far as it must be not to explode. */
  static Autoregression ofChanges(String name, double[] changes, Trend trend) {
    double[] stable = changes.clone();
    for (double damping = 0.01;
        Kernels.sum(stable) > MAX_PERSISTENCE || !Levinson.isStationary(stable);
        damping *= 2) {
      for (int i = 0; i < stable.length; i++) {
        stable[i] = changes[i] * FastMath.exp(-damping * (i + 1) / stable.length);
      }
    }
    double[] levels = Arrays.copyOf(stable, stable.length + 1);
    levels[0] += 1;
    for (int i = 0; i < stable.length; i++) {
      levels[i + 1] -= stable[i];
    }
    return new Autoregression(name, levels, trend);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public int memory() {
    return coefficients.length;
  }

  @Override
  public Run start(double level) {
    return new Run() {
      private final LagWeights.Past past = weights.new Past(lag -> level - trend.slope() * lag);
      private int missing;

      @Override
      public void accept(double value) {
        missing = Double.isNaN(value) ? missing + 1 : 0;
        past.add(missing > 0 ? prediction() : value);
      }

      @Override
      public double prediction() {
        return past.weighed() + drift;
      }

      @Override
      public double[] forecasts(int horizon, Monitor monitor) {
        return past.extend(horizon, step -> trend.share(step) * drift, monitor);
      }

      /** The part of the trend that has faded is left to the other members' disagreement. */
      @Override
      public double[] growth(int horizon, Monitor monitor) {
        double[] known = response;
        if (known.length < missing + horizon) {
          known =
              weights.new Past(lag -> 0)
                  .extend(missing + horizon, step -> step == 0 ? 1 : 0, monitor);
          response = known.length <= MAX_LAG ? known : response;
        }
        double[] sums = Arrays.stream(known, 0, missing + horizon).map(psi -> psi * psi).toArray();
        for (int step = 1; step < sums.length; step++) {
          sums[step] += sums[step - 1];
        }
        return Statistics.last(sums, horizon);
      }
    };
  }

  @Override
  public void write(JsonOut out) throws IOException {
    out.put("type", TYPE);
    out.put("name", name);
    out.put("ar", coefficients);
    out.put("slope", trend.slope());
    out.put("span", trend.span());
  }

  static Autoregression read(JsonFields in) {
    double[] coefficients = StoredNumbers.numbers(in, "ar");
    StoredNumbers.require(
        coefficients.length <= MAX_LAG + 1 && Math.abs(Kernels.sum(coefficients) - 1) < 1e-6, "ar");
    return new Autoregression(
        in.text("name"),
        coefficients,
        new Trend(
            StoredNumbers.number(in, "slope"),
            (int) StoredNumbers.within(in, "span", 1, Integer.MAX_VALUE)));
  }
}
