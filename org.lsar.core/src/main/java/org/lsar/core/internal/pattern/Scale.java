package org.lsar.core.internal.pattern;

import java.io.IOException;
import java.util.Arrays;
import org.lsar.core.internal.filter.StoredNumbers;
import org.lsar.core.internal.json.JsonFields;
import org.lsar.core.internal.json.JsonOut;

/**
 * A power transform under which a series varies evenly. Each maps all numbers one to one, and keeps
 * NaN: the root has the sign of the value, and below one unit the log goes on as its tangent.
 *
 * @param power 1 for the values themselves, ½ for their square roots and 0 for their logs
 * @param unit what the values are divided by first
 */
public record Scale(double power, double unit) {
  public static final double VALUES = 1;
  public static final double ROOTS = 0.5;
  public static final double LOGS = 0;

  private static final int COMPARED_ROWS = 20_000;

  /** The values themselves, in a unit in which no product of them overflows. */
  public static Scale plain(double[] values) {
    double size = Statistics.meanAbsolute(values);
    return new Scale(
        VALUES, size > Double.MIN_NORMAL ? Math.scalb(1.0, Math.getExponent(size)) : 1);
  }

  /**
   * The scale with the highest Laplace likelihood of the changes, less those a season earlier.
   * Where the rows hardly tell, a tuned prior prefers logs with a season of up to 24 rows, and else
   * roots.
   */
  public static Scale likeliest(double[] values, int season) {
    Scale plain = plain(values);
    double least = Arrays.stream(values).filter(value -> !Double.isNaN(value)).min().orElse(-1);
    if (least < 0 || Arrays.stream(values).noneMatch(value -> value > least)) {
      return plain;
    }
    // A zero has no log, so the scales are compared on the other values.
    double[] compared = Statistics.last(values, COMPARED_ROWS);
    Arrays.setAll(compared, row -> compared[row] > 0 ? compared[row] : Double.NaN);
    double meanLog = Statistics.mean(Arrays.stream(compared).map(Math::log).toArray());
    double margin = 1.0 / Statistics.present(compared);
    Scale best = plain.withPower(ROOTS);
    double lowest = Double.POSITIVE_INFINITY;
    for (Scale scale : new Scale[] {new Scale(LOGS, least / 2), best, plain}) {
      if (scale.unit > 0) {
        double[] errors = errors(scale.apply(compared), 2 * season <= values.length ? season : 1);
        double logSlope =
            Math.log(scale.power == LOGS ? 1 : scale.power)
                + (scale.power - 1) * meanLog
                - scale.power * Math.log(scale.unit);
        double misfit =
            Math.log(Statistics.meanAbsolute(errors) + 1e-14)
                - logSlope
                + 2 * scale.power * margin
                + (scale.power == LOGS ? (season > 1 && season <= 24 ? -0.012 : 0.03) : 0);
        if (misfit < lowest) {
          lowest = misfit;
          best = scale;
        }
      }
    }
    return best;
  }

  /** The changes, less those a season earlier. If gaps leave none, the gaps are closed. */
  private static double[] errors(double[] scaled, int season) {
    double[] errors = Statistics.changes(Statistics.changes(scaled, 1), season);

    return Statistics.present(errors) > 0
        ? errors
        : Statistics.changes(Statistics.changes(Statistics.withoutGaps(scaled), 1), 1);
  }

  /** Another transform in the same unit. */
  public Scale withPower(double other) {
    return new Scale(other, unit);
  }

  public double apply(double value) {
    double units = value / unit;
    if (power == LOGS) {
      return units > 1 ? Math.log(units) : units - 1;
    }
    return power == ROOTS ? Math.copySign(Math.sqrt(Math.abs(units)), units) : units;
  }

  public double[] apply(double[] values) {
    double[] scaled = new double[values.length];
    for (int row = 0; row < values.length; row++) {
      scaled[row] = apply(values[row]);
    }
    return scaled;
  }

  public double undo(double scaled) {
    if (power == LOGS) {
      return unit * (scaled > 0 ? Math.exp(scaled) : scaled + 1);
    }
    return unit * (power == ROOTS ? scaled * Math.abs(scaled) : scaled);
  }

  /** What one more on this scale adds to the value, at a point of the scale. */
  public double slope(double scaled) {
    if (power == LOGS) {
      return unit * Math.exp(Math.max(0, scaled));
    }
    return power == ROOTS ? 2 * unit * Math.abs(scaled) : unit;
  }

  public void write(JsonOut out) throws IOException {
    out.put("power", power);
    out.put("unit", unit);
  }

  public static Scale read(JsonFields in) {
    double power = in.number("power");
    StoredNumbers.require(power == VALUES || power == ROOTS || power == LOGS, "power");
    return new Scale(power, StoredNumbers.within(in, "unit", Double.MIN_VALUE, Double.MAX_VALUE));
  }
}
