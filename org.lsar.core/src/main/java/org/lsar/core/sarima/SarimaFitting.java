package org.lsar.core.sarima;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lsar.core.BadInputException;
import org.lsar.core.Monitor;
import org.lsar.core.internal.pattern.BreakSearch;
import org.lsar.core.internal.pattern.Breaks;
import org.lsar.core.internal.pattern.Periods;
import org.lsar.core.internal.prepare.Levels;
import org.lsar.core.internal.prepare.Regressors;
import org.lsar.core.internal.runtime.Limits;
import org.lsar.core.internal.runtime.Text;
import org.lsar.core.model.Estimate;
import org.lsar.core.sarima.GivenOrders.Order;
import org.lsar.core.sarima.likelihood.Differencing;
import org.lsar.core.sarima.likelihood.Likelihood;
import org.lsar.core.sarima.likelihood.Sample;
import org.lsar.core.sarima.likelihood.SarimaEstimate;
import org.lsar.core.sarima.likelihood.SarimaModel;
import org.lsar.core.sarima.likelihood.SarimaOrders;
import org.lsar.core.sarima.likelihood.SarimaTerms;
import org.lsar.core.sarima.likelihood.StepwiseSearch;
import org.lsar.core.series.MissingPolicy;
import org.lsar.core.series.Series;

/** One run of {@link Sarima}: the orders on the recent rows, and then the estimate on all. */
final class SarimaFitting {
  private static final int SEARCH_ROWS = 5000;
  private static final int SEARCH_SEASONS = 6;
  private static final int MAX_SEARCHED = 5;
  private static final int LONG_PERIOD = 24;
  private static final int BREAK_ROWS = 400;

  /** The multiplications that gaps may add to one likelihood, in a search and in the final fit. */
  private static final double SEARCH_GAP_WORK = 1e6;

  private static final double FINAL_GAP_WORK = 3e8;

  private final Series series;
  private final GivenOrders given;
  private final Monitor monitor;
  private final Levels levels;
  private final List<String> names;
  private final List<String> warnings = new ArrayList<>();

  SarimaFitting(Series series, GivenOrders given, Monitor monitor) {
    this.series = series;
    this.given = given;
    this.monitor = monitor;
    boolean strict = series.preparation().missing() == MissingPolicy.FAIL;
    levels =
        Levels.of(strict ? series : series.withMissing(MissingPolicy.SPLIT), monitor.part(0, 0.02));
    names = series.covariates().names();
  }

  SarimaFit result() {
    Sample all = read();
    int period = period(all);
    Sample recent = all.last(Math.max(SEARCH_ROWS, SEARCH_SEASONS * period));
    SarimaOrders lowest = lowestOrders(recent, period);
    SarimaOrders highest = highestOrders(lowest, recent.size() - recent.missing());
    requireRows(all, lowest);
    Sample rough = recent.gapWork(highest) > SEARCH_GAP_WORK ? recent.filled(period) : recent;

    List<SarimaEstimate> tried = search(rough, lowest, highest, monitor.part(0.05, 0.5));
    SarimaOrders orders = tried.isEmpty() ? lowest : tried.get(0).orders();
    Sample used = affordable(all, orders);
    SarimaEstimate estimate = bestOfStarts(rough, orders, tried);
    monitor.progress(0.6);
    Likelihood likelihood = new Likelihood(used, orders, monitor);
    if (!used.equals(rough)) {
      estimate = likelihood.maximum(orders, estimate.terms(), tolerance(used));
    }
    monitor.progress(0.85);
    double[] errors = estimate.standardErrors(likelihood);
    warnAbout(estimate, errors, used);
    SarimaModel model = SarimaModel.of(estimate, used, series, monitor);
    monitor.progress(1);
    Estimate.Counts counts =
        new Estimate.Counts(
            used.size() - used.missing(),
            estimate.value().rows(),
            orders.termCount(),
            levels.trailingMissing());
    return new SarimaFit(model, estimate, errors, tried, counts, warnings);
  }

  private Sample read() {
    int rows =
        Limits.requireRowsInMemory(
            "Seasonal ARIMA", levels.values().size(), 5.0 + 2 * names.size());
    Sample sample =
        Sample.withGapsOf(
            levels.values().copy(0, rows),
            Regressors.past(names, series, levels.leadingMissing(), rows));
    if (sample.missing() == rows) {
      throw new BadInputException(
          names.isEmpty()
              ? "The series has no value. Choose another column."
              : "No row has the value and all regressors. Leave out the regressors that are empty.");
    }
    if (sample.largest() > 0 && sample.largest() < 1e-100) {
      throw new BadInputException("All values are below 1e-100. Rescale the series.");
    }
    if (sample.missing() > 0) {
      warnings.add(
          Text.format(
              "%d of %d rows lack the value%s. The fit passes over them and fills nothing in.",
              sample.missing(), rows, names.isEmpty() ? "" : " or a regressor"));
    }
    return sample.last(rows);
  }

  private int period(Sample sample) {
    int period = given.get(Order.PERIOD, 1);
    if (!given.has(Order.PERIOD) && !given.excludesSeason()) {
      period = foundPeriod(sample);
    }
    if (period == 1 && given.needsSeason()) {
      throw new BadInputException(
          "Seasonal orders need a period above 1. Set \"Period\" (--period) to the rows in a"
              + " season, such as 12 for months.");
    }
    if (period > 1 && !given.needsSeason() && sample.size() < 2 * period) {
      if (!given.excludesSeason()) {
        warnings.add(
            Text.format(
                "The series is shorter than two seasons of %d rows, so the model has no season.",
                period));
      }
      return 1;
    }
    return period;
  }

  /** The shortest period that the values show; else a short one that the times suggest; else 1. */
  private int foundPeriod(Sample sample) {
    // A promotion that comes at fixed intervals is no season.
    double[] rest = names.isEmpty() ? sample.values() : sample.filled(1).unexplained(monitor);
    Series unexplained = Series.of(rest).withCovariates(series.covariates());
    List<Double> found =
        Periods.find(unexplained, monitor.silent()).stream()
            .filter(period -> period < Limits.MAX_ORDER / 3.0)
            .toList();
    if (found.size() > 1) {
      warnings.add(
          Text.format(
              "The series repeats every %d rows, which the model follows, but also every %d, which it does not. Set \"Period\" (--period) to that, or use Auto Forecast (--method auto), which follows both.",
              Math.round(found.get(0)), Math.round(found.get(1))));
    }
    Stream<Double> dated =
        series.covariates().periods().stream()
            .filter(period -> period <= LONG_PERIOD || given.needsSeason());
    return (int) Math.round(Stream.concat(found.stream(), dated).findFirst().orElse(1.0));
  }

  private SarimaOrders lowestOrders(Sample recent, int period) {
    // One wild row, such as a partial first week, must not decide the differences.
    Breaks breaks = BreakSearch.inSeries(recent.filled(period).unexplained(monitor), period);
    Differencing tests =
        new Differencing(
            new Sample(breaks.rowsOnly().mend(recent.values()), recent.regressors()),
            period,
            monitor);
    int seasonal =
        given.get(Order.SEASONAL_DIFFERENCES, hasEveryPlace(recent, period) ? tests.seasonal() : 0);
    int ordinary = given.get(Order.DIFFERENCES, tests.ordinary(seasonal));
    boolean searched =
        !given.has(Order.AR)
            || !given.has(Order.MA)
            || (period > 1 && !(given.has(Order.SEASONAL_AR) && given.has(Order.SEASONAL_MA)));
    // A search may drop a drift, but a level of exactly 0 is no sensible guess.
    boolean constant =
        allowsConstant(ordinary + seasonal) && (!searched || ordinary + seasonal == 0);
    return SarimaOrders.differenced(ordinary, seasonal, period, constant)
        .withTerms(
            given.get(Order.AR, 0),
            given.get(Order.MA, 0),
            given.get(Order.SEASONAL_AR, 0),
            given.get(Order.SEASONAL_MA, 0));
  }

  /** A seasonal difference cannot forecast a place in the season that has never had a value. */
  private static boolean hasEveryPlace(Sample sample, int period) {
    double[] values = sample.values();
    return IntStream.range(0, values.length)
            .filter(row -> !Double.isNaN(values[row]))
            .map(row -> row % period)
            .distinct()
            .count()
        == period;
  }

  private boolean allowsConstant(int differences) {
    return series.preparation().removeMean() && differences < 2;
  }

  private SarimaOrders highestOrders(SarimaOrders lowest, int rows) {
    int period = lowest.period();
    int ordinary = Math.min(MAX_SEARCHED, rows / 4);
    int room = Math.min(rows / 3, Limits.MAX_ORDER / 3) / period;
    int seasonal =
        period == 1
            ? 0
            : Math.min(period > LONG_PERIOD ? 1 : 2, Math.max(room, lowest.seasonalDifferences()));
    return lowest
        .withTerms(
            given.get(Order.AR, ordinary),
            given.get(Order.MA, ordinary),
            given.get(Order.SEASONAL_AR, seasonal),
            given.get(Order.SEASONAL_MA, seasonal))
        .withConstant(allowsConstant(lowest.differences() + lowest.seasonalDifferences()));
  }

  private void requireRows(Sample sample, SarimaOrders orders) {
    int needed = orders.lostRows() + orders.termCount() + names.size() + 3;
    int rows = sample.size() - sample.missing();
    if (rows < needed) {
      throw new BadInputException(
          Text.format(
              "%s%s needs at least %d values, but the series has %d. Use lower orders, or Auto"
                  + " Forecast (--method auto).",
              orders.name(),
              names.isEmpty() ? "" : " and " + Text.count(names.size(), "regressor"),
              needed,
              rows));
    }
  }

  private static List<SarimaEstimate> search(
      Sample sample, SarimaOrders lowest, SarimaOrders highest, Monitor part) {
    if (lowest.equals(highest)) {
      return List.of();
    }
    StepwiseSearch search = new StepwiseSearch(sample, lowest, highest, part);
    search.restartAt(2, 2, 1, 1);
    search.restartAt(2, 2, 0, 1);
    return search.tried();
  }

  /** The likelihood may have several maxima, so it is climbed from more than one start. */
  private SarimaEstimate bestOfStarts(
      Sample sample, SarimaOrders orders, List<SarimaEstimate> tried) {
    Likelihood likelihood = new Likelihood(sample, orders, monitor);
    SarimaTerms other = tried.isEmpty() ? SarimaTerms.zero(orders) : tried.get(0).terms();
    boolean chosenAsSafe = !tried.isEmpty() && StepwiseSearch.isSafe(tried.get(0));
    return Stream.of(DurbinStart.of(sample, orders, monitor), other)
        .map(start -> likelihood.maximum(orders, start, tolerance(sample)))
        .min(
            Comparator.comparing(
                    (SarimaEstimate each) -> chosenAsSafe && !StepwiseSearch.isSafe(each))
                .thenComparingDouble(each -> each.value().misfit()))
        .orElseThrow();
  }

  private static double tolerance(Sample sample) {
    return Math.max(1e-6, 1e-9 * sample.size());
  }

  /** The latest rows whose gaps the filter can pass over in reasonable time. */
  private Sample affordable(Sample all, SarimaOrders orders) {
    Sample used = all;
    while (used.gapWork(orders) > FINAL_GAP_WORK
        && used.size() > Math.max(SEARCH_ROWS / 2, SEARCH_SEASONS * orders.period())) {
      used = used.last(used.size() / 4 * 3);
    }
    if (used.size() < all.size()) {
      warnings.add(
          Text.format(
              "With so many gaps only the last %d of %d rows were fitted. Fill the gaps first to"
                  + " use all rows.",
              used.size(), all.size()));
    }
    return used;
  }

  private void warnAbout(SarimaEstimate estimate, double[] errors, Sample used) {
    int first = estimate.orders().constant() ? 1 : 0;
    for (int j = 0; j < names.size(); j++) {
      if (!estimate.value().isEstimated(first + j)) {
        warnings.add(Regressors.unusedWarning(names.get(j)));
      }
    }
    if (series.preparation().drift() && !estimate.orders().constant()) {
      warnings.add(
          "The model has no drift: it can have one only with a single difference, and a search may drop it.");
    }
    if (names.isEmpty() && estimate.orders().period() <= BREAK_ROWS) {
      warnOfBreak(used, estimate.orders().period());
    }
    if (estimate.value().isExact()) {
      warnings.add(
          Text.format(
              "The model fits all %d values exactly, so its intervals have no width.",
              used.size() - used.missing()));
    } else if (Arrays.stream(errors, 0, estimate.orders().termCount()).anyMatch(Double::isNaN)) {
      warnings.add(
          "The data do not determine all AR and MA coefficients, so these have no standard errors."
              + " Use lower orders, or another difference.");
    }
  }

  /** The model takes a recent spike or shift for part of the series' course, and may repeat it. */
  private void warnOfBreak(Sample used, int period) {
    Sample recent = used.last(Math.max(BREAK_ROWS, SEARCH_SEASONS * period));
    int rowsSince =
        recent.size()
            - BreakSearch.inSeries(recent.values(), period).list().stream()
                .mapToInt(Breaks.Break::from)
                .max()
                .orElse(-Limits.MAX_SEASON);
    if (rowsSince <= Math.max(LONG_PERIOD, 2 * period)) {
      long row = levels.leadingMissing() + levels.values().size() - rowsSince;
      warnings.add(
          "The series leaves its course abruptly in "
              + series.rowName(row)
              + ", and the forecast may repeat or prolong that. Mark a passing event as missing, or use Auto Forecast (--method auto).");
    }
  }
}
