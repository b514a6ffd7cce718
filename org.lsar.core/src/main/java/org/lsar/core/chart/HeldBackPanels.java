package org.lsar.core.chart;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.lsar.core.Monitor;
import org.lsar.core.auto.HeldBack;
import org.lsar.core.chart.Layer.Tone;
import org.lsar.core.model.Forecast;
import org.lsar.core.series.Values;

/** The panel of Auto Forecast's test. */
public final class HeldBackPanels {
  private HeldBackPanels() {}

  /** The last rows, with the forecast that had not seen them and the seasonal naive one. */
  public static Panel of(String column, Rows rows, HeldBack check, Monitor monitor) {
    String note =
        "The same method, fitted without the last rows and asked to forecast them. It is worth"
            + " having if it stays closer to them than the naive forecast, which repeats the past.";
    return Panel.of(
        detail -> {
          double[] before = check.before();
          double[] values =
              DoubleStream.concat(Arrays.stream(before), Arrays.stream(check.actual())).toArray();
          Rows all = rows.from(check.firstRow() - before.length);
          Rows held = rows.from(check.firstRow());
          Forecast forecast = check.forecast();
          Trace actual = Trace.of(Values.of(values), detail, monitor);
          Trace median = Trace.of(Values.of(forecast.median()), detail, monitor);
          long[] steps = median.rows();
          return new Plot("Test on the last rows", note, all.axis(), Axis.number(column))
              .thinned(actual.isThinned())
              .add(
                  Layer.band(
                      "95% interval",
                      Tone.MODEL,
                      held.positions(steps),
                      at(forecast.lower(), steps),
                      at(forecast.upper(), steps)))
              .add(
                  Trace.of(Values.of(check.seasonalNaive()), detail, monitor)
                      .line(check.lag() == 1 ? "Naive" : "Seasonal naive", Tone.MUTED, held))
              .add(actual.line("Actual", Tone.DATA, all))
              .add(median.line("Median forecast", Tone.MODEL, held));
        });
  }

  private static double[] at(double[] values, long[] steps) {
    return Arrays.stream(steps).mapToDouble(step -> values[(int) step]).toArray();
  }
}
