package org.lsar.core.job;

import java.time.LocalDate;
import java.time.temporal.IsoFields;
import java.util.ArrayList;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.lsar.core.BadInputException;
import org.lsar.core.internal.runtime.Text;
import org.lsar.core.job.Planning.SumBy;
import org.lsar.core.store.SeriesEnd;

/**
 * The steps of a forecast, cut into the periods that they are summed by. A step belongs to the
 * period of its date.
 */
record Stretches(List<Stretch> all, List<String> warnings) {
  /**
   * The steps, counted from 1, that lie in one period.
   *
   * @param period such as 2025-W14, 2025-04, 2025-Q2 or 2025
   * @param earlier the rows of the period that come before step 1
   * @param cut whether the period goes on after the horizon
   */
  record Stretch(String period, int first, int last, int earlier, boolean cut) {
    int steps() {
      return last - first + 1;
    }

    boolean isComplete() {
      return earlier == 0 && !cut;
    }
  }

  /** So many steps show the lengths of those of any calendar: a year of months, and one more. */
  private static final int SAMPLE = 13;

  static final String NO_DATES =
      "Sums by %s need rows with dates. Select a time column of dates, or sum over the horizon.";

  /** Cuts the steps that follow a clock's last time, or refuses steps that have no such periods. */
  static Stretches of(SumBy by, SeriesEnd.@Nullable Clock clock, int horizon) {
    if (by == SumBy.HORIZON) {
      return new Stretches(List.of(new Stretch("Horizon", 1, horizon, 0, false)), List.of());
    }
    if (clock == null || clock.spacing().meaning(clock.last()).isNumber()) {
      throw new BadInputException(Text.format(NO_DATES, Text.spelling(by)));
    }
    LongFunction<LocalDate> dates =
        step -> clock.spacing().meaning(clock.spacing().after(clock.last(), step)).date();
    List<String> warnings = new ArrayList<>(checkStep(by, dates, clock.spacing().describe()));
    List<Stretch> all = new ArrayList<>();
    for (int first = 1; first <= horizon; first = all.get(all.size() - 1).last + 1) {
      int after = run(by, dates, first, 1);
      int last = (int) Math.min(horizon, (long) first + after);
      int earlier = first == 1 ? run(by, dates, 1, -1) : 0;
      all.add(
          new Stretch(period(by, dates.apply(first)), first, last, earlier, after > last - first));
    }
    List<String> partial =
        all.stream().filter(each -> !each.isComplete()).map(Stretch::period).toList();
    if (!partial.isEmpty()) {
      warnings.add(
          Text.format(
              "The forecast covers only a part of %s, so %s not that of a whole %s. See \"Complete\" and \"Actual so far\" in the totals.",
              String.join(" and of ", partial),
              partial.size() == 1 ? "its sum is" : "the sum of each is",
              Text.spelling(by)));
    }
    return new Stretches(all, warnings);
  }

  private static List<String> checkStep(SumBy by, LongFunction<LocalDate> dates, String step) {
    LongSummaryStatistics days =
        LongStream.range(0, SAMPLE)
            .map(each -> dates.apply(each + 1).toEpochDay() - dates.apply(each).toEpochDay())
            .summaryStatistics();
    int longest =
        switch (by) {
          case WEEK -> 7;
          case MONTH -> 31;
          case QUARTER -> 92;
          default -> 366;
        };
    if (days.getMin() > longest) {
      throw new BadInputException(
          Text.format(
              "The rows are %s apart, so they cannot be summed by %s. Sum by a longer period, or over the horizon.",
              step, Text.spelling(by)));
    }
    return days.getMin() > 1 && days.getMin() == days.getMax() && days.getMin() != longest
        ? List.of(
            Text.format(
                "Steps of %1$s do not fit into a %2$s. Each counts wholly in the %2$s of its date, so the sums differ in their number of steps.",
                step, Text.spelling(by)))
        : List.of();
  }

  /** How many further steps in a direction lie in the period of a step, by bisection. */
  private static int run(SumBy by, LongFunction<LocalDate> dates, int step, int direction) {
    String period = period(by, dates.apply(step));
    long inside = 0;
    long outside = 1;
    while (period.equals(period(by, dates.apply(step + direction * outside)))) {
      inside = outside;
      outside *= 2;
    }
    while (outside - inside > 1) {
      long middle = (inside + outside) / 2;
      if (period.equals(period(by, dates.apply(step + direction * middle)))) {
        inside = middle;
      } else {
        outside = middle;
      }
    }
    return (int) Math.min(inside, Integer.MAX_VALUE);
  }

  private static String period(SumBy by, LocalDate date) {
    return switch (by) {
      case WEEK ->
          date.get(IsoFields.WEEK_BASED_YEAR)
              + "-W"
              + twoDigits(date.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR));
      case MONTH -> date.getYear() + "-" + twoDigits(date.getMonthValue());
      case QUARTER -> date.getYear() + "-Q" + date.get(IsoFields.QUARTER_OF_YEAR);
      default -> Integer.toString(date.getYear());
    };
  }

  private static String twoDigits(int number) {
    return (number < 10 ? "0" : "") + number;
  }

  /** For each stretch, the number of steps up to its end. */
  int[] ends() {
    return all.stream().mapToInt(Stretch::last).toArray();
  }
}
