package org.lsar.core.time;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.lsar.core.time.Spacing.Unit;

/**
 * Proposes patterns that uneven times may repeat in each day, week, month or year, simple ones
 * first.
 */
final class Patterns {
  /** A place that is taken less often than this share of the commonest one is a stray. */
  private static final double RARE = 0.25;

  /** A pattern must have come round about twice. */
  private static final double LEAST_ROUNDS = 1.8;

  /** Fewer days may miss a day of the week by chance. */
  static final int DAYS_TO_SHOW_A_WEEK = 21;

  private static final int MAX_DAYS_OF_MONTH = 10;
  private static final int MINUTES_PER_WEEK = Timetable.SECONDS_PER_WEEK / 60;
  private static final int MAX_PLACES_PER_ROW = 20;

  private final Iterable<Time> times;
  private final Spacing usual;
  private final long[] weekdays = new long[7];
  private final long[] months = new long[12];
  private long firstDay;
  private long lastDay;
  private long rows;
  private boolean oneClock = true;
  private boolean onYearWeeks = true;
  private boolean wholeSeconds = true;

  /** The greatest number of seconds that divides the day and every time of day. */
  private int grain = Time.SECONDS_PER_DAY;

  private Patterns(Iterable<Time> times, Spacing usual) {
    this.times = times;
    this.usual = usual;
    Time first = usual.meaning(times.iterator().next());
    firstDay = first.epochDay();
    for (Time each : times) {
      Time time = usual.meaning(each);
      int second = Timetable.secondOfWeek(time);
      weekdays[second / Time.SECONDS_PER_DAY]++;
      grain = second % grain == 0 ? grain : ArithmeticUtils.gcd(grain, second);
      oneClock &= time.hasTimeOfDayOf(first);
      if (oneClock) {
        months[time.date().getMonthValue() - 1]++;
        onYearWeeks &= YearWeeks.has(time.date());
      }
      wholeSeconds &= time.nano() == 0;
      lastDay = time.epochDay();
      rows++;
    }
  }

  /** The patterns of rising times whose usual step is given. Plain numbers have none. */
  static List<Spacing> of(Iterable<Time> times, Spacing usual) {
    if (usual.meaning(times.iterator().next()).isNumber()) {
      return List.of();
    }
    Patterns patterns = new Patterns(times, usual);
    return (patterns.oneClock ? patterns.ofDays() : patterns.ofTimesOfDay())
        .stream().map(each -> each.writtenLike(usual)).toList();
  }

  private List<Spacing> ofDays() {
    List<Spacing> found = new ArrayList<>();
    FiscalMonths fiscal = FiscalMonths.of(times, usual);
    if (fiscal != null) {
      found.add(new Spacing(Unit.FISCAL_MONTHS, 1, fiscal.phase()));
    }
    if (onYearWeeks) {
      found.add(new Spacing(Unit.WEEKS_OF_YEAR, 1));
    }
    int open = mask(common(weekdays));
    if (rows >= DAYS_TO_SHOW_A_WEEK && Integer.bitCount(open) > 1) {
      found.add(
          open == BusinessDays.DAYS.mask()
              ? new Spacing(Unit.BUSINESS_DAYS, 1)
              : new Spacing(Unit.WEEKDAYS, 1, open));
    }
    int[] season = common(months);
    Spacing seasonal = usual.inMonths(mask(season));
    // A month may well be absent in two years by chance.
    if (seasonal != null && rows >= (LEAST_ROUNDS + 1) * season.length) {
      found.add(seasonal);
    }
    MonthDays days = daysOfMonth();
    int count = Integer.bitCount(days.mask());
    if (days.isValid() && count > 1 && count <= MAX_DAYS_OF_MONTH && rows >= LEAST_ROUNDS * count) {
      found.add(new Spacing(Unit.DAYS_OF_MONTH, 1, days.mask()));
    }
    return found;
  }

  /** A month's last day counts as the 31st, unless the 28th to the 30th explain it. */
  private MonthDays daysOfMonth() {
    long[] counts = new long[Spacing.MONTH_END];
    long ends = 0;
    for (Time time : times) {
      LocalDate date = usual.meaning(time).date();
      if (date.getDayOfMonth() == date.lengthOfMonth()) {
        ends++;
      } else {
        counts[date.getDayOfMonth() - 1]++;
      }
    }
    int late = IntStream.range(27, 30).filter(day -> counts[day] > 0).findFirst().orElse(30);
    counts[late] += ends;
    return new MonthDays(mask(common(counts)));
  }

  private List<Spacing> ofTimesOfDay() {
    int perDay = Time.SECONDS_PER_DAY / grain;
    if (!wholeSeconds || 7L * perDay > Math.max(MINUTES_PER_WEEK, MAX_PLACES_PER_ROW * rows)) {
      return List.of();
    }
    long[] ofWeek = new long[7 * perDay];
    long[] ofDay = new long[perDay];
    for (Time time : times) {
      int place = Timetable.secondOfWeek(usual.meaning(time)) / grain;
      ofWeek[place]++;
      ofDay[place % perDay]++;
    }
    List<Spacing> found = new ArrayList<>();
    int[] daily = common(ofDay);
    if (daily.length > 1 && rows >= LEAST_ROUNDS * daily.length) {
      found.add(
          timetable(
              openDays().flatMap(day -> Arrays.stream(daily).map(place -> day * perDay + place))));
    }
    int[] weekly = common(ofWeek);
    if (rows >= LEAST_ROUNDS * weekly.length) {
      found.add(timetable(Arrays.stream(weekly)));
    }
    return found;
  }

  private Spacing timetable(IntStream places) {
    return new Spacing(new Timetable(places.map(place -> place * grain).toArray()));
  }

  /** A day counts as closed once it has passed without rows: twice, or on a weekend once. */
  private IntStream openDays() {
    int seen = mask(common(weekdays));
    return IntStream.range(0, 7)
        .filter(
            day -> {
              Weekdays one = new Weekdays(1 << day);
              long passed = one.number(lastDay) - one.number(firstDay - 1);
              int needed = (BusinessDays.DAYS.mask() >> day & 1) == 0 ? 1 : 2;
              return (seen >> day & 1) != 0
                  || passed < needed
                  || (passed <= 2 && weekdays[day] > 0);
            });
  }

  /** The places that are not rare. */
  private static int[] common(long[] counts) {
    double least = RARE * Arrays.stream(counts).max().orElse(0);
    return IntStream.range(0, counts.length).filter(place -> counts[place] > least).toArray();
  }

  private static int mask(int[] places) {
    return Arrays.stream(places).map(place -> 1 << place).sum();
  }
}
