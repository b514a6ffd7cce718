package org.lsar.core.auto.format2;

import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.jspecify.annotations.Nullable;
import org.lsar.core.internal.filter.StoredNumbers;
import org.lsar.core.internal.json.JsonFields;

/**
 * What the cycles, the date and the regressors add to a row of a {@link LongModel}: a regression
 * whose terms are products of two signals. The signals are a constant 1, the cosine and the sine of
 * each harmonic of each cycle, and a line with hinges for three versions of each regressor: its
 * value, and its past smoothed over a short and a long time. Immutable.
 */
final class Effects {
  private static final int VERSIONS = 3;

  private record Regressor(String name, double centre, double unit, double[] knots) {
    static Regressor read(JsonFields in) {
      return new Regressor(
          in.text("name"),
          StoredNumbers.number(in, "centre"),
          Checked.number(in, "unit", Double.MIN_NORMAL, Double.MAX_VALUE),
          Checked.numbers(in, "knots", 0, 5));
    }
  }

  final List<Cycle> cycles;
  private final List<Regressor> regressors;

  /** Where the signals of each cycle start, and then those of the regressors. */
  private final int[] starts;

  private final double[] rates;
  private final int[] lefts;
  private final int[] rights;
  private final double[] coefficients;

  /** Each is 100 × month + day; ascending. */
  private final int[] dates;

  private final double[] dateEffects;

  Effects(JsonFields in) {
    cycles = in.objects("cycles").stream().map(Cycle::read).toList();
    regressors = in.objects("regressors").stream().map(Regressor::read).toList();
    starts = new int[cycles.size() + 1];
    starts[0] = 1;
    for (int i = 0; i < cycles.size(); i++) {
      // A cycle that holds the one before it up to 7 times, as a week its days, has more harmonics.
      double ratio = i == 0 ? 0 : cycles.get(i).slots() / cycles.get(i - 1).slots();
      boolean nested = ratio > 0.5 && ratio < 8 && Math.abs(ratio - Math.rint(ratio)) < 1e-9;
      starts[i + 1] = starts[i] + 2 * (int) Math.min(nested ? 84 : 26, cycles.get(i).slots() / 2);
    }
    double past = cycles.isEmpty() || cycles.get(0).isYear() ? 8 : cycles.get(0).period();
    rates = new double[] {1, 1 / (1 + past / 8), 1 / (1 + past)};
    lefts = Checked.indices(in, "left", size());
    rights = Checked.indices(in, "right", size());
    Checked.require(lefts.length == rights.length, "right");
    coefficients = Checked.numbers(in, "coefficients", lefts.length, lefts.length);
    dates = Checked.indices(in, "dates", 1232);
    Checked.require(
        IntStream.range(1, dates.length).allMatch(i -> dates[i - 1] < dates[i]), "dates");
    dateEffects = Checked.numbers(in, "date_effects", dates.length, dates.length);
  }

  List<String> names() {
    return regressors.stream().map(Regressor::name).toList();
  }

  /** The number of signals. */
  int size() {
    return starts[cycles.size()]
        + VERSIONS * regressors.stream().mapToInt(each -> 1 + each.knots.length).sum();
  }

  /** The versions of all regressors before any row. */
  double[] newVersions() {
    double[] versions = new double[VERSIONS * regressors.size()];
    Arrays.fill(versions, Double.NaN);
    return versions;
  }

  /** Moves the versions on by a row, which holds a value and then the regressors. */
  void advance(double[] versions, double[] row) {
    for (int i = 0; i < versions.length; i++) {
      Regressor regressor = regressors.get(i / VERSIONS);
      double now = (row[1 + i / VERSIONS] - regressor.centre) / regressor.unit;
      if (!Double.isNaN(now)) {
        double rate = rates[i % VERSIONS];
        versions[i] = Double.isNaN(versions[i]) ? now : rate * now + (1 - rate) * versions[i];
      }
    }
  }

  /** Writes the signals of a row. */
  void fill(long row, @Nullable LocalDateTime time, double[] versions, double[] into) {
    into[0] = 1;
    int place = 1;
    for (int i = 0; i < cycles.size(); i++) {
      double angle = 2 * Math.PI * cycles.get(i).phase(row, time);
      double cos = FastMath.cos(angle);
      double sin = FastMath.sin(angle);
      double real = 1;
      double imaginary = 0;
      for (; place < starts[i + 1]; place += 2) {
        into[place] = real * cos - imaginary * sin;
        imaginary = real * sin + imaginary * cos;
        into[place + 1] = imaginary;
        real = into[place];
      }
    }
    for (int i = 0; i < versions.length; i++) {
      into[place++] = versions[i];
      for (double knot : regressors.get(i / VERSIONS).knots) {
        into[place++] = Math.max(0, knot < 0 ? knot - versions[i] : versions[i] - knot);
      }
    }
  }

  /** The sum of all terms and the date's effect, given a row's signals. */
  double at(double[] signals, @Nullable LocalDateTime time) {
    int date =
        time == null
            ? -1
            : Arrays.binarySearch(dates, 100 * time.getMonthValue() + time.getDayOfMonth());
    return plus(date < 0 ? 0 : dateEffects[date], signals, signal -> true);
  }

  /** A number plus the terms whose first signal passes a test. */
  double plus(double start, double[] signals, IntPredicate test) {
    double sum = start;
    for (int term = 0; term < coefficients.length; term++) {
      if (test.test(lefts[term])) {
        sum += coefficients[term] * signals[lefts[term]] * signals[rights[term]];
      }
    }
    return sum;
  }

  /** Whether a signal belongs to a cycle that is counted in rows. */
  boolean isCounted(int signal) {
    for (int i = 0; i < cycles.size(); i++) {
      if (signal >= starts[i] && signal < starts[i + 1]) {
        return cycles.get(i).isCounted();
      }
    }
    return false;
  }
}
