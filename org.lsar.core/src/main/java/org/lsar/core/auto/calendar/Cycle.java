package org.lsar.core.auto.calendar;

import java.io.IOException;
import java.time.LocalDate;
import java.util.Arrays;
import org.lsar.core.internal.filter.StoredNumbers;
import org.lsar.core.internal.json.JsonFields;
import org.lsar.core.internal.json.JsonOut;
import org.lsar.core.internal.pattern.Periods;
import org.lsar.core.internal.pattern.Season;
import org.lsar.core.internal.pattern.Statistics;

/**
 * A period, and the way to tell where in it a row lies.
 *
 * @param period its length in rows
 * @param unit the part of the calendar that it follows
 * @param slots the steps that fit in it: 24 for a day of hourly rows, even if a shop has only 9
 */
public record Cycle(double period, Unit unit, double slots) {
  private static final int PROBES = 9;

  /** A part of the calendar, or none. */
  public enum Unit {
    ROWS(Double.NaN),
    DAY(1),
    WEEK(7),
    MONTH(Season.YEAR / 12),
    YEAR(Season.YEAR),
    /** A year of whole months, which count as equally long. */
    MONTHS_12(Season.YEAR),
    /** A retail year of 52 weeks, whose peak weeks move against the dates. */
    WEEKS_52(364);

    private final double seconds;

    Unit(double days) {
      seconds = days * Pace.DAY;
    }
  }

  /** Ties a period to the calendar if so many rows last a day, a week, a month or a year. */
  public static Cycle of(double period, long[] times) {
    int rows = (int) Math.round(period);
    if (times[0] != Pace.NO_TIME && rows < times.length) {
      double span = usualSpan(times, rows);
      double step = usualSpan(times, 1);
      if (period == 52
          && span == Unit.WEEKS_52.seconds
          && times.length <= Periods.MAX_RETAIL_WEEKS) {
        return new Cycle(period, Unit.WEEKS_52, period);
      }
      for (Unit unit : Unit.values()) {
        if (Math.abs(span / unit.seconds - 1) < (unit == Unit.MONTH ? 0.02 : 0.01) && step > 0) {
          return unit == Unit.YEAR && step >= 28 * Pace.DAY && period <= 12
              ? new Cycle(period, Unit.MONTHS_12, 12 / Math.rint(step / Unit.MONTH.seconds))
              : new Cycle(period, unit, unit.seconds / step);
        }
      }
    }
    return new Cycle(period, Unit.ROWS, period);
  }

  /** The usual seconds between rows so far apart. The probes are in step with no pattern. */
  public static long usualSpan(long[] times, int lag) {
    long[] spans = new long[PROBES];
    for (int i = 0; i < PROBES; i++) {
      int row = (int) (Statistics.scattered(i + 1) * (times.length - lag));
      spans[i] = times[row + lag] - times[row];
    }
    Arrays.sort(spans);
    return spans[PROBES / 2];
  }

  /** The share of the cycle that has passed at a row, from 0 up to 1. */
  public double phase(long row, long time) {
    if (unit == Unit.ROWS) {
      return row % period / period;
    }
    double hours = Math.floorMod(time, Pace.DAY) / (double) Pace.DAY;
    if (unit == Unit.DAY || unit == Unit.WEEK) {
      return unit == Unit.DAY ? hours : (Pace.weekday(time) + hours) / 7;
    }
    LocalDate date = LocalDate.ofEpochDay(Pace.day(time));
    return switch (unit) {
      case MONTH -> (date.getDayOfMonth() - 1 + hours) / date.lengthOfMonth();
      case YEAR -> (date.getDayOfYear() - 1 + hours) / date.lengthOfYear();
      case MONTHS_12 -> (date.getMonthValue() - 1) / 12.0;
      default -> (Math.floorMod(date.toEpochDay(), 364) + hours) / 364;
    };
  }

  /** The step of the cycle in which a row lies, from 0. */
  public int slot(long row, long time) {
    return (int) (phase(row, time) * slots + 1e-6);
  }

  /**
   * Whether it is a year, or without dates as long as a year of days, weeks, months or quarters.
   */
  public boolean isYear() {
    return unit == Unit.ROWS
        ? Season.isYearLong(period) || period == 12 || period == 4
        : unit.seconds > Unit.MONTH.seconds;
  }

  public boolean isDated() {
    return unit != Unit.ROWS;
  }

  public void write(JsonOut out) throws IOException {
    out.put("period", period);
    out.put("unit", unit);
    out.put("slots", slots);
  }

  public static Cycle read(JsonFields in) {
    Unit unit = in.constant("unit", Unit.class);
    return new Cycle(
        StoredNumbers.within(
            in, "period", 1, unit == Unit.ROWS ? Periods.MAX_COUNTED : Integer.MAX_VALUE),
        unit,
        StoredNumbers.within(in, "slots", 1, Integer.MAX_VALUE));
  }
}
