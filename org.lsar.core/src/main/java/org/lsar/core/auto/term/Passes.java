package org.lsar.core.auto.term;

import org.lsar.core.auto.calendar.Cycle;
import java.util.stream.DoubleStream;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.lsar.core.internal.linalg.Kernels;
import org.lsar.core.internal.pattern.LevelFilter;
import org.lsar.core.Monitor;
import org.jspecify.annotations.Nullable;
import org.lsar.core.auto.rows.Observations;
import org.lsar.core.internal.linalg.Regression;
/**
 * The passes of reweighted least squares. Both sides first go through a {@link LevelFilter}, so
 * that a wandering level is not mistaken for an effect, and a shift of the level spoils only a few
 * rows. Each pass gives the next its filter and its weights.
 */
final class Passes {
  private static final int USUAL = 3;

  /** A cycle that is longer than a year of weeks has so many rows that two passes do as well. */
  private static final int LONG_CYCLE = 53;

  /** The evidence that a term needs, as {@link Regression.Prior} takes it. */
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

  /** The last pass, and its columns before the filter. */
  record Result(TermMatrix matrix, Regression regression) {}

  private final Design design;
  private final TermMatrix all;
  private final double[] trusts;
  private final AgeWeights aging;
  private final @Nullable LogLink link;
  private LevelFilter filter = new LevelFilter(FIRST_RATE, 0.5);
  private double[] ages;
  private double[] weights;

  private Passes(Observations rows, Design design, Terms terms, boolean sparse) {
    this.design = design;
    all = TermMatrix.of(rows, design, terms.terms);
    trusts =
        DoubleStream.concat(terms.trusts.stream().mapToDouble(trust -> trust), DoubleStream.of(1))
            .toArray();
    aging = new AgeWeights(all.kept(), design);
    link = sparse ? new LogLink(all.rows()) : null;
    ages = aging.usual();
    weights = ages;
  }

  /** Fits some terms, as {@link TermFit#of} describes. */
  static Result run(Observations rows, Design design, Terms terms, boolean sparse, Monitor monitor) {
    return new Passes(rows, design, terms, sparse).run(i -> isDetail(terms.terms.get(i), design), monitor);
  }

  /** The time grows with the square of the columns, so details come in only if they show promise. */
  private Result run(IntPredicate detail, Monitor monitor) {
    int passes =
        design.cycles().stream().anyMatch(cycle -> cycle.period() > LONG_CYCLE) ? 2 : USUAL;
    Result last = pass(all.without(detail), monitor.silent());
    TermMatrix chosen = all;
    if (last.matrix.groups().length < all.groups().length) {
      double[] promise = all.promise(new LevelFilter(FIRST_RATE, 0), residuals(last), ages);
      if (IntStream.range(0, promise.length).anyMatch(i -> detail.test(i) && promise[i] > SHARP)) {
        last = pass(all, monitor.part(0, 1.0 / passes));
      } else {
        chosen = all.without(i -> detail.test(i) && !(promise[i] > LEAST_PROMISE));
      }
    }
    for (int done = 1; done < passes; done++) {
      reweigh(last, done == 1);
      last = pass(chosen, monitor.part((double) done / passes, (done + 1.0) / passes));
    }
    return last;
  }

  private static boolean isDetail(Term term, Design design) {
    Cycle cycle = term.cycle() < 0 ? null : design.cycles().get(term.cycle());
    return cycle != null
        && cycle.isYear()
        && cycle.period() > LONG_CYCLE
        && !(term instanceof Harmonics waves && waves.orders()[0] <= ROUGH_HARMONICS);
  }

  private Result pass(TermMatrix matrix, Monitor monitor) {
    Regression.Prior prior = new Regression.Prior(matrix.groups(), trusts, DOUBT);
    return new Result(
        matrix,
        new Regression(filter.errors(matrix.rows()), weights, Kernels.sum(ages) - 1, prior, monitor));
  }

  private static double[] residuals(Result pass) {
    return pass.regression.fit().residuals(pass.matrix.rows());
  }

  private void reweigh(Result last, boolean first) {
    double[] residuals = residuals(last);
    double[] shares = link == null ? null : link.update(residuals);
    filter = LevelFilter.fit(residuals, MAX_CARRY);
    double[] errors = filter.errors(residuals);
    ages = first ? aging.suiting(errors) : ages;
    weights =
        shares == null ? RobustWeights.of(errors, last.regression.fit().freedom(), design) : shares;
    Kernels.multiply(weights, ages);
  }
}
