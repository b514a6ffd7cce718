package org.lsar.benchmarks.anomalies;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.lsar.core.Monitor;
import org.lsar.core.anomaly.Anomaly;
import org.lsar.core.anomaly.AnomalyDetector;
import org.lsar.core.internal.runtime.Parallel;
import org.lsar.core.series.Covariates;
import org.lsar.core.series.Series;

/** Seeded series with no anomaly or with a planted one, and how the detector does on them. */
final class Simulated {
  private static final int MONTHS = 60;
  private static final LocalDateTime START = LocalDateTime.of(2000, 1, 1, 0, 0);
  private static final Covariates MONTHLY =
      Covariates.NONE.withTimes(START::plusMonths).withPeriods(List.of(12.0));

  /** The kinds of series without an anomaly. */
  enum Clean {
    GAUSSIAN("Gaussian"),
    HEAVY("Heavy tails (t with 3 degrees of freedom)"),
    COUNTS("Rare counts (Poisson, mean 0.05 to 0.5)"),
    SKEWED("Skewed (lognormal or exponential)"),
    SEASONAL("Seasonal with a trend"),
    WALK("Random walk");

    final String title;

    Clean(String title) {
      this.title = title;
    }

    Series draw(int rows, Random random) {
      double level = random.nextDouble();
      double[] values = new double[rows];
      IntToDoubleFunction value =
          switch (this) {
            case GAUSSIAN -> row -> random.nextGaussian();
            case HEAVY -> row -> student(random);
            case COUNTS -> row -> poisson(0.05 + 0.45 * level, random);
            case SKEWED ->
                row -> level < 0.5 ? Math.exp(random.nextGaussian()) : random.nextExponential();
            case SEASONAL -> seasonal(random);
            case WALK -> row -> (row > 0 ? values[row - 1] : 0) + random.nextGaussian();
          };
      Arrays.setAll(values, value);
      return this == SEASONAL ? monthly(values) : Series.of(values);
    }
  }

  private Simulated() {}

  private static double student(Random random) {
    double squares = 0;
    for (int i = 0; i < 3; i++) {
      squares += Math.pow(random.nextGaussian(), 2);
    }
    return random.nextGaussian() / Math.sqrt(squares / 3);
  }

  private static int poisson(double mean, Random random) {
    int count = 0;
    for (double time = random.nextExponential(); time < mean; time += random.nextExponential()) {
      count++;
    }
    return count;
  }

  /** A wave or twelve unrelated effects, a trend, and noise with a standard deviation of 1. */
  private static IntToDoubleFunction seasonal(Random random) {
    boolean wave = random.nextBoolean();
    double phase = 2 * Math.PI * random.nextDouble();
    double slope = 0.2 * random.nextDouble();
    double[] season = new double[12];
    Arrays.setAll(
        season, i -> wave ? 10 * Math.sin(Math.PI * i / 6 + phase) : 5 * random.nextGaussian());
    return row -> 100 + slope * row + season[row % 12] + random.nextGaussian();
  }

  private static Series monthly(double[] values) {
    return Series.of(values).withCovariates(MONTHLY);
  }

  private static double[] months(Random random) {
    return Clean.SEASONAL.draw(MONTHS, random).values().copy(0, MONTHS);
  }

  /** The first numbers of {@link Random} are alike for seeds that are alike. */
  private static Random random(int stream, int index) {
    return new Random(new SplittableRandom(((long) stream << 32) + index).nextLong());
  }

  private static List<Anomaly> events(AnomalyDetector detector, Series series) {
    return detector.detect(series, Monitor.NONE.withThreads(1)).events();
  }

  private static double share(List<Boolean> answers) {
    return (double) answers.stream().filter(yes -> yes).count() / answers.size();
  }

  /** The share of so many clean series that get an event. */
  static double falseShare(AnomalyDetector detector, Clean kind, int rows, int count) {
    return share(
        Parallel.map(
            Monitor.NONE,
            count,
            i -> !events(detector, kind.draw(rows, random(rows, i))).isEmpty()));
  }

  /** The share of so many spikes of 6 standard deviations in 60 months that are flagged. */
  static double power(int count) {
    return share(
        Parallel.map(
            Monitor.NONE,
            count,
            i -> {
              Random random = random(1, i);
              double[] values = months(random);
              int row = random.nextInt(MONTHS);
              values[row] += 6;
              return events(AnomalyDetector.withDefaults(), monthly(values)).stream()
                  .anyMatch(event -> event.first() <= row && row <= event.last());
            }));
  }

  /**
   * Gives some of many series of 60 months a spike or a shift of 8 standard deviations, and counts
   * those that own one of the strongest events.
   */
  static long ranked(int count, int planted, int top) {
    record Found(int series, double severity) {}
    List<List<Anomaly>> events =
        Parallel.map(
            Monitor.NONE,
            count,
            i -> {
              Random random = random(2, i);
              double[] values = months(random);
              boolean shift = i % 2 == 1;
              int row = shift ? 6 + random.nextInt(MONTHS - 12) : random.nextInt(MONTHS);
              double size = i >= planted ? 0 : random.nextBoolean() ? 8 : -8;
              IntStream.range(row, shift ? MONTHS : row + 1).forEach(at -> values[at] += size);
              return events(AnomalyDetector.withDefaults(), monthly(values));
            });
    List<Found> all = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      for (Anomaly event : events.get(i)) {
        all.add(new Found(i, event.severity()));
      }
    }
    return all.stream()
        .sorted(Comparator.comparingDouble(Found::severity).reversed())
        .limit(top)
        .mapToInt(Found::series)
        .filter(series -> series < planted)
        .distinct()
        .count();
  }
}
