package org.lsar.core.anomaly;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.lsar.core.Monitor;
import org.lsar.core.anomaly.Anomaly.Kind;
import org.lsar.core.internal.linalg.Kernels;
import org.lsar.core.internal.linalg.Medians;
import org.lsar.core.internal.pattern.Statistics;

/**
 * The fits of some rows, by which the next ones are judged. Rows count from the first of the fit.
 * Nothing that it tells of a row depends on a later one. Not thread-safe.
 */
final class Lookout {
  /**
   * The shares of the false alarms for single rows, and for each other test. They add up to more
   * than 1, since the tests overlap. Tuned on simulated series.
   */
  private static final double POINT_SHARE = 0.3;

  private static final double OTHER_SHARE = 0.1;

  /**
   * A slow level that leaves its earlier range by chance is novel too, but its squared errors stay
   * below this many times the usual. Tuned on simulated series.
   */
  private static final double RESTLESS = 2;

  /** An error dominates a window if it has this share of the squares. Tuned. */
  private static final double LONE = 0.5;

  /** As {@link LagFit#of} takes it. It is high, since the fit must serve rows it has not seen. */
  private static final double BLUR = 0.03;

  /** A new level is the median of at most so many errors. */
  private static final int LEVEL_ROWS = 9;

  final Remainder rows;

  /** Those of a rise and of a fall of one row come first. There may be none. */
  final List<Gauge> gauges = new ArrayList<>();

  private final int fitted;
  private final Autoregression model;
  private final Gaps gaps;
  private final double centre;

  /** The remainder, with predictions in its gaps; and the same in the rows that were set aside. */
  private final double[] values;

  private final double[] course;
  private final double[] errors;

  /** The standard deviation of the fitted errors. */
  private final double noise;

  /** How much larger squared errors are beyond the fit than within it. */
  private final double inflation;

  /** The variance of the values over that of the errors, which no gap can exceed. */
  private final double widest;

  /** What a shift since the fit adds to each prediction. */
  private double bias;

  private int missed;

  /**
   * Fits the first rows.
   *
   * @param freedom the coefficients that the remainder has cost
   * @param novel whether to search for similar earlier windows
   */
  Lookout(Remainder rows, int fitted, double freedom, boolean novel, Monitor monitor) {
    this.rows = rows;
    this.fitted = fitted;
    gaps = new Gaps(rows.values);
    values = Gaps.carried(rows.values);
    model = Autoregression.of(Arrays.copyOf(values, fitted), monitor);
    for (int row = model.order(); row < values.length; row++) {
      values[row] = Double.isNaN(rows.values[row]) ? model.predict(values, row) : values[row];
    }
    course = values.clone();
    errors = model.errors(values, monitor);
    double[] past = Arrays.copyOf(values, fitted);
    double present = Statistics.present(Arrays.copyOf(rows.values, fitted));
    double cost = freedom + model.order() + 3;
    inflation = (present + cost) / Math.max(present - cost, present / 4);
    noise = Statistics.deviation(Arrays.copyOf(errors, fitted));
    double ratio = Statistics.deviation(past) / noise;
    widest = ratio > 1 ? ratio * ratio : 1;
    while (missed < fitted && Double.isNaN(rows.values[fitted - 1 - missed])) {
      missed++;
    }
    centre = Samples.median(past);
    addGauges(past, novel, monitor);
  }

  private void addGauges(double[] past, boolean novel, Monitor monitor) {
    Channel error = Channel.error(model, monitor);
    double[] squares = gaps.mask(error, error.scorer().apply(past));
    Tail single = tail(error, squares).orElse(null);
    if (single == null) {
      return;
    }
    // Each direction keeps its own record, so that high spikes hide no dip.
    for (Kind kind : List.of(Kind.SPIKE, Kind.DIP)) {
      double[] scores = new double[values.length];
      Arrays.setAll(scores, row -> row < fitted && kindOf(errors[row]) == kind ? squares[row] : 0);
      gauges.add(new Gauge(kind, 1, scores, single, POINT_SHARE, row -> false));
    }
    Runs runs = new Runs(rows);
    double[] repeats = Arrays.stream(runs.repeats).asDoubleStream().toArray();
    runs.tail(fitted, Tail.Prior.WARY)
        .ifPresent(
            tail -> gauges.add(new Gauge(Kind.STUCK, 1, repeats, tail, OTHER_SHARE, row -> false)));
    add(Kind.SHIFT, Channel.step(past, 1), values);
    add(Kind.NOISE, Channel.noise(stretch -> model.errors(stretch, monitor), 2).sliding(), values);
    // A level that wanders soon leaves all earlier ones, so only its changes can be compared.
    double[] steady = values;
    if (Samples.wanders(past)) {
      steady = new double[values.length];
      Arrays.setAll(steady, row -> values[row] - values[Math.max(0, row - 1)]);
    }
    double[] usual = Arrays.copyOf(steady, fitted);
    for (int[] size : new int[][] {{1, 32}, {4, 8}}) {
      if (fitted >= 8 * size[0] * size[1]) {
        add(Kind.SHAPE, Channel.shape(usual, size[0], size[1], BLUR, monitor).sliding(), steady);
      }
    }
    if (novel) {
      for (int[] size : new int[][] {{4, 8}, {16, 8}, {8, 32}}) {
        add(Kind.SHAPE, Channel.unprecedented(fitted, size[0], size[1]), steady);
      }
    }
  }

  /** The tail of the windows that lie within the fit. */
  private Optional<Tail> tail(Channel channel, double[] scores) {
    double[] past = Arrays.copyOf(scores, (fitted - channel.span()) / channel.block() + 1);
    return channel.tail(past, channel.peaks(past), centre, rows.grain, Tail.Prior.WARY);
  }

  private void add(Kind kind, Channel channel, double[] series) {
    int span = channel.span();
    if (fitted >= 4 * span) {
      double[] scores = gaps.mask(channel, channel.scorer().apply(series));
      double[] ofRows = new double[values.length];
      Arrays.setAll(
          ofRows,
          row ->
              row + 1 < span
                  ? Double.NaN
                  : scores[(row + 1 - span) / channel.block()] / (row < fitted ? 1 : inflation));
      double least = channel.sense() == Channel.Sense.NOVELTY ? RESTLESS * noise * noise * span : 0;
      // A score of blocks stands until the next block is full, so it may reach further back.
      IntPredicate light = row -> isSpread(row + 1 - span - channel.block(), row + 1, least);
      tail(channel, scores)
          .ifPresent(tail -> gauges.add(new Gauge(kind, span, ofRows, tail, OTHER_SHARE, light)));
    }
  }

  /** Whether the squared errors of some rows reach a sum, with no single one dominating. */
  private boolean isSpread(int from, int to, double least) {
    double most = Arrays.stream(errors, from, to).map(Math::abs).max().orElse(0);
    double sum = Kernels.dot(errors, from, errors, from, to - from);
    return sum >= least && most * most < LONE * sum;
  }

  /** The remainder that earlier rows lead one to expect. */
  double expected(int row) {
    return model.predict(course, row) + bias;
  }

  /** Scores a row's error for the gauges of single rows, and returns its severity. */
  double measure(int row) {
    double error = values[row] - expected(row);
    double square = error * error / inflation / Math.min(widest, missed + 1);
    gauges.get(0).scores[row] = error > 0 ? square : 0;
    gauges.get(1).scores[row] = error > 0 ? 0 : square;
    return gauges.get(0).tail.severity(square);
  }

  private static Kind kindOf(double error) {
    return error > 0 ? Kind.SPIKE : Kind.DIP;
  }

  /** The rows without a value just before the current one. */
  int missed() {
    return missed;
  }

  /** Ends a row, and keeps it from misleading the next ones if it is missing or set aside. */
  void pass(int row, boolean setAside) {
    boolean missing = Double.isNaN(rows.values[row]);
    course[row] = missing || setAside ? expected(row) : values[row];
    missed = missing ? missed + 1 : 0;
  }

  /** Sets a fitted row aside for another value. */
  void replace(int row, double value) {
    course[row] = rows.remainder(row, value);
  }

  /** Follows the latest rows as they were, if that predicts this one much better. */
  void follow(int row, int latest) {
    double level = Medians.of(errors, row - Math.min(latest, LEVEL_ROWS), row);
    if (Math.abs(errors[row] - level) < Math.abs(values[row] - expected(row)) / 2) {
      System.arraycopy(values, row - model.order(), course, row - model.order(), model.order());
      bias = level;
    }
  }

  /** Whether a row undoes the jump of an earlier one. If so, it takes the jump out of the past. */
  boolean returns(int row, int jumped) {
    double jump = values[jumped] - values[jumped - 1];
    double back = values[row] - values[row - 1];
    boolean returns =
        Math.abs(back / jump + 1) < 0.4 && (values[row - 1] - values[jumped - 1]) / jump > 0.3;
    if (returns) {
      for (int i = Math.max(jumped, row - model.order()); i < row; i++) {
        course[i] = values[i] - jump;
      }
      bias = 0;
    }
    return returns;
  }

  /** The kind of an alarm. A window's errors may owe most to its last row, or lie on one side. */
  Kind kind(Gauge gauge, int row) {
    double error = values[row] - expected(row);
    int from = row - gauge.span + 1;
    if (gauge.kind == Kind.STUCK) {
      return Kind.STUCK;
    } else if (2 * error * error >= Kernels.dot(errors, from, errors, from, row - from)) {
      return kindOf(error);
    }
    double[] latest = Arrays.copyOfRange(errors, from + gauge.span / 2, row + 1);
    return Samples.side(latest) != 0 ? Kind.SHIFT : gauge.kind;
  }
}
