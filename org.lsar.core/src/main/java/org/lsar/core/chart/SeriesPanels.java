package org.lsar.core.chart;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.lsar.core.Monitor;
import org.lsar.core.chart.Layer.Tone;
import org.lsar.core.series.Values;

/** Panels that run along the rows of a series. They take columns of any length and thin them. */
public final class SeriesPanels {
  /** Predictions open on this many rows, few enough to tell the two lines apart. */
  private static final int RECENT_ROWS = 300;

  private static final int MAX_MARKED = 100;

  private SeriesPanels() {}

  /** A column as it is. */
  public static Panel series(String column, Rows rows, Values values, Monitor monitor) {
    return Panel.of(detail -> plot(column, "", column, rows, Trace.of(values, detail, monitor)));
  }

  private static Plot plot(String title, String note, String name, Rows rows, Trace trace) {
    return new Plot(title, note, rows.axis(), Axis.number(name))
        .alongRows()
        .thinned(trace.isThinned())
        .add(trace.line(name, Tone.DATA, rows));
  }

  /** A column with its one-step predictions, which are NaN where there is none. */
  public static Panel predictions(
      String column, Rows rows, Values actual, Values predicted, Monitor monitor) {
    return Panel.of(
        detail -> {
          Trace truth = Trace.withEnd(actual, RECENT_ROWS, detail, monitor);
          Trace model = Trace.withEnd(predicted, RECENT_ROWS, detail, monitor);
          Plot plot =
              new Plot(
                      "Actual and predicted " + column,
                      "Each prediction looks one step ahead and uses only the values before it.",
                      rows.axis(),
                      Axis.number(column))
                  .alongRows()
                  .thinned(truth.isThinned())
                  .add(truth.line("Actual", Tone.DATA, rows))
                  .add(model.line("Predicted", Tone.MODEL, rows));
          long count = actual.size();
          return count > 2 * RECENT_ROWS
              ? plot.focus(rows.position(count - RECENT_ROWS), rows.position(count - 1))
              : plot;
        });
  }

  /** The errors of one-step predictions. */
  public static Panel residuals(String column, Rows rows, Values residuals, Monitor monitor) {
    String note =
        "What the model did not predict. Good residuals scatter evenly around 0, with no trend,"
            + " rhythm or change in spread.";
    return Panel.of(
        detail ->
            plot(
                "Residuals of " + column,
                note,
                "Residual",
                rows,
                Trace.of(residuals, detail, monitor)));
  }

  /**
   * A series with its most influential rows marked, above the leverage scores of its lags.
   *
   * @param scores one for each row, NaN where there is none
   * @param threshold the score above which a row is flagged
   */
  public static List<Panel> leverage(
      String column, Rows rows, Values series, Values scores, double threshold, Monitor monitor) {
    String note =
        "The marked rows pull hardest on an autoregression, because the values just before them"
            + " are unusual. Look there for outliers, faults or events.";
    Panel marked =
        Panel.of(
            detail -> {
              long[] top = highest(Trace.of(scores, detail, monitor), threshold);
              return plot(
                      "Influential points of " + column,
                      note,
                      column,
                      rows,
                      Trace.of(series, detail, monitor))
                  .add(marks(rows, top, series));
            });
    return List.of(marked, scores(rows, scores, threshold, monitor));
  }

  /** Leverage scores, of lags or of feature columns, with the highest marked. */
  public static Panel scores(Rows rows, Values scores, double threshold, Monitor monitor) {
    String note =
        "A score from 0 to 1 says how much a fit depends on that one row. Rows above the dashed"
            + " line are flagged; up to "
            + MAX_MARKED
            + " of the highest are marked.";
    return Panel.of(
        detail -> {
          Trace trace = Trace.of(scores, detail, monitor);
          return plot("Leverage scores", note, "Leverage", rows, trace)
              .add(Layer.level("High-leverage threshold", Tone.ALERT, threshold))
              .add(marks(rows, highest(trace, threshold), scores));
        });
  }

  private static long[] highest(Trace scores, double threshold) {
    double[] values = scores.values();
    long[] rows = scores.rows();
    return IntStream.range(0, values.length)
        .filter(i -> values[i] > threshold)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> -values[i]))
        .limit(MAX_MARKED)
        .mapToLong(i -> rows[i])
        .sorted()
        .toArray();
  }

  private static Layer marks(Rows rows, long[] marked, Values values) {
    double[] y = Arrays.stream(marked).mapToDouble(row -> values.copy(row, 1)[0]).toArray();
    return Layer.points("Most influential", Tone.ALERT, rows.positions(marked), y);
  }
}
