package org.lsar.cli;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lsar.cli.csv.CsvFile;
import org.lsar.cli.print.TextOut;
import org.lsar.core.internal.runtime.Text;
import org.lsar.core.table.Column;
import org.lsar.core.table.Cursor;
import org.lsar.core.table.Output;
import org.lsar.core.table.Table;

/** An outcome as a short summary for a person. */
final class TextView {
  private static final int MAX_ROWS = 20;
  private static final int MAX_STEPS = 60;
  private static final int HIGHEST_SCORES = 10;

  /** What is printed elsewhere, or would make a line too long. */
  private static final Set<String> HIDDEN =
      Set.of(
          "Summary",
          "Held-back MAE",
          "Seasonal naive MAE",
          "Warnings",
          "Steps",
          "Naive sMAPE",
          "Naive RMSE",
          "Naive coverage",
          "Seasonal naive sMAPE",
          "Seasonal naive RMSE",
          "Seasonal naive coverage",
          "Naive WAPE",
          "Naive bias",
          "Naive quantile loss",
          "Seasonal naive WAPE",
          "Seasonal naive bias",
          "Seasonal naive quantile loss");

  /** What Auto Forecast's tables of groups leave out as well, so that they fit a terminal. */
  private static final Set<String> HIDDEN_OF_AUTO =
      Set.of("Method", "Model", "Held-back rows", "Standard error", "Median");

  /** As many whole words as fit a line. */
  private static final Pattern LINE = Pattern.compile("(.{1,96})(?: |$)");

  private TextView() {}

  static void write(Outcome outcome, List<Output> tables, Writer writer) throws IOException {
    TextOut out = new TextOut(writer);
    out.line(outcome.title());
    Table summary = outcome.table(Output.SUMMARY);
    boolean automatic = summary.indexOf("Held-back MASE") >= 0;
    if (tables.contains(Output.EVENTS)) {
      showEvents(out, outcome, summary);
      return;
    }
    if (outcome.isGrouped() || hasSeveralRows(summary)) {
      // The summary of a bare forecast says nothing but its length.
      if (summary.indexOf("Steps") < 0) {
        show(out, summary, Output.SUMMARY, automatic ? HIDDEN_OF_AUTO : Set.of());
      }
    } else {
      out.record(summary, HIDDEN);
      Cursor row = summary.rows();
      if (summary.indexOf("Summary") >= 0 && row.next()) {
        out.line("");
        Matcher lines = LINE.matcher(String.valueOf(row.get(summary.indexOf("Summary"))));
        while (lines.find()) {
          out.line("  " + lines.group(1));
        }
      }
    }
    if (tables.contains(Output.OVERALL)) {
      show(out, outcome.table(Output.OVERALL), Output.OVERALL);
      return;
    }
    if (!outcome.isGrouped()) {
      showDetail(out, outcome, tables);
    }
    if (tables.contains(Output.FORECAST)) {
      show(
          out,
          outcome.table(Output.FORECAST),
          Output.FORECAST,
          !automatic ? Set.of() : outcome.isGrouped() ? HIDDEN_OF_AUTO : Set.of("Standard error"));
    }
    if (tables.contains(Output.TOTALS)) {
      show(out, outcome.table(Output.TOTALS), Output.TOTALS);
    }
    if (tables.contains(Output.HISTORY)) {
      showEnd(out, outcome.table(Output.HISTORY));
    }
  }

  /** Among many groups, the first rows of the summary would say little. */
  private static void showEvents(TextOut out, Outcome outcome, Table summary) throws IOException {
    Table events = outcome.table(Output.EVENTS);
    if (outcome.isGrouped()) {
      long count = 0;
      for (Cursor row = events.rows(); row.next(); ) {
        count++;
      }
      int series = outcome.result().groups().size() - outcome.result().failures();
      out.line("  " + Text.count(count, "event") + " in " + series + " series");
    } else {
      out.record(summary, HIDDEN);
    }
    Cursor first = events.rows();
    int start = events.indexOf("Start");
    boolean dated = start >= 0 && first.next() && first.get(start) != null;
    Set<String> hidden =
        dated ? Set.of("First row", "Last row", "Peak row", "Latest") : Set.of("Latest");
    if (!out.table(events, hidden, MAX_ROWS)) {
      out.line("  These are the strongest. For all, use --table events.");
    }
  }

  private static void showDetail(TextOut out, Outcome outcome, List<Output> tables)
      throws IOException {
    Output main = tables.get(0);
    if (tables.contains(Output.SCALES)) {
      show(out, outcome.table(Output.SCALES), Output.SCALES);
    } else if (tables.contains(Output.COEFFICIENTS)) {
      show(out, outcome.table(Output.COEFFICIENTS), Output.COEFFICIENTS);
    } else if (main == Output.APPENDED && outcome.file() != null) {
      showRows(out, outcome.table(main), outcome.file());
    } else if (main == Output.CORRELATIONS) {
      show(out, outcome.table(main), main);
    }
  }

  private static boolean hasSeveralRows(Table table) {
    Cursor row = table.rows();
    boolean any = row.next();
    return any && row.next();
  }

  private static void show(TextOut out, Table table, Output name) throws IOException {
    show(out, table, name, Set.of());
  }

  private static void show(TextOut out, Table table, Output name, Set<String> alsoHidden)
      throws IOException {
    int limit =
        Set.of(Output.FORECAST, Output.OVERALL, Output.TOTALS).contains(name)
            ? MAX_STEPS
            : MAX_ROWS;
    Set<String> hidden =
        switch (name) {
          case SUMMARY, OVERALL -> HIDDEN;
          case FORECAST -> medianDiffers(table) ? Set.of() : Set.of("Median");
          default -> Set.of();
        };
    Set<String> all = new HashSet<>(hidden);
    all.addAll(alsoHidden);
    if (!out.table(table, all, limit)) {
      out.line("  For all rows, use --table " + Delivery.name(name) + ".");
    }
  }

  /** Shows the last rows of the history, where the past meets the future. */
  private static void showEnd(TextOut out, Table table) throws IOException {
    Deque<List<@Nullable Object>> last = new ArrayDeque<>();
    long count = 0;
    for (Cursor row = table.rows(); row.next(); count++) {
      List<@Nullable Object> cells = new ArrayList<>();
      for (int column = 0; column < table.columns().size(); column++) {
        cells.add(row.get(column));
      }
      last.addLast(cells);
      if (count >= MAX_STEPS) {
        last.removeFirst();
      }
    }
    out.table(table.columns(), new ArrayList<>(last), Set.of());
    if (count > MAX_STEPS) {
      out.line("  These are the last. For all rows, use --table history.");
    }
  }

  /** Whether a row that is shown has a median other than its forecast. */
  private static boolean medianDiffers(Table table) {
    int mean = table.indexOf("Forecast");
    int median = table.indexOf("Median");
    Cursor row = table.rows();
    for (int shown = 0; shown < MAX_STEPS && row.next(); shown++) {
      if (row.number(mean) != row.number(median)) {
        return true;
      }
    }
    return false;
  }

  /** Shows the rows of the highest leverage, or else the last rows, with their lines. */
  private static void showRows(TextOut out, Table table, CsvFile file) throws IOException {
    boolean ranked = table.indexOf("Leverage") == 0;
    List<List<@Nullable Object>> shown = new ArrayList<>();
    List<Double> keys = new ArrayList<>();
    long index = 0;
    for (Cursor row = table.rows(); row.next(); index++) {
      double key =
          ranked
              ? row.number(0)
              : index < file.rows() - HIGHEST_SCORES ? Double.NaN : (double) -index;
      int place = keys.size();
      while (place > 0 && key > keys.get(place - 1)) {
        place--;
      }
      if (place < HIGHEST_SCORES && !Double.isNaN(key)) {
        List<@Nullable Object> cells = new ArrayList<>(List.of(file.lineOf(index)));
        for (int column = 0; column < table.columns().size(); column++) {
          cells.add(row.get(column));
        }
        keys.add(place, key);
        shown.add(place, cells);
        keys.subList(Math.min(keys.size(), HIGHEST_SCORES), keys.size()).clear();
        shown.subList(keys.size(), shown.size()).clear();
      }
    }
    List<Column> columns = new ArrayList<>(List.of(Column.count("Line")));
    columns.addAll(table.columns());
    out.table(columns, shown, Set.of());
    out.line(
        "  These are the " + (ranked ? "highest" : "last") + ". For all rows, use --table rows.");
  }
}
