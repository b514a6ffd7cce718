package org.lsar.core.job;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lsar.core.Monitor;
import org.lsar.core.auto.pipeline.AutoModel;
import org.lsar.core.auto.rows.RunningTotal;
import org.lsar.core.internal.pattern.Statistics;
import org.lsar.core.internal.prepare.Views;
import org.lsar.core.internal.runtime.Normal;
import org.lsar.core.job.ForecastJob.Forecasts;
import org.lsar.core.job.rows.SpooledColumn;
import org.lsar.core.model.Forecast;
import org.lsar.core.model.Outlook;
import org.lsar.core.series.Values;
import org.lsar.core.store.ModelSpec;
import org.lsar.core.store.SeriesEnd;

/**
 * A group's own forecast over the {@link CommonSteps}, as its totals need it.
 *
 * @param spreads the standard deviation of each step, as its interval suggests
 * @param history the last values up to the first step
 * @param floored whether it is never negative
 * @param whole whether it is a count
 * @param medians whether its forecasts are medians, as those of a model of the log are
 * @param movable whether a forecast of a sum's history knows all that this one does
 * @param atStake what it used to add to a row, if it has just fallen to 0 and may or may not return
 * @param maximum its upper limit
 */
@SuppressWarnings("ArrayRecordComponent")
record Summand(
    double[] means,
    double[] spreads,
    Values history,
    boolean floored,
    boolean whole,
    boolean medians,
    boolean movable,
    double atStake,
    double maximum) {
  /** The coverage of the intervals from which spreads are read. */
  static final double LEVEL = 0.95;

  /** The history of a sum has up to so many rows. */
  private static final int MAX_ROWS = 200_000;

  /** The last rows that tell how groups err together, and a running total. */
  private static final int RECENT_ROWS = 500;

  /** Zeros at either end of a history are no accident if they are less likely than this. */
  private static final double CHANCE = 1e-3;

  /**
   * What the bounds of a plain sum need of one of a group's series.
   *
   * @param spreads the standard deviation of each row of the totals
   * @param past the one-step errors up to the first step; none if there are too few
   */
  record Errors(double[] spreads, Values past) {
    /** Fewer tell nothing of a correlation. */
    private static final int LEAST = 12;

    /** Those of each series of a group, whose steps are summed up to some ends unless null. */
    static List<Errors> of(
        GroupResult group,
        ModelSpec spec,
        int @Nullable [] ends,
        SpooledColumn store,
        Monitor monitor) {
      Prospect prospect = group.detail(Prospect.class).orElseThrow();
      Forecasts forecasts = group.detail(Forecasts.class).orElseThrow();
      Past past = prospect.past().get();
      List<RowParts> parts = RowParts.of(spec, past, prospect, forecasts, monitor).get();
      List<Outlook> outlooks = prospect.outlooks(monitor);
      List<Errors> all = new ArrayList<>();
      for (int i = 0; i < parts.size(); i++) {
        int count = (int) Math.min(RECENT_ROWS, past.size());
        double[] errors =
            Statistics.minus(
                past.last(i, count),
                parts.get(i).columns().get(0).copy(past.size() - count, count));
        boolean enough = Arrays.stream(errors).filter(Double::isFinite).count() >= LEAST;
        all.add(
            new Errors(
                Summand.spreads(ends == null ? outlooks.get(i) : outlooks.get(i).sums(ends)),
                enough ? stored(errors, prospect, store) : Views.missing(0)));
      }
      return all;
    }
  }

  /** Reads a group that was forecast at {@link #LEVEL}. The history goes into the store. */
  static Summand of(GroupResult group, SpooledColumn store) {
    Prospect prospect = group.detail(Prospect.class).orElseThrow();
    Forecasts forecasts = group.detail(Forecasts.class).orElseThrow();
    SeriesEnd end = forecasts.end();
    List<Forecast> columns = forecasts.columns();
    Forecast own = columns.get(0);
    Past past = prospect.past().get();
    double[] values = past.last(0, MAX_ROWS);
    AutoModel auto = prospect.model() instanceof AutoModel model ? model : null;
    double maximum = auto == null ? Double.POSITIVE_INFINITY : auto.maximum();
    boolean movable =
        auto != null
            && !auto.hasInputs()
            && maximum == Double.POSITIVE_INFINITY
            && values.length >= Math.min(MAX_ROWS, past.trainedRows())
            && past.isEven(values.length, end == null ? null : end.clock())
            && !RunningTotal.isOne(past.last(0, RECENT_ROWS));
    return new Summand(
        own.mean(),
        spreads(own.lower(), own.upper()),
        movable ? stored(likeForLike(values, own.mean()), prospect, store) : Views.missing(0),
        Arrays.stream(values).noneMatch(value -> value < 0)
            && columns.stream().allMatch(each -> Arrays.stream(each.lower()).allMatch(v -> v >= 0)),
        auto != null && Arrays.stream(own.upper()).allMatch(value -> value == Math.rint(value)),
        prospect.model().preparations().get(0).log(),
        movable,
        atStake(values, own.mean()),
        maximum);
  }

  /**
   * The history as a guide to what the group will add: nothing if it has ended, and unknown before
   * a launch.
   */
  private static double[] likeForLike(double[] values, double[] means) {
    if (Arrays.stream(means).allMatch(mean -> mean == 0)) {
      return new double[values.length];
    }
    int[] sales = sales(values);
    double[] own = values.clone();
    if (sales.length > 0 && Math.pow(1 - (double) sales[0] / own.length, sales.length) < CHANCE) {
      Arrays.fill(own, 0, sales[0], Double.NaN);
    }
    return own;
  }

  /** The rows that are neither 0 nor missing. */
  private static int[] sales(double[] values) {
    return IntStream.range(0, values.length).filter(row -> Math.abs(values[row]) > 0).toArray();
  }

  /** The last sale before an unusual run of zeros, unless the group has ended; else 0. */
  private static double atStake(double[] values, double[] means) {
    int[] sales = sales(values);
    if (sales.length == 0
        || values[values.length - 1] != 0
        || Arrays.stream(means).allMatch(mean -> mean == 0)) {
      return 0;
    }
    int last = sales[sales.length - 1];
    long zeros = Arrays.stream(values, sales[0], last).filter(value -> value == 0).count();
    double share = (zeros + 1.0) / (zeros + sales.length + 1);
    return Math.pow(share, values.length - 1 - last) < CHANCE ? Math.abs(values[last]) : 0;
  }

  static double[] spreads(Outlook outlook) {
    return spreads(outlook.quantiles((1 - LEVEL) / 2), outlook.quantiles((1 + LEVEL) / 2));
  }

  private static double[] spreads(double[] lower, double[] upper) {
    double width = 2 * Normal.twoSided(LEVEL);
    return Arrays.stream(Statistics.minus(upper, lower)).map(each -> each / width).toArray();
  }

  /** Values and the skipped rows after them, which may be read once all groups are stored. */
  private static Values stored(double[] values, Prospect prospect, SpooledColumn store) {
    Values all = Views.joined(Values.of(values), Views.missing(prospect.adjustment().skipped()));
    synchronized (store) {
      long start = store.size();
      store.addAll(all);
      return Views.of(
          all.size(), (from, into, offset, count) -> store.read(start + from, into, offset, count));
    }
  }
}
