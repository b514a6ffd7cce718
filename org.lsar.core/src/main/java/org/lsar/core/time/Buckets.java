package org.lsar.core.time;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lsar.core.BadInputException;
import org.lsar.core.internal.runtime.Text;

/**
 * Cuts time into equal steps, such as days or quarters of an hour, and numbers them. Steps start on
 * the wall clock: at midnight, on a Monday, on the first of a month.
 */
public final class Buckets {
  private enum Unit {
    NUMBER,
    MILLISECONDS,
    DAYS,
    BUSINESS_DAYS,
    MONTHS
  }

  private static final Pattern STEP = Pattern.compile("(\\d+(?:\\.\\d+)?)?\\s*([a-z]*)");
  private static final long MILLISECONDS_PER_DAY = 1000L * Time.SECONDS_PER_DAY;
  private static final BigDecimal MAX_AMOUNT = BigDecimal.valueOf(1_000_000_000_000L);

  private final String text;
  private final Unit unit;
  private final BigDecimal amount;
  private final long whole;

  private Buckets(String text, Unit unit, BigDecimal amount) {
    this.text = text;
    this.unit = unit;
    this.amount = amount;
    whole = amount.longValue();
  }

  /** Reads a step such as 15min, 1h, 1d, 1bd, 1w, 1mo, 1q or 1y, or a plain number. */
  public static Buckets parse(String text) {
    Matcher step = STEP.matcher(text.strip().toLowerCase(Locale.ROOT));
    Buckets buckets =
        step.matches() && !text.isBlank()
            ? of(text, new BigDecimal(step.group(1) == null ? "1" : step.group(1)), step.group(2))
            : null;
    if (buckets == null
        || buckets.amount.signum() <= 0
        || (buckets.unit != Unit.NUMBER
            && (!buckets.isWhole() || buckets.amount.compareTo(MAX_AMOUNT) > 0))) {
      throw new BadInputException(
          "The step is \""
              + text
              + "\". Give a count and a unit, as in 15min or 1d: ms, s, min, h, d, bd (business days), w, mo, q or y. A time column of numbers takes a plain number.");
    }
    if (buckets.unit == Unit.MILLISECONDS && buckets.whole % MILLISECONDS_PER_DAY == 0) {
      return new Buckets(text, Unit.DAYS, BigDecimal.valueOf(buckets.whole / MILLISECONDS_PER_DAY));
    }
    return buckets;
  }

  private static @Nullable Buckets of(String text, BigDecimal count, String word) {
    BiFunction<Unit, Integer, Buckets> in =
        (unit, factor) -> new Buckets(text, unit, count.multiply(BigDecimal.valueOf(factor)));
    return switch (word.length() > 3 ? word.replaceFirst("s$", "") : word) {
      case "" -> in.apply(Unit.NUMBER, 1);
      case "ms" -> in.apply(Unit.MILLISECONDS, 1);
      case "s", "sec", "second" -> in.apply(Unit.MILLISECONDS, 1000);
      case "min", "minute" -> in.apply(Unit.MILLISECONDS, 60_000);
      case "h", "hour" -> in.apply(Unit.MILLISECONDS, 3_600_000);
      case "d", "day" -> in.apply(Unit.DAYS, 1);
      case "bd" -> in.apply(Unit.BUSINESS_DAYS, 1);
      case "w", "week" -> in.apply(Unit.DAYS, 7);
      case "mo", "month" -> in.apply(Unit.MONTHS, 1);
      case "q", "quarter" -> in.apply(Unit.MONTHS, 3);
      case "y", "year" -> in.apply(Unit.MONTHS, 12);
      default -> null;
    };
  }

  /** The step in words, such as "15 minutes". */
  public String describe() {
    Spacing spacing =
        switch (unit) {
          case NUMBER -> new Spacing(Spacing.Unit.NUMBER, amount.doubleValue());
          case MILLISECONDS -> new Spacing(Spacing.Unit.SECONDS, whole / 1000.0);
          case DAYS -> new Spacing(Spacing.Unit.DAYS, (double) whole);
          case BUSINESS_DAYS -> new Spacing(Spacing.Unit.BUSINESS_DAYS, (double) whole);
          case MONTHS -> new Spacing(Spacing.Unit.MONTHS, (double) whole, 1);
        };
    return spacing.describe();
  }

  private boolean isWhole() {
    return amount.stripTrailingZeros().scale() <= 0;
  }

  /**
   * The type of the steps' times, for rows whose times have the given type.
   *
   * @throws BadInputException if such times cannot be cut into these steps
   */
  @CanIgnoreReturnValue
  public Time.Type typeFor(Time.Type rows) {
    boolean numbers = rows.compareTo(Time.Type.NUMBER) <= 0;
    if (!numbers && unit == Unit.NUMBER) {
      throw new BadInputException(
          "The step is \"" + text + "\", but the time column holds dates. Give a unit, as in 1d.");
    }
    if (numbers && unit != Unit.NUMBER) {
      return unit == Unit.MILLISECONDS ? Time.Type.LOCAL : Time.Type.DATE;
    }
    if (rows == Time.Type.DATE && unit == Unit.MILLISECONDS) {
      throw new BadInputException(
          "The step is \""
              + text
              + "\", but the dates have no time of day. Give a step of whole days.");
    }
    return numbers
        ? (isWhole() ? rows : Time.Type.NUMBER)
        : unit == Unit.MILLISECONDS ? rows : Time.Type.DATE;
  }

  /**
   * Refuses numbers that these steps do not suit.
   *
   * @param meant what a number stands for: itself, or a date if it spells one, as 202412 does
   */
  public void require(Time number, Time meant) {
    if (meant.isNumber() != (unit == Unit.NUMBER)) {
      throw new BadInputException(
          Text.format(
              "The step is \"%s\", but the time column holds numbers such as %s, which %s.",
              text,
              number,
              meant.isNumber()
                  ? "spell no dates. Give a plain number, or convert the column to dates"
                  : "spell dates. Give a unit, as in 1w, 1mo or 1q"));
    }
    typeFor(meant.type());
  }

  /**
   * The number of the step that holds a time. A weekend belongs to its Friday.
   *
   * @param anchor one of the times, the same for a whole series
   */
  public long number(Time time, Time anchor) {
    return switch (unit) {
      case NUMBER ->
          new BigDecimal(time.toString()).divide(amount, 0, RoundingMode.FLOOR).longValueExact();
      case MILLISECONDS -> {
        long second =
            followsWallClock(anchor) ? time.localSecond() : time.whole() + anchor.offset();
        yield Math.floorDiv(1000 * second + time.nano() / 1_000_000, whole);
      }
      case DAYS -> Math.floorDiv(time.epochDay() + Weekdays.DAYS_SINCE_MONDAY, whole);
      case BUSINESS_DAYS -> Math.floorDiv(BusinessDays.DAYS.number(time.epochDay()), whole);
      case MONTHS -> Math.floorDiv(time.date().getLong(ChronoField.PROLEPTIC_MONTH), whole);
    };
  }

  /**
   * A step of up to an hour counts elapsed time, so that a clock change merges and skips none. So
   * does any step if the times have only offsets, which say nothing about the steps without a row.
   */
  private boolean followsWallClock(Time anchor) {
    return whole > 3_600_000 && !(anchor.zone() instanceof ZoneOffset);
  }

  /** The time at which a step starts, of the {@link #typeFor} the anchor. */
  public Time start(long number, Time anchor) {
    return switch (unit) {
      case NUMBER -> Time.of(amount.multiply(BigDecimal.valueOf(number)), typeFor(anchor.type()));
      case MILLISECONDS -> {
        LocalDateTime local =
            LocalDateTime.ofInstant(Instant.ofEpochMilli(number * whole), ZoneOffset.UTC);
        ZoneId zone = anchor.zone();
        yield zone == null || followsWallClock(anchor)
            ? anchor.at(local)
            : Time.of(
                local.atOffset(ZoneOffset.ofTotalSeconds(anchor.offset())).atZoneSameInstant(zone));
      }
      case DAYS -> Time.ofDay(number * whole - Weekdays.DAYS_SINCE_MONDAY);
      case BUSINESS_DAYS -> Time.of(BusinessDays.DAYS.withNumber(number * whole));
      case MONTHS -> Time.of(LocalDate.of(0, 1, 1).plusMonths(number * whole));
    };
  }
}
