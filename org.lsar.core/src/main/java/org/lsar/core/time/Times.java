package org.lsar.core.time;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoField;
import org.lsar.core.BadInputException;

/**
 * The values of a time column. A time is a {@link LocalDate}, a {@link LocalDateTime}, a {@link
 * ZonedDateTime}, an {@link Integer}, a {@link Long} or a {@link Double}.
 */
public final class Times {
  static final long SECONDS_PER_DAY = 86_400;
  static final double NANOS_PER_SECOND = 1e9;

  private Times() {}

  /** The place of a time on a chart's axis: seconds since 1970, or the number itself. */
  public static double position(Object time) {
    return time instanceof Number number
        ? number.doubleValue()
        : epochSecond(time) + nano(time) / NANOS_PER_SECOND;
  }

  /** Text from which {@link #parse} restores the time and its class. */
  public static String toText(Object time) {
    if (time instanceof Number) {
      return (time instanceof Integer ? "int " : time instanceof Long ? "long " : "number ") + time;
    }
    if (time instanceof LocalDate) {
      return "date " + time;
    }
    return (time instanceof ZonedDateTime ? "zoned " : "local ") + time;
  }

  /** The reverse of {@link #toText}. */
  public static Object parse(String text) {
    int space = text.indexOf(' ');
    String value = text.substring(space + 1);
    String problem = "\"" + text + "\" is not a stored time.";
    try {
      return switch (text.substring(0, space + 1)) {
        case "int " -> Integer.valueOf(value);
        case "long " -> Long.valueOf(value);
        case "number " -> new BigDecimal(value).doubleValue();
        case "date " -> LocalDate.parse(value);
        case "local " -> LocalDateTime.parse(value);
        case "zoned " -> ZonedDateTime.parse(value);
        default -> throw new BadInputException(problem);
      };
    } catch (NumberFormatException | DateTimeException e) {
      throw new BadInputException(problem, e);
    }
  }

  /** How far {@code to} lies after {@code from}: in seconds, or the difference of two numbers. */
  static double between(Object from, Object to) {
    if (from instanceof Number first && to instanceof Number second) {
      double rounded = second.doubleValue() - first.doubleValue();
      // Nanoseconds since 1970 have more digits than a double holds.
      boolean exact = isWhole(from) && isWhole(to) && Math.abs(rounded) < 0x1p62;
      return exact ? (double) (second.longValue() - first.longValue()) : rounded;
    }
    long seconds = epochSecond(to) - epochSecond(from);
    int nanos = nano(to) - nano(from);
    return nanos < 0
        ? (seconds - 1) + (nanos + NANOS_PER_SECOND) / NANOS_PER_SECOND
        : seconds + nanos / NANOS_PER_SECOND;
  }

  static boolean isWhole(Object time) {
    return time instanceof Integer || time instanceof Long;
  }

  /** A date or a date-time without its zone. */
  static Object onWallClock(Object time) {
    return time instanceof ZonedDateTime zoned ? zoned.toLocalDateTime() : time;
  }

  /** The date on the wall calendar. */
  static LocalDate date(Object time) {
    return time instanceof LocalDate date ? date : local(time).toLocalDate();
  }

  /** The time on the wall clock. */
  static long nanoOfDay(Object time) {
    return time instanceof LocalDate ? 0 : local(time).toLocalTime().toNanoOfDay();
  }

  private static long epochSecond(Object time) {
    if (time instanceof LocalDate date) {
      return date.toEpochDay() * SECONDS_PER_DAY;
    }
    return local(time)
        .toEpochSecond(time instanceof ZonedDateTime zoned ? zoned.getOffset() : ZoneOffset.UTC);
  }

  private static int nano(Object time) {
    return time instanceof LocalDate ? 0 : local(time).get(ChronoField.NANO_OF_SECOND);
  }

  private static LocalDateTime local(Object time) {
    return time instanceof ZonedDateTime zoned ? zoned.toLocalDateTime() : (LocalDateTime) time;
  }
}
