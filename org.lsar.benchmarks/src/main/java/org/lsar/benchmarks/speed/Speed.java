package org.lsar.benchmarks.speed;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.lsar.benchmarks.RunOptions;
import org.lsar.benchmarks.forecast.DailyRace;
import org.lsar.core.internal.runtime.Text;

/** The command that times us beside the peers. */
public final class Speed {
  /** Stands for all of {@link Races}. */
  private static final String RACES = "races";

  private static final String GROWTH_IN_ROWS = "growth-n";
  private static final String GROWTH_IN_ORDER = "growth-p";
  private static final String FLOOR = "floor";

  private Speed() {}

  /** Runs the selected parts, and returns whether all answers agree. */
  public static boolean run(RunOptions selection, PrintStream out) throws IOException {
    List<Race> all = Races.all(selection.quick());
    Stream<String> others =
        Stream.of(
            RACES,
            CsvGroups.NAME,
            DailyRace.NAME,
            Retailer.NAME,
            GROWTH_IN_ROWS,
            GROWTH_IN_ORDER,
            FLOOR);
    List<String> names =
        selection.among(Stream.concat(all.stream().map(Race::name), others).toList());
    List<Race> races =
        all.stream().filter(race -> names.contains(RACES) || names.contains(race.name())).toList();
    try (Bench bench = new Bench(selection.quick())) {
      out.println(machine());
      bench.hosts().versions().forEach(out::println);
      out.println(selection.quick() ? "These sizes are small, so the figures say little.\n" : "");
      boolean agreed = races.isEmpty() || new Comparison(bench).print(races, out);
      if (names.contains(CsvGroups.NAME)) {
        agreed &= CsvGroups.run(selection.quick(), out);
      }
      if (names.contains(DailyRace.NAME)) {
        DailyRace.run(selection, out);
      }
      if (names.contains(Retailer.NAME)) {
        agreed &= Retailer.run(selection.quick(), out);
      }
      if (names.contains(GROWTH_IN_ROWS)) {
        Growth.inRows(bench, out);
      }
      if (names.contains(GROWTH_IN_ORDER)) {
        Growth.inOrder(bench, out);
      }
      if (names.contains(FLOOR)) {
        Growth.aboveFloor(bench, out);
      }
      return agreed;
    }
  }

  private static String machine() throws IOException {
    Path cpuInfo = Path.of("/proc/cpuinfo");
    List<String> lines = Files.exists(cpuInfo) ? Files.readAllLines(cpuInfo) : List.of();
    String processor =
        lines.stream()
            .filter(line -> line.startsWith("model name"))
            .map(line -> line.substring(line.indexOf(':') + 1).strip())
            .findFirst()
            .orElse(System.getProperty("os.arch"));
    return Text.format(
        "%s, %d processors, %s, Java %s.",
        processor,
        Runtime.getRuntime().availableProcessors(),
        System.getProperty("os.name"),
        System.getProperty("java.version"));
  }
}
