package org.lsar.core.internal.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lsar.core.BadInputException;
import org.lsar.core.Monitor;
import org.lsar.core.internal.linalg.Medians;
import org.lsar.core.internal.prepare.Regressors;
import org.lsar.core.internal.prepare.Scan;
import org.lsar.core.internal.prepare.Views;
import org.lsar.core.internal.runtime.Text;
import org.lsar.core.internal.seasonal.LongFit;
import org.lsar.core.internal.seasonal.LongRecipe;
import org.lsar.core.internal.seasonal.Periods;
import org.lsar.core.model.Forecaster;
import org.lsar.core.model.NaiveError;
import org.lsar.core.sarima.likelihood.Sample;
import org.lsar.core.series.Covariates;
import org.lsar.core.series.Series;
import org.lsar.core.series.Values;

/** Finds a series' periods, decides which recipes serve it, and joins their models. */
public final class Recipes {
  /** The last rows, in which a launch or an end of sales is looked for. */
  private static final int WATCHED_ROWS = 1 << 17;

  /** A long series may pause for so many rows, or for its shortest period, and not have ended. */
  private static final int LONG_PAUSE = 7;

  /** The longest season of the short recipe. */
  private static final int MAX_SHORT_PERIOD = 400;

  /** The most rows at which the short recipe still joins the long one. */
  private static final int MAX_JOINED_ROWS = 1200;

  private static final int WEEKS = 52;
  private static final double RARE_ZEROS = 0.12;

  private final Series series;
  private final long end;
  private final boolean floored;
  private final NaiveError naiveError;

  /** The last rows from the launch on. */
  private final double[] recent;

  /** Their regressors, and the same rows without those that a flag marks as closed. */
  private final List<double[]> regressors;

  private final double[] open;

  private final List<String> findings = new ArrayList<>();

  /**
   * Prepares a series.
   *
   * @param end the row after its last value
   * @param floored whether no forecast may be negative
   */
  public Recipes(Series given, long end, boolean floored, Monitor monitor) {
    naiveError = NaiveError.of(given, monitor);
    this.end = end;
    this.floored = floored;
    int count = (int) Math.min(end, WATCHED_ROWS);
    double[] watched = given.values().copy(end - count, count);
    int launch = count == end ? Zeros.leading(watched) : 0;
    int zeros = Zeros.count(watched, 0, launch);
    series = zeros > 0 ? from(launch, given) : given;
    recent = Arrays.copyOfRange(watched, launch, count);
    regressors =
        Regressors.past(given.covariates().names(), given, end - recent.length, recent.length);
    open = LongRecipe.withoutFlaggedRows(recent, regressors);
    if (zeros > 0) {
      findings.add(
          Text.format(
              "It starts at %s; the zeros before that are left out.", Wording.row(given, launch)));
    }
  }

  /** The series with the rows before a launch as missing, so that all rows keep their places. */
  private static Series from(int launch, Series given) {
    Values values =
        Views.of(
            given.values().size(),
            (from, into, offset, count) -> {
              given.values().read(from, into, offset, count);
              Arrays.fill(
                  into,
                  offset,
                  offset + (int) Math.max(0, Math.min(count, launch - from)),
                  Double.NaN);
            });
    return Series.of(values).withCovariates(given.covariates()).withRowNames(given::rowName);
  }

  /** Fits the model, whose periods are found unless they are given. */
  public RecipeResult fit(Optional<List<Double>> given, Monitor monitor) {
    List<Double> periods = given.orElseGet(() -> findPeriods(monitor.part(0, 0.2)));
    Monitor rest = monitor.part(0.2, 1);
    boolean isLong = LongRecipe.suits(series, periods);
    int pause =
        isLong
            ? Math.max(
                LONG_PAUSE, periods.isEmpty() ? 0 : (int) Math.min(periods.get(0), LONG_PAUSE * 24))
            : 0;
    int zeros = Zeros.sinceEnd(open, pause);
    if (zeros > 0) {
      double usual = Statistics.meanAbsolute(Arrays.copyOf(recent, recent.length - zeros));
      return joined(List.of(new ShortRecipe(series, end, rest).ended(zeros, usual)));
    }
    if (periods.stream().allMatch(period -> 2 * Math.round(period) > recent.length)) {
      Optional<Double> early =
          given.orElse(series.covariates().periods()).stream()
              .filter(period -> Math.round(period) <= WEEKS)
              .filter(period -> ShortRecipe.repeats(recent, (int) Math.round(period)))
              .findFirst();
      if (early.isPresent()) {
        return joined(List.of(shortRecipe((int) Math.round(early.get()), rest)));
      }
    }
    List<RecipeResult> results = new ArrayList<>();
    if (isLong) {
      longRecipe(withEarlyYear(periods, given), rest.part(0, 0.8)).ifPresent(results::add);
    }
    if (results.isEmpty() || shortRecipeHelps(periods)) {
      results.add(shortRecipe(shortPeriod(periods), rest.part(0.8, 1)));
    }
    return joined(results);
  }

  /**
   * In a short series a few odd rows can hide a season, so further looks are taken without them.
   */
  private List<Double> findPeriods(Monitor monitor) {
    List<Double> periods = Periods.find(series, monitor);
    if (!periods.isEmpty() || recent.length > MAX_JOINED_ROWS) {
      return periods;
    }
    Covariates dates = Covariates.NONE.withPeriods(series.covariates().periods());
    return Stream.<Supplier<double[]>>of(
            this::withoutBreaks, this::withoutRareZeros, () -> withoutEffects(monitor.silent()))
        .map(Supplier::get)
        .filter(values -> !Arrays.equals(values, recent))
        .map(values -> Periods.find(Series.of(values).withCovariates(dates), monitor.silent()))
        .filter(found -> !found.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  private double[] withoutBreaks() {
    return Breaks.of(recent, 1, Scale.evenest(recent, 1)).mended();
  }

  /** Without zeros that are few and lie far below all other values, as months out of stock do. */
  private double[] withoutRareZeros() {
    double[] others = Arrays.stream(open).map(value -> value == 0 ? Double.NaN : value).toArray();
    double far = Medians.of(others) / 5;
    boolean rare = Zeros.count(open, 0, open.length) <= RARE_ZEROS * open.length;
    return rare && far > 0 && Arrays.stream(others).noneMatch(value -> value < far) ? others : open;
  }

  private double[] withoutEffects(Monitor monitor) {
    List<String> names = series.covariates().names();
    Sample sample = Sample.withGapsOf(open, regressors);
    return names.isEmpty()
            || sample.size() - sample.missing() < RegressorEffects.rowsNeeded(names.size())
        ? recent
        : RegressorEffects.fit(names, sample, 1, false, monitor).remove(sample);
  }

  /** The periods, with a year of the dates that has not yet come round twice, if it shows. */
  private List<Double> withEarlyYear(List<Double> periods, Optional<List<Double>> given) {
    Stream<Double> early =
        given.isPresent()
            ? Stream.empty()
            : series.covariates().periods().stream()
                .filter(
                    period ->
                        period > 2 * WEEKS && !periods.contains(period) && 2 * period > open.length)
                .filter(
                    period -> ShortRecipe.repeatsSmoothly(meansOfBlocks(period / WEEKS), WEEKS));
    return Stream.concat(periods.stream(), early).toList();
  }

  private double[] meansOfBlocks(double rows) {
    return IntStream.range(0, (int) (open.length / rows))
        .mapToDouble(
            block ->
                Arrays.stream(open, (int) (block * rows), (int) ((block + 1) * rows))
                    .filter(Scan::isPresent)
                    .average()
                    .orElse(Double.NaN))
        .toArray();
  }

  /** The short recipe knows no calendar, so it joins only with no season or a year of weeks. */
  private boolean shortRecipeHelps(List<Double> periods) {
    return recent.length <= MAX_JOINED_ROWS
        && periods.stream().allMatch(period -> Math.round(period) == WEEKS)
        && series.covariates().names().isEmpty();
  }

  /** The longest period that holds the shorter ones and is seen twice; 1 if there is none. */
  private int shortPeriod(List<Double> periods) {
    int chosen = 1;
    for (double period : periods) {
      long rows = Math.round(period);
      if (rows <= MAX_SHORT_PERIOD && 2 * rows <= recent.length && rows % chosen == 0) {
        chosen = (int) rows;
      }
    }
    return chosen;
  }

  private RecipeResult shortRecipe(int period, Monitor monitor) {
    return new ShortRecipe(series, end, monitor).fit(period);
  }

  private Optional<RecipeResult> longRecipe(List<Double> periods, Monitor monitor) {
    try {
      LongFit fit = LongRecipe.fit(series, periods, !floored, monitor);
      long rows = end - Scan.next(series.values(), 0, Scan::isPresent);
      return Optional.of(
          new RecipeResult(
              fit.forecaster(),
              periods.stream().filter(period -> 1.5 * period <= rows).toList(),
              fit.members(),
              fit.findings(),
              "",
              fit.counts().parameters(),
              fit.warnings()));
    } catch (BadInputException e) {
      findings.add("The method for long series could not be used: " + e.getMessage());
      return Optional.empty();
    }
  }

  /** One result, in the words of the last, since two recipes mostly find the same. */
  private RecipeResult joined(List<RecipeResult> results) {
    RecipeResult last = results.get(results.size() - 1);
    List<Forecaster> models = results.stream().map(RecipeResult::model).toList();
    List<String> members = results.stream().flatMap(each -> each.members().stream()).toList();
    String method =
        !last.method().isEmpty()
            ? last.method()
            : members.size() == 1
                ? "One model suits it far better than the others, and gives the forecast."
                : Text.format("The forecast is an average of %d models.", members.size());
    return new RecipeResult(
        new AutoModel(models, floored, naiveError),
        last.periods(),
        members,
        Stream.concat(findings.stream(), last.findings().stream()).toList(),
        method,
        last.parameters(),
        last.warnings());
  }
}
