package org.lsar.core.job.rows;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lsar.core.internal.prepare.Views;
import org.lsar.core.series.Values;
import org.lsar.core.time.Spacing;
import org.lsar.core.time.Time;

/** The time of each row of a series, of its absent times and of its future. Any thread may ask. */
final class GridTimes {
  private static final int BLOCK = 256;

  private record Block(long start, Time[] times) {}

  private final TimeIndex index;
  private final Spacing spacing;
  private final @Nullable Gaps gaps;
  private final long size;

  /** Rows are mostly asked for in their order, so the latest block of them is kept. */
  private volatile @Nullable Block latest;

  GridTimes(TimeIndex index, Spacing spacing, @Nullable Gaps gaps) {
    this.index = index;
    this.spacing = spacing;
    this.gaps = gaps;
    size = gaps == null ? index.size() : gaps.places();
  }

  Spacing spacing() {
    return spacing;
  }

  /** The time of one row, for a caller that asks for no other. */
  Time single(long row) {
    long known = Math.max(0, Math.min(row, size - 1));
    return spacing.after(read(known, 1)[0], row - known);
  }

  Time get(long row) {
    if (row < 0 || row >= size) {
      return single(row);
    }
    Block block = latest;
    long start = row - row % BLOCK;
    if (block == null || block.start != start) {
      block = new Block(start, read(start, (int) Math.min(BLOCK, size - start)));
      latest = block;
    }
    return block.times[(int) (row - start)];
  }

  /** Where the rows stand on a chart, as {@link Time#position} of the times as they are written. */
  Values positions() {
    return Views.of(
        size,
        (from, into, offset, count) -> {
          Time[] times = read(from, count);
          for (int i = 0; i < count; i++) {
            into[offset + i] = times[i].position();
          }
        });
  }

  private Time[] read(long from, int count) {
    long first = gaps == null ? from : gaps.rowUpTo(from);
    int rows = gaps == null ? count : (int) (gaps.rowUpTo(from + count - 1) - first + 1);
    @Nullable Time[] known = index.read(first, rows);
    double[] places = gaps == null ? null : gaps.placesOf(first, rows);
    Time[] times = new Time[count];
    int row = 0;
    for (int i = 0; i < count; i++) {
      row =
          places == null ? i : row + 1 < rows && (long) places[row + 1] == from + i ? row + 1 : row;
      Time time = Objects.requireNonNull(known[row]);
      times[i] =
          places == null || (long) places[row] == from + i
              ? time
              : spacing.after(time, from + i - (long) places[row]);
    }
    return times;
  }
}
