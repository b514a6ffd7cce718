package org.lsar.core.job;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lsar.core.auto.distribution.Predictive;
import org.lsar.core.internal.estimate.Parts;
import org.lsar.core.internal.prepare.Views;
import org.lsar.core.job.ForecastJob.Forecasts;
import org.lsar.core.model.Forecast;
import org.lsar.core.model.Forecaster;
import org.lsar.core.model.Outlook;
import org.lsar.core.series.Series;
import org.lsar.core.store.SeriesEnd;
import org.lsar.core.time.Spacing;

/**
 * How one series' forecast changes so that it adds up with those of the other groups.
 *
 * @param skipped the first steps, which other groups have values for and the tables pass over
 * @param horizon the steps to forecast, those included; 0 for the job's
 * @param spacing the step of all groups; null to keep the series' own
 * @param summed whether the series is part of the totals
 * @param move the new means of the steps that are not skipped; null if they stay
 */
record Adjustment(
    int skipped,
    int horizon,
    @Nullable Spacing spacing,
    boolean summed,
    @Nullable Move move,
    List<String> warnings) {
  static final Adjustment NONE = new Adjustment(0, 0, null, true, null, List.of());

  /**
   * Moves distributions to other means. One that cannot be negative is scaled, which keeps its
   * chance of 0, and any other is shifted.
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Move(double[] from, double[] to, boolean floored) {
    /**
     * Beyond this factor, up or down, the rest is a shift. A tiny mean would otherwise blow its
     * bounds up, and one that is moved to 0 would seem certain.
     */
    private static final double MAX_FACTOR = 2;

    double value(int row, double value) {
      double factor =
          floored && from[row] > 0
              ? Math.max(1 / MAX_FACTOR, Math.min(MAX_FACTOR, to[row] / from[row]))
              : 1;
      double moved = factor * value + (to[row] - factor * from[row]);
      return floored ? Math.max(0, moved) : moved;
    }

    /** Whole numbers stay whole. */
    double quantile(int row, double share, double value) {
      double moved = value(row, value);
      return Predictive.of(to[row], any -> value == Math.rint(value) ? Math.rint(moved) : moved)
          .bound(share);
    }
  }

  Adjustment with(Move newMeans) {
    return new Adjustment(skipped, horizon, spacing, summed, newMeans, warnings);
  }

  /** The end of the series, on the step of all groups. */
  @Nullable SeriesEnd dated(@Nullable SeriesEnd end) {
    SeriesEnd.Clock own = end == null ? null : end.clock();
    if (end == null || own == null || spacing == null) {
      return end;
    }
    SeriesEnd.Clock clock = new SeriesEnd.Clock(own.last(), spacing, own.positions());
    return new SeriesEnd(end.row(), end.recent(), clock, end.ahead(), end.labels());
  }

  private double[] each(double[] steps, IntToDoubleFunction moved) {
    return IntStream.range(0, steps.length)
        .mapToDouble(step -> step < skipped ? steps[step] : moved.applyAsDouble(step - skipped))
        .toArray();
  }

  private double[] means(double[] steps) {
    Move by = move;
    return by == null ? steps : each(steps, row -> by.to[row]);
  }

  private double[] quantiles(double share, double[] steps) {
    Move by = move;
    return by == null ? steps : each(steps, row -> by.quantile(row, share, steps[skipped + row]));
  }

  Forecast moved(Forecast own) {
    double level = own.level();
    return move == null
        ? own
        : Forecast.between(
                quantiles((1 - level) / 2, own.lower()),
                means(own.mean()),
                quantiles((1 + level) / 2, own.upper()),
                level)
            .withMedian(quantiles(0.5, own.median()));
  }

  /** The change is part of the level. */
  Parts moved(Parts own, double level) {
    if (move == null) {
      return own;
    }
    double[] means = means(own.forecast());
    double[] levels = Objects.requireNonNull(own.parts().get(Parts.Kind.LEVEL)).clone();
    Arrays.setAll(levels, step -> levels[step] + means[step] - own.forecast()[step]);
    Map<Parts.Kind, double[]> parts = new EnumMap<>(own.parts());
    parts.put(Parts.Kind.LEVEL, levels);
    return new Parts(
        own.first(),
        means,
        quantiles((1 - level) / 2, own.lower()),
        quantiles((1 + level) / 2, own.upper()),
        parts,
        own.regressors(),
        own.setAside());
  }

  /** An outlook moved, and without the skipped steps. */
  Outlook shown(Outlook own) {
    Move by = move;
    if (by == null && skipped == 0) {
      return own;
    }
    return new Outlook() {
      @Override
      public double[] mean() {
        return rest(means(own.mean()));
      }

      @Override
      public double[] quantiles(double share) {
        return rest(Adjustment.this.quantiles(share, own.quantiles(share)));
      }

      @Override
      public double[] path(RandomGenerator random) {
        double[] path = rest(own.path(random));
        for (int row = 0; by != null && row < path.length; row++) {
          path[row] = by.value(row, path[row]);
        }
        return path;
      }
    };
  }

  private double[] rest(double[] steps) {
    return Arrays.copyOfRange(steps, skipped, steps.length);
  }

  /** Forecasts without the skipped steps. Their end serves only to date them. */
  Forecasts shown(Forecasts all, Forecaster model) {
    SeriesEnd end = all.end();
    if (skipped == 0) {
      return all;
    }
    if (end != null) {
      SeriesEnd.Clock own = end.clock();
      SeriesEnd.Clock clock =
          own == null
              ? null
              : new SeriesEnd.Clock(
                  own.spacing().after(own.last(), skipped), own.spacing(), new double[0]);
      end = new SeriesEnd(end.row() + skipped, end.recent(), clock);
    }
    return new Forecasts(
        IntStream.range(0, all.columns().size())
            .mapToObj(i -> shown(all.columns().get(i), model.preparations().get(i).log()))
            .toList(),
        end);
  }

  /** Standard errors of the log are left out, as they are in the table. */
  private Forecast shown(Forecast own, boolean log) {
    double[] errors = rest(own.standardErrors());
    return log || Double.isNaN(errors[0])
        ? Forecast.between(rest(own.lower()), rest(own.mean()), rest(own.upper()), own.level())
            .withMedian(rest(own.median()))
        : Forecast.of(rest(own.mean()), errors, false, own.level());
  }

  /** The rows before the first step that is shown, of which the skipped ones are missing. */
  Past shown(Past past) {
    List<Series> series =
        past.series().stream()
            .map(each -> Series.of(Views.joined(each.values(), Views.missing(skipped))))
            .toList();
    return skipped == 0 ? past : past.withSeries(series);
  }
}
