package org.lsar.core.auto;

import static org.lsar.core.auto.Scenario.Step.DAY;
import static org.lsar.core.auto.Scenario.Step.HOUR;
import static org.lsar.core.auto.Scenario.Step.MONTH;
import static org.lsar.core.auto.Scenario.Step.WEEK;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.MonthDay;
import java.time.chrono.HijrahDate;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAdjusters;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.lsar.core.auto.Scenario.Step;
import org.lsar.core.internal.pattern.Statistics;

/** Kinds of series that someone who looked at the plot would forecast well. */
final class ScenarioKinds {
  private record Kind(List<Step> steps, BiFunction<Step, SplittableRandom, Scenario> build) {}

  private static final List<Step> ANY = List.of(MONTH, WEEK, DAY, HOUR);
  private static final List<Step> COARSE = List.of(MONTH, WEEK, DAY);
  private static final List<Step> DAYS = List.of(DAY);

  /** From 2012 on, as almanacs give them. */
  private static final List<LocalDate> EASTERS =
      dates(
          2012,
          "04-08 03-31 04-20 04-05 03-27 04-16 04-01 04-21 04-12 04-04 04-17 04-09 03-31 04-20");

  private static final List<LocalDate> NEW_YEARS =
      dates(
          2012,
          "01-23 02-10 01-31 02-19 02-08 01-28 02-16 02-05 01-25 02-12 02-01 01-22 02-10 01-29");

  /** What may befall any ordinary series. Mixtures take two. */
  private static final Map<String, UnaryOperator<Scenario>> MISHAPS = new LinkedHashMap<>();

  private static final Map<String, Kind> KINDS = new LinkedHashMap<>();

  static {
    MISHAPS.put("spikes", ScenarioKinds::spikes);
    MISHAPS.put("gaps", ScenarioKinds::gaps);
    MISHAPS.put("past stock-out", ScenarioKinds::pastStockOut);
    MISHAPS.put("restocked", ScenarioKinds::restocked);
    MISHAPS.put(
        "level shift",
        c ->
            c.times(
                c.rows - c.rows(6, 24, 8, 40, 21, 90, 100, 400),
                Integer.MAX_VALUE,
                c.oneOf(0.4, 0.6, 1.6, 2.5)));
    MISHAPS.put("past crisis", ScenarioKinds::pastCrisis);
    MISHAPS.put("blank flag", ScenarioKinds::blankFlag);
    add("clean", ANY, ScenarioKinds::ordinary);
    MISHAPS.forEach(
        (name, mishap) -> add(name, ANY, (step, random) -> mishap.apply(ordinary(step, random))));
    add("launch", COARSE, (step, random) -> launch(level(step, random)));
    add("collapse", COARSE, (step, random) -> collapse(level(step, random)));
    add("small counts", COARSE, (step, random) -> smallCounts(level(step, random)));
    add("skewed", List.of(WEEK, DAY), (step, random) -> skewed(level(step, random)));
    add("running total", COARSE, (step, random) -> total(ordinary(step, random), 0));
    add("meter", ANY, (step, random) -> total(ordinary(step, random), 1e7));
    add(
        "odd cycle",
        DAYS,
        (step, random) -> oddCycle(ordinary(step, random, random.nextInt(300, 1800))));
    add("fixed date", DAYS, (step, random) -> fixedDate(random));
    add("moving date", DAYS, (step, random) -> movingDate(random));
    add("year end", DAYS, (step, random) -> yearEnd(random));
    add("December rush", DAYS, (step, random) -> decemberRush(random));
    add(
        "lunar New Year",
        DAYS,
        (step, random) -> around(NEW_YEARS, random, IntStream.range(-1, 6).toArray(), 0, 0.3));
    add("Ramadan", DAYS, (step, random) -> ramadan(random));
    add(
        "under two years",
        DAYS,
        (step, random) ->
            new Scenario(
                step,
                random,
                random.nextInt(520, 720),
                anyEnd(random),
                random.nextDouble(0.35, 0.5)));
    add(
        "closed on Sundays",
        List.of(DAY, HOUR),
        (step, random) ->
            restocked(ordinary(step, random).on(day -> day.getDayOfWeek() == DayOfWeek.SUNDAY, 0)));
    add("off season", List.of(MONTH, DAY), ScenarioKinds::offSeason);
    add(
        "pay day",
        DAYS,
        (step, random) -> dated(ordinary(step, random)).on(day -> day.getDayOfMonth() == 1, 2.5));
    add(
        "late regressor",
        List.of(WEEK, DAY),
        (step, random) -> lateRegressor(ordinary(step, random)));
    add("growth", COARSE, (step, random) -> growth(ordinary(step, random)));
    add("two mishaps", ANY, (step, random) -> mishap(mishap(ordinary(step, random))));
    add(
        "calendar and mishap",
        DAYS,
        (step, random) -> mishap(random.nextBoolean() ? fixedDate(random) : yearEnd(random)));
    add(
        "counts and stock-out",
        DAYS,
        (step, random) -> restocked(largeCounts(ordinary(step, random))));
  }

  private ScenarioKinds() {}

  private static void add(
      String name, List<Step> steps, BiFunction<Step, SplittableRandom, Scenario> build) {
    KINDS.put(name, new Kind(steps, build));
  }

  static Set<String> names() {
    return KINDS.keySet();
  }

  /** One series of a kind. The steps take turns. */
  static Scenario of(String name, long seed, int index) {
    Kind kind = KINDS.get(name);
    SplittableRandom random =
        new SplittableRandom((seed * 1_000_003 + name.hashCode()) * 10_007 + index);
    return kind.build.apply(kind.steps.get(index % kind.steps.size()), random);
  }

  private static List<LocalDate> dates(int firstYear, String days) {
    String[] each = days.split(" ", -1);
    return IntStream.range(0, each.length)
        .mapToObj(i -> LocalDate.parse(firstYear + i + "-" + each[i]))
        .toList();
  }

  private static LocalDate anyEnd(SplittableRandom random) {
    return LocalDate.of(2022, 1, 1).plusDays(random.nextInt(1000));
  }

  private static int anyLength(Step step, SplittableRandom random) {
    return (int) Math.exp(random.nextDouble(Math.log(step.least), Math.log(step.most)));
  }

  private static Scenario ordinary(Step step, SplittableRandom random) {
    return ordinary(step, random, anyLength(step, random));
  }

  /** A fifth of the months and days come without their dates. */
  private static Scenario ordinary(Step step, SplittableRandom random, int rows) {
    Scenario c =
        new Scenario(
            step,
            random,
            rows,
            anyEnd(random),
            rows > 2.2 * step.year() ? random.nextDouble(0.3) : 0);
    c.dated = step == WEEK || step == HOUR || random.nextDouble() > 0.2;
    return c;
  }

  private static Scenario dated(Scenario c) {
    c.dated = true;
    return c;
  }

  private static Scenario level(Step step, SplittableRandom random) {
    Scenario c = new Scenario(step, random, anyLength(step, random), anyEnd(random), 0);
    c.dated = step == WEEK || random.nextDouble() > 0.2;
    return c;
  }

  /** Three to six years of days. */
  private static Scenario years(SplittableRandom random, LocalDate end) {
    return new Scenario(DAY, random, random.nextInt(1130, 2200), end, random.nextDouble(0.3));
  }

  private static Scenario mishap(Scenario c) {
    List<UnaryOperator<Scenario>> all = List.copyOf(MISHAPS.values());
    return all.get(c.random.nextInt(all.size() - (c.regressor.length > 0 ? 1 : 0))).apply(c);
  }

  private static Scenario spikes(Scenario c) {
    double factor = c.oneOf(0.05, 3, 8);
    c.random.ints(1 + c.rows / 150, 0, c.rows - 3).forEach(row -> c.mean[row] *= factor);
    return c;
  }

  private static Scenario gaps(Scenario c) {
    int from = c.random.nextInt(5, c.rows * 4 / 5);
    c.missing.set(from, from + c.rows / 12);
    c.random.ints(c.rows / 15, 0, c.rows - 1).forEach(c.missing::set);
    return c;
  }

  private static Scenario pastStockOut(Scenario c) {
    int from = (int) (c.rows * c.between(0.2, 0.85));
    return c.times(from, from + Math.max(2, (int) (c.rows * c.between(0.02, 0.08))), 0);
  }

  private static Scenario restocked(Scenario c) {
    int end = c.rows - c.rows(2, 5, 3, 6, 3, 9, 8, 30);
    return c.times(end - c.rows(2, 5, 3, 9, 7, 30, 24, 96), end, 0);
  }

  /** An abrupt fall and a slow recovery. */
  private static Scenario pastCrisis(Scenario c) {
    int length = Math.max(4, (int) (c.rows * c.between(0.05, 0.12)));
    int from = (int) c.between(0.4 * c.rows, 0.9 * c.rows - length);
    double depth = c.between(0.6, 0.95);
    return c.times(row -> row < from ? 1 : 1 - depth * Statistics.ramp(row - from, length - 1, 0));
  }

  private static Scenario blankFlag(Scenario c) {
    double lift = c.between(1.5, 2.5);
    c.regressor =
        c.random.doubles(c.mean.length).map(draw -> draw < 0.15 ? 1 : Double.NaN).toArray();
    return c.times(row -> c.regressor[row] == 1 ? lift : 1);
  }

  /** A price that has been recorded only for the last part of the history. */
  private static Scenario lateRegressor(Scenario c) {
    int from = (int) (c.rows * c.between(0.4, 0.7));
    c.regressor = c.random.doubles(c.mean.length, 8, 12).toArray();
    Arrays.fill(c.regressor, 0, from, Double.NaN);
    return c.times(row -> row < from ? 1 : Math.pow(c.regressor[row] / 10, -2));
  }

  private static Scenario launch(Scenario c) {
    int from = (int) (c.rows * c.between(0.2, 0.6));
    return c.times(row -> Statistics.ramp(row - from, 0, c.rows / 10.0));
  }

  private static Scenario collapse(Scenario c) {
    double from = c.between(0.4, 0.7);
    double depth = c.between(2, 3);
    return c.times(
        row -> Math.pow(10, -depth * Statistics.ramp((double) row / c.rows - from, 0, 0.1)));
  }

  private static Scenario growth(Scenario c) {
    double gain = c.between(1, 4);
    return c.times(row -> 1 + gain * row / c.rows);
  }

  private static Scenario counts(Scenario c, double rate) {
    double factor = rate / Statistics.mean(c.mean, c.rows, c.mean.length);
    c.noise = Scenario.Noise.COUNTS;
    return c.times(row -> factor);
  }

  private static Scenario smallCounts(Scenario c) {
    return counts(c, Math.pow(10, c.between(-0.7, 0.7)));
  }

  private static Scenario largeCounts(Scenario c) {
    return counts(c, c.between(5, 30));
  }

  private static Scenario skewed(Scenario c) {
    c.noise = Scenario.Noise.SKEWED;
    c.spread = c.between(0.5, 0.9);
    return c;
  }

  private static Scenario total(Scenario c, double before) {
    c.total = before;
    return c;
  }

  private static Scenario oddCycle(Scenario c) {
    int period = (int) c.oneOf(10, 14, 21, 28, 35);
    int phase = c.random.nextInt(period);
    return c.times(row -> (row + phase) % period < 2 ? 2.2 : 1);
  }

  /** Sold from April to September alone. The table ends in spring or late summer. */
  private static Scenario offSeason(Step step, SplittableRandom random) {
    LocalDate end = LocalDate.of(2024, random.nextBoolean() ? 3 : 9, random.nextInt(8, 20));
    Scenario c =
        new Scenario(
            step,
            random,
            (int) (step.year() * random.nextDouble(3, 6)),
            end,
            random.nextDouble(0.3));
    return c.on(day -> day.getMonthValue() < 4 || day.getMonthValue() > 9, 0);
  }

  private static Scenario fixedDate(SplittableRandom random) {
    MonthDay date = MonthDay.of(random.nextInt(1, 13), random.nextInt(1, 29));
    Scenario c =
        years(random, date.atYear(random.nextInt(2021, 2026)).minusDays(random.nextInt(3, 25)));
    return c.on(day -> MonthDay.from(day).equals(date), c.oneOf(0, 3, 5));
  }

  private static Scenario movingDate(SplittableRandom random) {
    List<LocalDate> thursdays =
        IntStream.rangeClosed(2012, 2025)
            .mapToObj(
                year ->
                    LocalDate.of(year, 11, 22)
                        .with(TemporalAdjusters.nextOrSame(DayOfWeek.THURSDAY)))
            .toList();
    return random.nextBoolean()
        ? around(EASTERS, random, new int[] {-2, 1}, 0, 3, 4)
        : around(thursdays, random, new int[] {1}, 0, 3, 4);
  }

  private static Scenario around(
      List<LocalDate> feasts, SplittableRandom random, int[] offsets, double... factors) {
    Scenario c =
        years(
            random,
            feasts.get(feasts.size() - random.nextInt(1, 6)).minusDays(random.nextInt(5, 22)));
    return c.on(
        day -> Arrays.stream(offsets).anyMatch(offset -> feasts.contains(day.minusDays(offset))),
        c.oneOf(factors));
  }

  private static Scenario ramadan(SplittableRandom random) {
    Scenario c =
        years(
            random,
            LocalDate.from(HijrahDate.of(random.nextInt(1442, 1447), 9, 1))
                .plusDays(random.nextInt(-20, 20)));
    return c.on(day -> HijrahDate.from(day).get(ChronoField.MONTH_OF_YEAR) == 9, c.oneOf(0.5, 1.8));
  }

  /** A closure or a dip from 24 December to 1 January. The table ends before it or in it. */
  private static Scenario yearEnd(SplittableRandom random) {
    Scenario c =
        years(
            random,
            LocalDate.of(random.nextInt(2021, 2026), 12, 24).minusDays(random.nextInt(-8, 15)));
    return c.on(
        day -> day.minusDays(1).getMonthValue() == 12 && day.minusDays(1).getDayOfMonth() >= 23,
        c.oneOf(0, 0.3));
  }

  /** Sales climb to 23 December and drop at once. */
  private static Scenario decemberRush(SplittableRandom random) {
    Scenario c =
        years(
            random,
            LocalDate.of(random.nextInt(2021, 2026), 12, 23).minusDays(random.nextInt(5, 22)));
    double height = c.between(1, 3);
    return c.times(
        row ->
            c.time(row).getMonthValue() == 12 && c.time(row).getDayOfMonth() <= 23
                ? 1 + height * Math.pow(c.time(row).getDayOfMonth() / 23.0, 2)
                : 1);
  }
}
