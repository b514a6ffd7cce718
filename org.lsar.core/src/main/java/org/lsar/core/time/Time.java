package org.lsar.core.time;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoField;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lsar.core.BadInputException;
import org.lsar.core.internal.runtime.Text;

/**
 * One time of a time column: a date, a date-time with or without a zone, or a number.
 *
 * @param type which of these it is
 * @param whole the elapsed seconds since 1970, or a whole number, or the bits of a decimal one
 * @param nano the fraction of a second
 * @param offset the seconds by which the wall clock is ahead of {@code whole}
 * @param zone the zone of a zoned time
 */
public record Time(Type type, long whole, int nano, int offset, @Nullable ZoneId zone) {
  /** The kinds of time. Their names are stored in model files. */
  public enum Type {
    INT,
    LONG,
    NUMBER,
    DATE,
    LOCAL,
    ZONED
  }

  public static final int SECONDS_PER_DAY = 86_400;

  private static final double NANOS_PER_SECOND = 1e9;

  /** The time in a cell that holds a LocalDate, LocalDateTime, ZonedDateTime or Number. */
  public static Time of(Object cell) {
    if (cell instanceof LocalDate date) {
      return ofDay(date.toEpochDay());
    }
    if (cell instanceof LocalDateTime local) {
      return new Time(
          Type.LOCAL,
          local.toEpochSecond(ZoneOffset.UTC),
          local.get(ChronoField.NANO_OF_SECOND),
          0,
          null);
    }
    if (cell instanceof ZonedDateTime zoned) {
      return new Time(
          Type.ZONED,
          zoned.toEpochSecond(),
          zoned.getNano(),
          zoned.getOffset().getTotalSeconds(),
          zoned.getZone());
    }
    Type type = cell instanceof Integer ? Type.INT : cell instanceof Long ? Type.LONG : Type.NUMBER;
    return of((Number) cell, type);
  }

  /** A number as a time of a numeric type. */
  public static Time of(Number number, Type type) {
    long whole =
        type == Type.NUMBER ? Double.doubleToLongBits(number.doubleValue()) : number.longValue();
    return new Time(type, whole, 0, 0, null);
  }

  /** The date so many days after the first of January 1970. */
  public static Time ofDay(long epochDay) {
    return new Time(Type.DATE, epochDay * SECONDS_PER_DAY, 0, 0, null);
  }

  /** The time as a table holds it; the reverse of {@link #of(Object)}. */
  public Object cell() {
    return switch (type) {
      case INT -> Integer.valueOf((int) whole);
      case LONG -> Long.valueOf(whole);
      case NUMBER -> Double.valueOf(position());
      case DATE -> date();
      case LOCAL -> local();
      case ZONED ->
          ZonedDateTime.ofInstant(Instant.ofEpochSecond(whole, nano), Objects.requireNonNull(zone));
    };
  }

  /** Whether this is a number and no date. */
  public boolean isNumber() {
    return type.compareTo(Type.NUMBER) <= 0;
  }

  boolean isWholeNumber() {
    return type == Type.INT || type == Type.LONG;
  }

  /** The place on a chart's axis: seconds since 1970, or the number itself. */
  public double position() {
    if (type == Type.NUMBER) {
      return Double.longBitsToDouble(whole);
    }
    return (double) (type == Type.LOCAL ? localSecond() : whole) + nano / NANOS_PER_SECOND;
  }

  /** How far a time lies after this one: in elapsed seconds, or the difference of two numbers. */
  public double until(Time later) {
    if (isNumber()) {
      double rounded = later.position() - position();
      // Nanoseconds since 1970 have more digits than a double holds.
      boolean exact = isWholeNumber() && later.isWholeNumber() && Math.abs(rounded) < 0x1p62;
      return exact ? (double) (later.whole - whole) : rounded;
    }
    long seconds = later.whole - whole;
    int nanos = later.nano - nano;
    if (nanos == 0) {
      return (double) seconds;
    }
    return nanos < 0
        ? (seconds - 1) + (nanos + NANOS_PER_SECOND) / NANOS_PER_SECOND
        : seconds + nanos / NANOS_PER_SECOND;
  }

  /** The seconds since 1970 on the wall clock. */
  public long localSecond() {
    return whole + offset;
  }

  /** The days since 1970 on the wall calendar. */
  public long epochDay() {
    return Math.floorDiv(localSecond(), SECONDS_PER_DAY);
  }

  /** The date on the wall calendar. */
  public LocalDate date() {
    return LocalDate.ofEpochDay(epochDay());
  }

  /** The time on the wall clock. A date stands at midnight. */
  public LocalDateTime local() {
    return LocalDateTime.ofEpochSecond(localSecond(), nano, ZoneOffset.UTC);
  }

  /** The time of this type and zone at which the wall clock shows another time. */
  public Time at(LocalDateTime local) {
    if (cell() instanceof ZonedDateTime zoned) {
      return of(zoned.with(local));
    }
    return of(type == Type.DATE ? local.toLocalDate() : local);
  }

  boolean hasTimeOfDayOf(Time other) {
    return nano == other.nano && (localSecond() - other.localSecond()) % SECONDS_PER_DAY == 0;
  }

  /** Text from which {@link #parse} restores the time. */
  public String toText() {
    return Text.spelling(type) + " " + cell();
  }

  /** The reverse of {@link #toText}. */
  public static Time parse(String text) {
    int space = text.indexOf(' ');
    String value = text.substring(space + 1);
    String problem = "\"" + text + "\" is not a stored time.";
    try {
      return switch (text.substring(0, space + 1)) {
        case "int " -> of(Integer.valueOf(value));
        case "long " -> of(Long.valueOf(value));
        case "number " -> of(new BigDecimal(value).doubleValue());
        case "date " -> of(LocalDate.parse(value));
        case "local " -> of(LocalDateTime.parse(value));
        case "zoned " -> of(ZonedDateTime.parse(value));
        default -> throw new BadInputException(problem);
      };
    } catch (NumberFormatException | DateTimeException e) {
      throw new BadInputException(problem, e);
    }
  }

  @Override
  public String toString() {
    return cell().toString();
  }
}
