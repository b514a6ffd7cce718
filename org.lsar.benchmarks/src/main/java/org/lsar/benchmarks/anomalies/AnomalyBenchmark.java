package org.lsar.benchmarks.anomalies;

import static org.lsar.benchmarks.experiments.MarkdownTable.number;
import static org.lsar.benchmarks.experiments.MarkdownTable.percent;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lsar.benchmarks.RunOptions;
import org.lsar.benchmarks.anomalies.Measures.Nab;
import org.lsar.benchmarks.experiments.MarkdownTable;
import org.lsar.core.Monitor;
import org.lsar.core.anomaly.Anomalies;
import org.lsar.core.anomaly.AnomalyDetector;
import org.lsar.core.internal.runtime.Parallel;
import org.lsar.core.series.Series;

/** Prints the detector's accuracy, its false events and its speed, beside the targets. */
public final class AnomalyBenchmark {
  private static final List<String> SETS = List.of("TSB", "UCR", "NAB");
  private static final List<String> SIMULATED = List.of("clean", "clean-past", "planted", "huge");
  private static final List<String> TSB_RIVALS = List.of("SHADE", "TSPulse (FT)", "MatrixProfile");
  private static final AnomalyDetector DEFAULTS = AnomalyDetector.withDefaults();
  private static final AnomalyDetector PAST_ONLY = DEFAULTS.withPastOnly(true);

  /** NAB's scoreboard gives each detector its best threshold, one for all files. */
  private static final List<Integer> FALSE_EVENTS = List.of(1, 3, 10, 30, 100);

  private static final int[] LENGTHS = {60, 200, 1000, 10_000};
  private static final int HUGE_ROWS = 10_000_000;

  private AnomalyBenchmark() {}

  /** Runs the parts that the options name, or else the labelled sets. */
  public static void run(RunOptions given, PrintStream out) throws IOException {
    List<String> words = given.names();
    Path folder = given.data();
    List<String> names =
        new RunOptions(words.isEmpty() ? SETS : words, given.quick())
            .among(Stream.concat(SETS.stream(), SIMULATED.stream()).toList());
    if (names.stream().anyMatch(SETS::contains)) {
      MarkdownTable table =
          new MarkdownTable(
              out, "Set", "Files", "Measure", "Ours", "Target", "Met", "Rivals, as published");
      for (String set : names.stream().filter(SETS::contains).toList()) {
        printSet(set, Labelled.read(folder, set, given.quick() ? 3 : Integer.MAX_VALUE), table);
      }
      table.end();
    }
    int divisor = given.quick() ? 100 : 1;
    for (String name : names) {
      switch (name) {
        case "clean" -> printClean(DEFAULTS, 1000 / divisor, out);
        case "clean-past" -> printClean(PAST_ONLY, 200 / divisor, out);
        case "planted" -> printPlanted(divisor, out);
        case "huge" -> printHuge(HUGE_ROWS / divisor, out);
        default -> {}
      }
    }
  }

  private static void printSet(String set, List<Labelled> files, MarkdownTable table) {
    if (files.isEmpty()) {
      return;
    }
    int count = files.size();
    if (set.equals("TSB")) {
      double ours =
          mean(
              files,
              file -> Measures.vusPr(file.scores(), file.labels(), (int) file.fact("vus_window")));
      String rivals =
          TSB_RIVALS.stream()
              .filter(name -> !Double.isNaN(mean(files, file -> file.fact(name))))
              .map(name -> name + " " + number(mean(files, file -> file.fact(name))))
              .collect(Collectors.joining(", "));
      table.row("TSB-AD-U", count, "VUS-PR", ours, "0.72", met(ours >= 0.72), rivals);
    } else if (set.equals("UCR")) {
      double ours =
          mean(
              files,
              file ->
                  Measures.ucrHit(file.scores(), file.labels(), (int) file.fact("train")) ? 1 : 0);
      String rivals = "A matrix-profile ensemble 99%, on the 67 files of docs/accuracy.md";
      table.row("UCR", count, "Top hit", percent(ours), "85%", met(ours >= 0.85), rivals);
    } else {
      printNab(files, "with defaults", nab(files, PAST_ONLY), table);
      List<Nab> tried =
          FALSE_EVENTS.stream()
              .map(events -> nab(files, PAST_ONLY.withFalseEvents(events)))
              .toList();
      Nab best = tried.stream().max(Comparator.comparingDouble(Nab::score)).orElseThrow();
      printNab(
          files,
          "at the best threshold, " + FALSE_EVENTS.get(tried.indexOf(best)) + " false events",
          best,
          table);
    }
  }

  private static void printNab(List<Labelled> files, String setting, Nab nab, MarkdownTable table) {
    table.row(
        "NAB, " + setting,
        files.size(),
        "Standard profile; " + nab.falseAlarms() + " false alarms",
        nab.score(),
        "75",
        met(nab.score() >= 75),
        "Numenta 77.8, ARTime 77.4, on the 27 files of docs/accuracy.md");
  }

  private static Nab nab(List<Labelled> files, AnomalyDetector detector) {
    return Parallel.map(
            Monitor.NONE,
            files.size(),
            i -> {
              Labelled file = files.get(i);
              BitSet alarms = new BitSet();
              file.judgedBy(detector).events().forEach(event -> alarms.set((int) event.first()));
              return Measures.nab(alarms, file.labels(), file.rows());
            })
        .stream()
        .reduce(Nab::plus)
        .orElseThrow();
  }

  private static double mean(List<Labelled> files, ToDoubleFunction<Labelled> measure) {
    return Parallel.map(Monitor.NONE, files.size(), i -> measure.applyAsDouble(files.get(i)))
        .stream()
        .collect(Collectors.averagingDouble(Double::doubleValue));
  }

  private static String met(boolean met) {
    return met ? "yes" : "no";
  }

  /** The longer series are a half, a fifth and a tenth as many. */
  private static void printClean(AnomalyDetector detector, int count, PrintStream out) {
    MarkdownTable table =
        new MarkdownTable(
            out,
            "Clean series with an event",
            "60 rows",
            "200",
            "1,000",
            "10,000",
            "Mean",
            "Target");
    double all = 0;
    for (Simulated.Clean kind : Simulated.Clean.values()) {
      double[] shares =
          Arrays.stream(LENGTHS)
              .mapToDouble(
                  rows ->
                      Simulated.falseShare(
                          detector,
                          kind,
                          rows,
                          Math.max(1, count / (rows < 1000 ? 1 + rows / 200 : 5 + rows / 2000))))
              .toArray();
      double mean = Arrays.stream(shares).average().orElseThrow();
      all += mean / Simulated.Clean.values().length;
      table.row(
          kind.title,
          percent(shares[0]),
          percent(shares[1]),
          percent(shares[2]),
          percent(shares[3]),
          percent(mean),
          "10%");
    }
    table.row("All", "", "", "", "", percent(all), "5%");
    table.end();
  }

  private static void printPlanted(int divisor, PrintStream out) {
    MarkdownTable table =
        new MarkdownTable(out, "In 60 seasonal months", "Series", "Ours", "Target");
    int few = 2000 / divisor;
    table.row(
        "A spike of 6 standard deviations is flagged", few, percent(Simulated.power(few)), "80%");
    int many = 20_000 / divisor;
    table.row(
        "Of 30 spikes and shifts of 8, in the top 50", many, Simulated.ranked(many, 30, 50), 27);
    table.end();
  }

  /** A daily wave of hours on a wandering level, with 10 spikes. The first run warms the JVM up. */
  private static void printHuge(int most, PrintStream out) {
    MarkdownTable table =
        new MarkdownTable(
            out,
            "Rows",
            "From the past only",
            "Seconds",
            "Target",
            "Heap limit, MB",
            "Events, of 10");
    // The first run of each size also pays for compiling and for the pages of a growing heap.
    for (int rows : new int[] {most / 10, most / 10, most, most}) {
      Random random = new Random(1);
      double[] values = new double[rows];
      double level = 0;
      for (int row = 0; row < rows; row++) {
        level = 0.99 * level + random.nextGaussian();
        values[row] = level + 20 * Math.sin(Math.PI * (row % 24) / 12) + 3 * random.nextGaussian();
        values[row] += row % (rows / 10) == rows / 20 ? 60 : 0;
      }
      for (AnomalyDetector detector : List.of(DEFAULTS, PAST_ONLY)) {
        long start = System.nanoTime();
        Anomalies found = detector.detect(Series.of(values), Monitor.NONE);
        table.row(
            rows,
            met(detector.equals(PAST_ONLY)),
            (System.nanoTime() - start) / 1e9,
            rows == HUGE_ROWS ? "5" : "",
            Runtime.getRuntime().maxMemory() >> 20,
            found.events().size());
      }
    }
    table.end();
  }
}
