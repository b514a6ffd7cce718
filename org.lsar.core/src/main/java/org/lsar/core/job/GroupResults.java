package org.lsar.core.job;

import java.util.AbstractList;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.lsar.core.job.report.GroupReport;
import org.lsar.core.job.report.TableLayout;
import org.lsar.core.store.RecordFile;
import org.lsar.core.table.GroupKey;

/**
 * The results of a job's series, in their order. Those that were packed stay in a temporary file.
 */
final class GroupResults extends AbstractList<GroupResult> {
  private final TableLayout layout;
  private final IntFunction<GroupKey> keys;
  private final IntFunction<GroupReport> again;

  /** Each result, or null for one whose record in the file has the number in {@link #records}. */
  private final @Nullable GroupResult[] held;

  private final int[] records;
  private final RecordFile file = new RecordFile();
  private final Notices notices = new Notices();
  private int size;

  /** Room for so many results. A packed one gets its key and its details from the functions. */
  GroupResults(
      TableLayout layout, int count, IntFunction<GroupKey> keys, IntFunction<GroupReport> again) {
    this.layout = layout;
    this.keys = keys;
    this.again = again;
    held = new GroupResult[count];
    records = new int[count];
  }

  /** Adds a result. If its {@link PackedResult} is given, it leaves the heap. */
  void append(GroupResult result, byte @Nullable [] packed) {
    notices.add(result);
    if (packed == null) {
      held[size] = result;
    } else {
      records[size] = file.add(packed);
    }
    size++;
  }

  /** The key of a result, which stays in its file. */
  GroupKey key(int index) {
    GroupResult result = held[index];
    return result != null ? result.key() : keys.apply(index);
  }

  Notices notices() {
    return notices;
  }

  @Override
  public GroupResult get(int index) {
    GroupResult result = held[Objects.checkIndex(index, size)];
    return result != null
        ? result
        : PackedResult.unpack(
            layout, keys.apply(index), file.get(records[index]), () -> again.apply(index));
  }

  @Override
  public int size() {
    return size;
  }
}
