package org.lsar.core.internal.pattern;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.lsar.core.internal.linalg.Kernels;
import org.lsar.core.internal.linalg.Medians;

/** Sorts the rows of a series into bins by their place in a period. Not thread-safe. */
final class PhaseBins {
  /** A period of no whole length has so many bins for each row of it. */
  private static final int BINS_PER_ROW = 4;

  private static final int MIN_BINS = 128;

  private final boolean whole;

  private final int bins;
  private final int[] binOf;

  /** The cosine and the sine of each harmonic at each bin, as far as they were drawn. */
  private final List<double[]> waves = new ArrayList<>();

  /** A period of no whole length gets at most so many bins. */
  PhaseBins(double period, int rows, int most) {
    whole = period == Math.rint(period);
    bins = (int) (whole ? period : Math.min(most, Math.max(MIN_BINS, BINS_PER_ROW * period)));
    binOf = new int[rows];
    double perRow = 1 / period;
    for (int t = 0; t < rows; t++) {
      double cycles = t * perRow;
      int nearest = (int) ((cycles - Math.floor(cycles)) * bins + 0.5);
      binOf[t] = nearest < bins ? nearest : 0;
    }
  }

  /** Writes the values less a multiple of their bin's shape, which counts 1 or 0 times in each. */
  void subtract(double[] values, double[] present, double factor, double[] shape, double[] into) {
    for (int t = 0; t < into.length; t++) {
      into[t] = values[t] - factor * present[t] * shape[binOf[t]];
    }
  }

  /** The sum of the values in each bin. None may be missing. */
  double[] sums(double[] values) {
    double[] sums = new double[bins];
    for (int t = 0; t < values.length; t++) {
      sums[binOf[t]] += values[t];
    }
    return sums;
  }

  /**
   * The pattern in each bin, up to a factor, as drawn by each of these ascending numbers of
   * harmonics.
   *
   * @param totals the sums of the values
   * @param counts the rows in each bin
   */
  double[][] shapes(double[] totals, double[] counts, int[] harmonics) {
    double[] sums = totals.clone();
    for (int bin = 0; bin < bins && whole; bin++) {
      sums[bin] /= Math.max(1, counts[bin]);
    }
    double[][] shapes = new double[harmonics.length][];
    double[] shape = new double[bins];
    for (int k = 1, next = 0; next < harmonics.length; k++) {
      if (waves.size() < 2 * k) {
        addWaves();
      }
      double weight = 2 * k == bins ? 0.5 : 1;
      for (double[] wave : waves.subList(2 * k - 2, 2 * k)) {
        Kernels.addScaled(shape, weight * Kernels.dot(sums, 0, wave, 0, bins), wave, bins);
      }
      if (k == harmonics[next]) {
        shapes[next++] = shape.clone();
      }
    }
    return shapes;
  }

  /** Adds the next harmonic, by rotation from the first. */
  private void addWaves() {
    double[] cos = new double[bins];
    double[] sin = new double[bins];
    if (waves.isEmpty()) {
      Arrays.setAll(cos, bin -> FastMath.cos(2 * Math.PI * bin / bins));
      Arrays.setAll(sin, bin -> FastMath.sin(2 * Math.PI * bin / bins));
    } else {
      double[] firstCos = waves.get(0);
      double[] firstSin = waves.get(1);
      double[] lastCos = waves.get(waves.size() - 2);
      double[] lastSin = waves.get(waves.size() - 1);
      for (int bin = 0; bin < cos.length; bin++) {
        cos[bin] = lastCos[bin] * firstCos[bin] - lastSin[bin] * firstSin[bin];
        sin[bin] = lastCos[bin] * firstSin[bin] + lastSin[bin] * firstCos[bin];
      }
    }
    waves.add(cos);
    waves.add(sin);
  }

  /** Subtracts the pattern of a period from a series, and leaves its trend. NaN stays. */
  static void remove(double[] values, double period) {
    PhaseBins fold = new PhaseBins(period, values.length, Integer.MAX_VALUE);
    // A bin must hold several rows, or its mean would take the noise away as well.
    int merged =
        fold.whole ? 1 : (int) Math.min(BINS_PER_ROW, 1 + 16.0 * fold.bins / values.length);
    int bins = fold.bins / merged + 1;
    int[] binOf = fold.binOf;
    for (int t = 0; t < binOf.length && merged > 1; t++) {
      binOf[t] /= merged;
    }
    double[] level = centredMeans(values, (int) Math.round(period));
    double[] sums = new double[bins];
    int[] counts = new int[bins];
    for (int t = 0; t < values.length; t++) {
      if (!Double.isNaN(values[t])) {
        sums[binOf[t]] += values[t] - level[t];
        counts[binOf[t]]++;
      }
    }
    for (int t = 0; t < values.length; t++) {
      values[t] -= sums[binOf[t]] / counts[binOf[t]];
    }
  }

  /** Subtracts a whole period's pattern, which a few wild values do not move. NaN stays. */
  static void removeMedians(double[] values, int period) {
    double[] distances = new double[values.length];
    int reach = Math.max(2, period / 2);
    for (int pass = 0; pass < 2; pass++) {
      Arrays.setAll(
          distances, row -> values[row] - Medians.of(values, row - reach, row + reach + 1));
      for (int place = 0; place < period; place++) {
        double index =
            Medians.of(
                IntStream.iterate(place, row -> row < values.length, row -> row + period)
                    .mapToDouble(row -> distances[row])
                    .toArray());
        for (int row = place; row < values.length; row += period) {
          values[row] -= index;
        }
      }
    }
  }

  /** The mean of the {@code width} rows around each row, or of the first or the last so many. */
  private static double[] centredMeans(double[] values, int width) {
    double[] sums = new double[values.length + 1];
    int[] counts = new int[values.length + 1];
    for (int t = 0; t < values.length; t++) {
      sums[t + 1] = sums[t] + (Double.isNaN(values[t]) ? 0 : values[t]);
      counts[t + 1] = counts[t] + (Double.isNaN(values[t]) ? 0 : 1);
    }
    double[] means = new double[values.length];
    for (int t = 0; t < values.length; t++) {
      int from = Math.max(0, Math.min(values.length - width, t - width / 2));
      means[t] = (sums[from + width] - sums[from]) / (counts[from + width] - counts[from]);
    }
    return means;
  }
}
