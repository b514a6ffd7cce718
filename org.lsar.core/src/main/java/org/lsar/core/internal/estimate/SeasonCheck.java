package org.lsar.core.internal.estimate;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.IntPredicate;
import org.lsar.core.internal.lag.Blocks;
import org.lsar.core.internal.linalg.Kernels;
import org.lsar.core.internal.linalg.Medians;
import org.lsar.core.internal.prepare.Prepared;
import org.lsar.core.internal.runtime.Scratch;
import org.lsar.core.model.Model;
import org.lsar.core.series.Values;

/** Looks at the last seasons of a series for what a fitted model gets wrong about them. */
final class SeasonCheck {
  /** Seasons that are tried without dates, on series too short for a model to learn them. */
  private static final int[] USUAL_PERIODS = {4, 7, 12, 24, 52, 168, 365};

  private static final int LONGEST_PERIOD = 1100;
  private static final int SEASONS_READ = 12;
  private static final int LEAST_ROWS_READ = 256;
  private static final double SIGNIFICANCE = 0.001;

  /** The share of the residuals' variance that a season must explain to matter. */
  private static final double NOTABLE_SHARE = 0.1;

  /** The same for a smooth season's share of the series. Recent values hide it from residuals. */
  private static final double NOTABLE_WAVE = 0.25;

  /** A shorter series often gets too low an order, whose residuals have slow waves by chance. */
  private static final int LEAST_ROWS_FOR_WAVE = 100;

  /** A seasonal difference of a steady season leaves a correlation of −0.5 at its lag. */
  private static final double NOTABLE_ECHO = -0.3;

  private static final double ECHO_SCORE = 3.5;

  /** In standard deviations of the changes from season to season, from their median deviation. */
  private static final double UNUSUAL_CHANGE = 6 * 1.4826;

  /** The correlation over one season, of so many pairs, from which a usual period is tested. */
  private static final double LEAST_RESEMBLANCE = 0.25;

  private static final int LEAST_PAIRS = 100;
  private static final Scratch LAST_ROWS = new Scratch();

  private final Prepared series;
  private final Model model;
  private final List<Integer> periods = new ArrayList<>();

  SeasonCheck(Prepared series, Model model) {
    this.series = series;
    this.model = model;
    List<Double> dated = series.periods();
    for (double period : dated) {
      long rows = Math.round(period);
      if (rows > 1 && rows <= LONGEST_PERIOD && 2 * rows <= series.size()) {
        periods.add((int) rows);
      }
    }
    for (int period : dated.isEmpty() ? USUAL_PERIODS : new int[0]) {
      if (series.size() >= 3L * period
          && series.size() <= (long) SEASONS_READ * period
          && resemblesSeasonBefore(period)) {
        periods.add(period);
      }
    }
  }

  /** A quick look at whether the last values go with those a season earlier. */
  private boolean resemblesSeasonBefore(int period) {
    int pairs = (int) Math.min(series.size() - period, Math.max(period, LEAST_PAIRS));
    double[] values =
        Blocks.readZeroFilled(
            series, series.size() - period - pairs, LAST_ROWS.get(period + pairs), period + pairs);
    return Kernels.dot(values, 0, values, period, pairs)
        > LEAST_RESEMBLANCE * Kernels.dot(values, period, values, period, pairs);
  }

  private static double[] last(Values values, long rows) {
    int length = (int) Math.min(rows, values.size());
    return values.copy(values.size() - length, length);
  }

  private double[] lastSeasons(int period) {
    return last(series, Math.max(LEAST_ROWS_READ, SEASONS_READ * period) + model.order());
  }

  /** The season that the residuals still show, or the best of several; 0 if there is none. */
  int missed() {
    int best = 0;
    double bestShare = Double.NEGATIVE_INFINITY;
    for (int period : periods) {
      double[] values = lastSeasons(period);
      SeasonalMeans left = new SeasonalMeans(Estimates.residuals(model, values), period);
      boolean shows = left.share() > NOTABLE_SHARE && left.differAt(SIGNIFICANCE);
      boolean fades =
          model.memory() < period
              && values.length >= LEAST_ROWS_FOR_WAVE
              && left.waveProbability() < SIGNIFICANCE
              && new SeasonalMeans(values, period).waveShare() > NOTABLE_WAVE;
      if ((shows || fades) && left.predictiveShare() > bestShare) {
        best = period;
        bestShare = left.predictiveShare();
      }
    }
    return best;
  }

  /** The longest season that the model's lags reach and that the series has; 0 if there is none. */
  int followed() {
    int longest = 0;
    for (int period : periods) {
      if (model.order() >= period - period / 10) {
        SeasonalMeans means = new SeasonalMeans(lastSeasons(period), period);
        longest = means.share() > NOTABLE_SHARE && means.differAt(SIGNIFICANCE) ? period : longest;
      }
    }
    return longest;
  }

  /** Whether the residuals of a seasonal difference undo those of the season before. */
  boolean repeatsNoise() {
    int season = model.preparation().season();
    if (season == 0 || season > LONGEST_PERIOD || series.size() < 2L * season) {
      return false;
    }
    double[] residuals = Estimates.residuals(model, lastSeasons(season));
    double product = 0;
    double squares = 0;
    int pairs = 0;
    for (int t = season; t < residuals.length; t++) {
      double now = residuals[t];
      double before = residuals[t - season];
      if (!Double.isNaN(now * before)) {
        product += now * before;
        squares += (now * now + before * before) / 2;
        pairs++;
      }
    }
    return product / squares < Math.min(NOTABLE_ECHO, -ECHO_SCORE / Math.sqrt(pairs));
  }

  /**
   * The first of two levels in the last season that are far from the same place in both seasons
   * before it, if the series has since recovered.
   */
  OptionalLong unusualRow(int period) {
    Values levels = series.levels().values();
    if (period == 0 || period > LONGEST_PERIOD || levels.size() < 3L * period) {
      return OptionalLong.empty();
    }
    double[] x = last(levels, Math.max(LEAST_ROWS_READ, SEASONS_READ * period));
    double[] changes = new double[x.length - period];
    for (int t = 0; t < changes.length; t++) {
      changes[t] = x[t + period] - x[t];
    }
    double usual = Medians.of(changes);
    for (int t = 0; t < changes.length; t++) {
      changes[t] = Math.abs(changes[t] - usual);
    }
    double far = UNUSUAL_CHANGE * Medians.of(changes);
    IntPredicate unusual =
        t -> changes[t - period] > far && Math.abs(x[t] - x[t - 2 * period] - 2 * usual) > far;
    if (!(far > 0) || unusual.test(x.length - 1)) {
      return OptionalLong.empty();
    }
    for (int t = x.length - period; t < x.length - 1; t++) {
      if (unusual.test(t) && unusual.test(t + 1)) {
        return OptionalLong.of(levels.size() - x.length + t);
      }
    }
    return OptionalLong.empty();
  }
}
