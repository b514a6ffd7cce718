package org.lsar.core.auto.term;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.lsar.core.Monitor;
import org.lsar.core.auto.calendar.Cycle;
import org.lsar.core.auto.calendar.DayRule;
import org.lsar.core.auto.rows.Observations;
import org.lsar.core.internal.linalg.Kernels;
import org.lsar.core.internal.linalg.Regression;
import org.lsar.core.internal.linalg.Ridge;
import org.lsar.core.internal.pattern.LevelFilter;
import org.lsar.core.internal.pattern.Season;
import org.lsar.core.internal.pattern.Statistics;

/**
 * Fits all terms together, by ridge regression with reweighted least squares. Both sides first pass
 * through a {@link LevelFilter}, so that a wandering level is not mistaken for an effect, and a
 * shift of the level spoils only a few rows.
 */
public final class TermFit {
  private static final int PASSES = 3;

  /** A cycle that is longer than a year of weeks has so many rows that two passes do as well. */
  private static final int LONG_CYCLE = 53;

  /** The evidence that a term needs, as {@link Ridge#fit} takes it. */
  private static final double DOUBT = 0.5;

  /** A filter that took whole differences would see only the instant part of an effect. */
  private static final double MAX_CARRY = 0.9;

  /** The harmonics of a long year that the first pass takes. More do not improve its weights. */
  private static final int ROUGH_HARMONICS = 3;

  /** A finer term must promise this much; the fit would all but drop one with less. Tuned. */
  private static final double LEAST_PROMISE = 1.25;

  private final Design design;
  private final List<Term> terms;
  private final boolean sparse;

  private final TermMatrix matrix;

  /** Null if there is no term. */
  private final @Nullable Regression regression;

  private final Effects effects;

  /** For each column of a term; 0 if that was dropped. */
  private final double[] coefficients;

  private TermFit(
      Design design,
      List<Term> terms,
      boolean sparse,
      TermMatrix matrix,
      @Nullable Regression regression) {
    this.design = design;
    this.terms = terms;
    this.sparse = sparse;

    this.matrix = matrix;
    this.regression = regression;
    coefficients = new double[matrix.groups().length];
    List<Effects.Fitted> chosen = new ArrayList<>();
    for (int i = 0; regression != null && i < terms.size(); i++) {
      Term term = terms.get(i);
      int at = matrix.start(i);
      if (matrix.groups()[at] != i) {
        continue;
      }
      Effects.Fitted fitted =
          new Effects.Fitted(
              term,
              Arrays.copyOfRange(regression.fit().coefficients(), at, at + term.width()),
              Arrays.copyOfRange(regression.fit().variances(), at, at + term.width()));
      if (fitted.exceeds(term.leastRatio())) {
        chosen.add(fitted);
        System.arraycopy(fitted.coefficients(), 0, coefficients, at, term.width());
      }
    }
    effects = new Effects(design, List.copyOf(chosen), sparse && regression != null);
  }

  /**
   * Runs the regression.
   *
   * @param rows with their values on the model's scale, and NaN in those to leave out
   * @param seasons one for each cycle of the design
   * @param sparse whether the series is often 0. Its effects are then factors, and its large errors
   *     count in full, since they are its sales
   */
  public static TermFit of(
      Observations rows,
      Design design,
      List<Season> seasons,
      List<DayRule> calendar,
      boolean sparse,
      Monitor monitor) {
    Terms terms = new Terms(design, seasons, calendar, rows);
    if (terms.columns() == 0) {
      return new TermFit(design, List.of(), sparse, TermMatrix.EMPTY, null);
    }
    TermMatrix matrix = TermMatrix.of(rows, design, terms.terms);
    double[] trusts =
        DoubleStream.concat(terms.trusts.stream().mapToDouble(trust -> trust), DoubleStream.of(1))
            .toArray();
    AgeWeights aging = new AgeWeights(matrix.kept(), design);
    double[] ages = aging.usual();
    double[] weights = ages.clone();
    LogLink link = sparse ? new LogLink(matrix.rows()) : null;

    LevelFilter filter = new LevelFilter(0.06, 0.5);

    int passes =
        design.cycles().stream().anyMatch(cycle -> cycle.period() > LONG_CYCLE) ? 2 : PASSES;
    IntPredicate detail = i -> isDetail(terms.terms.get(i), design);
    TermMatrix used = matrix.without(detail);
    for (int pass = 1; ; pass++) {
      Monitor part = monitor.part((pass - 1.0) / passes, (double) pass / passes);

      Regression regression =
          new Regression(
              filter.errors(used.rows()),
              weights,
              Kernels.sum(ages) - 1,
              new Regression.Prior(used.groups(), trusts, DOUBT),
              part);
      if (pass == passes) {
        return new TermFit(design, terms.terms, sparse, used, regression);
      }
      Ridge fit = regression.fit();
      double[] residuals = fit.residuals(used.rows());
      double[] shares = link == null ? null : link.update(residuals);
      filter = LevelFilter.fit(residuals, MAX_CARRY);
      double[] errors = filter.errors(residuals);
      ages = pass == 1 ? aging.suiting(errors) : ages;
      weights = shares == null ? RobustWeights.of(errors, fit.freedom(), design) : shares;
      for (int i = 0; i < weights.length; i++) {
        weights[i] *= ages[i];
      }
      if (used.groups().length < matrix.groups().length) {
        double[] promise = matrix.promise(filter, errors, weights, Kernels.sum(ages) - 1);
        used = matrix.without(i -> detail.test(i) && !(promise[i] > LEAST_PROMISE));
      }
    }
  }

  /**
   * The fit without the rows from an index on. The others keep their weights, and since the filter
   * looks only back, their errors too.
   */
  public TermFit before(int row, Monitor monitor) {
    int dropped = matrix.kept().length - Statistics.firstFrom(matrix.kept(), row);
    return regression == null
        ? this
        : new TermFit(design, terms, sparse, matrix, regression.withoutLast(dropped, monitor));
  }

  public Effects effects() {
    return effects;
  }

  /** The effective number of coefficients. */
  public double freedom() {
    return regression == null ? 0 : regression.fit().freedom();
  }

  /** The effect in each of the rows that were given, or in the first of them. */
  public double[] along(Observations rows, Monitor monitor) {
    double[] known = new double[rows.size()];
    Arrays.fill(known, Double.NaN);
    int[] kept = matrix.kept();
    for (int i = 0; i < kept.length && kept[i] < known.length; i++) {
      known[kept[i]] = Kernels.dot(matrix.rows()[i], 0, coefficients, 0, coefficients.length);
    }
    return effects.along(rows, row -> known[row], monitor);
  }

  /** Whether a term only refines a year of days or finer rows. */
  private static boolean isDetail(Term term, Design design) {
    Cycle cycle = term.cycle() < 0 ? null : design.cycles().get(term.cycle());
    return cycle != null
        && cycle.isYear()
        && cycle.period() > LONG_CYCLE
        && !(term instanceof Harmonics waves && waves.orders()[0] <= ROUGH_HARMONICS);
  }
}
