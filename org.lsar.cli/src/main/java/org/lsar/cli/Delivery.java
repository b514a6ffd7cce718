package org.lsar.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lsar.cli.csv.CsvFile;
import org.lsar.cli.print.CsvOut;
import org.lsar.core.BadInputException;
import org.lsar.core.Monitor;
import org.lsar.core.chart.Page;
import org.lsar.core.internal.runtime.Text;
import org.lsar.core.job.Result;
import org.lsar.core.table.Column;
import org.lsar.core.table.Cursor;
import org.lsar.core.table.Output;
import org.lsar.core.table.Table;

/** Where an outcome goes. It is checked before the work starts. */
final class Delivery {
  private static final int ROWS_PER_REPORT = 1 << 16;

  /** A table and its file, or null for standard output. */
  private record Export(Output table, @Nullable Path file) {}

  private final Invocation invocation;
  private final List<Output> tables;
  private final List<Export> exports = new ArrayList<>();
  private final boolean json;
  private final boolean verbatim;
  private final @Nullable Path report;
  private final @Nullable Path model;

  /** Reads the options for a command that has these tables, the main one first. */
  Delivery(Invocation invocation, List<Output> tables) {
    this.invocation = invocation;
    this.tables = tables;
    Arguments args = invocation.arguments();
    // Scripts may pass a seed to every command, also where nothing is random.
    args.seed();
    json = args.has(Flag.JSON);
    verbatim = args.has(Flag.VERBATIM);
    OutputFiles files =
        new OutputFiles(
            Stream.of(args.operands(), args.all(Flag.FUTURE), args.all(Flag.EVENTS))
                .flatMap(List::stream)
                .toList());
    report = args.has(Flag.REPORT) ? files.claim(Flag.REPORT, args.value(Flag.REPORT)) : null;
    model = args.has(Flag.SAVE) ? files.claim(Flag.SAVE, args.value(Flag.SAVE)) : null;
    List<String> names = args.all(Flag.TABLE);
    List<String> paths = args.all(Flag.OUTPUT);
    int count = Math.max(names.size(), paths.size());
    if (count > 1 && names.size() != paths.size()) {
      throw new BadInputException("For several tables, give each --table its own --output.");
    }
    for (int i = 0; i < count; i++) {
      boolean toFile = !paths.isEmpty() && !List.of("-", "/dev/stdout").contains(paths.get(i));
      exports.add(
          new Export(
              names.isEmpty() ? tables.get(0) : table(names.get(i)),
              toFile ? files.claim(Flag.OUTPUT, paths.get(i)) : null));
    }
    if (exports.isEmpty()
        && !json
        && (tables.get(0) == Output.SERIES || tables.get(0) == Output.RESAMPLED)) {
      exports.add(new Export(tables.get(0), null));
    }
    if (printedTables() + (json ? 1 : 0) > 1) {
      throw new BadInputException(
          "Standard output takes one table, or the JSON object. Send the rest to an --output FILE.");
    }
  }

  /** How a table is called after --table. */
  static String name(Output table) {
    return table == Output.APPENDED ? "rows" : Text.spelling(table);
  }

  private Output table(String name) {
    for (Output table : tables) {
      if (name(table).equalsIgnoreCase(name)) {
        return table;
      }
    }
    String known = String.join(", ", tables.stream().map(Delivery::name).toList());
    throw Arguments.invalid(Flag.TABLE, name, "one of this run's tables: " + known);
  }

  private long printedTables() {
    return exports.stream().filter(export -> export.file() == null).count();
  }

  /** Whether the input file will be read again, to copy its rows. */
  boolean copiesRows() {
    return exports.stream().anyMatch(export -> export.table() == Output.APPENDED);
  }

  /** Writes the files first, so that standard output stays empty if one of them fails. */
  void deliver(Outcome outcome) throws IOException {
    Arguments args = invocation.arguments();
    List<String> warnings =
        outcome.warnings(args.warnings(), Forecasting.FLAGS.stream().anyMatch(args::has));
    List<Output> shown =
        tables.stream().filter(table -> table != Output.HISTORY || args.has(Flag.HISTORY)).toList();
    Result result = outcome.result();
    if (model != null) {
      result.models().save(model, invocation.progress().stage("Saving"));
    }
    if (report != null) {
      String page = Page.report(outcome.chart(invocation.progress().stage("Drawing")));
      OutputFiles.write(report, out -> out.write(page.getBytes(UTF_8)));
    }
    for (Export export : exports) {
      if (export.file() != null) {
        OutputFiles.write(
            export.file(),
            out -> csv(outcome, export.table(), out, invocation.progress().stage("Writing")));
      }
    }
    invocation.progress().warn(warnings);
    for (Export export : exports) {
      if (export.file() == null) {
        csv(outcome, export.table(), invocation.out(), Monitor.NONE);
      }
    }
    Writer out = writer(invocation.out());
    if (json) {
      JsonView.write(outcome, shown, warnings, out, invocation.progress().silent());
    } else if (printedTables() == 0 && tables.contains(Output.SUMMARY)) {
      TextView.write(outcome, shown, out);
    }
    out.flush();
  }

  private static Writer writer(OutputStream out) {
    return new BufferedWriter(new OutputStreamWriter(out, UTF_8), 1 << 16);
  }

  /** Appended columns follow the cells of the rows that they belong to. */
  private void csv(Outcome outcome, Output output, OutputStream stream, Monitor monitor)
      throws IOException {
    Table table = outcome.table(output);
    CsvFile file = output == Output.APPENDED ? outcome.file() : null;
    List<String> names = new ArrayList<>(file == null ? List.of() : file.names());
    for (Column column : table.columns()) {
      boolean simulated = output == Output.SERIES && column.name().equals(Simulation.VALUE);
      Column named = simulated ? Column.number(outcome.input().values().get(0)) : column;
      names.add(named.avoiding(names).name());
    }
    Cursor row = table.rows();
    int width = table.columns().size();
    long[] taken = {0};
    try (CsvFile.Rows copies = file == null ? null : file.rowsAgain()) {
      CsvOut.Rows rows =
          () -> {
            if (++taken[0] % ROWS_PER_REPORT == 0 && taken[0] <= outcome.rows()) {
              monitor.progress((double) taken[0] / outcome.rows());
            }
            return row.next()
                ? cells(copies == null ? List.of() : copies.next(), row, width)
                : null;
          };
      CsvOut.write(names, rows, stream, verbatim, invocation.progress().silent());
    }
  }

  private static @Nullable Object[] cells(List<String> copied, Cursor row, int width) {
    int first = copied.size();
    @Nullable Object[] cells = new Object[first + width];
    for (int column = 0; column < cells.length; column++) {
      cells[column] = column < first ? copied.get(column) : row.get(column - first);
    }
    return cells;
  }
}
