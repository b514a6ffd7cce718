package org.lsar.core.auto.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.lsar.core.Monitor;
import org.lsar.core.auto.calendar.Cycle;
import org.lsar.core.auto.calendar.DayRule;
import org.lsar.core.auto.calendar.Pace;
import org.lsar.core.auto.calendar.RuleSearch;
import org.lsar.core.auto.rows.Observations;
import org.lsar.core.auto.rows.UsableRows;
import org.lsar.core.auto.term.Design;
import org.lsar.core.auto.term.Regressor;
import org.lsar.core.auto.term.TermFit;
import org.lsar.core.internal.pattern.BreakSearch;
import org.lsar.core.internal.pattern.Breaks;
import org.lsar.core.internal.pattern.Periods;
import org.lsar.core.internal.pattern.Scale;
import org.lsar.core.internal.pattern.Season;
import org.lsar.core.internal.pattern.Statistics;

/**
 * A series on its scale, split into the terms' effects, its breaks and a remainder. Seasons can
 * hide breaks and breaks can hide seasons, so the two are found in turn (backfitting).
 *
 * @param effects the sum of the terms in each row
 */
@SuppressWarnings("ArrayRecordComponent")
record Decomposition(
    Scale scale,
    List<Season> seasons,
    List<DayRule> calendar,
    TermFit terms,
    double[] effects,
    Optional<BreakSearch> search,
    Breaks breaks,
    double[] remainder) {
  /** A cycle of no whole length is lost after some dozens of repeats, if it is counted in rows. */
  private static final int MAX_REPEATS = 96;

  /** In a longer series, a few breaks cannot bend the terms. */
  private static final int FEW_ROWS = 5000;

  /** The caution of the search that runs before any term is known. */
  private static final double GROSS = 1.3;

  /**
   * Splits the usable rows.
   *
   * @param given the user's periods, if any
   */
  static Decomposition of(UsableRows usable, Optional<List<Double>> given, Monitor monitor) {
    return new Backfit(usable, given, monitor).result();
  }

  /**
   * Splits the first of the same rows, without searching for the scale, the seasons and the
   * calendar again. The terms are estimated from these rows alone, around this split's breaks, and
   * the breaks are then sought anew.
   */
  Decomposition ofFirst(UsableRows usable, Monitor monitor) {
    return around(usable, scale, seasons, calendar, terms, monitor);
  }

  /** Finishes a fit of the terms on the usable rows, and looks for the breaks of what it leaves. */
  private static Decomposition around(
      UsableRows usable,
      Scale scale,
      List<Season> seasons,
      List<DayRule> calendar,
      TermFit begun,
      Monitor monitor) {
    TermFit terms = begun.finished(usable.rows().size(), monitor);
    double[] values = scale.apply(usable.rows().values());
    double[] effects = terms.along(usable.rows(), monitor);
    double[] rest = terms.effects().removed(values, effects);
    double caution = 1 + terms.freedom() / Statistics.present(values);
    Optional<BreakSearch> search = search(usable, scale, seasons, caution);
    Breaks breaks = search.map(each -> each.in(rest)).orElse(Breaks.NONE);
    return new Decomposition(
        scale, seasons, calendar, terms, effects, search, breaks, breaks.mend(rest));
  }

  private static Optional<BreakSearch> search(
      UsableRows usable, Scale scale, List<Season> seasons, double caution) {
    List<Integer> lags = seasons.stream().map(Season::rows).toList();
    return usable.support().sparse()
        ? Optional.empty()
        : Optional.of(
            new BreakSearch(
                scale, lags, usable.patience(seasons), usable.support().whole() ? 1 : 0, caution));
  }

  /** All the rows that were read, with what was found in them. Those not usable have no effect. */
  History history(UsableRows usable) {
    int skipped = usable.skipped();
    double[] all = new double[usable.given().size()];
    System.arraycopy(effects, 0, all, skipped, effects.length);
    return new History(usable.open(), all, usable.runs(), breaks.within(-skipped, effects.length));
  }

  private static final class Backfit {
    private final UsableRows usable;
    private final Observations rows;
    private final Optional<List<Double>> given;
    private final Monitor monitor;
    private final List<Regressor> regressors;
    private final Pace pace;

    Backfit(UsableRows usable, Optional<List<Double>> given, Monitor monitor) {
      this.usable = usable;
      this.given = given;
      this.monitor = monitor;
      rows = usable.rows();
      pace = rows.inputs().pace();
      regressors =
          usable.given().regressors().stream()
              .map(column -> Regressor.of(column, usable.given().values()))
              .toList();
    }

    Decomposition result() {
      Scale rough = scale(rows.values(), 1);

      // A promotion can hide a season, as a spike can.
      double[] values = withoutRegressors(rough);
      List<Season> seasons = seasons(values);
      // Of a day and a week the week explains more, but a year of days does not repeat to the row.
      int shortest = seasons.isEmpty() ? 1 : seasons.get(0).rows();
      int lag =
          seasons.stream()
              .mapToInt(Season::rows)
              .filter(each -> each <= 7 * shortest)
              .max()
              .orElse(1);
      Scale scale = lag == 1 ? rough : scale(rows.values(), lag);
      // In few cycles, least squares would take part of a crisis for the season, and so hide it.
      Breaks gross =
          search(usable, scale, seasons, GROSS)
              .filter(any -> rows.size() <= FEW_ROWS)
              .map(each -> each.inSeasonal(scale.equals(rough) ? values : withoutRegressors(scale)))
              .orElse(Breaks.NONE);
      double[] scaled = scale.apply(rows.values());
      Decomposition first = pass(scale, seasons, gross, null, monitor.part(0, 0.5));
      boolean unbroken = first.breaks.list().isEmpty() && gross.list().isEmpty();
      // Fitted alone, a regressor takes part of the strongest season, and so hides weaker ones.
      if (unbroken && regressors.isEmpty()) {
        return first;
      }
      List<Season> again =
          seasons(
              first
                  .terms
                  .effects()
                  .ofRegressors()
                  .removed(first.breaks.mend(scaled), rows, monitor));
      if (unbroken && again.equals(seasons)) {
        return first;
      }
      return pass(
          scale,
          again,
          first.breaks,
          again.equals(seasons) ? first.calendar : null,
          monitor.part(0.5, 1));
    }

    /** The values less the effects that regressors would have as the only terms. */
    private double[] withoutRegressors(Scale scale) {
      double[] values = scale.apply(rows.values());
      return fit(values, List.of(), List.of(), monitor.silent())
          .finished(rows.size(), monitor.silent())
          .effects()
          .removed(values, rows, monitor);
    }

    private Scale scale(double[] values, int season) {
      return usable.support().floored() && !usable.support().sparse()
          ? Scale.likeliest(values, season)
          : Scale.plain(values);
    }

    private List<Season> seasons(double[] values) {
      return given
          .map(periods -> Periods.given(values, periods))
          .orElseGet(() -> Periods.find(values, usable.namedPeriods(), monitor));
    }

    /**
     * Fits the terms without some breaks, and then looks for the breaks anew.
     *
     * @param days the calendar, if it is known for these seasons
     */
    private Decomposition pass(
        Scale scale,
        List<Season> seasons,
        Breaks known,
        @Nullable List<DayRule> days,
        Monitor part) {
      double[] values = scale.apply(rows.values());
      if (days != null) {
        return around(
            usable,
            scale,
            seasons,
            days,
            fit(without(known, days).mend(values), seasons, days, part),
            part);
      }
      boolean dated = rows.times()[0] != Pace.NO_TIME;
      // A year of days would take part of a holiday's effect.
      List<Season> plain =
          dated && RuleSearch.isDaily(rows.times())
              ? seasons.stream()
                  .filter(each -> !Cycle.of(each.period(), rows.times()).isYear())
                  .toList()
              : seasons;
      TermFit terms = fit(known.mend(values), plain, List.of(), part.part(0, 0.4));
      List<DayRule> calendar = dated ? calendar(values, terms, part) : List.of();
      return calendar.isEmpty() && plain.equals(seasons)
          ? around(usable, scale, seasons, calendar, terms, part)
          : pass(scale, seasons, known, calendar, part.part(0.4, 1));
    }

    private List<DayRule> calendar(double[] values, TermFit terms, Monitor part) {
      double[] excess = terms.effects().removed(values, terms.along(rows, part));
      return RuleSearch.inResiduals(excess, rows.times(), pace, usable.support().sparse(), part)
          .stream()
          .map(RuleSearch.Found::rule)
          .toList();
    }

    /** What was taken for a break may have been days of the calendar, or their end. */
    private Breaks without(Breaks known, List<DayRule> calendar) {
      IntPredicate isDay =
          row ->
              row >= 0
                  && calendar.stream().anyMatch(rule -> rule.share(rows.times()[row], pace) > 0);
      return new Breaks(
          known.list().stream()
              .filter(each -> !isDay.test(each.from()) && !isDay.test(each.to() - 1))
              .toList());
    }

    private TermFit fit(
        double[] values, List<Season> seasons, List<DayRule> calendar, Monitor part) {
      List<Cycle> cycles = new ArrayList<>();
      List<Season> profiled = new ArrayList<>();
      for (Season season : seasons) {
        Cycle cycle = Cycle.of(season.period(), rows.times());
        boolean steady = cycle.isDated() || season.period() == season.rows() || cycle.isYear();
        double trust =
            steady
                ? 1
                : Statistics.ramp(values.length / season.period(), MAX_REPEATS, MAX_REPEATS / 2.0);
        if (trust > 0 && (cycle.isDated() || season.period() <= Periods.MAX_COUNTED)) {
          cycles.add(cycle);
          profiled.add(new Season(season.period(), trust * season.trust()));
        }
      }
      return TermFit.rough(
          rows.withValues(values),
          new Design(List.copyOf(cycles), rows.inputs(), regressors),
          profiled,
          calendar,
          usable.support().sparse(),
          part);
    }
  }
}
