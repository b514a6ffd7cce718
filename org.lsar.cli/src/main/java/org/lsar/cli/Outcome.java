package org.lsar.cli;

import java.util.ArrayList;
import java.util.List;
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

  boolean isGrouped() {
    return result.isGrouped();
  }

  Table table(Output output) {
    return (output == Output.FORECAST && forecast != null ? forecast : result).table(output);
  }

  /** The chart of the result, with that of its forecast. */
  String chart(Monitor monitor) {
    Result shown = file == null ? result : result.withChartWarnings(file.warnings());
    return forecast == null ? shown.chart(monitor) : shown.chart(forecast, monitor);
  }

  /** All warnings, after the {@code notes} about the options. */
  List<String> warnings(List<String> notes) {
    List<String> warnings = new ArrayList<>(notes);
    warnings.addAll(file == null ? List.of() : file.warnings());
    warnings.addAll(result.warnings());
    // Unless it lost a group of its own, a forecast only repeats its fit in other words.
    if (forecast != null && forecast.failures() > result.failures()) {
      warnings.addAll(forecast.warnings());
    }
    return warnings.stream().distinct().toList();
  }
}
