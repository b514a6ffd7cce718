package org.lsar.core.job;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lsar.core.Monitor;
import org.lsar.core.internal.hierarchy.Hierarchy;
import org.lsar.core.internal.hierarchy.Hierarchy.Total;
import org.lsar.core.internal.runtime.Text;
import org.lsar.core.job.Adjustment.Move;
import org.lsar.core.job.CommonSteps.Start;
import org.lsar.core.store.ModelSet;
import org.lsar.core.store.ModelSpec;
import org.lsar.core.table.Column;
import org.lsar.core.table.GroupKey;
import org.lsar.core.table.InputSpec;
import org.lsar.core.table.Output;

/**
 * Adds the totals over the group columns to a forecast. The groups are forecast by themselves, put
 * on {@link CommonSteps} and reconciled by {@link ColumnTotals}. A last pass with each group's
 * {@link Adjustment} then makes all tables and charts, which therefore agree.
 */
final class GroupTotals {
  private static final Pattern TOTAL =
      Pattern.compile("(?i)\\s*\\(?(all|sum|(grand |sub)?totals?)\\)?\\s*");

  /** Forecasts each series with its model, and gives them in the same order each time. */
  @FunctionalInterface
  interface Pass {
    Result run(ForecastJob job, Monitor monitor);
  }

  /** The place of each group's key among those that the totals refer to. */
  private final Map<List<@Nullable String>, Integer> places = new LinkedHashMap<>();

  private final List<Total> totals;

  /** Finds the totals, or refuses the keys before any work is done on them. */
  GroupTotals(InputSpec input, Stream<GroupKey> keys, Monitor monitor) {
    keys.forEach(key -> places.putIfAbsent(key.values(), places.size()));
    List<String> names = input.groups().stream().map(Column::name).toList();
    totals = Hierarchy.totals(names, new ArrayList<>(places.keySet()), monitor);
  }

  /** The keys of a table's groups. */
  static Stream<GroupKey> keys(Input input) {
    return IntStream.range(0, input.rows().groups()).mapToObj(input.rows()::key);
  }

  /** The forecasts, with their totals at every level. */
  Result added(ModelSet models, ForecastJob job, Pass pass, Monitor monitor) {
    if (totals.isEmpty()) {
      return pass.run(job, monitor)
          .withChartWarnings(
              List.of(
                  "There is no group column, so there are no totals over groups. Select one, or leave the group totals out."));
    }
    Map<GroupKey, Adjustment> adjustments = new HashMap<>();
    List<String> warnings = new ArrayList<>();
    List<ColumnTotals> columns =
        reconciled(models.spec(), job, pass, adjustments, warnings, monitor.part(0, 0.7));
    Result result = pass.run(job.withAdjustments(adjustments), monitor.part(0.7, 0.95));
    if (result.groups().size() < models.keys().size()) {
      warnings.add(
          0,
          Text.format(
              "The totals cover only the %d series of the history, though there are models for %d. For totals of all, supply a history of all.",
              result.groups().size(), models.keys().size()));
    }
    List<Result.Block> blocks = new ArrayList<>();
    for (ColumnTotals column : columns) {
      blocks.addAll(
          column.blocks(result.groups(), result.ownColumns(Output.TOTALS), monitor.silent()));
    }
    monitor.progress(1);
    return result.withTotals(blocks).withChartWarnings(warnings);
  }

  /** Fills in the adjustments and the warnings. */
  private List<ColumnTotals> reconciled(
      ModelSpec spec,
      ForecastJob job,
      Pass pass,
      Map<GroupKey, Adjustment> adjustments,
      List<String> warnings,
      Monitor monitor) {
    ForecastJob bare = job.bare(Summand.LEVEL);
    List<GroupResult> own = pass.run(bare, monitor.part(0, 0.1)).groups();
    List<String> aboutSteps = new ArrayList<>();
    boolean regressors = !spec.input().regressors().isEmpty();
    // Each group's horizon is then as long as its regressors are known.
    boolean open = regressors && job.horizon() == 0;
    Map<Optional<String>, CommonSteps> steps =
        align(
            own,
            groups -> CommonSteps.of(groups, regressors, open),
            adjustments,
            aboutSteps,
            monitor.part(0.1, 0.15));
    boolean changed =
        adjustments.values().stream()
            .anyMatch(each -> each.skipped() > 0 || each.spacing() != null);
    if (changed || open) {
      own = pass.run(bare.withAdjustments(adjustments), monitor.part(0.15, 0.25)).groups();
    }
    List<GroupKey> keys = new ArrayList<>();
    List<GroupKey> failed = new ArrayList<>();
    Map<Optional<String>, int[]> indexes = new LinkedHashMap<>();
    for (GroupResult group : own) {
      GroupKey key = group.key();
      if (group.error().isPresent()) {
        failed.add(key);
      } else if (adjustments.getOrDefault(key, Adjustment.NONE).summed()) {
        int[] ofColumn =
            indexes.computeIfAbsent(
                column(key), any -> IntStream.generate(() -> -1).limit(places.size()).toArray());
        ofColumn[Objects.requireNonNull(places.get(key.values()))] = keys.size();
      }
      keys.add(key);
    }
    CommonSteps.warn(
        warnings,
        failed,
        "Left out of the totals, having no forecast. The totals are too low by what it would add.");
    warnings.addAll(aboutSteps);
    warnOfKeys(warnings);
    List<ColumnTotals> columns = new ArrayList<>();
    Map<Integer, Move> moves = new TreeMap<>();
    for (Map.Entry<Optional<String>, int[]> each : indexes.entrySet()) {
      ColumnTotals column =
          new ColumnTotals(
              spec, job, Objects.requireNonNull(steps.get(each.getKey())), totals, each.getValue());
      double share = 0.75 / indexes.size();
      double done = 0.25 + share * columns.size();
      moves.putAll(column.reconcile(own, monitor.part(done, Math.min(1, done + share))));
      warnings.addAll(column.warnings());
      columns.add(column);
    }
    moves.forEach(
        (index, move) ->
            adjustments.computeIfPresent(keys.get(index), (key, old) -> old.with(move)));
    if (!moves.isEmpty()) {
      warnings.add(
          "The groups' forecasts were adjusted to agree with forecasts of their totals. All tables"
              + " show the adjusted numbers, which differ from those of a run without group totals.");
    }
    return columns;
  }

  private static Optional<String> column(GroupKey key) {
    return Optional.ofNullable(key.column());
  }

  /** The steps of each column of values. Fills in the adjustments and the warnings. */
  private static Map<Optional<String>, CommonSteps> align(
      List<GroupResult> own,
      Function<List<Start>, CommonSteps> finder,
      Map<GroupKey, Adjustment> adjustments,
      List<String> warnings,
      Monitor monitor) {
    Map<Optional<String>, List<Start>> starts =
        ColumnTotals.each(
                monitor,
                own.size(),
                i ->
                    Optional.of(own.get(i)).filter(group -> group.error().isEmpty()).map(Start::of))
            .stream()
            .flatMap(Optional::stream)
            .collect(
                Collectors.groupingBy(
                    each -> column(each.key()), LinkedHashMap::new, Collectors.toList()));
    Map<Optional<String>, CommonSteps> all = new HashMap<>();
    starts.forEach(
        (column, groups) -> {
          CommonSteps steps = finder.apply(groups);
          for (int i = 0; i < groups.size(); i++) {
            adjustments.put(groups.get(i).key(), steps.adjustments().get(i));
          }
          warnings.addAll(steps.warnings());
          all.put(column, steps);
        });
    return all;
  }

  private void warnOfKeys(List<String> warnings) {
    CommonSteps.warn(
        warnings,
        places.keySet().stream()
            .filter(
                key -> key.stream().anyMatch(cell -> cell != null && TOTAL.matcher(cell).matches()))
            .map(key -> new GroupKey(key, null))
            .toList(),
        "Named like a total, and added to the other groups. If it is their sum already, remove its rows, or the totals count it twice.");
  }
}
