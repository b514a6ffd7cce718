package org.lsar.core.internal.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.lsar.core.internal.linalg.Medians;
import org.lsar.core.internal.runtime.Text;
import org.lsar.core.sarima.likelihood.Sample;
import org.lsar.core.series.Series;

/** Says in plain words what the short recipe found in a history. */
final class HistoryNotes {
  private static final int NAMED = 3;

  private final Series series;
  private final long first;
  private final History history;

  private final int period;

  /** The last season or more, without the seasonal pattern. */
  private final double[] recent;

  /** The notes on a history that starts at the row {@code first} of a series. */
  HistoryNotes(Series series, long first, History history) {
    this.series = series;
    this.first = first;
    this.history = history;

    period = history.indices().period();
    double[] adjusted = history.indices().remove(history.values());
    recent =
        Arrays.copyOfRange(
            adjusted, Math.max(0, adjusted.length - Math.max(12, 3 * period)), adjusted.length);
  }

  List<String> findings() {
    List<String> notes = new ArrayList<>();
    if (history.indices().scale() == Scale.LOG && !history.indices().isFlat()) {
      notes.add("The pattern is taken to grow and shrink with the level.");
    }
    long closed = IntStream.range(0, period).filter(history.indices()::isClosed).count();
    if (closed > 0) {
      notes.add(
          Text.format("In %d of each %d rows it is always 0, and is forecast so.", closed, period));
    }
    addTrend(notes);
    addBreaks(notes);
    return notes;
  }

  /** A sentence on each regressor, whose values the sample holds. */
  List<String> effects(RegressorEffects effects, Sample sample) {
    List<String> notes = new ArrayList<>();
    for (int j = 0; j < effects.names().size(); j++) {
      DoubleSummaryStatistics seen =
          Arrays.stream(sample.regressors().get(j)).filter(Double::isFinite).summaryStatistics();
      double rise = Math.min(1, seen.getMax() - seen.getMin());
      double change = effects.change(j, rise, Medians.of(recent));
      String name = "\"" + effects.names().get(j) + "\"";
      notes.add(
          Math.abs(change) > 0
              ? Text.format(
                  "When %s is higher by %s, the series is %s by about %s.",
                  name,
                  Wording.number(rise),
                  change > 0 ? "higher" : "lower",
                  Wording.number(Math.abs(change)))
              : name + " shows no effect.");
    }
    return notes;
  }

  List<String> warnings() {
    return history.breaks().stretches().stream()
        .filter(stretch -> stretch.to() == history.values().length)
        .map(
            stretch ->
                "The series ends with a sudden jump ("
                    + name(stretch)
                    + "), which the forecast takes to pass. If it is a new level, the forecast"
                    + " follows once three rows show it.")
        .toList();
  }

  private void addTrend(List<String> notes) {
    double slope = Statistics.slope(recent);
    double[] rest = recent.clone();
    Arrays.setAll(rest, row -> recent[row] - slope * row);
    double rise = Math.abs(slope) * recent.length;
    if (history.seasonKnown()
        && Statistics.present(recent) >= 5
        && rise > 4 * Statistics.meanDeviation(rest)
        && rise > 1e-9 * Statistics.meanAbsolute(recent)) {
      notes.add(
          Text.format(
              "Lately it has %s by about %s a row.",
              slope > 0 ? "risen" : "fallen", Wording.number(Math.abs(slope))));
    }
  }

  private void addBreaks(List<String> notes) {
    List<Breaks.Stretch> stretches = history.breaks().stretches();
    if (!stretches.isEmpty()) {
      List<String> names =
          new ArrayList<>(stretches.stream().limit(NAMED).map(this::name).toList());
      if (stretches.size() > NAMED) {
        names.add((stretches.size() - NAMED) + " more");
      }
      notes.add(
          "Unusual values were left out, as they are not expected again: "
              + Wording.list(names)
              + ".");
    }
    for (Breaks.Shift shift : history.breaks().shifts()) {
      notes.add(
          Text.format(
              "Its level %s by about %s at %s, and the forecast keeps the new level.",
              shift.size() > 0 ? "rose" : "fell",
              Wording.number(Math.abs(shift.size())),
              Wording.row(series, first + shift.row())));
    }
  }

  private String name(Breaks.Stretch stretch) {
    String from = Wording.row(series, first + stretch.from());
    return stretch.to() - stretch.from() == 1
        ? from
        : from + " to " + Wording.row(series, first + stretch.to() - 1);
  }
}
