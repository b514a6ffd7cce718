package org.lsar.core.auto.term;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lsar.core.Monitor;
import org.lsar.core.auto.calendar.DayRule;
import org.lsar.core.auto.rows.Observations;
import org.lsar.core.internal.pattern.Season;

/**
 * All terms fitted together, by a robust ridge regression. It holds the rows, so it is not kept.
 */
public final class TermFit {
  private final Effects effects;
  private final double freedom;

  /**
   * The effect in each row of the regression, to the bit as {@link Effects#at} has it; else NaN.
   */
  private final double[] known;

  /** Null if there is no term. */
  private final @Nullable Passes passes;

  private TermFit(Effects effects, double freedom, double[] known, @Nullable Passes passes) {
    this.effects = effects;
    this.freedom = freedom;
    this.known = known;
    this.passes = passes;
  }

  /**
   * Runs the regression but for its last pass, which is enough to search what it leaves.
   *
   * @param rows with their values on the model's scale, and NaN in those to leave out
   * @param seasons one for each cycle of the design
   * @param sparse whether the series is often 0. Its effects are then factors, and its large errors
   *     count in full, since they are its sales
   */
  public static TermFit rough(
      Observations rows,
      Design design,
      List<Season> seasons,
      List<DayRule> calendar,
      boolean sparse,
      Monitor monitor) {
    Terms terms = new Terms(design, seasons, calendar, rows);
    if (terms.columns() == 0) {
      return new TermFit(new Effects(design, List.of(), false), 0, new double[rows.size()], null);
    }
    Passes passes = Passes.of(rows, design, terms, sparse, monitor);
    monitor.progress(1);
    return of(passes, passes.early, rows.size());
  }

  private static TermFit of(Passes passes, Passes.Pass last, int rows) {
    TermMatrix matrix = last.matrix().first(last.matrix().before(rows));
    List<Term> terms = passes.terms.terms;
    double[] known = new double[rows];
    Arrays.fill(known, Double.NaN);
    double[] sums = new double[matrix.kept().length];
    List<Effects.Fitted> kept = new ArrayList<>();
    for (int i = 0; i < terms.size(); i++) {
      int from = matrix.start(i);
      int to = matrix.start(i + 1);
      Effects.Fitted fitted =
          new Effects.Fitted(
              terms.get(i),
              Arrays.copyOfRange(last.fit().coefficients(), from, to),
              Arrays.copyOfRange(last.fit().variances(), from, to));
      if (fitted.exceeds(terms.get(i).leastRatio())) {
        kept.add(fitted);
        for (int row = 0; row < sums.length; row++) {
          sums[row] +=
              Term.weighed(matrix.rows()[row], matrix.columns()[from], fitted.coefficients());
        }
      }
    }

    for (int i = 0; i < sums.length; i++) {
      known[matrix.kept()[i]] = sums[i];
    }
    return new TermFit(
        new Effects(passes.design, List.copyOf(kept), passes.sparse),
        last.fit().freedom(),
        known,
        passes);
  }

  /** The finished fit of so many of the first rows, to which the others have added nothing. */
  public TermFit finished(int rows, Monitor monitor) {
    return passes == null ? this : of(passes, passes.last(rows, monitor), rows);
  }

  public Effects effects() {
    return effects;
  }

  /** The effective number of coefficients. */
  public double freedom() {
    return freedom;
  }

  /** The effect in each of the rows that were fitted, also where they had no value. */
  public double[] along(Observations rows, Monitor monitor) {
    return effects.along(rows, row -> known[row], monitor);
  }
}
