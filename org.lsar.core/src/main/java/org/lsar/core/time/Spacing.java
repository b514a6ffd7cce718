package org.lsar.core.time;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoField;
import java.time.temporal.Temporal;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lsar.core.BadInputException;
import org.lsar.core.internal.runtime.Text;
import org.lsar.core.series.Covariates;

/** The rule that leads from one time of a column to the next. Immutable. */
public final class Spacing {
  /** What a step counts. The names are stored in model files. */
  enum Unit {
    /** The column's own numbers. */
    NUMBER,
    /** Elapsed time, whatever the wall clock does. */
    SECONDS,
    /** Calendar days, at the same time on the wall clock. */
    DAYS,
    BUSINESS_DAYS,
    /** Some other days of the week. */
    WEEKDAYS,
    /** Calendar months, on one day of the month or on the last day of a shorter month. */
    MONTHS,
    MONTHS_FIRST_BUSINESS_DAY,
    MONTHS_LAST_BUSINESS_DAY,
    /** Several days of each month. */
    DAYS_OF_MONTH,
    /** Some months of each year. */
    MONTHS_OF_YEAR,
    /** Several times of each week. */
    TIMETABLE,
    /** Periods of 4, 4 and 5 weeks. */
    FISCAL_MONTHS,
    /** Weeks that start anew with each year. */
    WEEKS_OF_YEAR
  }

  static final int MONTH_END = 31;

  private static final double DAYS_PER_YEAR = 365.25;

  /** What {@link #steps} adds for a time that has no place on the calendar's grid. */
  private static final double OFF_GRID = 0.25;

  /** The share of a step by which a time may miss its place. */
  private static final double JITTER = 0.1;

  private final Unit unit;
  private final double amount;

  /** For months, the day of the month; for some days of a week or a month, their mask. */
  private final int day;

  private final @Nullable Timetable timetable;

  /** How the column's numbers stand for dates, if they do. */
  private final @Nullable DateCode code;

  /** Worked out when first asked for, as the groups of a table share their step. */
  private @Nullable List<Double> periods;

  Spacing(Unit unit, double amount) {
    this(unit, amount, 0);
  }

  Spacing(Unit unit, double amount, int day) {
    this(unit, amount, day, null, null);
  }

  Spacing(Timetable timetable) {
    this(Unit.TIMETABLE, 1, 0, timetable, null);
  }

  private Spacing(
      Unit unit, double amount, int day, @Nullable Timetable timetable, @Nullable DateCode code) {
    this.timetable = timetable;
    this.unit = unit;
    this.amount = amount;
    this.day = day;
    this.code = code;
  }

  /** This step as the column writes its times, which the other step has found. */
  Spacing writtenLike(Spacing other) {
    return other.code == null ? this : writtenAs(other.code);
  }

  /** This step of dates for numbers that stand for them, rounded to what those can express. */
  Spacing writtenAs(DateCode written) {
    if (unit != Unit.SECONDS && unit != Unit.DAYS) {
      return new Spacing(unit, amount, day, timetable, written);
    }
    double seconds = unit == Unit.DAYS ? Time.SECONDS_PER_DAY : 1.0;
    double periods = Math.max(1, Math.rint(amount * seconds / written.seconds()));
    return written.months() > 0
        ? new Spacing(Unit.MONTHS, periods * written.months(), 1, null, written)
        : new Spacing(unit, periods * written.seconds() / seconds, 0, null, written);
  }

  /**
   * The date that a number such as 202412 stands for in this column. Other times stay as they are.
   */
  public Time meaning(Time time) {
    Time date = code != null && time.isNumber() ? code.read(time) : null;
    return date == null ? time : date;
  }

  /**
   * The local time by which a model places a row in the calendar. A period of 4 or 5 weeks stands
   * for the month whose start is nearest, since its own date moves across that start.
   */
  public LocalDateTime forModel(Time time) {
    LocalDateTime local = meaning(time).local();
    return unit == Unit.FISCAL_MONTHS ? local.plusDays(MONTH_END / 2).withDayOfMonth(1) : local;
  }

  /**
   * Whether the steps follow a pattern within each day, week, month or year, other than whole
   * weekdays.
   */
  public boolean isPattern() {
    return unit == Unit.TIMETABLE || unit == Unit.DAYS_OF_MONTH || unit == Unit.MONTHS_OF_YEAR;
  }

  /** The oldest version of the model file that can express this step. */
  public int formatVersion() {
    return isOffCalendar() ? 3 : isPattern() ? 2 : 1;
  }

  /** Whether the steps are weeks or months that cut across those of the calendar. */
  public boolean isOffCalendar() {
    return unit == Unit.FISCAL_MONTHS || unit == Unit.WEEKS_OF_YEAR;
  }

  /** The whole steps from one time of the column to a later one. */
  public long wholeSteps(Time earlier, Time later) {
    return (long) steps(earlier, later);
  }

  boolean isInNumbers() {
    return unit == Unit.NUMBER;
  }

  boolean isInDays() {
    return unit == Unit.DAYS;
  }

  /**
   * The steps from one time of the column to a later one. They are a whole number if the later time
   * has a place on the grid, up to a little jitter.
   */
  double steps(Time earlier, Time later) {
    Time from = meaning(earlier);
    Time to = meaning(later);
    return switch (unit) {
      case NUMBER, SECONDS -> snapped(from.until(to) / amount);
      case DAYS ->
          snapped((to.localSecond() - from.localSecond()) / (amount * Time.SECONDS_PER_DAY));
      case BUSINESS_DAYS, WEEKDAYS ->
          counted(
              weekdays().number(to.epochDay()) - weekdays().number(from.epochDay()),
              weekdays().has(to.epochDay()));
      case DAYS_OF_MONTH -> {
        MonthDays days = new MonthDays(day);
        yield counted(days.number(to.date()) - days.number(from.date()), days.has(to.date()));
      }
      case MONTHS_OF_YEAR ->
          counted(
              months().number(to.date()) - months().number(from.date()), months().has(to.date()));
      case TIMETABLE ->
          counted(timetable().number(to) - timetable().number(from), timetable().has(to));
      case FISCAL_MONTHS -> FiscalMonths.steps(to.epochDay() - from.epochDay());
      case WEEKS_OF_YEAR ->
          counted(
              YearWeeks.number(to.date()) - YearWeeks.number(from.date()),
              YearWeeks.has(to.date()));
      // Months differ in length, and business days shift their edges.
      default ->
          snapped(
              snapped((to.epochDay() - from.epochDay()) * 12 / DAYS_PER_YEAR, 2 * JITTER) / amount);
    };
  }

  private static double snapped(double steps) {
    return snapped(steps, JITTER);
  }

  private static double snapped(double steps, double tolerance) {
    return Math.abs(steps - Math.rint(steps)) <= tolerance ? Math.rint(steps) : steps;
  }

  private static double counted(long steps, boolean onGrid) {
    return onGrid ? (double) steps : steps + OFF_GRID;
  }

  private Weekdays weekdays() {
    return unit == Unit.WEEKDAYS ? new Weekdays(day) : BusinessDays.DAYS;
  }

  private YearMonths months() {
    return new YearMonths(day);
  }

  /** This step of months in only some months of the year; null for a step of another kind. */
  @Nullable Spacing inMonths(int mask) {
    return unit == Unit.MONTHS
        ? new Spacing(Unit.MONTHS_OF_YEAR, 1, YearMonths.of(mask, day).code())
        : null;
  }

  private Timetable timetable() {
    return Objects.requireNonNull(timetable);
  }

  /**
   * Whether {@code time} lies so many steps after {@code start}, up to a little jitter. Their types
   * may differ: a date is its midnight, and a time without a zone is compared with the wall clock.
   */
  public boolean leads(Time start, long steps, Time time) {
    Time found = meaning(time);
    if (!suits(start) || meaning(start).isNumber() != found.isNumber()) {
      return false;
    }
    Time expected = meaning(after(start, steps));
    double step = expected.until(meaning(after(start, steps + 1)));
    boolean oneZoned = (expected.zone() == null) != (found.zone() == null);
    double miss =
        oneZoned ? Time.of(expected.local()).until(Time.of(found.local())) : expected.until(found);
    return Math.abs(miss) <= JITTER * step;
  }

  /**
   * The time that lies {@code steps} steps after {@code time}, or before it if they are negative.
   * It has the type of {@code time}.
   */
  public Time after(Time time, long steps) {
    if (!suits(time)) {
      throw new BadInputException(
          Text.format(
              "The time %s cannot be continued in steps of %s. Use a time column of the type that"
                  + " the model was fitted on.",
              time, describe()));
    }
    try {
      if (steps == 0) {
        return time;
      }
      return time.isNumber() ? afterNumber(time, steps) : afterDate(time, steps);
    } catch (ArithmeticException | DateTimeException e) {
      throw new BadInputException(
          Text.format(
              "%d steps of %s after %s lie beyond the range of the time column's type. Use a"
                  + " shorter horizon, or no time column.",
              steps, describe(), time),
          e);
    }
  }

  /** Whether the type of a time can hold every step, so that no two steps fall together. */
  private boolean suits(Time time) {
    if (meaning(time).isNumber()) {
      return unit == Unit.NUMBER && (amount >= 1 || !time.isWholeNumber());
    }
    boolean withinDay =
        unit == Unit.TIMETABLE || (unit == Unit.SECONDS && amount < Time.SECONDS_PER_DAY);
    return unit != Unit.NUMBER && !(withinDay && time.type() == Time.Type.DATE);
  }

  /** Decimal arithmetic keeps 0.1 + 0.2 at 0.3 and the last digits of a long. */
  private Time afterNumber(Time time, long steps) {
    BigDecimal sum =
        code == null
            ? new BigDecimal(time.toString()).add(times(steps))
            : BigDecimal.valueOf(code.write(afterDate(meaning(time), steps)));
    if (!time.isWholeNumber()) {
      if (Double.isInfinite(sum.doubleValue())) {
        throw new ArithmeticException("Overflow");
      }
      return Time.of(sum, Time.Type.NUMBER);
    }
    long whole = sum.setScale(0, RoundingMode.HALF_UP).longValueExact();
    return Time.of(time.type() == Time.Type.INT ? Math.toIntExact(whole) : whole, time.type());
  }

  private BigDecimal times(long steps) {
    return BigDecimal.valueOf(amount).multiply(BigDecimal.valueOf(steps));
  }

  private Time afterDate(Time time, long steps) {
    if (unit == Unit.SECONDS) {
      Duration elapsed = duration(times(steps));
      return Time.of(
          time.cell() instanceof LocalDate date
              ? date.plusDays(elapsed.toDays())
              : ((Temporal) time.cell()).plus(elapsed));
    }
    if (unit == Unit.TIMETABLE) {
      return time.at(timetable().withNumber(timetable().number(time) + steps));
    }
    if (unit == Unit.DAYS && time.type() == Time.Type.DATE) {
      long later = Math.addExact(time.epochDay(), Math.multiplyExact((long) amount, steps));
      return Time.ofDay(ChronoField.EPOCH_DAY.checkValidValue(later));
    }
    LocalDate date = onCalendar(time.date(), Math.multiplyExact((long) amount, steps));
    return time.type() == Time.Type.DATE
        ? Time.ofDay(date.toEpochDay())
        : time.at(time.local().with(date));
  }

  private static Duration duration(BigDecimal seconds) {
    BigDecimal[] parts =
        seconds.setScale(9, RoundingMode.HALF_UP).divideAndRemainder(BigDecimal.ONE);
    return Duration.ofSeconds(
        parts[0].longValueExact(), parts[1].movePointRight(9).longValueExact());
  }

  private LocalDate onCalendar(LocalDate date, long units) {
    return switch (unit) {
      case BUSINESS_DAYS, WEEKDAYS ->
          weekdays().withNumber(weekdays().number(date.toEpochDay()) + units);
      case DAYS_OF_MONTH -> new MonthDays(day).withNumber(new MonthDays(day).number(date) + units);
      case MONTHS_OF_YEAR -> months().withNumber(months().number(date) + units);
      case MONTHS -> {
        LocalDate moved = date.plusMonths(units);
        yield moved.withDayOfMonth(Math.min(day, moved.lengthOfMonth()));
      }
      case MONTHS_FIRST_BUSINESS_DAY -> BusinessDays.firstOfMonth(date.plusMonths(units));
      case MONTHS_LAST_BUSINESS_DAY -> BusinessDays.lastOfMonth(date.plusMonths(units));
      case FISCAL_MONTHS ->
          LocalDate.ofEpochDay(new FiscalMonths(day).after(date.toEpochDay(), units));
      case WEEKS_OF_YEAR -> YearWeeks.withNumber(YearWeeks.number(date) + units);
      default -> date.plusDays(units);
    };
  }

  /**
   * The steps in a day, a week and a year, as far as those are at least 2. Plain numbers have none.
   */
  public List<Double> periods() {
    List<Double> known = periods;
    if (known == null) {
      known = List.copyOf(findPeriods());
      periods = known;
    }
    return known;
  }

  private List<Double> findPeriods() {
    double perDay = unit == Unit.SECONDS ? Time.SECONDS_PER_DAY : 1;
    List<Double> all =
        switch (unit) {
          case NUMBER -> List.of();
          case SECONDS, DAYS ->
              List.of(perDay / amount, 7 * perDay / amount, DAYS_PER_YEAR * perDay / amount);
          case BUSINESS_DAYS, WEEKDAYS -> weekly(0, Integer.bitCount(weekdays().mask()) / amount);
          case MONTHS_OF_YEAR -> List.of((double) months().perYear());
          case TIMETABLE -> weekly(timetable().perDay(), timetable().perWeek());
          case DAYS_OF_MONTH ->
              List.of((double) Integer.bitCount(day), 12.0 * Integer.bitCount(day));
          case WEEKS_OF_YEAR -> List.of((double) YearWeeks.PER_YEAR);
          default -> List.of(12 / amount);
        };
    return all.stream().filter(period -> period >= 2).distinct().toList();
  }

  private static List<Double> weekly(double perDay, double perWeek) {
    return List.of(perDay, perWeek, Math.rint(perWeek * DAYS_PER_YEAR / 7));
  }

  /** The periods and the local times of the steps after a time, with step 1 in row 0. */
  public Covariates ahead(Time time) {
    return meaning(time).isNumber()
        ? Covariates.NONE
        : Covariates.NONE.withPeriods(periods()).withTimes(row -> forModel(after(time, row + 1)));
  }

  /** This step as {@link Buckets#parse} reads it; null for a pattern that it cannot express. */
  public @Nullable String asBuckets() {
    long whole = (long) amount;
    return switch (unit) {
      case NUMBER -> BigDecimal.valueOf(amount).stripTrailingZeros().toPlainString();
      case SECONDS -> Math.max(1, Math.round(1000 * amount)) + "ms";
      case DAYS -> whole + "d";
      case BUSINESS_DAYS -> whole + "bd";
      case MONTHS, MONTHS_FIRST_BUSINESS_DAY, MONTHS_LAST_BUSINESS_DAY -> whole + "mo";
      default -> null;
    };
  }

  /** The step in words, such as "30 minutes" or "1 quarter (month ends)". */
  public String describe() {
    long whole = (long) amount;
    return switch (unit) {
      case NUMBER -> decimal(amount);
      case SECONDS -> describeSeconds();
      case DAYS -> whole % 7 == 0 ? Text.count(whole / 7, "week") : Text.count(whole, "day");
      case BUSINESS_DAYS -> Text.count(whole, "business day");
      case WEEKDAYS -> Text.count(whole, "day") + " (" + new Weekdays(day).describe() + ")";
      case MONTHS -> describeMonths(whole) + (day == MONTH_END ? " (month ends)" : "");
      case MONTHS_FIRST_BUSINESS_DAY -> describeMonths(whole) + " (first business days)";
      case MONTHS_LAST_BUSINESS_DAY -> describeMonths(whole) + " (last business days)";
      case DAYS_OF_MONTH -> "days " + new MonthDays(day).describe() + " of each month";
      case MONTHS_OF_YEAR -> "1 month (" + months().describe() + ")";
      case TIMETABLE -> timetable().describe();
      case FISCAL_MONTHS -> "1 month (of 4 or 5 weeks)";
      case WEEKS_OF_YEAR -> "1 week (counted from 1 January)";
    };
  }

  private String describeSeconds() {
    if (amount % 3600 == 0) {
      return Text.count((long) amount / 3600, "hour");
    }
    if (amount % 60 == 0) {
      return Text.count((long) amount / 60, "minute");
    }
    return decimal(amount) + (amount == 1 ? " second" : " seconds");
  }

  private static String describeMonths(long months) {
    if (months % 12 == 0) {
      return Text.count(months / 12, "year");
    }
    return months == 3 ? "1 quarter" : Text.count(months, "month");
  }

  private static String decimal(double value) {
    BigDecimal exact = BigDecimal.valueOf(value);
    return (value % 1 == 0 ? exact : exact.round(new MathContext(6)))
        .stripTrailingZeros()
        .toPlainString();
  }

  /** The stored form, such as "seconds 1800", "months 3 31" or "days 1 as yyyymmdd". */
  public String toText() {
    return unit.name().toLowerCase(Locale.ROOT)
        + " "
        + BigDecimal.valueOf(amount).stripTrailingZeros().toPlainString()
        + (day == 0 ? "" : " " + day)
        + (timetable == null ? "" : " " + timetable.toText())
        + (code == null ? "" : " as " + code.name().toLowerCase(Locale.ROOT));
  }

  /** The reverse of {@link #toText}. */
  public static Spacing parse(String text) {
    String problem = "\"" + text + "\" is not a stored time step.";
    String[] parts = text.split(" as ", 2);
    String[] words = parts[0].split(" ", -1);
    Spacing spacing;
    try {
      Unit unit = Unit.valueOf(words[0].toUpperCase(Locale.ROOT));
      spacing =
          new Spacing(
              unit,
              words.length > 1 ? Double.parseDouble(words[1]) : 0,
              words.length > 2 && unit != Unit.TIMETABLE ? Integer.parseInt(words[2]) : 0,
              words.length > 2 && unit == Unit.TIMETABLE ? Timetable.parse(words[2]) : null,
              parts.length > 1 ? DateCode.valueOf(parts[1].toUpperCase(Locale.ROOT)) : null);
    } catch (IllegalArgumentException e) {
      throw new BadInputException(problem, e);
    }
    if (!spacing.isValid()) {
      throw new BadInputException(problem);
    }
    return spacing;
  }

  private boolean isValid() {
    return amount > 0
        && Double.isFinite(amount)
        && (code == null || unit != Unit.NUMBER)
        && (unit == Unit.NUMBER || unit == Unit.SECONDS || amount % 1 == 0)
        && switch (unit) {
          case WEEKDAYS -> day >= 1 && day <= Weekdays.ALL;
          case MONTHS -> day >= 1 && day <= MONTH_END;
          case DAYS_OF_MONTH -> new MonthDays(day).isValid();
          case MONTHS_OF_YEAR -> months().isValid();
          case TIMETABLE -> timetable != null;
          case FISCAL_MONTHS -> new FiscalMonths(day).isValid();
          default -> true;
        };
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Spacing spacing && toText().equals(spacing.toText());
  }

  @Override
  public int hashCode() {
    return toText().hashCode();
  }

  @Override
  public String toString() {
    return toText();
  }
}
