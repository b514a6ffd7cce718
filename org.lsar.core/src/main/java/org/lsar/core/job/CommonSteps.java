package org.lsar.core.job;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lsar.core.BadInputException;
import org.lsar.core.internal.runtime.Limits;
import org.lsar.core.internal.runtime.Text;
import org.lsar.core.job.ForecastJob.Forecasts;
import org.lsar.core.store.SeriesEnd;
import org.lsar.core.table.GroupKey;
import org.lsar.core.time.Time;

/**
 * The steps that the totals of one column of values cover, and how each group gets there. They
 * follow the newest value of any group.
 *
 * @param clock where they start; null without times
 * @param adjustments one for each group, in which no mean is moved yet
 */
record CommonSteps(
    SeriesEnd.@Nullable Clock clock,
    int horizon,
    List<Adjustment> adjustments,
    List<String> warnings) {
  /** A group that ends up to so many steps or days early is late. An earlier one has ended. */
  private static final int LATE_STEPS = 3;

  private static final int LATE_DAYS = 14;

  /**
   * Where a group's own forecast starts.
   *
   * @param first the time of the first of its rows that are at hand
   * @param span the steps from there to the last value
   * @param rows its rows up to the last value
   * @param blanks the rows after that
   */
  record Start(
      GroupKey key,
      SeriesEnd.@Nullable Clock clock,
      @Nullable Time first,
      long span,
      long rows,
      long blanks,
      int horizon) {
    static Start of(GroupResult group) {
      Prospect prospect = group.detail(Prospect.class).orElseThrow();
      SeriesEnd end = group.detail(Forecasts.class).orElseThrow().end();
      Past past = prospect.past().get();
      return new Start(
          group.key(),
          end == null ? null : end.clock(),
          past.times() == null ? null : past.times().apply(0),
          past.size() - 1,
          end == null ? 0 : end.row(),
          prospect.trailingMissing(),
          prospect.horizon());
    }

    String step() {
      return clock == null ? "no usable times" : "steps of " + clock.spacing().describe();
    }

    /** A few rows may fit a step other than the one that they suggest. */
    boolean hasStepOf(Start other) {
      return step().equals(other.step())
          || (clock != null
              && other.clock != null
              && first != null
              && other.clock.spacing().leads(first, span, clock.last()));
    }

    Time last() {
      return Objects.requireNonNull(clock).last();
    }
  }

  /**
   * Finds the steps for at least one group, or refuses groups whose steps differ.
   *
   * @param regressors whether the groups have any
   * @param open whether each group's horizon is only as long as its regressors are known
   */
  static CommonSteps of(List<Start> groups, boolean regressors, boolean open) {
    Start usual = usual(groups);
    SeriesEnd.Clock model = usual.clock;
    List<Start> alike = groups.stream().filter(each -> each.hasStepOf(usual)).toList();
    Start newest =
        model == null
            ? Collections.min(alike, Comparator.comparingLong(Start::blanks))
            : Collections.max(alike, Comparator.comparingDouble(each -> each.last().position()));
    SeriesEnd.Clock clock =
        model == null ? null : new SeriesEnd.Clock(newest.last(), model.spacing(), new double[0]);
    // Blank rows that carry regressors are the future, of which each group may have more or less.
    boolean blanksTell =
        !regressors || alike.stream().map(each -> each.rows + each.blanks).distinct().count() == 1;
    ToIntFunction<Start> lags =
        each ->
            clock != null
                ? each.clock == null ? 0 : stepsUntil(each.last(), clock)
                : (int) Math.min(Limits.MAX_HORIZON, blanksTell ? each.blanks - newest.blanks : 0);
    int horizon =
        !open
            ? newest.horizon
            : alike.stream()
                .filter(each -> !hasEnded(each, lags.applyAsInt(each), clock))
                .mapToInt(each -> each.horizon - lags.applyAsInt(each))
                .filter(steps -> steps > 0)
                .min()
                .orElse(newest.horizon);
    return placed(groups, usual, newest, clock, lags, horizon);
  }

  /** Decides which groups are summed, given the steps by which each ends before the newest. */
  private static CommonSteps placed(
      List<Start> groups,
      Start usual,
      Start newest,
      SeriesEnd.@Nullable Clock clock,
      ToIntFunction<Start> lags,
      int horizon) {
    List<Adjustment> adjustments = new ArrayList<>();
    List<GroupKey> late = new ArrayList<>();
    List<GroupKey> ended = new ArrayList<>();
    List<GroupKey> odd = new ArrayList<>();
    Set<Long> lengths = new HashSet<>();
    for (Start group : groups) {
      int lag = lags.applyAsInt(group);
      String early = "It ends " + Text.count(lag, "step") + " before the newest group, so ";
      boolean alone = !group.hasStepOf(usual);
      if (!alone && hasEnded(group, lag, clock)) {
        ended.add(group.key);
        adjustments.add(
            leftOut(Math.min(lag, group.horizon), early + "the totals leave it out as ended."));
      } else if (alone
          || (clock != null && !clock.spacing().leads(group.last(), lag, clock.last()))) {
        requireUnimportant(group, alone ? usual : newest);
        odd.add(group.key);
        adjustments.add(
            leftOut(0, "Its times do not fit the others', so the totals leave it out."));
      } else {
        lengths.add(group.rows + lag);
        if (lag > 0) {
          late.add(group.key);
        }
        adjustments.add(
            new Adjustment(
                lag,
                lag + horizon,
                clock == null || group.step().equals(usual.step()) ? null : clock.spacing(),
                true,
                null,
                lag > 0 ? List.of(early + "its forecast skips as many.") : List.of()));
      }
    }
    String end = clock == null ? "the others" : clock.last().toString();
    List<String> warnings = new ArrayList<>();
    warn(
        warnings,
        ended,
        "Left out of the totals, having ended well before "
            + end
            + ". If such a group goes on, add its newer values.");
    warn(
        warnings,
        odd,
        "Left out of the totals, having times that do not fit the others'. Resample the table to one step.");
    warn(
        warnings,
        late,
        "Counted in the totals despite ending shortly before "
            + end
            + ". If such a group has ended, remove it or give it zeros up to there.");
    if (clock == null && lengths.size() > 1) {
      warnings.add(
          "The groups have no times and differ in length, so the totals take them to end together."
              + " If they do not, select a time column.");
    }
    return new CommonSteps(clock, horizon, adjustments, warnings);
  }

  /** A group with the step that most rows have. */
  private static Start usual(List<Start> groups) {
    Map<String, Long> rows =
        groups.stream()
            .collect(Collectors.groupingBy(Start::step, Collectors.summingLong(Start::rows)));
    return Collections.max(
        groups,
        Comparator.<Start>comparingLong(each -> rows.getOrDefault(each.step(), 0L))
            .thenComparingLong(Start::rows));
  }

  /** The whole steps from a time to a clock's last, by bisection. */
  private static int stepsUntil(Time time, SeriesEnd.Clock clock) {
    IntPredicate reached =
        steps ->
            clock.spacing().leads(time, steps, clock.last())
                || clock.spacing().after(time, steps).until(clock.last()) > 0;
    int inside = 0;
    int outside = 1;
    while (outside < Limits.MAX_HORIZON && reached.test(outside)) {
      inside = outside;
      outside *= 2;
    }
    while (outside - inside > 1) {
      int middle = (inside + outside) / 2;
      if (reached.test(middle)) {
        inside = middle;
      } else {
        outside = middle;
      }
    }
    return inside;
  }

  private static boolean hasEnded(Start group, int lag, SeriesEnd.@Nullable Clock clock) {
    if (lag <= LATE_STEPS || clock == null) {
      return lag > LATE_STEPS;
    }
    Time newest = clock.spacing().meaning(clock.last());
    return newest.isNumber()
        || newest.epochDay() - clock.spacing().meaning(group.last()).epochDay() > LATE_DAYS;
  }

  /** A group of a few rows may be left out, since they tell little of its step. */
  private static void requireUnimportant(Start group, Start other) {
    if (group.rows < Limits.MIN_ROWS) {
      return;
    }
    boolean sameStep = group.step().equals(other.step());
    throw new BadInputException(
        Text.format(
            "The groups cannot be added up: \"%s\" has %s, but \"%s\" has %s. Resample the table to one step, or leave the group totals out.",
            group.key.label(),
            sameStep ? group.step() + " up to " + group.last() : group.step(),
            other.key.label(),
            sameStep ? "them up to " + other.last() : other.step()));
  }

  private static Adjustment leftOut(int horizon, String why) {
    return new Adjustment(0, horizon, null, false, null, List.of(why));
  }

  static void warn(List<String> warnings, List<GroupKey> groups, String message) {
    if (!groups.isEmpty()) {
      warnings.add(Notices.about(groups, message));
    }
  }
}
