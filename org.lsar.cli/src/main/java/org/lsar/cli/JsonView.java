package org.lsar.cli;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lsar.cli.print.Json;
import org.lsar.core.Monitor;
import org.lsar.core.internal.runtime.Parallel;
import org.lsar.core.job.GroupResult;
import org.lsar.core.job.Result;
import org.lsar.core.table.GroupKey;
import org.lsar.core.table.Output;

/** An outcome as one JSON object. With several series, each has its keys in the list "groups". */
final class JsonView {
  /** So many series are written at once, on all threads, if they are many and short. */
  private static final int WINDOW = 256;

  private static final int MAX_MEAN_ROWS = 2000;

  /** A series' result, with its forecast if it has one. */
  private record Entry(GroupResult group, @Nullable GroupResult forecast) {}

  private final Outcome outcome;
  private final Json json;

  private JsonView(Outcome outcome, Writer out) {
    this.outcome = outcome;
    json = new Json(out);
  }

  static void write(
      Outcome outcome, List<Output> tables, List<String> warnings, Writer out, Monitor monitor)
      throws IOException {
    JsonView view = new JsonView(outcome, out);
    view.json.object(() -> view.members(tables, warnings, monitor));
    out.write('\n');
  }

  private void members(List<Output> tables, List<String> warnings, Monitor monitor)
      throws IOException {
    if (outcome.input().values().size() == 1) {
      json.put("column", outcome.input().values().get(0));
    }
    if (outcome.isGrouped()) {
      json.put("n", outcome.rows());
      json.name("groups").array(() -> groups(monitor));
    } else {
      Result forecast = outcome.forecast();
      series(
          new Entry(
              outcome.result().groups().get(0),
              forecast == null ? null : forecast.groups().get(0)));
    }
    outcome.keys().writeOverall(json, outcome.result());
    for (Output table : List.of(Output.TOTALS, Output.HISTORY)) {
      if (tables.contains(table)) {
        json.name(Delivery.name(table)).rows(outcome.table(table));
      }
    }
    json.put("warnings", warnings);
  }

  private void groups(Monitor monitor) throws IOException {
    List<GroupResult> groups = outcome.result().groups();
    boolean parallel =
        groups.size() > WINDOW && outcome.rows() < (long) MAX_MEAN_ROWS * groups.size();
    Iterator<GroupResult> forecasts =
        outcome.forecast() == null ? null : outcome.forecast().groups().iterator();
    for (int start = 0; start < groups.size(); start += WINDOW) {
      List<Entry> entries = new ArrayList<>();
      for (GroupResult group : groups.subList(start, Math.min(groups.size(), start + WINDOW))) {
        entries.add(
            new Entry(
                group,
                forecasts == null || group.error().isPresent()
                    ? null
                    : next(forecasts, group.key())));
      }
      if (parallel) {
        for (String text :
            Parallel.map(monitor, entries.size(), index -> text(entries.get(index)))) {
          json.raw(text);
        }
      } else {
        for (Entry entry : entries) {
          json.object(() -> group(entry));
        }
      }
    }
  }

  /** The forecasts of the series that have a model come in their order, perhaps among others. */
  private static GroupResult next(Iterator<GroupResult> forecasts, GroupKey key) {
    GroupResult next = forecasts.next();
    while (!next.key().equals(key)) {
      next = forecasts.next();
    }
    return next;
  }

  private String text(Entry entry) {
    StringWriter text = new StringWriter();
    JsonView view = new JsonView(outcome, text);
    try {
      view.json.object(() -> view.group(entry));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private void group(Entry entry) throws IOException {
    GroupResult group = entry.group();
    key(group.key());
    if (group.error().isEmpty()) {
      series(entry);
    }
    GroupResult last = entry.forecast() == null ? group : entry.forecast();
    json.put(
        "warnings",
        Stream.concat(group.warnings().stream(), last.warnings().stream()).distinct().toList());
    if (last.error().isPresent()) {
      json.put("error", last.error().get());
    }
  }

  private void key(GroupKey key) throws IOException {
    json.put("group", key.values().isEmpty() ? key.column() : key.group());
    if (key.values().size() > 1) {
      json.name("key")
          .object(
              () -> {
                for (int index = 0; index < key.values().size(); index++) {
                  json.put(outcome.input().groups().get(index).name(), key.values().get(index));
                }
              });
    }
    if (key.column() != null) {
      json.put("column", key.column());
    }
  }

  private void series(Entry entry) throws IOException {
    outcome.keys().write(json, entry.group());
    GroupResult forecast = entry.forecast();
    if (forecast != null && forecast.error().isEmpty()) {
      Keys.forecast(json, forecast);
    }
  }
}
