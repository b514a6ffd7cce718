package org.lsar.core.keyed;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lsar.core.BadInputException;
import org.lsar.core.Monitor;
import org.lsar.core.job.AnomalyJob;
import org.lsar.core.job.AnomalyOption;
import org.lsar.core.job.Input;
import org.lsar.core.job.Result;
import org.lsar.core.table.Column;
import org.lsar.core.table.Output;
import org.lsar.core.table.TableRows;

/**
 * Finds the anomalies of the groups of a table, one at a time, as {@code lsar anomalies} does. A
 * group's result depends on its own rows alone. Any thread may use it.
 *
 * <p>The tables are "events", "rows" and "summary". Each starts with the keys, which in "rows" are
 * followed by the time and the value. An event's rows are counted within its group, oldest first.
 */
public final class GroupDetector implements Serializable {
  private static final long serialVersionUID = 1L;

  private static final String ROWS = "rows";

  private final SeriesColumns columns;
  private final Map<String, String> options;
  private final Map<String, List<Field>> tables;

  private GroupDetector(SeriesColumns columns, Map<String, String> options) {
    this.columns = columns;
    this.options = Map.copyOf(options);
    Map<Output, List<Column>> outputs = new LinkedHashMap<>(job().columns(columns.spec()));
    List<Field> rows = new ArrayList<>(columns.keys());
    rows.add(columns.time());
    rows.add(new Field(columns.value(), Double.class));
    for (Column column : Objects.requireNonNull(outputs.remove(Output.APPENDED))) {
      rows.add(Field.of(column.avoiding(rows.stream().map(Field::name).toList())));
    }
    Map<String, List<Field>> layout = new LinkedHashMap<>(PlainTables.layout(outputs, null));
    layout.put(ROWS, List.copyOf(rows));
    tables = Collections.unmodifiableMap(layout);
  }

  /**
   * A detector with the options "past-only", "false-events" and "latest-rows".
   *
   * @throws BadInputException if an option is unknown, wrong or without effect
   */
  public static GroupDetector of(SeriesColumns columns, Map<String, String> options) {
    if (!columns.regressors().isEmpty()) {
      throw new BadInputException("--regressors does not apply to anomalies. Leave it out.");
    }
    return new GroupDetector(columns, options);
  }

  private AnomalyJob job() {
    NamedOptions given = new NamedOptions(options);
    AnomalyJob job = AnomalyOption.job(given);
    given.requireAllApplyTo("anomalies");
    return job;
  }

  /** The columns of each table, by its name. */
  public Map<String, List<Field>> tables() {
    return tables;
  }

  /**
   * The rows that one group adds to each table. If it cannot be judged, its row of the summary ends
   * with the reason, and its cleaned values are its own.
   *
   * @param key a cell for each key column
   * @param rows the group's rows, oldest first
   */
  public Map<String, List<List<@Nullable Object>>> detect(
      List<@Nullable Object> key, Iterator<DatedRow> rows, Monitor monitor) {
    List<DatedRow> all = new ArrayList<>();
    rows.forEachRemaining(row -> all.add(new DatedRow(row.time(), row.numbers().clone())));
    List<@Nullable Object> times = new ArrayList<>();
    try (Input input = new Input(columns.withoutKeys(), row -> GroupLearner.rowName(row, times))) {
      Object repeated = GroupLearner.read(all.iterator(), input, times);
      if (repeated != null) {
        return failure(key, all, columns.repeats(repeated));
      }
      try {
        return success(key, all, job().run(input, monitor));
      } catch (RuntimeException e) {
        return failure(key, all, GroupLearner.reason(e));
      }
    }
  }

  private Map<String, List<List<@Nullable Object>>> success(
      List<@Nullable Object> key, List<DatedRow> rows, Result result) {
    PlainTables plain = new PlainTables(tables, key);
    plain.add(Output.EVENTS, result.table(Output.EVENTS));
    Iterator<List<@Nullable Object>> appended =
        PlainTables.cells(result.table(Output.APPENDED)).iterator();
    for (DatedRow row : rows) {
      plain.add(ROWS, TableRows.join(TableRows.cells(row.time(), value(row)), appended.next()));
    }
    List<@Nullable Object> summary = PlainTables.cells(result.table(Output.SUMMARY)).get(0);
    plain.addSummary(summary.subList(0, summary.size() - 2), result.warnings(), null);
    return plain.rows();
  }

  private Map<String, List<List<@Nullable Object>>> failure(
      List<@Nullable Object> key, List<DatedRow> rows, String reason) {
    PlainTables plain = new PlainTables(tables, key);
    for (DatedRow row : rows) {
      plain.add(ROWS, TableRows.cells(row.time(), value(row), null, null, null, value(row)));
    }
    int width = Objects.requireNonNull(tables.get("summary")).size();
    plain.addSummary(Collections.nCopies(width - key.size() - 2, null), List.of(), reason);
    return plain.rows();
  }

  private static @Nullable Double value(DatedRow row) {
    return Double.isNaN(row.numbers()[0]) ? null : row.numbers()[0];
  }
}
