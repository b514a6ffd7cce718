package org.lsar.core.internal.pattern;

import static org.lsar.core.internal.pattern.Season.YEAR;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.lsar.core.Monitor;
import org.lsar.core.internal.prepare.Scan;
import org.lsar.core.series.Series;
import org.lsar.core.series.Values;

/**
 * Finds the periods of a series by forward selection. All candidates take the same {@link
 * SeasonTest}, and differ only in the evidence that they need. The one with the widest margin is
 * taken, its pattern is removed, and the others are tested again.
 */
public final class Periods {
  /** A cycle that is counted in rows is at most two weeks of minutes long. */
  public static final int MAX_COUNTED = 20_160;

  /** After six years, 52 weeks have fallen a whole week behind the calendar. */
  public static final int MAX_RETAIL_WEEKS = 6 * 52;

  /** The rows in a day of hours, half hours, and so on down to minutes. */
  private static final Set<Double> DAYS = Set.of(24.0, 48.0, 96.0, 144.0, 288.0, 1440.0);

  /** The periods that series without dates most often have: a year, a week or a day of rows. */
  public static final List<Double> USUAL =
      List.of(4.0, 5.0, 7.0, 12.0, 24.0, 48.0, 52.0, YEAR / 7, 96.0, 144.0, 288.0, YEAR, 1440.0);

  /** Evidence is −ln of the chance of a false find: 1% for a period that is to be expected. */
  private static final double EXPECTED = 4.6;

  /** 0.1% for each of the dozen usual ones, and for a month of days. */
  private static final double GUESSED = 7;

  /** For a period that was picked from hundreds. */
  private static final double SEARCHED = 12;

  /** For each row: a peak of the spectrum must explain about twice this share of the variance. */
  private static final double FAINT = 0.01;

  private static final int MAX_ROWS = 1 << 21;
  private static final int SPECTRUM_ROWS = 1 << 17;
  private static final int TEST_ROWS = 1 << 14;

  /** A period longer than a year of weeks is tested on the means of blocks of rows. */
  private static final int MAX_TESTED = 53;

  private static final int MAX_PERIODS = 4;

  /** The series less the patterns that have been found. */
  private final double[] values;

  private final List<Double> named;
  private final List<Season> found = new ArrayList<>();
  private final Monitor monitor;
  private SeasonTest test;

  private Periods(double[] values, List<Double> named, double rounding, Monitor monitor) {
    this.values = values;
    this.named = named;
    this.monitor = monitor;
    evidentFirst(rounding).ifPresent(this::take);
    test = new SeasonTest(Statistics.last(values, TEST_ROWS));
  }

  /** The last rows of a series that are enough for these periods. */
  public static int rowsFor(List<Double> periods, long size) {
    double longest =
        periods.stream().filter(p -> p < (double) Math.min(MAX_ROWS, size)).reduce(0.0, Math::max);
    return (int)
        Math.min(Math.min(size, MAX_ROWS), Math.max(2 * SPECTRUM_ROWS, (long) (4 * longest)));
  }

  /** The periods that come round twice in a series, ascending. Its breaks cannot hide them. */
  public static List<Double> find(Series series, Monitor monitor) {
    Values all = series.values();
    long end = Scan.previous(all, all.size(), Scan::isPresent) + 1;
    long start = Math.max(0, Scan.next(all, 0, Scan::isPresent));
    List<Double> named = series.covariates().periods();
    int rows = rowsFor(named, end - start);
    double[] values = all.copy(end - rows, rows);
    Scale scale = Scale.likeliest(values, 1);
    double[] scaled = scale.apply(values);
    List<Season> seasons = find(scaled, named, monitor);
    if (seasons.isEmpty()) {
      seasons = find(new BreakSearch(scale).in(scaled).mend(scaled), named, monitor);
    }
    return seasons.stream().map(Season::period).filter(period -> 1.95 * period <= rows).toList();
  }

  /**
   * The seasons of values on a suitable scale, ascending.
   *
   * @param named the periods that the dates suggest; none if there are no dates
   */
  public static List<Season> find(double[] scaled, List<Double> named, Monitor monitor) {
    if (Statistics.present(scaled) < 2) {
      return List.of();
    }
    double rounding =
        1e-9 * Statistics.meanAbsolute(scaled)
            + 1e-3 * Statistics.medianScale(Statistics.changes(scaled, 1));
    Periods search = new Periods(scaled.clone(), named, rounding, monitor);
    while (search.found.size() < MAX_PERIODS && search.test.noise() > rounding) {
      Optional<Season> next = search.clearest();
      if (next.isEmpty()) {
        break;
      }
      search.take(next.get());
      search.test = new SeasonTest(Statistics.last(search.values, TEST_ROWS));
    }
    return search.found.stream().sorted(Comparator.comparingDouble(Season::period)).toList();
  }

  /** The seasons of periods that the user gave. They need no evidence, but must have come round. */
  public static List<Season> given(double[] scaled, List<Double> periods) {
    return periods.stream()
        .map(
            period ->
                new Season(
                    period,
                    Math.max(
                        twice(scaled.length / period),
                        FirstRepeat.trust(scaled, period, block(period)))))
        .filter(season -> season.trust() > 0)
        .toList();
  }

  private void take(Season season) {
    found.add(season);
    if (season.rows() <= values.length) {
      // The first pass errs where gaps unbalance the level, and the second mends that.
      PhaseBins.remove(values, season.period());
      PhaseBins.remove(values, season.period());
    }
  }

  /** Each candidate with the evidence that it needs. */
  private Map<Double, Double> candidates() {
    Map<Double, Double> needs = new TreeMap<>();
    List<Double> known = found.stream().map(Season::period).toList();
    // The harmonics of a year of months or quarters leave no room for another cycle.
    if (known.contains(12.0) || known.contains(4.0)) {
      return needs;
    }
    int whole = test.likeliestWholePeriod(Math.min(MAX_TESTED, values.length / 4));
    // A day whose shape changes has side bands, which look like cycles of nearly a day or two.
    boolean sideBand =
        Stream.concat(known.stream(), DAYS.stream().filter(any -> named.isEmpty()))
            .anyMatch(day -> day >= 24 && Math.abs(Math.IEEEremainder(whole, day)) < whole / 10.0);
    if (whole > 0 && !sideBand && known.stream().noneMatch(period -> period % whole == 0)) {
      needs.put((double) whole, SEARCHED);
    }
    Periodogram.strongest(Statistics.last(values, SPECTRUM_ROWS), known)
        .ifPresent(
            peak ->
                needs.put(
                    rounded(peak),
                    Math.max(SEARCHED, FAINT * Math.min(values.length, TEST_ROWS) / block(peak))));
    needs.putAll(named.isEmpty() ? usual(known) : ofDates());
    needs
        .keySet()
        .removeIf(
            period -> period < 2 || known.stream().anyMatch(p -> Math.abs(p / period - 1) < 0.01));
    return needs;
  }

  /** Without dates: the usual periods, and once a day or a week is known, its week and its year. */
  private static Map<Double, Double> usual(List<Double> known) {
    Map<Double, Double> needs = new TreeMap<>();
    if (known.isEmpty()) {
      USUAL.forEach(period -> needs.put(period, period == 4 || period == 12 ? EXPECTED : GUESSED));
    }
    for (double period : known) {
      double day = DAYS.contains(period) ? period : period == 7 || period == 5 ? period / 7 : 0;
      if (day > 0) {
        needs.put(7 * day, EXPECTED);
      }
      if (day > 0 && YEAR * day <= MAX_COUNTED) {
        needs.put(YEAR * day, GUESSED);
      }
    }
    return needs;
  }

  /** The periods that the dates name, a month of days, and a retail year of weeks. */
  private Map<Double, Double> ofDates() {
    Map<Double, Double> needs = new TreeMap<>();
    named.forEach(period -> needs.put(period, EXPECTED));
    if (named.contains(YEAR)) {
      needs.put(YEAR / 12, GUESSED);
    }
    if (named.contains(YEAR / 7) && values.length <= MAX_RETAIL_WEEKS) {
      needs.put(52.0, GUESSED);
    }
    return needs;
  }

  /** A peak of the spectrum, as a whole or usual period if the rows cannot tell them apart. */
  private double rounded(double peak) {
    double rows = Math.min(values.length, SPECTRUM_ROWS);
    // A harmonic of a week, or of a year of months, stands for that period.
    for (double usual : new double[] {7, 12}) {
      double harmonic = Math.rint(usual / peak);
      if (harmonic > 1 && peak != 2 && Math.abs(rows * harmonic / usual - rows / peak) < 0.5) {
        return usual;
      }
    }
    return DoubleStream.of(
            YEAR / 7,
            YEAR,
            YEAR / 12,
            Math.rint(peak),
            Math.rint(peak * 10) / 10,
            Math.rint(peak * 1e3) / 1e3,
            peak)
        .filter(near -> Math.abs(rows / near - rows / peak) < 0.1)
        .findFirst()
        .orElseThrow();
  }

  /** A day or a week of the dates would go first in any case, so a clear one needs no search. */
  private Optional<Season> evidentFirst(double rounding) {
    if (named.size() < 2 || values.length <= 50 * named.get(0)) {
      return Optional.empty();
    }
    SeasonTest quick = SeasonTest.quick(Statistics.last(values, TEST_ROWS));
    return quick.noise() > rounding && evidence(named.get(0), quick) > SEARCHED
        ? Optional.of(new Season(named.get(0), 1))
        : Optional.empty();
  }

  private Optional<Season> clearest() {
    List<Season> passed = new ArrayList<>();
    Season best = null;
    double widest = 0;
    for (Map.Entry<Double, Double> candidate : candidates().entrySet()) {
      monitor.checkCancelled();
      double period = candidate.getKey();
      double cycles = values.length / period;
      boolean dated = named.contains(period) || (!named.isEmpty() && period == 52);
      // A period that nothing suggests must come round four times.
      double tested =
          dated || candidate.getValue() == EXPECTED
              ? twice(cycles)
              : Season.isYearLong(period) ? twice(cycles - 0.3) : Statistics.ramp(cycles, 3, 4);
      double repeated = dated ? FirstRepeat.trust(values, period, block(period)) : 0;
      double excess = tested > 0 ? evidence(period, test) - candidate.getValue() : 0;
      double margin = Math.max(excess, repeated);
      if (margin > 0) {
        passed.add(new Season(period, Math.max(repeated, excess > 0 ? tested : 0)));
      }

      // A multiple of the true period fits as well, and by chance a little better.
      if (margin > 1.05 * widest) {
        best = passed.get(passed.size() - 1);
        widest = margin;
      }
    }
    Season winner = best;
    return winner == null
        ? Optional.empty()
        : passed.stream()
            .filter(season -> season.equals(winner) || isPart(season.period(), winner.period()))
            .findFirst();
  }

  /**
   * Whether a period is a day or a week of the calendar within a longer one. It goes first, so that
   * the longer one is tested for what it adds.
   */
  private boolean isPart(double period, double longer) {
    if (named.isEmpty()) {
      return period == 7 ? longer > 7 : DAYS.contains(period) && longer >= 7 * period;
    }
    return period < longer
        && (named.contains(period) || period == YEAR / 12)
        && (longer % period == 0 || named.contains(longer))
        && !Season.isYearLong(period);
  }

  /** Rises to 1 as a season comes round for the second time. */
  private static double twice(double cycles) {
    return Statistics.ramp(cycles, 1.6, 2);
  }

  private static int block(double period) {
    return (int) Math.ceil(period / MAX_TESTED);
  }

  private double evidence(double period, SeasonTest onRows) {
    int block = block(period);
    if (block == 1) {
      return onRows.evidence(period);
    }
    double[] means = new double[Math.min(TEST_ROWS, values.length / block)];
    int first = values.length - means.length * block;
    Arrays.setAll(means, i -> Statistics.mean(values, first + i * block, first + (i + 1) * block));
    double onBlocks = new SeasonTest(means).evidence(period / block);
    return onBlocks > EXPECTED && period <= TEST_ROWS / 4.0
        ? Math.max(onBlocks, onRows.evidence(period))
        : onBlocks;
  }
}
