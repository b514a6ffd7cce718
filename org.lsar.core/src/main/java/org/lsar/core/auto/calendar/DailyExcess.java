package org.lsar.core.auto.calendar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.lsar.core.internal.linalg.Medians;
import org.lsar.core.internal.pattern.Statistics;

/** How far each day lies above the days around it, for series of days or shorter steps. */
final class DailyExcess implements RuleSearch.Excess {
  /** The baseline is a median over so many days on each side, so that it withstands a December. */
  private static final int REACH = 35;

  private static final int FORTNIGHT = 14;

  /** At this standard deviation, an indicator passes with two years out of two. */
  private static final double INDICATOR_NOISE = 0.14;

  /** The share of the t ratio that is enough for the screen, which weighs days only roughly. */
  private static final double LENIENCE = 0.9;

  private final int firstDay;
  private final double[] excess;

  /** The running sums of the excess, of the days that have one, and of their noise factors. */
  private final double[] sums;

  private final int[] counts;
  private final double[] lively;

  /** For each day, its weight in the screen and its excess times that; 0 if it has none. */
  private final double[] dayWeights;

  private final double[] weighted;

  /** For each number of days, 1 over the standard deviation of their mean. */
  private final double[] precision = new double[Candidates.LONGEST + 2];

  /** The mean excess that a rule needs in the screen: a closed day must be mostly 1. */
  private final double leastMean;

  private DailyExcess(double[] values, long[] times, double leastMean) {
    this.leastMean = leastMean;
    int lastDay = Pace.day(times[times.length - 1]);
    firstDay = Math.max(Pace.day(times[0]), lastDay - 365 * RuleSearch.YEARS);
    excess = new double[lastDay - firstDay + 1];
    int[] rows = new int[excess.length];
    for (int row = 0; row < values.length; row++) {
      int day = Pace.day(times[row]) - firstDay;
      if (day >= 0 && day < rows.length && !Double.isNaN(values[row])) {
        excess[day] += values[row];
        rows[day]++;
      }
    }
    Arrays.setAll(excess, day -> excess[day] / rows[day]);
    sums = new double[excess.length + 1];
    counts = new int[sums.length];
    lively = new double[sums.length];
    Arrays.setAll(lively, day -> day);
    dayWeights = new double[excess.length];
    weighted = new double[excess.length];
  }

  static DailyExcess ofIndicator(double[] indicator, long[] times) {
    DailyExcess days = new DailyExcess(indicator, times, 0.5);
    Arrays.setAll(days.precision, count -> Math.sqrt(count) / INDICATOR_NOISE);
    days.addUp();
    return days;
  }

  static DailyExcess ofResiduals(double[] residuals, long[] times, boolean sparse) {
    DailyExcess days = new DailyExcess(residuals, times, 0);
    double[] means = days.excess.clone();
    double[] baseline = runningMedian(means);
    Arrays.setAll(days.excess, day -> means[day] - baseline[day]);
    days.addUp();
    days.measureNoise(
        sparse ? Statistics.deviation(days.excess) : 1e-6 * Statistics.meanAbsolute(means));
    days.addUp();
    return days;
  }

  /** Taken once a week, with straight lines between. */
  private static double[] runningMedian(double[] days) {
    double[] weekly = new double[days.length / 7 + 2];
    int last = days.length - 1;
    Arrays.setAll(
        weekly, week -> Medians.of(days, last - 7 * week - REACH, last - 7 * week + REACH + 1));
    double[] medians = new double[days.length];
    for (int age = 0; age <= last; age++) {
      double share = age % 7 / 7.0;
      medians[last - age] = (1 - share) * weekly[age / 7] + share * weekly[age / 7 + 1];
    }
    return medians;
  }

  /** Days are not independent, and some seasons are livelier than others. */
  private void measureNoise(double least) {
    double[] changes = Statistics.changes(excess, 1);
    double[] sizes = Statistics.absolute(changes);
    double usual = Medians.of(sizes);
    double[] local = runningMedian(sizes);
    for (int day = 0; day < excess.length; day++) {
      double ratio = local[Math.min(day, local.length - 1)] / Math.max(least, usual);
      lively[day + 1] = lively[day] + (ratio > 1 ? ratio : 1);
    }
    double single =
        Math.max(
            least,
            Math.max(
                Statistics.winsorisedScale(changes, 3) / Math.sqrt(2),
                Statistics.medianScale(excess)));
    double[] means = new double[excess.length - FORTNIGHT];
    Arrays.setAll(
        means,
        from -> (sums[from + FORTNIGHT] - sums[from]) / (counts[from + FORTNIGHT] - counts[from]));
    // The error of a mean falls as a power of the count, which is ½ for independent days.
    double power =
        Statistics.ramp(
                Math.log(single / Statistics.medianScale(means)), 0, Math.log(FORTNIGHT) / 2)
            / 2;
    Arrays.setAll(precision, count -> Math.pow(count, Math.max(0.25, power)) / single);
  }

  private void addUp() {
    for (int day = 0; day < excess.length; day++) {
      boolean present = !Double.isNaN(excess[day]);
      sums[day + 1] = sums[day] + (present ? excess[day] : 0);
      counts[day + 1] = counts[day] + (present ? 1 : 0);
      dayWeights[day] = present ? 1 / Math.pow(lively[day + 1] - lively[day], 2) : 0;
      weighted[day] = present ? dayWeights[day] * excess[day] : 0;
    }
  }

  /** The index of the first of an anchor's days whose rules may reach into the series. */
  private int firstTurn(Anchor anchor) {
    return anchor.firstFrom(firstDay - 90);
  }

  private boolean reaches(int[] anchorDays, int turn) {
    return turn < anchorDays.length && anchorDays[turn] < firstDay + excess.length + 60;
  }

  @Override
  public List<Candidates.Candidate> screen(double relief) {
    List<Candidates.Candidate> open = new ArrayList<>();
    for (Candidates.Family family : Candidates.FOR_DAYS) {
      screen(family, relief, open);
    }
    return open;
  }

  /**
   * The years are stacked on their anchors, so that a stretch costs the same for any number. A rule
   * saves at most its effects in all years but one, which gives the t ratio that it needs.
   */
  private void screen(Candidates.Family family, double relief, List<Candidates.Candidate> open) {
    int width = family.last() - family.first() + family.longest();
    int[] anchorDays = family.anchor().days();
    double[] products = new double[width + 1];
    double[] weights = new double[width + 1];
    int years = 0;
    for (int turn = firstTurn(family.anchor()); reaches(anchorDays, turn); turn++) {
      int start = anchorDays[turn] - firstDay + family.first();
      years += start + width > 0 && start < excess.length ? 1 : 0;
      for (int day = Math.max(0, start); day < Math.min(excess.length, start + width); day++) {
        products[day - start + 1] += weighted[day];
        weights[day - start + 1] += dayWeights[day];
      }
    }
    for (int i = 0; i < width; i++) {
      products[i + 1] += products[i];
      weights[i + 1] += weights[i];
    }
    double perSaving = Math.sqrt(years) / (years - 1);
    double[] bars = new double[family.longest() + 1];
    for (int length = 1; length < bars.length; length++) {
      double needed = (family.leastPenalty(length) - relief) * perSaving;
      double limit = LENIENCE * Math.max(needed, RuleSearch.PROMISING) / precision[length];
      bars[length] = limit * limit * length;
    }
    for (int from = 0; from <= family.last() - family.first() && years > 1; from++) {
      for (int length = 1; length < bars.length; length++) {
        double sum = products[from + length] - products[from];
        double weight = weights[from + length] - weights[from];
        if (sum * sum > bars[length] * weight && Math.abs(sum) >= leastMean * weight) {
          open.add(family.at(family.first() + from, length));
        }
      }
    }
  }

  @Override
  public int measure(DayRule rule, double[] effects, double[] precisions) {
    int[] anchorDays = rule.anchor().days();
    int years = 0;
    for (int turn = firstTurn(rule.anchor()); reaches(anchorDays, turn); turn++) {
      int start = anchorDays[turn] - firstDay + rule.offset();
      int from = Math.max(0, start);
      int to = Math.min(excess.length, start + rule.length(turn));
      int count = from < to ? counts[to] - counts[from] : 0;
      if (count > 0) {
        effects[years] = (sums[to] - sums[from]) / count;
        precisions[years++] = precision[count] * (to - from) / (lively[to] - lively[from]);
      }
    }
    return years;
  }

  @Override
  public void subtract(DayRule rule, double effect) {
    int[] anchorDays = rule.anchor().days();
    for (int turn = firstTurn(rule.anchor()); reaches(anchorDays, turn); turn++) {
      int start = anchorDays[turn] - firstDay + rule.offset();
      int end = Math.min(excess.length, start + rule.length(turn));
      for (int day = Math.max(0, start); day < end; day++) {
        excess[day] -= effect;
      }
    }
    addUp();
  }
}
