package org.lsar.core.internal.auto;

import java.util.Arrays;
import java.util.List;
import org.lsar.core.internal.prepare.Regressors;
import org.lsar.core.sarima.likelihood.Sample;
import org.lsar.core.series.Series;

/**
 * The recent rows of a series as the members see them: from its launch, and without the regressors'
 * effects, the breaks and the places at which it is always 0.
 *
 * @param breaks what was mended, in rows of the values
 * @param seasonKnown whether the rows sufficed for the indices
 */
record History(double[] values, Breaks breaks, SeasonalIndices indices, boolean seasonKnown) {
  private static final int LEAST_WINDOW = 600;
  private static final int SEASONS = 8;

  /** Shifts are rare and large, so their full variance would make an interval too wide. */
  private static final double SHIFT_SHARE = 0.25;

  /** The last rows before {@code end}, which alone are used, from one that has a value. */
  static Sample recent(Series series, long end, int period, List<String> regressors) {
    int rows = (int) Math.min(end, Math.max(LEAST_WINDOW, SEASONS * period));
    return Sample.withGapsOf(
            series.values().copy(end - rows, rows),
            Regressors.past(regressors, series, end - rows, rows))
        .last(rows);
  }

  /** The rows of a sample from its launch on, with its closed places blanked. */
  record Open(Sample sample, boolean[] closed) {
    static Open of(Sample given, int period) {
      Sample sample = given.last(given.size() - Zeros.leading(given.values()));
      double[] values = sample.values().clone();
      boolean[] closed =
          period > 1 && values.length >= 2 * period
              ? Zeros.closedPlaces(values, period)
              : new boolean[period];
      Arrays.setAll(values, row -> closed[row % period] ? Double.NaN : values[row]);
      return new Open(new Sample(values, sample.regressors()), closed);
    }
  }

  /**
   * Prepares a sample that has a value.
   *
   * @param mends whether to mend breaks
   */
  static History of(Open open, RegressorEffects effects, boolean mends) {
    int period = open.closed().length;
    double[] values = effects.remove(open.sample());
    boolean seasonal = period > 1 && values.length >= 2 * period;
    Breaks breaks =
        !mends
            ? Breaks.none(values)
            : Breaks.of(values, period, Scale.evenest(values, seasonal ? period : 1));
    double[] mended = breaks.mended();
    SeasonalIndices indices = SeasonalIndices.flat(period);
    if (seasonal) {
      Scale scale = mends ? Scale.evenest(mended, period) : Scale.NONE;
      indices = SeasonalIndices.of(mended, period, scale, open.closed());
    }
    return new History(mended, breaks, indices, seasonal || period == 1);
  }

  /**
   * What further shifts add to the variance with each step, if they come as often as before. None
   * is taken to be larger than the level.
   */
  double shiftVariance() {
    List<Breaks.Shift> shifts = breaks.shifts();
    double level = shifts.isEmpty() ? 0 : Statistics.meanAbsolute(values);
    return shifts.stream()
            .mapToDouble(shift -> Math.pow(Math.min(Math.abs(shift.size()), level), 2))
            .sum()
        * SHIFT_SHARE
        / values.length;
  }
}
