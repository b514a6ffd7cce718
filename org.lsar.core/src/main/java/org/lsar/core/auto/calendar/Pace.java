package org.lsar.core.auto.calendar;

import java.io.IOException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lsar.core.internal.filter.StoredNumbers;
import org.lsar.core.internal.json.JsonFields;
import org.lsar.core.internal.json.JsonOut;

/**
 * The step from one row's time to the next, for rows that come without their times. Times are
 * seconds since 1970 on the local clock.
 *
 * @param months the step if it is whole months; else 0
 * @param seconds the step otherwise; 0 too if the rows follow no rule that this record can hold
 * @param weekdays a bit for each day of the week that has rows, from Monday
 */
public record Pace(int months, long seconds, int weekdays) {
  /** The time of a row that has none. */
  public static final long NO_TIME = Long.MIN_VALUE;

  public static final int DAY = 86_400;
  public static final Pace UNKNOWN = new Pace(0, 0, 0);

  private static final int EVERY_DAY = 127;
  private static final int CHECKED_ROWS = 60;

  public static long second(@Nullable LocalDateTime time) {
    return time == null ? NO_TIME : time.toEpochSecond(ZoneOffset.UTC);
  }

  /** The days since 1970. */
  public static int day(long second) {
    return (int) Math.floorDiv(second, DAY);
  }

  /** From 0 for Monday. */
  public static int weekday(long second) {
    return Math.floorMod(day(second) + 3, 7);
  }

  /** The months since the year 0. */
  static int month(long second) {
    LocalDate date = LocalDate.ofEpochDay(day(second));
    return 12 * date.getYear() + date.getMonthValue() - 1;
  }

  /** The simplest rule that leads through the last times, but for one change of the clocks. */
  public static Pace of(long[] times) {
    long[] last = Arrays.copyOfRange(times, Math.max(0, times.length - CHECKED_ROWS), times.length);
    if (last.length < 2 || last[0] == NO_TIME) {
      return UNKNOWN;
    }
    long step = Cycle.usualSpan(last, 1);
    if (step >= 28 * DAY
        && IntStream.range(2, last.length)
            .allMatch(
                row -> month(last[row]) - month(last[row - 1]) == month(last[1]) - month(last[0]))
        && (step % (7 * DAY) != 0 || last[last.length - 1] - last[0] != step * (last.length - 1))) {
      return new Pace(month(last[1]) - month(last[0]), 0, EVERY_DAY);
    }
    int seen = Arrays.stream(last).mapToInt(time -> 1 << weekday(time)).reduce(0, (a, b) -> a | b);
    return Stream.of(new Pace(0, step, EVERY_DAY), new Pace(0, step, seen))
        .filter(
            pace ->
                IntStream.range(1, last.length)
                        .filter(row -> pace.after(last[row - 1]) != last[row])
                        .count()
                    <= (step < DAY ? 1 : 0))
        .findFirst()
        .orElse(UNKNOWN);
  }

  /** The time of the next row, or {@link #NO_TIME}. */
  public long after(long time) {
    if (time == NO_TIME || (months == 0 && seconds <= 0)) {
      return NO_TIME;
    }
    if (months > 0) {
      return LocalDate.ofEpochDay(day(time)).plusMonths(months).toEpochDay() * DAY;
    }
    long next = time + seconds;
    for (int skipped = 0; skipped < 7 && (weekdays >> weekday(next) & 1) == 0; skipped++) {
      next += DAY;
    }
    return next;
  }

  /** The day on which a row starts. Months may be dated by their first or by their last day. */
  public int firstDay(long time) {
    if (months == 0) {
      return day(time);
    }
    LocalDate date = LocalDate.ofEpochDay(day(time));
    return (int)
        date.withDayOfMonth(1).minusMonths(date.getDayOfMonth() > 15 ? months - 1 : 0).toEpochDay();
  }

  /** The day after the last of a row. A row that is shorter than a week has its own day only. */
  public int endDay(long time) {
    return months > 0 || seconds >= 7 * DAY ? firstDay(after(time)) : day(time) + 1;
  }

  public void write(JsonOut out) throws IOException {
    out.put("months", months);
    out.put("seconds", seconds);
    out.put("weekdays", weekdays);
  }

  public static Pace read(JsonFields in) {
    return new Pace(
        (int) StoredNumbers.within(in, "months", 0, 12_000),
        in.count("seconds"),
        in.integer("weekdays"));
  }
}
