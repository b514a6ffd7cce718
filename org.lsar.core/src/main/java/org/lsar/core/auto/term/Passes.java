package org.lsar.core.auto.term;

import java.util.Arrays;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.lsar.core.Monitor;
import org.lsar.core.auto.calendar.Cycle;
import org.lsar.core.auto.rows.Observations;
import org.lsar.core.auto.rows.UsableRows;
import org.lsar.core.internal.linalg.Kernels;
import org.lsar.core.internal.linalg.Ridge;
import org.lsar.core.internal.pattern.LevelFilter;
import org.lsar.core.internal.pattern.Statistics;

/**
 * The passes of reweighted least squares. Both sides first go through a {@link LevelFilter}, so
 * that a wandering level is not mistaken for an effect, and a shift of the level spoils only a few
 * rows. Each pass gives the next its filter and its weights.
 *
 * <p>In a long series the latest rows join in the last pass only. A fit that must not see them then
 * costs just that pass. Immutable.
 */
final class Passes {

  /**
   * A cycle that is longer than a year of weeks has so many rows that two passes do as well as
   * three.
   */
  private static final int LONG_CYCLE = 53;

  /** The evidence that a term needs, as {@link Ridge#fit} takes it. */
  private static final double DOUBT = 0.5;

  private static final double FIRST_RATE = 0.06;

  /** A filter that took whole differences would see only the instant part of an effect. */
  private static final double MAX_CARRY = 0.9;

  /** A long year starts with so many harmonics. Its other terms are details. */
  private static final int ROUGH_HARMONICS = 3;

  /**
   * The promise below which the fit would all but drop a detail, and that above which the pattern
   * is sharp: a rough fit would then take its edges for outliers. Tuned on simulated seasons.
   */
  private static final double LEAST_PROMISE = 1.25;

  private static final double SHARP = 6;

  /** Fewer rows are all in every pass, since their last 3% hold no usual horizon. */
  private static final int LONG_SERIES = 400;

  /**
   * A fit and its columns.
   *
   * @param aging the share of its weight that a year lost to the next; NaN in the first pass
   */
  record Pass(TermMatrix matrix, Ridge fit, double aging) {}

  final Design design;
  final Terms terms;
  final boolean sparse;
  private final TermMatrix all;

  /** The rows of the early passes, the last of those, and the columns for the one that follows. */
  private final int settled;

  final Pass early;
  private final TermMatrix chosen;

  /** Runs all passes but the last, as {@link TermFit#rough} describes. */
  static Passes of(Observations rows, Design design, Terms terms, boolean sparse, Monitor monitor) {
    TermMatrix all = TermMatrix.of(rows, design, terms.terms);
    int settled = all.before((int) (UsableRows.MOST * rows.size()));
    // A regressor may have been seen in the latest rows alone, which would then pass for outliers.
    boolean whole = settled < LONG_SERIES || !design.regressors().isEmpty();
    return new Passes(design, terms, sparse, all, whole ? all.kept().length : settled, monitor);
  }

  /**
   * The time grows with the square of the columns, so details come in only if they show promise.
   */
  private Passes(
      Design design, Terms terms, boolean sparse, TermMatrix all, int settled, Monitor monitor) {
    this.design = design;
    this.terms = terms;
    this.sparse = sparse;
    this.all = all;
    this.settled = settled;
    TermMatrix rows = all.first(settled);
    double[] response = sparse ? LogLink.start(rows.values()) : rows.values();
    AgeWeights aging = new AgeWeights(rows.kept(), design);
    double[] ages = aging.at(aging.usual());
    Function<TermMatrix, Pass> first =
        columns ->
            new Pass(
                columns,
                fit(
                    columns.first(settled),
                    response,
                    new LevelFilter(FIRST_RATE, 0.5),
                    ages,
                    ages,
                    monitor),
                Double.NaN);
    IntPredicate detail = i -> isDetail(terms.terms.get(i), design);
    Pass pass = first.apply(all.without(detail));
    TermMatrix columns = all;
    if (pass.matrix.groups().length < all.groups().length) {
      double[] residuals = Statistics.minus(response, fitted(pass, settled));
      double[] promise = rows.promise(new LevelFilter(FIRST_RATE, 0), residuals, ages);
      if (IntStream.range(0, promise.length).anyMatch(i -> detail.test(i) && promise[i] > SHARP)) {
        pass = first.apply(all);
      } else {
        columns = all.without(i -> detail.test(i) && !(promise[i] > LEAST_PROMISE));
      }
    }
    chosen = columns;
    early =
        design.cycles().stream().anyMatch(cycle -> cycle.period() > LONG_CYCLE)
            ? pass
            : after(pass, settled, monitor);
  }

  /** The last pass of a fit that has seen only the rows before an index of the series. */
  Pass last(int end, Monitor monitor) {
    int count = Math.max(1, all.before(end));
    return count < settled
        ? new Passes(design, terms, sparse, all, count, monitor).last(end, monitor)
        : after(early, count, monitor);
  }

  private static boolean isDetail(Term term, Design design) {
    Cycle cycle = term.cycle() < 0 ? null : design.cycles().get(term.cycle());
    return cycle != null
        && cycle.isYear()
        && cycle.period() > LONG_CYCLE
        && !(term instanceof Harmonics waves && waves.orders()[0] <= ROUGH_HARMONICS);
  }

  private static double[] fitted(Pass pass, int count) {
    return pass.matrix.first(count).times(pass.fit.coefficients());
  }

  /** The pass after another, on so many of the first rows. */
  private Pass after(Pass before, int count, Monitor monitor) {
    TermMatrix rows = chosen.first(count);
    double[] response = rows.values();
    double[] fitted = fitted(before, count);
    double[] shares = new double[count];
    double[] residuals =
        sparse ? LogLink.residuals(response, fitted, shares) : Statistics.minus(response, fitted);
    if (sparse) {
      Arrays.setAll(response, i -> fitted[i] + residuals[i]);
    }
    LevelFilter filter = LevelFilter.fit(residuals, MAX_CARRY);
    double[] errors = filter.errors(residuals);
    AgeWeights aging = new AgeWeights(rows.kept(), design);
    double rate = Double.isNaN(before.aging) ? aging.suiting(errors) : before.aging;
    double[] ages = aging.at(rate);
    double[] weights = sparse ? shares : RobustWeights.of(errors, before.fit.freedom(), design);
    Kernels.multiply(weights, ages);
    return new Pass(chosen, fit(rows, response, filter, weights, ages, monitor), rate);
  }

  private Ridge fit(
      TermMatrix rows,
      double[] response,
      LevelFilter filter,
      double[] weights,
      double[] ages,
      Monitor monitor) {
    double[] trusts =
        DoubleStream.concat(terms.trusts.stream().mapToDouble(trust -> trust), DoubleStream.of(1))
            .toArray();
    return Ridge.fit(
        Ridge.gram(rows.filtered(filter, response), weights, monitor.silent()),
        rows.groups(),
        trusts,
        Math.max(1, Kernels.sum(ages) - 1),
        DOUBT,
        monitor.silent());
  }
}
