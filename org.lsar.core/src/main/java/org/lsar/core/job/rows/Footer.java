package org.lsar.core.job.rows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.lsar.core.internal.runtime.Text;

/** The latest rows without a time. They are a total, a note or blank, unless data follow them. */
final class Footer {
  private static final int MAX_ROWS = 1000;
  private static final int MAX_FILLED = 3;

  private record Row(@Nullable Object group, double[] values) {}

  private final List<Row> rows = new ArrayList<>();
  private int filled;

  /**
   * Holds a row back, and says whether it did. One with regressors and no value is their future.
   *
   * @param columns how many of the numbers are values
   * @param mayBeTotal whether a row that is not blank may be held
   */
  boolean hold(@Nullable Object group, double[] numbers, int columns, boolean mayBeTotal) {
    boolean blank = Arrays.stream(numbers).allMatch(Double::isNaN);
    boolean future = !blank && Arrays.stream(numbers, 0, columns).allMatch(Double::isNaN);
    if (future || rows.size() == MAX_ROWS || (!blank && (!mayBeTotal || filled == MAX_FILLED))) {
      return false;
    }
    filled += blank ? 0 : 1;
    rows.add(
        new Row(
            group instanceof List<?> cells ? Arrays.asList(cells.toArray()) : group,
            numbers.clone()));
    return true;
  }

  /** Hands over the rows, which were no footer. */
  void release(BiConsumer<@Nullable Object, double[]> table) {
    rows.forEach(row -> table.accept(row.group, row.values));
    rows.clear();
    filled = 0;
  }

  int size() {
    return rows.size();
  }

  /** Blank rows need no word. */
  List<String> warnings(String firstRow) {
    return filled == 0
        ? List.of()
        : List.of(
            Text.format(
                "Skipped %s without a time below the data, such as a total, first %s.",
                Text.count(rows.size(), "row"), firstRow));
  }
}
