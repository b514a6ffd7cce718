package org.lsar.core.job.rows;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lsar.core.Monitor;
import org.lsar.core.time.Grid;

/**
 * The rows of one group, oldest first, with the grid of their times.
 *
 * @param rows the rows
 * @param grid their grid; null if they have no times, or none that can be used
 * @param gaps the places of the rows on a regular grid with absent times; otherwise null
 * @param warnings what was done about the order of the rows
 */
record Timeline(RowSet rows, @Nullable Grid grid, @Nullable Gaps gaps, List<String> warnings) {
  /** Rows that are taken as they stand. */
  static Timeline undated(RowSet rows, List<String> warnings) {
    return new Timeline(rows.withTimes(null), null, null, warnings);
  }

  /** Whether the rows have another order than they came in. */
  boolean isReordered(Monitor monitor) {
    return new Direction(List.of(rows.origin()), monitor).falls.count > 0;
  }
}
