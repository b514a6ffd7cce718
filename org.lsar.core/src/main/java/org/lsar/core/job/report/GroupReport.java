package org.lsar.core.job.report;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lsar.core.Monitor;
import org.lsar.core.chart.Chart;
import org.lsar.core.series.Values;
import org.lsar.core.table.Cursor;
import org.lsar.core.table.Output;
import org.lsar.core.table.TableRows;

/** What a job found for one group. The job fills it in, on one thread. */
public final class GroupReport {
  /** Adds a group's facts and panels to its chart. */
  @FunctionalInterface
  public interface Drawing {
    Drawing NONE = (chart, monitor) -> {};

    void draw(Chart chart, Monitor monitor);
  }

  private final Map<Output, Supplier<TableRows>> tables = new EnumMap<>(Output.class);
  private final List<String> warnings = new ArrayList<>();
  private final List<Object> details = new ArrayList<>(2);
  private List<Values> appended = List.of();
  private @Nullable Values origin;
  private @Nullable Supplier<Cursor> stream;
  private @Nullable Supplier<GroupReport> earlier;
  private Drawing drawing = Drawing.NONE;

  /** Sets the cells of the summary, without the group, the warnings and the error. */
  public GroupReport summary(List<@Nullable Object> cells) {
    return table(Output.SUMMARY, () -> TableRows.single(cells));
  }

  /** The same for a learner, whose name comes first. */
  public GroupReport summary(String method, Supplier<List<@Nullable Object>> cells) {
    return table(
        Output.SUMMARY,
        () -> TableRows.single(TableRows.join(TableRows.cells(method), cells.get())));
  }

  /** Sets a table's rows, which are made only if the table is read. */
  public GroupReport table(Output output, Supplier<TableRows> rows) {
    tables.put(output, rows);
    return this;
  }

  /** Sets the rows of {@link Output#SERIES}, which are too many to make one by one. */
  public GroupReport stream(Supplier<Cursor> cursors) {
    stream = cursors;
    return this;
  }

  public @Nullable Supplier<Cursor> stream() {
    return stream;
  }

  public GroupReport drawing(Drawing newDrawing) {
    drawing = newDrawing;
    return this;
  }

  public void draw(Chart chart, Monitor monitor) {
    drawing.draw(chart, monitor);
  }

  public GroupReport warn(List<String> more) {
    warnings.addAll(more);
    return this;
  }

  /** Keeps an object that a host may ask for by its class. */
  public GroupReport detail(Object detail) {
    details.add(detail);
    return this;
  }

  /** Names the report of an earlier pass, whose details serve where this one has none. */
  public GroupReport following(Supplier<GroupReport> report) {
    earlier = report;
    return this;
  }

  /** Sets the appended columns, oldest row first. A flag is 0 or 1, and NaN is a missing cell. */
  public GroupReport appended(List<Values> columns) {
    appended = columns;
    return this;
  }

  /** Says which row of the table each row of the appended columns belongs to. */
  public GroupReport origin(Values rows) {
    origin = rows;
    return this;
  }

  public @Nullable Values origin() {
    return origin;
  }

  public TableRows rows(Output output) {
    return tables.getOrDefault(output, () -> TableRows.NONE).get();
  }

  public List<String> warnings() {
    return warnings;
  }

  /** The detail of a class. */
  public <T> Optional<T> find(Class<T> type) {
    for (Object detail : details) {
      if (type.isInstance(detail)) {
        return Optional.of(type.cast(detail));
      }
    }
    return earlier == null ? Optional.empty() : earlier.get().find(type);
  }

  public Drawing drawing() {
    return drawing;
  }

  public List<Values> appendedColumns() {
    return appended;
  }
}
