package org.lsar.core.chart;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.LongPredicate;
import java.util.stream.Stream;
import org.lsar.core.Monitor;
import org.lsar.core.chart.Layer.Tone;
import org.lsar.core.internal.runtime.Normal;
import org.lsar.core.model.Forecast;
import org.lsar.core.series.Values;

/** The fan chart. */
public final class ForecastPanels {
  private static final double[] INNER_LEVELS = {0.8, 0.5};

  /** The chart opens on this many horizons of history, and at least on so many rows. */
  private static final int HORIZONS_SHOWN = 4;

  private static final int LEAST_ROWS_SHOWN = 100;

  private ForecastPanels() {}

  /**
   * A history and its forecast, with the forecast's own interval and narrower ones inside it.
   *
   * @param leftOut tells the rows of the history that the fit left out, which are marked
   * @param future the places of the steps 1..h
   * @param log whether the model is of the log, which makes the intervals lopsided
   */
  public static Panel fan(
      String column,
      Rows past,
      Values history,
      LongPredicate leftOut,
      Rows future,
      Forecast forecast,
      boolean log,
      Monitor monitor) {
    return Panel.of(
        detail -> {
          long shown = rowsShown(forecast.horizon());
          Trace trace = Trace.withEnd(history, shown, detail, monitor);
          long[] steps = stepsWorthDrawing(forecast, detail, monitor);
          double[] x = future.positions(steps);
          Plot plot =
              new Plot(
                      "Forecast of " + column,
                      note(forecast, log),
                      past.axis(),
                      Axis.number(column))
                  .alongRows()
                  .thinned(trace.isThinned() || steps.length < forecast.horizon());
          addIntervals(plot, x, steps, forecast, log);
          plot.add(trace.line("History", Tone.DATA, past))
              .add(Layer.line("Forecast", Tone.MODEL, x, at(forecast.mean(), steps)));
          long[] marked = Arrays.stream(trace.rows()).filter(leftOut).toArray();
          plot.add(
              Layer.points(
                  "Left out of the fit",
                  Tone.ALERT,
                  past.positions(marked),
                  Arrays.stream(marked).mapToDouble(row -> history.copy(row, 1)[0]).toArray()));
          if (history.size() > 0) {
            long last = history.size() - 1;
            double[] ends = {history.copy(last, 1)[0], forecast.mean()[0]};
            plot.add(Layer.guide("", Tone.MODEL, new double[] {past.position(last), x[0]}, ends));
          }
          return history.size() > shown
              ? plot.focus(past.position(history.size() - shown), x[x.length - 1])
              : plot;
        });
  }

  /**
   * The parts that add up to the forecasts, one at a time.
   *
   * @param parts by their names, the level first, each with past rows and then the steps ahead
   */
  public static Panel parts(
      String column, Rows rows, Map<String, double[]> parts, int horizon, Monitor monitor) {
    String note =
        "The level and the other parts add up to the forecast. In the past they add up to what the"
            + " model expected one step before.";
    return Panel.picker(
        "Part",
        detail -> {
          List<Panel.Option> options = new ArrayList<>();
          int points = Math.max(LEAST_ROWS_SHOWN, detail / parts.size() / 2);
          long shown = rowsShown(horizon);
          parts.forEach(
              (name, values) -> {
                int past = values.length - horizon;
                int joint = Math.max(0, past - 1);
                Values all = Values.of(values);
                Trace before = Trace.withEnd(all.slice(0, past), shown, points, monitor);
                Trace ahead = Trace.of(all.slice(joint, values.length), points, monitor);
                Plot plot =
                    new Plot(
                            "Parts of the forecast of " + column,
                            note,
                            rows.axis(),
                            Axis.number(name))
                        .alongRows()
                        .thinned(before.isThinned() || ahead.isThinned())
                        .add(before.line("Past", Tone.DATA, rows))
                        .add(ahead.line("Forecast", Tone.MODEL, rows.from(joint)));
                if (past > shown) {
                  plot.focus(rows.position(past - shown), rows.position(values.length - 1L));
                }
                options.add(new Panel.Option(name, plot, options.isEmpty()));
              });
          return options;
        });
  }

  private static long rowsShown(int horizon) {
    return Math.max(LEAST_ROWS_SHOWN, (long) HORIZONS_SHOWN * horizon);
  }

  private static String note(Forecast forecast, boolean log) {
    return "If the model holds, each future value falls within the widest band with a chance of "
        + percent(forecast.level())
        + "."
        + (log ? " The model is of the log, so the line is the median." : "");
  }

  /** The steps at which the forecast or one of its bounds has an extreme. */
  private static long[] stepsWorthDrawing(Forecast forecast, int detail, Monitor monitor) {
    return Stream.of(forecast.mean(), forecast.lower(), forecast.upper())
        .map(values -> Trace.of(Values.of(values), detail / 3, monitor).rows())
        .flatMapToLong(Arrays::stream)
        .distinct()
        .sorted()
        .toArray();
  }

  private static void addIntervals(
      Plot plot, double[] x, long[] steps, Forecast forecast, boolean log) {
    plot.add(
        interval(forecast.level(), x, at(forecast.lower(), steps), at(forecast.upper(), steps)));
    double[] mean = at(forecast.mean(), steps);
    double[] errors = at(forecast.standardErrors(), steps);
    // Intervals of another shape do not tell where narrower ones lie.
    if (Double.isNaN(errors[0])) {
      return;
    }
    DoubleBinaryOperator shift = log ? (value, by) -> value * Math.exp(by) : Double::sum;
    for (double level : INNER_LEVELS) {
      if (level < forecast.level()) {
        double z = Normal.twoSided(level);
        double[] low = new double[x.length];
        double[] high = new double[x.length];
        Arrays.setAll(low, i -> shift.applyAsDouble(mean[i], -z * errors[i]));
        Arrays.setAll(high, i -> shift.applyAsDouble(mean[i], z * errors[i]));
        plot.add(interval(level, x, low, high));
      }
    }
  }

  private static Layer interval(double level, double[] x, double[] low, double[] high) {
    return Layer.band(percent(level) + " interval", Tone.MODEL, x, low, high);
  }

  static String percent(double level) {
    return BigDecimal.valueOf(level).movePointRight(2).stripTrailingZeros().toPlainString() + "%";
  }

  private static double[] at(double[] values, long[] steps) {
    return Arrays.stream(steps).mapToDouble(step -> values[(int) step]).toArray();
  }
}
