package org.lsar.core.auto.term;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.lsar.core.Monitor;
import org.lsar.core.auto.calendar.Cycle;
import org.lsar.core.auto.calendar.DayRule;
import org.lsar.core.auto.calendar.Pace;
import org.lsar.core.auto.rows.Observations;
import org.lsar.core.internal.linalg.Ridge;
import org.lsar.core.internal.pattern.LevelFilter;
import org.lsar.core.internal.pattern.Season;
import org.lsar.core.internal.pattern.Statistics;

/**
 * Fits all terms together, by ridge regression with reweighted least squares. Both sides first pass
 * through a {@link LevelFilter}, so that a wandering level is not mistaken for an effect, and a
 * shift of the level spoils only a few rows.
 *
 * @param freedom the effective number of coefficients
 */
public record TermFit(Effects effects, double freedom) {
  /** More rows are thinned to about this many. */
  private static final int MAX_ROWS = 36_000;

  private static final int PASSES = 3;

  /** A cycle that is longer than a year of weeks has so many rows that two passes do as well. */
  private static final int LONG_CYCLE = 53;

  /** The evidence that a term needs, as {@link Ridge#fit} takes it. */
  private static final double DOUBT = 0.5;

  /** A filter that took whole differences would see only the instant part of an effect. */
  private static final double MAX_CARRY = 0.9;

  /** Errors beyond so many standard deviations count less the larger they are. Tuned. */
  private static final double OUTLYING = 2.2;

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
      return new TermFit(new Effects(design, List.of(), false), 0);
    }
    double[] values = rows.values();
    double share = (double) MAX_ROWS / Statistics.present(values);
    int[] kept =
        IntStream.range(0, values.length)
            .filter(
                row ->
                    !Double.isNaN(values[row]) && Statistics.scattered(values.length - row) < share)
            .toArray();
    double[][] matrix = matrix(rows, kept, design, terms);
    int count = terms.terms.size();
    // The straight line is a group of its own, which keeps a trend out of the terms.
    int[] groups =
        IntStream.rangeClosed(0, count)
            .flatMap(
                i ->
                    IntStream.range(0, i < count ? terms.terms.get(i).width() : 1).map(column -> i))
            .toArray();
    double[] trusts =
        IntStream.rangeClosed(0, count)
            .mapToDouble(i -> i < count ? terms.trusts.get(i) : 1)
            .toArray();
    AgeWeights aging = new AgeWeights(kept, design);
    double[] ages = aging.usual();
    double[] weights = ages.clone();
    LogLink link = sparse ? new LogLink(matrix) : null;

    LevelFilter filter = new LevelFilter(0.06, 0.5);
    double[][] filtered = new double[matrix.length][matrix[0].length];
    int passes =
        design.cycles().stream().anyMatch(cycle -> cycle.period() > LONG_CYCLE) ? 2 : PASSES;
    for (int pass = 1; ; pass++) {
      Monitor part = monitor.part((pass - 1.0) / passes, (double) pass / passes);
      Ridge fit =
          Ridge.fit(
              Ridge.gram(filter.errors(matrix, filtered), weights, part),
              groups,
              trusts,
              Math.max(1, Arrays.stream(ages).sum() - 1),
              DOUBT,
              part);
      if (pass == passes) {
        return new TermFit(kept(design, terms, fit, sparse), fit.freedom());
      }
      double[] residuals = fit.residuals(matrix);
      double[] shares = link == null ? null : link.update(residuals);
      filter = LevelFilter.fit(residuals, MAX_CARRY);
      double[] errors = filter.errors(residuals);
      ages = pass == 1 ? aging.suiting(errors) : ages;
      weights = shares == null ? robust(errors, fit.freedom(), design) : shares;
      for (int i = 0; i < weights.length; i++) {
        weights[i] *= ages[i];
      }
    }
  }

  private static double[] robust(double[] errors, double freedom, Design design) {
    double limit =
        OUTLYING
            * Statistics.winsorisedScale(errors, 4)
            * Math.sqrt(1 + 2 * freedom / errors.length);
    double[] weights =
        Arrays.stream(errors)
            .map(error -> Math.abs(error) > limit ? Math.pow(limit / error, 2) : 1)
            .toArray();
    discountTurbulence(weights, errors, design);
    return weights;
  }

  /** Rows in a turbulent spell count less, by the variance around them over the usual one. */
  private static void discountTurbulence(double[] weights, double[] errors, Design design) {
    double cycle =
        design.cycles().stream()
            .filter(each -> !each.isYear())
            .mapToDouble(Cycle::period)
            .findFirst()
            .orElse(1);
    int reach = (int) (12 * cycle);
    double usual = Statistics.medianScale(errors);
    double[] sums = new double[errors.length + 1];
    for (int i = 0; i < errors.length; i++) {
      sums[i + 1] = sums[i] + (Double.isNaN(errors[i]) ? 0 : Math.abs(errors[i]));
    }
    for (int i = 0; i < weights.length; i++) {
      int from = Math.max(0, i - reach);
      int to = Math.min(errors.length, i + reach + 1);
      double local = (sums[to] - sums[from]) / (to - from) * Math.sqrt(Math.PI / 2);
      weights[i] *= local > usual && usual > 0 ? Math.pow(usual / local, 2) : 1;
    }
  }

  /** The terms, a straight line and the values, in the rows that are kept. */
  private static double[][] matrix(Observations rows, int[] kept, Design design, Terms terms) {
    int width = terms.columns();
    double[][] matrix = new double[kept.length][width + 2];
    Row row = new Row(design, rows.first(), Pace.NO_TIME);
    double[] cells = rows.newRow();

    for (int index = 0, i = 0; i < kept.length; index++) {
      row.advance(rows.row(index, cells), rows.times()[index]);
      if (index == kept[i]) {
        int at = 0;
        for (Term term : terms.terms) {
          term.fill(row, matrix[i], at);
          at += term.width();
        }
        matrix[i][width] = (double) index / rows.size();
        matrix[i++][width + 1] = cells[0];
      }
    }
    return matrix;
  }

  private static Effects kept(Design design, Terms terms, Ridge fit, boolean factors) {
    List<Effects.Fitted> kept = new ArrayList<>();
    int at = 0;
    for (Term term : terms.terms) {
      Effects.Fitted fitted =
          new Effects.Fitted(
              term,
              Arrays.copyOfRange(fit.coefficients(), at, at + term.width()),
              Arrays.copyOfRange(fit.variances(), at, at + term.width()));
      if (fitted.exceeds(term.leastRatio())) {
        kept.add(fitted);
      }
      at += term.width();
    }
    return new Effects(design, List.copyOf(kept), factors);
  }
}
