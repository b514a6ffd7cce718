package org.lsar.core.job;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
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
  private @Nullable AnomalyRanking anomalies;

  /** The rows of {@link Output#TOTALS} that precede the groups' own. */
  private List<Block> totals = List.of();

  /** The rows of one total, without its key. */
  record Block(GroupKey key, Supplier<TableRows> rows) {}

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
    return copy(
        models, Stream.concat(warnings.stream(), inputWarnings.stream()).distinct().toList());
  }

  Result withModels(ModelSet fitted) {
    return copy(fitted, inputWarnings);
  }

  private Result copy(@Nullable ModelSet newModels, List<String> warnings) {
    Result copy = new Result(layout, groups, appended, newModels, warnings);
    copy.anomalies = anomalies;
    return copy.withOverall(overall).withTotals(totals);
  }

  /** The columns of {@link Output#APPENDED}. */
  List<Values> appended() {
    return appended;
  }

  /** This result with the events of all its series, and with other appended columns. */
  Result withAnomalies(AnomalyRanking ranking, List<Values> columns) {
    Result copy = new Result(layout, groups, columns, models, inputWarnings);
    copy.anomalies = ranking;
    return copy;
  }

  Result withTotals(List<Block> blocks) {
    totals = blocks;
    return this;
  }

  /** The columns of a table, without those of the keys. */
  List<Column> ownColumns(Output output) {
    return layout.ungrouped(output);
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
    if (output == Output.EVENTS && anomalies != null) {
      return anomalies.table();
    }
    List<Column> columns = layout.columns(output);
    if (output == Output.APPENDED) {
      return new Table(columns, () -> new AppendedCursor(columns, appended));
    }
    if (!layout.isGrouped()) {
      return groups.get(0).table(output);
    }
    List<Block> front = output == Output.TOTALS ? totals : List.of();
    int first = front.size();
    return TableRows.stack(
        columns,
        first + groups.size(),
        index ->
            layout.keyCells(
                output, index < first ? front.get(index).key : groups.key(index - first)),
        index ->
            index < first ? front.get(index).rows.get() : groups.get(index - first).rows(output));
  }

  /** Whether the job told series apart, by their groups or by their columns. */
  public boolean isGrouped() {
    return layout.isGrouped();
  }

  /** The series in the order in which they first appeared; without groups, the only one. */
  public List<GroupResult> groups() {
    return Collections.unmodifiableList(groups);
  }

  /** Finds the series by their keys. */
  Function<GroupKey, GroupResult> byKey() {
    Map<GroupKey, Integer> indexes = new HashMap<>();
    for (int index = 0; index < groups.size(); index++) {
      indexes.put(groups.key(index), index);
    }
    return key -> groups.get(Objects.requireNonNull(indexes.get(key)));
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
    if (anomalies != null) {
      return anomalies.page(groups, group -> group.chart(null, inputWarnings, monitor), monitor);
    }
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
