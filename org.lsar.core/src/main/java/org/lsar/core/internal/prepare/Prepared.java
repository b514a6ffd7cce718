package org.lsar.core.internal.prepare;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lsar.core.BadInputException;
import org.lsar.core.Monitor;
import org.lsar.core.internal.runtime.Limits;
import org.lsar.core.internal.runtime.Stage;
import org.lsar.core.internal.runtime.Text;
import org.lsar.core.series.Preparation;
import org.lsar.core.series.Series;
import org.lsar.core.series.Values;

/**
 * The values that an estimator reads: (differenced level − {@link #mean}) / {@link #scale}. They
 * hold NaN only if {@link #hasGaps}; a constant series reads as zeros.
 */
public final class Prepared implements Values, SeriesFacts {
  /** More lags than any series has room for, so that no gap is left open. */
  private static final long ANY_LAGS = 1L << 60;

  private final Series series;
  private final Preparation preparation;
  private final Levels levels;
  private final Values differenced;
  private final Values expected;
  private final long openGaps;
  private final Extent extent;
  private final Scaling scaling;

  /**
   * What a job asks of the series.
   *
   * @param lags the order or lag that it was given, or 0
   * @param drawn whether filled gaps hold draws, and not expectations
   * @param otherRemedy the end of the advice for a series that is too short
   */
  private record Needs(int minRows, long lags, boolean drawn, String otherRemedy) {}

  private Prepared(Series series, Needs needs, @Nullable Scaling ofWhole, Monitor monitor) {
    this.series = series;
    Preparation asked = series.preparation();
    preparation = applied(asked);
    levels = Levels.of(series, monitor.part(0, 0.5));
    Levels.ForFit forFit = levels.forFit(needs.lags());
    openGaps = forFit.openGaps();
    expected = difference(forFit.expected(), preparation);
    differenced = needs.drawn() ? difference(forFit.drawn(), preparation) : expected;
    requireRows(Math.max(0, levels.count() - preparation.lostRows()), needs);
    extent =
        levels.isAsGiven() && asked.lostRows() == 0
            ? levels.givenExtent()
            : Extent.of(expected, 1, monitor.part(0.5, 1));
    requireRows(extent.count(), needs);
    Extent given = levels.givenExtent();
    scaling = ofWhole == null ? Scaling.of(extent, given.min(), given.max(), asked) : ofWhole;
  }

  /** A preparation that removes the mean only if a learner estimates it. */
  public static Preparation applied(Preparation asked) {
    return asked.fitsMean() ? asked : asked.withZeroMean();
  }

  /** Some rows of a longer series, in that series' scaling. They may be too few to fit on. */
  public static Prepared partOf(Series rows, Scaling whole, Monitor monitor) {
    return new Prepared(rows, new Needs(0, ANY_LAGS, false, ""), whole, monitor);
  }

  /** Checks and prepares a series. */
  public static Prepared of(Series series, Monitor monitor) {
    return of(series, Limits.MIN_ROWS, monitor);
  }

  /** The same, for a job that makes do with so many usable rows. */
  public static Prepared of(Series series, int minRows, Monitor monitor) {
    return new Prepared(series, new Needs(minRows, ANY_LAGS, true, ""), null, monitor);
  }

  /** The same, for correlations up to a given lag, or 0. Long gaps may stay open. */
  public static Prepared forLags(Series series, int minRows, int lags, Monitor monitor) {
    return new Prepared(series, new Needs(minRows, lags, true, ""), null, monitor);
  }

  /** The same, for a learner that takes no regressors and was given so many lags, or 0. */
  public static Prepared forLearner(Series series, int lags, Monitor monitor) {
    if (!series.covariates().names().isEmpty()) {
      throw new BadInputException(
          "This learner takes no regressors, but was given \""
              + String.join("\", \"", series.covariates().names())
              + "\". Leave them out, or use Auto Forecast (--method auto).");
    }
    String remedy = ", or use Auto Forecast (--method auto)";
    return new Stage<Prepared>() {
      @Override
      protected Prepared work() {
        return new Prepared(series, new Needs(Limits.MIN_ROWS, lags, true, remedy), null, monitor);
      }
    }.run();
  }

  /** As {@link #of}, for results about single rows, in which no random draw may show. */
  public static Prepared withoutDraws(Series series, Monitor monitor) {
    return new Prepared(series, new Needs(Limits.MIN_ROWS, ANY_LAGS, false, ""), null, monitor);
  }

  /** The ordinary differences and then the seasonal one. */
  public static Values difference(Values levels, Preparation preparation) {
    Values values = levels;
    for (int i = 0; i < preparation.differences(); i++) {
      values = Views.difference(values, 1);
    }
    return preparation.season() > 0 ? Views.difference(values, preparation.season()) : values;
  }

  private void requireRows(long usable, Needs needs) {
    if (usable < needs.minRows()) {
      long lost = Math.max(preparation.lostRows(), levels.count() - usable);
      throw tooShort(levels.count(), needs.minRows(), lost, needs.otherRemedy());
    }
  }

  /** The refusal of a series that is too short once its differences have {@code lost} rows. */
  public static BadInputException tooShort(long rows, int minRows, long lost, String otherRemedy) {
    return new BadInputException(
        Text.format(
            "The series has %s with a value, but at least %d rows are needed. Supply a longer series%s%s.",
            Text.count(rows, "row"),
            minRows + lost,
            lost > 0 ? " or take fewer differences" : "",
            otherRemedy));
  }

  @Override
  public long size() {
    return differenced.size();
  }

  @Override
  public void read(long from, double[] into, int offset, int length) {
    differenced.read(from, into, offset, length);
    double centre = scaling.mean();
    double factor = scaling.factor();
    for (int i = offset; i < offset + length; i++) {
      into[i] = (into[i] - centre) * factor;
    }
  }

  /**
   * All values in an array, or a refusal if the job's memory would not fit.
   *
   * @param doublesPerRow what the job keeps for each row, this array included
   */
  public double[] toArray(String job, double doublesPerRow) {
    return copy(0, Limits.requireRowsInMemory(job, size(), doublesPerRow));
  }

  /**
   * Passes on each unbroken stretch. Without gaps that is the whole series, and nothing is read.
   */
  public void forEachStretch(Monitor monitor, Scan.StretchConsumer action) {
    if (hasGaps()) {
      Scan.forEachStretch(this, monitor, action);
    } else {
      action.accept(0, size());
    }
  }

  @Override
  public long[] rowsByOrder(int maxOrder, Monitor monitor) {
    long[] rows = new long[maxOrder + 1];
    if (hasGaps()) {
      Scan.forEachStretch(this, monitor.silent(), (from, to) -> addRows(to - from, rows));
    } else {
      addRows(size(), rows);
    }
    return rows;
  }

  private static void addRows(long stretch, long[] rows) {
    for (int order = 0; order < rows.length && order < stretch; order++) {
      rows[order] += stretch - order;
    }
  }

  /** Spreads numbers that belong to the last values over the series' rows; the rest get NaN. */
  public double[] toInputRows(double[] last) {
    return levels.toInputRows(last);
  }

  @Override
  public long count() {
    return extent.count();
  }

  @Override
  public long observations() {
    return openGaps > 0 ? count() + preparation.lostRows() : levels.count();
  }

  @Override
  public boolean hasGaps() {
    return count() < size();
  }

  @Override
  public Optional<Outlier> outlier() {
    return isConstant() ? Optional.empty() : Outlier.of(expected, extent, levels);
  }

  @Override
  public List<String> warnings() {
    if (openGaps == 0) {
      return levels.warnings();
    }
    List<String> warnings = new ArrayList<>(levels.warnings());
    warnings.add("Left " + Text.count(openGaps, "long gap") + " out of the fit.");
    return warnings;
  }

  /** These values before their {@link #scaling}. */
  public Values unscaled() {
    return differenced;
  }

  /** The series as it was given. */
  public Series given() {
    return series;
  }

  @Override
  public Preparation preparation() {
    return preparation;
  }

  /** The series before its differences. */
  public Levels levels() {
    return levels;
  }

  @Override
  public Scaling scaling() {
    return scaling;
  }

  @Override
  public boolean isNonNegative() {
    return levels.givenExtent().min() >= 0;
  }

  @Override
  public long trailingMissing() {
    return levels.trailingMissing();
  }

  @Override
  public int exactPeriod(Monitor monitor) {
    return Period.of(this, monitor);
  }

  @Override
  public int naiveLag() {
    return AbsoluteChanges.lag(periods(), series.values().size());
  }

  @Override
  public double naiveError() {
    return levels.givenExtent().changes().mean();
  }

  @Override
  public double[] first(int count) {
    return size() == 0 ? new double[0] : copy(0, (int) Math.min(count, size()));
  }

  @Override
  public Prepared end() {
    return this;
  }

  @Override
  public List<Double> periods() {
    return series.covariates().periods();
  }
}
