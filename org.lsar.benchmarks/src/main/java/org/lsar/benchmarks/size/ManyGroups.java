package org.lsar.benchmarks.size;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.SplittableRandom;
import org.lsar.core.Monitor;
import org.lsar.core.ar.Ar;
import org.lsar.core.job.ForecastJob;
import org.lsar.core.job.Input;
import org.lsar.core.job.LearnerJob;
import org.lsar.core.job.Result;
import org.lsar.core.series.Preparation;
import org.lsar.core.store.ModelSet;
import org.lsar.core.table.Column;
import org.lsar.core.table.ColumnType;
import org.lsar.core.table.Cursor;
import org.lsar.core.table.InputSpec;
import org.lsar.core.table.Output;
import org.lsar.core.table.Table;

/** Reads, fits, saves, loads and forecasts a million short series, and walks through all tables. */
final class ManyGroups {
  private static final int MONTHS = 36;
  private static final int HORIZON = 12;
  private static final int GROUPS = 1_000_000;
  private static final String COMPLETE = "every group forecast";

  private ManyGroups() {}

  /** The trial, in a heap of so many megabytes. */
  static Trial trial(int heapMegabytes) {
    return new Trial(
        "groups",
        "A million groups: read, fit, save, load, forecast",
        (long) GROUPS * MONTHS,
        heapMegabytes,
        (spool, rows) -> monitor -> run((int) (rows / MONTHS), monitor),
        COMPLETE);
  }

  private static String run(int groups, Monitor monitor) {
    try {
      Path file = Files.createTempFile("lsar", ".json");
      try {
        long summaries = fitAndSave(groups, file, monitor);
        Result forecast =
            new ForecastJob(HORIZON, 0.95).run(ModelSet.load(file), null, monitor.part(0.7, 1));
        long steps = countLevels(forecast, Output.FORECAST, "Forecast");
        return summaries == groups && steps == (long) groups * HORIZON
            ? COMPLETE
            : summaries + " models and " + steps + " steps";
      } finally {
        Files.delete(file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The rows come month by month, so that all groups are interleaved. */
  private static long fitAndSave(int groups, Path file, Monitor monitor) {
    InputSpec spec =
        InputSpec.of("sales")
            .withGroup(Column.text("item"))
            .withTime(new Column("month", ColumnType.DATE));
    SplittableRandom random = new SplittableRandom(1);
    Result result;
    long summaries;
    try (Input input = new Input(spec)) {
      for (int month = 0; month < MONTHS; month++) {
        LocalDate date = LocalDate.of(2021, 1, 1).plusMonths(month);
        for (int item = 0; item < groups; item++) {
          input.add(Integer.toString(item), date, new double[] {item + random.nextDouble()});
        }
      }
      result =
          new LearnerJob(Ar.withOrder(1), Preparation.DEFAULT).run(input, monitor.part(0, 0.6));
      summaries = countLevels(result, Output.SUMMARY, "Mean");
    }
    result.models().save(file, monitor.part(0.6, 0.7));
    return summaries;
  }

  /** Counts the rows in which a column is near its item's own level, which is the item's number. */
  private static long countLevels(Result result, Output output, String column) {
    Table table = result.table(output);
    int index = table.indexOf(column);
    long count = 0;
    for (Cursor row = table.rows(); row.next(); ) {
      count +=
          Math.abs(row.number(index) - 0.5 - Integer.parseInt(String.valueOf(row.get(0)))) < 1
              ? 1
              : 0;
    }
    return count;
  }
}
