package org.lsar.core.backtest;

import java.util.Arrays;
import org.lsar.core.model.Forecast;

/**
 * Repeats the value that lies one lag earlier, or the last known one of that phase. Its intervals
 * are those of a random walk in steps of that lag.
 */
final class NaiveForecaster {
  private final int lag;

  /** For each phase, its last known value and the row of that value. */
  private final double[] last;

  private final long[] lastRow;
  private double latest = Double.NaN;
  private long rows;
  private long pairs;
  private double absolutes;
  private double squares;

  NaiveForecaster(int lag) {
    this.lag = lag;
    last = new double[lag];
    lastRow = new long[lag];
    Arrays.fill(last, Double.NaN);
  }

  /** Takes the next row, which is NaN if it is missing. */
  void accept(double value) {
    int phase = (int) (rows % lag);
    if (!Double.isNaN(value)) {
      if (!Double.isNaN(last[phase]) && lastRow[phase] == rows - lag) {
        double error = value - last[phase];
        pairs++;
        absolutes += Math.abs(error);
        squares += error * error;
      }
      last[phase] = value;
      lastRow[phase] = rows;
      latest = value;
    }
    rows++;
  }

  /** The mean absolute error of one step of the lag so far; NaN if there was none. */
  double meanError() {
    return absolutes / pairs;
  }

  /** The forecast after the rows so far. A phase that has had no value gets the latest one. */
  Forecast forecast(int horizon, double level) {
    double[] expected = new double[horizon];
    double[] errors = new double[horizon];
    for (int step = 0; step < horizon; step++) {
      int phase = (int) ((rows + step) % lag);
      boolean known = !Double.isNaN(last[phase]);
      long walked = known ? (rows + step - lastRow[phase]) / lag : 1;
      expected[step] = known ? last[phase] : latest;
      errors[step] = Math.sqrt(squares / Math.max(1, pairs) * walked);
    }
    return Forecast.of(expected, errors, false, level);
  }

  /** For each step, the bound of the {@link #forecast} below which a share of the values lies. */
  double[] quantiles(int horizon, double share) {
    if (share == 0.5) {
      return forecast(horizon, share).median();
    }
    Forecast central = forecast(horizon, Math.abs(2 * share - 1));
    return share < 0.5 ? central.lower() : central.upper();
  }
}
