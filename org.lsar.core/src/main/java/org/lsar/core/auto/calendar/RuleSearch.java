package org.lsar.core.auto.calendar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lsar.core.Monitor;

/**
 * Learns a calendar by matching pursuit. A rule is scored by the absolute error that its median
 * effect saves over the years, without its best year, so that one storm earns nothing. The best
 * rule is taken, its effect is subtracted, and the rest are scored again.
 */
public final class RuleSearch {
  private static final int MAX_RULES = 60;
  private static final int SWEEPS = 3;

  /** More rules than this lower the penalties no further, lest false ones feed on each other. */
  private static final int MAX_RELIEF = 8;

  /** Only rules whose years add up to this t ratio are scored in full. */
  static final double PROMISING = 3;

  /** A rule with its effect, and the years that show it. */
  public record Found(DayRule rule, double effect, int years) {}

  /** Rows or days, and how far each lies from what was expected there. */
  interface Excess {
    /**
     * Measures a rule's effect in each year that has it, and returns their number.
     *
     * @param precisions receives 1 over the standard error of each effect
     */
    int measure(DayRule rule, double[] effects, double[] precisions);

    void subtract(DayRule rule, double effect);

    /** The candidates that may save their penalty less a relief, by a quick and lenient measure. */
    List<Candidates.Candidate> screen(double relief);
  }

  /** Older years are not read. */
  static final int YEARS = 20;

  private record Scored(Candidates.Candidate candidate, Found found, double margin) {}

  private final Excess excess;

  /** What the penalties are lowered by. */
  private double relief;

  private final double[] effects = new double[12 * (YEARS + 1)];
  private final double[] precisions = new double[effects.length];

  private RuleSearch(Excess excess) {
    this.excess = excess;
  }

  /**
   * The rules that the residuals of dated rows show, the strongest first.
   *
   * @param sparse whether the series is often 0, so that its large residuals are its noise
   */
  public static List<Found> inResiduals(
      double[] residuals, long[] times, Pace pace, boolean sparse, Monitor monitor) {
    if (!spansTwoMonths(times)) {
      return List.of();
    }
    if (isDaily(times)) {
      return new RuleSearch(DailyExcess.ofResiduals(residuals, times, sparse)).run(false, monitor);
    }
    return !sparse && (pace.seconds() == 7 * Pace.DAY || (pace.months() >= 1 && pace.months() <= 3))
        ? new RuleSearch(new RowExcess(residuals, times, pace)).run(false, monitor)
        : List.of();
  }

  /** The rules on whose days a series of 0 and 1 is nearly always 1. */
  public static List<Found> inIndicator(double[] indicator, long[] times, Monitor monitor) {
    return spansTwoMonths(times) && isDaily(times)
        ? new RuleSearch(DailyExcess.ofIndicator(indicator, times)).run(true, monitor)
        : List.of();
  }

  private static boolean spansTwoMonths(long[] times) {
    return times[0] != Pace.NO_TIME && times[times.length - 1] - times[0] > 60L * Pace.DAY;
  }

  /** Whether dated rows are days or shorter. */
  public static boolean isDaily(long[] times) {
    return times.length > 1 && Cycle.usualSpan(times, 1) <= 3 * Pace.DAY;
  }

  private List<Found> run(boolean closing, Monitor monitor) {
    List<Found> taken = new ArrayList<>();
    int before = -1;
    for (int sweep = 0; sweep < SWEEPS && taken.size() > before; sweep++) {
      before = taken.size();
      List<Candidates.Candidate> open = excess.screen(relief);
      while (!open.isEmpty() && taken.size() < MAX_RULES) {
        monitor.checkCancelled();
        List<Candidates.Candidate> passed = new ArrayList<>();
        Scored best = null;
        for (Candidates.Candidate candidate : open) {
          Scored scored = score(candidate);
          if (scored != null && (!closing || isNearlyAlwaysOne(scored.found))) {
            passed.add(candidate);
            best = best == null || scored.margin > best.margin ? scored : best;
          }
        }
        if (best != null) {
          taken.add(best.found);
          // As in Benjamini and Hochberg's procedure, each find makes the next more believable.
          relief = closing ? 0 : Candidates.PENALTY * Math.log(Math.min(MAX_RELIEF, taken.size()));
          excess.subtract(best.found.rule, best.found.effect);
          passed.remove(best.candidate);
        }
        open = passed;
      }
    }
    return taken;
  }

  /** Whether the rule that was measured last may close its days: it may miss one year in eight. */
  private boolean isNearlyAlwaysOne(Found found) {
    return found.effect > 0.99
        && Arrays.stream(effects, 0, found.years).filter(effect -> effect < 0.5).count()
            <= found.years / 8;
  }

  /** Null unless the rule saves more than its penalty. */
  private @Nullable Scored score(Candidates.Candidate candidate) {
    int years = excess.measure(candidate.rule(), effects, precisions);
    double sum = 0;
    double squares = 0;
    for (int year = 0; year < years; year++) {
      sum += effects[year] * precisions[year] * precisions[year];
      squares += precisions[year] * precisions[year];
    }
    if (years < 2
        || sum * sum <= PROMISING * PROMISING * squares
        || Math.max(mostSaved(years, 1), mostSaved(years, -1)) <= candidate.penalty() - relief) {
      return null;
    }
    double effect = weightedMedian(years);
    double saved = 0;
    double best = 0;
    for (int year = 0; year < years; year++) {
      double saving =
          precisions[year] * (Math.abs(effects[year]) - Math.abs(effects[year] - effect));
      saved += saving;
      best = Math.max(best, saving);
    }
    double margin = saved - best - candidate.penalty() + relief;
    return margin > 0
        ? new Scored(candidate, new Found(candidate.rule(), effect, years), margin)
        : null;
  }

  /** No effect of a sign saves more than the years of that sign hold, less the largest. */
  private double mostSaved(int years, int sign) {
    double sum = 0;
    double largest = 0;
    for (int year = 0; year < years; year++) {
      double held = Math.max(0, sign * effects[year] * precisions[year]);
      sum += held;
      largest = Math.max(largest, held);
    }
    return sum - largest;
  }

  /** The effect with the least weighted absolute error; of two such, the smaller. */
  private double weightedMedian(int years) {
    double best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < years; i++) {
      double error = 1e-6 * precisions[i] * Math.abs(effects[i]);
      for (int year = 0; year < years; year++) {
        error += precisions[year] * Math.abs(effects[year] - effects[i]);
      }
      if (error < least) {
        least = error;
        best = effects[i];
      }
    }
    return best;
  }
}
