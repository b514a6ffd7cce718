package org.lsar.core.backtest;

import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import org.lsar.core.model.Forecast;

/**
 * One trial of a backtest: the forecasts that the rows up to a point gave for the rows after it.
 *
 * @param rows the rows that were known; the forecasts start at the row with this index
 * @param values what then happened at each step; NaN if missing
 * @param forecasts a forecast for each contestant
 * @param scale the denominator of the MASE
 */
record Origin(long rows, double[] values, Map<Contestant, Entry> forecasts, double scale) {
  /** A contestant's forecast, and its {@link QuantileLoss} at each step. */
  record Entry(Forecast forecast, double[] losses) {}

  /** The error of a contestant at each step. */
  Errors[] errors(Contestant contestant) {
    Entry entry = Objects.requireNonNull(forecasts.get(contestant));
    Forecast forecast = entry.forecast();
    double[] mean = forecast.mean();
    double[] median = forecast.median();
    double[] lower = forecast.lower();
    double[] upper = forecast.upper();
    Errors[] errors = new Errors[values.length];
    Arrays.setAll(
        errors,
        h ->
            Errors.of(
                values[h],
                mean[h],
                median[h],
                lower[h] <= values[h] && values[h] <= upper[h],
                scale,
                entry.losses()[h]));
    return errors;
  }
}
