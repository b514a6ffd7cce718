package org.lsar.core.auto.format2;

import java.time.LocalDateTime;
import org.jspecify.annotations.Nullable;
import org.lsar.core.BadInputException;
import org.lsar.core.internal.json.JsonFields;

/**
 * A period, and the way to tell where in it a row lies.
 *
 * @param period its length in rows
 * @param unit the part of the calendar that it follows
 * @param slots the steps that fit in it: 24 for a day of hourly rows, even if a shop has only 9
 */
record Cycle(double period, Unit unit, double slots) {
  /** A cycle that is counted in rows is at most so long, since a new history must hold one. */
  static final int MAX_COUNTED = 20_160;

  private static final double DAY_SECONDS = 86_400;

  /** A part of the calendar, or none. */
  enum Unit {
    ROWS,
    DAY,
    WEEK,
    MONTH,
    YEAR,
    WEEKS_52
  }

  /** The share of the cycle that has passed at a row, from 0 up to 1. */
  double phase(long row, @Nullable LocalDateTime time) {
    if (unit == Unit.ROWS) {
      return row % period / period;
    }
    if (time == null) {
      throw new BadInputException(
          "The model follows the calendar, but these rows have no dates. Set \"Time column\""
              + " (--time), as when the model was fitted.");
    }
    double day = time.toLocalTime().toSecondOfDay() / DAY_SECONDS;
    return switch (unit) {
      case WEEK -> (time.getDayOfWeek().getValue() - 1 + day) / 7;
      case MONTH -> (time.getDayOfMonth() - 1 + day) / time.toLocalDate().lengthOfMonth();
      case YEAR -> (time.getDayOfYear() - 1 + day) / time.toLocalDate().lengthOfYear();
      case WEEKS_52 -> (Math.floorMod(time.toLocalDate().toEpochDay(), 364) + day) / 364;
      default -> day;
    };
  }

  /** The step of the cycle in which a row lies, from 0. */
  int slot(long row, @Nullable LocalDateTime time) {
    return (int) (phase(row, time) * slots + 1e-6);
  }

  /** Whether the cycle is a year by the calendar, or has the length of one in weeks or days. */
  boolean isYear() {
    boolean yearLong = Math.abs(period - 52.2) < 1 || Math.abs(period - 365) < 1.5;
    return unit == Unit.YEAR || unit == Unit.WEEKS_52 || (unit == Unit.ROWS && yearLong);
  }

  boolean isCounted() {
    return unit == Unit.ROWS;
  }

  static Cycle read(JsonFields in) {
    Unit unit = in.constant("unit", Unit.class);
    return new Cycle(
        Checked.number(in, "period", 1, unit == Unit.ROWS ? MAX_COUNTED : Integer.MAX_VALUE),
        unit,
        Checked.number(in, "slots", 1, Double.MAX_VALUE));
  }
}
