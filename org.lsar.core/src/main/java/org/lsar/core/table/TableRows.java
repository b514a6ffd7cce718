package org.lsar.core.table;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The rows that one series adds to a table. A row is made when it is read.
 *
 * @param count the number of rows
 * @param row the cells of the row with a given index; null and NaN mean a missing cell
 */
public record TableRows(int count, IntFunction<List<@Nullable Object>> row) {
  /** No rows at all. */
  public static final TableRows NONE = new TableRows(0, index -> List.of());

  /** One row. */
  public static TableRows single(List<@Nullable Object> cells) {
    return new TableRows(1, index -> cells);
  }

  /** The cells of a row. */
  public static List<@Nullable Object> cells(@Nullable Object... cells) {
    return Arrays.asList(cells);
  }

  /** Two lists of cells, side by side. */
  public static List<@Nullable Object> join(
      List<@Nullable Object> left, List<@Nullable Object> right) {
    int first = left.size();
    @Nullable Object[] all = new Object[first + right.size()];
    for (int cell = 0; cell < all.length; cell++) {
      all[cell] = cell < first ? left.get(cell) : right.get(cell - first);
    }
    return cells(all);
  }

  /** The table of {@code blocks} sets of rows, one below the other. */
  public static Table stack(List<Column> columns, int blocks, IntFunction<TableRows> block) {
    return stack(columns, blocks, index -> List.of(), block);
  }

  /** The same, where all rows of a block start with the same further cells. */
  public static Table stack(
      List<Column> columns,
      int blocks,
      IntFunction<List<@Nullable Object>> fronts,
      IntFunction<TableRows> block) {
    return new Table(columns, () -> new Stacked(columns, blocks, fronts, block));
  }

  private static final class Stacked implements Cursor {
    private final List<Column> columns;
    private final Class<?>[] classes;
    private final int blocks;
    private final IntFunction<List<@Nullable Object>> fronts;
    private final IntFunction<TableRows> block;
    private int nextBlock;
    private TableRows rows = NONE;
    private int nextRow;
    private @Nullable Object[] front = {};
    private List<@Nullable Object> cells = List.of();

    Stacked(
        List<Column> columns,
        int blocks,
        IntFunction<List<@Nullable Object>> fronts,
        IntFunction<TableRows> block) {
      this.columns = columns;
      classes = columns.stream().map(column -> column.type().cellClass()).toArray(Class<?>[]::new);
      this.fronts = fronts;
      this.blocks = blocks;
      this.block = block;
    }

    @Override
    public boolean next() {
      while (nextRow == rows.count) {
        if (nextBlock == blocks) {
          return false;
        }
        front = fronts.apply(nextBlock).toArray();
        rows = block.apply(nextBlock++);
        nextRow = 0;
      }
      cells = rows.row.apply(nextRow++);
      if (front.length + cells.size() != classes.length) {
        throw new IllegalStateException(
            front.length + cells.size() + " cells for the columns " + columns);
      }
      return true;
    }

    @Override
    public @Nullable Object get(int column) {
      Object cell = column < front.length ? front[column] : cells.get(column - front.length);
      return cell instanceof Double number && number.isNaN() ? null : classes[column].cast(cell);
    }
  }
}
