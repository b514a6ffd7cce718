package org.lsar.core.internal.pattern;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.lsar.core.internal.linalg.Medians;

/** Finds cycles of any length as narrow peaks in the spectrum of a series. */
final class Periodogram {
  /** A cycle must come round so often before its length can be told from the values alone. */
  private static final int MIN_CYCLES = 6;

  /** The chance that noise shows a peak. */
  private static final double FALSE_ALARM = 1e-4;

  /** A peak is compared with the median of so many frequencies on each side. */
  private static final int NEIGHBOURS = 40;

  /** A known harmonic claims so many frequencies on each side, and this share of the first. */
  private static final int CLEARANCE = 2;

  private static final double DRIFT = 0.1;
  private static final int PADDING = 2;
  private static final int MAX_HARMONIC = 12;
  private static final int MAX_ALIASED = 200;

  /** The changes of the series, tapered. */
  private final double[] changes;

  private final double[] power;
  private final int size;

  /** The places in {@link #power} from one independent frequency to the next. */
  private final double spacing;

  private Periodogram(double[] values) {
    changes = LevelFilter.fit(values, 1).errors(values);
    double limit = 4 * Statistics.winsorisedScale(changes, 4);
    double mean = Statistics.mean(changes);
    for (int t = 0; t < changes.length; t++) {
      double edge = Math.min(1, 10.0 * Math.min(t, changes.length - 1 - t) / changes.length);
      double clipped = Math.max(-limit, Math.min(limit, changes[t] - mean));
      changes[t] = Double.isNaN(clipped) ? 0 : clipped * edge * edge * (3 - 2 * edge);
    }
    size = PADDING * Integer.highestOneBit(2 * changes.length - 1);
    spacing = (double) size / changes.length;
    power = power(changes, size);
  }

  /** The even and the odd values go through one transform of half the size, as its two parts. */
  private static double[] power(double[] values, int size) {
    int half = size / 2;
    double[][] parts = new double[2][half];
    for (int t = 0; t < values.length; t++) {
      parts[t % 2][t / 2] = values[t];
    }
    FastFourierTransformer.transformInPlace(
        parts, DftNormalization.STANDARD, TransformType.FORWARD);
    double[] power = new double[half + 1];
    double stepCos = Math.cos(Math.PI / half);
    double stepSin = Math.sin(Math.PI / half);
    double cos = 1;
    double sin = 0;
    for (int i = 0; i <= half; i++) {
      int own = i & (half - 1);
      int mirror = (half - i) & (half - 1);
      double oddReal = parts[1][own] + parts[1][mirror];
      double oddImaginary = parts[0][mirror] - parts[0][own];
      double real = parts[0][own] + parts[0][mirror] + cos * oddReal + sin * oddImaginary;
      double imaginary = parts[1][own] - parts[1][mirror] + cos * oddImaginary - sin * oddReal;
      power[i] = (real * real + imaginary * imaginary) / 4;
      double next = cos * stepCos - sin * stepSin;
      sin = sin * stepCos + cos * stepSin;
      cos = next;
    }
    return power;
  }

  /**
   * The period behind the strongest peak that the known periods do not explain, if there is one.
   */
  static OptionalDouble strongest(double[] values, List<Double> known) {
    // The harmonics of a period that comes round only a few times leave no place between them.
    return known.stream().anyMatch(period -> CLEARANCE * period / values.length + DRIFT > 0.5)
        ? OptionalDouble.empty()
        : new Periodogram(values).strongest(known);
  }

  private OptionalDouble strongest(List<Double> known) {
    int lowest =
        (int) Math.ceil(Math.max(MIN_CYCLES * spacing, (double) size / Periods.MAX_COUNTED));
    double needed = 1.3 * Math.log(changes.length / FALSE_ALARM);
    double[] background = background();
    int best = 0;
    for (int i = lowest; i < power.length; i++) {
      if (power[i] > needed * background[i]
          && (best == 0 || power[i] > power[best])
          && isNew(i, known)) {
        best = i;
      }
    }
    if (best == 0) {
      return OptionalDouble.empty();
    }
    double peak = refine(best);
    // The peak may be a harmonic of a longer cycle, whose own frequency then shows as well.
    for (int harmonic = MAX_HARMONIC; harmonic > 1; harmonic--) {
      int at = top((int) Math.round(peak / harmonic));
      if (at >= lowest
          && power[at] > needed * background[at]
          && isNew(at, known)
          && Math.abs(refine(at) - peak / harmonic) < spacing / 6) {
        return OptionalDouble.of(size * harmonic / peak);
      }
    }
    return OptionalDouble.of(size / peak);
  }

  /** The mean power that noise alone would have at each place, from the medians of stretches. */
  private double[] background() {
    double[] background = new double[power.length];
    int step = (int) (NEIGHBOURS * spacing / 2);
    double[] medians = new double[(power.length - 1) / step + 3];
    Arrays.setAll(medians, i -> Medians.of(power, (i - 2) * step, (i + 1) * step));
    for (int from = 0; from < power.length; from += step) {
      double below = medians[from / step];
      double above = medians[from / step + 2];
      Arrays.fill(
          background,
          from,
          Math.min(power.length, from + step),
          Math.max(below, above) / Math.log(2));
    }
    return background;
  }

  /** Whether a place lies clear of the harmonics of the known periods, which change over time. */
  private boolean isNew(int place, List<Double> known) {
    for (double period : known) {
      double first = size / period;
      double harmonic = Math.max(1, Math.rint(place / first));
      if (Math.abs(place - harmonic * first) < CLEARANCE * spacing + DRIFT * first) {
        return false;
      }
      // Harmonics beyond the highest frequency fold back, and land between the others.
      for (int k = (int) (period / 2); period < MAX_ALIASED && k < 4 * period; k++) {
        if (Math.abs(place - Math.abs(Math.IEEEremainder(k * first, size))) < CLEARANCE * spacing) {
          return false;
        }
      }
    }
    return true;
  }

  /** The nearest local maximum uphill from a place. */
  private int top(int place) {
    int at = place;
    while (at + 1 < power.length && power[at + 1] > power[at]) {
      at++;
    }
    while (at > 0 && power[at - 1] > power[at]) {
      at--;
    }
    return at;
  }

  /** The top of the parabola through the logarithms around a place. */
  private double refine(int place) {
    if (place == power.length - 1) {
      return place;
    }
    double below = Math.log(power[place - 1]);
    double above = Math.log(power[place + 1]);
    double bend = below + above - 2 * Math.log(power[place]);
    return bend < 0 ? place + Math.max(-1, Math.min(1, (below - above) / (2 * bend))) : place;
  }
}
