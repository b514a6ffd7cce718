package org.lsar.core.anomaly;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.lsar.core.BadInputException;
import org.lsar.core.Monitor;
import org.lsar.core.internal.linalg.Medians;
import org.lsar.core.internal.pattern.Statistics;
import org.lsar.core.series.Series;
import org.lsar.core.series.Values;

/** Finds the anomalies of a series, with no period, window or threshold to choose. Immutable. */
public final class AnomalyDetector {
  private final boolean pastOnly;
  private final double falseEvents;

  private AnomalyDetector(boolean pastOnly, double falseEvents) {
    this.pastOnly = pastOnly;
    this.falseEvents = falseEvents;
  }

  /** Judges each row by the whole series, and allows a false event in one series of fifty. */
  public static AnomalyDetector withDefaults() {
    return new AnomalyDetector(false, 0.02);
  }

  /** Sets whether each row is judged by earlier rows alone, so that no alarm ever changes. */
  public AnomalyDetector withPastOnly(boolean only) {
    return new AnomalyDetector(only, falseEvents);
  }

  /** Sets the number of events to expect, above 0, in a series that has no anomaly. */
  public AnomalyDetector withFalseEvents(double perSeries) {
    return new AnomalyDetector(pastOnly, perSeries);
  }

  /**
   * Finds the anomalies. It passes over missing values.
   *
   * @throws org.lsar.core.BadInputException with the reason, if the series cannot be judged
   */
  public Anomalies detect(Series series, Monitor monitor) {
    double[] values = series.values().copy(0, Math.toIntExact(series.values().size()));
    int rows = values.length;
    if (Statistics.present(values) < 12) {
      throw new BadInputException(
          "The series has fewer than 12 values, too few to tell what is usual. Supply more rows.");
    }
    double[] expected = new double[rows];
    Arrays.setAll(expected, row -> Medians.of(values, row - 12, pastOnly ? row : row + 13));
    double[] errors = Statistics.minus(values, expected);
    double whole = Statistics.winsorisedScale(errors, 3);
    double limit = 1 + Math.sqrt(2 * Math.log((pastOnly ? 1000 : rows) / falseEvents + 1));
    double[] scores = new double[rows];
    double[] cleaned = values.clone();
    List<Anomaly> events = new ArrayList<>();
    double squares = 0;
    for (int row = 0; row < rows; row++) {
      double scale = pastOnly ? Math.sqrt(squares / row) : whole;
      boolean known = scale > 0 && (!pastOnly || row >= 12);
      scores[row] = Math.abs(errors[row]) * (known ? 1 / scale : 0);
      squares += Double.isNaN(errors[row]) ? 0 : errors[row] * errors[row];
      if (scores[row] > limit) {
        Anomaly.Kind kind = errors[row] > 0 ? Anomaly.Kind.SPIKE : Anomaly.Kind.DIP;
        events.add(new Anomaly(row, row, row, kind, scores[row]));
        cleaned[row] = expected[row];
      }
    }
    events.sort(Comparator.comparingDouble(Anomaly::severity).reversed());
    monitor.progress(1);
    return new Anomalies(
        events, Values.of(scores), Values.of(expected), Values.of(cleaned), List.of());
  }
}
