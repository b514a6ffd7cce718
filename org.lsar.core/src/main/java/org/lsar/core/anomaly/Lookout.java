package org.lsar.core.anomaly;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.lsar.core.Monitor;
import org.lsar.core.anomaly.Anomaly.Kind;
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

  /** A window of at least so many rows also raises an alarm by breaking its record. */
  private static final int RECORD_SPAN = 16;

  /** Later rows differ from the fitted ones more than those do among themselves. */
  private static final double BLUR = Double.parseDouble(System.getProperty("bl", "0.03"));

  /** A new level is the median of at most so many errors. */
  private static final int LEVEL_ROWS = 9;

  /**
   * One test of each row, by the window that ends with it.
   *
   * @param logShare of the false alarms
   */
  record Test(Kind kind, int span, IntToDoubleFunction scores, Tail tail, double logShare) {
    double logChance(double score) {
      if (!(score > tail.threshold())) {
        return Double.POSITIVE_INFINITY;
      }
      double ofRecord = span < RECORD_SPAN ? Double.POSITIVE_INFINITY : tail.logRecordChance(score) - Double.parseDouble(System.getProperty("pen", "2"));
      return Math.min(tail.logChance(score), ofRecord) - logShare;
    }
  }

  final Remainder rows;

  /** That of single rows comes first, and the others by their spans. There may be none. */
  final List<Test> tests = new ArrayList<>();

  private final int fitted;
  private final Autoregression model;
  private final Gaps gaps;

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
    addTests(past, monitor);
  }

  private void addTests(double[] past, Monitor monitor) {
    tail(Channel.error(model, monitor), past)
        .ifPresent(tail -> tests.add(new Test(Kind.SPIKE, 1, this::squaredError, tail, Math.log(POINT_SHARE))));
    if (tests.isEmpty()) {
      return;
    }
    Runs runs = new Runs(rows);
    runs.tail(fitted, Tail.WARY)
        .ifPresent(tail -> tests.add(new Test(Kind.STUCK, 1, row -> runs.repeats[row], tail, Math.log(OTHER_SHARE))));
    add(Kind.SHIFT, Channel.step(past, 1), past);
    add(Kind.NOISE, Channel.noise(model, 2, monitor), past);
    for (String q : System.getProperty("sz", "1,32;4,8;16,8").split(";")) { int[] size = {Integer.parseInt(q.split(",")[0]), Integer.parseInt(q.split(",")[1])};
      if (fitted >= 8 * size[0] * size[1]) {
        add(Kind.SHAPE, Channel.shape(past, size[0], size[1], BLUR, monitor), past);
      }
    }
  }

  private Optional<Tail> tail(Channel channel, double[] past) {
    double[] scores = gaps.mask(channel, channel.scorer().apply(past));
    return channel.tail(scores, channel.peaks(scores), Samples.median(past), rows.grain, Tail.WARY);
  }

  /** Scores the window that ends with each later row, by cutting the blocks in every way. */
  private void add(Kind kind, Channel channel, double[] past) {
    int lead = channel.span() + model.order();
    Optional<Tail> tail = fitted < 4 * channel.span() ? Optional.empty() : tail(channel, past);
    if (tail.isEmpty()) {
      return;
    }
    double[] scores = new double[values.length - fitted];
    for (int from = fitted - lead; from < fitted - lead + channel.block(); from++) {
      double[] some = channel.scorer().apply(Arrays.copyOfRange(values, from, values.length));
      for (int i = 0, end = from + channel.span(); i < some.length; i++, end += channel.block()) {
        if (end > fitted && !gaps.spoil(end - channel.span(), end)) {
          scores[end - 1 - fitted] = some[i] / inflation;
        }
      }
    }
    tests.add(
        new Test(kind, channel.span(), row -> scores[row - fitted], tail.get(), Math.log(OTHER_SHARE)));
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
      restart(row, level);
    }
  }

  /** Whether a row jumps back to where an earlier one was. If so, it follows. */
  boolean returns(int row, int earlier) {
    double away = Medians.of(values, row - 3, row) - values[earlier];
    boolean back = Math.abs(values[row] - values[earlier]) < 0.4 * Math.abs(away);
    if (back) {
      restart(row, 0);
    }
    return back;
  }

  private void restart(int row, double newBias) {
    System.arraycopy(values, row - model.order(), course, row - model.order(), model.order());
    bias = newBias;
  }

  /** The kind of an alarm. A window that owes most of its errors to its last row shows a spike. */
  Kind kind(Test test, int row) {
    double error = values[row] - expected(row);
    double squares = 0;
    for (int i = row - test.span() + 1; i < row; i++) {
      squares += errors[i] * errors[i];
    }
    boolean single = test.kind() != Kind.STUCK && error * error >= squares / 2;
    return single ? (error > 0 ? Kind.SPIKE : Kind.DIP) : test.kind();
  }
}
