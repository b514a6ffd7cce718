package org.lsar.core.job;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.lsar.core.BadInputException;
import org.lsar.core.Monitor;
import org.lsar.core.chart.Chart;
import org.lsar.core.internal.runtime.Limits;
import org.lsar.core.internal.runtime.Parallel;
import org.lsar.core.internal.runtime.Text;
import org.lsar.core.job.report.GroupReport;
import org.lsar.core.job.report.TableLayout;
import org.lsar.core.job.rows.AppendedColumns;
import org.lsar.core.job.rows.Group;
import org.lsar.core.job.rows.GroupedRows;
import org.lsar.core.series.Values;
import org.lsar.core.store.GroupModel;
import org.lsar.core.store.ModelSet;
import org.lsar.core.store.ModelSpec;
import org.lsar.core.table.GroupKey;
import org.lsar.core.table.Output;

/**
 * Runs a job on each series, in parallel and a window at a time. {@link Attempts} works on one
 * series, {@link ResultBudget} decides which results stay in the heap, and {@link ResultSink} puts
 * them away.
 */
final class Batch {
  /** The series that are worked on before their results are put away. */
  static final int WINDOW = 1024;

  /** What a result with a value for each row is reckoned to hold for each of them. */
  private static final int BYTES_PER_ROW = 64;

  /** A job's work on one series. It may be repeated, and must then give the same. */
  @FunctionalInterface
  interface Work<T> {
    GroupReport apply(T series, Monitor monitor);
  }

  /** A job's work on the rows of one series and its model. */
  @FunctionalInterface
  interface ModelWork {
    GroupReport apply(GroupModel model, Group group, Monitor monitor);
  }

  /**
   * The series of a run, numbered from 0.
   *
   * @param bytes the heap that a series' result takes beyond the usual
   */
  private record Source(
      int count, IntFunction<GroupKey> keys, IntToDoubleFunction bytes, Work<Integer> work) {}

  private Batch() {}

  /** Runs on the series of an input. */
  static Result run(TableLayout layout, Input input, Work<Group> work, Monitor monitor) {
    return run(layout, input, work, result -> {}, monitor);
  }

  /** As {@link #run}. The listener gets each result once and in order, while it has its details. */
  static Result run(
      TableLayout layout,
      Input input,
      Work<Group> work,
      Consumer<GroupResult> listener,
      Monitor monitor) {
    return onRows(new ResultSink(layout, null, listener), requireRows(input), work, monitor);
  }

  /** As {@link #run}, for work whose details include a {@link GroupModel}. */
  static Result fit(
      TableLayout layout, ModelSpec spec, Input input, Work<Group> work, Monitor monitor) {
    return onRows(new ResultSink(layout, spec, result -> {}), requireRows(input), work, monitor);
  }

  /** Runs on the series of an input, each with its model. */
  static Result run(
      TableLayout layout, ModelSet models, Input input, ModelWork work, Monitor monitor) {
    return runEvenIfEmpty(layout, models, requireRows(input), work, monitor);
  }

  /** As {@link #run}, but an input with no groups gives tables with no rows. */
  static Result runEvenIfEmpty(
      TableLayout layout, ModelSet models, Input input, ModelWork work, Monitor monitor) {
    Work<Group> withModel =
        (group, part) -> {
          // The table's columns stand in the model's order, but may have other names.
          String own = group.key().column();
          String column =
              own == null
                  ? null
                  : models.spec().input().values().get(input.spec().values().indexOf(own));
          return work.apply(models.modelFor(group.key().withColumn(column)), group, part);
        };
    return onRows(
        new ResultSink(models.spec().isByColumn() ? layout.byColumn() : layout),
        input,
        withModel,
        monitor);
  }

  /** Runs on series that have no input rows, such as those of stored models. */
  static Result run(
      TableLayout layout,
      int count,
      IntFunction<GroupKey> keys,
      Work<Integer> work,
      Monitor monitor) {
    Source source = new Source(count, keys, index -> layout.bytesPerSeries(), work);
    return schedule(source, new ResultSink(layout), null, ModelSet.heapBytes(), monitor);
  }

  /** Runs on the groups of an input by their numbers, for work that reads their {@link Events}. */
  static Result runOnEvents(TableLayout layout, Input input, Work<Integer> work, Monitor monitor) {
    return onSeries(new ResultSink(layout), requireRows(input), work, monitor);
  }

  /** Whether charts show the series with this index. */
  static boolean isDrawn(int index) {
    return index < Chart.MAX_GROUPS;
  }

  private static Input requireRows(Input input) {
    if (input.rows().groups() == 0) {
      throw new BadInputException("The table has no rows. Supply a table with data.");
    }
    return input;
  }

  private static Result onRows(ResultSink sink, Input input, Work<Group> work, Monitor monitor) {
    int width = width(sink.layout, input);
    Work<Integer> byIndex =
        (index, part) ->
            Attempts.onGrid(
                new Group(
                    input.rows(),
                    index / width,
                    width == 1 ? -1 : index % width,
                    isDrawn(index),
                    part.silent()),
                work,
                part);
    return onSeries(sink, input, byIndex, monitor);
  }

  /** The number of series in each group. */
  private static int width(TableLayout layout, @Nullable Input input) {
    return input != null && layout.isByColumn() ? input.spec().values().size() : 1;
  }

  private static Result onSeries(
      ResultSink sink, Input input, Work<Integer> work, Monitor monitor) {
    TableLayout layout = sink.layout;
    GroupedRows rows = input.rows();
    int width = width(layout, input);
    if ((long) rows.groups() * width > Limits.MAX_GROUPS) {
      throw new BadInputException(
          Text.format(
              "%d groups of %d columns are more than %d series, which is the limit. Select fewer columns, or split the table.",
              rows.groups(), width, Limits.MAX_GROUPS));
    }
    double share = rows.isInterleaved() ? 0.1 : 0;
    rows.gather(monitor.part(0, share));
    boolean perRow =
        layout.outputs().contains(Output.APPENDED) || layout.outputs().contains(Output.RESAMPLED);
    Source source =
        new Source(
            rows.groups() * width,
            index ->
                rows.key(index / width)
                    .withColumn(width == 1 ? null : rows.spec().values().get(index % width)),
            index ->
                layout.bytesPerSeries()
                    + (perRow ? (double) BYTES_PER_ROW * rows.size(index / width) : 0),
            work);
    return schedule(source, sink, input, rows.spool().budget(), monitor.part(share, 1));
  }

  private static Result schedule(
      Source source, ResultSink sink, @Nullable Input input, long heapBytes, Monitor monitor) {
    monitor.checkCancelled();
    TableLayout layout = sink.layout;
    int count = source.count();
    GroupResults results =
        new GroupResults(
            layout,
            count,
            source.keys(),
            index -> source.work().apply(index, Monitor.NONE.withThreads(1)));
    AppendedColumns appended =
        input == null || !layout.outputs().contains(Output.APPENDED)
            ? null
            : new AppendedColumns(input.rows(), layout.columns(Output.APPENDED).size());
    int width = width(layout, input);
    // Heavy results, such as those with a table of their history, go in smaller windows.
    double fitting =
        Math.max(monitor.threads(), ModelSet.heapBytes() / (2 * layout.bytesPerSeries()));
    int window = width * Math.max(1, (int) Math.min(WINDOW, fitting) / width);
    ResultBudget budget = new ResultBudget(results, count, source.bytes(), heapBytes);
    Monitor each =
        count <= 1 ? monitor : monitor.silent().withThreads(Math.max(1, monitor.threads() / count));
    List<ResultSink.Entry> unkept = new ArrayList<>();
    for (int start = 0; start < count; start += window) {
      int first = start;
      int size = Math.min(window, count - start);
      int held = budget.admit(start, start + size);
      List<ResultSink.Entry> done =
          Parallel.map(
              monitor.part((double) start / count, (double) (start + size) / count),
              size,
              offset -> {
                if (offset == 0) {
                  // One thread puts the last window away while the others start on this one.
                  sink.keep(unkept, results);
                }
                int index = first + offset;
                GroupResult result =
                    Attempts.run(layout, source.keys().apply(index), index, source.work(), each);
                return sink.entry(result, index < held);
              });
      unkept.addAll(done);
      // Packing is slow, so ever fewer windows give a sample.
      if (Integer.bitCount(start / window) <= 1 && held == start + size && held < count) {
        budget.measure(layout, done.get(0).result());
      }
      for (int index = 0; input != null && appended != null && index < size; index += width) {
        Values origin = input.rows().origin((start + index) / width);
        sink.append(done.subList(index, index + width), origin, appended, monitor);
      }
    }
    sink.keep(unkept, results);
    if (count > 0 && results.notices().failed() == count) {
      throw new BadInputException(
          (count == 1 ? "" : "All " + count + " groups failed. ")
              + Notices.about(
                  List.of(source.keys().apply(0)), 1, results.get(0).error().orElseThrow()));
    }
    return new Result(
        layout,
        results,
        appended == null ? List.of() : appended.inTableOrder(monitor.silent()),
        sink.models(),
        input == null ? List.of() : input.warnings());
  }
}
