package org.lsar.core.internal.pattern;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lsar.core.internal.linalg.Kernels;
import org.lsar.core.internal.linalg.Medians;
import org.lsar.core.internal.pattern.Breaks.Break;
import org.lsar.core.internal.pattern.Interventions.Candidate;
import org.lsar.core.internal.pattern.Interventions.Shape;
import org.lsar.core.internal.prepare.Scan;
import org.lsar.core.series.Values;

/**
 * Finds the breaks of a series that has no season. Spikes, crises, steps and ramps compete on their
 * t ratios. The clearest are mended, and the search runs again on the result.
 *
 * @param scale the scale that the values are on
 * @param seasons their lengths in rows; what comes back a season later is no break
 * @param patience the rows for which a new level must have lasted
 * @param resolution 1 if the series has whole numbers only, and else 0
 * @param caution a factor of at least 1 on the limit, for a series that was fitted before
 */
public record BreakSearch(
    Scale scale, List<Integer> seasons, int patience, double resolution, double caution) {
  /** A jump that has lasted fewer rows cannot be told from a spike. */
  public static final int LEAST_PATIENCE = 3;

  private static final int LEAST_ROWS = 6;
  private static final int MAX_ROUNDS = 12;
  private static final double IN_PROPORTION = 1.6;

  /** The search for a series of which nothing more is known. */
  public BreakSearch(Scale scale) {
    this(scale, List.of(), LEAST_PATIENCE, 0, 1);
  }

  /**
   * The t ratio that a break needs among so many values. Few rows tell little of what is usual,
   * many give chance more tries, and rows finer than days stray for long on their own. Tuned.
   */
  private double limit(int rows) {
    return 3.8
        * caution
        * (1
            + 3.0 / rows
            + 0.1 * Math.log1p(rows / 200.0)
            + 0.35 * Math.log(Math.max(1, patience / 7.0)));
  }

  /** The breaks of some values, of which any may be missing. */
  public Breaks in(double[] values) {
    Search search = new Search(values);
    for (int round = 0; round < MAX_ROUNDS && search.mendsMore(); round++) {
      search.reestimateShifts();
    }
    search.found.sort(Comparator.comparingInt(Break::from));
    Values all = Values.of(values);
    int span =
        (int)
            (Scan.previous(all, all.size(), Scan::isPresent)
                - Scan.next(all, 0, Scan::isPresent)
                + 1);
    return new Breaks(
        joinReturns(search.found, values, Math.min(Interventions.MAX_LENGTH, span / 3)),
        search.jump);
  }

  /** Shifts that soon cancel were one crisis, whose rows are left out. */
  private static List<Break> joinReturns(List<Break> sorted, double[] values, int longest) {
    List<Break> joined = new ArrayList<>();
    int first = 0;
    while (first < sorted.size()) {
      Break start = sorted.get(first);
      Break whole = start;
      int next = first + 1;
      double away = start.shift();
      double furthest = Math.abs(away);
      for (int i = next;
          i < sorted.size() && furthest > 0 && sorted.get(i).to() - start.from() <= longest;
          i++) {
        away += sorted.get(i).shift();
        furthest = Math.max(furthest, Math.abs(away));
        int end = sorted.get(i).to();
        double miss =
            Medians.of(values, end, end + 3) - Medians.of(values, start.from() - 3, start.from());
        if (Math.max(2 * Math.abs(away), Math.abs(miss)) < Interventions.SMALL_SHARE * furthest) {
          whole = new Break(start.from(), Math.max(start.to(), sorted.get(i).to()), 0);
          next = i + 1;
          break;
        }
      }
      joined.add(whole);
      first = next;
    }
    return List.copyOf(joined);
  }

  /**
   * The breaks of values that still have their seasons, the first of which is taken out by medians.
   */
  public Breaks inSeasonal(double[] values) {
    double[] adjusted = values.clone();
    int period = seasons.isEmpty() ? 1 : seasons.get(0);
    if (period > 1 && values.length >= 3 * period) {
      PhaseBins.removeMedians(adjusted, period);
    }
    return new BreakSearch(
            scale, seasons, patience, resolution, caution * (1 + (period - 1.0) / values.length))
        .in(adjusted);
  }

  /** The breaks of a series that may have one season, as another method needs them. */
  public static Breaks inSeries(double[] values, int period) {

    Scale scale = Scale.likeliest(values, period);

    return new BreakSearch(scale, List.of(period), 1, 0, 1).inSeasonal(scale.apply(values));
  }

  private final class Search {
    private final double[] values;
    private final List<Break> found = new ArrayList<>();
    private final int present;
    private Optional<Break> jump = Optional.empty();

    /** The rows from here on are too young to judge. */
    private int end;

    /** The rows that are left, and their mended values. */
    private int[] rows = {};

    private double[] mended = {};
    private Interventions tests;

    Search(double[] values) {
      this.values = values;
      present = Statistics.present(values);
      end = values.length;
      tests = prepare();
    }

    private Interventions prepare() {
      double[] all = new Breaks(found).mend(values);
      rows = Kernels.where(end, row -> !Double.isNaN(all[row]));
      mended = Statistics.withoutGaps(Arrays.copyOf(all, end));
      // Rounding to whole numbers is an error with a variance of 1/12.
      double rounding = resolution / Math.sqrt(12) / scale.slope(Medians.of(mended));
      double least = 1e-9 * Statistics.meanAbsolute(mended);
      return rows.length < LEAST_ROWS
          ? new Interventions(new double[2], new int[] {0, 1}, 1, patience)
          : new Interventions(mended, rows, rounding > least ? rounding : least, patience);
    }

    boolean mendsMore() {
      double limit = limit(rows.length);
      List<Candidate> candidates = tests.beyond(limit);
      candidates.sort(Comparator.comparingDouble(Candidate::fit).reversed());
      BitSet disturbed = new BitSet();
      int reach = (int) (2 / tests.rate());
      double strongest = 0;
      for (Candidate each : candidates) {
        int near = disturbed.nextSetBit(each.from());
        // A far weaker candidate may be the echo of the strongest, and waits for the next round.
        if ((near < 0 || near > each.to()) && 2 * each.fit() >= strongest) {
          Candidate best = tests.refined(each);
          disturbed.set(Math.max(0, best.from() - reach), best.to() + reach + 1);
          // What fills a third of a series is its way, and no break.
          boolean rare = 3 * (rows.length - best.length()) >= 2 * present;
          if (rare
              && tests.score(best) > limit
              && seasons.stream().noneMatch(season -> recurs(best, season))) {
            strongest = Math.max(strongest, each.fit());

            mend(best);
          }
        }
      }
      if (strongest > 0) {
        tests = prepare();
      }
      return strongest > 0;
    }

    /** A year is no whole number of weeks or days, so a long season may be a row off. */
    private boolean recurs(Candidate best, int season) {
      int slack = season > 24 ? 1 : 0;
      return season > 2 * best.length() + 1
          && IntStream.rangeClosed(season - slack, season + slack)
              .flatMap(lag -> IntStream.of(-lag, lag))
              .map(lag -> Arrays.binarySearch(rows, rows[best.from()] + lag))
              .anyMatch(
                  place ->
                      place >= 0
                          && tests.sizeAt(best, place) / best.size() > Interventions.SMALL_SHARE);
    }

    private void mend(Candidate best) {
      int from = rows[best.from()];
      int to = best.length() == 0 ? from : rows[best.to() - 1] + 1;
      int since = rows.length - best.to();
      if (best.shape() != Shape.RAMP) {
        found.add(new Break(from, to, 0));
      } else if (best.from() < LEAST_PATIENCE && best.length() == 0) {
        found.add(new Break(rows[0], from, 0));
      } else if (since >= patience || end < values.length) {
        found.add(new Break(from, to, best.size()));
      } else {
        end = from;
        jump = Optional.of(new Break(from, rows[rows.length - 1] + 1, best.size()));
        if (since < LEAST_PATIENCE && isLikelyToPass(best)) {
          found.add(new Break(from, rows[rows.length - 1] + 1, 0));
        }
      }
    }

    /** A series that wanders is followed, unless its jump is out of all proportion. */
    private boolean isLikelyToPass(Candidate step) {
      // Right after rows that were left out, the last value is all that tells of the present.
      if (!Double.isNaN(values[rows[step.from()] - 1])
          && rows[step.from()] - rows[step.from() - 1] > LEAST_PATIENCE) {
        return false;
      }
      double after = mended[step.from()];
      double ratio = scale.undo(after) / scale.undo(after - step.size());
      return tests.rate() < 0.5 || !(ratio < IN_PROPORTION && ratio > 1 / IN_PROPORTION);
    }

    /** A shift was measured with a filter that it had itself made too quick. */
    void reestimateShifts() {
      boolean any = false;
      int reach = (int) (2 / tests.rate());
      for (int i = 0; i < found.size() && rows.length >= LEAST_ROWS; i++) {
        Break each = found.get(i);
        int next = Statistics.firstFrom(rows, each.to());
        boolean alone =
            found.stream()
                    .filter(
                        other -> other.shift() != 0 && Math.abs(other.to() - each.to()) <= reach)
                    .count()
                == 1;
        if (each.shift() != 0 && alone && next > 0 && next < rows.length) {
          found.set(i, new Break(each.from(), each.to(), each.shift() + tests.step(next)));
          any = true;
        }
      }
      if (any) {
        tests = prepare();
      }
    }
  }
}
