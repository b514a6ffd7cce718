package org.lsar.core.anomaly;

import java.util.Arrays;
import java.util.Optional;
import org.lsar.core.Monitor;
import org.lsar.core.auto.pipeline.KnownPattern;
import org.lsar.core.internal.pattern.Scale;
import org.lsar.core.internal.pattern.Statistics;
import org.lsar.core.series.Series;

/** Some rows on an even scale, less their seasons, their holidays and a straight line. */
final class Remainder {
  /** A count of 0 is read as this, or its root would lie too far below that of 1 (Anscombe). */
  private static final double ANSCOMBE = 0.375;

  /** A series of at most so many rows always loses its line. */
  private static final int SHORT = 256;

  /** The rows as they were given. */
  final double[] given;

  /** What is left of them; NaN in a row that is missing or closed. */
  final double[] values;

  /** The least difference between two of those that means anything. */
  final double grain;

  /** Whether the seasons and holidays vary more than what is left. */
  final boolean regular;

  private final Scale scale;
  private final double[] course;
  private final double least;
  private final double zero;

  /**
   * Takes the rows of a series from {@code first} on.
   *
   * @param fitted how many of them the scale, the line and the grain may depend on
   */
  Remainder(
      Series series,
      int first,
      double[] given,
      int fitted,
      Optional<KnownPattern> pattern,
      Monitor monitor) {
    this.given = given;
    double[] known = fitted == given.length ? given : Arrays.copyOf(given, fitted);
    double[] sample = Arrays.stream(Samples.scattered(known)).filter(Double::isFinite).toArray();
    scale = pattern.map(KnownPattern::scale).orElseGet(() -> Scale.plain(sample));
    course =
        pattern
            .map(each -> each.along(series.covariates(), first, given, monitor))
            .orElseGet(() -> new double[given.length]);
    double size = Statistics.meanAbsolute(sample);
    double step = Math.max(resolution(sample), 1e-9 * size);
    zero = scale.power() == Scale.VALUES ? 0 : ANSCOMBE * Math.min(step, size);
    values = new double[given.length];
    Arrays.setAll(values, row -> remainder(row, given[row]));
    double[] line = line(values, fitted);
    double explained = Statistics.deviation(Samples.scattered(Arrays.copyOf(course, fitted)));
    for (int row = 0; row < values.length; row++) {
      values[row] -= line[row];
      course[row] += line[row];
    }
    double[] left = Samples.scattered(Arrays.copyOf(values, fitted));
    regular = explained > Statistics.deviation(left);
    least = Arrays.stream(known).anyMatch(value -> value < 0) ? Double.NEGATIVE_INFINITY : 0;
    grain =
        Math.max(
            scale.apply(size + step) - scale.apply(size),
            1e-3 * Statistics.medianScale(left) + 1e-12);
  }

  /** Auto Forecast's terms, if the series has dates or at most so many rows. */
  static Optional<KnownPattern> pattern(Series series, int undatedRows, Monitor monitor) {
    boolean dated = series.covariates().time(0) != null || !series.covariates().periods().isEmpty();
    return dated || series.values().size() <= undatedRows
        ? KnownPattern.of(series, monitor)
        : Optional.empty();
  }

  /**
   * The least-squares line of the first rows but for the outlying ones, in every row. In a long
   * series it is level unless it explains much, since it would only tilt the calm stretches.
   */
  static double[] line(double[] values, int fitted) {
    double[] usual = Arrays.copyOf(values, fitted);
    double[] level = Statistics.withoutSlope(usual, Statistics.slope(usual));
    double mean = Statistics.mean(level);
    Arrays.setAll(level, row -> level[row] - mean);
    double limit = 4 * Statistics.winsorisedScale(Samples.scattered(level), 3);
    Arrays.setAll(usual, row -> Math.abs(level[row]) > limit ? Double.NaN : usual[row]);
    double found = Statistics.slope(usual);
    // A rise of 2.5 standard deviations explains half of the variance.
    boolean much = Math.abs(found) * fitted > 2.5 * Statistics.deviation(Samples.scattered(usual));
    double slope = fitted <= SHORT || much ? found : 0;
    double start = Statistics.mean(Statistics.withoutSlope(usual, slope));
    double[] line = new double[values.length];
    Arrays.setAll(line, row -> start + slope * row);
    return line;
  }

  /** The last decimal place; or the usual departure, if the series mostly rests at one value. */
  private static double resolution(double[] values) {
    double median = Samples.median(values);
    double[] departures =
        Arrays.stream(values).map(value -> Math.abs(value - median)).filter(d -> d > 0).toArray();
    if (departures.length >= Math.max(3, values.length / 100)
        && 2 * departures.length < values.length) {
      return Samples.median(departures);
    }
    for (double places = 1; places <= 1e6; places *= 10) {
      double factor = places;
      if (Arrays.stream(values)
          .allMatch(
              value ->
                  Math.abs(value * factor - Math.rint(value * factor))
                      <= 1e-12 * Math.abs(value * factor))) {
        return 1 / places;
      }
    }
    return 0;
  }

  /** Whether a row is a zero that the calendar explains. */
  boolean isClosed(int row) {
    return Double.isNaN(course[row]);
  }

  /** The value of a row that has this remainder. It is negative only if some value was. */
  double value(int row, double remainder) {
    double value = scale.undo(remainder + course[row]);
    // Below one count, what stood in for 0 is taken back.
    double counted = zero > 0 ? Math.min(value, (value - zero) / (1 - ANSCOMBE)) : value;
    return isClosed(row) ? 0 : Math.max(least, counted);
  }

  /** The reverse of {@link #value}. */
  double remainder(int row, double value) {
    return scale.apply(value == 0 ? zero : value) - course[row];
  }
}
