package org.lsar.core.job.rows;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.lsar.core.Monitor;
import org.lsar.core.series.Values;

/**
 * Sorts columns by a key in bounded memory, and keeps the order of rows with equal keys. Rows that
 * are too many for the heap are dealt into buckets by the range of their keys, again and again.
 */
final class RowSort {
  /** The rows that are sorted at once, with about 36 bytes each. */
  private static final int CHUNK = 1 << 18;

  private static final int BUCKETS = 64;
  private static final int BLOCK = 4096;

  /** The values that the open segments of one bucket's columns may hold together. */
  private static final int BUCKET_VALUES = 1 << 14;

  private final List<SpooledColumn> sorted;
  private final int chunk;
  private final long rows;
  private final Monitor monitor;

  private RowSort(List<SpooledColumn> sorted, int chunk, long rows, Monitor monitor) {
    this.sorted = sorted;
    this.chunk = chunk;
    this.rows = rows;
    this.monitor = monitor;
  }

  /** The columns in the order of a finite key, as new columns of the spool. */
  static List<Values> by(Values key, List<Values> columns, Spool spool, Monitor monitor) {
    return by(key, columns, spool, CHUNK, monitor);
  }

  static List<Values> by(
      Values key, List<Values> columns, Spool spool, int chunk, Monitor monitor) {
    Spool target = spool.forRows(key.size());
    List<SpooledColumn> sorted = columns.stream().map(each -> target.newColumn()).toList();
    new RowSort(sorted, chunk, key.size(), monitor).append(key, columns, spool.budget() / 4);
    return List.copyOf(sorted);
  }

  private void append(Values key, List<Values> columns, long heapBytes) {
    if (key.size() == 0) {
      return;
    }
    double[] range = {Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY};
    forEachBlock(
        key,
        (block, from, count) -> {
          for (int i = 0; i < count; i++) {
            range[0] = block[i] < range[0] ? block[i] : range[0];
            range[1] = block[i] > range[1] ? block[i] : range[1];
          }
        });
    if (range[0] == range[1]) {
      for (int column = 0; column < columns.size(); column++) {
        sorted.get(column).addAll(columns.get(column));
      }
    } else if (key.size() <= chunk) {
      appendChunk(places(key.copy(0, (int) key.size()), range[0], range[1]), columns);
    } else {
      try (Spool scratch = new Spool(heapBytes)) {
        List<List<Values>> dealt =
            Stream.concat(Stream.of(key), columns.stream())
                .map(column -> deal(key, range[0], range[1], column, scratch, columns.size() + 1))
                .toList();
        for (int bucket = 0; bucket < BUCKETS; bucket++) {
          int index = bucket;
          List<Values> own = dealt.stream().map(buckets -> buckets.get(index)).toList();
          append(own.get(0), own.subList(1, own.size()), 0);
        }
      }
    }
    monitor.progress((double) sorted.get(0).size() / rows);
  }

  private List<Values> deal(
      Values key, double least, double greatest, Values column, Spool scratch, int width) {
    int segment = Math.max(SpooledColumn.MIN_DISK_SEGMENT, Math.min(BLOCK, BUCKET_VALUES / width));
    SpooledColumn[] buckets = new SpooledColumn[BUCKETS];
    Arrays.setAll(buckets, bucket -> new SpooledColumn(scratch, segment, segment));
    // Halves keep the span finite, and the two ends go to different buckets whatever it is.
    double span = greatest / 2 - least / 2;
    double[] values = new double[BLOCK];
    forEachBlock(
        key,
        (keys, from, count) -> {
          column.read(from, values, 0, count);
          for (int i = 0; i < count; i++) {
            int bucket =
                keys[i] == greatest
                    ? BUCKETS - 1
                    : (int) ((keys[i] / 2 - least / 2) / span * (BUCKETS - 1));
            buckets[bucket].add(values[i]);
          }
        });
    return List.of(buckets);
  }

  /** Where each row goes: a counting sort on the keys if they are dense, or else on their ranks. */
  private static int[] places(double[] keys, double least, double greatest) {
    int[] places = new int[keys.length];
    boolean dense = greatest - least < 2.0 * keys.length;
    for (int i = 0; dense && i < keys.length; i++) {
      places[i] = (int) (keys[i] - least);
      dense = least + places[i] == keys[i];
    }
    if (!dense) {
      double[] ranked = keys.clone();
      Arrays.sort(ranked);
      Arrays.setAll(places, i -> Arrays.binarySearch(ranked, keys[i]));
    }
    int[] starts = new int[(dense ? (int) (greatest - least) + 1 : keys.length) + 1];
    for (int rank : places) {
      starts[rank + 1]++;
    }
    for (int rank = 1; rank < starts.length; rank++) {
      starts[rank] += starts[rank - 1];
    }
    for (int i = 0; i < places.length; i++) {
      places[i] = starts[places[i]]++;
    }
    return places;
  }

  private void appendChunk(int[] places, List<Values> columns) {
    double[] placed = new double[places.length];
    for (int column = 0; column < columns.size(); column++) {
      forEachBlock(
          columns.get(column),
          (block, from, count) -> {
            for (int i = 0; i < count; i++) {
              placed[places[(int) from + i]] = block[i];
            }
          });
      sorted.get(column).addAll(Values.of(placed));
    }
  }

  @FunctionalInterface
  private interface BlockConsumer {
    void accept(double[] block, long from, int count);
  }

  private void forEachBlock(Values column, BlockConsumer action) {
    double[] block = new double[(int) Math.min(BLOCK, column.size())];
    for (long from = 0; from < column.size(); from += BLOCK) {
      monitor.checkCancelled();
      int count = (int) Math.min(BLOCK, column.size() - from);
      column.read(from, block, 0, count);
      action.accept(block, from, count);
    }
  }
}
