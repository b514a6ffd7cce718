package org.lsar.core.chart;

import com.google.gson.JsonObject;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lsar.core.Monitor;
import org.lsar.core.anomaly.Anomalies;
import org.lsar.core.anomaly.Anomaly;
import org.lsar.core.chart.Layer.Tone;
import org.lsar.core.internal.runtime.Text;
import org.lsar.core.series.Values;
import org.lsar.core.time.Time;

/** Draws a series with its anomalies: as a whole, and each event with the rows around it. */
public final class AnomalyPanels {
  private static final int MAX_MARKED = 1000;

  /** The rows on each side of an event, which show what is usual: 1% of all, within these. */
  private static final int LEAST_MARGIN = 60;

  private static final int USUAL_MARGIN = 700;

  private static final String NO_EVENT =
      "No event was found in this series. To see weaker ones, bear more false events.";

  private final String column;
  private final Supplier<Rows> axis;
  private final LongFunction<@Nullable Time> times;
  private final Values values;
  private final Anomalies found;

  /** Nothing is read until it is drawn. The {@code times} are null if the rows have none. */
  public AnomalyPanels(
      String column,
      Supplier<Rows> axis,
      LongFunction<@Nullable Time> times,
      Values values,
      Anomalies found) {
    this.column = column;
    this.axis = axis;
    this.times = times;
    this.values = values;
    this.found = found;
  }

  /** The whole series with the peaks of its events, or if it has none, above its scores. */
  public List<Panel> overview(Monitor monitor) {
    return found.events().isEmpty()
        ? List.of(
            series(monitor),
            SeriesPanels.series("Anomaly score", axis.get(), found.scores(), monitor))
        : List.of(series(monitor));
  }

  private Panel series(Monitor monitor) {
    return Panel.of(
        detail -> {
          Rows rows = axis.get();
          Trace trace = Trace.of(values, detail, monitor);
          long[] peaks =
              found.events().stream().limit(MAX_MARKED).mapToLong(Anomaly::peak).sorted().toArray();
          String note = peaks.length == 0 ? NO_EVENT : "";
          return new Plot("The whole series", note, rows.axis(), Axis.number(column))
              .alongRows()
              .thinned(trace.isThinned())
              .add(trace.line(column, Tone.DATA, rows))
              .add(marks("Peak of an event", rows, peaks));
        });
  }

  /** The entry of the list for the event with an index. */
  JsonObject event(int index, Monitor monitor) {
    Anomaly event = found.events().get(index);
    JsonObject entry = new JsonObject();
    entry.addProperty("kind", event.kind().label());
    entry.addProperty("start", name(event.first()));
    entry.add("severity", ChartJson.number(event.severity()));
    entry.add("peak", ChartJson.number(axis.get().position(event.peak())));
    entry.add("plot", plot(event, monitor).toJson());
    return entry;
  }

  private Plot plot(Anomaly event, Monitor monitor) {
    long length = event.last() - event.first() + 1;
    long margin =
        Math.max(
            Math.max(LEAST_MARGIN, Math.min(USUAL_MARGIN, values.size() / 100)),
            Math.min(length, (Chart.FULL_DETAIL - length) / 2));
    long from = Math.max(0, event.first() - margin);
    long to = Math.min(values.size(), event.last() + 1 + margin);
    long peak = event.peak() - from;
    Rows rows = axis.get().from(from);
    Trace actual = Trace.around(values.slice(from, to), peak, Chart.FULL_DETAIL, monitor);
    Trace expected =
        Trace.around(found.expected().slice(from, to), peak, Chart.FULL_DETAIL, monitor);
    String kind = event.kind().label();
    String title =
        kind.substring(0, 1).toUpperCase(Locale.ROOT)
            + kind.substring(1)
            + (length == 1 ? " at " : " from " + name(event.first()) + " to ")
            + name(event.last());
    String note =
        actual.isThinned()
            ? Text.format("The %d rows around the peak are all drawn.", Chart.FULL_DETAIL / 2)
            : "Every row is drawn.";
    double half =
        (rows.position(to - from - 1) - rows.position(0)) / Math.max(1, to - from - 1) / 2;
    return new Plot(title, note, rows.axis(), Axis.number(column))
        .thinned(actual.isThinned())
        .add(
            Layer.span(
                "Event",
                Tone.ALERT,
                rows.position(event.first() - from) - half,
                rows.position(event.last() - from) + half))
        .add(expected.line("Expected", Tone.MODEL, rows))
        .add(actual.line("Actual", Tone.DATA, rows))
        .add(marks("Peak", axis.get(), event.peak()));
  }

  private Layer marks(String name, Rows rows, long... marked) {
    double[] y = Arrays.stream(marked).mapToDouble(row -> values.copy(row, 1)[0]).toArray();
    return Layer.points(name, Tone.ALERT, rows.positions(marked), y);
  }

  private String name(long row) {
    Time time = times.apply(row);
    return time == null
        ? String.format(Locale.ROOT, "row %,d", row + 1)
        : time.toString().replaceFirst("(?<=\\d)T", " ");
  }
}
