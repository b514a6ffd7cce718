package org.lsar.core.testing;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.lsar.core.simulate.Simulator;

/** Seeded series of the kinds that break estimators. */
public final class HardSeries {
  private HardSeries() {}

  public static double[] noise(int n, long seed) {
    return Simulator.ar().withSeed(seed).generate(n);
  }

  /** A well-behaved AR(3). */
  public static double[] plain(int n, long seed) {
    return Simulator.ar(0.5, -0.3, 0.25).withSeed(seed).generate(n);
  }

  public static double[] of(int n, IntToDoubleFunction value) {
    return IntStream.range(0, n).mapToDouble(value).toArray();
  }

  public static double[] summed(double[] values) {
    double[] sums = values.clone();
    for (int t = 1; t < sums.length; t++) {
      sums[t] += sums[t - 1];
    }
    return sums;
  }

  public static double[] sineWithTinyNoise(int n) {
    double[] noise = noise(n, 2);
    return of(n, t -> Math.sin(0.1 * t) + 1e-6 * noise[t]);
  }

  /**
   * Noise through a 4th-order Butterworth low-pass whose cut-off is a share of the Nyquist rate.
   */
  public static double[] lowPass(int n, double cutOff) {
    double[] values = noise(n, 3);
    double k = Math.tan(Math.PI * cutOff / 2);
    for (double angle : new double[] {Math.PI / 8, 3 * Math.PI / 8}) {
      double damping = 2 * Math.cos(angle) * k;
      double[] input = values.clone();
      Arrays.fill(values, 0, 2, 0);
      for (int t = 2; t < n; t++) {
        double fed = k * k * (input[t] + 2 * input[t - 1] + input[t - 2]);
        double back = 2 * (k * k - 1) * values[t - 1] + (1 - damping + k * k) * values[t - 2];
        values[t] = (fed - back) / (1 + damping + k * k);
      }
    }
    return values;
  }

  public static double[] withSpike(int n, int row) {
    double[] values = plain(n, 4);
    values[row] += 1e6;
    return values;
  }

  public static double[] cauchy(int n) {
    return Simulator.ar(0.5).withStudentT(1).withSeed(5).generate(n);
  }

  public static double[] mostlyZeros(int n) {
    Random random = new Random(6);
    return of(n, t -> random.nextDouble() < 0.01 ? 1 + random.nextInt(9) : 0);
  }

  /** A copy with about this share of the inner values missing. */
  public static double[] withGaps(double[] values, double share) {
    Random random = new Random(7);
    int margin = values.length / 10;
    return of(
        values.length,
        t ->
            t > 0 && t < values.length - margin && random.nextDouble() < share
                ? Double.NaN
                : values[t]);
  }
}
