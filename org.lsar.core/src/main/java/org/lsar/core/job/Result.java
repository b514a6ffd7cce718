package org.lsar.core.job;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lsar.core.Monitor;
import org.lsar.core.chart.Chart;
import org.lsar.core.job.report.TableLayout;
import org.lsar.core.series.Values;
import org.lsar.core.store.ModelSet;
import org.lsar.core.table.Column;
import org.lsar.core.table.GroupKey;
import org.lsar.core.table.Output;
import org.lsar.core.table.Table;
import org.lsar.core.table.TableRows;

/** What a job gives. Tables and charts are made when asked for, while the input is still open. */
public final class Result {
  private final TableLayout layout;
  private final GroupResults groups;
  private final List<Values> appended;
  private final @Nullable ModelSet models;

  /** What the user should know about the input as a whole. */
  private final List<String> inputWarnings;

  private @Nullable Overall overall;

  /** The table {@link Output#OVERALL} and the chart of all series together. */
  record Overall(Table table, Supplier<Chart> chart) {}

  Result(
      TableLayout layout,
      GroupResults groups,
      List<Values> appended,
      @Nullable ModelSet models,
      List<String> inputWarnings) {
    this.layout = layout;
    this.groups = groups;
    this.appended = appended;
    this.models = models;
    this.inputWarnings = inputWarnings;
  }

  /** This result, with a host's own warnings about its input at the head of each chart. */
  public Result withChartWarnings(List<String> warnings) {
    Result result =
        new Result(
            layout,
            groups,
            appended,
            models,
            Stream.concat(warnings.stream(), inputWarnings.stream()).distinct().toList());
    return result.withOverall(overall);
  }

  Result withOverall(@Nullable Overall whole) {
    overall = whole;
    return this;
  }

  /** One of the tables whose columns the job has announced. */
  public Table table(Output output) {
    if (output == Output.OVERALL && overall != null) {
      return overall.table();
    }
    List<Column> columns = layout.columns(output);
    if (output == Output.APPENDED) {
      return new Table(columns, () -> new AppendedCursor(columns, appended));
    }
    if (!layout.isGrouped()) {
      return groups.get(0).table(output);
    }
    return TableRows.stack(
        columns,
        groups.size(),
        index -> layout.keyCells(output, groups.key(index)),
        index -> groups.get(index).rows(output));
  }

  /** Whether the job told series apart, by their groups or by their columns. */
  public boolean isGrouped() {
    return layout.isGrouped();
  }

  /** The series in the order in which they first appeared; without groups, the only one. */
  public List<GroupResult> groups() {
    return Collections.unmodifiableList(groups);
  }

  /** The number of series that failed. */
  public int failures() {
    return groups.notices().failed();
  }

  /** What the user should know. For groups it is a digest, and the summary has it all. */
  public List<String> warnings() {
    List<String> own = layout.isGrouped() ? groups.notices().lines() : groups.get(0).warnings();
    return Stream.concat(inputWarnings.stream(), own.stream()).toList();
  }

  /** The models of a {@link FittingJob}. They outlive the input. */
  public ModelSet models() {
    if (models == null) {
      throw new IllegalStateException("This job fits no models.");
    }
    return models;
  }

  /** The data for a {@link Page}, as JSON. With many groups it shows the first, or the worst. */
  public String chart(Monitor monitor) {
    return page(Map.of(), monitor);
  }

  /** One page on which each group also shows its part of a later result, such as its forecast. */
  public String chart(Result later, Monitor monitor) {
    Map<GroupKey, GroupResult> byKey = new HashMap<>();
    later.drawn().forEach(group -> byKey.put(group.key(), group));
    return page(byKey, monitor);
  }

  private List<GroupResult> drawn() {
    return groups.subList(0, Math.min(groups.size(), Chart.MAX_GROUPS));
  }

  private String page(Map<GroupKey, GroupResult> later, Monitor monitor) {
    IntFunction<Chart> charts =
        index ->
            groups.get(index).chart(later.get(groups.get(index).key()), inputWarnings, monitor);
    if (!layout.isGrouped()) {
      return charts.apply(0).toJson();
    }
    if (layout.score() != null) {
      return RankedPage.of(
          layout,
          groups,
          charts,
          overall == null ? null : overall.chart().get().warnings(warnings()),
          monitor);
    }
    List<String> names = drawn().stream().map(group -> group.key().label()).toList();
    return Chart.toJson(layout.title(), layout.keyName(), names, charts, groups.size());
  }
}
