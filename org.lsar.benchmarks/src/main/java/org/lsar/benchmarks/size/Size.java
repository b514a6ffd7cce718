package org.lsar.benchmarks.size;

import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Function;
import org.lsar.benchmarks.RunOptions;
import org.lsar.benchmarks.experiments.MarkdownTable;
import org.lsar.benchmarks.process.Child;
import org.lsar.benchmarks.process.LiveHeap;
import org.lsar.core.Monitor;
import org.lsar.core.job.rows.Spool;

/** The command that runs each trial in a JVM of its own, under the trial's heap cap. */
public final class Size {
  private static final long QUICK_ROWS = 200_000;

  private Size() {}

  /** Runs the selected trials, and returns whether all gave the expected result. */
  public static boolean run(RunOptions selection, PrintStream out) {
    List<String> names = selection.among(Trials.all().stream().map(Trial::name).toList());
    MarkdownTable table =
        new MarkdownTable(out, "Job", "Rows", "Heap cap, MB", "Live heap, MB", "Seconds", "Result");
    boolean passed = true;
    for (String name : names) {
      Trial trial = named(name);
      long rows = selection.quick() ? Math.min(QUICK_ROWS, trial.rows()) : trial.rows();
      List<String> lines = measureInChild(trial, rows);
      String result = lines.get(2);
      boolean right = result.equals(trial.expected());
      passed &= right;
      table.row(
          trial.title(),
          rows,
          trial.heapMegabytes(),
          lines.get(0),
          lines.get(1),
          right ? result : "**" + result + "**, expected " + trial.expected());
    }
    table.end();
    return passed;
  }

  private static List<String> measureInChild(Trial trial, long rows) {
    try {
      return Child.java(trial.heapMegabytes(), Size.class)
          .with(trial.name(), rows)
          .output()
          .lines()
          .toList();
    } catch (UncheckedIOException failure) {
      // The child has printed the cause.
      return List.of("", "", "failed");
    }
  }

  /** The child takes {@code NAME ROWS}, and prints a line each for heap, seconds and result. */
  public static void main(String[] args) {
    LiveHeap heap = new LiveHeap();
    try (Spool spool = new Spool()) {
      Function<Monitor, String> work = named(args[0]).job().prepare(spool, Long.parseLong(args[1]));
      long start = System.nanoTime();
      String result = work.apply(heap);
      double seconds = (System.nanoTime() - start) / 1e9;
      System.out.println(Math.round(heap.addedMegabytes()));
      System.out.println(MarkdownTable.number(seconds));
      System.out.println(result);
    }
  }

  private static Trial named(String name) {
    return Trials.all().stream()
        .filter(trial -> trial.name().equals(name))
        .findFirst()
        .orElseThrow();
  }
}
