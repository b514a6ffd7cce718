package org.lsar.core.auto.format2;

import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lsar.core.Monitor;
import org.lsar.core.internal.filter.StoredNumbers;
import org.lsar.core.internal.json.JsonFields;
import org.lsar.core.internal.linalg.Window;

/** The numbers of a {@link LongModel} that later rows do not change. Immutable. */
final class LongParameters {
  private static final int MAX_LAG = 4096;

  /** The model's scale is (√y or y, less the centre) / unit. */
  private final Scale scale;

  private final double centre;
  private final double unit;

  final Effects effects;

  /** The coefficients of each autoregression, which add up to 1. */
  final double[][] members;

  /** The trend for each row, the rows over which it fades, and what it adds to each member. */
  final double slope;

  final int span;
  final double[] drifts;

  /** For each regressor, the value that means closed, or NaN. */
  private final double[] flags;

  private final @Nullable Cycle closing;
  private final int[] closedSlots;

  /** The zeros in a row after which the series is taken to have ended. */
  final int ending;

  /** The rows for which a shift must last, and the size that it must exceed; 0 to see none. */
  final int shiftAge;

  private final double shiftLimit;

  /** The usual variance of the one-step errors, and the rate at which the current one moves. */
  final double variance;

  final double rate;

  /** The size in standard deviations from which a jump is doubted; 0 to doubt none. */
  final double spike;

  /** How much larger the variance is on new rows than on those that were fitted. */
  final double inflation;

  /** For counts, the usual variance for each unit of the level; else 0. */
  final double dispersion;

  LongParameters(JsonFields in) {
    JsonFields transform = in.object("transform");
    scale = transform.flag("root") ? Scale.ROOT : Scale.NONE;
    centre = StoredNumbers.number(transform, "centre");
    unit = Checked.number(transform, "unit", Double.MIN_NORMAL, Double.MAX_VALUE);
    effects = new Effects(in.object("effects"));
    members = in.objects("members").stream().map(LongParameters::member).toArray(double[][]::new);
    Checked.require(members.length > 0, "members");
    slope = StoredNumbers.number(in.object("trend"), "slope");
    span = in.object("trend").integer("span");
    Checked.require(span > 0, "span");
    drifts = new double[members.length];
    for (int i = 0; i < members.length; i++) {
      for (int lag = 1; lag <= members[i].length; lag++) {
        drifts[i] += lag * members[i][lag - 1];
      }
      drifts[i] *= slope;
    }
    JsonFields closures = in.object("closures");
    flags = closures.numbers("flags");
    Checked.require(flags.length == effects.names().size(), "flags");
    ending = closures.integer("ending");
    Checked.require(ending > 0, "ending");
    closing = closures.has("cycle") ? Cycle.read(closures.object("cycle")) : null;
    closedSlots =
        closing == null ? new int[0] : Checked.indices(closures, "slots", closing.slots());
    Arrays.sort(closedSlots);
    shiftAge = in.object("shifts").integer("age");
    shiftLimit = StoredNumbers.variance(in.object("shifts"), "limit");
    Checked.require(shiftAge <= MAX_LAG && (shiftLimit == 0 || shiftAge >= 5), "age");
    JsonFields noise = in.object("noise");
    variance = StoredNumbers.variance(noise, "variance");
    rate = Checked.number(noise, "rate", 0, 1);
    spike = StoredNumbers.variance(noise, "spike");
    inflation = Checked.number(noise, "inflation", 1, Double.MAX_VALUE);
    dispersion = StoredNumbers.variance(noise, "dispersion");
  }

  private static double[] member(JsonFields in) {
    double[] coefficients = Checked.numbers(in, "ar", 1, MAX_LAG + 1);
    Checked.require(Math.abs(Arrays.stream(coefficients).sum() - 1) < 1e-6, "ar");
    Checked.require(in.number("freedom") >= 0 && in.number("freedom") <= MAX_LAG, "freedom");
    return coefficients;
  }

  double scaled(double value) {
    return (scale.apply(value) - centre) / unit;
  }

  double unscaled(double scaled) {
    return scale.undo(scaled * unit + centre);
  }

  /** The longest cycle whose place is counted in rows and not read from the calendar, or 0. */
  int counted() {
    return effects.cycles.stream()
        .filter(Cycle::isCounted)
        .mapToInt(cycle -> (int) Math.ceil(cycle.period()))
        .max()
        .orElse(0);
  }

  /** The rows that a fresh start needs. */
  int memory() {
    return IntStream.range(0, members.length).map(this::kept).reduce(counted(), Math::max);
  }

  /** The past rows that a state keeps for a member. The first also serves to recognise shifts. */
  int kept(int member) {
    return Math.max(members[member].length, member == 0 ? 4 * shiftAge : 0);
  }

  /** Whether a row is always 0; {@code row} holds its value and then its regressors. */
  boolean isClosed(double[] row, long index, @Nullable LocalDateTime time) {
    return isFlagged(row)
        || (closing != null && Arrays.binarySearch(closedSlots, closing.slot(index, time)) >= 0);
  }

  /** Whether a regressor of the row marks it as closed. */
  boolean isFlagged(double[] row) {
    for (int i = 0; i < flags.length; i++) {
      if (row[i + 1] == flags[i]) {
        return true;
      }
    }
    return false;
  }

  /** The abrupt step that began exactly {@link #shiftAge} rows ago and each row has kept, or 0. */
  double shift(Window past) {
    int age = shiftAge;
    if (shiftLimit == 0 || Math.abs(past.get(age) - past.get(age + 2)) < shiftLimit / 2) {
      return 0;
    }
    double before = mean(past, age + 1, 4 * age);
    double step = mean(past, 1, age) - before;
    boolean kept =
        Math.abs(step) > shiftLimit
            && (past.get(age + 2) - before) / step < 0.4
            && (past.get(age + 1) - before) / step < 0.6
            && IntStream.rangeClosed(1, age)
                .mapToDouble(lag -> (past.get(lag) - before) / step)
                .allMatch(share -> share > 0.5 && share < 1.5);
    return kept ? step : 0;
  }

  private static double mean(Window past, int from, int to) {
    double sum = 0;
    for (int lag = from; lag <= to; lag++) {
      sum += past.get(lag);
    }
    return sum / (to - from + 1);
  }

  /** Each step's variance in units of the first: the summed squares of the impulse response. */
  double[] varianceGrowth(int steps, Monitor monitor) {
    double[] growth = new double[steps];
    for (double[] member : members) {
      Window past = new Window(member.length);
      for (int step = 0; step < steps; step++) {
        monitor.checkCancelled();
        past.add(step == 0 ? 1 : past.weigh(member));
        growth[step] += past.get(1) / members.length;
      }
    }
    Arrays.setAll(growth, step -> (step == 0 ? 0 : growth[step - 1]) + growth[step] * growth[step]);
    return growth;
  }
}
