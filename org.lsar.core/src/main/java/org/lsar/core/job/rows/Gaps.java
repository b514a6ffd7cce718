package org.lsar.core.job.rows;

import org.lsar.core.internal.prepare.Views;
import org.lsar.core.series.Values;
import org.lsar.core.time.Grid;
import org.lsar.core.time.Time;

/** Where the rows of a series stand on a grid, some of whose times have no row. */
final class Gaps {
  private static final int BLOCK = 8192;

  private final SteppedColumn placeOfRow;

  /** For a place without a row, minus the number of rows before it. */
  private final SteppedColumn rowOfPlace;

  Gaps(Grid grid, Iterable<Time> times, Spool spool) {
    Spool own = spool.forRows(grid.rows());
    SteppedColumn places = new SteppedColumn(own);
    SteppedColumn rows = new SteppedColumn(own);
    grid.forEachPlace(
        times,
        place -> {
          while (rows.size() < place) {
            rows.add((double) -places.size());
          }
          rows.add((double) places.size());
          places.add((double) place);
        });
    placeOfRow = places;
    rowOfPlace = rows;
  }

  long places() {
    return rowOfPlace.size();
  }

  /** The row at a place, or the last one before it. */
  long rowUpTo(long place) {
    long row = (long) rowOfPlace.copy(place, 1)[0];
    return row < 0 ? -row - 1 : row;
  }

  /** The places of some rows. */
  double[] placesOf(long from, int count) {
    return placeOfRow.copy(from, count);
  }

  /** A column of the rows with NaN at the absent times. */
  Values open(Values rows) {
    return pick(rows, rowOfPlace);
  }

  /** A column of the grid without the absent times. */
  Values close(Values places) {
    return pick(places, placeOfRow);
  }

  /** The values at rising indices, and NaN for a negative index. */
  private static Values pick(Values source, Values indices) {
    return Views.of(
        indices.size(),
        (from, into, offset, count) -> {
          indices.read(from, into, offset, count);
          double[] block = new double[0];
          long start = 0;
          for (int i = offset; i < offset + count; i++) {
            long index = (long) into[i];
            if (index >= start + block.length) {
              start = index;
              block =
                  source.copy(
                      start,
                      (int)
                          Math.min(
                              Math.min(BLOCK, 2L * (offset + count - i)), source.size() - start));
            }
            into[i] = index < 0 ? Double.NaN : block[(int) (index - start)];
          }
        });
  }
}
