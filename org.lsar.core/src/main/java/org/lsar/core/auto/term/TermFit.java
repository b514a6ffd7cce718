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
import org.lsar.core.internal.linalg.Kernels;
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
   * @param robust whether large errors count less; in sparse sales they are the sales
   */
  public static TermFit of(
      Observations rows,
      Design design,
      List<Season> seasons,
      List<DayRule> calendar,
      boolean robust,
      Monitor monitor) {
    Terms terms = new Terms(design, seasons, calendar, rows);
    double[] values = rows.values();
    double share = (double) MAX_ROWS / Statistics.present(values);
    int[] kept =
        IntStream.range(0, values.length)
            .filter(
                row ->
                    !Double.isNaN(values[row]) && Statistics.scattered(values.length - row) < share)
            .toArray();
    if (terms.columns() == 0) {
      return new TermFit(new Effects(design, List.of()), 0);
    }
    double[][] columns = columns(rows, kept, design, terms);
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
    double[] ages = ageWeights(kept, design);
    double effective = Arrays.stream(ages).sum();
    double[] weights = ages.clone();
    LevelFilter filter = new LevelFilter(0.06, 0.5);
    for (int pass = 1; ; pass++) {
      double[][] filtered = new double[columns.length][];
      for (int i = 0; i < columns.length; i++) {
        filtered[i] = filter.errors(columns[i]);
        filtered[i][0] = 0;
      }
      Monitor part = monitor.part((pass - 1.0) / PASSES, (double) pass / PASSES);
      Ridge fit =
          Ridge.fit(
              Ridge.gram(filtered, weights, part),
              groups,
              trusts,
              Math.max(1, effective - 1),
              DOUBT,
              part);
      if (pass == PASSES) {
        return new TermFit(kept(design, terms, fit), fit.freedom());
      }
      double[] residuals = fit.residuals(columns);
      filter = LevelFilter.fit(residuals, MAX_CARRY);
      double[] errors = filter.errors(residuals);
      double limit =
          robust
              ? OUTLYING
                  * Statistics.winsorisedScale(errors, 4)
                  * Math.sqrt(1 + 2 * fit.freedom() / kept.length)
              : Double.POSITIVE_INFINITY;
      Arrays.setAll(
          weights,
          i -> ages[i] * (Math.abs(errors[i]) > limit ? Math.pow(limit / errors[i], 2) : 1));
      if (robust) {
        discountTurbulence(weights, errors, design);
      }
    }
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

  /**
   * Each year of months counts 0.8 times as much as the next, and one of finer rows 0.97 times
   * (tuned). The weights add up to the effective number of rows (Kish).
   */
  private static double[] ageWeights(int[] kept, Design design) {
    double year =
        design.cycles().stream()
            .filter(Cycle::isYear)
            .mapToDouble(Cycle::period)
            .max()
            .orElse(Double.POSITIVE_INFINITY);
    double decay = Math.log(year > 20 ? 0.97 : 0.8) / year;
    double[] weights =
        Arrays.stream(kept)
            .mapToDouble(row -> Math.exp(decay * (kept[kept.length - 1] - row)))
            .toArray();
    double factor =
        Arrays.stream(weights).sum() / Kernels.dot(weights, 0, weights, 0, weights.length);
    Arrays.setAll(weights, i -> factor * weights[i]);
    return weights;
  }

  /** The terms, a straight line and the values, in the rows that are kept. */
  private static double[][] columns(Observations rows, int[] kept, Design design, Terms terms) {
    int width = terms.columns();
    double[][] columns = new double[width + 2][kept.length];
    Row row = new Row(design, rows.first(), Pace.NO_TIME);
    double[] cells = rows.newRow();
    double[] numbers = new double[width];
    for (int index = 0, i = 0; i < kept.length; index++) {
      row.advance(rows.row(index, cells), rows.times()[index]);
      if (index == kept[i]) {
        int at = 0;
        for (Term term : terms.terms) {
          term.fill(row, numbers, at);
          at += term.width();
        }
        for (int column = 0; column < width; column++) {
          columns[column][i] = numbers[column];
        }
        columns[width][i] = (double) index / rows.size();
        columns[width + 1][i++] = cells[0];
      }
    }
    return columns;
  }

  private static Effects kept(Design design, Terms terms, Ridge fit) {
    List<Effects.Fitted> kept = new ArrayList<>();
    int at = 0;
    for (Term term : terms.terms) {
      double[] coefficients = Arrays.copyOfRange(fit.coefficients(), at, at + term.width());
      if (Arrays.stream(coefficients).anyMatch(coefficient -> coefficient != 0)) {
        kept.add(
            new Effects.Fitted(
                term, coefficients, Arrays.copyOfRange(fit.variances(), at, at + term.width())));
      }
      at += term.width();
    }
    return new Effects(design, List.copyOf(kept));
  }
}
