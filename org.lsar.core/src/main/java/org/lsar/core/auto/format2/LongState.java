package org.lsar.core.auto.format2;

import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.lsar.core.internal.json.JsonFields;
import org.lsar.core.internal.linalg.Window;

/** Where a {@link LongModel} stands in a series, and the step to the next row. Not thread-safe. */
final class LongState {
  /** A jump that lasts so many rows is no spike. */
  private static final int LASTING = 3;

  /** The weight of the recent errors' variance beside the usual one. */
  private static final double CURRENT_SHARE = 0.7;

  private final LongParameters model;

  /** For each member, the past values less their effects. */
  private final Window[] pasts;

  private final double[] versions;
  private final double[] signals;

  /** What each member expects of the current row, before its effects. */
  private final double[] expected;

  private double effect;

  /**
   * By how much each of the last rows exceeded what was kept of it, as long as they are doubted.
   */
  private double[] doubted = {};

  private long row;
  private long unknown;
  private long zeros;
  private double variance;

  /** A state before the row with this index, with no past yet. */
  LongState(LongParameters model, long row) {
    this.model = model;
    this.row = row;
    pasts = new Window[model.members.length];
    Arrays.setAll(pasts, i -> new Window(model.kept(i)));
    versions = model.effects.newVersions();
    signals = new double[model.effects.size()];
    expected = new double[pasts.length];

    variance = model.variance;
  }

  LongState copy() {
    LongState copy = new LongState(model, row);
    Arrays.setAll(copy.pasts, i -> window(pasts[i].oldestFirst()));
    System.arraycopy(versions, 0, copy.versions, 0, versions.length);
    copy.doubted = doubted;
    copy.unknown = unknown;
    copy.zeros = zeros;
    copy.variance = variance;
    return copy;
  }

  private static Window window(double[] oldestFirst) {
    Window window = new Window(oldestFirst.length);
    for (double value : oldestFirst) {
      window.add(value);
    }
    return window;
  }

  /**
   * Turns to the next row and reads what is known of it.
   *
   * @param values its value, which is not read, and then its regressors
   */
  Kind open(double[] values, @Nullable LocalDateTime time) {
    long index = row++;
    model.effects.advance(versions, values);
    boolean blind =
        time == null
            && Double.isNaN(values[0])
            && !model.effects.cycles.stream().allMatch(Cycle::isCounted);
    for (int i = 1; i < values.length; i++) {
      blind |= Double.isNaN(values[i]);
    }
    if (blind) {
      return Kind.UNKNOWN;
    }
    model.effects.fill(index, time, versions, signals);
    effect = model.effects.at(signals, time);
    return model.isClosed(values, index, time) || zeros >= model.ending ? Kind.CLOSED : Kind.OPEN;
  }

  /** What can be said of a row before its value. */
  enum Kind {
    OPEN,
    CLOSED,
    /** Its time or a regressor is missing. */
    UNKNOWN
  }

  /** The members' mean for the current row on the model's scale, with a share of the trend. */
  double predict(double trend) {
    double sum = 0;
    for (int i = 0; i < pasts.length; i++) {
      expected[i] = pasts[i].weigh(model.members[i]) + trend * model.drifts[i];
      sum += expected[i] + effect;
    }
    return sum / pasts.length;
  }

  /** The variance among the members' predictions, whose mean is given. */
  double disagreement(double mean) {
    double sum = 0;
    for (int i = 0; i < pasts.length; i++) {
      sum += (expected[i] + effect - mean) * (expected[i] + effect - mean);
    }
    return sum / pasts.length;
  }

  /** Ends a row without a value: each member keeps its own prediction. */
  void pass(boolean missing) {
    for (int i = 0; i < pasts.length; i++) {
      pasts[i].add(expected[i]);
    }
    unknown += missing || unknown > 0 ? 1 : 0;
    doubted = new double[0];
  }

  /** Ends a row of a fresh start by keeping its value, or else the last one. */
  void remember(double value, boolean first) {
    for (int i = 0; i < pasts.length; i++) {
      double kept = Double.isNaN(value) ? pasts[i].get(1) : value - effect;
      for (int times = first ? model.kept(i) : 1; times > 0; times--) {
        pasts[i].add(kept);
      }
    }
  }

  /**
   * Ends a row with its value. A large jump is held back until the next rows show that it lasts.
   */
  void accept(double value, double prediction) {
    double error = value - prediction;
    double limit = model.spike * Math.sqrt(Math.max(model.variance / 2, variance));
    boolean goesOn = doubted.length > 0 && error / doubted[0] >= 0.5;
    boolean jump = goesOn || (model.spike > 0 && unknown == 0 && Math.abs(error) > limit);
    double kept = value;
    double square = error * error;
    if (!jump) {
      doubted = new double[0];
    } else if (goesOn && doubted.length == LASTING - 1) {
      double[] excess = doubted;
      movePast(lag -> lag <= excess.length ? excess[excess.length - lag] : 0);
      doubted = new double[0];
    } else {
      doubted = Arrays.copyOf(doubted, goesOn ? doubted.length + 1 : 1);
      doubted[doubted.length - 1] = error;
      kept = prediction;
      square = Math.min(square, limit * limit);
    }
    for (int i = 0; i < pasts.length; i++) {
      pasts[i].add(kept - effect);
    }
    if (unknown == 0) {
      variance += model.rate * (square - variance);
    }
    unknown = 0;
    double step = doubted.length > 0 ? 0 : model.shift(pasts[0]);
    if (step != 0) {
      movePast(lag -> lag > model.shiftAge ? step : 0);
      // The errors since the step were its doing.
      variance = Math.min(variance, 2 * model.variance);
    }
  }

  /** Adds to each past value an amount that depends on its lag. */
  private void movePast(IntToDoubleFunction amount) {
    for (int i = 0; i < pasts.length; i++) {
      double[] past = pasts[i].oldestFirst();
      Arrays.setAll(past, t -> past[t] + amount.applyAsDouble(past.length - t));
      pasts[i] = window(past);
    }
  }

  /** Counts the zeros that end the series. One that a flag explains is passed over. */
  void count(double[] values) {
    double value = model.isFlagged(values) ? Double.NaN : values[0];
    zeros = value == 0 ? zeros + 1 : Double.isNaN(value) ? zeros : 0;
  }

  /** The rows without a value since the last one that had one. */
  long unknown() {
    return unknown;
  }

  /** The variance of the next one-step error. */
  double variance() {
    return model.inflation * (CURRENT_SHARE * variance + (1 - CURRENT_SHARE) * model.variance);
  }

  /** Whether the last value is taken for a spike until more rows tell. */
  boolean doubtsLastValue() {
    return doubted.length > 0;
  }

  static LongState read(JsonFields in, LongParameters model) {
    LongState state = new LongState(model, in.count("row"));
    state.unknown = in.count("unknown");
    state.zeros = in.count("zeros");
    state.variance = Checked.number(in, "variance", 0, Double.MAX_VALUE);
    state.doubted = Checked.numbers(in, "doubted", 0, LASTING - 1);
    int count = state.versions.length;
    System.arraycopy(Checked.numbers(in, "regressors", count, count), 0, state.versions, 0, count);
    List<JsonFields> members = in.objects("members");
    Checked.require(members.size() == state.pasts.length, "members");
    for (int i = 0; i < members.size(); i++) {
      int length = model.kept(i);
      state.pasts[i] = window(Checked.numbers(members.get(i), "past", length, length));
    }
    return state;
  }
}
