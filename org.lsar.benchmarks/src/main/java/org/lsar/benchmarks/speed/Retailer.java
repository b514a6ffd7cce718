package org.lsar.benchmarks.speed;

import java.io.IOException;
import java.io.PrintStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.lsar.benchmarks.experiments.MarkdownTable;
import org.lsar.benchmarks.process.Child;

/**
 * Times Auto Forecast on a simulated retailer's CSV file in a 2 GB heap, from the start of the
 * command line to the last forecast on disk. It runs {@code ./lsar}, as {@link CsvGroups} does.
 */
final class Retailer {
  static final String NAME = "csv-auto";

  /** The size of the M5 competition's table. */
  private static final int ITEMS = 30_490;

  private static final int DAYS = 1941;
  private static final int HORIZON = 28;

  private Retailer() {}

  /**
   * Prints the times for a tenth of the items and for all, and returns whether each got its
   * forecasts.
   */
  static boolean run(boolean quick, PrintStream out) throws IOException {
    Child launcher = Hosts.readyLauncher(NAME, out).orElse(null);
    if (launcher == null) {
      return true;
    }
    MarkdownTable times = new MarkdownTable(out, "Items of " + DAYS + " days", "MB", "Seconds");
    Path table = Files.createTempFile("lsar", ".csv");
    Path forecasts = Files.createTempFile("lsar", ".csv");
    boolean whole = true;
    try {
      for (int share : new int[] {10, 1}) {
        int items = (quick ? 100 : ITEMS) / share;
        write(table, items);
        long start = System.nanoTime();
        launcher
            .with("fit", table, "--method", "auto", "--group", "item")
            .with("--horizon", HORIZON, "--output", forecasts)
            .withVariable("JAVA_OPTS", "-Xmx" + Hosts.HEAP_MEGABYTES + "m")
            .runSilently();
        times.row(items, Files.size(table) / 1_000_000, (System.nanoTime() - start) / 1e9);
        try (Stream<String> lines = Files.lines(forecasts)) {
          whole &= lines.count() == 1 + (long) items * HORIZON;
        }
      }
    } finally {
      Files.delete(table);
      Files.delete(forecasts);
    }
    times.end();
    return whole;
  }

  /**
   * Counts, of which most items sell few. They have a weekly and a yearly season and a wandering
   * level, a third of the items start late, and the shop closes on 25 December.
   */
  private static void write(Path file, int items) throws IOException {
    Random random = new Random(1);
    List<LocalDate> dates =
        LocalDate.of(2011, 1, 29).datesUntil(LocalDate.of(2011, 1, 29).plusDays(DAYS)).toList();
    List<String> cells = dates.stream().map(date -> "," + date + ",").toList();
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("item,date,sales\n");
      for (int item = 0; item < items; item++) {
        double usual = 1.2 * random.nextGaussian();
        double year = 0.4 * random.nextDouble();
        int launch = item % 3 == 0 ? random.nextInt(DAYS / 2) : 0;
        double level = 0;
        for (int day = 0; day < DAYS; day++) {
          LocalDate date = dates.get(day);
          level = 0.99 * level + 0.03 * random.nextGaussian();
          boolean open =
              day >= launch && !(date.getMonthValue() == 12 && date.getDayOfMonth() == 25);
          double mean =
              Math.exp(
                  usual
                      + level
                      + (day % 7 < 2 ? 0.3 : 0)
                      + year * Math.sin(2 * Math.PI * day / 365.25));
          out.write(item + cells.get(day) + (open ? poisson(mean, random) : 0) + "\n");
        }
      }
    }
  }

  private static int poisson(double mean, Random random) {
    int count = 0;
    for (double time = random.nextExponential(); time < mean; time += random.nextExponential()) {
      count++;
    }
    return count;
  }
}
