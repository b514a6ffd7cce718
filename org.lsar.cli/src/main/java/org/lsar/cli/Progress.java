package org.lsar.cli;

import java.io.PrintStream;
import java.util.List;
import java.util.function.Function;
import org.lsar.cli.csv.CsvFile;
import org.lsar.cli.print.TextOut;
import org.lsar.core.BadInputException;
import org.lsar.core.Monitor;
import org.lsar.core.internal.runtime.Limits;
import org.lsar.core.job.Result;

/**
 * Owns standard error. On a terminal, a stage that takes a while shows a line that is overwritten;
 * with --progress, each stage writes a line for every tenth.
 */
final class Progress implements Monitor, AutoCloseable {
  private static final long QUIET_NANOS = 700_000_000L;
  private static final int MAX_THREADS = 1024;
  private static final int WIDTH = 24;

  private final PrintStream err;
  private final boolean lines;
  private final boolean terminal =
      Boolean.getBoolean("lsar.terminal")
          || ConsoleOut.charset("stderr", System.getProperties()).isPresent();
  private final long start = System.nanoTime();
  private final int threads;
  private String stage = "";
  private int shown = -1;
  private boolean visible;

  Progress(Arguments arguments, PrintStream err) {
    this.err = err;
    lines = arguments.has(Flag.PROGRESS);
    int wanted = arguments.integer(Flag.THREADS, Math.min(MAX_THREADS, Monitor.NONE.threads()));
    threads = Limits.requireRange("number of threads", wanted, 1, MAX_THREADS);
  }

  /** Starts a stage, such as "Reading". */
  synchronized Monitor stage(String name) {
    stage = name;
    shown = -1;
    progress(0);
    return this;
  }

  /** Ctrl-C ends the process, so there is nothing to ask. */
  @Override
  public boolean isCancelled() {
    return false;
  }

  @Override
  public int threads() {
    return threads;
  }

  @Override
  public synchronized void progress(double fraction) {
    int percent = lines ? 10 * (int) (10 * fraction) : (int) (100 * fraction);
    if (percent <= shown) {
      return;
    }
    shown = percent;
    if (lines) {
      err.println("lsar: " + stage + " " + percent + "%");
    } else if (terminal && System.nanoTime() - start > QUIET_NANOS) {
      close();
      err.print(stage + " " + percent + "%");
      visible = true;
    }
  }

  /** Runs a job. If it refuses the data, how the file was read may explain why. */
  Result compute(CsvFile file, Function<Monitor, Result> job) {
    try {
      return job.apply(stage("Computing"));
    } catch (BadInputException e) {
      warn(file.warnings());
      throw e;
    }
  }

  void warn(List<String> warnings) {
    close();
    for (String warning : warnings) {
      err.println("lsar: warning: " + TextOut.printable(warning));
    }
  }

  /** Says what was chosen, where standard output holds a table. */
  void note(String text) {
    close();
    err.println("lsar: " + TextOut.printable(text));
  }

  /** Wipes the line of progress. */
  @Override
  public synchronized void close() {
    if (visible) {
      err.print("\r" + " ".repeat(WIDTH) + "\r");
      visible = false;
    }
  }
}
