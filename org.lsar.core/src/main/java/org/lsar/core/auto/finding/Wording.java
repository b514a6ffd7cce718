package org.lsar.core.auto.finding;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import org.lsar.core.internal.linalg.Medians;
import org.lsar.core.internal.prepare.Regressors;
import org.lsar.core.internal.runtime.Text;
import org.lsar.core.series.Covariates;
import org.lsar.core.series.Series;

/** Spells numbers, rows and periods for a reader who knows the series by its dates. */
public final class Wording {
  private record Span(String name, double days) {}

  private static final List<Span> SPANS =
      List.of(
          new Span("second", 1 / 86_400.0),
          new Span("minute", 1 / 1440.0),
          new Span("half hour", 1 / 48.0),
          new Span("hour", 1 / 24.0),
          new Span("day", 1),
          new Span("week", 7),
          new Span("month", 30.44),
          new Span("quarter", 91.31),
          new Span("year", 365.25));

  private final Series series;

  /** What one row is, such as "month". */
  private final String step;

  public Wording(Series series) {
    this.series = series;
    step = span(1).orElse(series.covariates().time(0) == null ? "row" : "step");
  }

  /** A number with three significant digits. */
  public static String number(double value) {
    return rounded(value, 3);
  }

  /** A period, such as "12" or "365.25". */
  public static String period(double rows) {
    return rows == Math.rint(rows) ? Long.toString((long) rows) : rounded(rows, rows < 100 ? 4 : 5);
  }

  private static String rounded(double value, int digits) {
    double size = Math.abs(value);
    return value == 0 || (size > 1e-6 && size < 1e15)
        ? new BigDecimal(value).round(new MathContext(digits)).stripTrailingZeros().toPlainString()
        : Text.format("%.2e", value);
  }

  /** Such as "a, b and c". */
  public static String list(List<String> items) {
    int last = items.size() - 1;
    return last < 1
        ? String.join("", items)
        : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
  }

  /** The part of the calendar that so many rows mostly last. */
  private Optional<String> span(long rows) {
    Covariates known = series.covariates();
    double[] days = new double[5];
    for (int row = 0; row < days.length; row++) {
      LocalDateTime start = known.time(row);
      LocalDateTime end = known.time(row + rows);
      days[row] =
          start == null || end == null ? 0 : Duration.between(start, end).toSeconds() / 86_400.0;
    }
    double usual = Medians.of(days);
    return SPANS.stream()
        .filter(span -> Math.abs(usual / span.days() - 1) < 0.03)
        .map(Span::name)
        .findFirst();
  }

  /** Such as "a month". */
  String perStep() {
    return (step.equals("hour") ? "an " : "a ") + step;
  }

  /** Such as "12 months", or for one just "month". */
  public String steps(double count) {
    return count == 1 ? step : period(count) + " " + step + "s";
  }

  /** Such as "week", or else "28 days". */
  public String cycle(double period) {
    return span(Math.round(period)).orElse(steps(period));
  }

  /** Rows by their times, or else by their names. */
  String rows(long from, long to) {
    return to - from <= 1 ? row(from) : row(from) + " to " + row(to - 1);
  }

  private String row(long row) {
    LocalDateTime time = series.covariates().time(row);
    return time == null ? series.rowName(row) : Regressors.timeName(time);
  }
}
