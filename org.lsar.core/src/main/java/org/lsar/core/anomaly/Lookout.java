package org.lsar.core.anomaly;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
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
  /** The share of the false alarms that single rows get. The other tests share the rest. */
  private static final double POINT_SHARE = 0.5;

  private static final double OTHER_SHARE = 0.1;

  /** A long window may also break its record, which needs this much less evidence. Tuned. */
  private static final double RECORD_BONUS = 2;

  /** An error dominates a window if it has this share of the squares. Tuned. */
  private static final double LONE = 0.5;

  /** Later rows differ from the fitted ones more than those do among themselves. */
  private static final double BLUR = 0.03;

  /** A new level is the median of at most so many errors. */
  private static final int LEVEL_ROWS = 9;

  /**
   * One test of each row, by the window that ends with it.
   *
   * @param logShare of the false alarms
   */
  record Test(Kind kind, int span, IntToDoubleFunction scores, Tail tail, double logShare) {}

  final Remainder rows;

  /** That of single rows comes first, and the others by their spans. There may be none. */
  final List<Test> tests = new ArrayList<>();

  private final int fitted;
  private final Autoregression model;
  private final Gaps gaps;
  private final double centre;

  /** The remainder, with predictions in its gaps; and the same in the rows that were set aside. */
  private final double[] values;

  private final double[] course;
  private final double[] errors;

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
   */
  Lookout(Remainder rows, int fitted, double freedom, Monitor monitor) {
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
    double ratio = Statistics.deviation(past) / Statistics.deviation(Arrays.copyOf(errors, fitted));
    widest = ratio > 1 ? ratio * ratio : 1;
    while (missed < fitted && Double.isNaN(rows.values[fitted - 1 - missed])) {
      missed++;
    }
    centre = Samples.median(past);
    addTests(past, monitor);
  }

  private void addTests(double[] past, Monitor monitor) {
    Channel error = Channel.error(model, monitor);
    tail(error, gaps.mask(error, error.scorer().apply(past)))
        .ifPresent(
            tail ->
                tests.add(
                    new Test(Kind.SPIKE, 1, this::squaredError, tail, Math.log(POINT_SHARE))));
    if (tests.isEmpty()) {
      return;
    }
    Runs runs = new Runs(rows);
    runs.tail(fitted, Tail.Prior.WARY)
        .ifPresent(
            tail ->
                tests.add(
                    new Test(
                        Kind.STUCK, 1, row -> runs.repeats[row], tail, Math.log(OTHER_SHARE))));
    add(Kind.SHIFT, Channel.step(past, 1));
    add(Kind.NOISE, Channel.noise(stretch -> model.errors(stretch, monitor), 2));
    for (int[] size : new int[][] {{1, 32}, {4, 8}, {16, 8}}) {
      if (fitted >= 8 * size[0] * size[1]) {
        add(Kind.SHAPE, Channel.shape(past, size[0], size[1], BLUR, monitor));
      }
    }
  }

  /** The tail of the windows that lie within the fit. */
  private Optional<Tail> tail(Channel channel, double[] scores) {
    double[] past = Arrays.copyOf(scores, fitted - channel.span() + 1);
    return channel.tail(past, channel.peaks(past), centre, rows.grain, Tail.Prior.WARY);
  }

  private void add(Kind kind, Channel blocks) {
    if (fitted >= 4 * blocks.span()) {
      Channel channel = blocks.sliding();
      double[] scores = gaps.mask(channel, channel.scorer().apply(values));
      IntToDoubleFunction ofRow = row -> scores[row + 1 - channel.span()] / inflation;
      tail(channel, scores)
          .ifPresent(
              tail ->
                  tests.add(new Test(kind, channel.span(), ofRow, tail, Math.log(OTHER_SHARE))));
    }
  }

  /** Whether a test's score of a row has less than some chance. */
  boolean isOdd(Test test, int row, double score, double logLimit) {
    Tail tail = test.tail();
    double limit = logLimit + test.logShare();
    return score > tail.threshold()
        && (tail.logChance(score) < limit
            || (test.span() >= Channel.LONG
                && tail.logRecordChance(score) < limit + RECORD_BONUS
                && isSpread(row + 1 - test.span(), row + 1)));
  }

  /** Whether no single error dominates some rows. Heavy tails break the records of those often. */
  private boolean isSpread(int from, int to) {
    double most = Arrays.stream(errors, from, to).map(Math::abs).max().orElse(0);
    return most * most < LONE * Kernels.dot(errors, from, errors, from, to - from);
  }

  /** The remainder that earlier rows lead one to expect. */
  double expected(int row) {
    return model.predict(course, row) + bias;
  }

  private double squaredError(int row) {
    double error = values[row] - expected(row);
    return error * error / inflation / Math.min(widest, missed + 1);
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
  Kind kind(Test test, int row) {
    double error = values[row] - expected(row);
    int from = row - test.span() + 1;
    if (test.kind() == Kind.STUCK) {
      return Kind.STUCK;
    } else if (2 * error * error >= Kernels.dot(errors, from, errors, from, row - from)) {
      return error > 0 ? Kind.SPIKE : Kind.DIP;
    }
    double[] latest = Arrays.copyOfRange(errors, from + test.span() / 2, row + 1);
    return Samples.side(latest) != 0 ? Kind.SHIFT : test.kind();
  }
}
