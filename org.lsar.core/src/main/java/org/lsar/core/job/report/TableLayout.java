package org.lsar.core.job.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lsar.core.table.Column;
import org.lsar.core.table.GroupKey;
import org.lsar.core.table.InputSpec;
import org.lsar.core.table.Output;

/**
 * The columns of a job's tables. It adds the columns of the series' keys and the summary's notes.
 */
public final class TableLayout {
  /** Names the column of values that a row is about. */
  public static final Column COLUMN = Column.text("Column");

  /** The summary ends with these, unless its job places them and leaves their cells blank. */
  public static final List<Column> NOTES = List.of(Column.text("Warnings"), Column.text("Error"));

  private final String title;
  private final List<Column> groups;
  private final boolean severalColumns;
  private final Map<Output, List<Column>> tables = new LinkedHashMap<>();

  private boolean byColumn;
  private double bytesPerSeries;
  private @Nullable String score;

  /** The tables of a job on these columns. The {@code title} heads the chart. */
  public TableLayout(String title, InputSpec input) {
    this.title = title;
    groups = input.groups();
    severalColumns = input.values().size() > 1;
  }

  /** Makes each of several columns of values a series of its own. */
  public TableLayout byColumn() {
    byColumn = severalColumns;
    return this;
  }

  /** Says that each series' result takes so much more of the heap than the usual few kilobytes. */
  public TableLayout weighing(double bytes) {
    bytesPerSeries = bytes;
    return this;
  }

  /** Makes the chart list all series, from the highest in this column of the summary. */
  public TableLayout rankedBy(String column) {
    score = column;
    return this;
  }

  /** The column that ranks the series, if one does. */
  public @Nullable String score() {
    return score;
  }

  public double bytesPerSeries() {
    return bytesPerSeries;
  }

  public boolean isByColumn() {
    return byColumn;
  }

  public TableLayout with(Output output, Column... columns) {
    return with(output, List.of(columns));
  }

  /** Adds columns to the right of a table, which is started if need be. */
  public TableLayout with(Output output, List<Column> columns) {
    tables.computeIfAbsent(output, key -> new ArrayList<>()).addAll(columns);
    return this;
  }

  public String title() {
    return title;
  }

  /** Whether there may be several series. */
  public boolean isGrouped() {
    return byColumn || !groups.isEmpty();
  }

  /** What the series are told apart by. */
  public String keyName() {
    return Stream.concat(groups.stream(), byColumn ? Stream.of(COLUMN) : Stream.empty())
        .map(Column::name)
        .collect(Collectors.joining(" / "));
  }

  public Set<Output> outputs() {
    return tables.keySet();
  }

  private boolean addsColumn(Output output) {
    return byColumn && !tables.getOrDefault(output, List.of()).contains(COLUMN);
  }

  /** The cells that a series' rows start with. */
  public List<@Nullable Object> keyCells(Output output, GroupKey key) {
    List<@Nullable Object> cells =
        output == Output.TOTALS ? new ArrayList<>(key.values()) : key.cells(groups);
    if (addsColumn(output)) {
      cells.add(key.column());
    }
    return cells;
  }

  public List<Column> ungrouped(Output output) {
    List<Column> own = tables.get(output);
    if (own == null) {
      throw new IllegalArgumentException("This job gives no table " + output + ".");
    }
    List<Column> columns = new ArrayList<>(own);
    if (output == Output.SUMMARY && !own.containsAll(NOTES)) {
      columns.addAll(NOTES);
    }
    return columns;
  }

  public List<Column> columns(Output output) {
    List<Column> columns = ungrouped(output);
    if (output != Output.APPENDED) {
      columns.addAll(0, addsColumn(output) ? List.of(COLUMN) : List.of());
      for (int index = 0; index < groups.size(); index++) {
        Column group =
            output == Output.TOTALS ? Column.text(groups.get(index).name()) : groups.get(index);
        columns.add(index, group.avoiding(columns.stream().map(Column::name).toList()));
      }
    }
    return List.copyOf(columns);
  }

  public Map<Output, List<Column>> columns() {
    Map<Output, List<Column>> all = new LinkedHashMap<>();
    tables.keySet().forEach(output -> all.put(output, columns(output)));
    return Collections.unmodifiableMap(all);
  }
}
