package org.lsar.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lsar.cli.csv.CsvFile;
import org.lsar.core.Monitor;
import org.lsar.core.job.Result;
import org.lsar.core.table.InputSpec;
import org.lsar.core.table.Output;
import org.lsar.core.table.Table;

/**
 * What a command found.
 *
 * @param title the first line for a person
 * @param keys writes a group's part of the JSON object
 * @param rows the number of rows that were read or made
 * @param input the columns that the result is about
 * @param file the file that was read, if any
 * @param forecast the forecast that followed a fit, if any
 */
record Outcome(
    String title,
    Result result,
    Keys keys,
    long rows,
    InputSpec input,
    @Nullable CsvFile file,
    @Nullable Result forecast) {

  private static final Set<Output> OF_FORECAST =
      Set.of(Output.FORECAST, Output.TOTALS, Output.HISTORY);

  boolean isGrouped() {
    return result.isGrouped();
  }

  Table table(Output output) {
    return (forecast != null && OF_FORECAST.contains(output) ? forecast : result).table(output);
  }

  /** The chart of the result, with that of its forecast. */
  String chart(Monitor monitor) {
    Result shown = file == null ? result : result.withChartWarnings(file.warnings());
    return forecast == null ? shown.chart(monitor) : shown.chart(forecast, monitor);
  }

  /** All warnings, after the {@code notes} about the options, which may ask for plans. */
  List<String> warnings(List<String> notes, boolean planned) {
    List<String> warnings = new ArrayList<>(notes);
    warnings.addAll(file == null ? List.of() : file.warnings());
    warnings.addAll(result.warnings());
    // Unless it lost a group of its own, a plain forecast only repeats its fit in other words.
    if (forecast != null && (planned || forecast.failures() > result.failures())) {
      warnings.addAll(forecast.warnings());
    }
    return warnings.stream().distinct().toList();
  }
}
