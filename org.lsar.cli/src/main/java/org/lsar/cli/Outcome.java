package org.lsar.cli;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lsar.cli.csv.CsvFile;
import org.lsar.core.Monitor;
import org.lsar.core.job.Output;
import org.lsar.core.job.Result;
import org.lsar.core.table.Table;

/**
 * What a command found.
 *
 * @param title the first line for a person
 * @param keys writes a group's part of the JSON object
 * @param rows the number of rows that were read or made
 * @param isGrouped whether there is a group column
 * @param file the file that was read, if any
 * @param forecast the forecast that followed a fit, if any
 */
record Outcome(
    String title,
    Result result,
    Keys keys,
    long rows,
    boolean isGrouped,
    @Nullable CsvFile file,
    @Nullable Result forecast) {
  Table table(Output output) {
    return (output == Output.FORECAST && forecast != null ? forecast : result).table(output);
  }

  /** The chart of the result, with that of its forecast. */
  String chart(Monitor monitor) {
    return forecast == null ? result.chart(monitor) : result.chart(forecast, monitor);
  }

  List<String> warnings() {
    List<String> warnings = new ArrayList<>(file == null ? List.of() : file.warnings());
    warnings.addAll(result.warnings());
    if (forecast != null) {
      warnings.addAll(forecast.warnings());
    }
    return warnings.stream().distinct().toList();
  }
}
