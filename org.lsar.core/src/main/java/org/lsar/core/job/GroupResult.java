package org.lsar.core.job;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lsar.core.BadInputException;
import org.lsar.core.Monitor;
import org.lsar.core.chart.Chart;
import org.lsar.core.job.report.GroupReport;
import org.lsar.core.job.report.TableLayout;
import org.lsar.core.series.Values;
import org.lsar.core.table.Column;
import org.lsar.core.table.Cursor;
import org.lsar.core.table.GroupKey;
import org.lsar.core.table.Output;
import org.lsar.core.table.Table;
import org.lsar.core.table.TableRows;

/** The part of a {@link Result} that belongs to one series. */
public final class GroupResult {
  private final GroupKey key;
  private final TableLayout layout;
  private final GroupReport report;
  private final @Nullable String error;

  /** Computes the whole report again; null if {@link #report} still has its details. */
  private final @Nullable Supplier<GroupReport> again;

  private @Nullable GroupReport computed;

  GroupResult(
      GroupKey key,
      TableLayout layout,
      GroupReport report,
      @Nullable String error,
      @Nullable Supplier<GroupReport> again) {
    this.key = key;
    this.layout = layout;
    this.report = report;
    this.error = error;
    this.again = error == null ? again : null;
  }

  /** Which series this is. */
  public GroupKey key() {
    return key;
  }

  /** The key as text; null if it is missing or there are no groups. */
  public @Nullable String name() {
    return key.text();
  }

  private synchronized GroupReport whole() {
    if (computed == null) {
      computed = again == null ? report : again.get();
    }
    return computed;
  }

  /** Why the job failed for this group, if it did. */
  public Optional<String> error() {
    return Optional.ofNullable(error);
  }

  /** What the user should know about this group's result. */
  public List<String> warnings() {
    return List.copyOf(
        report.warnings().size() < 2 ? report.warnings() : new LinkedHashSet<>(report.warnings()));
  }

  /** This group's rows of any table but {@link Output#APPENDED}, without its key. */
  public Table table(Output output) {
    Supplier<Cursor> stream = report.stream();
    if (output == Output.SERIES && stream != null) {
      return new Table(layout.ungrouped(output), stream);
    }
    return TableRows.stack(layout.ungrouped(output), 1, block -> rows(output));
  }

  /** This group's appended columns, oldest row first; none if it failed. */
  public List<Values> appended() {
    return whole().appendedColumns();
  }

  /**
   * The object of this class behind the tables. Each job names the classes that it offers. Among
   * very many series, asking for it may compute the series again.
   */
  public <T> Optional<T> detail(Class<T> type) {
    return whole().find(type);
  }

  /**
   * A report that goes on from this one, for a further pass over the series. Details and the
   * drawing are computed again only if they are asked for.
   */
  GroupReport resumed() {
    if (error != null) {
      throw new BadInputException(error);
    }
    GroupReport next = new GroupReport().warn(report.warnings()).following(this::whole);
    layout.outputs().forEach(output -> next.table(output, () -> ownRows(output)));
    return next.drawing((chart, monitor) -> whole().draw(chart, monitor));
  }

  /** The table's row for each row of the appended columns; null if there are none. */
  @Nullable Values origin() {
    return whole().origin();
  }

  /** The rows as the job gave them. */
  TableRows ownRows(Output output) {
    return report.rows(output);
  }

  TableRows rows(Output output) {
    TableRows rows = ownRows(output);
    if (output != Output.SUMMARY) {
      return rows;
    }
    List<@Nullable Object> notes =
        TableRows.cells(report.warnings().isEmpty() ? null : String.join(" ", warnings()), error);
    List<Column> columns = layout.ungrouped(output);
    int place = Collections.indexOfSubList(columns, TableLayout.NOTES);
    UnaryOperator<List<@Nullable Object>> noted =
        own -> {
          List<@Nullable Object> cells = new ArrayList<>(own);
          cells.addAll(Collections.nCopies(columns.size() - own.size(), null));
          Collections.copy(cells.subList(place, cells.size()), notes);
          return cells;
        };
    if (error != null) {
      boolean named = columns.get(0).equals(TableLayout.COLUMN);
      return TableRows.single(noted.apply(named ? TableRows.cells(key.column()) : List.of()));
    }
    return new TableRows(rows.count(), index -> noted.apply(rows.row().apply(index)));
  }

  /** The chart of this result, with the facts and panels of a later one below its own. */
  Chart chart(@Nullable GroupResult later, List<String> hostWarnings, Monitor monitor) {
    List<GroupResult> parts = later == null || error != null ? List.of(this) : List.of(this, later);
    Chart chart = new Chart(layout.title()).warnings(hostWarnings);
    chart.warnings(
        parts.stream()
            .flatMap(part -> Stream.concat(part.error().stream(), part.warnings().stream()))
            .distinct()
            .toList());
    parts.forEach(part -> part.whole().draw(chart, monitor));
    return chart;
  }
}
