package org.lsar.core.job;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.lsar.core.BadInputException;
import org.lsar.core.Monitor;
import org.lsar.core.chart.Chart;
import org.lsar.core.internal.runtime.Limits;
import org.lsar.core.internal.runtime.Memory;
import org.lsar.core.internal.runtime.Parallel;
import org.lsar.core.internal.runtime.Stage;
import org.lsar.core.internal.runtime.Text;
import org.lsar.core.job.report.GroupReport;
import org.lsar.core.job.report.TableLayout;
import org.lsar.core.job.rows.AppendedColumns;
import org.lsar.core.job.rows.Group;
import org.lsar.core.job.rows.GroupedRows;
import org.lsar.core.series.Values;
import org.lsar.core.store.Failure;
import org.lsar.core.store.GroupModel;
import org.lsar.core.store.ModelSet;
import org.lsar.core.store.ModelSpec;
import org.lsar.core.table.GroupKey;
import org.lsar.core.table.Output;

/**
 * Runs a job on each series, in parallel. A series that fails does not stop the rest. The first
 * results stay in the heap; beyond a budget they are packed into a file as they come.
 */
final class Batch {
  /** The series that are worked on before their results are put away. */
  private static final int WINDOW = 1024;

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

  /** What a thread hands back for a series, with its bytes if it is to leave the heap. */
  private record Done(
      GroupResult result, GroupReport report, byte @Nullable [] packed, byte @Nullable [] model) {}

  private final TableLayout layout;
  private final Source source;
  private final @Nullable Input input;
  private final ModelSet.@Nullable Builder models;
  private double heldBytes;

  /** What a result takes of the heap: the usual, or more if its tables turn out to be long. */
  private double usualBytes = ModelSet.BYTES_PER_SERIES;

  private Batch(
      TableLayout layout, Source source, @Nullable Input input, @Nullable ModelSpec spec) {
    this.layout = layout;
    this.source = source;
    this.input = input;
    models = spec == null ? null : new ModelSet.Builder(spec);
  }

  /** Runs on the series of an input. */
  static Result run(TableLayout layout, Input input, Work<Group> work, Monitor monitor) {
    return onRows(layout, null, requireRows(input), work, monitor);
  }

  /** As {@link #run}, for work whose details include a {@link GroupModel}. */
  static Result fit(
      TableLayout layout, ModelSpec spec, Input input, Work<Group> work, Monitor monitor) {
    return onRows(layout, spec, requireRows(input), work, monitor);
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
        models.spec().isByColumn() ? layout.byColumn() : layout, null, input, withModel, monitor);
  }

  /** Runs on series that have no input rows, such as those of stored models. */
  static Result run(
      TableLayout layout,
      int count,
      IntFunction<GroupKey> keys,
      Work<Integer> work,
      Monitor monitor) {
    Source source = new Source(count, keys, index -> layout.bytesPerSeries(), work);
    return new Batch(layout, source, null, null).run(ModelSet.heapBytes(), monitor);
  }

  /** Runs on the groups of an input by their numbers, for work that reads their {@link Events}. */
  static Result runOnEvents(TableLayout layout, Input input, Work<Integer> work, Monitor monitor) {
    return onSeries(layout, null, requireRows(input), work, monitor);
  }

  /** The most series whose results of so many bytes each are in the heap at once. */
  static long heldAtOnce(long series, double bytes) {
    return Math.min(
        series, WINDOW + (long) (ModelSet.heapBytes() / (ModelSet.BYTES_PER_SERIES + bytes)));
  }

  /** Whether charts show the series with this index. */
  private static boolean isDrawn(int index) {
    return index < Chart.MAX_GROUPS;
  }

  private static Input requireRows(Input input) {
    if (input.rows().groups() == 0) {
      throw new BadInputException("The table has no rows. Supply a table with data.");
    }
    return input;
  }

  private static Result onRows(
      TableLayout layout,
      @Nullable ModelSpec spec,
      Input input,
      Work<Group> work,
      Monitor monitor) {
    int width = width(layout, input);
    Work<Integer> byIndex =
        (index, part) ->
            onGrid(
                new Group(
                    input.rows(),
                    index / width,
                    width == 1 ? -1 : index % width,
                    isDrawn(index),
                    part.silent()),
                work,
                part);
    return onSeries(layout, spec, input, byIndex, monitor);
  }

  private static GroupReport onGrid(Group group, Work<Group> work, Monitor monitor) {
    GroupReport report;
    try {
      report =
          new Stage<GroupReport>() {
            @Override
            protected GroupReport work() {
              return work.apply(group, monitor);
            }
          }.run();
    } catch (BadInputException e) {
      // The table lacks no value at an absent time, so that must never be why a job fails.
      if (!group.closeGaps()) {
        throw e;
      }
      report = work.apply(group, monitor);
    }
    report.warnings().addAll(0, group.timeWarnings());
    return report.appendedColumns().isEmpty()
        ? report
        : report
            .appended(report.appendedColumns().stream().map(group::atTableRows).toList())
            .origin(group.origin());
  }

  /** The number of series in each group. */
  private static int width(TableLayout layout, @Nullable Input input) {
    return input != null && layout.isByColumn() ? input.spec().values().size() : 1;
  }

  private static Result onSeries(
      TableLayout layout,
      @Nullable ModelSpec spec,
      Input input,
      Work<Integer> work,
      Monitor monitor) {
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
    return new Batch(layout, source, input, spec)
        .run(rows.spool().budget(), monitor.part(share, 1));
  }

  private Result run(long heapBytes, Monitor monitor) {
    monitor.checkCancelled();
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
    int window = width * Math.max(1, WINDOW / width);
    Memory.Hold hold = Memory.hold(results);
    Monitor each =
        count <= 1 ? monitor : monitor.silent().withThreads(Math.max(1, monitor.threads() / count));
    List<Done> unkept = new ArrayList<>();
    for (int start = 0; start < count; start += window) {
      int first = start;
      int size = Math.min(window, count - start);
      int held = hold(start, start + size, (double) heapBytes, hold);
      List<Done> done =
          Parallel.map(
              monitor.part((double) start / count, (double) (start + size) / count),
              size,
              index -> {
                if (index == 0) {
                  // One thread puts the last window away while the others start on this one.
                  keep(unkept, results);
                }
                return attempt(first + index, first + index < held, each);
              });
      unkept.addAll(done);
      // Packing is slow, so ever fewer windows give a sample.
      if (Integer.bitCount(start / window) <= 1 && held == start + size && held < count) {
        byte[] sample = PackedResult.pack(layout, done.get(0).result());
        usualBytes = Math.max(usualBytes, sample == null ? 0 : sample.length);
      }
      for (int index = 0; appended != null && index < size; index += width) {
        append(done.subList(index, index + width), (start + index) / width, appended, monitor);
      }
    }
    keep(unkept, results);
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
        models == null ? null : models.build(),
        input == null ? List.of() : input.warnings());
  }

  /** The index up to which the series of a window stay in the heap. */
  private int hold(int start, int end, double heapBytes, Memory.Hold hold) {
    double before = heldBytes;
    int index = start;
    while (index < end && (isDrawn(index) || heldBytes < heapBytes)) {
      heldBytes += usualBytes + source.bytes().applyAsDouble(index++);
    }
    if (index > start && end < source.count()) {
      hold.grow(
          "Keeping the results of " + index + " groups",
          Math.min(heapBytes, heldBytes) - Math.min(heapBytes, before),
          "Split the table into fewer groups at a time");
    }
    return index;
  }

  private Done attempt(int index, boolean held, Monitor monitor) {
    GroupReport report;
    String error = null;
    try {
      report = Memory.run(monitor, () -> source.work().apply(index, monitor));
    } catch (BadInputException e) {
      if (!layout.isGrouped()) {
        throw e;
      }
      report = new GroupReport();
      error = String.valueOf(e.getMessage());
    }
    if (!isDrawn(index) && layout.score() == null) {
      // A drawing holds on to the whole fit, which many groups cannot afford.
      report.drawing(GroupReport.Drawing.NONE);
    }
    GroupResult result = new GroupResult(source.keys().apply(index), layout, report, error, null);
    if (held) {
      return new Done(result, report, null, null);
    }
    byte[] model =
        models == null
            ? null
            : result.detail(GroupModel.class).map(ModelSet.Builder::encode).orElse(null);
    return new Done(result, report, PackedResult.pack(layout, result), model);
  }

  /** Puts the results of a window away, and empties it. */
  private void keep(List<Done> window, GroupResults results) {
    for (Done done : window) {
      GroupResult result = done.result();
      results.append(result, done.packed());
      if (models != null && result.error().isPresent()) {
        models.add(new Failure(result.key(), result.error().get()));
      } else if (models != null) {
        models.add(result.detail(GroupModel.class).orElseThrow(), done.model());
      }
    }
    window.clear();
  }

  /**
   * Adds the columns of one group's series, side by side. A series that failed leaves its empty.
   */
  private void append(List<Done> series, int group, AppendedColumns appended, Monitor monitor) {
    Values origin = Objects.requireNonNull(input).rows().origin(group);
    int each = layout.columns(Output.APPENDED).size() / series.size();
    List<Values> columns = new ArrayList<>();
    for (Done one : series) {
      Values own = one.report().origin();
      origin = own == null ? origin : own;
      columns.addAll(
          own == null
              ? Collections.nCopies(each, AppendedColumns.missing(origin.size()))
              : one.report().appendedColumns());
    }
    appended.add(origin, columns, monitor);
  }
}
