package org.lsar.core.auto.term;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.lsar.core.auto.calendar.Cycle;
import org.lsar.core.auto.calendar.DayRule;
import org.lsar.core.auto.rows.Input;
import org.lsar.core.auto.rows.Observations;
import org.lsar.core.internal.linalg.Medians;
import org.lsar.core.internal.pattern.Season;
import org.lsar.core.internal.pattern.Statistics;

/**
 * Lists the terms that the regression may use, the plainest first, for as long as there is room.
 */
final class Terms {
  /** Harmonics are kept or dropped in bands: the slow ones alone, the others a week's worth. */
  private static final int[] BAND_STARTS = {1, 2, 4, 7, 14, 21, 28, 35, 42, 56, 70, 85};

  private static final double[] KNOT_QUANTILES = {0.1, 0.3, 0.5, 0.7, 0.9};

  /** The time of a fit grows with the square of this. */
  private static final int MAX_COLUMNS = 480;

  final List<Term> terms = new ArrayList<>();

  /** For each term, as {@link Ridge#fit} takes it. */
  final List<Double> trusts = new ArrayList<>();

  private final Design design;
  private final int rows;
  private int columns;

  Terms(Design design, List<Season> seasons, List<DayRule> calendar, Observations data) {
    this.design = design;
    rows = Statistics.present(data.values());
    int regressors = design.regressors().size();
    for (int i = 0; i < regressors; i++) {
      add(new Curve(i, 0, new double[0]), design.regressors().get(i).varies() ? 1 : 0);
      add(new Blank(i), Statistics.present(data.regressors().get(i)) < data.size() ? 1 : 0);
    }
    calendar.forEach(rule -> add(new CalendarDays(rule), 1));
    if (design.pace().months() == 1 && design.cycles().stream().anyMatch(Cycle::isDated)) {
      // In three years or fewer, the yearly pattern can stand in for the weekdays.
      add(new TradingDays(), Statistics.ramp(rows, 36, 72));
    }
    for (int band = 1; band < BAND_STARTS.length; band++) {
      for (int cycle = 0; cycle < seasons.size(); cycle++) {
        add(
            harmonics(cycle, BAND_STARTS[band - 1], BAND_STARTS[band] - 1),
            seasons.get(cycle).trust());
      }
    }
    // Curves and products take some dozens of rows to tell from noise.
    double detail = Statistics.ramp(rows, 40, 120);
    Harmonics slow = harmonics(0, 1, 2);
    Harmonics fast = harmonics(0, 3, 6);
    List<Curve> hinges = new ArrayList<>();
    for (int version = 0; version < Row.VERSIONS; version++) {
      for (int i = 0; i < regressors; i++) {
        if (!design.regressors().get(i).varies()
            || design.inputs().list().get(i).kind() == Input.Kind.EVENT) {
          continue;
        }
        Curve line = new Curve(i, version, new double[0]);
        double[] knots = knots(design.regressors().get(i), data.regressors().get(i));
        add(line, version == 0 ? 0 : detail);
        if (knots.length > 0) {
          hinges.add(new Curve(i, version, knots));
          add(hinges.get(hinges.size() - 1), detail);
        }
        add(new Product(line, slow), detail);
        add(new Product(line, fast), version == 0 ? detail : 0);
      }
    }
    for (int cycle = 1; cycle < seasons.size(); cycle++) {
      if (design.cycles().get(cycle).isYear()) {
        add(new Product(harmonics(cycle, 1, 2), slow), seasons.get(cycle).trust());
        add(new Product(harmonics(cycle, 1, 2), fast), seasons.get(cycle).trust());
      }
    }
    hinges.forEach(each -> add(new Product(each, slow), detail));
  }

  /** Some harmonics of a cycle, but for those that a shorter cycle has. */
  private Harmonics harmonics(int cycle, int from, int to) {
    List<Cycle> cycles = design.cycles();
    int most = cycle < cycles.size() ? Math.min(to, design.harmonics(cycle)) : 0;
    IntPredicate shared =
        order ->
            cycles.subList(0, cycle).stream()
                .anyMatch(
                    shorter ->
                        Math.abs(
                                Math.IEEEremainder(
                                    order * shorter.slots() / cycles.get(cycle).slots(), 1))
                            < 1e-9);
    return new Harmonics(
        cycle, IntStream.rangeClosed(from, most).filter(shared.negate()).toArray());
  }

  /** Knots at quantiles inside the range of a regressor. A flag gets none. */
  private static double[] knots(Regressor regressor, double[] column) {
    double[] sorted = Medians.sorted(column);
    return Arrays.stream(sorted.length == 0 ? new double[0] : KNOT_QUANTILES)
        .map(share -> sorted[(int) (share * sorted.length)])
        .filter(knot -> knot > regressor.min() && knot < regressor.max())
        .distinct()
        .map(regressor::scaled)
        .toArray();
  }

  /** A term fades out as the columns come near to the number of rows. */
  private void add(Term term, double trust) {
    int total = columns + term.width();
    double room = Statistics.ramp((double) total / rows, 0.9, 0.65);
    if (term.width() > 0 && total <= MAX_COLUMNS && trust * room > 0) {
      terms.add(term);
      trusts.add(trust * room);
      columns = total;
    }
  }

  int columns() {
    return columns;
  }
}
