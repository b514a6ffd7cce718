package org.lsar.core.internal.auto;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.List;
import org.lsar.core.internal.prepare.Regressors;
import org.lsar.core.internal.runtime.Text;
import org.lsar.core.series.Covariates;
import org.lsar.core.series.Series;

/** The phrases of a summary. */
public final class Wording {
  private record Span(String name, double days) {}

  private static final List<Span> SPANS =
      List.of(
          new Span("hour", 1 / 24.0),
          new Span("day", 1),
          new Span("week", 7),
          new Span("month", 30.44),
          new Span("year", 365.25));

  private Wording() {}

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

  /** A row by its time, or else by its name. */
  static String row(Series series, long row) {
    LocalDateTime time = series.covariates().time(row);
    return time == null ? series.rowName(row) : Regressors.timeName(time);
  }

  /** Such as "every year (12 rows)", or without times "every 12 rows". */
  public static String every(double period, Covariates known) {
    String rows = period(period) + " rows";
    LocalDateTime start = known.time(0);
    LocalDateTime end = known.time(Math.round(period));
    if (start != null && end != null) {
      double days = Duration.between(start, end).toSeconds() / 86400.0;
      for (Span span : SPANS) {
        if (Math.abs(days / span.days() - 1) < 0.05) {
          return "every " + span.name() + " (" + rows + ")";
        }
      }
    }
    return "every " + rows;
  }
}
