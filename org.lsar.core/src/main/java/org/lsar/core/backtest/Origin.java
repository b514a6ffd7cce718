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
record Origin(long rows, double[] values, Map<Contestant, Forecast> forecasts, double scale) {
  /** The error of a contestant at each step. */
  Errors[] errors(Contestant contestant) {
    Forecast forecast = Objects.requireNonNull(forecasts.get(contestant));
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
                scale));
    return errors;
  }
}
