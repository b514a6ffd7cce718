package org.lsar.core.job;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lsar.core.Monitor;
import org.lsar.core.internal.prepare.Views;
import org.lsar.core.job.report.TableLayout;
import org.lsar.core.job.rows.AppendedColumns;
import org.lsar.core.series.Values;
import org.lsar.core.store.Failure;
import org.lsar.core.store.GroupModel;
import org.lsar.core.store.ModelSet;
import org.lsar.core.store.ModelSpec;
import org.lsar.core.table.Output;

/** Puts the results and the models of a {@link Batch} away, in the heap or packed into a file. */
final class ResultSink {
  /** What a thread hands back for a series, with its bytes if it is to leave the heap. */
  record Entry(GroupResult result, byte @Nullable [] packed, byte @Nullable [] model) {}

  final TableLayout layout;
  private final ModelSet.@Nullable Builder models;
  private final Consumer<GroupResult> listener;

  /** A sink for results that have no models. */
  ResultSink(TableLayout layout) {
    this(layout, null, result -> {});
  }

  /** With a spec, each result must have a {@link GroupModel} or an error. */
  ResultSink(TableLayout layout, @Nullable ModelSpec spec, Consumer<GroupResult> listener) {
    this.layout = layout;
    this.listener = listener;
    models = spec == null ? null : new ModelSet.Builder(spec);
  }

  /** Packs a result unless it is to stay in the heap. Any thread may do so. */
  Entry entry(GroupResult result, boolean held) {
    if (held) {
      return new Entry(result, null, null);
    }
    byte[] model =
        models == null
            ? null
            : result.detail(GroupModel.class).map(ModelSet.Builder::encode).orElse(null);
    return new Entry(result, PackedResult.pack(layout, result), model);
  }

  /** Puts the results of a window away, and empties it. */
  void keep(List<Entry> window, GroupResults results) {
    for (Entry entry : window) {
      GroupResult result = entry.result();
      listener.accept(result);
      results.append(result, entry.packed());
      if (models != null && result.error().isPresent()) {
        models.add(new Failure(result.key(), result.error().get()));
      } else if (models != null) {
        models.add(result.detail(GroupModel.class).orElseThrow(), entry.model());
      }
    }
    window.clear();
  }

  /**
   * Adds the columns of one group's series, side by side. A series that failed leaves its empty.
   *
   * @param rows where the group's rows stand in the table, unless a series has reordered them
   */
  void append(List<Entry> series, Values rows, AppendedColumns appended, Monitor monitor) {
    Values origin = rows;
    int each = layout.columns(Output.APPENDED).size() / series.size();
    List<Values> columns = new ArrayList<>();
    for (Entry entry : series) {
      Values own = entry.result().origin();
      origin = own == null ? origin : own;
      columns.addAll(
          own == null
              ? Collections.nCopies(each, Views.missing(origin.size()))
              : entry.result().appended());
    }
    appended.add(origin, columns, monitor);
  }

  /** The models that were kept; null if there was no spec. */
  @Nullable ModelSet models() {
    return models == null ? null : models.build();
  }
}
