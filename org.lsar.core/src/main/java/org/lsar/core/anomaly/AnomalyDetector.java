package org.lsar.core.anomaly;

import java.util.ArrayList;
import java.util.List;
import org.lsar.core.BadInputException;
import org.lsar.core.Monitor;
import org.lsar.core.internal.prepare.Levels;
import org.lsar.core.internal.runtime.Limits;
import org.lsar.core.internal.runtime.Memory;
import org.lsar.core.internal.runtime.Text;
import org.lsar.core.series.Covariates;
import org.lsar.core.series.MissingPolicy;
import org.lsar.core.series.Preparation;
import org.lsar.core.series.Series;

/**
 * Finds the anomalies of a series, with no period, window or threshold to choose. With times, its
 * seasons, its trend, recurring holidays and the given events are no anomalies.
 *
 * <p>It chooses its own transform and passes over missing values, so of the series' preparation
 * only the policy {@code FAIL} has an effect. It reads no regressors. Immutable.
 */
public final class AnomalyDetector {
  private static final int LEAST_VALUES = 12;

  /** The most arrays as long as the series that are in use at once. */
  private static final int DOUBLES_PER_ROW = 12;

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

  /**
   * Sets whether each row is judged by earlier rows alone. Added rows then change no earlier row's
   * results and no alarm, except that the end of an incident that is still going on moves.
   */
  public AnomalyDetector withPastOnly(boolean only) {
    return new AnomalyDetector(only, falseEvents);
  }

  /** Sets the number of events to expect, above 0, in a series that has no anomaly. */
  public AnomalyDetector withFalseEvents(double perSeries) {
    if (!(perSeries > 0 && perSeries < Double.POSITIVE_INFINITY)) {
      throw new BadInputException(
          Text.format(
              "The number of false events is %s. Choose a number above 0, such as 0.02 or 1.",
              perSeries));
    }
    return new AnomalyDetector(pastOnly, perSeries);
  }

  /**
   * Finds the anomalies. It passes over missing values.
   *
   * @throws BadInputException with the reason, if the series cannot be judged
   */
  public Anomalies detect(Series series, Monitor monitor) {
    return Memory.run(monitor, () -> judge(series, monitor));
  }

  private Anomalies judge(Series given, Monitor monitor) {
    int rows =
        Limits.requireRowsInMemory("Finding anomalies", given.values().size(), DOUBLES_PER_ROW);
    boolean strict = given.preparation().missing() == MissingPolicy.FAIL;
    Series series =
        given
            .with(
                Preparation.DEFAULT.withMissing(strict ? MissingPolicy.FAIL : MissingPolicy.SPLIT))
            .withCovariates(calendar(given.covariates()));
    Levels levels = Levels.of(series, monitor.part(0, 0.02));
    if (levels.count() < LEAST_VALUES) {
      throw new BadInputException(
          Text.format(
              "The series has %s with a value, but it takes %d to tell what is usual. Supply a longer series.",
              Text.count(levels.count(), "row"), LEAST_VALUES));
    }
    int first = (int) levels.leadingMissing();
    Series judged = series.slice(first, pastOnly ? rows : rows - levels.trailingMissing());
    double[] values = judged.values().copy(0, (int) judged.values().size());
    Monitor rest = monitor.part(0.02, 1);
    Verdict verdict =
        pastOnly
            ? Watch.judge(judged, values, falseEvents, rest)
            : Hindsight.judge(judged, values, falseEvents, rest);
    monitor.progress(1);
    return verdict.placed(first, rows, warnings(given, levels.count()));
  }

  /** The times, periods and events alone. */
  private static Covariates calendar(Covariates known) {
    Covariates calendar = Covariates.NONE.withPeriods(known.periods()).withEvents(known.events());
    return known.time(0) == null ? calendar : calendar.withTimes(known::time);
  }

  private List<String> warnings(Series given, long values) {
    List<String> warnings = new ArrayList<>();
    if (pastOnly && values <= Watch.WARM_UP) {
      warnings.add(
          Text.format(
              "No row was judged, since the first %d values only show what is usual. Supply a longer series, or judge by the whole series.",
              Watch.WARM_UP));
    }
    if (given.preparation().log() || given.preparation().lostRows() > 0) {
      warnings.add("The log and the differences were ignored, since the detector chooses its own.");
    }
    if (!given.covariates().names().isEmpty()) {
      warnings.add("The regressors were ignored, since the detector judges the values alone.");
    }
    return warnings;
  }
}
