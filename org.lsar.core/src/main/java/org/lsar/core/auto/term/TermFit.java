package org.lsar.core.auto.term;

import java.util.ArrayList;
import java.util.Arrays;
import org.lsar.core.auto.calendar.DayRule;
import org.lsar.core.internal.linalg.Kernels;
import java.util.List;
import org.lsar.core.Monitor;
import org.jspecify.annotations.Nullable;
import org.lsar.core.auto.rows.Observations;
import org.lsar.core.internal.linalg.Regression;
import org.lsar.core.internal.pattern.Season;
import org.lsar.core.internal.pattern.Statistics;
/** All terms fitted together, by a robust ridge regression. It holds the rows, so it is not kept. */
public final class TermFit {
  private final List<Term> terms;
  private final TermMatrix matrix;

  /** Null if there is no term. */
  private final @Nullable Regression regression;

  private final Effects effects;

  /** For each column of the matrix; 0 for the line, and for a term that was dropped. */
  private final double[] coefficients;

  private TermFit(
      Design design, List<Term> terms, boolean factors, TermMatrix matrix, @Nullable Regression regression) {
    this.terms = terms;
    this.matrix = matrix;
    this.regression = regression;
    coefficients = new double[matrix.groups().length];
    List<Effects.Fitted> kept = new ArrayList<>();
    for (int i = 0; regression != null && i < terms.size(); i++) {
      int from = matrix.start(i);
      int to = matrix.start(i + 1);
      Effects.Fitted fitted =
          new Effects.Fitted(
              terms.get(i),
              Arrays.copyOfRange(regression.fit().coefficients(), from, to),
              Arrays.copyOfRange(regression.fit().variances(), from, to));
      if (fitted.exceeds(terms.get(i).leastRatio())) {
        kept.add(fitted);
        System.arraycopy(fitted.coefficients(), 0, coefficients, from, to - from);
      }
    }
    effects = new Effects(design, List.copyOf(kept), factors);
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
      return new TermFit(design, List.of(), false, TermMatrix.EMPTY, null);
    }
    Passes.Result last = Passes.run(rows, design, terms, sparse, monitor);
    return new TermFit(design, terms.terms, sparse, last.matrix(), last.regression());
  }

  /**
   * The fit without the rows from an index on. The others keep their weights, and since the filter
   * looks only back, their errors too.
   */
  public TermFit before(int row, Monitor monitor) {
    int dropped = matrix.kept().length - Statistics.firstFrom(matrix.kept(), row);
    return regression == null
        ? this
        : new TermFit(
            effects.design(), terms, effects.factors(), matrix, regression.withoutLast(dropped, monitor));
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

}
