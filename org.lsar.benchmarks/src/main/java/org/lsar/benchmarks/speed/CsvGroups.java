package org.lsar.benchmarks.speed;

import java.io.IOException;
import java.io.PrintStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.lsar.benchmarks.experiments.MarkdownTable;
import org.lsar.benchmarks.process.Child;

/**
 * Times the command line on a CSV file of many dated series, from its start to the last forecast on
 * disk, beside the time that pandas takes only to read that file. It runs {@code ./lsar}, so it
 * must be started in the project's folder.
 */
final class CsvGroups {
  static final String NAME = "csv-groups";

  private static final int DAYS = 365;
  private static final int HORIZON = 28;
  private static final String READ =
      "import pandas, sys, time; t = time.perf_counter(); pandas.read_csv(sys.argv[1]); print(time.perf_counter() - t)";

  private CsvGroups() {}

  /** Prints the times, and returns whether every group got its forecasts. */
  static boolean run(boolean quick, PrintStream out) throws IOException {
    Child launcher = Hosts.readyLauncher(NAME, out).orElse(null);
    if (launcher == null) {
      return true;
    }
    int groups = quick ? 300 : 30_000;
    Path table = Files.createTempFile("lsar", ".csv");
    Path forecasts = Files.createTempFile("lsar", ".csv");
    try {
      write(table, groups);
      Child fit =
          launcher.with(
              "fit",
              table,
              "--group",
              "item",
              "--time",
              "date",
              "--horizon",
              HORIZON,
              "--output",
              forecasts);
      double[] ours = new double[quick ? 1 : 5];
      double[] pandas = new double[ours.length];
      for (int run = 0; run < ours.length; run++) {
        long start = System.nanoTime();
        fit.runSilently();
        ours[run] = (System.nanoTime() - start) / 1e9;
        pandas[run] =
            Stream.of("python3", "/usr/bin/python3")
                .flatMap(python -> Child.of(python, "-c", READ).with(table).tryOutput().stream())
                .mapToDouble(Double::parseDouble)
                .findFirst()
                .orElse(Double.NaN);
      }
      MarkdownTable times =
          new MarkdownTable(
              out,
              groups + " groups of " + DAYS + " days, " + Files.size(table) / 1_000_000 + " MB",
              "Median, s",
              "Range, s");
      row(times, "`lsar fit --group --horizon " + HORIZON + "`, the whole process", ours);
      row(times, "`pandas.read_csv`, the call alone", pandas);
      times.end();
      try (Stream<String> lines = Files.lines(forecasts)) {
        return lines.count() == 1 + (long) groups * HORIZON;
      }
    } finally {
      Files.delete(table);
      Files.delete(forecasts);
    }
  }

  private static void row(MarkdownTable table, String name, double[] seconds) {
    double[] sorted = Arrays.stream(seconds).sorted().toArray();
    if (Double.isNaN(sorted[0])) {
      table.row(name, "not installed", "");
    } else {
      table.row(
          name,
          sorted[sorted.length / 2],
          MarkdownTable.number(sorted[0])
              + " to "
              + MarkdownTable.number(sorted[sorted.length - 1]));
    }
  }

  /** Whole numbers with a level for each item, a weekly season and noise. */
  private static void write(Path file, int groups) throws IOException {
    Random random = new Random(1);
    List<String> dates =
        LocalDate.of(2023, 1, 1)
            .datesUntil(LocalDate.of(2023, 1, 1).plusDays(DAYS))
            .map(LocalDate::toString)
            .toList();
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("item,date,sales\n");
      for (int item = 0; item < groups; item++) {
        int level = 50 + random.nextInt(40);
        for (int day = 0; day < DAYS; day++) {
          out.write(
              item
                  + ","
                  + dates.get(day)
                  + ","
                  + Math.round(
                      level + 8 * Math.sin(2 * Math.PI * day / 7) + 4 * random.nextGaussian())
                  + "\n");
        }
      }
    }
  }
}
