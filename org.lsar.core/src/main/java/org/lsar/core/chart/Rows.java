package org.lsar.core.chart;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.function.LongToDoubleFunction;
import org.lsar.core.internal.prepare.Views;
import org.lsar.core.series.Values;
import org.lsar.core.time.Spacing;
import org.lsar.core.time.Time;

/** Where the rows of a series stand on the x axis: at their numbers, or at their times. */
public final class Rows {
  private final Axis axis;
  private final LongToDoubleFunction position;

  private Rows(Axis axis, LongToDoubleFunction position) {
    this.axis = axis;
    this.position = position;
  }

  /** Rows 1, 2, 3 and so on. */
  public static Rows numbered() {
    return numberedFrom(1);
  }

  /** Rows that are counted from {@code first}, such as the end of a series or its forecast. */
  public static Rows numberedFrom(long first) {
    return new Rows(Axis.count("Row"), row -> (double) (first + row));
  }

  /**
   * Rows at their times.
   *
   * @param anyTime one of the times, which gives their type and zone
   * @param positions {@link Time#position} of each row, rising
   */
  public static Rows timed(String column, Time anyTime, Values positions) {
    return new Rows(axisFor(column, anyTime), row -> positions.copy(row, 1)[0]);
  }

  /** Rows at their times, where numbers such as 202412 stand at the dates that they mean. */
  public static Rows timed(String column, Time anyTime, Spacing spacing, Values positions) {
    Time meant = spacing.meaning(anyTime);
    return timed(
        column,
        meant,
        meant.equals(anyTime)
            ? positions
            : Views.map(
                positions,
                number -> spacing.meaning(Time.of(number, Time.Type.NUMBER)).position()));
  }

  private static Axis axisFor(String column, Time time) {
    ZoneId zone = time.zone();
    if (zone != null) {
      return Axis.time(column + " (" + zone.getId().replaceFirst("^Z$", "UTC") + ")", zone);
    }
    if (time.isNumber()) {
      return Axis.plain(column);
    }
    return time.type() == Time.Type.DATE ? Axis.date(column) : Axis.time(column, ZoneOffset.UTC);
  }

  /** The rows from the one with this index on. */
  Rows from(long first) {
    return new Rows(axis, row -> position(first + row));
  }

  Axis axis() {
    return axis;
  }

  double position(long row) {
    return position.applyAsDouble(row);
  }

  double[] positions(long[] rows) {
    return Arrays.stream(rows).mapToDouble(position).toArray();
  }
}
